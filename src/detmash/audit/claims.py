"""The values of a hand calculation, read as twins of the entries that they answer."""

import re
from collections.abc import Mapping
from copy import copy

from detmash.calc import Calculation
from detmash.calc.entries import Constant, Label, Result, Value, is_pinnable, key_pattern
from detmash.calc.inputs import loosely, read_option_name
from detmash.calc.sheet import CLAIM_TABLE, PIN_TABLE
from detmash.errors import DetmashError, quoted, refusal, unknown
from detmash.methods.outline import outline
from detmash.units.reading import read_quantity, typed_factor


class Claim(Constant):
    __slots__ = ("number",)
    number: float
    """As it was written, whatever unit followed it."""


def read_claims(calculation: Calculation, typed: Mapping[str, object]) -> dict[str, Result]:
    claims: dict[str, Result] = {}
    for key, value in typed.items():
        entry = calculation.results.get(key) or _of_another_design(calculation, key)
        if isinstance(entry, Value):
            claims[key] = _number(entry, key, value)
        else:
            claims[key] = _label(calculation, entry, key, value)
    return claims


def agrees(claimed: object, correct: object, tolerance: float) -> bool:
    """`tolerance` is in per cent. Texts must be the same."""
    if isinstance(claimed, int | float) and isinstance(correct, int | float):
        return abs(claimed - correct) <= (tolerance / 100 + 1e-9) * abs(correct) + 1e-12
    return loosely(str(claimed)) == loosely(str(correct))


def _of_another_design(calculation: Calculation, key: str) -> Result:
    method = calculation.method
    results = outline(method).entries
    if key_pattern(key) in results:
        return results[key_pattern(key)]
    if key_pattern(key) in method.declared:
        raise refusal(CLAIM_TABLE + key, "claim_is_input")
    raise unknown(CLAIM_TABLE + quoted(key), "unknown_result", key, results)


def _number(entry: Value, key: str, typed: object) -> Claim:
    shown = read_quantity(CLAIM_TABLE + key, typed, entry.shown, entry.amount.value)
    value = entry.shown.convert(shown, entry.unit)
    claim = Claim(entry.scope, "", entry.symbol, value, entry.unit, entry.shown)
    claim.key, claim.number = key, shown / typed_factor(typed, entry.shown)
    return claim


def _label(calculation: Calculation, entry: Label, key: str, typed: object) -> Label:
    claim = copy(entry)
    claim.key, claim.wording = key, None
    if entry.options:
        scope, local_key = entry.scope, entry.local_key
        claim.value = read_option_name(scope, local_key, typed, entry.options, CLAIM_TABLE)
    elif isinstance(entry.value, list):
        items = typed if isinstance(typed, list) else re.split("[;,]", str(typed))
        claim.value = [quoted(item).strip() for item in items]
    elif is_pinnable(entry) and (item := _as_pinned(calculation, key, typed)):
        return item
    else:
        claim.value = quoted(typed).strip()
    return claim


def _as_pinned(calculation: Calculation, key: str, typed: object) -> Label | None:
    """Only the method knows that `Tr 44×7` is Tr44x7."""
    try:
        item = calculation.rerun({**calculation.problem.pins, key: typed}).results.get(key)
    except DetmashError as error:
        if error.key == PIN_TABLE + key:
            raise DetmashError(CLAIM_TABLE + key, error.message) from None
        return None
    return item if isinstance(item, Label) else None
