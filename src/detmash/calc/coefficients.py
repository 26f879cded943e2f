"""Figures that are read rather than calculated: from a small table, or a constant of nature."""

from collections.abc import Iterable, Mapping
from typing import TypeVar

from detmash.calc.basis import Basis
from detmash.calc.entries import Notice, NoticeKind, Value, is_pinned
from detmash.calc.expression import Term, compare, value_of
from detmash.calc.series import interpolate
from detmash.calc.sheet import Sheet
from detmash.units.table import GRAVITY, M_S2, ONE
from detmash.units.unit import Amount, Unit
from detmash.words import core

BandT = TypeVar("BandT")


def gravity(sheet: Sheet) -> Value:
    return sheet.constant("gravity", "g", GRAVITY, M_S2, basis=None)


def band(argument: Term, bands: Mapping[float, BandT]) -> BandT:
    """A step function, by rising upper limits that are inclusive. The last band has no end."""
    within = (found for limit, found in bands.items() if compare(value_of(argument), "≤", limit))
    return next(within, bands[max(bands)])


def read_off(
    sheet: Sheet,
    key: str,
    symbol: str,
    argument: Value,
    points: Iterable[tuple[float, float]],
    unit: Unit = ONE,
    *,
    basis: Basis | None,
    open_below: bool = False,
    open_above: bool = False,
) -> Value:
    """Interpolates. Past an end its value holds, with a warning unless that end is open."""
    table = list(points)
    found = sheet.coefficient(key, symbol, interpolate(argument, table, unit), unit, basis=basis)
    low, high = table[0][0], table[-1][0]
    is_outside = (argument < low and not open_below) or (argument > high and not open_above)
    if is_outside and not is_pinned(found):
        ends = {"low": Amount(low, argument.unit), "high": Amount(high, argument.unit)}
        message = core("notices.off_table", name=found.full_name, argument=argument, **ends)
        sheet.entries.append(Notice(found.key, NoticeKind.RANGE, message))
    return found
