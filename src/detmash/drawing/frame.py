"""Sheet formats, and a sheet's frame with its title block and margin cells."""

from typing import NamedTuple

from detmash.drawing.geometry import LEFT, RIGHT, UP, Box, Point
from detmash.drawing.lettering import LARGE, caption, fitted
from detmash.drawing.marks import Mark, Pen, Stroke, outline, placed
from detmash.eskd.title_block import (
    BLOCK_WIDTH,
    FRAME_LEFT,
    FRAME_OTHER_SIDES,
    Cell,
    Counter,
    Lettering,
    TitleBlock,
)
from detmash.words import Language, core

_HEIGHTS = {Lettering.CAPTION: 2.5, Lettering.NAME: 5.0, Lettering.DESIGNATION: LARGE}
_ARCHIVE = (("original", 25), ("signed", 35), ("replaces", 25), ("duplicate", 25), ("signed", 35))
_FIRST_SHEET_ARCHIVE, _FIRST_SHEET_START = (("reference", 60), ("first_use", 60)), 167
_CORNER_CELL = Box(0, 0, 70, 14)


class Format(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Box:
        side = FRAME_OTHER_SIDES
        return Box(FRAME_LEFT, side, self.width - side, self.height - side)

    def block(self, height: float) -> Box:
        frame = self.frame
        return Box(frame.right - BLOCK_WIDTH, frame.bottom, frame.right, frame.bottom + height)

    @property
    def corner_cell(self) -> tuple[Point, Point]:
        """Where the designation is repeated: the cell's origin and its direction."""
        frame = self.frame
        if self.name == "A4" or self.width > self.height:
            return complex(frame.left + _CORNER_CELL.width, frame.top), LEFT
        return complex(frame.right, frame.top - _CORNER_CELL.width), UP

    @property
    def corner_box(self) -> Box:
        origin, direction = self.corner_cell
        return Box.round(origin + corner * direction for corner in _CORNER_CELL.corners)


A4 = Format("A4", 210, 297)
_LARGER = (("A3", 420, 297), ("A2", 594, 420), ("A1", 841, 594), ("A0", 1189, 841))
FORMATS = (A4, *(Format(n, *sides) for n, *pair in _LARGER for sides in (pair, pair[::-1])))


def frame_marks(
    paper: Format, block: TitleBlock, language: Language, sheet: int = 1, sheets: int = 1
) -> list[Mark]:
    frame, counters = paper.frame, {Counter.SHEET: str(sheet), Counter.SHEETS: str(sheets)}
    marks: list[Mark] = [outline(Box(0, 0, paper.width, paper.height).corners, Pen.FRAME_THIN)]
    marks.append(outline(frame.corners, Pen.FRAME))
    origin = paper.block(block.height).corners[0]
    cells = [mark for cell in block.cells for mark in _cell(cell, counters)]
    marks += placed({_identity(mark): mark for mark in cells}.values(), origin)
    marks += _archive_cells(_ARCHIVE, frame.corners[0], language)
    if sheet == 1:
        marks += _archive_cells(
            _FIRST_SHEET_ARCHIVE, frame.corners[0] + _FIRST_SHEET_START * UP, language
        )
    for offset, text in ((85, core("block.copied")), (145, core("block.format", name=paper.name))):
        marks += caption(text.text(language), 2.5).at(origin + offset - 3.7j).marks
    return marks


def corner_designation(paper: Format, designation: str) -> list[Mark]:
    cell = [outline(_CORNER_CELL.corners, Pen.FRAME), *fitted(designation, _CORNER_CELL, 5)]
    return placed(cell, *paper.corner_cell)


def _identity(mark: Mark) -> object:
    """Neighbouring cells share a line, which is drawn once."""
    return frozenset(mark.points) if isinstance(mark, Stroke) else mark


def _cell(cell: Cell, counters: dict[Counter, str]) -> list[Mark]:
    box = Box(cell.left, cell.bottom, cell.right, cell.top)
    corners = box.corners
    marks: list[Mark] = [
        Stroke(
            [corners[n], corners[(n + 1) % 4]],
            Pen.FRAME_THIN if side in cell.thin_sides else Pen.FRAME,
        )
        for n, side in enumerate("brtl")
    ]
    text = counters[cell.content] if isinstance(cell.content, Counter) else cell.content
    return marks + fitted(text, box, _HEIGHTS[cell.lettering], flush_left=cell.flush_left)


def _archive_cells(
    cells: tuple[tuple[str, int], ...], origin: Point, language: Language
) -> list[Mark]:
    marks: list[Mark] = []
    start = 0
    for key, length in cells:
        title = Box(start, 7, start + length, 12)
        marks += [
            outline(box.corners, Pen.FRAME) for box in (title, Box(start, 0, start + length, 7))
        ]
        marks += fitted(core(f"block.{key}").text(language), title, 2.5)
        start += length
    return placed(marks, origin, RIGHT * UP)
