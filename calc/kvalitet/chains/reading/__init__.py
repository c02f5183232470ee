"""Reading a chain: lines and headed sheets become cells, and cells become links."""
