"""Reading a size with its class, its fit or its deviations."""
