"""The tolerance of a prism's or a cone's angle."""
