"""Five kinds of coupling, rated from their measurements."""
