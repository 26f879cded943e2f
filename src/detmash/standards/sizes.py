"""The series of linear sizes."""

from functools import cache

from detmash.calc import RULE, Series
from detmash.calc.table import Table, TableSource

_FIRST_PREFERRED_SIZE = 24


def linear_sizes(tables: TableSource) -> Series:
    """Whole millimetres up to 22, a rule of ours, and from 24 mm the series Ra40 of GOST 6636."""
    return _linear_sizes(tables["preferred_sizes"])


@cache
def _linear_sizes(table: Table) -> Series:
    preferred = {row.numbers["size_mm"]: row.basis for row in table.rows}
    small = {float(size): RULE for size in range(1, _FIRST_PREFERRED_SIZE - 1)}
    return Series(
        small | {size: b for size, b in preferred.items() if size >= _FIRST_PREFERRED_SIZE}
    )
