"""The drum."""

from detmash.methods.hoists.drum_drawing import product

__all__ = ["product"]
