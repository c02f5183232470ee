"""What a spline carries: its teeth as given or measured, their module, and the crushing of their flanks."""
