"""The cycle with a bar for each mechanism, and the load spectrum."""

from itertools import count, takewhile

from detmash.calc import View
from detmash.calc.inputs import loosely
from detmash.figures.picture import Dash, Fill, Picture, Point
from detmash.figures.plot import Axis, Plot
from detmash.units.table import SECOND

_FILLS = (Fill.RISING, Fill.GREY, Fill.UPRIGHT, Fill.FALLING, Fill.LEVEL, Fill.BLACK)
_LONGEST_NAME = 45


def draw_cycle(duty: View) -> Picture:
    """The moves follow one another; overlapping them shortens the cycle to the dashed line."""
    bars: dict[str, tuple[str, list[tuple[float, float]]]] = {}
    now = 0.0
    for n in _numbers(duty, "move_{}_time"):
        name, start = str(duty.label(f"moves.{n}.mechanism").value), now
        now += duty[f"move_{n}_time"]
        bars.setdefault(loosely(name), (name[:_LONGEST_NAME], []))[1].append((start, now))
    lines = list(bars.values())
    if waiting := duty["handling_time"]:
        lines.append((duty.text("handling"), [(now, now + waiting)]))
    numbers = [str(n) for n in range(len(lines), 0, -1)]
    plot = Plot(
        Axis(duty.axis_label("time", SECOND), 0, now + waiting),
        Axis(duty.words("operation"), 0, 0, names=numbers),
        duty.language,
    )
    for n, (name, spans) in enumerate(lines):
        level = len(lines) - n
        outlines = [_bar(start, end, level - 0.3, level + 0.3) for start, end in spans]
        plot.areas(outlines, [f"{n + 1} – {name}"], _FILLS[n % len(_FILLS)])
    T = duty["cycle_time"]
    plot.curve([(T, 0), (T, len(lines) + 1)], duty.equation("cycle_time"), Dash.DASHED)
    return plot


def draw_spectrum(duty: View) -> Picture:
    numbers = _numbers(duty, "spectrum.{}.share")
    levels = [(duty[f"spectrum.{n}.load_ratio"], duty[f"spectrum.{n}.share"]) for n in numbers]
    plot = Plot(Axis(duty.words("share"), 0, 1), Axis(duty.words("ratio"), 0, 1), duty.language)
    bars, start = [], 0.0
    for ratio, share in sorted(levels, reverse=True) or [(duty["load_use"], 1)]:
        bars.append(_bar(start, min(start + share, 1), 0, ratio))
        start += share
    plot.areas(bars, duty.words("levels"), Fill.RISING)
    mean = duty["spectrum_factor"] ** (1 / 3)
    label = duty.words("equivalent", load=duty.value("equivalent_load"))
    plot.curve([(0, mean), (1, mean)], label, Dash.DASHED)
    return plot


def _numbers(duty: View, key: str) -> list[int]:
    return list(takewhile(lambda n: key.format(n) in duty, count(1)))


def _bar(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (left, top), (right, top), (right, bottom)]
