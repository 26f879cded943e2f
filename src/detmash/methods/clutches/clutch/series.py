"""The linings to try: the series of GOST 1786, or the size that the user pinned."""

from itertools import groupby
from typing import NamedTuple

from detmash.calc import Basis, Sheet, Value
from detmash.calc.table import Row
from detmash.methods.clutches.designations import Sizes, pin_refusal, pinned_sizes
from detmash.units.table import MM
from detmash.units.unit import Amount

_SPEED = "max_speed_rpm"


class Lining(NamedTuple):
    D: float
    d: float
    basis: Basis | None

    @property
    def sizes(self) -> Sizes:
        return Sizes((self.D, self.d))


def linings(sheet: Sheet, diameter_ratio: Value) -> list[Lining]:
    """For each outer diameter, the inner one that is nearest to the ratio; of two, the smaller."""
    if (pinned := pinned_sizes(sheet, "lining")) is not None:
        if len(pinned) != 2 or pinned[0] <= pinned[1]:
            raise pin_refusal(sheet, "lining", "unreadable_lining")
        return [Lining(pinned[0], pinned[1], None)]

    def miss(lining: Lining) -> float:
        return round(abs(lining.d - diameter_ratio.value * lining.D), 9)

    series = [Lining(row.numbers["D_mm"], row.numbers["d_mm"], row.basis) for row in _rows(sheet)]
    return [min(group, key=miss) for _, group in groupby(series, lambda lining: lining.D)]


def tabled_speed(sheet: Sheet, D: Value) -> Value:
    """A diameter that is not in the table takes the speed of the next larger one."""
    key = "allowable_lining_speed"
    for row in _rows(sheet):
        if D <= row.numbers["D_mm"] and _SPEED in row.numbers:
            return sheet.default(key, row.numbers[_SPEED], row.basis_of(_SPEED))
    raise sheet.refusal(key, "no_tabled_speed", diameter=Amount(D.value, MM))


def _rows(sheet: Sheet) -> list[Row]:
    rows = sheet.tables["clutch_linings"].rows
    return sorted(rows, key=lambda row: (row.numbers["D_mm"], row.numbers["d_mm"]))
