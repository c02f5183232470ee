"""A thread's profile, its tolerance zones and its cone."""
