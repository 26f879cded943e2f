"""A load that runs down under its own weight."""

from detmash.calc import Expr, largest, sqrt


def speed_from_square(square: Expr) -> Expr:
    """Zero if friction has taken all the energy."""
    return sqrt(square if square >= 0 else largest(0, square))
