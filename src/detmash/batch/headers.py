"""What a header of a table means: `load [kN]`, `Грузоподъёмность Q, т`, `claimed.cup_torque`."""

import re
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum, auto
from functools import cache
from typing import Any, NamedTuple

from detmash.calc import Method
from detmash.calc.entries import Value, key_pattern
from detmash.calc.inputs import Quantities, Quantity, loosely
from detmash.calc.sheet import CLAIM_TABLE, PIN_TABLE
from detmash.errors import DetmashError, quoted, refusal, unknown
from detmash.eskd.document import Document
from detmash.methods.outline import outline
from detmash.task.task import tidy_key
from detmash.units.reading import factor_to
from detmash.units.table import ONE
from detmash.units.unit import Unit
from detmash.words import Language, Message, core

_LONGEST_HEADER = 200
_TABLE = re.compile(r"(?:(inputs|accept|claimed|document) ?\. ?)?(.*)", re.IGNORECASE)
_UNIT_FORMS = (r"(.+?),? ?\[(.*)\]", r"(.+?),? ?\((.*)\)", r"(.+), ?(.+)", r"(.+) (\S+)")
_NUMBER_WORDS = re.compile(r"(№|#|no?\.?|nr\.?|номер|нөмірі?|raqami?|number|п/п|пп|\s|[.:])+")


class Role(Enum):
    VALUE = auto()
    NAME = auto()
    """Of the variant."""
    CORNER = auto()
    """Blank, or a word such as "Parameter" that heads the headers."""
    COMMENT = auto()
    TOTAL = auto()
    """Heads a line of sums, which is no variant."""


class Header(NamedTuple):
    role: Role
    key: str = ""
    """As in a task: `load`, `accept.thread`."""
    spelling: str = ""
    """Of the unit that the header names."""
    unit: Unit | None = None
    """None where the value is no number."""
    is_list: bool = False
    symbols: tuple[str, ...] = ()

    def factor(self) -> float:
        return factor_to(self.key, self.spelling, self.unit or ONE)

    def takes_unit(self, text: str) -> bool:
        """A lone capital is a symbol: G is no gram, and T no tonne."""
        if text and not re.fullmatch("[A-GI-MO-VX-ZА-МО-Я]", text):
            with suppress(DetmashError):
                return bool(factor_to("", text, self.unit or ONE))
        return False

    def unit_named_in(self, cell: object) -> str:
        """In a cell beside the header, such as `т` or `Нагрузка, т`; empty if there is none."""
        if not isinstance(cell, str) or cell[:1].isdigit() or self.is_symbol(cell):
            return ""
        suffixes = (
            unit for _, unit, is_sure in _names_and_units(cell[:_LONGEST_HEADER]) if is_sure
        )
        return next(filter(self.takes_unit, (cell.strip("[]"), *suffixes)), "")

    def is_symbol(self, cell: object) -> bool:
        return _bare_symbol(cell) in map(_bare_symbol, self.symbols)


