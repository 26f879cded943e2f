"""What a drawing is made of, in no particular file format."""

from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from detmash.drawing.geometry import RIGHT, UP, Box, Point, clipped_polygon, clipped_segment, unit

_THICK, _THIN = 0.6, 0.25
ARROW = 4.0
SLANT = 15
"""Degrees from the upright."""


class Pen(Enum):
    """The line types of GOST 2.303. A pen's name is its layer's; dashes and gaps are in mm."""

    OUTLINE = (1, _THICK, ())
    THIN = (2, _THIN, ())
    AXIS = (3, _THIN, (12, 1.5, 0.7, 1.5))
    HIDDEN = (4, _THIN, (4, 1.5))
    PHANTOM = (5, _THIN, (10, 1.2, 0.7, 1.2, 0.7, 1.2))
    BREAK = (6, _THIN, ())
    HATCH = (7, _THIN, ())
    DIMENSION = (8, _THIN, ())
    TEXT = (9, _THIN, ())
    FRAME = (10, _THICK, ())
    FRAME_THIN = (11, _THIN, ())

    def __init__(self, _: int, weight: float, dashes: tuple[float, ...]) -> None:
        self.weight = weight
        self.dashes = dashes


class Hatching(NamedTuple):
    angle: float = 45
    spacing: float = 2.5


class Stroke(NamedTuple):
    points: list[Point]
    pen: Pen = Pen.OUTLINE


class Circle(NamedTuple):
    centre: Point
    radius: float
    pen: Pen = Pen.OUTLINE
    filled: bool = False


class Region(NamedTuple):
    """Material: hatched where it is cut. A break draws its wavy line across regions."""

    points: list[Point]
    hatching: Hatching | None


class Arrowhead(NamedTuple):
    points: list[Point]


class Label(NamedTuple):
    """One line of lettering, from the left end of its baseline."""

    at: Point
    text: str
    height: float
    """Of the capitals."""
    direction: Point = RIGHT
    pen: Pen = Pen.TEXT


class Dimension(NamedTuple):
    """What CAD needs to measure it again, and the marks that show it."""

    points: list[Point]
    """The two ends, a point of the dimension line, the middle of the text; an angle's vertex."""
    direction: Point | None
    """None for an angle."""
    size: "Size"
    scale: float | None
    """Paper over true length; None where the line is not to scale."""
    marks: list["Mark"]


class Size(NamedTuple):
    """What a dimension says: `⌀63p6` with its deviations, `2×45°`, `S44×7-7h`."""

    value: float
    prefix: str = ""
    suffix: str = ""
    deviations: tuple[float, float] | None = None
    """Micrometres."""
    key: str = ""
    """The result that it shows."""


Mark: TypeAlias = Stroke | Circle | Region | Arrowhead | Label | Dimension


def outline(points: list[Point], pen: Pen = Pen.OUTLINE) -> Stroke:
    return Stroke([*points, points[0]], pen)


def arrowhead(tip: Point, direction: Point) -> Arrowhead:
    back = tip - unit(direction) * ARROW
    side = unit(direction) * UP * ARROW * 0.16
    return Arrowhead([tip, back + side, back - side])


def placed(marks: Iterable[Mark], origin: Point, factor: Point = RIGHT) -> list[Mark]:
    """Turned and scaled by a factor about zero, then moved."""
    return [_placed(mark, origin, factor) for mark in marks]


def _placed(mark: Mark, origin: Point, factor: Point) -> Mark:
    match mark:
        case Circle(centre, radius):
            return mark._replace(centre=origin + centre * factor, radius=radius * abs(factor))
        case Label(at, _, height, direction):
            turned = direction * unit(factor)
            return mark._replace(
                at=origin + at * factor, height=height * abs(factor), direction=turned
            )
        case Dimension():
            mark = mark._replace(marks=placed(mark.marks, origin, factor))
    return mark._replace(points=[origin + point * factor for point in mark.points])


def clipped(marks: Iterable[Mark], *boxes: Box) -> Iterator[Mark]:
    """What lies inside any of the boxes. A circle goes with its centre."""
    for mark in marks:
        for box in boxes:
            if isinstance(mark, Stroke):
                yield from (Stroke(run, mark.pen) for run in _runs(mark.points, box))
            elif isinstance(mark, Region):
                if points := clipped_polygon(mark.points, box):
                    yield Region(points, mark.hatching)
            elif isinstance(mark, Circle) and box.holds(mark.centre):
                yield mark


def _runs(points: list[Point], box: Box) -> list[list[Point]]:
    runs: list[list[Point]] = []
    for start, end in pairwise(points):
        if start != end and (inside := clipped_segment(start, end, box)):
            if not runs or abs(runs[-1][-1] - inside[0]) > 1e-9:
                runs.append([inside[0]])
            runs[-1].append(inside[1])
    return runs
