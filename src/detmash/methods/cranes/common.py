"""What the calculations of a crane share: the opening of the note, steel, and a few inputs."""

from collections.abc import Sequence

from detmash.calc import Expr, Given, Sheet, Term, Value, quantity, total
from detmash.methods.hoists.lifting import Load, LoadInputs, rated_load, say_approval
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, KN_M, MPA, N_M, N

_STEEL_MODULUS = 200_000


def open_note(sheet: Sheet, given: LoadInputs, clause: str) -> Load:
    """The first section: the method's `scope`, what the note is not, and what to `verify`."""
    sheet.section("scope", TEXTBOOK.at(clause))
    say_approval(sheet)
    sheet.say("verify")
    return rated_load(sheet, given)


def steel_modulus(sheet: Sheet) -> Value:
    return sheet.constant("elastic_modulus", "E", _STEEL_MODULUS, MPA, basis=TEXTBOOK)


def force_input(symbol: str, usual_most: float) -> Given:
    """A load in kN that a task may leave out."""
    field: Given = quantity(symbol, KN, 0, works_in=N, recommended=(0, usual_most), at_least=0)
    return field


def moment_input(symbol: str, usual_most: float) -> Given:
    """A moment in kN·m that a task may leave out."""
    field: Given = quantity(symbol, KN_M, 0, works_in=N_M, recommended=(0, usual_most), at_least=0)
    return field


def force_step(sheet: Sheet, key: str, symbol: str, formula: Term) -> Value:
    return sheet.step(key, symbol, formula, N, shown=KN)


def moment_step(sheet: Sheet, key: str, symbol: str, formula: Term) -> Value:
    return sheet.step(key, symbol, formula, N_M, shown=KN_M)


def total_or_zero(terms: Sequence[Expr]) -> Term:
    return total(terms) if terms else 0


def warn_if_left_out(sheet: Sheet, *loads: Given) -> None:
    """A load that defaults to zero makes a crane look safer than it is."""
    for load in loads:
        if load.default:
            sheet.warn(load.local_key, "left_at_zero", name=load.name)
