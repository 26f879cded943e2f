"""The hydraulic scheme. The diameters of plunger, ram and cylinder are to one scale."""

from detmash.calc import View
from detmash.figures.marks import dimension, force, leader, support
from detmash.figures.picture import THICK, Fill, Picture

_PUMP, _RAM, _RAM_DIAMETER = 66.0, 128.0, 32.0
_LEVER, _HAND, _FULCRUM = 32.0, 14.0, 80.0
_FLOOR, _PIPE, _RETURN = 72.0, 82.0, 96.0
_SUCTION, _DELIVERY, _BRANCH = 49.0, 84.0, 100.0


def draw_scheme(jack: View) -> Picture:
    picture = Picture(160, 104)
    _draw_pipes(picture)
    _draw_pump(picture, jack)
    _draw_ram(picture, jack)
    return picture


def _draw_pipes(picture: Picture) -> None:
    picture.box((10, 74), (36, 88), Fill.GREY, weight=0)
    picture.line((10, 68), (10, 88), (36, 88), (36, 68), weight=THICK)
    picture.line((36, _PIPE), (_RAM, _PIPE), (_RAM, _FLOOR), weight=THICK)
    picture.line((_PUMP, _PIPE), (_PUMP, _FLOOR), weight=THICK)
    picture.line((_BRANCH, _PIPE), (_BRANCH, _RETURN), (23, _RETURN), (23, 88), weight=THICK)
    for x in _PUMP, _BRANCH:
        picture.circle((x, _PIPE), 0.8)
    for x, number, lean in (_SUCTION, "3", -3), (_DELIVERY, "4", 3):
        # The ball leaves its seat with the flow, which runs to the right.
        picture.box((x - 2.8, _PIPE - 1), (x, _PIPE + 1), weight=0)
        picture.line((x, _PIPE - 2.8), (x - 2.8, _PIPE), (x, _PIPE + 2.8), weight=THICK)
        picture.circle((x, _PIPE), 1.9, Fill.WHITE, THICK)
        leader(picture, (x, _PIPE), (x + lean, _PIPE - 7), [number])
    for side in 4, -4:
        cone = [(_PUMP, _RETURN), (_PUMP + side, _RETURN - 2.4), (_PUMP + side, _RETURN + 2.4)]
        picture.shape(cone)
    leader(picture, (_PUMP + 3, _RETURN - 0.5), (_PUMP + 8, _RETURN - 5), ["5"])
    leader(picture, (20, 80), (24, 66), ["6"])


def _draw_pump(picture: Picture, jack: View) -> None:
    share = min(jack["plunger_diameter"] / jack["piston_diameter"], 0.5)
    radius = max(share * _RAM_DIAMETER / 2, 1)
    _cylinder(picture, _PUMP, radius, 2, 52)
    picture.box((_PUMP - radius, 46), (_PUMP + radius, 63))
    picture.line((_PUMP, 46), (_PUMP, _LEVER), weight=THICK)
    picture.line((_HAND, _LEVER), (_FULCRUM, _LEVER), weight=2 * THICK)
    picture.circle((_PUMP, _LEVER), 0.8, Fill.WHITE)
    support(picture, (_FULCRUM, _LEVER))

    force(picture, (_HAND, _LEVER), -90, jack.equation("worker_force"))
    dimension(picture, (_HAND, _LEVER), (_FULCRUM, _LEVER), jack.equation("lever_length"), 17)
    dimension(picture, (_PUMP, _LEVER), (_FULCRUM, _LEVER), [], 7)
    picture.text((_PUMP - 2, _LEVER - 6), jack.equation("plunger_arm"), "end")
    leader(picture, (40, _LEVER), (36, 41), ["1"])
    leader(picture, (_PUMP, 49), (54, 48), ["2"])
    leader(picture, (_PUMP, 49), (78, 48), jack.equation("plunger_diameter"))


def _draw_ram(picture: Picture, jack: View) -> None:
    radius, top = _RAM_DIAMETER / 2, 24
    wall = min(radius * (jack["cylinder_diameter"] / jack["piston_diameter"] - 1), 8)
    _cylinder(picture, _RAM, radius, wall, 42)
    picture.box((_RAM - radius, top), (_RAM + radius, 58))
    dimension(picture, (_RAM - radius, 36), (_RAM + radius, 36), jack.equation("piston_diameter"))
    picture.text((_RAM, 66.5), jack.equation("pressure"))
    force(picture, (_RAM, top), -90, jack.equation("load"), pushes=True)
    leader(picture, (_RAM + radius - 3, top + 3), (_RAM + radius + 5, top - 4), ["7"])
    leader(picture, (_RAM + radius + wall / 2, 46), (_RAM + radius + wall + 2, 36), ["8"])


def _cylinder(picture: Picture, x: float, radius: float, wall: float, top: float) -> None:
    """Full of oil, with a port in its floor."""
    picture.box((x - radius, top), (x + radius, _FLOOR), Fill.GREY, weight=0)
    foot = _FLOOR + min(wall, 3)
    for side in 1, -1:
        inside = [(0.6, _FLOOR), (radius, _FLOOR), (radius, top)]
        outside = [(radius + wall, top), (radius + wall, foot), (0.6, foot)]
        picture.shape([(x + side * r, y) for r, y in inside + outside], Fill.RISING)
