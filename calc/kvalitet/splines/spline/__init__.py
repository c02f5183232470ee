"""The sizes, limits and fits of a straight-sided splined joint."""
