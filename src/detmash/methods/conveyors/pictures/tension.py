"""The tensions: against the developed length, and as a diagram along the route."""

from collections.abc import Sequence
from itertools import accumulate

from detmash.calc import View
from detmash.figures.picture import THICK, Dash, Picture
from detmash.figures.plot import Axis, Plot
from detmash.methods.conveyors.pictures.route import draw_strands
from detmash.methods.conveyors.pictures.track import (
    Lettering,
    Station,
    Track,
    along,
    fan,
    numbered,
    xy,
)
from detmash.methods.conveyors.segments import Segment, Straight
from detmash.units.table import KN, M
from detmash.words import Symbol, number_text

_MARGIN, _TALLEST = (40.0, 27.0), 55.0
_HIGHEST_ORDINATE, _HATCH_GAP, _CLOSE = 15.0, 1.6, 2.5
_SIDES = [side / abs(side) for side in (-1j, 1j, -1 - 1j, 1 + 1j, 1 - 1j, -1 + 1j, 1)]
"""Where a point's number may stand, the best side first."""


def draw_tension_plot(segments: Sequence[Segment], conveyor: View) -> Picture:
    lengths = (each.L.value if isinstance(each, Straight) else 0 for each in segments)
    points = list(zip(accumulate(lengths, initial=0.0), _tensions(segments, conveyor), strict=True))
    language, highest = conveyor.language, max(S for _, S in points)
    plot = Plot(
        Axis(conveyor.axis_label("developed_length", M), 0, points[-1][0]),
        Axis(conveyor.axis_label("tension", KN), 0, 1.1 * highest),
        language,
    )
    plot.curve(points, conveyor.words("tension_at_points"))
    level = [(0, highest), (plot.x_ticks[-1], highest)]
    plot.curve(level, conveyor.equation("max_tension"), Dash.DASHED)
    places = [complex(*plot.place(point)) for point in points]
    lettering = Lettering(plot)
    lettering.keep_clear_of_line(places)
    lettering.keep_clear_of_line([complex(*plot.place(point)) for point in level])
    left, bottom = plot.place((0, 0))
    lettering.keep_clear(0j, complex(left, plot.height))
    lettering.keep_clear(plot.height * 1j, complex(plot.width, plot.height - bottom))
    for first, last in _clusters(places):
        cluster = places[first - 1 : last]
        beside = ((_outermost(cluster, side) + 1.6 * side, side) for side in _SIDES)
        if lettering.write(numbered(first, last), *beside) is not None:
            for each in cluster:
                plot.circle(xy(each), 0.7)
    return plot


def draw_tension_diagram(segments: Sequence[Segment], conveyor: View) -> Picture:
    track, tensions = Track(segments, _MARGIN, _TALLEST), _tensions(segments, conveyor)
    if any(station.is_in_pocket for station in track.stations):
        # Ordinates would cross one another there.
        track = Track(segments, _MARGIN, _TALLEST, unrolled=True)
    picture = Picture(*track.size)
    scale = _HIGHEST_ORDINATE / max(tensions)
    ordinates: list[tuple[Station, float]] = []
    for n, segment in enumerate(segments):
        stations = (_hatch if isinstance(segment, Straight) else fan)(*track.ends(n))
        low, high = scale * tensions[n], scale * tensions[n + 1]
        share = (high - low) / (len(stations) - 1)
        ordinates += [(station, low + share * m) for m, station in enumerate(stations)]
    lettering = Lettering(picture)
    hatched = ordinates[0][0].off(ordinates[0][1]) + 2 * _HATCH_GAP
    for station, height in ordinates:
        tip = station.off(height)
        if abs(tip - hatched) > 0.7 * _HATCH_GAP or station is ordinates[-1][0]:
            picture.line(xy(station.off()), xy(hatched := tip))
            lettering.keep_clear(tip, 0.2 + 0.2j)
    picture.line(*(xy(station.off(height)) for station, height in ordinates), weight=THICK * 0.7)
    draw_strands(picture, lettering, track, conveyor)

    points = list(range(len(tensions)))
    extremes = (end(points, key=tensions.__getitem__) for end in (max, min))
    for n in dict.fromkeys((points[-1], 0, *extremes, *points)):
        station, height = track.stations[n], scale * tensions[n]
        label = [Symbol(f"S_{n + 1}"), f" = {number_text(tensions[n], conveyor.language, 3)}"]
        places = ((station.off(height + gap), station.outward) for gap in (1, 2.2, 3.5))
        if lettering.write(label, *places) is not None:
            picture.line(xy(station.off()), xy(station.off(height + 0.8)), weight=THICK * 0.7)
    return picture


def _tensions(segments: Sequence[Segment], conveyor: View) -> list[float]:
    """In kN."""
    return [conveyor.value(f"tension_{n + 1}").to(KN).value for n in range(len(segments) + 1)]


def _clusters(places: Sequence[complex]) -> list[tuple[int, int]]:
    """The first and last numbers of points that lie too close to be told apart."""
    found = [(1, 1)]
    for n, place in enumerate(places[1:], 2):
        first = found[-1][0]
        if abs(place - places[first - 1]) < _CLOSE:
            found[-1] = first, n
        else:
            found.append((n, n))
    return found


def _outermost(places: Sequence[complex], side: complex) -> complex:
    return max(places, key=lambda place: (place / side).real)


def _hatch(start: Station, end: Station) -> list[Station]:
    places = along([start.at, end.at], _HATCH_GAP)
    swing = (end.outward - start.outward) / len(places)
    return [*(Station(at, start.outward + swing * n) for n, at in enumerate(places)), end]
