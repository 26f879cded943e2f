"""The parts list of GOST 2.106."""

from itertools import accumulate, pairwise
from typing import NamedTuple

from detmash.drawing.frame import A4, frame_marks
from detmash.drawing.geometry import UP, Box
from detmash.drawing.lettering import TEXT, fitted, width_of, wrapped
from detmash.drawing.marks import Mark, Pen, Stroke, placed
from detmash.drawing.sheets import Sheet
from detmash.eskd.document import Document
from detmash.eskd.title_block import TitleBlock, first_text_sheet, later_sheet
from detmash.words import Language, core

_COLUMNS = {
    "format": 6,
    "zone": 6,
    "item": 8,
    "designation": 70,
    "name": 63,
    "count": 10,
    "remark": 22,
}
_EDGES = list(accumulate(_COLUMNS.values(), initial=A4.frame.left))
_HEADING, _ROW = 15, 8
_FIRST_SHEET_ROWS, _LATER_SHEET_ROWS = 29, 32
_NAME_HEIGHT = 3.0


class Entry(NamedTuple):
    format: str = ""
    zone: str = ""
    item: str = ""
    designation: str = ""
    name: str = ""
    quantity: str = ""
    remark: str = ""
    is_heading: bool = False


def parts_list(
    sections: dict[str, list[Entry]], name: str, document: Document, language: Language
) -> list[Sheet]:
    """The sections' keys are those of their headings in the catalogue."""
    rows: list[Entry] = []
    for key, entries in sections.items():
        if entries:
            rows += [
                Entry(),
                Entry(name=core(f"list.{key}").text(language), is_heading=True),
                Entry(),
            ]
        for entry in entries:
            first, *others = wrapped(entry.name, _NAME_HEIGHT, _COLUMNS["name"] - 3)
            rows += [entry._replace(name=first), *(Entry(name=line) for line in others)]
    starts = [0, *range(_FIRST_SHEET_ROWS, len(rows), _LATER_SHEET_ROWS)]
    sheets = []
    for number, (start, end) in enumerate(pairwise([*starts, len(rows)]), 1):
        block = (
            later_sheet(document, language) if start else first_text_sheet(document, name, language)
        )
        marks = frame_marks(A4, block, language, number, len(starts))
        marks += _grid(block, _LATER_SHEET_ROWS if start else _FIRST_SHEET_ROWS, language)
        for place, row in enumerate(rows[start:end]):
            marks += _row(row, A4.frame.top - _HEADING - _ROW * place)
        sheets.append(Sheet(f"parts-list-{number}" if start else "parts-list", name, A4, 1, marks))
    return sheets


def _grid(block: TitleBlock, rows: int, language: Language) -> list[Mark]:
    frame, bottom = A4.frame, A4.block(block.height).top
    marks: list[Mark] = [
        Stroke([complex(x, bottom), complex(x, frame.top)], Pen.FRAME) for x in _EDGES[1:-1]
    ]
    for row in range(rows):
        y = frame.top - _HEADING - _ROW * row
        marks.append(
            Stroke(
                [complex(frame.left, y), complex(frame.right, y)],
                Pen.FRAME_THIN if row else Pen.FRAME,
            )
        )
    for key, (left, right) in zip(_COLUMNS, pairwise(_EDGES), strict=True):
        title = core(f"list.{key}").text(language)
        if right - left < _HEADING:
            cell = fitted(title, Box(0, 0, _HEADING, right - left), 2.5)
            marks += placed(cell, complex(right, frame.top - _HEADING), UP)
        else:
            marks += fitted(title, Box(left, frame.top - _HEADING, right, frame.top), TEXT)
    return marks


def _row(entry: Entry, top: float) -> list[Mark]:
    marks: list[Mark] = []
    for key, text, (left, right) in zip(_COLUMNS, entry[:-1], pairwise(_EDGES), strict=True):
        flush_left = key in ("designation", "name") and not entry.is_heading
        height = (
            _NAME_HEIGHT if key in ("name", "format", "remark") and not entry.is_heading else TEXT
        )
        marks += fitted(
            text, Box(left + flush_left, top - _ROW, right, top), height, flush_left=flush_left
        )
        if text and entry.is_heading:
            middle, half = complex((left + right) / 2, top - _ROW + 0.9), width_of(text, TEXT) / 2
            marks.append(Stroke([middle - half, middle + half], Pen.FRAME_THIN))
    return marks
