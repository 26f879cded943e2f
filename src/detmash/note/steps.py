"""The calculation part of a note: each entry of the sheet as an engineer would write it."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from typing import cast

from detmash.calc import Calculation, View
from detmash.calc.calculation import operands
from detmash.calc.entries import (
    Check,
    Choice,
    Coefficient,
    Constant,
    EmpiricalStep,
    Entry,
    Figure,
    FineStep,
    Given,
    Grid,
    Label,
    Notice,
    Remark,
    Result,
    Role,
    Section,
    Step,
    Trials,
    Value,
    is_input,
)
from detmash.calc.expression import Operation, Term, leaves, value_of
from detmash.calc.notation import (
    EQUALS,
    Comparison,
    Line,
    Sign,
    Word,
    among_results,
    bound_digits,
    comparison,
    in_numbers,
    in_symbols,
    with_unit,
)
from detmash.note import tables
from detmash.note.draft import Draft, aside
from detmash.note.model import Face, Text, Where
from detmash.units.table import DEG
from detmash.units.unit import Amount
from detmash.words import NO_BREAK_SPACE, core, rounded
from detmash.words.numbers import DIGITS

_INPUTS = "inputs"


class Steps:
    def __init__(self, draft: Draft, calculation: Calculation) -> None:
        self.draft = draft
        self.language = draft.language
        self.calculation = calculation
        self._explained: set[Value] = set()
        self._sections = Counter(e.scope.prefix for e in calculation.entries if type(e) is Section)
        self._doubted_books: set[str] = set()
        self._in_formulas = _used_in_formulas(calculation.entries)

    def write(self, entries: Iterable[Entry]) -> None:
        shown = (entry for entry in entries if not isinstance(entry, Notice))
        for table, run in groupby(shown, _table_of):
            if not table:
                for entry in run:
                    self._entry(entry)
                continue
            gathered = cast(list[Result], list(run))
            if table == _INPUTS and len(gathered) == 1 and gathered[0].scope.depth:
                self._lone_input(gathered[0])
            elif table == _INPUTS:
                tables.inputs_table(self.draft, gathered)
            else:
                tables.compact_table(self.draft, gathered)
                self._explained.update(entry for entry in gathered if isinstance(entry, Value))

    def _lone_input(self, entry: Result) -> None:
        """A part's input that is needed early is not worth a table."""
        if isinstance(entry, Value):
            self._figure_taken(entry, self.draft.grounds(entry.basis, entry.scope.catalogue))
        else:
            self._label(entry)

    def _entry(self, entry: Entry) -> None:
        draft = self.draft
        match entry:
            case Section():
                self._section(entry)
            case Remark(message):
                draft.paragraph(message)
            case Figure(scope, key, draw, legend):
                picture = draw(View(self.calculation, scope, self.language))
                draft.illustration(picture, scope.catalogue, key, legend)
            case Trials():
                tables.trials_table(draft, entry)
            case Step():
                self._step(entry)
            case Grid():
                tables.grid_table(draft, entry)
            case Coefficient() if isinstance(entry.formula, Operation):
                self._step(entry)
            case Coefficient():
                self._figure_taken(entry, draft.grounds_of_choice(entry))
            case Choice():
                self._choice(entry)
            case Constant() if entry not in self._in_formulas:
                self._figure_taken(entry, draft.grounds(entry.basis, entry.scope.catalogue))
            case Label():
                self._label(entry)
            case Check():
                self._check(entry)

    def _section(self, section: Section) -> None:
        catalogue, key = section.scope.catalogue, f"sections.{section.key}"
        title = catalogue.message(f"{key}.title", **section.parameters)
        # A part's only section would be a lone subheading under the part's own.
        if not section.scope.depth or self._sections[section.scope.prefix] > 1:
            self.draft.heading(title, level=min(section.scope.depth + 2, 3))
        if f"{key}.intro" in catalogue:
            intro = catalogue.message(f"{key}.intro", **section.parameters).pieces(self.language)
            cited = ", ".join(self.draft.citation(basis, catalogue) for basis in section.sources)
            if cited:
                # The first sentence tells what the sources do; later ones may be our rules.
                place = next((n for n, piece in enumerate(intro) if ". " in piece), -1)
                is_bare = cited.startswith("[")
                mark = f"{NO_BREAK_SPACE}{cited}." if is_bare else f" ({cited})."
                intro[place] = re.sub(r"\.(?= |$)", lambda _: mark, intro[place], count=1)
            self.draft.paragraph(*intro)
        for basis in section.sources:
            if basis.unconfirmed and basis.source not in self._doubted_books:
                self._doubted_books.add(basis.source)
                book = self.draft.citation(basis.at(""), catalogue)
                self.draft.paragraph(core("note.book_not_compared", book=book))

    def _figure_taken(self, value: Value, grounds: list[str]) -> None:
        equation = value.pieces(self.language, "=")
        self.draft.paragraph(value.name, " ", *equation, aside(grounds), ".")
        self._explained.add(value)

    def _step(self, step: Value) -> None:
        assert step.formula is not None
        self._lead(step)
        self._formula(step, EQUALS, step.formula, step.digits if type(step) is FineStep else None)
        if isinstance(step, EmpiricalStep):
            used = dict.fromkeys(cast(Value, leaf) for leaf in leaves(step.formula))
            units = [
                [v.symbol_in(self.language), self._unit(v)] for v in (*used, step) if v.unit.name
            ]
            self.draft.paragraph(core("note.empirical", units=units))

    def _choice(self, choice: Choice) -> None:
        digits = bound_digits(choice)
        is_worked_out = isinstance(choice.formula, Operation) or digits is not None
        if is_worked_out and choice.formula is not None:
            self._lead(choice)
            self._formula(choice, Sign(choice.relation), choice.formula, digits)
        self._explained.add(choice)
        wording = "note.accept" if is_worked_out else "note.named_accept"
        grounds = aside(self.draft.grounds_of_choice(choice))
        self.draft.paragraph(core(wording, name=choice.name, what=choice, basis=grounds))

    def _label(self, label: Label) -> None:
        grounds = aside(self.draft.grounds_of_choice(label))
        if label.options or label.role is Role.FOUND:
            self.draft.paragraph(label.name, " – ", label, grounds, ".")
        else:
            self.draft.paragraph(
                core("note.named_accept", name=label.name, what=label, basis=grounds)
            )

    def _check(self, check: Check) -> None:
        draft = self.draft
        draft.paragraph(core("note.check", name=check.name), leads=True)
        new = self._unexplained(*(side for c in check.conditions for side in (c.left, c.right)))
        if len(check.conditions) == 1:
            line = [*comparison(check.conditions[0], self.language), Word("," if new else ".")]
            draft.equation(line, leads=True)
        else:
            for condition in check.conditions:
                end = ";" if condition is not check.conditions[-1] else "," if new else "."
                draft.paragraph(Comparison(condition), end)
        self._where(new)
        if check.passed:
            draft.paragraph(core("note.holds" if len(check.conditions) == 1 else "note.all_hold"))
        elif len(check.conditions) == 1:
            draft.paragraph(core("note.fails"), face=Face.BOLD)
        else:
            facts = [Comparison(condition) for condition in check.conditions if not condition]
            draft.paragraph(core("note.fails_at", facts=facts), face=Face.BOLD)

    def _lead(self, value: Value) -> None:
        unit = f", {self._unit(value, shown=True)}" if value.shown.name else ""
        grounds = aside(self.draft.grounds(value.basis, value.scope.catalogue))
        symbol = value.symbol_in(self.language)
        self.draft.paragraph(value.name, NO_BREAK_SPACE, symbol, unit, grounds, ":", leads=True)

    def _unit(self, value: Value, *, shown: bool = False) -> str:
        unit = value.shown if shown else value.unit
        return (
            core("note.degrees").text(self.language) if unit is DEG else unit.label(self.language)
        )

    def _formula(self, value: Value, sign: Sign, formula: Term, digits: int | None) -> None:
        """Symbols = numbers = result, leaving out a stage that would only repeat the one before."""
        language = self.language
        line: Line = [value.symbol_in(language), sign]
        if any(True for _ in leaves(formula)):
            line += [*in_symbols(formula, language), EQUALS]
        if isinstance(formula, Operation):
            line += [*in_numbers(formula, language, digits), EQUALS]
        if contest := among_results(formula, digits):
            line += [*in_symbols(contest, language), EQUALS]
        line += with_unit(Amount(value_of(formula), value.unit, digits), language)
        if value.shown is not value.unit:
            line += [EQUALS, *with_unit(_in_shown_unit(value), language)]
        new = self._unexplained(formula)
        self._explained.add(value)
        self.draft.equation([*line, Word("," if new else ".")], key=value.key, leads=bool(new))
        self._where(new)

    def _unexplained(self, *terms: Term) -> list[Value]:
        """Each value that appears here first, in the unit that it is used in."""
        new = []
        for value in (cast(Value, leaf) for term in terms for leaf in leaves(term)):
            if value.original not in self._explained:
                self._explained.add(value.original)
                new.append(value)
        return new

    def _where(self, values: list[Value]) -> None:
        lines = [self._explanation(v, "." if v is values[-1] else ";") for v in values]
        if lines:
            self.draft.blocks.append(Where(core("note.where").text(self.language), lines))

    def _explanation(self, used: Value, end: str) -> Text:
        value = used.original
        amounts: list[object] = [*value.pieces(self.language, "=")]
        if used.unit is not value.shown:
            amounts += [f"{NO_BREAK_SPACE}= ", Amount(used.value, used.unit, value.digits)]
        # The table of input data has already said where a default comes from.
        is_told = isinstance(value, Given) and not (value.basis and value.basis.unconfirmed)
        grounds = [] if is_told else self.draft.grounds(value.basis, value.scope.catalogue)
        symbol = value.symbol_in(self.language)
        return self.draft.text(symbol, " – ", value.name, ", ", *amounts, aside(grounds), end)


def _in_shown_unit(value: Value) -> Amount:
    """With a digit more where 128 148 would read "128 150 N·mm = 128,1 N·m"."""
    from_printed = value.unit.convert(rounded(value.value), value.shown)
    agrees = rounded(from_printed, DIGITS) == rounded(value.amount.value, DIGITS)
    return value.amount if agrees else value.amount._replace(digits=DIGITS + 1)


def _table_of(entry: Entry) -> str:
    if not isinstance(entry, Value | Label):
        return ""
    return _INPUTS if is_input(entry) else entry.scope.table and f"compact {entry.scope.table}"


def _used_in_formulas(entries: list[Entry]) -> set[Value]:
    """The values that a "where" list will explain."""
    worked_out = (
        entry
        for entry in entries
        if isinstance(entry, Check)
        or (
            isinstance(entry, Value)
            and isinstance(entry.formula, Operation)
            and not _table_of(entry)
        )
    )
    return {used for entry in worked_out for used in operands(entry)}
