"""The fields that stand beside a design's results: pins, claims, and the title block."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from detmash.audit.findings import Finding
from detmash.calc import Series, Value
from detmash.calc.entries import Choice, Label, Result, is_pinnable, key_pattern, option_name
from detmash.calc.notation import in_symbols, linear
from detmash.calc.sheet import CLAIM_TABLE, PIN_TABLE
from detmash.job import Job
from detmash.methods.outline import outline
from detmash.standards.tables import Tables, packaged
from detmash.units.reading import as_text
from detmash.web.address import Address
from detmash.web.controls import Control
from detmash.words import Language, core

_TITLE_BLOCK = ("title", "designation", "author", "checker", "organisation", "date")


class Line(NamedTuple):
    control: Control
    result: Result | None
    """None where this design has no such result, or there is no design."""
    formula: list[str]
    finding: Finding | None = None


def pins(address: Address, job: Job | None) -> list[Line]:
    results = {k: e for k, e in job.calculation.results.items() if is_pinnable(e)} if job else {}
    known = outline(address.method).choices
    lines = _lines(address, PIN_TABLE, results, known)
    for place, line in enumerate(lines):
        entry = line.result or known.get(key_pattern(line.control.key.removeprefix(PIN_TABLE)))
        if entry:
            lines[place] = line._replace(
                control=_with_series(line.control, entry, address.language)
            )
    return lines


def claims(address: Address, job: Job | None) -> list[Line]:
    results = job.calculation.results if job else {}
    findings = job.audit.findings if job and job.audit else {}
    lines = _lines(address, CLAIM_TABLE, results, outline(address.method).entries)
    return [
        line._replace(finding=findings.get(line.control.key.removeprefix(CLAIM_TABLE)))
        for line in lines
    ]


def title_block(address: Address) -> list[Control]:
    language, typed = address.language, address.typed
    controls = [
        Control(key, core(f"web.{key}"), typed.get(key, ""))
        for key in (f"document.{name}" for name in _TITLE_BLOCK)
    ]
    controls[0] = controls[0]._replace(placeholder=address.method.title.text(language))
    yes, no = (core(f"note.{word}").text(language) for word in ("yes", "no"))
    frame = Control("document.frame", core("web.document.frame"), typed.get("document.frame", ""))
    return [*controls, frame._replace(options=[("false", no)], placeholder=yes)]


def _lines(
    address: Address, table: str, results: Mapping[str, Result], known: Mapping[str, Result]
) -> list[Line]:
    """Those of this design; with no design, all that the method has. Nothing typed is lost."""
    language = address.language
    keys = list(results) or [entry.key for entry in known.values()]
    filled = (key for key, value in address.typed.items() if key.startswith(table) and value)
    lines = []
    for key in dict.fromkeys([*keys, *(key.removeprefix(table) for key in filled)]):
        entry = results.get(key) or known.get(key_pattern(key))
        name = entry.full_name if entry and entry.key == key else key
        control = Control(table + key, name, address.typed.get(table + key, ""))
        formula: list[str] = []
        if isinstance(entry, Value):
            unit = entry.shown.label(language)
            control = control._replace(symbol=entry.symbol_in(language), unit=unit)
            if key in results and entry.formula is not None:
                relation = entry.relation if isinstance(entry, Choice) else "="
                formula = [f" {relation} ", *linear(in_symbols(entry.formula, language))]
        elif entry and entry.options:
            names = (option_name(entry.scope, entry.local_key, each) for each in entry.options)
            options = zip(entry.options, (name.text(language) for name in names), strict=True)
            control = control._replace(options=list(options))
        lines.append(Line(control, results.get(key), formula))
    return lines


def _with_series(control: Control, entry: Result, language: Language) -> Control:
    free = core("web.free").text(language)
    if isinstance(entry, Choice) and entry.among:
        sizes = list(map(as_text, entry.among))
        return control._replace(options=list(zip(sizes, sizes, strict=True)), placeholder=free)
    return control._replace(suggestions=list(_series(entry)), placeholder=free)


def _series(entry: Result) -> Iterable[str]:
    """That of its rounding, or else the rows of the table that it was taken from."""
    if isinstance(entry, Choice) and isinstance(entry.rounding, Series):
        return map(as_text, entry.rounding.sizes)
    if isinstance(entry, Label) and entry.options:
        return ()
    name = as_text(entry.value) if isinstance(entry, Value) else entry.value
    for table, about in packaged().items():
        if isinstance(entry, Label) or (entry.basis and entry.basis.source == about.source):
            keys = [row.key for row in Tables()[table].rows]
            if name in keys:
                return keys
    return ()
