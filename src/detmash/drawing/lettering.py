"""Lettering in the drawing font: its sizes, and the signs that are built from it."""

import math
from typing import NamedTuple

from detmash import fonts
from detmash.drawing.geometry import RIGHT, UP, Box, Point, heading
from detmash.drawing.marks import SLANT, Circle, Label, Mark, Pen, Size, Stroke, placed
from detmash.words import Language, number_text

TEXT, LARGE = 3.5, 7.0
CAPITAL_HEIGHTS = {"drawing": 1510 / 2048, "regular": 1341 / 2048}
"""Of each font's em."""
LINE_PITCH = 1.7
DEVIATION = 0.6
"""Of the figure's height."""
_DESCENT, _ASCENT = 0.3, 1.12
_LOOK_ALIKES = str.maketrans({**dict(zip("ʻʼ‘−′″\u00a0ёЁ", "’’’-'\" ëË", strict=True)), "…": "..."})
_BLOTTED = frozenset("ЭэЁё")
"""The drawing font has black boxes for these."""


class Caption(NamedTuple):
    """Marks that are placed as one, with the left end of their baseline at zero."""

    marks: list[Mark]
    box: Box

    def at(self, origin: Point, direction: Point = RIGHT) -> "Caption":
        return Caption(placed(self.marks, origin, direction), self.box_at(origin, direction))

    def box_at(self, origin: Point, direction: Point = RIGHT) -> Box:
        if direction == RIGHT:
            return self.box.moved(origin)
        return Box.round(origin + corner * direction for corner in self.box.corners)


def drawable(text: str) -> str:
    """With a letter of the same look in place of one that the drawing font lacks."""
    text = text.translate(_LOOK_ALIKES)
    style = font_of(text)
    return "".join(letter if fonts.has_letter(letter, style) else "?" for letter in text)


def font_of(text: str) -> str:
    """A line that the drawing font cannot spell, such as a name with Э, is set in the serif."""
    lacking = (c for c in text if c in _BLOTTED or not fonts.has_letter(c, "drawing"))
    return "regular" if any(fonts.has_letter(c, "regular") for c in lacking) else "drawing"


def width_of(text: str, height: float) -> float:
    text = drawable(text)
    style = font_of(text)
    return fonts.text_width(text, height / CAPITAL_HEIGHTS[style], style)


def caption(text: str, height: float = TEXT, pen: Pen = Pen.TEXT) -> Caption:
    overhang = height * math.tan(math.radians(SLANT))
    box = Box(0, -_DESCENT * height, width_of(text, height) + overhang, _ASCENT * height)
    return Caption([Label(_DESCENT * overhang, drawable(text), height, RIGHT, pen)], box)


def wrapped(text: str, height: float, width: float) -> list[str]:
    lines: list[str] = []
    for paragraph in text.split("\n"):
        first, *words = paragraph.split(" ")
        lines.append(first)
        for word in words:
            if width_of(f"{lines[-1]} {word}", height) <= width:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
    return lines


def fitted(text: str, box: Box, height: float, *, flush_left: bool = False) -> list[Mark]:
    """Text in a cell: wrapped, and made smaller until it fits."""
    room = box.grown(-0.7)
    while True:
        lines = wrapped(text, height, room.width - 0.3 * height)
        tall = height * (1.5 * (len(lines) - 1) + 1.3)
        if (
            tall <= room.height
            and max(caption(line, height).box.width for line in lines) <= room.width
        ):
            break
        height *= 0.95
    marks: list[Mark] = []
    for number, line in enumerate(lines):
        lettered = caption(line, height)
        x = room.left + 0.2 if flush_left else room.centre.real - lettered.box.width / 2
        y = room.centre.imag + tall / 2 - height * (1.1 + 1.5 * number)
        marks += lettered.at(complex(x, y)).marks if line.strip() else []
    return marks


def figure(value: float) -> str:
    """To a micrometre, with a decimal comma and no grouping."""
    return number_text(round(value, 3), Language.RU, 9).replace("\u00a0", "").replace("−", "-")


def deviation_texts(deviations: tuple[float, float]) -> list[str]:
    """In millimetres, with equal decimals; a zero is left out."""
    places = max(len(f"{abs(d) / 1000:.4f}".rstrip("0")) - 2 for d in deviations)
    return [f"{d / 1000:+.{places}f}".replace(".", ",") if d else "" for d in deviations]


def size_caption(size: Size) -> Caption:
    text = f"{size.prefix}{figure(size.value)}{size.suffix}"
    if not size.deviations:
        return caption(text, pen=Pen.DIMENSION)
    small, texts = TEXT * DEVIATION, deviation_texts(size.deviations)
    # Deviations stand in brackets only after a tolerance field.
    text += "(" if size.suffix else ""
    start = width_of(text, TEXT) + 0.6
    end = start + max(width_of(each, small) for each in texts) + 0.9
    closing = caption(")", pen=Pen.DIMENSION).at(end)
    marks = caption(text, pen=Pen.DIMENSION).marks + (closing.marks if size.suffix else [])
    for each, at in zip(texts, (start + 0.4 + 2.3j, start - 0.5j), strict=True):
        marks += caption(each, small, Pen.DIMENSION).at(at).marks if each else []
    return Caption(marks, closing.box._replace(left=0, top=2.4 + small))


def roughness_sign(
    micrometres: float | None, height: float = TEXT, *, as_cast: bool = False
) -> Caption:
    """The tick of GOST 2.309, its point on the baseline, with the value under its shelf."""
    leg = height / math.sin(math.radians(60))
    point = complex(leg / 2)
    top = point + 2 * leg * heading(60)
    points, marks = [point + leg * heading(120), point, top], list[Mark]()
    if micrometres is not None:
        value = caption(f"Ra {figure(micrometres)}", height).at(top + 0.2 - 1.35j * height)
        points.append(complex(value.box.right + 0.5, top.imag))
        marks += value.marks
    if as_cast:
        marks.append(Circle(point + UP * height * 2 / 3, height / 3, Pen.THIN))
    return Caption([Stroke(points, Pen.THIN), *marks], Box(0, 0.9, points[-1].real, top.imag))
