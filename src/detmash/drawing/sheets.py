"""Sheets: the smallest format, and on it the largest standard scale, at which a subject fits."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from detmash.drawing.dimensions import no_room
from detmash.drawing.frame import FORMATS, Format, corner_designation, frame_marks
from detmash.drawing.geometry import Box, Point
from detmash.drawing.lettering import LINE_PITCH, TEXT, Caption, caption, roughness_sign, wrapped
from detmash.drawing.marks import Mark, placed
from detmash.drawing.paper import Paper
from detmash.drawing.parameter_table import parameter_table
from detmash.drawing.product import Subject
from detmash.drawing.projection import Projection, scale_text
from detmash.errors import DetmashError
from detmash.eskd.document import Document
from detmash.eskd.title_block import (
    BLOCK_WIDTH,
    DRAWING_BLOCK_HEIGHT,
    Particulars,
    first_drawing_sheet,
)
from detmash.words import Language, core, number_text

SCALES = (
    5,
    4,
    2.5,
    2,
    1,
    1 / 2,
    1 / 2.5,
    1 / 4,
    1 / 5,
    1 / 10,
    1 / 15,
    1 / 20,
    1 / 25,
    1 / 40,
    1 / 50,
)
_LEAST_TELLING, _MOST_TELLING = 28.0, 64.0
"""Millimetres of paper for a subject's telling size."""
_MARGIN, _GAP, _GRID = 5.0, 8.0, 5.0
_ROOM_FOR_DIMENSIONS = 25.0


class Sheet(NamedTuple):
    file: str
    title: str
    format: Format
    scale: float
    marks: list[Mark]
    """In millimetres of paper."""


def detail_scale(of_sheet: float, at_least: float) -> float:
    """The least standard scale that is twice the sheet's, and no less than asked."""
    scales = (1, 2, 2.5, 4, 5, 10, 20)
    return next((scale for scale in scales if scale >= max(2 * of_sheet, at_least)), scales[-1])


def drawing_sheet(subject: Subject, document: Document, language: Language) -> Sheet:
    notes = _notes(subject, language)

    @cache
    def bare(scale: float) -> list[Projection]:
        return subject.views(scale)

    @cache
    def finished(scale: float) -> list[Paper]:
        try:
            return [view.finish() for view in bare(scale)]
        except DetmashError:
            return []  # another scale may leave the room that this one lacks

    @cache
    def least_room(scale: float) -> Box:
        return bare(scale)[0].paper.box.grown(_ROOM_FOR_DIMENSIONS / 2)

    shape = least_room(1)
    for paper, scale in _candidates(subject.telling_size, upright=shape.height > shape.width):
        if (
            least_room(scale).width > paper.frame.width
            or least_room(scale).height > paper.frame.height
        ):
            continue
        if not finished(scale):
            continue
        block = paper.block(DRAWING_BLOCK_HEIGHT)
        fixed = [notes.at(complex(block.left + 3, block.top + 6 - notes.box.bottom))]
        fixed += _general_roughness(subject, paper, finished(scale))
        if subject.parameters:
            fixed.append(parameter_table(subject.parameters, paper.frame))
            if any(map(fixed[-1].box.grown(_GAP).overlaps, (fixed[0].box, paper.corner_box))):
                continue
        taken = [block, paper.corner_box, *(each.box for each in fixed)]
        if shifts := _arranged(
            [view.box for view in finished(scale)], paper.frame.grown(-_MARGIN), taken
        ):
            mass = number_text(subject.mass, Language.RU, 3 if subject.mass >= 1 else 2)
            about = Particulars(subject.name, subject.material, mass, scale_text(scale))
            marks = frame_marks(paper, first_drawing_sheet(document, about, language), language)
            marks += corner_designation(paper, document.designation)
            marks += [mark for each in fixed for mark in each.marks]
            for view, shift in zip(finished(scale), shifts, strict=True):
                marks += placed(view.marks, shift)
            return Sheet(subject.file, subject.name.partition("\n")[0], paper, scale, marks)
    raise no_room()


