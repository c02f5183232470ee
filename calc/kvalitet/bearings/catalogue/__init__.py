"""Which bearing a designation or three sizes name, and what is known of it."""
