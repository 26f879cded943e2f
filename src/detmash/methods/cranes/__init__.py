"""Cranes: their loads, stability and steelwork."""
