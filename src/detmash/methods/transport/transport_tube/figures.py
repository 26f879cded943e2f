"""The tube's cross-section on one pair of rollers, with the forces."""

import math

from detmash.calc import View
from detmash.figures.marks import (
    angle_mark,
    centre_lines,
    force,
    leader,
    text_beside,
    turning_arrow,
)
from detmash.figures.picture import THICK, Dash, Fill, Picture, arc, polar
from detmash.methods.transport.schemes import facts_under
from detmash.units.table import M

_CENTRE, _TYRE, _ROLLER, _WALL = (75.0, 40.0), 30.0, 7.5, 1.0
_HALVINGS = 30


def draw_section(tube: View) -> Picture:
    picture = Picture(150, 112)
    bore = (_TYRE - _WALL) * tube.value("tube_diameter").to(M).value / tube["tyre_diameter"]
    picture.circle(_CENTRE, _TYRE, Fill.WHITE, THICK)
    picture.circle(_CENTRE, bore + _WALL, Fill.FALLING, THICK)
    picture.circle(_CENTRE, bore, Fill.WHITE, THICK)
    # The tube turns counter-clockwise, and carries the load up by its angle of friction.
    middle, half = tube["friction_angle"] - 90, _half_angle(tube["fill_factor"])
    picture.shape(arc(_CENTRE, bore, middle - half, middle + half), Fill.GREY)
    centre_lines(picture, _CENTRE, _TYRE)
    turning_arrow(picture, _CENTRE, _TYRE + 4, 100, 140)
    text_beside(picture, polar(_CENTRE, _TYRE + 4, 140), 160, tube.equation("tube_speed"))
    for key, radius, angle in ("tyre_diameter", _TYRE, 50.0), ("tube_diameter", bore, 20.0):
        shelf = polar(_CENTRE, _TYRE + 10, angle)
        leader(picture, polar(_CENTRE, radius, angle), shelf, tube.equation(key))

    for side in -1, 1:
        angle = side * tube["roller_angle"] - 90
        roller = polar(_CENTRE, _TYRE + _ROLLER, angle)
        picture.circle(roller, _ROLLER, Fill.WHITE, THICK)
        picture.line(_CENTRE, roller, dash=Dash.DASHED)
        picture.circle(roller, 0.7)
        force(picture, roller, angle + 180, tube.equation("roller_reaction")[:1], 17, pushes=True)
    ends = -90 - tube["roller_angle"], -90
    angle_mark(picture, _CENTRE, _TYRE + 2 * _ROLLER + 2, *ends, tube.equation("roller_angle")[:1])
    force(picture, _CENTRE, -90, tube.words("weight"), _TYRE + 2 * _ROLLER + 9)
    facts_under(picture, tube, "roller_reaction", "roller_angle", "load_mass", "rotating_mass")
    return picture


def _half_angle(fill: float) -> float:
    """Of the circular segment that takes that share of the bore, in degrees."""
    low, high = 0.0, math.tau
    for _ in range(_HALVINGS):
        angle = (low + high) / 2
        low, high = (angle, high) if angle - math.sin(angle) < math.tau * fill else (low, angle)
    return math.degrees(low) / 2
