"""The line's profile, with the height to which its pressure would raise the slurry."""

from detmash.calc import View
from detmash.figures.picture import Dash, Picture
from detmash.figures.plot import Axis, Plot
from detmash.units.table import PA, M
from detmash.units.unit import Amount


def draw_pressure_line(line: View) -> Picture:
    def head(key: str) -> float:
        return line.value(key).to(PA).value / (line["slurry_density"] * line["gravity"])

    L, H = line["length"], line["rise"]
    start, end = head("pump_pressure") - head("suction_loss"), H + head("outlet_pressure")
    # A line that needs no pump keeps its excess of pressure up to the outlet.
    excess = max(-head("pump_pressure"), 0)
    start, end = start + excess, end + excess
    low, high = min(0, H, start), max(0, start, end)
    # The margin keeps a level pipe off the axis.
    heights = Axis(line.axis_label("height", M), low - 0.02 * (high - low), high)
    plot = Plot(Axis(line.axis_label("distance", M), 0, L), heights, line.language)
    plot.curve([(0, 0), (L, H)], line.words("pipe"))
    plot.curve([(0, start), (L, end)], line.words("pressure_line"), Dash.DASHED)
    plot.mark((0, start), line.words("pump_head", head=Amount(start, M)))
    return plot
