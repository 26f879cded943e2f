"""The chart of sections with the duty on it, and the drive in side view."""

import math
from collections.abc import Iterable
from itertools import pairwise

from detmash.calc import View
from detmash.figures.marks import text_beside
from detmash.figures.picture import THICK, Fill, Picture, Point, arc, label_width, polar
from detmash.figures.plot import Axis, Plot
from detmash.methods.elements.loop_drive import LoopDrive
from detmash.methods.elements.v_belt.sections import (
    SMALLEST,
    SMALLEST_POWER,
    SMALLEST_TORQUE,
    TORQUE_BANDS,
    both_letters,
)
from detmash.units.table import KW, RAD_S, RPM, W

_POWERS, _SPEEDS = (0.2, 500), (200, 5000)
_LABEL_SPEEDS = (1400, 3200), (320, 700)
"""Between the grid's lines. Of each pair, the one farther from the duty takes the names."""


def _power(torque: float, speed: float) -> float:
    return W.convert(torque * RPM.convert(speed, RAD_S), KW)


def draw_chart(drive: View) -> Picture:
    power, speed, language = (
        drive.value("design_power"),
        drive.value("driver_speed"),
        drive.language,
    )
    x, y = (
        Axis(
            [value.symbol_in(language), f", {value.unit.label(language)}"],
            min(low, value.value),
            max(high, value.value),
            logarithmic=True,
        )
        for value, (low, high) in ((power, _POWERS), (speed, _SPEEDS))
    )
    plot = Plot(x, y, language)
    slowest, fastest = plot.y_ticks[0], plot.y_ticks[-1]

    def border(torque: float, most: float) -> list[Point]:
        """Up the line of that torque as far as that power, within the plot."""
        per_rpm = _power(torque, 1)
        speeds = max(slowest, plot.x_ticks[0] / per_rpm), min(fastest, most / per_rpm)
        return [(per_rpm * n, n) for n in speeds]

    torques = [torque for torque in TORQUE_BANDS if math.isfinite(torque)]
    for torque in torques:
        plot.line(*map(plot.place, border(torque, plot.x_ticks[-1])), weight=THICK)
    smallest = [*border(SMALLEST_TORQUE, SMALLEST_POWER), (SMALLEST_POWER, fastest)]
    plot.line(*map(plot.place, smallest), weight=THICK)

    names = {row.key: both_letters(row) for row in drive.tables["v_belts"].rows}
    for name, at in _field_centres(torques, speed.value):
        _name_field(plot, plot.place(at), names.get(name, name))
    plot.mark((power.value, speed.value), drive.words("duty", power=power, speed=speed))
    return plot


def _field_centres(torques: list[float], duty_speed: float) -> Iterable[tuple[str, Point]]:
    high, low = (max(pair, key=lambda n: abs(math.log(n / duty_speed))) for pair in _LABEL_SPEEDS)
    limits = [SMALLEST_POWER, *(_power(torque, high) for torque in torques)]
    centres = [
        (SMALLEST_POWER / 2.8, high),
        *((math.sqrt(a * b), high) for a, b in pairwise(limits)),
    ]
    centres.append((3 * _power(torques[-1], low), low))
    return zip((SMALLEST, *TORQUE_BANDS.values()), centres, strict=True)


def _name_field(plot: Plot, at: Point, name: str) -> None:
    half = label_width([name]) / 2
    plot.box((at[0] - half, at[1] - 2), (at[0] + half, at[1] + 2), Fill.WHITE, 0)
    plot.text((at[0], at[1] + 1.2), [name])


def draw_drive(drive: View) -> Picture:
    keys = "driver_diameter", "driven_diameter", "centre_distance"
    d_1, d_2, a = (drive[key] for key in keys)
    picture = LoopDrive((d_1, d_2), a, 0, [drive.equation(key) for key in keys])
    centre, radius = picture.centres[0], picture.radii[0] + 5
    start, end = 90 + picture.slant, 270 - picture.slant
    for angle in start, end:
        picture.line(centre, polar(centre, radius + 1.5, angle))
    picture.line(*arc(centre, radius, start, end))
    text_beside(picture, polar(centre, radius, 180), 180, drive.equation("wrap_angle"))
    return picture
