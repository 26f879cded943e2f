"""The forces of the mesh, on members that are drawn apart and not to scale."""

from collections.abc import Sequence

from detmash.calc import View
from detmash.figures.marks import force, text_beside, turning_arrow
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, polar
from detmash.methods.gears.figure import WIDTH, GearFigure
from detmash.words import Symbol

_HEIGHT, _LEVEL = 50.0, 25.0
_DRIVER_POLE, _WHEEL_POLE = (66.0, _LEVEL), (92.0, _LEVEL)
_PINION_RADIUS, _WHEEL_RADIUS = 17.0, 22.0
_END_ON_RADIUS = 1.7
_RIGHT, _UP, _LEFT, _DOWN = 0, 90, 180, 270


class _Forces(GearFigure):
    def __init__(self, pair: View, *keys: str) -> None:
        """Three forces do not lie in one plane, so their marks then need a word."""
        is_spatial = len(keys) == 3
        super().__init__(pair, _HEIGHT + (7 if is_spatial else 0), keys)
        if is_spatial:
            self.text((WIDTH / 2, _HEIGHT + 6), pair.words("end_on"))

    def disc(self, pole: Point, radius: float, side: float, number: int) -> None:
        """Both turn so that their rims run down at the pole."""
        centre = polar(pole, radius, side)
        self.circle(centre, radius, Fill.NONE, THICK)
        self.line(polar(centre, radius + 2, _UP), polar(centre, radius + 2, _DOWN), dash=Dash.AXIS)
        self.line(centre, polar(centre, radius + 2, side), dash=Dash.AXIS)
        sense = -1 if side == _LEFT else 1
        turning_arrow(self, centre, radius + 3, side - sense * 20, side - sense * 20 + sense * 40)
        text_beside(self, polar(centre, radius + 4, side), side, [Symbol(f"n_{number}")])

    def in_plane(self, pole: Point, angle: float, symbol: str, length: float = 15) -> None:
        force(self, pole, angle, [Symbol(symbol)], length)

    def radial(self, pole: Point, angle: float, symbol: str) -> None:
        """Its symbol stands above the arrow, where the member has room for it."""
        force(self, pole, angle, [], 12)
        self.text(polar(polar(pole, 8, angle), 2.5, _UP), [Symbol(symbol)])

    def end_on(self, pole: Point, side: float, symbol: str, *, towards: bool) -> None:
        """A force along the line of sight: a dot is its point, and a cross its tail."""
        self.circle(pole, _END_ON_RADIUS, Fill.WHITE, THICK * 0.7)
        if towards:
            self.circle(pole, 0.45)
        else:
            for angle in 45, 135:
                self.line(*(polar(pole, r, angle) for r in (_END_ON_RADIUS, -_END_ON_RADIUS)))
        text_beside(self, polar(pole, _END_ON_RADIUS, side), side, [Symbol(symbol)])

    def outline(self, corners: Sequence[Point], axis: Sequence[Point]) -> None:
        self.shape(corners)
        self.line(*axis, dash=Dash.AXIS)


def draw_cylindrical_forces(pair: View) -> Picture:
    is_helical = "axial_force" in pair and pair["axial_force"] > 0
    axial = ["axial_force"] if is_helical else []
    figure = _Forces(pair, "tangential_force", "radial_force", *axial)
    _draw_pinion_or_wheel(figure, _DRIVER_POLE, _PINION_RADIUS, _LEFT, 1)
    _draw_pinion_or_wheel(figure, _WHEEL_POLE, _WHEEL_RADIUS, _RIGHT, 2)
    if is_helical:
        # A left-hand pinion that drives clockwise is pushed towards the viewer.
        figure.end_on(_DRIVER_POLE, _RIGHT, "F_a1", towards=True)
        figure.end_on(_WHEEL_POLE, _LEFT, "F_a2", towards=False)
    return figure


def draw_worm_forces(pair: View) -> Picture:
    figure = _Forces(pair, "worm_tangential_force", "wheel_tangential_force", "radial_force")
    x, left = _DRIVER_POLE[0], _DRIVER_POLE[0] - 28
    top, bottom = _LEVEL - 13, _LEVEL + 13
    axis = (x - 14, top - 8), (x - 14, bottom + 8)
    figure.outline([(left, top), (x, top), (x, bottom), (left, bottom)], axis)
    for y in bottom - 1.5, bottom - 3, bottom - 4.5:  # a right-hand thread
        figure.line((left, y), (x, y - 5))
    figure.in_plane(_DRIVER_POLE, _UP, "F_a1", 19)
    figure.radial(_DRIVER_POLE, _LEFT, "F_r1")
    _draw_pinion_or_wheel(figure, _WHEEL_POLE, _WHEEL_RADIUS, _RIGHT, 2)
    figure.end_on(_DRIVER_POLE, _RIGHT, "F_t1", towards=True)
    figure.end_on(_WHEEL_POLE, _LEFT, "F_a2", towards=False)
    return figure


def draw_bevel_forces(pair: View) -> Picture:
    figure = _Forces(pair, "tangential_force", "pinion_radial_force", "pinion_axial_force")
    # The pinion's axis is level and its apex on the right; the wheel's is upright, apex on top.
    x, y = pinion = 52.0, 34.0
    cone = [(x - 14, y + 5), (x + 14, y - 5), (x + 14, y - 23), (x - 14, y - 33)]
    figure.outline(cone, [(x - 20, y - 14), (x + 20, y - 14)])
    figure.in_plane(pinion, _LEFT, "F_a1", 19)
    force(figure, pinion, _UP, [], 12)
    figure.text((x + 2, y - 7), [Symbol("F_r1")], "start")
    figure.end_on(pinion, _DOWN, "F_t1", towards=True)

    x, y = wheel = 100.0, 24.0
    cone = [(x - 12, y + 5), (x + 12, y - 5), (x + 38, y - 5), (x + 62, y + 5)]
    figure.outline(cone, [(x + 25, y - 11), (x + 25, y + 11)])
    figure.in_plane(wheel, _RIGHT, "F_r2", 13)
    figure.in_plane(wheel, _DOWN, "F_a2")
    figure.end_on(wheel, _UP, "F_t2", towards=False)
    return figure


def _draw_pinion_or_wheel(
    figure: _Forces, pole: Point, radius: float, side: float, number: int
) -> None:
    """The tangential force resists the driver, and drives the wheel."""
    figure.disc(pole, radius, side, number)
    figure.in_plane(pole, _UP if number == 1 else _DOWN, f"F_t{number}", 17)
    figure.radial(pole, side, f"F_r{number}")
