"""The note as a document, in no particular file format."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from detmash.calc.entries import Drawn
from detmash.calc.notation import Line
from detmash.eskd.document import Document
from detmash.words import NO_BREAK_SPACE, Language, Symbol

CONTENTS_DEPTH = 2


class Face(Enum):
    REGULAR = auto()
    ITALIC = auto()
    SUBSCRIPT = auto()
    BOLD = auto()


class Span(NamedTuple):
    text: str
    face: Face = Face.REGULAR


Text: TypeAlias = list[Span]


class Heading(NamedTuple):
    level: int
    number: str
    """Empty for the conclusion and the sources."""
    title: str

    @property
    def label(self) -> str:
        return f"{self.number} {self.title}".strip()


class Paragraph(NamedTuple):
    text: Text
    leads: bool = False
    """It stays on one page with what follows."""


class Equation(NamedTuple):
    lines: list[Line]
    number: int | None
    leads: bool = False


class Where(NamedTuple):
    """The symbols of a formula, explained one to a line."""

    word: str
    lines: list[Text]


class Column(NamedTuple):
    title: str
    share: float
    """Of the table's width."""
    centred: bool = False


class Table(NamedTuple):
    caption: str
    continued: str
    columns: list[Column]
    rows: list[list[Text]]


class Illustration(NamedTuple):
    picture: Drawn
    caption: str
    legend: Text


Block: TypeAlias = Heading | Paragraph | Equation | Where | Table | Illustration


class Note(NamedTuple):
    language: Language
    document: Document
    title: str
    blocks: list[Block]

    @property
    def contents(self) -> dict[int, Heading]:
        """The headings that the contents list, by their place among the blocks."""
        headings = ((n, block) for n, block in enumerate(self.blocks) if isinstance(block, Heading))
        return {n: heading for n, heading in headings if heading.level <= CONTENTS_DEPTH}


def text_of(pieces: Iterable[str], face: Face = Face.REGULAR) -> Text:
    """Plain strings and symbols as spans, with neighbours of one face joined."""
    text: Text = []
    for piece in pieces:
        for span in (
            _symbol_spans(piece) if isinstance(piece, Symbol) else [Span(_tied(piece), face)]
        ):
            if text and text[-1].face is span.face:
                text[-1] = Span(text[-1].text + span.text, span.face)
            elif span.text:
                text.append(span)
    return text


def _tied(text: str) -> str:
    """A line never starts with a dash."""
    return text.replace(" – ", f"{NO_BREAK_SPACE}– ")


def _symbol_spans(symbol: Symbol) -> Text:
    letter, subscript, allowable = symbol.split_up()
    spans = [Span(letter, Face.ITALIC), Span(subscript, Face.SUBSCRIPT)]
    return [Span("["), *spans, Span("]")] if allowable else spans
