"""The journal on its film, the clearances that keep the film, and the heat balance that decides a design."""
