"""The wind's forces on a crane, and its pressure against height."""

from detmash.calc import View
from detmash.figures.marks import ground
from detmash.figures.picture import Dash, Fill, Picture
from detmash.figures.plot import Axis, Plot
from detmash.figures.sketch import Sketch
from detmash.methods.cranes.crane_loads.wind_tables import HEIGHT_FACTORS
from detmash.units.table import PA, M

_WIDTH, _HEIGHT, _GROUND, _TOP = 160.0, 92.0, 86.0, 18.0
_MAST, _HALF_MAST, _TIP = 62.0, 2.5, 122.0


def _part_heights(count: int, crane: View) -> list[float]:
    return [crane[f"parts.{n}.height"] for n in range(1, count + 1)]


def draw_wind(count: int, crane: View) -> Picture:
    """Heights are to scale; the outline is that of any tower crane."""
    sketch, heights = Sketch(_WIDTH, _HEIGHT), _part_heights(count, crane)
    scale = (_GROUND - _TOP) / max(1.12 * crane["lift"], *heights)
    left, right = _MAST - _HALF_MAST, _MAST + _HALF_MAST
    ground(sketch, (30, _GROUND), (_WIDTH - 8, _GROUND))
    sketch.box((left, _GROUND), (right, _TOP - 2), Fill.GREY)
    sketch.shape([(left, _TOP - 2), (_MAST, _TOP - 13), (right, _TOP - 2)], Fill.GREY)
    sketch.shape([(right, _TOP - 2), (_TIP, _TOP - 2), (_TIP + 3, _TOP), (right, _TOP)], Fill.GREY)
    sketch.line((_MAST, _TOP - 13), (_TIP - 10, _TOP - 2))

    for n, height in enumerate(heights, 1):
        at = left, _GROUND - scale * height
        sketch.force(at, 0, crane.equation(f"part_{n}_wind_force"), 16, pushes=True)
    hook = _GROUND - scale * crane["lift"]
    sketch.line((_TIP, _TOP), (_TIP, hook))
    sketch.box((_TIP - 3, hook - 2), (_TIP + 3, hook + 2))
    sketch.force((_TIP - 3, hook), 0, crane.equation("load_wind_force"), 14, pushes=True)
    sketch.line((_TIP + 3, hook), (_TIP + 11, hook))
    sketch.span((_TIP + 10, _GROUND), (_TIP + 10, hook), 0, crane.equation("lift"))
    centre = _GROUND - scale * crane["wind_centre_height"]
    sketch.span((right, _GROUND), (right, centre), -8, crane.equation("wind_centre_height"))
    return sketch.finish()


def draw_pressure(count: int, crane: View) -> Picture:
    """The pressure with its rise over the height, without gusts."""
    top = max(crane["lift"], *_part_heights(count, crane))
    below = sum(height < top for height, _ in HEIGHT_FACTORS)
    heights, factors = zip((0, HEIGHT_FACTORS[0][1]), *HEIGHT_FACTORS[: below + 1], strict=True)
    height_axis = Axis(crane.axis_label("height", M), 0, heights[-1])
    winds = (("storm_pressure", Dash.SOLID), ("working_pressure", Dash.DASHED))
    highest = factors[-1] * max(crane[key] for key, _ in winds)
    label = crane.axis_label("pressure", PA)
    plot = Plot(Axis(label, 0, 1.05 * highest), height_axis, crane.language)
    for key, dash in winds:
        points = [(crane[key] * k, height) for k, height in zip(factors, heights, strict=True)]
        plot.curve(points, crane.words(key, pressure=crane.value(key)), dash)
    return plot
