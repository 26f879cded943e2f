"""The page and the type of a note, shared by DOCX and PDF. Lengths in mm, type in points."""

from collections.abc import Iterator
from typing import NamedTuple

from detmash.eskd.title_block import Cell, Counter, Lettering
from detmash.fonts import MM_PER_POINT, text_width
from detmash.note.model import Block, Face, Note, Paragraph, Span, Table, Text, Where
from detmash.words import core

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
BODY_SIZE, BODY_LINE = 14.0, 18.0
TABLE_SIZE, TABLE_LINE = 12.0, 15.0
SUBSCRIPT_SCALE = 0.6
INDENT = 12.5
NUMBER_COLUMN = 15.0
CELL_PADDING = 1.5
_CELL_MARGIN = 0.3
"""For a cell's borders, and for rounding in a word processor."""
BLOCK_PADDING = 0.5
BLOCK_LINE_SPACING = 1.1
BLOCK_CAPTION_SIZE = 9.0
_BLOCK_SIZES = {
    Lettering.CAPTION: BLOCK_CAPTION_SIZE,
    Lettering.NAME: 14.0,
    Lettering.DESIGNATION: 18.0,
}
_SMALLEST_BLOCK_SIZE = 2.0
_STYLES = {Face.ITALIC: "italic", Face.BOLD: "bold"}


class Margins(NamedTuple):
    left: float
    right: float
    top: float
    bottom: float

    @property
    def text_width(self) -> float:
        return PAGE_WIDTH - self.left - self.right

    @property
    def text_height(self) -> float:
        return PAGE_HEIGHT - self.top - self.bottom


def margins(frame: bool) -> Margins:
    """Inside the frame as GOST 2.105 asks, or without one as GOST 7.32 does."""
    return Margins(25, 10, 15, 30) if frame else Margins(30, 15, 20, 20)


class TitleLine(NamedTuple):
    text: str
    size: float
    space_above: float
    bold: bool = False
    at_right: bool = False


def title_page(note: Note) -> Iterator[TitleLine]:
    document, language = note.document, note.language
    yield TitleLine(document.organisation, BODY_SIZE, 0)
    yield TitleLine(note.title, 20, 75, bold=True)
    yield TitleLine(core("note.kind").text(language), 16, 6)
    yield TitleLine(document.designation, 16, 4)
    for role, name, space in (("author", document.author, 45), ("checker", document.checker, 4)):
        line = f"{core(f'note.{role}').text(language)}: {name or '_' * 22}"
        yield TitleLine(line, BODY_SIZE, space, at_right=True)
    yield TitleLine(document.date, BODY_SIZE, 30)


def block_name(note: Note) -> str:
    """The product, and under it the kind of document."""
    return f"{note.title}\n{core('note.kind').text(note.language)}"


def lettering_size(cell: Cell) -> float:
    """The usual size for the cell, or the largest below it at which the text fits."""
    size = _BLOCK_SIZES[cell.lettering]
    if isinstance(cell.content, Counter):
        return size
    width, height = cell.right - cell.left - 3 * BLOCK_PADDING, cell.top - cell.bottom - 1
    while size > _SMALLEST_BLOCK_SIZE:
        parts = cell.content.split("\n")
        lines = sum(line_count([Span(part, Face.ITALIC)], size, width) for part in parts)
        longest = max(
            span_width(Span(word, Face.ITALIC), size) for word in [*cell.content.split(), ""]
        )
        if longest <= width and lines * size * BLOCK_LINE_SPACING * MM_PER_POINT <= height:
            break
        size -= 0.5
    return size


def space_above(blocks: list[Block], index: int) -> float:
    """The gap that sets a paragraph off from the step or the table before it, in points."""
    block, before = blocks[index], blocks[index - 1]
    if not isinstance(block, Paragraph):
        return 0
    if isinstance(before, Table):
        return 9
    return 6 if isinstance(before, Where) or (block.leads and isinstance(before, Paragraph)) else 0


def column_widths(table: Table, width: float) -> list[float]:
    """By their shares, but a column too narrow for a word of its own takes room from the others."""
    shared = [column.share * width for column in table.columns]
    heads = [[Span(column.title)] for column in table.columns]
    # A user's word may be of any length, and must not squeeze the rest.
    needed = [min(_least_width(cells), width / 2) for cells in zip(heads, *table.rows, strict=True)]
    spare = [max(has - needs, 0) for has, needs in zip(shared, needed, strict=True)]
    if sum(needed) >= width:
        return shared
    left_over = (width - sum(needed)) / sum(spare)
    return [needs + left_over * extra for needs, extra in zip(needed, spare, strict=True)]


def _least_width(cells: tuple[Text, ...]) -> float:
    longest = max(word for cell in cells for word, _ in _words(cell, TABLE_SIZE))
    return longest + 2 * CELL_PADDING + _CELL_MARGIN


def where_indent(word: str) -> float:
    return span_width(Span(word), BODY_SIZE) + 2.5


def span_width(span: Span, size: float) -> float:
    scale = SUBSCRIPT_SCALE if span.face is Face.SUBSCRIPT else 1
    return text_width(span.text, size * scale, _STYLES.get(span.face, "regular")) * MM_PER_POINT


def line_count(text: Text, size: float, width: float, indent: float = 0) -> int:
    """How many lines a word processor breaks the text into."""
    lines, used = 1, indent
    for word, space in _words(text, size):
        if used and used + word > width:
            lines, used = lines + 1, 0
        lines += int(word // width)
        used += word % width + space
    return lines


def _words(text: Text, size: float) -> Iterator[tuple[float, float]]:
    """The width of each run that cannot be broken, and of the space after it."""
    space, word = span_width(Span(" "), size), 0.0
    for span in text:
        for index, part in enumerate(span.text.replace("-", "-\0").split(" ")):
            if index:
                yield word, space
                word = 0
            for count, syllable in enumerate(part.split("\0")):
                if count:
                    yield word, 0
                    word = 0
                word += span_width(Span(syllable, span.face), size)
    yield word, 0
