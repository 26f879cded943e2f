"""Critical stress against slenderness, with the screw's own point on it."""

import math

from detmash.calc import View
from detmash.figures.picture import Dash, Picture
from detmash.figures.plot import Axis, Plot
from detmash.units.table import MPA
from detmash.units.unit import Amount

_POINTS = 200


def critical_stress(jack: View, slenderness: float) -> float:
    """What this screw's section would bear at any other length."""
    limit = jack["euler_slenderness"]
    straight = jack["yasinsky_a"] - jack["yasinsky_b"] * min(slenderness, limit)
    stress = min(straight, jack["screw_yield_strength"])
    if slenderness < limit:
        return stress
    stiffening = jack["inertia_factor"] if "inertia_factor" in jack else 1  # noqa: SIM401
    return min(stress, math.pi**2 * jack["elastic_modulus"] * stiffening / slenderness**2)


def draw_buckling_curve(jack: View) -> Picture:
    slenderness, working = jack.value("slenderness"), jack.value("axial_stress")
    critical = jack["critical_load"] / jack["core_area"]
    widest = max(1.15 * slenderness.value, 2 * jack["euler_slenderness"])
    highest = 1.05 * max(critical_stress(jack, 0), working.value)
    stress_label = jack.axis_label("stress", MPA)
    plot = Plot(
        Axis(jack.words("slenderness"), 0, widest), Axis(stress_label, 0, highest), jack.language
    )
    end = plot.x_ticks[-1]
    curve = [(x, critical_stress(jack, x)) for x in (end * n / _POINTS for n in range(_POINTS + 1))]
    plot.curve(curve, jack.words("critical_stress"))
    level = [(0, working.value), (end, working.value)]
    plot.curve(level, jack.words("working_stress", stress=working), Dash.DASHED)
    label = jack.words("design_point", slenderness=slenderness, stress=Amount(critical, MPA))
    plot.mark((slenderness.value, critical), label)
    return plot
