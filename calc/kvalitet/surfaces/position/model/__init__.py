"""The formulas of both tasks."""
