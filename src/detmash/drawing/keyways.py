"""Keyways: seen on a shaft, in a cross-section of it, and in the end view of a bore."""

import math

from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, arc
from detmash.drawing.marks import Hatching, Mark, Region, Size, outline
from detmash.drawing.projection import Projection
from detmash.drawing.turned import Keyway

DEPTH_DEVIATIONS = (200, 0)
"""Micrometres."""
_SIDE_ROUGHNESS = 3.2


def seen_from_above(keyway: Keyway) -> Mark:
    half = keyway.width / 2
    first, last = keyway.start + half, keyway.end - half
    return outline(arc(first, first + half * UP, 180) + arc(last, last + half * DOWN, 180))


def shaft_section(
    keyway: Keyway, count: int, width: Size, depth: Size, letter: str, scale: float
) -> Projection:
    """The keyway opens to the right; a second one lies opposite."""
    view = Projection(scale, title=f"{letter}–{letter}", of_sheet=scale)
    shape = _slotted_circle(keyway, count, RIGHT)
    view.draw([Region(shape, Hatching()), outline(shape)])
    view.centre_lines(keyway.diameter / 2)
    lip, floor = (complex(x, keyway.width / 2) for x in (keyway.lip, keyway.floor))
    view.dimension(lip, lip.conjugate(), RIGHT, width)
    view.dimension(floor, keyway.diameter / 2, UP, depth._replace(deviations=DEPTH_DEVIATIONS))
    view.roughness(floor.conjugate(), lip.conjugate(), UP, _SIDE_ROUGHNESS)
    return view


def bore_end(keyway: Keyway, count: int, width: Size, across: Size, scale: float) -> Projection:
    """Only the bore, as GOST 2.305 allows for a hub with a keyway."""
    view, radius = Projection(scale), keyway.diameter / 2
    view.draw([outline(_slotted_circle(keyway, count, UP))])
    view.centre_lines(radius + keyway.depth)
    lip, floor = (complex(-keyway.width / 2, y) for y in (keyway.lip, keyway.floor))
    view.dimension(floor, floor + keyway.width, UP, width)
    view.dimension(floor, radius * DOWN, LEFT, across._replace(deviations=DEPTH_DEVIATIONS))
    view.roughness(lip + keyway.width, floor + keyway.width, RIGHT, _SIDE_ROUGHNESS)
    return view


def _slotted_circle(keyway: Keyway, count: int, direction: Point) -> list[Point]:
    lip, floor = (complex(x, keyway.width / 2) for x in (keyway.lip, keyway.floor))
    slot = 2 * math.degrees(math.asin(keyway.width / keyway.diameter))
    share = [floor.conjugate(), floor, *arc(0, lip, 360 / count - slot, step=5)]
    return [point * direction * (-1) ** n for n in range(count) for point in share]
