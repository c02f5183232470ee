"""Stacks of gauge blocks."""
