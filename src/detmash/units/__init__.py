"""Units of measure: a closed table, the reading of typed quantities, and their printing."""
