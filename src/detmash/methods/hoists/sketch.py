"""Small marks that the schemes of lifting machines share."""

from detmash.figures.marks import direction, ground
from detmash.figures.picture import THICK, THIN, Fill, Picture, Point, arc, polar

ROPE, BAR = THIN * 1.7, THICK * 1.8
"""Weights of line."""


def hinge(picture: Picture, at: Point) -> None:
    picture.circle(at, 0.9, Fill.WHITE, THIN * 1.5)


def sheave(picture: Picture, centre: Point, radius: float) -> None:
    picture.circle(centre, radius, Fill.WHITE, THIN * 1.5)
    picture.circle(centre, min(0.5, radius / 3))


def hanger(picture: Picture, at: Point, length: float) -> None:
    """From a fixed ceiling down to the point."""
    x, top = at[0], at[1] - length
    picture.line(at, (x, top), weight=THICK)
    ground(picture, (x + 2.5, top), (x - 2.5, top))


def hook(picture: Picture, at: Point) -> Point:
    """Hangs from the point. Gives the point where its load hangs."""
    centre = at[0], at[1] + 6.5
    picture.line(at, (at[0], at[1] + 2.5), *arc(centre, 2.6, 130, 380), weight=BAR * 0.8)
    return polar(centre, 2.6, 270)


def spring(picture: Picture, start: Point, end: Point, half_width: float = 2) -> None:
    across, steps = direction(start, end) + 90, 20
    points = [start]
    for n in range(2, steps - 1):
        on_axis = (a + (b - a) * n / steps for a, b in zip(start, end, strict=True))
        swing = (0, 1, 0, -1)[(n - 2) % 4] * half_width
        points.append(polar((next(on_axis), next(on_axis)), swing, across))
    picture.line(*points, end, weight=ROPE)
