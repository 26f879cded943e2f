"""The jack fully raised, beside the diagrams of axial force and torque along its screw."""

from collections.abc import Iterable

from detmash.calc import View
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point

_WIDTH, _HEIGHT = 160.0, 146.0
_AXIS, _GROUND, _TOP = 47.0, 141.0, 17.0
_WIDEST_BASE = 42.0
_HANDLE_END = 80.0
_FORCE_AXIS, _TORQUE_AXIS, _ORDINATE = 95.0, 138.0, 14.0


class _Scheme(Picture):
    """Heights are true to one scale and diameters to another, so that a slim jack stays legible."""

    def __init__(self, jack: View) -> None:
        super().__init__(_WIDTH, _HEIGHT)
        self.jack = jack
        self.z_scale = (_GROUND - _TOP) / jack["max_height"]
        widest = max(jack["base_diameter"], jack["body_foot_diameter"], jack["cup_top_diameter"])
        self.d_scale = min(_WIDEST_BASE / widest, 2 * self.z_scale)
        self.nut_foot = jack["body_cone_height"]
        self.nut_top = self.nut_foot + jack["nut_height"]
        self.head_foot = self.nut_top + jack["lift"]
        self.head_top = self.head_foot + jack["head_height"]
        self.handle_axis = (self.head_foot + self.head_top) / 2

    def y(self, z: float) -> float:
        return _GROUND - z * self.z_scale

    def x(self, diameter: float, side: int = 1) -> float:
        return _AXIS + side * diameter / 2 * self.d_scale

    def side(self, profile: Iterable[Point], side: int) -> list[Point]:
        return [(self.x(diameter, side), self.y(z)) for diameter, z in profile]

    def solid(self, *profile: Point) -> None:
        """A turned part seen from outside; the profile is diameters at heights."""
        self.shape(self.side(profile, 1) + self.side(reversed(profile), -1))

    def cut(self, fill: Fill, *profile: Point) -> None:
        for side in (1, -1):
            self.shape(self.side(profile, side), fill)

    def item(self, number: int, at: Point, rise: float) -> None:
        shelf = (_AXIS + _WIDEST_BASE / 2 + 4, at[1] - rise)
        self.circle(at, 0.4)
        self.line(at, shelf, (shelf[0] + 6, shelf[1]))
        self.text((shelf[0] + 3, shelf[1] - 1), [str(number)])


def draw_scheme(jack: View) -> Picture:
    scheme = _Scheme(jack)
    _draw_body_and_nut(scheme, jack)
    _draw_screw(scheme, jack)
    _draw_cup(scheme, jack)
    scheme.line((_AXIS, _TOP - 2), (_AXIS, _GROUND + 3), dash=Dash.AXIS)
    _draw_dimensions(scheme, jack)
    _draw_diagrams(scheme, jack)
    return scheme


def _draw_body_and_nut(scheme: _Scheme, jack: View) -> None:
    top, foot, cone = jack["body_top_diameter"], jack["body_foot_diameter"], scheme.nut_foot
    seat, height, flange = jack["nut_diameter"], jack["body_height"], jack["flange_thickness"]
    base, cavity = jack["base_diameter"], jack["body_cavity_diameter"]
    outside = [(base, 0), (base, flange), (foot - (foot - top) * min(flange / cone, 1), flange)]
    outside += [(top, cone), (top, height)]
    inside = [(seat, height), (seat, cone), (cavity, cone), (jack["base_inner_diameter"], 0)]
    scheme.cut(Fill.RISING, *outside, *inside)
    scheme.line((_AXIS - 27, _GROUND), (_AXIS + 27, _GROUND), weight=THICK)

    bore, collar = jack["major_diameter"], jack["collar_diameter"]
    sleeve = [(bore, cone), (seat, cone), (seat, height), (collar, height)]
    scheme.cut(Fill.FALLING, *sleeve, (collar, scheme.nut_top), (bore, scheme.nut_top))

    wall = (top + foot + cavity + jack["base_inner_diameter"]) / 4
    scheme.item(1, (scheme.x(wall), scheme.y(cone / 2)), -4)
    scheme.item(2, (scheme.x((bore + seat) / 2), scheme.y((cone + scheme.nut_top) / 2)), -3)


