"""Zone diagrams and sketches of gauges."""
