"""What a task for a route sheet may state."""

from enum import StrEnum
from typing import Any, NamedTuple

from detmash.calc import RECALLED, Given, Inputs, flag, option, quantity, rows, text
from detmash.calc.inputs import REQUIRED, Reader, Text, loosely, read_text
from detmash.words import Catalogue, Language
from detmash.words.catalogue import read_entries


class Character(StrEnum):
    ROUGH = "rough"
    SEMI_FINISH = "semi-finish"
    FINISH = "finish"
    FINE = "fine"


class Term(NamedTuple):
    """A word of the vocabulary, by its id, or else the user's own words."""

    text: str
    vocabulary: str = ""
    catalogue: Catalogue | None = None

    def worded(self, language: Language, form: str = "") -> str:
        if not self.catalogue:
            return self.text
        return self.catalogue.message(f"{self.vocabulary}{form}.{self.text}").text(language)

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return [self.worded(language)]


class Vocabulary(Text):
    """Knows a word by its id or by its name in any language."""

    def __init__(self, group: str, default: Any = REQUIRED) -> None:
        super().__init__(default)
        self.group = group

    def record(self, reader: Reader, key: str, typed: object, default: bool) -> Any:
        catalogue, written = reader.scope.catalogue, read_text(reader.scope.prefix + key, typed)
        if not written:
            return self.read(reader, key, None)
        term = Term(written)
        for entry, words in read_entries(catalogue.files[0]).items():
            group, _, name = entry.partition(".")
            if group == self.group and loosely(written) in map(loosely, _spellings(name, words)):
                term = Term(name, group, catalogue)
                break
        self.label(reader, key, term.text, default).wording = term
        return term


def _spellings(name: str, words: dict[str, Any]) -> list[str]:
    return [name, *(words[language] for language in Language), *words.get("also", ())]


def _word(group: str, default: Any = REQUIRED) -> Any:
    return Vocabulary(group, default)


class StepInputs(Inputs):
    """A count that is left out is 1 and a flag false; the note lists only what was given."""

    machine: Term | None = _word("machines", None)
    fixture: str | None = text(None)
    action: Term = _word("actions")
    feature: Term = _word("features")
    number: str | None = text(None)
    size: str | None = text(None)
    count: Given | None = quantity("k_#", default=None, whole=True, at_most=10_000)
    parts: Given | None = quantity("q_#", default=None, whole=True, at_most=10_000)
    character: Character | None = option(Character, None)
    strokes: Given | None = quantity("i_#", default=None, whole=True, at_most=10_000)
    new_operation: bool | None = flag(None)
    reclamp: bool | None = flag(None)
    index: bool | None = flag(None)
    simultaneous: bool | None = flag(None)


class RouteInputs(Inputs):
    steps: tuple[StepInputs, ...] = rows(StepInputs)
    number_step: Given = quantity("Δ", default=5, whole=True, at_most=100, basis=RECALLED)
