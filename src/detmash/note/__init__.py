"""The explanatory note: one document model, composed from a calculation, and its three writers."""
