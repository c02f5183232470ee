"""The roughness for a tolerance grade, and the processes that reach it."""
