"""The sizes, limits and fits of a joint with a parallel key."""
