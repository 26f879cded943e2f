"""The tables of a note."""

from detmash.calc.calculation import Doubt
from detmash.calc.entries import (
    Check,
    Choice,
    Given,
    Label,
    Result,
    Step,
    Trials,
    Value,
    is_default,
    is_pinned,
)
from detmash.calc.expression import Expr, value_of
from detmash.calc.notation import EQUALS, Comparison, Sign, bound_digits, in_symbols, linear, number
from detmash.errors import quoted
from detmash.note.draft import Draft, aside
from detmash.note.model import Face, Text
from detmash.units.reading import typed_in_other_unit
from detmash.words import core


def inputs_table(draft: Draft, inputs: list[Result]) -> None:
    rows = [
        [
            draft.sentence(entry.name),
            symbol(draft, entry),
            draft.text(entry),
            _origin(draft, entry),
        ]
        for entry in inputs
    ]
    columns = (("quantity", 0.44), ("symbol", 0.11), ("value", 0.21), ("origin", 0.24))
    draft.table("inputs", columns, rows)


def compact_table(draft: Draft, entries: list[Result]) -> None:
    scope = entries[0].scope
    rows = []
    for entry in entries:
        if is_pinned(entry):
            grounds = draft.grounds_of_choice(entry)
        else:
            grounds = draft.grounds(entry.basis, scope.catalogue)
        formula = _formula(draft, entry) + draft.text(aside(grounds))
        rows.append([draft.sentence(entry.name), formula, draft.text(entry)])
    columns = (("quantity", 0.41), ("formula", 0.43), ("accepted", 0.16))
    title = scope.catalogue.message(f"tables.{scope.table}")
    draft.table("compact", columns, rows, title=title, flush_left=2)


def trials_table(draft: Draft, trials: Trials) -> None:
    rows = [
        [draft.text(candidate), draft.sentence(check.full_name), _condition(draft, check)]
        for candidate, failed in trials.rejections
        for check in failed
    ]
    columns = ((trials.rejections[0].candidate.name, 0.18), ("reason", 0.37), ("condition", 0.45))
    draft.table("trials", columns, rows, flush_left=2)


def checks_table(draft: Draft, checks: list[Check], kind: str = "checks") -> None:
    rows = []
    for check in checks:
        face = Face.REGULAR if check.passed else Face.BOLD
        verdict = draft.text(core("note.yes" if check.passed else "note.no"), face=face)
        name = draft.sentence(check.full_name, face=face)
        rows.append([name, _condition(draft, check), draft.text(check.percent, face=face), verdict])
    columns = (("check", 0.29), ("condition", 0.42), ("utilisation", 0.135), ("holds", 0.155))
    draft.table(kind, columns, rows)


def doubts_table(draft: Draft, doubts: list[Doubt]) -> None:
    rows = []
    for entry, basis, users in doubts:
        catalogue = entry.scope.catalogue
        is_standard = f"sources.{basis.source}.short" in catalogue
        source = draft.citation(basis, catalogue) if is_standard else core("note.handbook")
        enters = [u.name if isinstance(u, Check) else u.symbol_in(draft.language) for u in users]
        name = draft.sentence(entry.full_name)
        rows.append([name, _figure(draft, entry), draft.text(source), draft.text(enters or "–")])
    columns = (("quantity", 0.31), ("accepted", 0.25), ("verify_by", 0.19), ("enters", 0.25))
    draft.table("doubts", columns, rows)


def main_results_table(draft: Draft, results: list[Result]) -> None:
    rows = [[draft.sentence(e.full_name), symbol(draft, e), draft.text(e)] for e in results]
    draft.table("main", (("quantity", 0.52), ("symbol", 0.12), ("value", 0.36)), rows)


def symbol(draft: Draft, entry: Result) -> Text:
    return draft.text(entry.symbol_in(draft.language) if isinstance(entry, Value) else "–")


def _figure(draft: Draft, entry: Result) -> Text:
    """For a step it is the formula that is in doubt, not its result."""
    if isinstance(entry, Step):
        return _formula(draft, entry)
    return draft.text(*entry.pieces(draft.language, "="))


def _origin(draft: Draft, entry: Result) -> Text:
    if is_default(entry):
        grounds = draft.grounds(entry.basis, entry.scope.catalogue)
        return draft.text(core("note.default"), aside(grounds))
    if isinstance(entry, Given) and entry.formula is not None:
        return draft.text(core("note.calculated"))
    if isinstance(entry, Given) and typed_in_other_unit(entry.typed, entry.shown):
        return draft.text(core("note.typed", text=quoted(entry.typed)), face=Face.BOLD)
    return draft.text(core("note.given"), face=Face.BOLD)


def _formula(draft: Draft, entry: Result) -> Text:
    if isinstance(entry, Label):
        return draft.text("–")
    line = in_symbols(entry, draft.language)
    if isinstance(entry, Choice) and entry.formula is not None:
        bound = number(value_of(entry.formula), draft.language, bound_digits(entry))
        line += [Sign(entry.relation), *in_symbols(entry.formula, draft.language), EQUALS, *bound]
    elif isinstance(entry.formula, Expr):
        line += [EQUALS, *in_symbols(entry.formula, draft.language)]
    return draft.text(*linear(line))


def _condition(draft: Draft, check: Check) -> Text:
    return draft.text(Comparison(check.governing))
