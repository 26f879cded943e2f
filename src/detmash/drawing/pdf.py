"""A sheet as a vector PDF of its true size."""

import cmath
import math
from collections.abc import Iterator
from html import escape

from detmash.drawing.geometry import UP, Point, along, crossings, heading
from detmash.drawing.lettering import CAPITAL_HEIGHTS, font_of
from detmash.drawing.marks import (
    SLANT,
    Arrowhead,
    Circle,
    Dimension,
    Hatching,
    Label,
    Mark,
    Pen,
    Region,
    Stroke,
)
from detmash.drawing.sheets import Sheet
from detmash.figures.typesetter import pdf_of_picture
from detmash.fonts import SERIF

_FAMILIES = {"drawing": "osifont", "regular": SERIF}


def pdf_of(sheet: Sheet) -> bytes:
    return pdf_of_picture(svg_of(sheet), sheet.title)


def svg_of(sheet: Sheet) -> str:
    _, width, height = sheet.format
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 {-height} {width} {height}" stroke-linecap="round" '
        f'stroke-linejoin="round">{"".join(map(_element, sheet.marks))}</svg>'
    )


def _element(mark: Mark) -> str:
    match mark:
        case Stroke(points, pen):
            return f'<path d="{_path(points)}" {_pen(pen, abs(points[-1] - points[0]))}/>'
        case Circle(centre, radius, pen, filled):
            look = 'fill="black"' if filled else _pen(pen)
            return (
                f'<circle cx="{centre.real:.3f}" cy="{-centre.imag:.3f}" r="{radius:.3f}" {look}/>'
            )
        case Region(points, hatching):
            lines = "".join(map(_path, _hatch_lines(points, hatching))) if hatching else ""
            return f'<path d="{lines}" {_pen(Pen.HATCH)}/>' if lines else ""
        case Arrowhead(points):
            return f'<path d="{_path(points)}Z" fill="black"/>'
        case Label(at, text, height, direction):
            style = font_of(text)
            turn = -math.degrees(cmath.phase(direction))
            return (
                f'<text transform="translate({_pair(at)}) rotate({turn:.1f}) skewX({-SLANT})" '
                f'font-family="{_FAMILIES[style]}" '
                f'font-size="{height / CAPITAL_HEIGHTS[style]:.3f}" '
                f'xml:space="preserve">{escape(text)}</text>'
            )
        case Dimension():
            return "".join(map(_element, mark.marks))


def _pen(pen: Pen, length: float = 0) -> str:
    look = f'fill="none" stroke="black" stroke-width="{pen.weight}"'
    if not pen.dashes:
        return look
    # A chain line begins and ends on a dash; one too short for that is solid.
    period, dash = sum(pen.dashes), pen.dashes[0]
    periods = round((length - dash) / period)
    if length and periods < 1:
        return look
    stretch = length / (periods * period + dash) if length else 1
    return f'{look} stroke-dasharray="{" ".join(f"{part * stretch:.3f}" for part in pen.dashes)}"'


def _hatch_lines(polygon: list[Point], hatching: Hatching) -> Iterator[list[Point]]:
    normal = heading(hatching.angle) * UP
    levels = [along(point, normal) / hatching.spacing for point in polygon]
    for line in range(math.ceil(min(levels)), math.floor(max(levels)) + 1):
        ends = crossings(polygon, normal, line * hatching.spacing)
        yield from map(list, zip(ends[::2], ends[1::2], strict=True))


def _path(points: list[Point]) -> str:
    return "M" + "L".join(map(_pair, points))


def _pair(point: Point) -> str:
    return f"{point.real:.3f} {-point.imag:.3f}"
