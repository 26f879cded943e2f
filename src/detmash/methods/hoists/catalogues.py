"""Choosing bought items. Where nothing is large enough the largest is taken, and its check fails.

Any item can instead be given by its figures. Its first figure is an optional input; the others
are read only with that one, and no catalogue is searched.
"""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from detmash.calc import RULE, CappedSeries, Sheet, Term, Value
from detmash.calc.expression import compare, value_of
from detmash.calc.table import Row
from detmash.errors import unknown
from detmash.units.reading import read_quantity
from detmash.units.table import MM

CATALOGUE_WORDS = Path(__file__).with_suffix(".words.toml")
ItemT = TypeVar("ItemT")


# fmt: off
DIAMETERS = CappedSeries.of(
    (100, 125, 160, 200, 250, 280, 320, 360, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120,
     1250),
    RULE,
)
# fmt: on
"""Of drums and sheaves, at the bottom of the groove."""


def covering(
    items: Sequence[ItemT],
    rating: Callable[[ItemT], float],
    need: "Term | Callable[[ItemT], Term]",
) -> list[ItemT]:
    """Those that are rated for the need, in their order; or, if none is, the highest rated."""
    enough = [
        item
        for item in items
        if compare(rating(item), "≥", value_of(need(item) if callable(need) else need))
    ]
    if enough:
        return enough
    highest = max(map(rating, items))
    return [item for item in items if rating(item) == highest]


def smallest_covering(sheet: Sheet, key: str, rows: Sequence[Row], column: str, need: Term) -> Row:
    """By one column, whose empty cells are skipped."""

    def rating(row: Row) -> float:
        return row.numbers[column]

    rated = some(sheet, key, [row for row in rows if column in row.numbers])
    return min(covering(rated, rating, need), key=rating)


def some(sheet: Sheet, key: str, items: list[ItemT]) -> list[ItemT]:
    """A user's table may lack a whole kind."""
    if not items:
        raise sheet.refusal(key, "no_items")
    return items


def pinned_size(sheet: Sheet, key: str, sizes: Sequence[float]) -> float | None:
    """Of an item that is named by a size in millimetres."""
    if not (pin := sheet.pin(key)):
        return None
    typed = read_quantity(pin.key, pin.typed, MM)
    for size in sizes:
        if abs(size - typed) < 1e-6:
            return size
    raise unknown(pin.key, "unknown_option", pin.typed, map(size_name, sizes))


def size_name(size: float) -> str:
    return f"{size:g} mm"


def check_rating(sheet: Sheet, key: str, demand: Value | None, rating: Value | None) -> None:
    """A check that needs a figure which the task left out is skipped, and the note says so."""
    if demand and rating:
        sheet.check(key, demand <= rating)
    else:
        warn_unchecked(sheet, key)


def warn_unchecked(sheet: Sheet, key: str) -> None:
    sheet.warn(key, "unchecked", name=sheet.scope.catalogue.message(f"checks.{key}"))
