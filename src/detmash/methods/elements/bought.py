"""A part from a catalogue, whose figures the user may replace one by one."""

from collections.abc import Iterable

from detmash.calc import Sheet, Value
from detmash.calc.table import Row
from detmash.units.table import KN, N


def keeps_its_name(sheet: Sheet, figures: Iterable[str]) -> bool:
    """With a pinned figure it is no longer the catalogue's part, unless the user says it is."""
    return bool(sheet.pin("designation")) or not any(map(sheet.pin, figures))


def rated_force(sheet: Sheet, key: str, symbol: str, row: Row, column: str) -> Value:
    """Catalogues give kilonewtons; formulas and pins are in newtons."""
    force = KN.convert(row.numbers[column], N)
    return sheet.coefficient(key, symbol, force, N, basis=row.basis_of(column))
