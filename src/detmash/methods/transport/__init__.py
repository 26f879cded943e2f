"""Continuous transport with no traction element."""
