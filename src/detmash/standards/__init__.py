"""Standard tables, and the choice of sizes from them."""
