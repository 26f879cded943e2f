"""The tables that several methods read: size bands, tolerance grades and roughness classes."""

from collections.abc import Iterable

from detmash.calc import Basis, Sheet, Term, Value
from detmash.calc.expression import compare, value_of
from detmash.calc.table import Row
from detmash.units.table import UM
from detmash.words import rounded

GRADES = range(5, 19)
"""Those that cutting can hold."""


def band_of(rows: Iterable[Row], column: str, size: Term) -> list[Row]:
    """The rows of the first band that reaches the size; none past the last."""
    reaching = [row for row in rows if compare(value_of(size), "≤", row.numbers[column])]
    bound = min((row.numbers[column] for row in reaching), default=None)
    return [row for row in reaching if row.numbers[column] == bound]


def row_of(rows: Iterable[Row], column: str, size: Term) -> Row | None:
    return next(iter(band_of(rows, column, size)), None)


def row_or_last(rows: Iterable[Row], column: str, size: Term) -> Row:
    listed = list(rows)
    return row_of(listed, column, size) or max(listed, key=lambda row: row.numbers[column])


def iso_basis(sheet: Sheet) -> Basis:
    return sheet.tables["iso286_tolerances"].rows[0].basis


def iso_band(sheet: Sheet, size: Term) -> Row | None:
    """The tolerances of all grades at that size; None past 500 mm."""
    return row_of(sheet.tables["iso286_tolerances"].rows, "up_to_mm", size)


def grade_column(grade: Term) -> str:
    return f"IT{value_of(grade):.0f}_um"


def grade_tolerance(sheet: Sheet, key: str, symbol: str, band: Row, grade: Term) -> Value:
    return sheet.look_up(key, symbol, band, grade_column(grade), UM)


def roughness_class(sheet: Sheet, column: str, height: float) -> Row | None:
    """Records the finest class whose limit of Ra or Rz is not exceeded, or 0 if there is none."""
    classes = sheet.tables["roughness_classes"].rows
    row = row_of(classes, column, rounded(height, 2) if column == "rz_um" else height)
    number = row.numbers["roughness_class"] if row else 0
    sheet.constant("roughness_class", "K_R", number, basis=(row or classes[0]).basis)
    return row
