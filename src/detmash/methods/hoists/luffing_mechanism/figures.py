"""The jib in both its positions, to scale, and the actuator's force against its angle."""

from collections.abc import Callable, Sequence
from functools import partial
from math import cos, radians, sin

from detmash.calc import View
from detmash.figures.marks import (
    Scale,
    direction,
    force,
    midpoint,
    support,
    text_beside,
)
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, arc, polar
from detmash.figures.plot import Axis, Plot
from detmash.methods.hoists.sketch import BAR, ROPE, hinge
from detmash.units.table import DEG, KN


def draw_jib(jib: View) -> Picture:
    """Side by side, so that the arms of the two positions do not cross."""
    picture, L = Picture(160, 100), jib["jib_length"]
    anchor = -jib["anchor_back"], jib["anchor_height"]
    low, high = (_along(L, jib[key]) for key in ("min_angle", "max_angle"))
    shift = max(low[0], anchor[0]) - min(anchor[0], 0) + 0.3 * L
    corners = [(0, 0), anchor, low, *((x + shift, y) for x, y in (high, anchor, (0, 0)))]
    at = Scale(corners, (10, 8), (146, 74))
    for name, angle, x in ("low", "min_angle", 0), ("high", "max_angle", shift):
        _draw_position(picture, jib, name, angle, partial(_shifted, at, x))
    for x, name, angle in (45, "low", "min_angle"), (120, "high", "max_angle"):
        sizes = [*jib.equation(angle), ";  ", *jib.equation(f"{name}_arm")]
        picture.text((x, 93), sizes)
        picture.text((x, 98.5), jib.equation(f"{name}_force"))
    return picture


def _shifted(at: Scale, shift: float, point: Point) -> Point:
    return at(point[0] + shift, point[1])


def _along(length: float, angle: float) -> Point:
    return length * cos(radians(angle)), length * sin(radians(angle))


def _draw_position(
    picture: Picture, jib: View, name: str, key: str, at: Callable[[Point], Point]
) -> None:
    angle, L = jib[key], jib["jib_length"]
    held = _along(jib["attachment_length"] if "attachment_length" in jib else L, angle)  # noqa: SIM401
    foot, tip, point = at((0, 0)), at(_along(L, angle)), at(held)
    anchor = at((-jib["anchor_back"], jib["anchor_height"]))
    towards, arm = direction(point, anchor), jib[f"{name}_arm"]
    square = polar(foot, abs(arm) * (at((1, 0))[0] - foot[0]), towards + (-90 if arm > 0 else 90))
    picture.line(anchor, square, dash=Dash.DASHED, faint=True)
    picture.line(foot, square, dash=Dash.DASHED)
    if "oil_pressure" not in jib:
        side = direction(foot, square) + 90
        text_beside(picture, midpoint(foot, square), side, jib.symbol(f"{name}_arm"))
    picture.line(foot, polar(foot, 24, 0), dash=Dash.AXIS)
    if angle > 12 and "oil_pressure" not in jib:
        picture.line(*arc(foot, 16, 0, angle))
        text_beside(picture, polar(foot, 16, 0), 270, jib.symbol(key))
    picture.line(foot, tip, weight=BAR)
    picture.line(anchor, point, weight=ROPE)
    if "oil_pressure" in jib:
        picture.line(anchor, midpoint(anchor, point), weight=THICK * 4)
    support(picture, foot)
    picture.circle(anchor, 1.2, Fill.BLACK)
    hinge(picture, point)
    force(picture, tip, 270, [], 9)
    text_beside(picture, (tip[0], tip[1] + 7), 0, jib.symbol("capacity"))


def draw_force(curve: Sequence[Point], jib: View) -> Picture:
    forces = [0, *(force for _, force in curve)]
    plot = Plot(
        Axis(jib.axis_label("angle", DEG), curve[0][0], curve[-1][0]),
        Axis(jib.axis_label("force", KN), min(forces), max(forces)),
        jib.language,
    )
    plot.curve(curve, jib.words("holding_force"))
    plot.mark(curve[0], jib.equation("low_force"))
    plot.ring(curve[-1], jib.equation("high_force"))
    return plot
