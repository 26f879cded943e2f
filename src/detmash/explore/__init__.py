"""The search for the best passing design over lists and ranges of inputs and choices."""
