"""General tolerances of sizes and angles."""
