"""The frame and the title blocks of GOST 2.104, as cells that any writer can draw.

Sizes are in millimetres; x runs right and y up from the block's lower left corner.
"""

import re
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from detmash.eskd.document import Document
from detmash.words import Language, core

FRAME_LEFT, FRAME_OTHER_SIDES = 20.0, 5.0
BLOCK_WIDTH = 185.0
DRAWING_BLOCK_HEIGHT = 55
THICK_LINE, THIN_LINE = 0.5, 0.2
_ROW = 5
_CHANGE_COLUMNS = (0, 7, 17, 40, 55, 65)
_SIGNATURE_COLUMNS = (0, 17, 40, 55, 65)


class Counter(Enum):
    """A number that only the finished document knows."""

    SHEET = auto()
    SHEETS = auto()


class Lettering(Enum):
    CAPTION = auto()
    NAME = auto()
    DESIGNATION = auto()


class Cell(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float
    content: str | Counter = ""
    lettering: Lettering = Lettering.CAPTION
    flush_left: bool = False
    thin_sides: str = ""
    """Which of l, r, b, t are thin lines; the others are thick."""


class TitleBlock(NamedTuple):
    height: float
    cells: list[Cell]


class Particulars(NamedTuple):
    """What form 1 says of the thing drawn."""

    name: str
    material: str
    mass: str
    scale: str


def first_drawing_sheet(document: Document, about: Particulars, language: Language) -> TitleBlock:
    """Form 1."""
    roles = ("author", "checker", "technology", "", "standards", "approver")
    cells = [
        *_change_rows(30, 4, language),
        *_signatures(document, roles, language),
        Cell(65, 185, 40, 55, document.designation, Lettering.DESIGNATION),
        Cell(65, 135, 15, 40, about.name, Lettering.NAME),
        Cell(65, 135, 0, 15, about.material, Lettering.NAME),
        Cell(135, 150, 35, 40, _caption("letter", language)),
        Cell(150, 167, 35, 40, _caption("mass", language)),
        Cell(167, 185, 35, 40, _caption("scale", language)),
        *_letter_cells(20, 35),
        Cell(150, 167, 20, 35, about.mass, Lettering.NAME),
        Cell(167, 185, 20, 35, about.scale, Lettering.NAME),
        Cell(135, 155, 15, 20, _caption("sheet", language), flush_left=True),
        Cell(155, 185, 15, 20, f"{_caption('sheets', language)}  1", flush_left=True),
        Cell(135, 185, 0, 15, document.organisation, Lettering.NAME),
    ]
    return TitleBlock(DRAWING_BLOCK_HEIGHT, cells)


def first_text_sheet(document: Document, name: str, language: Language) -> TitleBlock:
    """Form 2."""
    cells = [
        *_change_rows(25, 2, language),
        *_signatures(document, ("author", "checker", "", "standards", "approver"), language),
        Cell(65, 185, 25, 40, document.designation, Lettering.DESIGNATION),
        Cell(65, 135, 0, 25, name, Lettering.NAME),
        Cell(135, 150, 20, 25, _caption("letter", language)),
        Cell(150, 165, 20, 25, _caption("sheet", language)),
        Cell(165, 185, 20, 25, _caption("sheets", language)),
        *_letter_cells(15, 20),
        Cell(150, 165, 15, 20, Counter.SHEET),
        Cell(165, 185, 15, 20, Counter.SHEETS),
        Cell(135, 185, 0, 15, document.organisation, Lettering.NAME),
    ]
    return TitleBlock(40, cells)


def later_sheet(document: Document, language: Language) -> TitleBlock:
    """Form 2a."""
    cells = [
        *_change_rows(0, 2, language),
        Cell(65, 175, 0, 15, document.designation, Lettering.DESIGNATION),
        Cell(175, 185, 8, 15, _caption("sheet", language)),
        Cell(175, 185, 0, 8, Counter.SHEET),
    ]
    return TitleBlock(15, cells)


def _caption(key: str, language: Language) -> str:
    return core(f"block.{key}").text(language) if key else ""


def _change_rows(bottom: float, count: int, language: Language) -> list[Cell]:
    """The row of captions, and the empty rows for changes above it."""
    captions = [
        _caption(key, language) for key in ("change", "sheet", "document", "signature", "date")
    ]
    cells = _row(_CHANGE_COLUMNS, bottom, captions, "")
    for row in range(count):
        cells += _row(_CHANGE_COLUMNS, bottom + _ROW * (row + 1), [""] * 5, _inner(row, count))
    return cells


def _signatures(document: Document, roles: tuple[str, ...], language: Language) -> list[Cell]:
    names = {"author": document.author, "checker": document.checker}
    # The cell is 10 mm wide, so a year is written with two digits.
    date = re.sub(r"^(\d\d?\.\d\d\.)\d\d(\d\d)$", r"\1\2", document.date)
    cells = []
    for row, role in enumerate(reversed(roles)):
        texts = [
            _caption(role, language),
            names.get(role, ""),
            "",
            date if role == "author" else "",
        ]
        for cell in _row(_SIGNATURE_COLUMNS, _ROW * row, texts, _inner(row, len(roles))):
            cells.append(cell._replace(flush_left=cell.right <= _SIGNATURE_COLUMNS[2]))
    return cells


def _letter_cells(bottom: float, top: float) -> list[Cell]:
    sides = {135: "r", 140: "lr", 145: "l"}
    return [Cell(left, left + 5, bottom, top, thin_sides=thin) for left, thin in sides.items()]


def _row(columns: tuple[int, ...], bottom: float, texts: list[str], thin: str) -> list[Cell]:
    return [
        Cell(left, right, bottom, bottom + _ROW, text, thin_sides=thin)
        for (left, right), text in zip(pairwise(columns), texts, strict=True)
    ]


def _inner(row: int, count: int) -> str:
    """Lines between rows of one kind are thin."""
    return ("b" if row > 0 else "") + ("t" if row < count - 1 else "")
