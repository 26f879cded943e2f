"""Hoisting machines: their elements and mechanisms."""
