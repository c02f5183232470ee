"""Angular contact bearings under an axial force, alone and as a preloaded set. Steel; newtons and millimetres."""
