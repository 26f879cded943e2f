"""On which page each block of a DOCX note falls, so that its contents are right when it opens.

A word processor shows the page numbers that are stored in the file. To know them, every height is
one that the file itself fixes, and text is wrapped by the font's metrics. Where a block would
only just fit or only just miss, the file starts a new page, so that small differences do not add
up. Heights are in points.
"""

from typing import NamedTuple

from detmash.fonts import MM_PER_POINT
from detmash.note import page
from detmash.note.docx import styles
from detmash.note.line_breaks import height
from detmash.note.model import (
    Block,
    Equation,
    Face,
    Heading,
    Illustration,
    Note,
    Paragraph,
    Span,
    Table,
    Text,
    Where,
)

_SPARE = {Heading: 45.0, Illustration: 15.0, Paragraph: 4.0}
_NEAR_MISS = 8.0
_CLOSING_BORDER = 2 * styles.BORDER
_TITLE_PAGES = 1
_FIRST_BLOCK_EXCESS = 25 / MM_PER_POINT


class Pages(NamedTuple):
    of_block: list[int]
    forced_breaks: set[int]
    """The blocks that the file must put at the top of a page."""
    total: int


class _Strip(NamedTuple):
    """A line or a table row."""

    block: int
    height: float
    glued: bool
    """To the next strip."""
    starts_block: bool = False
    repeated_header: float = 0


def equation_height(equation: Equation) -> float:
    """More than any program needs, so that this figure decides."""
    return (
        sum(max(height(line) * page.BODY_SIZE, page.BODY_LINE) + 3 for line in equation.lines) + 4
    )


def paginate(note: Note) -> Pages:
    margins = page.margins(note.document.frame)
    room = margins.text_height / MM_PER_POINT
    contents = (len(note.contents) + 1) * page.BODY_LINE + styles.HEADING_BELOW
    number = _TITLE_PAGES + 1 + int((contents + _FIRST_BLOCK_EXCESS) // room)
    pages, forced, used = [0] * len(note.blocks), set(), room
    for chain in _chains(note, margins.text_width):
        first, needed = chain[0], sum(strip.height for strip in chain)
        block = note.blocks[first.block]
        above = page.space_above(note.blocks, first.block) if first.starts_block else 0
        spare = _SPARE.get(type(block), 0) if first.starts_block else 0
        left_over = room - used - above - needed
        if isinstance(block, Table):
            left_over -= _CLOSING_BORDER
        if left_over < spare or (isinstance(block, Heading) and block.level == 1):
            number, used = number + 1, first.repeated_header
            if spare and (left_over > -_NEAR_MISS or not isinstance(block, Paragraph)):
                forced.add(first.block)
        else:
            used += above
        used += needed
        for strip in chain:
            pages[strip.block] = pages[strip.block] or number
    return Pages(pages, forced, number)


def _chains(note: Note, width: float) -> list[list[_Strip]]:
    """Runs of strips that stay on one page, less the space above each run."""
    chains: list[list[_Strip]] = [[]]
    for index, block in enumerate(note.blocks):
        first, *others = _strips(index, block, width)
        above = page.space_above(note.blocks, index) if chains[-1] else 0
        for strip in (first._replace(height=first.height + above, starts_block=True), *others):
            chains[-1].append(strip)
            if not strip.glued:
                chains.append([])
    return [chain for chain in chains if chain]


def _strips(index: int, block: Block, width: float) -> list[_Strip]:
    match block:
        case Heading(level):
            lines = page.line_count(
                [Span(block.label, Face.BOLD)], page.BODY_SIZE, width, page.INDENT
            )
            gaps = styles.HEADING_BELOW + (styles.HEADING_ABOVE if level > 1 else 0)
            return [_Strip(index, lines * page.BODY_LINE + gaps, glued=True)]
        case Paragraph(text, leads):
            return _lines(index, page.line_count(text, page.BODY_SIZE, width, page.INDENT), leads)
        case Equation():
            return [_Strip(index, equation_height(block), glued=False)]
        case Where(word, texts):
            room = width - page.where_indent(word)
            counts = [page.line_count(text, page.BODY_SIZE, room) for text in texts]
            return [strip for count in counts for strip in _lines(index, count, leads=False)]
        case Table():
            return _table_strips(index, block, width)
        case Illustration(picture, caption, legend):
            total = styles.GAP * 3 + picture.height / MM_PER_POINT
            total += page.line_count([Span(caption)], page.BODY_SIZE, width) * page.BODY_LINE
            if legend:
                total += _row_height([legend], [width + 2 * page.CELL_PADDING])
            return [_Strip(index, total, glued=False)]


def _lines(index: int, count: int, leads: bool) -> list[_Strip]:
    """No single line of a paragraph is left at the foot or the top of a page."""
    glued = [leads or (line in (0, count - 2) and line < count - 1) for line in range(count)]
    return [_Strip(index, page.BODY_LINE, glue) for glue in glued]


def _table_strips(index: int, table: Table, width: float) -> list[_Strip]:
    widths = page.column_widths(table, width)
    header = _row_height([[Span(column.title)] for column in table.columns], widths)
    caption = page.line_count([Span(table.caption)], page.BODY_SIZE, width) * page.BODY_LINE
    rows = [_Strip(index, _row_height(row, widths), False, False, header) for row in table.rows]
    return [_Strip(index, caption + 1.5 * styles.GAP + header, glued=True), *rows]


def _row_height(cells: list[Text], widths: list[float]) -> float:
    lines = max(
        page.line_count(text, page.TABLE_SIZE, width - 2 * page.CELL_PADDING)
        for text, width in zip(cells, widths, strict=True)
    )
    return lines * page.TABLE_LINE + 2 * styles.CELL_GAP + styles.BORDER
