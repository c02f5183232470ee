"""General tolerances of form and position."""
