"""A thread's sizes and limits, and whether measured parts conform."""
