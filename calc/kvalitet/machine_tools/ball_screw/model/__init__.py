"""A ball screw's formulas, a module for each question that is asked of it."""
