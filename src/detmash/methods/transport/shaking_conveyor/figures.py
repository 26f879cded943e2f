"""The speeds of the trough and of its load over one turn of the crank."""

import math

from detmash.calc import View
from detmash.figures.picture import Dash, Picture
from detmash.figures.plot import Axis, Plot
from detmash.methods.transport.shaking_conveyor.sliding import Friction, load_speeds
from detmash.units.table import M_S, M

_SHARES = [n / 360 for n in range(361)]
_REVERSAL = 0.05
"""The share of its cycle in which the idealised uneven drive turns the trough back."""


def draw_harmonic(conveyor: View) -> Picture:
    gamma = math.radians(conveyor["strut_angle"])
    peak = conveyor.value("crank_radius").to(M).value * conveyor["angular_speed"] * math.cos(gamma)
    trough = [peak * math.sin(math.tau * share) for share in _SHARES]
    v = conveyor.value("load_speed")
    plot = _plot(conveyor, trough, math.tan(gamma), v.value)
    plot.curve([(0, v.value), (1, v.value)], conveyor.words("design_speed", speed=v), Dash.AXIS)
    return plot


def draw_uneven(conveyor: View) -> Picture:
    """The trough's speed is a saw tooth that gives the stroke of twice the crank's radius."""
    peak = 8 * conveyor.value("crank_radius").to(M).value / _period(conveyor)

    def speed(share: float) -> float:
        to_middle = 0.5 - share
        from_end = 0.5 - abs(to_middle)
        ramps = from_end / (1 - _REVERSAL), abs(to_middle) / _REVERSAL
        return math.copysign(2 * peak * min(ramps), to_middle)

    return _plot(conveyor, list(map(speed, _SHARES)), 0, 0)


def _period(conveyor: View) -> float:
    return 60 / conveyor["crank_speed"]


def _plot(conveyor: View, trough: list[float], lift: float, level: float) -> Plot:
    friction = Friction(conveyor["wall_friction"], conveyor["sliding_friction"])
    load = load_speeds(trough, _period(conveyor), lift, friction)
    speeds = Axis(conveyor.axis_label("speed", M_S), min(trough), max(*trough, level))
    plot = Plot(Axis(conveyor.words("cycle"), 0, 1), speeds, conveyor.language)
    plot.curve(zip(_SHARES, trough, strict=True), conveyor.words("trough"))
    plot.curve(zip(_SHARES, load, strict=True), conveyor.words("load"), Dash.DASHED)
    return plot
