"""The sizes of a pair, its mesh, and its tolerances to GOST 1643-81 and ISO 1328-1."""
