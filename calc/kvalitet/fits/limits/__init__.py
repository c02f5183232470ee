"""The limits of one hole or shaft."""
