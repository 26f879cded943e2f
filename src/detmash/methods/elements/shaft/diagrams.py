"""The loaded shaft, and under it the diagrams of its bending moments and its torque."""

import math
from collections.abc import Callable
from itertools import pairwise

from detmash.calc import Given, View
from detmash.calc.expression import value_of
from detmash.figures.marks import dimension, support
from detmash.figures.picture import THICK, Picture, Point, label_width
from detmash.methods.elements.shaft.beam import Action, Beam, Moments, is_at
from detmash.methods.elements.shaft.inputs import ShaftInputs
from detmash.methods.elements.shaft.statics import acting
from detmash.methods.elements.shaft.strips import Strips
from detmash.units.table import N_M, N_MM
from detmash.words import Symbol, number_text

_ARROW, _ARM, _ARROW_WEIGHT = 7.0, 3.5, 0.3
_POINTS_IN_CURVE = 12


def draw_diagrams(given: ShaftInputs, beam: Beam, shaft: View) -> Picture:
    ends = [end for end in (given.torque_from, given.torque_to) if end]
    marked = [given.span, *ends, *(load.position for load in given.loads)]
    marked += [section.position for section in given.sections]
    strips = Strips(sorted({0, *(round(place.value, 9) for place in marked)}), shaft.language)
    _draw_shaft(strips, given)

    def bending(symbol: str, size: Callable[[Moments], float]) -> None:
        _draw_moment(strips, beam, symbol, size)

    offsets = [load.vertical_offset for load in given.loads]
    _draw_plane(strips, given, "xy", beam.vertical, offsets)
    bending("M_z", lambda moments: value_of(moments.vertical or 0))
    offsets = [load.horizontal_offset for load in given.loads]
    _draw_plane(strips, given, "xz", beam.horizontal, offsets)
    bending("M_y", lambda moments: value_of(moments.horizontal or 0))
    if beam.unknown:
        level = _add_beam(strips, [" "], below=2)
        for load, *_ in beam.unknown:
            _draw_force(strips, load, level, 1)
        bending("M_u", lambda moments: sum(abs(each.value) for each in moments.unknown))
    bending("M", lambda moments: moments.resultant)
    _draw_torque(strips, given)
    return strips


def _title(strips: Strips, symbol: str) -> list[str]:
    return [Symbol(symbol), f", {N_M.label(strips.language)}"]


def _add_beam(strips: Strips, title: list[str], below: float) -> float:
    level = strips.add(_ARROW + 5.5, below, title)
    ends = strips.places[0], strips.places[-1]
    strips.line(*((strips.x(end), level) for end in ends), weight=1.6 * THICK)
    return level


def _draw_shaft(strips: Strips, given: ShaftInputs) -> None:
    """With its supports, its sections, and the lengths between them."""
    level = _add_beam(strips, [], below=16)
    for place in strips.places:
        strips.line((strips.x(place), level), (strips.x(place), strips.height), faint=True)
    for name, place in ("A", 0), ("B", given.span.value):
        support(strips, (strips.x(place), level), slides=name == "B")
        strips.label((strips.x(place) - 6, level + 3.5), [name])
    for n, section in enumerate(given.sections, 1):
        x = strips.x(section.position.value)
        strips.line((x, level - 6), (x, level - 1.5), weight=THICK)
        strips.label((x, level - 8.5), [f"{n}–{n}"])
    for start, end in pairwise(strips.places):
        left, right = strips.x(start), strips.x(end)
        length = [number_text(end - start, strips.language)]
        if right - left > max(label_width(length) + 1, 7):
            dimension(strips, (left, level + 14), (right, level + 14), length)


def _draw_plane(
    strips: Strips, given: ShaftInputs, name: str, plane: list[Action], offsets: list[Given | None]
) -> None:
    """The loads stand over the beam and the reactions under it, each pointing as it acts."""
    if not any(action.force or action.couple for action in plane):
        return
    level = _add_beam(strips, [Symbol(name)], below=_ARROW + 5.5)
    for index, action in enumerate(plane):
        _draw_force(strips, action, level, 1 if index < len(given.loads) else -1)
    for load, offset in zip(given.loads, offsets, strict=True):
        if (axial := acting(load.axial)) and offset and offset.value:
            x, y = strips.x(load.position.value), level - math.copysign(_ARM, offset.value)
            reach = math.copysign(_ARROW, axial.value)
            strips.line((x, level), (x, y), weight=THICK)
            strips.arrow((x, y), (x + reach, y), _ARROW_WEIGHT)
            strips.label((x + 1.5 * reach, y), [axial.symbol_in(strips.language)])


def _draw_force(strips: Strips, action: Action, level: float, side: int) -> None:
    if not action.force:
        return
    x = strips.x(value_of(action.x))
    near, far = (x, level - side * 0.4), (x, level - side * _ARROW)
    points_away = side * action.force.value > 0
    strips.arrow(*((near, far) if points_away else (far, near)), _ARROW_WEIGHT)
    strips.label((x, far[1] - side * 2.7), [action.force.symbol_in(strips.language)])


def _draw_moment(strips: Strips, beam: Beam, symbol: str, size: Callable[[Moments], float]) -> None:
    def point(place: float, past: bool) -> Point:
        return place, N_MM.convert(size(beam.moments(place, past=past)), N_M)

    curve: list[Point] = []
    for start, end in pairwise(strips.places):
        step = (end - start) / _POINTS_IN_CURVE
        curve += [point(start + n * step, True) for n in range(_POINTS_IN_CURVE)]
        curve.append(point(end, False))
    ordinates: list[Point] = []
    for place in strips.places:
        before, past = point(place, False), point(place, True)
        sides = [before] if math.isclose(before[1], past[1]) else [before, past]
        ordinates += [side for side in sides if side[1]]
    if ordinates:
        strips.hatched(_title(strips, symbol), curve, ordinates)


def _draw_torque(strips: Strips, given: ShaftInputs) -> None:
    start = given.torque_from.value if given.torque_from else strips.places[0]
    end = given.torque_to.value if given.torque_to else strips.places[-1]
    torque = given.torque.amount.value
    if torque and not is_at(start, end):
        curve = [(start, torque), (end, torque)]
        strips.hatched(_title(strips, "T"), curve, [((start + end) / 2, torque)])
