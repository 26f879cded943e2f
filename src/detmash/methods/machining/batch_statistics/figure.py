"""The histogram and its polygon under the normal curve, with the limits and the rejects."""

from statistics import NormalDist

from detmash.calc import View
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point
from detmash.figures.plot import MARKERS, Axis, Plot
from detmash.methods.machining.batch_statistics.inputs import Surface
from detmash.methods.machining.batch_statistics.moments import Histogram
from detmash.methods.machining.normal import area_under, bell
from detmash.units.table import MM

_REACH = 3.6
"""Of the curve, in standard deviations."""


def draw_histogram(view: View, histogram: Histogram | None) -> Picture:
    law = NormalDist(view["mean"], abs(view.value("std_dev").to(MM).value))
    lower, upper = view["lower_limit"], view["upper_limit"]
    start, end = law.mean - _REACH * law.stdev, law.mean + _REACH * law.stdev
    bins = histogram.bins if histogram else []
    scale = sum(histogram.counts) * histogram.width if histogram else 1
    sizes = [start, end, lower, upper, *(edge for span, _ in bins for edge in span)]
    top = 1.05 * max([scale * law.pdf(law.mean), *(count for _, count in bins)])
    margin = (max(sizes) - min(sizes)) / 50
    across = Axis(view.words("size_axis"), min(sizes) - margin, max(sizes) + margin)
    plot = Plot(
        across, Axis(view.words("count_axis" if bins else "density_axis"), 0, top), view.language
    )

    def upright(x: float) -> list[Point]:
        return [(x, 0), (x, plot.y_ticks[-1])]

    bars = [[(low, 0), (low, m), (high, m), (high, 0)] for (low, high), m in bins]
    if histogram:
        plot.areas(bars, view.words("histogram"), Fill.GREY)
    tails = [
        area_under(law, start, min(lower, end), scale),
        area_under(law, max(upper, start), end, scale),
    ]
    scrap, rework = tails if view.label("surface").value == Surface.OUTER else tails[::-1]
    plot.areas(scrap, view.words("scrap", percent=round(view["scrap_percent"], 3)), Fill.BLACK)
    plot.areas(rework, view.words("rework", percent=round(view["rework_percent"], 3)), Fill.FALLING)
    for bar in bars:
        plot.line(*map(plot.place, bar))  # again, since the tails have covered some
    if histogram:
        plot.series(histogram.middles, view.words("polygon"), MARKERS[3], joined=True)
    plot.curve(bell(law, start, end, scale), view.words("normal_curve"))
    limits = view.words("limits", lower=view.value("lower_limit"), upper=view.value("upper_limit"))
    plot.line(*map(plot.place, upright(lower)), weight=THICK, dash=Dash.DASHED)
    plot.curve(upright(upper), limits, Dash.DASHED)
    plot.curve(upright(law.mean), view.words("mean", mean=view.value("mean")), Dash.AXIS)
    ends = [(law.mean + side * 3 * law.stdev, 0) for side in (-1, 1)]
    plot.series(ends, view.words("three_sigma"), MARKERS[4], joined=False)
    return plot
