"""Limit deviations by ISO 286 (GOST 25346), to 500 mm."""

import re
from typing import NamedTuple

from detmash.calc.table import Row, TableSource
from detmash.errors import DetmashError, quoted, refusal

_FIELD = re.compile(r"([a-z]{1,2}|[A-Z]{1,2})(01|\d|1[0-8])")
_UPPER_IS_TABLED = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")


class Limits(NamedTuple):
    """Micrometres."""

    upper: float
    lower: float


def limits(tables: TableSource, size: float, field: str) -> Limits:
    """Of a tolerance field such as `H7` (a hole) or `p6` (a shaft) at a size in mm."""
    return _Field(tables, size, field).limits()


class _Field:
    def __init__(self, tables: TableSource, size: float, field: str) -> None:
        self.tables, self.size, self.field = tables, size, field
        match = _FIELD.fullmatch(field)
        if not match:
            raise self._undefined()
        self.is_hole, self.letter = match[1].isupper(), match[1].lower()
        self.grade = -1 if match[2] == "01" else int(match[2])
        self.width = self._cell("iso286_tolerances", f"IT{match[2]}_um")

    def limits(self) -> Limits:
        letter, width = self.letter, self.width
        is_coarse_n = self.is_hole and letter == "n" and self.grade > 8
        if self.size <= 1 and (letter in ("a", "b") or self.grade >= 14 or is_coarse_n):
            raise self._undefined()
        if letter == "js":
            # GOST practice rounds an odd tolerance down to even in grades 7 to 11.
            half = width // 2 if 7 <= self.grade <= 11 else width / 2
            return Limits(half, -half)
        if letter in _UPPER_IS_TABLED:
            upper = self._shaft(f"es_{letter}_um")
            return (
                Limits(width - upper, 0 - upper) if self.is_hole else Limits(upper, upper - width)
            )
        if self.is_hole:
            upper = self._upper_of_hole()
            return Limits(upper, upper - width)
        lower = self._lower_of_shaft()
        return Limits(lower + width, lower)

    def _lower_of_shaft(self) -> float:
        if self.letter == "j":
            return self._shaft("ei_j5_j6_um" if self.grade in (5, 6) else f"ei_j{self.grade}_um")
        if self.letter == "k":
            return self._shaft("ei_k4_k7_um") if 4 <= self.grade <= 7 else 0
        return self._shaft(f"ei_{self.letter}_um")

    def _upper_of_hole(self) -> float:
        letter, grade, size = self.letter, self.grade, self.size
        if letter == "j":
            return self._cell("iso286_hole_j_and_delta", f"ES_J{grade}_um")
        if self.field == "M6" and 250 < size <= 315:
            return -9  # the standard's one exception to its own rule
        mirrored = 0 - self._shaft("ei_k4_k7_um" if letter == "k" else f"ei_{letter}_um")
        if grade <= (8 if letter in ("k", "m", "n") else 7):
            return mirrored + self._cell("iso286_hole_j_and_delta", f"delta_IT{grade}_um")
        if letter == "k" and size > 3:
            raise self._undefined()
        return 0 if letter == "n" and size > 3 else mirrored

    def _shaft(self, column: str) -> float:
        return self._cell("iso286_shaft_deviations", column)

    def _cell(self, table: str, column: str) -> float:
        row = next(filter(self._covers, self.tables[table].rows), None)
        if row is None or column not in row.numbers:
            raise self._undefined()
        return row.numbers[column]

    def _covers(self, row: Row) -> bool:
        return row.numbers["over_mm"] < self.size <= row.numbers["up_to_mm"]

    def _undefined(self) -> DetmashError:
        return refusal(quoted(self.field), "no_field", size=float(self.size))
