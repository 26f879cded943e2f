"""Feed marks under the tool's outline, and the profile through ten measured points."""

import math
from collections.abc import Sequence
from itertools import pairwise

from detmash.calc import Value, View
from detmash.figures.picture import Dash, Fill, Picture, Point
from detmash.figures.plot import MARKERS, Axis, Plot
from detmash.methods.machining.surface_roughness.marks import Tool
from detmash.units.table import MM, UM

_MARKS, _SEGMENTS, _TOOL_HEIGHT = 4, 24, 1.8


def draw_marks(view: View, tool: Tool) -> Picture:
    s, h = view["feed"], view["rz"]
    mark = _outline(tool, h)
    start = -mark[0][0]
    surface = [(start + n * s + x, y) for n in range(_MARKS) for x, y in mark]
    cutter = [(start + 2 * s + x, y) for x, y in _outline(tool, _TOOL_HEIGHT * h)]
    top = MM.convert(h, UM)
    along = Axis(view.words("along_axis"), 0, _MARKS * s)
    plot = Plot(along, Axis(view.words("height_axis"), 0, _TOOL_HEIGHT * top), view.language)
    metal = [(0, 0), *surface, (surface[-1][0], 0)]
    plot.areas([metal], view.words("marks", rz=view.value("rz")), Fill.RISING)
    plot.curve(cutter, view.words("tool"), Dash.DASHED)
    return plot


def _outline(tool: Tool, h: float) -> list[Point]:
    """From the trailing edge to the leading one: millimetres across and micrometres up."""
    heights = [h * (n / _SEGMENTS) ** 2 for n in range(1, _SEGMENTS + 1)]
    behind = [(-tool.reach(y, tool.trail).value, y) for y in reversed(heights)]
    ahead = [(tool.reach(y, tool.lead).value, y) for y in heights]
    return [(x, MM.convert(y, UM)) for x, y in (*behind, (0, 0), *ahead)]


def draw_profile(view: View, peaks: Sequence[Value], valleys: Sequence[Value]) -> Picture:
    """Only the heights were measured, so the points stand at even steps."""
    heights = [point.value for pair in zip(peaks, valleys, strict=True) for point in pair]
    points: list[Point] = list(enumerate(heights, 1))
    names = [f"{n}{prime}" for n in range(1, len(peaks) + 1) for prime in ("", "′")]
    along = Axis(view.words("points_axis"), 0, len(names) + 1, names)
    up = Axis(view.words("height_axis"), min(0, *heights), 1.05 * max(0, *heights))
    plot = Plot(along, up, view.language)
    shares = [n / _SEGMENTS for n in range(_SEGMENTS + 1)]
    wave = [
        (x + share, y + (next_y - y) * (1 - math.cos(math.pi * share)) / 2)
        for (x, y), (_, next_y) in pairwise(points)
        for share in shares
    ]
    plot.curve(wave, view.words("profile"))
    plot.series(points[::2], view.words("peaks"), MARKERS[0], joined=False)
    plot.series(points[1::2], view.words("valleys"), MARKERS[3], joined=False)
    means = [view[key] / len(peaks) for key in ("peak_sum", "valley_sum")]
    for mean in means:
        plot.line(plot.place((0, mean)), plot.place((len(names) + 1, mean)), dash=Dash.DASHED)
    plot.curve([], view.words("mean_heights", rz=view.value("rz")), Dash.DASHED)
    return plot
