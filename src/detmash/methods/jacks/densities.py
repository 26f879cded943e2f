"""Densities in kg/m³. They are recalled."""

STEEL, BRONZE, CAST_IRON = 7850, 8800, 7000
