"""Reading the designations of straight-sided and involute splines."""