def _candidates(telling_size: float, *, upright: bool) -> Iterator[tuple[Format, float]]:
    """Legible scales on each format up to A1; failing that, anything that fits."""
    scales = [s for s in SCALES if s <= 1 or s * telling_size <= _MOST_TELLING]
    legible = [s for s in scales if s * telling_size >= _LEAST_TELLING] or scales[:1]
    attempts = [(name, legible) for name in ("A4", "A3", "A2", "A1")]
    for name, tried in (*attempts, ("A1", scales[len(legible) :]), ("A0", scales)):
        papers = [paper for paper in FORMATS if paper.name == name]
        yield from ((paper, scale) for scale in tried for paper in papers[:: -1 if upright else 1])


def _notes(subject: Subject, language: Language) -> Caption:
    """Numbered lists for the place above the title block; headed only if there are two."""
    lines: list[tuple[float, str]] = []
    for title, entries in (
        ("characteristics", subject.characteristics),
        ("requirements", subject.requirements),
    ):
        if subject.characteristics:
            lines += [(0, ""), (45, core(f"drawing.{title}").text(language))]
        for number, entry in enumerate(entries, 1):
            text = f"{number}.\u00a0{entry}" if len(entries) > 1 else entry
            lines += [(0, line) for line in wrapped(text, TEXT, BLOCK_WIDTH - 9)]
    marks: list[Mark] = []
    for row, (indent, line) in enumerate(lines, 1):
        marks += caption(line).at(complex(indent, -row * TEXT * LINE_PITCH)).marks if line else []
    return Caption(marks, Box(0, -len(lines) * TEXT * LINE_PITCH, BLOCK_WIDTH - 6, 0))


def _general_roughness(subject: Subject, paper: Format, views: list[Paper]) -> list[Caption]:
    """In the upper right corner, with a tick in brackets if some surfaces have their own sign."""
    if subject.roughness is None and not subject.as_cast:
        return []
    parts = [roughness_sign(subject.roughness, 1.5 * TEXT, as_cast=subject.as_cast)]
    if any(getattr(mark, "text", "").startswith("Ra ") for view in views for mark in view.marks):
        parts += [caption("(", 5).at(1.5j), roughness_sign(None), caption(")", 5).at(1.5j)]
    x = paper.frame.right - 7 - sum(part.box.width + 1 for part in parts)
    if paper.corner_box.right == paper.frame.right:
        x -= paper.corner_box.width
    signs = []
    for part in parts:
        signs.append(part.at(complex(x, paper.frame.top - 18)))
        x += part.box.width + 1
    return signs


def _arranged(boxes: list[Box], area: Box, taken: list[Box]) -> list[Point] | None:
    """Each view as high and as far left as it goes; then all are spread over the spare room."""
    shifts: list[Point] = []

    def fits(box: Box, others: list[Box]) -> bool:
        is_inside = all(map(area.grown(1e-6).holds, box.corners[::2]))
        is_apart = not any(map(box.grown(_GAP).overlaps, others))
        return is_inside and is_apart and not any(map(box.grown(3).overlaps, taken))

    def others(index: int) -> list[Box]:
        return [boxes[n].moved(shift) for n, shift in enumerate(shifts) if n != index]

    for index, box in enumerate(boxes):
        corner, placed_boxes = complex(area.left - box.left, area.top - box.top), others(index)
        rows, columns = (
            int(spare // _GRID) + 1 for spare in (area.height - box.height, area.width - box.width)
        )
        spots = (corner + _GRID * complex(x, -y) for y in range(rows) for x in range(columns))
        spot = next((spot for spot in spots if fits(box.moved(spot), placed_boxes)), None)
        if spot is None:
            return None
        shifts.append(spot)

    for direction in (1, -1j, 1, -1j):
        for index in reversed(range(len(boxes))):
            near = others(index)
            free = []
            for step in (direction * _GRID / 2, -direction * _GRID / 2):
                steps = 0
                while fits(boxes[index].moved(shifts[index] + step * (steps + 1)), near):
                    steps += 1
                free.append(step * steps)
            shifts[index] += sum(free) / 2
    return shifts
