"""Gear and worm pairs."""
