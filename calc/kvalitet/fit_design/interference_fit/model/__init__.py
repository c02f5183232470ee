"""The joint by Lamé, the interference that it needs and bears, and what one fit does in it."""
