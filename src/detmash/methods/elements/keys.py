"""Parallel keys of GOST 23360. A method that uses them names `KEY_WORDS`."""

from functools import cache
from pathlib import Path

from detmash.calc import Expr, Series, Sheet, Value
from detmash.calc.table import Row, Table, TableSource
from detmash.errors import DetmashError
from detmash.units.table import MM, N_MM
from detmash.units.unit import Amount

KEY_WORDS = Path(__file__).with_name("keys.words.toml")
_TWO_KEYS_CARRY = 1.5


def key_row(sheet: Sheet, diameter: Value) -> Row:
    """The key for a shaft of that diameter."""
    rows = sheet.tables["keys_parallel"].rows
    for row in rows:
        if diameter <= row.numbers["shaft_up_to_mm"] and diameter > row.numbers["shaft_over_mm"]:
            return row
    low = Amount(min(row.numbers["shaft_over_mm"] for row in rows), MM)
    high = Amount(max(row.numbers["shaft_up_to_mm"] for row in rows), MM)
    message = sheet.scope.catalogue.message("errors.no_key", diameter=diameter, low=low, high=high)
    raise DetmashError(diameter.key, message)


def key_lengths(tables: TableSource) -> Series:
    return _key_lengths(tables["key_lengths"])


@cache
def _key_lengths(table: Table) -> Series:
    return Series({row.numbers["length_mm"]: row.basis for row in table.rows})


def key_force(torque: Value, diameter: Value, count: float = 1) -> Expr:
    """On the flank of one key. Two keys never share the load evenly."""
    arm = diameter if count == 1 else _TWO_KEYS_CARRY * diameter
    return 2 * torque.to(N_MM) / arm


def least_key_length(
    force: Expr, height: Expr, depth: Expr, allowable_stress: Expr, ends: Expr | None
) -> Expr:
    """By crushing. `ends` is the width of a key with rounded ends, which bear nothing."""
    working = force / ((height - depth) * allowable_stress)
    return working if ends is None else working + ends
