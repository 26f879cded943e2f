"""Task files that detmash writes: the template, the blank answer sheet, a task to keep."""

import datetime
import json
import re
import textwrap
from collections.abc import Iterator
from typing import Any

from detmash.calc import Method
from detmash.calc.entries import Label, Result, Value, key_pattern
from detmash.calc.inputs import REQUIRED, Field, Option, Quantity
from detmash.calc.method import Declared
from detmash.methods.outline import MAIN_EXAMPLE, calculate, examples, outline
from detmash.task.task import FORMAT, TABLES, Task
from detmash.words import Language, core

_WIDTH = 99
_COMMENT_COLUMN = 44


def template(method: Method[Any], language: Language) -> Iterator[str]:
    """Runs as it is, with the main example's values; every other key waits behind a `#`."""
    example = examples(method)[MAIN_EXAMPLE]
    yield f"# {method.title.text(language)}"
    yield _comment("template_head", language)
    yield f"format = {FORMAT}"
    yield f'method = "{method.id}"'

    yield "\n[inputs]"
    for key, value in example.inputs.items():
        declared = method.declared.get(key)
        yield _line(key, value, describe_input(declared, language) if declared else "")
    for key, declared in method.declared.items():
        if key not in example.inputs:
            description = describe_input(declared, language, with_default=False)
            yield _line(f"# {key}", _default(declared.field), description)

    yield "\n[accept]"
    yield _comment("template_accept", language)
    chosen = calculate(method, example).results
    for key, entry in outline(method).choices.items():
        options = (
            f": {', '.join(entry.options)}" if isinstance(entry, Label) and entry.options else ""
        )
        lead = entry.key if entry.key in example.pins else f"# {entry.key}"
        yield _line(lead, typed_form(chosen.get(key, entry)), entry.name.text(language) + options)

    yield "\n[document]"
    yield _comment("template_document", language)
    yield _line("# language", language.value, ", ".join(Language))
    yield _line("# title", method.title.text(language), "")
    for key in ("designation", "author", "checker", "organisation", "date"):
        yield _line(f"# {key}", "", "")
    yield _line("# frame", True, "true, false")


def answer_sheet(method: Method[Any], language: Language) -> Iterator[str]:
    """Every result in the order of the note, left blank."""
    yield "\n[claimed]"
    yield _comment("template_claimed", language)
    example = calculate(method, examples(method)[MAIN_EXAMPLE]).results
    for pattern, known in outline(method).entries.items():
        kin = [entry for key, entry in example.items() if key_pattern(key) == pattern]
        for entry in kin or [known]:
            symbol = f" {entry.symbol_in(language)}" if isinstance(entry, Value) else ""
            yield _line(entry.key, "", entry.full_name.text(language) + symbol + kind_of(entry))


def task_file(task: Task, comment: str, *, with_claims: bool = False) -> Iterator[str]:
    yield f"# {comment}"
    yield f"format = {FORMAT}"
    yield f"method = {toml_value(task.method)}"
    for name in TABLES:
        if (table := getattr(task, name)) and (with_claims or name != "claimed"):
            yield f"\n[{name}]"
            yield from (_line(_toml_key(key), value, "") for key, value in table.items())


def kind_of(entry: Result) -> str:
    """Its unit or its options, as they are to be typed."""
    if isinstance(entry, Label):
        return f": {', '.join(entry.options)}" if entry.options else ""
    return f", {entry.shown.name}" if entry.shown.name else ""


def describe_input(declared: Declared, language: Language, *, with_default: bool = True) -> str:
    """Name, unit, default and range, with the unit and numbers as they are to be typed."""
    field, name = declared.field, declared.name.text(language)

    def word(key: str, **parameters: object) -> str:
        return core(key, **parameters).text(language)

    facts = [
        f"{name}, {field.unit.name}" if isinstance(field, Quantity) and field.unit.name else name
    ]
    if isinstance(field, Option):
        facts[0] += f": {', '.join(field.names)}"
    if field.default is REQUIRED and field.when:
        facts.append(word("terminal.required_in_variant"))
    elif field.default is REQUIRED or field.default is None:
        facts.append(word("terminal.optional" if field.default is None else "terminal.required"))
    elif with_default:
        facts.append(f"{word('note.default')} {toml_value(field.default).strip(chr(34))}")
    if field.basis and field.basis.unconfirmed:
        facts.append(word("terminal.unconfirmed_default"))
    if isinstance(field, Quantity) and field.recommended:
        low, high = field.recommended
        facts.append(word("terminal.recommended", range=f"{low:g}...{high:g}"))
    return "; ".join(facts)


def typed_form(entry: Result) -> object:
    """What a user would write to get this value."""
    if isinstance(entry, Label):
        return entry.value
    value, unit, _ = entry.amount
    return f"{value:.7g} {unit.name}" if unit.name else value


def toml_value(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, datetime.date):
        return value.isoformat()
    return json.dumps(value, ensure_ascii=False, default=str)


def _toml_key(key: str) -> str:
    return key if re.fullmatch(r"\w+(\.\w+)*", key, re.ASCII) else toml_value(key)


def _default(field: Field) -> object:
    if field.default is None or field.default is REQUIRED:
        return ""
    if isinstance(field, Quantity) and field.unit.name and isinstance(field.default, int | float):
        return f"{field.default:g} {field.unit.name}"
    return field.default


def _line(key: str, value: object, comment: str) -> str:
    line = f"{key} = {toml_value(value)}"
    return f"{line} ".ljust(_COMMENT_COLUMN) + f"# {comment}" if comment else line


def _comment(key: str, language: Language) -> str:
    text = core(f"terminal.{key}").text(language)
    return textwrap.fill(text, _WIDTH, initial_indent="# ", subsequent_indent="# ")
