"""Catalogues of wording, and messages that take their language only when shown.

A catalogue is TOML with the four languages side by side under each key. In a text, `{name}` is a
parameter, `{name:=}` is a value with its symbol ("Q = 42 kN"), and `$d_2$` is a symbol.
"""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple, Protocol, cast

from detmash.words.language import Language
from detmash.words.numbers import number_text


class Symbol(str):
    """A symbol such as `d_2` or `[σ_t]`, which a note sets in italics with its subscript."""

    __slots__ = ()

    def split_up(self) -> tuple[str, str, bool]:
        """The letter, the subscript, and whether it is in the brackets of an allowable value."""
        letter, _, subscript = self.strip("[]").partition("_")
        return letter, subscript, self.startswith("[")


class Wordable(Protocol):
    """What can stand in a message: it gives plain strings and symbols in a language."""

    def pieces(self, language: Language, style: str = "") -> list[str]: ...


class Catalogue:
    """Files of wording, read when first needed. The first file that has a key wins."""

    def __init__(self, *files: Path) -> None:
        self.files = files

    def find(self, key: str) -> Mapping[str, Any] | None:
        for file in self.files:
            if entry := read_entries(file).get(key):
                return entry
        return None

    def __contains__(self, key: str) -> bool:
        return self.find(key) is not None

    def message(self, key: str, /, **parameters: object) -> "Message":
        return Message(self, key, parameters)


class Message(NamedTuple):
    catalogue: Catalogue
    key: str
    parameters: Mapping[str, object]

    def pieces(self, language: Language, style: str = "") -> list[str]:
        """The text as plain strings and symbols. Parameters are never read as markup."""
        entry = self.catalogue.find(self.key)
        if entry is None:
            raise KeyError(f"no words for {self.key}")
        pieces: list[str] = []
        for literal, name, style in _parsed(entry[language]):
            pieces += literal
            if name:
                pieces += pieces_of(self.parameters[name], language, style)
        return pieces

    def text(self, language: Language) -> str:
        return "".join(self.pieces(language))


@cache
def _parsed(text: str) -> list[tuple[list[str], str | None, str]]:
    """Each stretch of words and symbols, with the name and style of the parameter after it."""
    return [
        (
            [Symbol(part) if n % 2 else part for n, part in enumerate(literal.split("$")) if part],
            name,
            style or "",
        )
        for literal, name, style, _ in Formatter().parse(text)
    ]


def pieces_of(item: object, language: Language, style: str = "") -> list[str]:
    if isinstance(item, str):
        return [item]
    if isinstance(item, float):
        return [number_text(item, language)]
    if hasattr(item, "pieces"):  # many times quicker than asking the protocol
        return cast(Wordable, item).pieces(language, style)
    if isinstance(item, list):
        joint = f"{style or ','} "
        return [piece for part in item for piece in (joint, *pieces_of(part, language))][1:]
    return [str(item)]


def capitalised(text: str) -> str:
    """Names are stored as they stand inside a sentence; this starts a sentence with one."""
    return text[:1].upper() + text[1:]


@cache
def read_entries(file: Path) -> dict[str, dict[str, Any]]:
    if not file.exists():
        return {}
    return dict(_flatten(tomllib.loads(file.read_text("utf-8")), ""))


def _flatten(table: dict[str, Any], prefix: str) -> Iterator[tuple[str, dict[str, Any]]]:
    for name, content in table.items():
        if Language.EN in content:
            yield prefix + name, content
        else:
            yield from _flatten(content, f"{prefix}{name}.")


_HERE = Path(__file__).parent
_MOST_NEEDED_FIRST = "note", "messages", "drawing", "errors", "audit", "batch", "web"
CORE = Catalogue(*(_HERE / f"{name}.toml" for name in _MOST_NEEDED_FIRST))
SOURCES, COMMON = _HERE / "sources.toml", _HERE / "common.toml"
core = CORE.message
