"""A stretch of the conveyor with one piece on it, to scale."""

import math

from detmash.calc import View
from detmash.figures.picture import THICK, Fill, Picture
from detmash.methods.transport.schemes import SideView, facts_under

_PIECE_HEIGHT = 14.0
_LARGEST_RADIUS = 7.0
_MOST_ROLLERS = 60


def draw_side_view(conveyor: View) -> Picture:
    """Without a slope in its task, a gravity conveyor is drawn at the one that it needs."""
    is_found = "required_slope" in conveyor and not conveyor["rise"]
    angle = "required_slope" if is_found else "incline"
    incline = -conveyor[angle] if is_found else conveyor[angle]
    l, t, D = (conveyor[key] for key in ("piece_length", "roller_pitch", "roller_diameter"))
    side = SideView(conveyor, incline, above=_PIECE_HEIGHT + 15, below=2 * _LARGEST_RADIUS + 10)
    count = max(math.ceil(2 * l / t), math.ceil(side.run * D / (2 * _LARGEST_RADIUS * t)), 4)
    scale = side.run / (count * t)
    pitch, radius = t * scale, D * scale / 2

    side.block((0, side.run), (-2 * radius - 2, -radius), Fill.GREY)
    for n in range(0, count, math.ceil(count / _MOST_ROLLERS)):
        axle = side.at((n + 0.5) * pitch, -radius)
        side.circle(axle, radius, Fill.WHITE, THICK * 0.7)
        side.circle(axle, min(0.5, radius / 4))
    start, end = (side.run - l * scale) / 2, (side.run + l * scale) / 2
    side.block((start, end), (0, _PIECE_HEIGHT))
    side.span("piece_length", (start, end), _PIECE_HEIGHT, 7)
    side.arrow(side.at(end + 2, 6), side.at(end + 16, 6), THICK * 0.7)
    side.text(side.at(end + 8, 8), conveyor.equation("speed")[:1], angle=incline)
    first = (count // 2 - 0.5) * pitch
    side.span("roller_pitch", (first, first + pitch), -radius, -radius - 10)
    side.mark_incline(angle)
    facts_under(side, conveyor, "piece_mass", "roller_diameter", "roller_pitch", "speed", angle)
    return side
