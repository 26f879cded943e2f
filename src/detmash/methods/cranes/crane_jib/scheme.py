"""The jib as a free body, and its load chart."""

from detmash.calc import View
from detmash.figures.marks import Scale, direction, midpoint
from detmash.figures.picture import Dash, Fill, Picture, Point, arc, polar
from detmash.figures.plot import Axis, Plot
from detmash.figures.sketch import Sketch
from detmash.units.table import KG, TONNE, M

_WIDTH, _HEIGHT = 160.0, 96.0
_CORNER, _OPPOSITE = (34.0, 10.0), (122.0, 66.0)
_POINTS = 60


def draw_free_body(jib: View) -> Picture:
    def anchor(*keys: str) -> Point:
        back, height = (jib[f"hoist_{key}" if f"hoist_{key}" in jib else key] for key in keys)
        return -back, height

    stay = -jib["anchor_back"], jib["anchor_height"]
    hoist, a = anchor("anchor_back", "anchor_height"), jib["hinge_offset"]
    true_points = [(0, 0), (jib["tip_x"], jib["tip_y"]), stay, hoist, (-a, 0)]
    place = Scale(true_points, _CORNER, _OPPOSITE)
    hinge, tip, stay_end, hoist_end, axis = (place(*point) for point in true_points)
    sketch = Sketch(_WIDTH, _HEIGHT)

    sketch.line(hinge, tip, weight=1)
    sketch.line((axis[0], _CORNER[1] - 6), (axis[0], _HEIGHT - 3), dash=Dash.AXIS)
    for end, key, length in ((stay_end, "stay_force", 30), (hoist_end, "hoist_tension", 16)):
        sketch.line(tip, end, dash=Dash.DASHED)
        sketch.circle(end, 0.9, Fill.WHITE)
        head = polar(tip, length, direction(tip, end))
        sketch.arrow(tip, head, weight=0.35)
        sketch.label(head, direction(tip, end) - 90, jib.equation(key))
    sketch.force(tip, -90, jib.equation("hung_mass"), 16)
    sketch.force(midpoint(hinge, tip), -90, jib.equation("jib_mass"), 10)
    for at, key in ((tip, "load_wind_force"), (midpoint(hinge, tip), "jib_wind_force")):
        if jib[key]:
            sketch.force(at, 0, jib.equation(key), 10)
    sketch.force(hinge, 0, jib.equation("horizontal_reaction"), 12, pushes=True)
    sketch.force(hinge, 90, jib.equation("vertical_reaction"), 12, pushes=True)
    for joint in (hinge, tip):
        sketch.circle(joint, 1.1, Fill.WHITE, 0.35)

    sketch.line(hinge, (hinge[0] + 20, hinge[1]))
    sketch.line(*arc(hinge, 17, 0, jib["jib_angle"]))
    sketch.label(polar(hinge, 18, jib["jib_angle"] / 2), 0, jib.equation("jib_angle"))
    level = _HEIGHT - 5
    sketch.line((tip[0], tip[1] + 24), (tip[0], level + 1.5), faint=True)
    sketch.span((axis[0], level), (tip[0], level), 0, jib.equation("outreach"))
    return sketch.finish()


def draw_chart(jib: View) -> Picture:
    near, far, most = jib["min_outreach"], jib["outreach"], jib["min_outreach_capacity"]
    moment, rated = jib["rated_moment"], KG.convert(jib["capacity"], TONNE)
    plot = Plot(
        Axis(jib.axis_label("outreach", M), 0, 1.05 * far),
        Axis(jib.axis_label("capacity", TONNE), 0, 1.1 * max(most, rated)),
        jib.language,
    )
    knee = min(moment / most, far)
    radii = [near, *(knee + (far - knee) * n / _POINTS for n in range(_POINTS + 1))]
    curve = [(radius, min(most, moment / radius)) for radius in radii]
    plot.curve(curve, jib.words("chart", moment=jib.value("rated_moment")))
    ends = (
        ((near, most), "min_outreach", "min_outreach_capacity"),
        ((far, rated), "outreach", "capacity"),
    )
    for point, radius, capacity in ends:
        plot.mark(point, [*jib.equation(radius), "; ", *jib.equation(capacity)])
    return plot
