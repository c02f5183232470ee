"""Plain limit gauges for a hole, a shaft or both."""
