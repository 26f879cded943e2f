"""Many variants of one task: reading their table, working them, and summing them up."""
