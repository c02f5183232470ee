"""A dimension chain closed by shims, by a ring out of a set, or by fitting."""
