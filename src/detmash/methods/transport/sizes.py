"""Choices from a series whose end does not stop the design."""

from detmash.calc import Expr, Series, Sheet, Value
from detmash.units.unit import Unit


def next_up_or_last(
    sheet: Sheet, key: str, symbol: str, unit: Unit, series: Series, need: Expr
) -> Value:
    """Past the series its last size is kept, for a check to fail."""
    if series.up(need.value) is not None:
        return sheet.choose(key, symbol, unit, series, at_least=need)
    last = series.sizes[-1]
    return sheet.adopt(key, symbol, last, unit, basis=series.basis_of(last))
