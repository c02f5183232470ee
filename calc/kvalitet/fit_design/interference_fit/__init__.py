"""An interference fit that carries its load by friction."""
