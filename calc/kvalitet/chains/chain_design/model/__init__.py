"""Sharing out the closing tolerance, and shifting one link so that the chain closes."""
