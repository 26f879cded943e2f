"""Jacks and screw pullers."""
