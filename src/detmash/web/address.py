"""A task as it stands in a page's address: `/m/screw-jack?load=42&accept.thread=S44x7`."""

import datetime
import re
from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import Any, NamedTuple
from urllib.parse import urlencode

from detmash.calc import Method
from detmash.calc.entries import key_pattern
from detmash.errors import quoted, refusal
from detmash.methods.outline import MAIN_EXAMPLE, examples
from detmash.task.task import TABLES, Task, tidy_key
from detmash.units.reading import as_text, typed_unit
from detmash.web import limits
from detmash.words import Language


class View(StrEnum):
    DESIGN = "design"
    CHOICES = "choices"
    AUDIT = "audit"
    DRAWINGS = "drawings"
    FILES = "files"
    VARIANTS = "variants"


class Address(NamedTuple):
    method: Method[Any]
    typed: Mapping[str, str]
    """As in the form's fields, blank ones included."""
    language: Language
    view: View = View.DESIGN

    @classmethod
    def read(
        cls, method: Method[Any], query: Iterable[tuple[str, str]], language: Language
    ) -> "Address":
        """With no task at all it holds the method's example. Keys of the page start with `_`."""
        typed: dict[str, str] = {}
        view = View.DESIGN
        for name, value in query:
            key = tidy_key(name).removeprefix("inputs.")
            if key == "_view" and value in tuple(View):
                view = View(value)
            elif key not in ("lang", "document.language") and not key.startswith("_"):
                limits.check_rows(key)
                if typed.get(key) and value.strip():
                    raise refusal(quoted(key), "repeated_key")
                typed[key] = typed.get(key) or value
        if not typed:
            return cls.of(method, example_task(method), language)._replace(view=view)
        return cls(method, typed, language, view)

    @classmethod
    def of(cls, method: Method[Any], task: Task, language: Language) -> "Address":
        typed = {key: _in_field(method, key, value) for key, value in task.inputs.items()}
        for table in TABLES[1:]:
            typed |= {f"{table}.{key}": _text(value) for key, value in getattr(task, table).items()}
        typed.pop("document.language", None)
        return cls(method, typed, language)

    @property
    def task(self) -> Task:
        """It has no folder, and so can name no file."""
        filled = ((key, value) for key, value in self.typed.items() if value.strip())
        return Task.of(self.method.id).amended(filled)

    def in_language(self, code: str) -> "Address":
        return self._replace(language=Language(code))

    def only_title_block(self) -> "Address":
        typed = {key: value for key, value in self.typed.items() if key.startswith("document.")}
        return self._replace(typed=typed)

    def rows(self, name: str) -> int:
        """How many the list has."""
        numbers = (_row_of(name, key) for key in self.typed)
        return max(filter(None, numbers), default=0)

    def with_row_added(self, name: str) -> "Address":
        """A copy of the last, so that the task still works; a first row is blank."""
        count = self.rows(name)
        limits.check_rows(f"{name}.{count + 1}")
        last = f"{name}.{count}."
        row = {k.removeprefix(last): v for k, v in self.typed.items() if k.startswith(last)}
        fields = (k.partition(".N.")[2] for k in self.method.declared if k.startswith(f"{name}.N."))
        row = row or dict.fromkeys(fields, "")
        added = {f"{name}.{count + 1}.{key}": value for key, value in row.items()}
        return self._replace(typed={**self.typed, **added})

    def with_row_dropped(self, name: str, number: int) -> "Address":
        typed = {}
        for key, value in self.typed.items():
            row = _row_of(name, key) or 0
            if row > number:
                typed[key.replace(f"{name}.{row}.", f"{name}.{row - 1}.", 1)] = value
            elif row != number:
                typed[key] = value
        return self._replace(typed=typed)

    def url(self, tail: str = "", **extra: str) -> str:
        """Without blank fields, but for one that keeps a blank row or a blank task in being."""
        kept = {key: value for key, value in self.typed.items() if value.strip()}
        rows = {key.rpartition(".")[0] for key in kept}
        for key in self.typed:
            row = key.rpartition(".")[0]
            if not kept or (row[-1:].isdigit() and row not in rows):
                kept[key] = ""
                rows.add(row)
        page = {} if self.view is View.DESIGN or tail else {"_view": self.view.value}
        query = urlencode({**kept, "lang": self.language.value, **page, **extra})
        return f"/m/{self.method.id}{tail}?{query}"


def example_task(method: Method[Any]) -> Task:
    example = examples(method)[MAIN_EXAMPLE]
    return Task.of(method.id, inputs=example.inputs, accept=example.pins)


def _row_of(name: str, key: str) -> int | None:
    match = re.match(rf"{re.escape(name)}\.([0-9]+)\.", key)
    return int(match[1]) if match else None


def _in_field(method: Method[Any], key: str, value: object) -> str:
    """The field shows its own unit, so that one is not written twice."""
    declared, text = method.declared.get(key_pattern(key)), _text(value)
    unit = getattr(declared and declared.field, "unit", None)
    if unit and unit.name and typed_unit(text) == unit.name:
        return text.removesuffix(unit.name).strip()
    return text


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple):
        return "; ".join(map(_text, value))
    if isinstance(value, datetime.date):
        return f"{value:%d.%m.%Y}"
    return as_text(value) if isinstance(value, int | float) else str(value)
