"""The sizes of a straight-sided spline: those of GOST 1139, or any that the user pins."""

import math
from enum import StrEnum
from typing import NamedTuple

from detmash.calc import Basis, Sheet, Value
from detmash.calc.table import Row
from detmash.methods.clutches.designations import Sizes, pin_refusal, pinned_sizes
from detmash.units.table import MM

_MOST_TEETH = 100


class SplineSeries(StrEnum):
    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"


class Spline(NamedTuple):
    z: float
    d: float
    D: float
    b: float
    basis: Basis | None = None

    @classmethod
    def of(cls, row: Row) -> "Spline":
        z, d, D, b = (row.numbers[column] for column in ("teeth", "d_mm", "D_mm", "b_mm"))
        return cls(z, d, D, b, row.basis)

    @property
    def sizes(self) -> Sizes:
        return Sizes(self[:4])

    @property
    def can_be_cut(self) -> bool:
        """Whole teeth that stand above the core, with gaps between them."""
        z, d, D, b, _ = self
        return z == round(z) and 2 <= z <= _MOST_TEETH and D > d and b < d * math.sin(math.pi / z)

    def record(self, sheet: Sheet) -> tuple[Value, Value, Value, Value]:
        sheet.designate("size", self.sizes.name, self.basis, self.sizes)
        if self.basis is None:
            sheet.warn("size", "not_standard", size=self.sizes)
        return (
            sheet.constant("teeth", "z", self.z, basis=None),
            sheet.constant("root_diameter", "d", self.d, MM, basis=None),
            sheet.constant("outer_diameter", "D", self.D, MM, basis=None),
            sheet.constant("tooth_width", "b", self.b, MM, basis=None),
        )


def candidates(sheet: Sheet, series: SplineSeries, d_min: Value, chamfer: Value) -> list[Spline]:
    """The pinned size alone, or else those of the series that are worth trying."""
    rows = sheet.tables["splines_straight"].rows
    if (pinned := pinned_sizes(sheet, "size")) is not None:
        return [_pinned_spline(sheet, pinned, [Spline.of(row) for row in rows])]
    splines = [Spline.of(row) for row in rows if row.texts["series"].casefold() == series]
    splines = sorted(filter(lambda spline: spline.can_be_cut, splines), key=lambda spline: spline.d)
    if not splines:
        raise sheet.refusal("series", "empty_series", series=series.value)
    large_enough = [each for each in splines if d_min <= each.d and 4 * chamfer < each.D - each.d]
    return large_enough or splines[-1:]


def _pinned_spline(sheet: Sheet, numbers: tuple[float, ...], standard: list[Spline]) -> Spline:
    """A standard size may go without its tooth width."""
    for spline in standard:
        if numbers in (spline[:4], spline[:3]):
            return spline
    if len(numbers) != 4:
        raise pin_refusal(sheet, "size", "unreadable_size")
    z, d, D, b = numbers
    if not (spline := Spline(z, d, D, b)).can_be_cut:
        raise pin_refusal(sheet, "size", "impossible_size")
    return spline
