"""The tables of a note."""

from detmash.calc.calculation import Doubt
from detmash.calc.entries import (
    Accepted,
    Check,
    Given,
    Grid,
    Label,
    Result,
    Step,
    Trials,
    Value,
    is_default,
    is_pinned,
    is_supplied,
)
from detmash.calc.expression import Expr, value_of
from detmash.calc.notation import EQUALS, Comparison, Sign, bound_digits, in_symbols, linear, number
from detmash.note.draft import Draft, aside
from detmash.note.model import Face, Text
from detmash.units.reading import in_other_unit
from detmash.words import Message, core, number_text

MOST_REJECTIONS = 8
_CELL_PADDING, _LONGEST_CELL = 3, 32
"""In letters, for sharing a grid's width among its columns."""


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
        if isinstance(entry, Label) and grounds:
            formula = draft.text("; ".join(grounds))
        else:
            formula = _formula(draft, entry) + draft.text(aside(grounds))
        rows.append([draft.sentence(entry.name), formula, draft.text(entry)])
    kind, columns = "compact", (("quantity", 0.41), ("formula", 0.43), ("accepted", 0.16))
    title = scope.catalogue.message(f"tables.{scope.table}")
    if not any(isinstance(getattr(entry, "formula", None), Expr) for entry in entries):
        kind, columns = "figures", (columns[0], ("symbol_and_source", 0.43), columns[2])
    draft.table(kind, columns, rows, title=title, flush_left=2)


def grid_table(draft: Draft, grid: Grid) -> None:
    say, language = grid.scope.catalogue.message, draft.language
    heads: list[Message] = []
    columns: list[list[Text]] = []
    for key, cells in zip(grid.columns, zip(*grid.rows, strict=True), strict=True):
        head = say(f"columns.{key}")
        units = {cell.shown for cell in cells if isinstance(cell, Value)}
        unit = units.pop().label(language) if len(units) == 1 else ""
        heads.append(core("note.head_with_unit", name=head, unit=unit) if unit else head)
        shown = [_bare(cell, draft) if unit and isinstance(cell, Value) else cell for cell in cells]
        columns.append([draft.text("–" if cell is None else cell) for cell in shown])
    letters = [_letters(head.text(language), c) for head, c in zip(heads, columns, strict=True)]
    shares = [(head, count / sum(letters)) for head, count in zip(heads, letters, strict=True)]
    rows = map(list, zip(*columns, strict=True))
    draft.table("grid", shares, rows, title=say(f"tables.{grid.key}"), flush_left=grid.flush_left)


def _bare(value: Value, draft: Draft) -> str:
    return number_text(value.amount.value, draft.language, value.digits)


def _letters(head: str, cells: list[Text]) -> int:
    """A head and a long cell may wrap between words."""
    texts = ["".join(span.text for span in cell) for cell in cells]
    words = [word for text in (head, *texts) for word in text.split(" ")]
    return max(min(max(map(len, texts)), _LONGEST_CELL), *map(len, words)) + _CELL_PADDING


def trials_table(draft: Draft, trials: Trials) -> None:
    shown = trials.rejections
    if len(shown) > MOST_REJECTIONS:
        draft.paragraph(core("note.trials_cut", count=len(shown)))
        shown = shown[: MOST_REJECTIONS // 2] + shown[-MOST_REJECTIONS // 2 :]
    rows = [
        [
            draft.text(candidate),
            draft.sentence(_name_beside(check, candidate)),
            _condition(draft, check),
        ]
        for candidate, failed in shown
        for check in failed
    ]
    columns = ((trials.rejections[0].candidate.name, 0.18), ("reason", 0.37), ("condition", 0.45))
    draft.table("trials", columns, rows, flush_left=2)


def _name_beside(check: Check, candidate: Result) -> Message:
    return check.name if check.scope.prefix == candidate.scope.prefix else check.full_name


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
    """A figure that several parts share stands once."""
    alike: dict[object, list[Doubt]] = {}
    for doubt in doubts:
        entry = doubt.entry
        figure = None if isinstance(entry, Step) else str(entry.value)
        alike.setdefault((entry.scope.catalogue, entry.local_key, figure), []).append(doubt)
    rows = []
    for (entry, basis, users), *kin in alike.values():
        catalogue = entry.scope.catalogue
        is_standard = f"sources.{basis.source}.short" in catalogue
        source = draft.citation(basis, catalogue) if is_standard else core("note.handbook")
        enters = [u.name if isinstance(u, Check) else u.symbol_in(draft.language) for u in users]
        enters = [each for n, each in enumerate(enters) if each not in enters[:n]]
        name = draft.sentence(entry.name if kin else entry.full_name)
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
    if is_supplied(entry):
        return draft.text(core("note.calculated"))
    if isinstance(entry, Given) and (typed := in_other_unit(entry.typed, entry.shown)):
        return draft.text(core("note.typed", text=typed), face=Face.BOLD)
    return draft.text(core("note.given"), face=Face.BOLD)


def _formula(draft: Draft, entry: Result) -> Text:
    if isinstance(entry, Label):
        return draft.text("–")
    line = in_symbols(entry, draft.language)
    if isinstance(entry, Accepted) and entry.formula is not None:
        bound = number(value_of(entry.formula), draft.language, bound_digits(entry))
        line += [Sign(entry.relation), *in_symbols(entry.formula, draft.language), EQUALS, *bound]
    elif isinstance(entry.formula, Expr):
        line += [EQUALS, *in_symbols(entry.formula, draft.language)]
    return draft.text(*linear(line))


def _condition(draft: Draft, check: Check) -> Text:
    return draft.text(Comparison(check.governing))