def _draw_screw(scheme: _Scheme, jack: View) -> None:
    d, head, end = jack["major_diameter"], jack["head_diameter"], scheme.nut_foot
    washer, under_washer = jack["washer_diameter"], end - jack["washer_thickness"]
    scheme.solid((d, end), (d, scheme.head_foot))
    for side in (1, -1):
        root = jack["root_diameter"]
        scheme.line(*scheme.side([(root, end), (root, scheme.head_foot)], side))
    scheme.solid((washer, under_washer), (washer, end))

    left, half = scheme.x(head, -1) - 3, jack["handle_diameter"] / 2
    upper, lower = scheme.y(scheme.handle_axis + half), scheme.y(scheme.handle_axis - half)
    middle = (upper + lower) / 2
    broken_end = [(_HANDLE_END, upper), (_HANDLE_END - 1, middle), (_HANDLE_END + 0.5, lower)]
    scheme.shape([(left, upper), *broken_end, (left, lower)])
    scheme.solid((head, scheme.head_foot), (head, scheme.head_top))

    scheme.item(3, (scheme.x(d / 3), scheme.y(scheme.nut_top + 0.4 * jack["lift"])), 3)
    scheme.item(5, (_AXIS + _WIDEST_BASE / 2, middle), -(lower - middle) - 6)
    scheme.item(6, (scheme.x(washer / 2), scheme.y((under_washer + end) / 2)), -9)


def _draw_cup(scheme: _Scheme, jack: View) -> None:
    base, top = jack["cup_base_diameter"], jack["max_height"]
    foot = top - jack["cup_height"]
    if jack["bearing_height"]:
        ring = jack["cup_ring_diameter"]
        scheme.solid((ring, scheme.head_top), (ring, foot))
    scheme.solid(
        (base, foot), (base, foot + jack["cup_bore_depth"]), (jack["cup_top_diameter"], top)
    )
    scheme.item(4, (scheme.x(base / 2), scheme.y((foot + top) / 2)), 3)
    scheme.arrow((_AXIS, 3), (_AXIS, _TOP), THICK)
    scheme.text((_AXIS + 2.5, 7), jack.equation("load"), "start")


def _draw_dimensions(scheme: _Scheme, jack: View) -> None:
    nut_middle = (scheme.nut_foot + scheme.nut_top) / 2
    head, top = jack["head_diameter"], jack["max_height"]
    for x, key, upper, lower in (
        (7, "max_height", (jack["cup_top_diameter"], top), (jack["base_diameter"], 0)),
        (15, "compressed_length", (head, scheme.head_top), (jack["body_top_diameter"], nut_middle)),
        (23, "lift", (head, scheme.head_foot), (jack["collar_diameter"], scheme.nut_top)),
    ):
        for edge in scheme.side((upper, lower), -1):
            scheme.line(edge, (x - 1.5, edge[1]))
        scheme.vertical_dimension(x, scheme.y(upper[1]), scheme.y(lower[1]), jack.equation(key))


def _draw_diagrams(scheme: _Scheme, jack: View) -> None:
    """The nut takes force and torque off the screw evenly along its height."""
    top, handle = scheme.y(scheme.head_top), scheme.y(scheme.handle_axis)
    nut_top, end = scheme.y(scheme.nut_top), scheme.y(scheme.nut_foot)
    for axis, title in ((_FORCE_AXIS, "axial_force"), (_TORQUE_AXIS, "torque")):
        scheme.text((axis + 3, 7), jack.words(title))
        scheme.line((axis, top - 3), (axis, end + 3), weight=THICK)
    for level in (top, nut_top, end):
        scheme.line((_HANDLE_END + 3, level), (_WIDTH - 3, level), dash=Dash.DASHED, faint=True)

    x = _FORCE_AXIS + _ORDINATE
    scheme.shape([(_FORCE_AXIS, top), (x, top), (x, nut_top), (_FORCE_AXIS, end)], Fill.LEVEL)
    scheme.text((_FORCE_AXIS + _ORDINATE / 2, end + 8), jack.equation("load"))

    per_torque = _ORDINATE / max(jack["thread_torque"], jack["cup_torque"])
    x = _TORQUE_AXIS - jack["cup_torque"] * per_torque
    scheme.shape([(_TORQUE_AXIS, top), (x, top), (x, handle), (_TORQUE_AXIS, handle)], Fill.LEVEL)
    scheme.text((_TORQUE_AXIS, top - 5), jack.equation("cup_torque"))
    x = _TORQUE_AXIS + jack["thread_torque"] * per_torque
    scheme.shape(
        [(_TORQUE_AXIS, handle), (x, handle), (x, nut_top), (_TORQUE_AXIS, end)], Fill.LEVEL
    )
    scheme.text((_TORQUE_AXIS + 3, end + 8), jack.equation("thread_torque"))