class Vocabulary:
    """Every way to name what one method takes."""

    def __init__(self, method: Method[Any]) -> None:
        self._headers: dict[str, Header] = {}
        self._names: dict[str, set[str]] = {}
        self._symbols: dict[str, set[str]] = {}
        for key, declared in method.declared.items():
            field, symbols = declared.field, declared.symbols
            unit = field.unit if isinstance(field, Quantity) else None
            header = Header(Role.VALUE, key, "", unit, isinstance(field, Quantities), symbols)
            self._add("", header, declared.name)
        known = outline(method)
        # A bare size could be a pin or a claim, but a chosen option is part of the task.
        self._options = {k for k, entry in known.choices.items() if getattr(entry, "options", ())}
        for table, entries in (PIN_TABLE, known.choices), (CLAIM_TABLE, known.entries):
            for key, entry in entries.items():
                header = Header(Role.VALUE, table + key)
                if isinstance(entry, Value):
                    symbols = tuple(entry.symbol_in(language) for language in Language)
                    header = header._replace(unit=entry.shown, symbols=symbols)
                self._add(table, header, entry.full_name)
        for name in Document._fields:
            self._headers[f"document.{name}"] = Header(Role.VALUE, f"document.{name}")

    def _add(self, table: str, header: Header, name: Message) -> None:
        self._headers[header.key] = header
        if "N" in header.key:
            return  # a row of a list is told from its kin only by its key
        words = name.catalogue.find(name.key) or {}
        for text in (*map(name.text, Language), *words.get("also", ())):
            for symbol in ("", *header.symbols):
                self._names.setdefault(loosely(table + text + symbol), set()).add(header.key)
        for symbol in header.symbols:
            self._symbols.setdefault(table + _bare_symbol(symbol), set()).add(header.key)

    def find(self, cell: object) -> Header | None:
        """None where the cell names nothing, or more than one thing."""
        found = self._meanings(cell)
        return found[0] if len(found) == 1 else None

    def error(self, place: str, cell: object) -> DetmashError:
        """Why the cell is no header."""
        if found := self._meanings(cell):
            keys = [header.key for header in found]
            return refusal(place, "ambiguous_header", value=quoted(cell), keys=keys)
        for table in (PIN_TABLE, CLAIM_TABLE):
            if header := self.find(f"{table}{cell}"):
                key = header.key.removeprefix(table)
                keys = [each + key for each in (PIN_TABLE, CLAIM_TABLE) if self.find(each + key)]
                return refusal(place, "header_is_result", value=quoted(cell), keys=keys)
        return unknown(place, "unknown_header", cell, self._headers)

    def _meanings(self, cell: object) -> list[Header]:
        if not isinstance(cell, str) or len(cell) > _LONGEST_HEADER or cell[:1].isdigit():
            return []
        text = " ".join(cell.split())
        match = _TABLE.fullmatch(text)
        assert match
        table = f"{match[1].casefold()}.".removeprefix("inputs.") if match[1] else ""
        for name, spelling, is_sure in _names_and_units(match[2]):
            found = [
                self._headers[key_pattern(key)]._replace(key=key, spelling=spelling)
                for key in sorted(self._keys(table, name))
            ]
            if found and (is_sure or found[0].takes_unit(spelling)):
                return found
        return [Header(role)] if (role := _role(text)) else []

    def _keys(self, table: str, name: str) -> set[str]:
        key = table + tidy_key(name)
        if key_pattern(key) in self._headers:
            return {key}
        if not table and key_pattern(key) in self._options:
            return {PIN_TABLE + key}
        by_name = self._names.get(loosely(table + name))
        return by_name or self._symbols.get(table + _bare_symbol(name), set())


def is_total(cell: object) -> bool:
    return isinstance(cell, str) and cell[:1].isalpha() and _role(cell) is Role.TOTAL


def _bare_symbol(symbol: object) -> str:
    """Case and brackets tell symbols apart; a subscript is typed as it comes."""
    return re.sub(r"[\s_]", "", str(symbol))


def _names_and_units(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to split a header, and whether what was split off is surely meant as a unit."""
    yield text, "", True
    for form in _UNIT_FORMS:
        if match := re.fullmatch(form, text):
            yield match[1], match[2].strip(" -–"), form is not _UNIT_FORMS[-1]


def _role(text: str) -> Role | None:
    if text.startswith("#") and len(text) > 1:
        return Role.COMMENT
    if text and _NUMBER_WORDS.fullmatch(text.casefold()):
        return Role.NAME
    words = (word for word in text.casefold().split() if not _NUMBER_WORDS.fullmatch(word))
    return _role_words().get(loosely("".join(words).replace(".", "").strip("№:")))


@cache
def _role_words() -> dict[str, Role]:
    roles = {
        loosely(word): role
        for role in (Role.NAME, Role.CORNER, Role.COMMENT, Role.TOTAL)
        for language in Language
        for word in core(f"headers.{role.name.lower()}").text(language).split(",")
    }
    return roles | {"": Role.CORNER}
