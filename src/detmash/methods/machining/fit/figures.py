"""The fields of a fit about the zero line, and the scatter of its clearance."""

from statistics import NormalDist

from detmash.calc import View
from detmash.figures.picture import Fill, Picture
from detmash.figures.plot import Axis, Plot
from detmash.methods.machining.normal import area_under, bell
from detmash.methods.machining.sketches import Zone, ZoneChart
from detmash.methods.machining.toleranced import Side

_FILLS = {Side.HOLE: Fill.RISING, Side.SHAFT: Fill.FALLING}
_PLACES = {Side.HOLE: 30.0, Side.SHAFT: 130.0}
_TEXT_ROOM = 5.0


def draw_fields(view: View) -> Picture:
    sides = [side for side in Side if f"{side}_upper" in view]
    fields = str(view.label("fit").value).split("/")
    zones = [
        Zone(view.words(side, field=field), view[f"{side}_upper"], view[f"{side}_lower"], fill)
        for side, field, fill in zip(sides, fields, map(_FILLS.__getitem__, sides), strict=True)
    ]
    chart = ZoneChart(view, zones, view.equation("size"))
    if len(zones) == 1:
        chart.zone(70, zones[0])
        return chart
    hole, shaft = zones
    hole_side = chart.zone(_PLACES[Side.HOLE], hole)
    chart.zone(_PLACES[Side.SHAFT], shaft)
    widest = "min_interference" if "min_interference" in view else "max_clearance"
    tightest = "max_interference" if "max_interference" in view else "min_clearance"
    levels = [chart.level(y) for y in (0, hole.upper, hole.lower, shaft.upper, shaft.lower)]
    extremes = (widest, hole.upper, shaft.lower, 57.0), (tightest, hole.lower, shaft.upper, 94.0)
    for key, of_hole, of_shaft, x in extremes:
        first, second = chart.level(of_hole), chart.level(of_shaft)
        chart.line((hole_side, first), (x + 1.5, first))
        chart.line((x - 1.5, second), (_PLACES[Side.SHAFT], second))
        top, bottom = sorted((first, second))
        tails = (top - 5, bottom + 5) if bottom - top < 7 else ((top + bottom) / 2,) * 2
        chart.line((x, top), (x, bottom))
        for tail, tip in zip(tails, (top, bottom), strict=True):
            chart.arrow((x, tail), (x, tip))
        chart.text(
            (x + 2, _clear_level((top + bottom) / 2, levels) + 1.2), view.equation(key), "start"
        )
    return chart


def _clear_level(wanted: float, lines: list[float]) -> float:
    """The nearest height at which a line of text crosses none of the level lines."""
    gap = _TEXT_ROOM / 2 + 0.5
    tried = [wanted, *(line + side * gap for line in lines for side in (-1, 1))]
    clear = (y for y in tried if all(abs(y - line) > gap - 1e-6 for line in lines))
    return min(clear, key=lambda y: abs(y - wanted))


def draw_scatter(view: View) -> Picture:
    law = NormalDist(view["mean_clearance"], view["clearance_std_dev"])
    start, end = law.mean - 3.5 * law.stdev, law.mean + 3.5 * law.stdev
    x = Axis(view.words("clearance_axis"), min(start, 0), max(end, 0))
    plot = Plot(x, Axis(view.words("density_axis"), 0, 100 * law.pdf(law.mean)), view.language)
    percent = round(view["interference_percent"], 2)
    tight, loose = (
        area_under(law, start, min(end, 0), 100),
        area_under(law, max(start, 0), end, 100),
    )
    plot.areas(tight, view.words("with_interference", percent=percent), Fill.FALLING)
    plot.areas(loose, view.words("with_clearance", percent=100 - percent), Fill.GREY)
    plot.curve(bell(law, start, end, 100), view.words("normal_curve"))
    return plot
