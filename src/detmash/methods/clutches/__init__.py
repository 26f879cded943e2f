"""The friction clutch of a road vehicle, with its spring and its splined hub."""
