"""A straight path that is given by its length and rise."""

from pathlib import Path
from typing import NamedTuple

from detmash.calc import Given, Inputs, Sheet, Value, asin, quantity, sqrt
from detmash.units.table import DEG, M

SLOPE_WORDS = Path(__file__).with_name("slope.words.toml")
LONGEST_PATH = 100_000
"""In metres."""


class SlopeInputs(Inputs):
    """A method may declare `length` again, with the range that suits it."""

    length: Given = quantity("L", M, recommended=(1, 100), at_most=LONGEST_PATH)
    rise: Given = quantity("H", M, 0, at_least=-LONGEST_PATH)


class Slope(NamedTuple):
    beta: Value
    """Negative downhill."""
    L_h: Value


def slope(sheet: Sheet, L: Value, H: Value) -> Slope:
    L_h = horizontal_length(sheet, L, H)
    return Slope(incline(sheet, L, H), L_h)


def incline(sheet: Sheet, L: Value, H: Value) -> Value:
    require_slope(sheet, L, H)
    return sheet.step("incline", "β", asin(H / L), DEG)


def horizontal_length(
    sheet: Sheet, L: Value, H: Value, key: str = "horizontal_length", symbol: str = "L_h"
) -> Value:
    require_slope(sheet, L, H)
    return sheet.step(key, symbol, sqrt(L**2 - H**2), M)


def require_slope(sheet: Sheet, L: Value, H: Value) -> None:
    if abs(H.value) > L.value:
        raise sheet.refusal(H.local_key, "rise_over_length", rise=H, length=L)
