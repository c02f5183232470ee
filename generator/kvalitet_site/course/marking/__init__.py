"""Marking a class: reading what was handed in, comparing it with the solutions, and the tables of marks."""
