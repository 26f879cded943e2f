"""The usual slips, and the one of them that gives the author's number."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import cast

from detmash.audit.claims import Claim, agrees
from detmash.audit.findings import Cause
from detmash.audit.retrace import Working
from detmash.calc import Term, Value
from detmash.calc.expression import IN_RADIANS, Expr, evaluate, leaves
from detmash.units.table import DEG, KINDS, MM, RAD
from detmash.units.unit import Amount, Unit
from detmash.words import core

# Per cent. There are many ways to spoil an operand, so one must fit closely to be believed.
_FITS_RESULT, _FITS_OPERAND = 1.0, 0.3
_MOST_POWER = 12
_SELDOM_USED = frozenset({"dm", "km", "daN", "mN", "bar"})

Guess = tuple[float, Cause]
"""What a slip would give, and the slip."""


def cause_of(claim: Claim, working: Working) -> Cause | None:
    """A slip in writing the result is likelier than one inside the formula."""
    for guesses, tolerance in (
        (_result_slips(claim, working), _FITS_RESULT),
        (_operand_slips(working), _FITS_OPERAND),
    ):
        fitting = [
            (round(abs(claim.value / value - 1), 9), place, cause)
            for place, (value, cause) in enumerate(guesses)
            # A slip that changes next to nothing explains nothing.
            if value and agrees(claim.value, value, tolerance)
            if abs(claim.value - value) < abs(claim.value - working.value) / 3
        ]
        if fitting:
            return min(fitting)[2]
    return None


def _cause(cause_id: str, wording: str = "", **parameters: object) -> Cause:
    return Cause(cause_id, core(f"causes.{wording or cause_id}", **parameters))


def _result_slips(claim: Claim, working: Working) -> Iterator[Guess]:
    value, unit = working.value, claim.unit
    if not value or not claim.value:
        return
    if unit is DEG:
        yield math.radians(value), _cause("radians")
        yield from _minute_slips(value)
    if working.formula is not None:
        with suppress(ArithmeticError, ValueError):
            yield evaluate(working.formula, working.number_at, IN_RADIANS), _cause("radians")
    power = round(math.log10(abs(claim.value / value)))
    times = f"{10 ** abs(power):_}".replace("_", "\u00a0")
    for other in _units_like(unit):
        number = unit.convert(value, other)
        slipped = number * claim.value / claim.number
        if not math.isclose(slipped / value, 10.0**power):
            yield slipped, _cause("unit", value=Amount(number, other))
        elif power:
            yield slipped, _cause("unit", "unit_power", value=Amount(number, other), times=times)
    if 0 < abs(power) <= _MOST_POWER:
        wording = "too_large" if power > 0 else "too_small"
        yield value * 10.0**power, _cause("power-of-ten", wording, times=times)
    yield 2 * value, _cause("factor-of-two", "doubled")
    yield value / 2, _cause("factor-of-two", "halved")
    yield -value, _cause("sign")


def _minute_slips(angle: float) -> Iterator[Guess]:
    """3.29° written as 3°29′, and 3°17′ written as 3.17°."""
    fraction, whole = math.modf(angle)
    yield whole + fraction * 100 / 60, _cause("minutes", "fraction_as_minutes")
    yield whole + fraction * 60 / 100, _cause("minutes", "minutes_as_fraction")


def _operand_slips(working: Working) -> Iterator[Guess]:
    if working.formula is None:
        return
    formula: Term = working.formula
    for operand in dict.fromkeys(cast(Value, leaf) for leaf in leaves(formula)):
        for number, cause in _misreadings(operand, working.number_at(operand)):

            def number_at(leaf: Expr, operand: Value = operand, number: float = number) -> float:
                return number if leaf is operand else working.number_at(leaf)

            with suppress(ArithmeticError, ValueError):
                slipped = evaluate(formula, number_at)
                if cause.id != "unit" or not _is_as_if_left_out(slipped, operand, working):
                    yield slipped, cause


def _is_as_if_left_out(slipped: float, operand: Value, working: Working) -> bool:
    """A term in a far larger unit all but vanishes, and it is likelier to have been forgotten."""
    assert working.formula is not None
    with suppress(ArithmeticError, ValueError):
        without = evaluate(working.formula, lambda x: 0 if x is operand else working.number_at(x))
        return agrees(slipped, without, _FITS_OPERAND)
    return False


def _misreadings(operand: Value, number: float) -> Iterator[Guess]:
    unit, name = operand.unit, operand.full_name
    if unit is DEG:
        yield from _minute_slips(number)
        yield math.radians(number), _cause("radians")
    for other in _units_like(unit):
        put_in, needed = Amount(unit.convert(number, other), other), Amount(number, unit)
        yield put_in.value, _cause("unit", "operand_unit", name=name, value=put_in, needed=needed)
    if unit.kind == MM.kind:
        yield 2 * number, _cause("factor-of-two", "operand_doubled", name=name)
        yield number / 2, _cause("factor-of-two", "operand_halved", name=name)


def _units_like(unit: Unit) -> list[Unit]:
    """Radians have a cause of their own."""
    return [each for each in KINDS[unit.kind] if each.name not in _SELDOM_USED and each is not RAD]
