"""The paths of the floor and of a thrown particle, square to the floor."""

import math
from itertools import count, takewhile

from detmash.calc import View
from detmash.figures.picture import Dash, Picture, Point
from detmash.figures.plot import Axis, Plot
from detmash.units.table import MM

_TICK = math.tau / 360


def flight(throw_factor: float) -> list[Point]:
    """Phases in radians, and heights in amplitudes of the floor, from lift-off to landing."""
    start = math.asin(1 / throw_factor)

    def after(turn: float) -> Point:
        return start + turn, math.sin(start) * (1 - turn**2 / 2) + math.cos(start) * turn

    points = (after(n * _TICK) for n in count(1))
    return [after(0), *takewhile(lambda point: point[1] > math.sin(point[0]), points)]


def draw_throw(conveyor: View) -> Picture:
    amplitude = conveyor["amplitude"] * math.sin(math.radians(conveyor["vibration_angle"]))

    def plotted(phase: float, height: float) -> Point:
        return phase / math.tau, amplitude * height

    particle = [plotted(*point) for point in flight(conveyor["throw_factor"])]
    periods = Axis(conveyor.words("cycle"), 0, max(1, particle[-1][0]))
    highest = max(amplitude, *(height for _, height in particle))
    heights = Axis(conveyor.axis_label("height", MM), -amplitude, highest)
    plot = Plot(periods, heights, conveyor.language)
    phases = (n * _TICK for n in range(round(plot.x_ticks[-1] * math.tau / _TICK) + 1))
    plot.curve((plotted(phase, math.sin(phase)) for phase in phases), conveyor.words("floor"))
    plot.curve(particle, conveyor.words("particle"), Dash.DASHED)
    plot.mark(particle[0], conveyor.words("lift_off"))
    plot.ring(particle[-1], conveyor.words("landing"))
    return plot
