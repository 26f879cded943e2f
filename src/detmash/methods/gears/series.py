"""The standard series of gearing, and the search along one."""

from collections.abc import Callable, Collection
from functools import cache
from typing import TypeVar, cast

from detmash.calc import Fallback, Series, Sheet, Value, first_passing
from detmash.calc.table import Table
from detmash.units.table import MM

OutcomeT = TypeVar("OutcomeT")


def gear_modules(sheet: Sheet, *, second_row: bool = False) -> Series:
    return _series(sheet.tables["gear_modules"], "module_mm", second_row)


def centre_distances(sheet: Sheet) -> Series:
    return _series(sheet.tables["gear_centre_distances"], "centre_distance_mm")


def worm_modules(sheet: Sheet) -> Series:
    return _series(sheet.tables["worm_modules"], "module_mm")


def diameter_factors(sheet: Sheet) -> Series:
    return _series(sheet.tables["worm_diameter_factors"], "q")


@cache
def _series(table: Table, column: str, second_row: bool = True) -> Series:
    preferred = [row for row in table.rows if row.numbers.get("row") == 1]
    rows = table.rows if second_row or not preferred else preferred
    return Series({row.numbers[column]: row.basis for row in rows})


def nearest_passing(
    sheet: Sheet,
    key: str,
    symbol: str,
    series: Series,
    calculated: Value,
    attempt: Callable[[Sheet, Value], OutcomeT],
    judged_by: Collection[str],
    sizes_up: int,
) -> OutcomeT:
    """Goes up the series from the size nearest to the calculated one, until a size passes.

    With `sizes_up`, the size that many above that one is taken, whether it passes or not.
    A pin and the end of the series both stop that.
    """

    def try_size(trial: Sheet, size: float) -> tuple[Value, OutcomeT]:
        adopted = trial.adopt(key, symbol, size, MM, basis=series.basis_of(size))
        return adopted, attempt(trial, adopted)

    def search(on: Sheet) -> tuple[Value, OutcomeT]:
        sizes = series.starting_at(cast(float, series.nearest(calculated.value)))
        return first_passing(
            on,
            key,
            sizes,
            try_size,
            judged_by=judged_by,
            otherwise=Fallback.FIRST,
            skip_impossible=True,
        )

    if sizes_up and not sheet.pin(key):
        own, _ = search(sheet.scratch())
        larger = series.starting_at(own.value)[1 : sizes_up + 1]
        if larger:
            sheet.say("enlarged", size=own)
            return try_size(sheet, larger[-1])[1]
    return search(sheet)[1]
