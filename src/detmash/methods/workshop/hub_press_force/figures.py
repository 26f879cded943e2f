"""The hub on its shaft, and the tolerance zones of their fit."""

from detmash.calc import View
from detmash.figures.marks import dimension, force
from detmash.figures.picture import THICK, Dash, Fill, Picture
from detmash.methods.workshop.press_fit import Zone
from detmash.words import Language, number_text

_AXIS, _MIDDLE, _ROOM = 34.0, 76.0, (60.0, 56.0)
_LABEL_LENGTH = 26.0
_ZONES_TOP, _ZONES_BOTTOM, _ZONE_WIDTH = 13.0, 53.0, 20.0
_HOLE_LEFT, _SHAFT_LEFT, _DIMENSION = 32.0, 72.0, 110.0


def draw_joint(joint: View) -> Picture:
    """To scale. The force acts on the shaft, and the hub rests on a support."""
    picture = Picture(160, 78)
    ratio = min(_ROOM[0] / joint["hub_length"], _ROOM[1] / joint["hub_diameter"])
    half, bore, rim = (
        ratio * joint[key] / 2 for key in ("hub_length", "shaft_diameter", "hub_diameter")
    )
    left, right = _MIDDLE - half, _MIDDLE + half
    picture.box((left, _AXIS - rim), (right, _AXIS + rim), Fill.RISING)
    picture.box((left - 10, _AXIS - bore), (right + 22, _AXIS + bore))
    picture.line((left - 10, _AXIS), (right + 25, _AXIS), dash=Dash.AXIS)
    force(picture, (left - 10, _AXIS), 0, [], 30, pushes=True)
    picture.text((left - 14, _AXIS - 2.5), joint.equation("design_force"), "end")
    for side in 1, -1:
        force(picture, (right, _AXIS + side * (bore + rim) / 2), 180, [], 9, pushes=True)

    for key, x, radius, offset in (
        ("shaft_diameter", right + 22, bore, 8),
        ("hub_diameter", right, rim, 42),
    ):
        dimension(picture, (x, _AXIS + radius), (x, _AXIS - radius), [], -offset)
        if radius == bore and 2 * rim < _LABEL_LENGTH:  # it would cross the hub's extension lines
            picture.text((x + offset, _AXIS - max(rim, bore + 5) - 2.5), joint.equation(key))
        else:
            picture.text((x + offset + 5.5, _AXIS), joint.equation(key), angle=90)
    dimension(picture, (left, _AXIS + rim), (right, _AXIS + rim), [], -7)
    picture.text((_MIDDLE, _AXIS + rim + 13), joint.equation("hub_length"))
    return picture


def draw_zones(joint: View, shaft: Zone, hole: Zone | None) -> Picture:
    """A hole whose grade the task does not name has a zone with no top."""
    picture = Picture(145, 60)
    width = shaft.limits.upper - shaft.limits.lower
    hole_upper, hole_lower = hole.limits if hole else (width, 0)
    levels = 0, hole_upper, hole_lower, *shaft.limits
    ratio = (_ZONES_BOTTOM - _ZONES_TOP) / (max(levels) - min(levels))

    def y(deviation: float) -> float:
        return _ZONES_TOP + (max(levels) - deviation) * ratio

    def draw(zone: Zone, left: float, fill: Fill, name: str) -> None:
        top, bottom = map(y, zone.limits)
        picture.box((left, top), (left + _ZONE_WIDTH, bottom), fill)
        picture.text((left + _ZONE_WIDTH / 2, 5), joint.words(name, field=zone.field))
        for deviation, level in zip(zone.limits, (top - 1, bottom + 4), strict=True):
            # A figure that would fall on the zero line goes to its other side.
            is_on_line = 0 < level - y(0) + 0.5 < 4
            baseline = (y(0) - 1 if level < top else y(0) + 4) if is_on_line else level
            if deviation:
                picture.text((left - 1.5, baseline), [_signed(deviation, joint.language)], "end")

    picture.line((10, y(0)), (_DIMENSION - 8, y(0)), weight=THICK)
    picture.text((8, y(0) + 1.3), ["0"], "end")
    draw(shaft, _SHAFT_LEFT, Fill.FALLING, "shaft")
    if hole:
        draw(hole, _HOLE_LEFT, Fill.RISING, "hole")
    else:
        right = _HOLE_LEFT + _ZONE_WIDTH
        sides = (_HOLE_LEFT, y(width)), (_HOLE_LEFT, y(0)), (right, y(0)), (right, y(width))
        picture.shape(sides, Fill.RISING, weight=0)
        picture.line(*sides, weight=THICK)
        picture.text((_HOLE_LEFT + _ZONE_WIDTH / 2, 5), joint.words("hole", field="H"))

    if joint["design_interference"]:
        top, bottom = y(shaft.limits.upper), y(hole_lower)
        for start, level in (_SHAFT_LEFT, top), (_HOLE_LEFT, bottom):
            picture.line((start + _ZONE_WIDTH, level), (_DIMENSION + 1.5, level))
        dimension(picture, (_DIMENSION, bottom), (_DIMENSION, top), [])
        label = joint.equation("design_interference")
        picture.text((_DIMENSION + 3, (top + bottom) / 2 + 1.3), label, "start")
    return picture


def _signed(deviation: float, language: Language) -> str:
    return ("+" if deviation > 0 else "−") + number_text(abs(deviation), language)
