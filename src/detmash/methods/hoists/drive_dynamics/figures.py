"""The two masses and the spring between them, and the force at the hook as they swing."""

from math import cos, sin, tau

from detmash.calc import View
from detmash.figures.marks import force
from detmash.figures.picture import Dash, Fill, Picture
from detmash.figures.plot import Axis, Plot
from detmash.methods.hoists.sketch import spring
from detmash.units.table import KN, SECOND, N

_POINTS, _PERIODS = 160, 2
_CASES = {
    "start_peak_force": Dash.SOLID,
    "brake_peak_force": Dash.DASHED,
    "pickup_peak_force": Dash.AXIS,
}


def draw_masses(drive: View) -> Picture:
    picture, level = Picture(160, 26), 12.0
    picture.box((30, 3), (62, 21), Fill.WHITE)
    picture.box((100, 5), (128, 19), Fill.WHITE)
    spring(picture, (62, level), (100, level), 3)
    picture.text((46, level + 1.3), drive.equation("drive_mass"))
    picture.text((114, level + 1.3), drive.equation("capacity"))
    picture.text((81, 6), drive.equation("stiffness"))
    force(picture, (30, level), 180, drive.words("drive_force"))
    force(picture, (128, level), 0, drive.words("load_weight"))
    return picture


def draw_rope_force(drive: View) -> Picture:
    """Undamped. A sudden torque swings the force up from the weight; a snatch swings it around."""
    weight = N.convert(drive["capacity"] * drive["gravity"], KN)
    times = [n / _POINTS * _PERIODS * tau / drive["natural_frequency"] for n in range(_POINTS + 1)]
    curves = {}
    for key in filter(drive.__contains__, _CASES):
        excess = N.convert(drive[key], KN) - weight
        phases = (drive["natural_frequency"] * time for time in times)
        swings = (sin(x) if key == "pickup_peak_force" else (1 - cos(x)) / 2 for x in phases)
        curves[key] = [max(weight + excess * swing, 0) for swing in swings]
    forces = [force for curve in curves.values() for force in curve]
    plot = Plot(
        Axis(drive.axis_label("time", SECOND), 0, times[-1]),
        Axis(drive.axis_label("hook_force", KN), min(forces), max(forces)),
        drive.language,
    )
    for key, curve in curves.items():
        label = [*drive.words(key), ", ", *drive.equation(key)]
        plot.curve(zip(times, curve, strict=True), label, _CASES[key])
    return plot
