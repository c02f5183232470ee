"""The permissible error, the instrument that keeps it, and the limits that parts are sorted by."""
