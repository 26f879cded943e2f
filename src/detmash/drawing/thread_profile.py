"""The enlarged profile of a power thread, for a screw or its nut."""

import math
from typing import NamedTuple

from detmash.drawing.geometry import LEFT, RIGHT, UP, Box, Point, fillet, heading
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Hatching, Pen, Region, Size, Stroke
from detmash.drawing.projection import Projection
from detmash.drawing.sheets import detail_scale

_PITCH_ON_PAPER = 14.0
_ROOM_FOR_A_FIGURE = 26.0


class ThreadProfile(NamedTuple):
    pitch: Size
    major: Size
    middle: Size
    minor: Size
    flanks: tuple[float, float]
    """Of the screw's tooth, left and right, in degrees."""
    root_radius: float = 0


def profile_detail(
    profile: ThreadProfile, letter: str, roughness: float, scale: float, *, of_nut: bool
) -> Projection:
    """A screw's upper edge, or a nut's lower one: either way the teeth point up."""
    P, sign = profile.pitch.value, -1 if of_nut else 1
    view = Projection(detail_scale(scale, _PITCH_ON_PAPER / P), title=letter)
    crest, root = (profile.minor, profile.major) if of_nut else (profile.major, profile.minor)
    high, low = (sign * (size.value - profile.middle.value) / 2 for size in (crest, root))
    flanks = profile.flanks[::sign]
    left, right = (math.tan(math.radians(angle)) for angle in flanks)

    def tooth(number: int) -> list[Point]:
        """Its flanks cross the pitch line half a pitch apart."""
        sides = [complex(y * left, y) for y in (low, high)] + [
            complex(P / 2 - y * right, y) for y in (high, low)
        ]
        return [number * P + point for point in sides]

    edge = [
        point
        for number in range(-1, 5)
        for point in _with_root(tooth(number), P, profile.root_radius)
    ]
    window = Box(P / 4, low - P / 2, 3.25 * P, P)
    body = [*edge, edge[-1] - 9j * P, edge[0] - 9j * P]
    view.draw([Region(body, Hatching()), Stroke(edge)], window)
    view.paper.add(
        [Stroke([view.on_paper(window.left) - 2, view.on_paper(window.right) + 2], Pen.AXIS)]
    )

    first, second, third, fourth = map(tooth, range(4))
    towards_axis = (
        (high + _ROOM_FOR_A_FIGURE / view.scale)
        if of_nut
        else low - _ROOM_FOR_A_FIGURE / view.scale
    )
    levels = [
        (first[3] + 0.1 * P, root),
        (complex(window.left), profile.middle),
        (complex(window.left, high), crest),
    ]
    for (at, size), side in zip(levels, (LEFT, RIGHT, LEFT), strict=True):
        view.half_diameter(at if side == LEFT else complex(window.right), side, size, towards_axis)
    if flanks[0] == flanks[1] > 0:
        view.dimension(first[2], second[2], UP, profile.pitch)
        apex = third[3] + (fourth[0] - third[3]) / 2 * (1 - 1j / left)
        view.angle(apex, fourth[1], third[2], Size(sum(flanks), suffix="°"))
    elif any(flanks):
        view.dimension(first[2], second[2], UP, profile.pitch)
        view.angle(fourth[0], fourth[1], complex(fourth[0].real, high), Size(flanks[0], suffix="°"))
        view.angle(third[3], complex(third[3].real, high), third[2], Size(flanks[1], suffix="°"))
    else:
        view.dimension(second[1], third[1], UP, profile.pitch)
        view.dimension(second[1], second[2], UP, Size(P / 2))
    view.roughness(second[2], second[3], RIGHT * heading(flanks[1] + 45), roughness)
    if profile.root_radius:
        bottom = second[3] + profile.root_radius * math.tan(math.radians(45 - flanks[1] / 2))
        view.note(bottom, -UP, f"R{figure(round(profile.root_radius, 2))}")
    return view


def _with_root(tooth: list[Point], pitch: float, radius: float) -> list[Point]:
    if not radius:
        return tooth
    a, b, c, d = tooth
    return [*fillet(d - pitch, a, b, radius), b, c, *fillet(c, d, a + pitch, radius)]
