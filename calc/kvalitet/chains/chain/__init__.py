"""The checking problem: the closing link of a chain whose links are all known."""
