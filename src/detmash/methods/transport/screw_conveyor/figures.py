"""The conveyor from the side, and the blank of its flight."""

import math

from detmash.calc import View
from detmash.figures.marks import angle_mark, centre_lines, dimension
from detmash.figures.picture import THICK, Dash, Fill, Picture, arc, polar
from detmash.methods.transport.schemes import SideView, facts_under
from detmash.words import number_text

_RADIUS, _TROUGH, _SHAFT = 5.5, 7.0, 0.9
_POINTS_PER_TURN = 16
_CLOSEST_BEARINGS = 3.0
_BLANK_RADIUS = 34.0


def draw_side_view(conveyor: View) -> Picture:
    """Lengths are to scale; the screw is drawn thicker."""
    side = SideView(conveyor, conveyor["incline"], above=23, below=22)
    run = side.run
    side.block((0, run), (-_TROUGH, _TROUGH))
    _draw_screw(side, 2 * _RADIUS * conveyor["pitch_ratio"])
    span = run * conveyor["span"] / conveyor["length"]
    spans = math.ceil(run / span - 1e-9)
    for n in range(1, spans, math.ceil(_CLOSEST_BEARINGS / span)):
        side.line(side.at(n * span, 0), side.at(n * span, _TROUGH), weight=THICK)
        side.block((n * span - 0.8, n * span + 0.8), (-1.6, 1.6), Fill.BLACK)
    side.block((-1.8, 0), (-2.4, 2.4), Fill.BLACK)
    side.block((run, run + 1.8), (-2.4, 2.4), Fill.BLACK)
    side.block((run + 3.5, run + 12), (-4.5, 4.5), Fill.GREY)

    for middle, spout, path in (
        (8, (_TROUGH, _TROUGH + 3), (19, _TROUGH + 4)),
        (run - 8, (-_TROUGH, -_TROUGH - 3), (-_TROUGH - 3.5, -16)),
    ):
        side.block((middle - 4, middle + 4), spout)
        side.arrow(side.at(middle, path[0]), side.at(middle, path[1]), THICK * 0.7)
    if spans > 1:
        first = min(spans // 2, spans - 2) * span
        side.span("span", (first, first + span), _TROUGH, 8)
    side.span("length", (0, run), -_TROUGH, -15)
    side.mark_incline("incline")
    facts_under(side, conveyor, "screw_diameter", "screw_pitch", "span", "incline", "rise")
    return side


def _draw_screw(side: SideView, pitch: float) -> None:
    side.block((0, side.run + 3.5), (-_SHAFT, _SHAFT))
    step = max(pitch, _RADIUS) / _POINTS_PER_TURN
    flight = (
        side.at(1 + n * step, _RADIUS * math.sin(math.tau * n / _POINTS_PER_TURN))
        for n in range(int((side.run - 2) / step))
    )
    side.line(*flight, weight=THICK * 0.7)
    side.line(side.at(-5, 0), side.at(side.run + 15, 0), dash=Dash.AXIS)


def draw_blank(conveyor: View) -> Picture:
    picture, centre = Picture(150, 85), (75.0, 39.0)
    outer, inner = conveyor["blank_outer_diameter"], conveyor["blank_inner_diameter"]
    bore, half = _BLANK_RADIUS * inner / outer, conveyor["blank_cut_angle"] / 2
    rim = arc(centre, _BLANK_RADIUS, half, 360 - half)
    picture.shape(rim + arc(centre, bore, 360 - half, half))
    centre_lines(picture, centre, _BLANK_RADIUS)

    for edge in half, -half:
        picture.line(centre, polar(centre, _BLANK_RADIUS + 9.5, edge))
    angle = conveyor.value("blank_cut_angle").pieces(conveyor.language)
    angle_mark(picture, centre, _BLANK_RADIUS + 8, -half, half, angle)
    for diameter, radius, offset in (inner, bore, 8), (outer, _BLANK_RADIUS, 17):
        ends = polar(centre, radius, 270), polar(centre, radius, 90)
        size = f"Ø{number_text(diameter, conveyor.language)}"
        dimension(picture, *ends, [size], _BLANK_RADIUS + offset)
    facts_under(picture, conveyor, "screw_diameter", "shaft_diameter", "screw_pitch")
    return picture
