"""A thread's pitch diameter over three wires."""
