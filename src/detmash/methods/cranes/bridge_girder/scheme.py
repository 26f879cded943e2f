"""The girder with the trolley in its two worst places, over the diagrams of moment and shear."""

from typing import NamedTuple

from detmash.calc import View
from detmash.figures.marks import diagram, support
from detmash.figures.picture import Picture, Point
from detmash.figures.sketch import Sketch

_WIDTH, _HEIGHT, _LEFT, _RIGHT = 160.0, 142.0, 22.0, 138.0
_FIRST_BEAM, _MOMENTS, _SECOND_BEAM, _SHEARS = 20.0, 66.0, 92.0, 126.0
_ORDINATE, _LOAD_DEPTH = 20.0, 3.5
_POINTS, _LOAD_ARROWS = 48, 24


class Loading(NamedTuple):
    """A beam on two supports under an even load and point loads, as (place, force)."""

    L: float
    q: float
    forces: list[Point]

    @classmethod
    def of(cls, girder: View, first_wheel: float) -> "Loading":
        F, cabin = girder["wheel_force"], (girder["cabin_position"], girder["cabin_weight"])
        wheels = [(first_wheel, F), (first_wheel + girder["trolley_base"], F)]
        return cls(girder["span"], girder["distributed_load"], [*wheels, cabin])

    @property
    def reaction(self) -> float:
        """At the left support."""
        return self.q * self.L / 2 + sum(force * (1 - at / self.L) for at, force in self.forces)

    def moments(self) -> list[Point]:
        places = {self.L * n / _POINTS for n in range(_POINTS + 1)} | {at for at, _ in self.forces}

        def moment(x: float) -> float:
            passed = sum(force * (x - at) for at, force in self.forces if at < x)
            return self.reaction * x - self.q * x**2 / 2 - passed

        return [(x, moment(x)) for x in sorted(places)]

    def shears(self) -> list[Point]:
        shear, last, outline = self.reaction, 0.0, [(0.0, self.reaction)]
        for at, force in [*sorted(self.forces), (self.L, 0)]:
            before = shear - self.q * (at - last)
            shear, last = before - force, at
            outline += [(at, before), (at, shear)]
        return outline


def draw_diagrams(girder: View) -> Picture:
    sketch, L = Sketch(_WIDTH, _HEIGHT), girder["span"]
    # The moment is greatest under a wheel that is a quarter of the base off the middle.
    amidst = Loading.of(girder, L / 2 - 0.75 * girder["trolley_base"])
    _draw_beam(sketch, girder, amidst, _FIRST_BEAM)
    sketch.span((_LEFT, _FIRST_BEAM + 7), (_RIGHT, _FIRST_BEAM + 7), -4, girder.equation("span"))
    peak = _draw_diagram(sketch, amidst.moments(), _MOMENTS, _ORDINATE)
    sketch.label(peak, 90, girder.equation("vertical_moment"))

    at_end = Loading.of(girder, L / 80)  # just off the support, or its step could not be seen
    _draw_beam(sketch, girder, at_end, _SECOND_BEAM)
    peak = _draw_diagram(sketch, at_end.shears(), _SHEARS, 0.7 * _ORDINATE)
    sketch.label(peak, 45, girder.equation("end_shear"))
    sketch.label((_LEFT - 2, _MOMENTS), 180, girder.words("moments"))
    sketch.label((_LEFT - 2, _SHEARS), 180, girder.words("shears"))
    return sketch.finish()


def _across(x: float, L: float) -> float:
    return _LEFT + (_RIGHT - _LEFT) * x / L


def _draw_beam(sketch: Sketch, girder: View, loading: Loading, level: float) -> None:
    top = level - _LOAD_DEPTH
    sketch.line((_LEFT, top), (_RIGHT, top))
    for x in (_across(n, _LOAD_ARROWS) for n in range(_LOAD_ARROWS + 1)):
        sketch.arrow((x, top), (x, level), weight=0.12)
    sketch.line((_LEFT, level), (_RIGHT, level), weight=0.9)
    support(sketch, (_LEFT, level))
    support(sketch, (_RIGHT, level), slides=True)
    first, second, cabin = (_across(at, loading.L) for at, _ in loading.forces)
    for x in (first, second):
        sketch.arrow((x, level - 13), (x, level - 0.4), weight=0.45)
    sketch.line((first, level - 13), (second, level - 13))
    wheels = girder.words("wheels", force=girder.value("wheel_force"))
    sketch.label(((first + second) / 2, level - 13), 90, wheels)
    if girder["cabin_weight"]:
        sketch.arrow((cabin, level - 9), (cabin, level - 0.4), weight=0.35)
        sketch.label((cabin, level - 8), 0, girder.equation("cabin_weight"))
    sketch.label((_RIGHT - 12, top), 90, girder.equation("distributed_load"))


def _draw_diagram(sketch: Sketch, values: list[Point], level: float, ordinate: float) -> Point:
    """Gives the place of the greatest value."""
    L, scale = values[-1][0], ordinate / max(abs(value) for _, value in values)
    outline = [(_across(x, L), level - scale * value) for x, value in values]
    diagram(sketch, level, outline)
    return min(outline, key=lambda point: point[1])
