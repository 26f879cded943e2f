"""A task, checked for its shape. The values in it are read by the method."""

import datetime
import re
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from detmash.calc.inputs import check_limits, flat_keys, read_flag, read_text
from detmash.errors import quoted, refusal, unknown
from detmash.eskd.document import Document
from detmash.textfiles import read_text as read_file
from detmash.units.reading import read_quantity
from detmash.units.table import PERCENT
from detmash.units.unit import Amount
from detmash.words import Language

FORMAT = 1
MOST_MEGABYTES = 1
TOLERANCE = 2.0
TABLES = ("inputs", "accept", "claimed", "document")
_LANGUAGE_NAMES = {
    "kz": "kk",
    "рус": "ru",
    "русский": "ru",
    "қаз": "kk",
    "қазақша": "kk",
    "eng": "en",
}


class Task(NamedTuple):
    method: object
    inputs: Mapping[str, object]
    accept: Mapping[str, object]
    claimed: Mapping[str, object]
    document: Mapping[str, object]
    folder: Path | None = None
    """Where the files that it names are looked for. Without one it may name no file."""

    @classmethod
    def of(
        cls, method: object, folder: Path | None = None, /, **tables: Mapping[str, Any] | None
    ) -> "Task":
        inputs, accept, claimed, document = (_tidy_keys(name, tables.get(name)) for name in TABLES)
        return cls(method, inputs, accept, claimed, document, folder)

    def amended(self, values: Iterable[tuple[str, object]]) -> "Task":
        """With keys such as `load`, `accept.thread` or `document.author` added or replaced."""
        changes: dict[str, dict[str, object]] = {name: {} for name in TABLES}
        for key, value in values:
            table, dot, rest = tidy_key(key).partition(".")
            table, name = (table, rest) if dot and table in TABLES else ("inputs", tidy_key(key))
            if name in changes[table]:
                raise refusal(quoted(key), "repeated_key")
            changes[table][name] = value
        merged: dict[str, Any] = {name: {**getattr(self, name), **changes[name]} for name in TABLES}
        return self._replace(**merged)


def tidy_key(key: object) -> str:
    return str(key).strip().casefold().replace("-", "_").replace(" ", "_")


def read_task(path: Path) -> Task:
    return parse_task(read_file(path, MOST_MEGABYTES), str(path))._replace(folder=path.parent)


def parse_task(text: str, name: str) -> Task:
    """`name` is for messages."""
    return task_of(_parse(text, name), name)


def task_of(content: Mapping[str, Any], name: str) -> Task:
    """From the keys and tables of a task file."""
    # Worked cases carry their answers in [expect...] tables, and run as they are.
    given = {tidy_key(key): value for key, value in content.items() if not key.startswith("expect")}
    if len(given) < sum(not key.startswith("expect") for key in content):
        raise refusal(name, "repeated_key")
    if given.get("format", FORMAT) != FORMAT:
        raise refusal("format", "newer_format", value=quoted(given["format"]), known=FORMAT)
    for key, value in given.items():
        if key not in (*TABLES, "method", "format"):
            if isinstance(value, dict) or "method" not in given:
                raise unknown(quoted(key), "unknown_key", key, ("method", *TABLES))
            raise refusal(quoted(key), "outside_tables")
    if "method" not in given:
        raise refusal("method", "no_method")
    return Task.of(given["method"], **{table: given.get(table) for table in TABLES})


def read_assignment(text: str) -> tuple[str, str]:
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        raise refusal(quoted(text), "not_an_assignment")
    return key, value


def read_language(key: str, typed: object) -> Language:
    code = re.split("[-_.]", quoted(typed).strip().casefold())[0]
    code = _LANGUAGE_NAMES.get(code, code)
    if code not in tuple(Language):
        raise unknown(key, "unknown_option", typed, map(str, Language))
    return Language(code)


def read_tolerance(typed: object) -> float:
    """Per cent."""
    if typed is None:
        return TOLERANCE
    tolerance = read_quantity("tolerance", typed, PERCENT)
    check_limits("tolerance", Amount(tolerance, PERCENT), 0, 50, whole=False)
    return tolerance


def read_document(typed: Mapping[str, object]) -> Document:
    fields: dict[str, Any] = {}
    for name, value in typed.items():
        key = f"document.{quoted(name)}"
        if name not in Document._fields:
            raise unknown(key, "unknown_key", name, Document._fields)
        if name == "language":
            fields[name] = read_language(key, value)
        elif name == "frame":
            fields[name] = read_flag(key, value)
        elif isinstance(value, datetime.date):
            fields[name] = f"{value.day:02}.{value.month:02}.{value.year}"
        else:
            fields[name] = read_text(key, value)
    return Document(**fields)


def _parse(text: str, name: str) -> dict[str, Any]:
    # Text pasted from a word processor brings spaces that TOML does not count as such.
    text = text.replace("\u00a0", " ")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        reason, _, place = str(error).partition(" (at ")
        lines = text.rstrip("\n").split("\n")
        number = int(found[1]) if (found := re.match(r"line (\d+)", place)) else len(lines)
        line = quoted(lines[min(number, len(lines)) - 1].strip())
        raise refusal(f"{name}:{number}", "bad_toml", line=line, reason=quoted(reason)) from None
    except (RecursionError, ValueError) as error:
        raise refusal(name, "unreadable", reason=quoted(error)) from None


def _tidy_keys(name: str, table: object) -> dict[str, object]:
    if not table:
        return {}
    if not isinstance(table, Mapping):
        raise refusal(name, "not_a_table", name=name)
    tidy: dict[str, object] = {}
    try:
        flat = flat_keys(table)
    except RecursionError:
        raise refusal(name, "not_a_table", name=name) from None
    for key, value in flat.items():
        if tidy_key(key) in tidy:
            raise refusal(quoted(key), "repeated_key")
        if value is not None:
            tidy[tidy_key(key)] = value
    return tidy
