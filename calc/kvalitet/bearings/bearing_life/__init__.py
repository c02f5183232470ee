"""A bearing's rating life and static safety."""
