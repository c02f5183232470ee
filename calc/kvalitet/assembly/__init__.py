"""Accuracy reached at assembly: by sorting parts into groups, or by a compensator in a dimension chain."""

from kvalitet.assembly.sorting.groups import Group, Sorting, groups_for_limits, groups_for_tolerance

__all__ = ["Group", "Sorting", "groups_for_limits", "groups_for_tolerance"]
