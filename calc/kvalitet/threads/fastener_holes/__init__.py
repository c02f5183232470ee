"""The holes that a thread needs."""
