"""Ball screws: life under a duty cycle, buckling, critical speed, torque, stiffness and lead accuracy."""
