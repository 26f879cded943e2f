"""The spring's force against its travel, with the worn, new and released points on it."""

from detmash.calc import View
from detmash.calc.expression import value_of
from detmash.figures.picture import Dash, Fill, Picture
from detmash.figures.plot import Axis, Plot
from detmash.methods.clutches.diaphragm_spring.formulas import Curve
from detmash.units.table import KN, MM, N

_POINTS = 120
_WORKING_POINTS = (
    ("new", "installed_deflection", "required_force"),
    ("worn", "worn_deflection", "required_force"),
    ("released", "released_deflection", "released_force"),
)


def draw_curve(spring: View) -> Picture:
    curve = Curve(*(spring[k] for k in ("flat_rate", "thickness", "cone_height", "travel_ratio")))

    def force(travel: float) -> float:
        return N.convert(value_of(curve.force(travel)), KN)

    P_1, is_installed = N.convert(spring["required_force"], KN), "installed_deflection" in spring
    end = 1.8 * spring["cone_height"] / spring["travel_ratio"]
    if is_installed:
        end = max(end, 1.05 * spring["released_deflection"])
    points = [(l, force(l)) for l in (end * n / _POINTS for n in range(_POINTS + 1))]
    forces = [P_1, *(F for _, F in points)]
    plot = Plot(
        Axis(spring.axis_label("travel", MM), 0, end),
        Axis(
            spring.axis_label("force", KN),
            min(forces),
            1.15 * max(forces),
        ),
        spring.language,
    )
    if is_installed:
        l_w, l_n = spring["worn_deflection"], spring["installed_deflection"]
        band = [(l_w, P_1), *(point for point in points if l_w < point[0] < l_n), (l_n, P_1)]
        reserve = spring.words("wear_band", reserve=spring.value("wear_reserve"))
        plot.areas([band], reserve, Fill.GREY)
    plot.curve(points, spring.words("curve"))
    level = [(0, P_1), (plot.x_ticks[-1], P_1)]
    plot.curve(level, spring.words("required", force=spring.value("required_force")), Dash.DASHED)

    for number, (state, travel, load) in enumerate(_WORKING_POINTS if is_installed else (), 1):
        point = spring[travel], force(spring[travel])
        label = spring.words(state, travel=spring.value(travel), force=spring.value(load))
        plot.mark(point, [f"{number} – ", *label])
        x, y = plot.place(point)
        # The number keeps off the curve, and off the level of the required force.
        rise = 1 if force(1.01 * point[0]) > point[1] else -1
        is_under = state == "released" and point[1] < P_1
        at = (x + 2.5 * rise, y + 4.5) if is_under else (x - 2.5 * rise, y - 2.2)
        plot.text(at, [str(number)])
    return plot
