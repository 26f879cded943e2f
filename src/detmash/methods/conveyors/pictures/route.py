"""The route to scale, with its numbered points."""

import math
from collections.abc import Sequence
from itertools import groupby

from detmash.calc import View
from detmash.figures.marks import dimension
from detmash.figures.picture import THICK, THIN, Fill, Picture
from detmash.methods.conveyors.pictures.track import (
    RADIUS,
    Lettering,
    Station,
    Track,
    fan,
    numbered,
    turned,
    xy,
)
from detmash.methods.conveyors.segments import Kind, Segment, Straight, Turn
from detmash.units.table import M
from detmash.units.unit import Amount

_MARGIN, _TALLEST = (26.0, 24.0), 60.0
_LOAD_DEPTH, _ARROW, _DIMENSIONS_OFF = 1.4, 9.0, 18.0
_NEAR, _FAR, _SHIFTS, _MOST_LEADERS = 2.2, 6.4, (0, 1.5, -1.5, 3, -3, 4.5, -4.5), 30
# Outlines that stand on the strand: along it, and outward.
_SIGNS = {
    Kind.LOADING: (3 + 2.2j, 5 + 2.2j, 7 + 6j, 1 + 6j),
    Kind.PLOUGH: (-7, -4, -4 + 3.5j),
    Kind.TRIPPER: (-8, -3, -3 + 3.5j, -5 + 3.5j),
    Kind.FORCE: (1.5, 2.7, 2.7 + 2.5j, 1.5 + 2.5j),
}


def draw_route(segments: Sequence[Segment], conveyor: View) -> Picture:
    track = Track(segments, _MARGIN, _TALLEST)
    picture = Picture(*track.size)
    lettering = Lettering(picture)
    for n, segment in enumerate(segments):
        if isinstance(segment, Straight) and segment.loaded:
            start, end = track.ends(n)
            band = start.off(), end.off(), end.off(_LOAD_DEPTH), start.off(_LOAD_DEPTH)
            picture.shape(map(xy, band), Fill.GREY, weight=0)
    draw_strands(picture, lettering, track, conveyor)
    for n, segment in enumerate(segments):
        _draw_segment(picture, lettering, track, n, segment)
    _draw_travel(picture, track, segments)
    _draw_spans(picture, lettering, track, conveyor)
    _number_points(picture, lettering, track)
    return picture


def draw_strands(picture: Picture, lettering: Lettering, track: Track, conveyor: View) -> None:
    """With the drive, whose drum is black."""
    first, last = track.stations[0], track.stations[-1]
    picture.line(*map(xy, track.path()), weight=THICK)
    lettering.keep_clear_of_line(track.path())
    if track.is_closed:
        round_drive = [station.off() for station in fan(last, first)]
        picture.line(*map(xy, [*round_drive, first.off()]), weight=THICK)
    else:
        middle = (first.at + last.at).real / 2
        lowest = max(station.at.imag for station in track.stations)
        lettering.write(conveyor.words("unrolled"), (complex(middle, lowest + 12.5), 1j))
    for drive in [last] if track.is_closed else [first, last]:
        picture.circle(xy(drive.at), RADIUS - 0.7, Fill.BLACK)


def _draw_segment(
    picture: Picture, lettering: Lettering, track: Track, n: int, segment: Segment
) -> None:
    before, after = track.stations[n], track.stations[n + 1]
    if isinstance(segment, Turn):
        is_reversal = turned(before.outward, after.outward) > 2
        centre = before.at if is_reversal else before.off(1.6 if before.is_in_pocket else -1.6)
        if before.at in (track.stations[0].at, track.stations[-1].at) and not is_reversal:
            # A snub drum presses the strand from outside, beside the drive.
            away = 5j if before.at == track.stations[0].at and n < len(track.stations) / 2 else -5j
            centre = before.off(1.6) + before.outward * away
        lettering.keep_clear(centre, 1.3 + 1.3j)
        picture.circle(xy(centre), RADIUS - 0.7 if is_reversal else 1.3, Fill.WHITE, THIN * 1.5)
        if segment.take_up:
            ends = fan(before, after)
            pull = ends[len(ends) // 2].outward if is_reversal else -before.outward
            picture.arrow(xy(centre), xy(centre + pull * (RADIUS + _ARROW)), THICK * 0.7)
            lettering.keep_clear(centre + pull * (RADIUS + _ARROW / 2), 1 + 1j)
    elif segment.kind is Kind.CURVE:
        for along in -1.5, 0, 1.5:
            picture.circle(xy(before.off(-0.9) + before.outward * 1j * along), 0.55, Fill.WHITE)
    elif segment.kind in _SIGNS:
        outline = [before.off(p.imag) + before.outward * 1j * p.real for p in _SIGNS[segment.kind]]
        picture.shape(map(xy, outline), Fill.WHITE, THIN * 1.5)
        for corner in outline:
            lettering.keep_clear(corner, 0.3 + 0.3j)


def _draw_travel(picture: Picture, track: Track, segments: Sequence[Segment]) -> None:
    """An arrow beside the longest loaded straight, if there is room for one."""
    loaded = (track.ends(n) for n, each in enumerate(segments) if getattr(each, "loaded", False))
    start, end = max(loaded, key=lambda ends: abs(ends[1].at - ends[0].at))
    if abs(end.at - start.at) > 3 * _ARROW:
        middle, along = (
            (start.off(3.5) + end.off(3.5)) / 2,
            (end.at - start.at) * _ARROW / 2 / abs(end.at - start.at),
        )
        picture.arrow(xy(middle - along), xy(middle + along))


def _draw_spans(picture: Picture, lettering: Lettering, track: Track, conveyor: View) -> None:
    places = [station.at for station in track.stations]
    left, right = (end(places, key=lambda p: p.real) for end in (min, max))
    top, bottom = (end(places, key=lambda p: (p.imag, -p.real)) for end in (min, max))
    length, height = ([Amount(span, M).text(conveyor.language)] for span in track.spans)
    if track.spans[0]:
        level = bottom.imag + _DIMENSIONS_OFF + (2 if track.is_closed else 4)
        for end in left, right:
            extension = [complex(end.real, y) for y in (max(end.imag + 11, level - 8), level + 1.5)]
            picture.line(*map(xy, extension))
            lettering.keep_clear_of_line(extension)
        dimension(picture, (left.real, level), (right.real, level), length)
    if track.spans[1]:
        side = right.real + _DIMENSIONS_OFF + 4
        for end in top, bottom:
            picture.line((right.real + 13, end.imag), (side + 1.5, end.imag))
        is_low = bottom.imag - top.imag < 16
        dimension(picture, (side, bottom.imag), (side, top.imag), [] if is_low else height)
        if is_low:
            picture.text((picture.width - 0.5, top.imag - 6.5), height, "end")


def _number_points(picture: Picture, lettering: Lettering, track: Track) -> None:
    """Points that fall in one place share a label."""
    groups: list[tuple[Station, list[int]]] = [
        (station, [n for n, _ in points])
        for station, points in groupby(enumerate(track.stations, 1), lambda point: point[1])
    ]
    for station, numbers in [groups[-1], *groups[:-1]]:
        places = _places(station, is_crowded=len(groups) > _MOST_LEADERS)
        if (at := lettering.write(numbered(numbers[0], numbers[-1]), *places)) is not None:
            picture.circle(xy(station.off()), 0.7)
            if abs(at - station.off()) > _FAR - 0.5:
                picture.line(xy(station.off()), xy(at))


def _places(station: Station, *, is_crowded: bool) -> list[tuple[complex, complex]]:
    """Where a point's number may stand, the best place first."""
    side = station.outward / abs(station.outward)
    if station.is_in_pocket:
        level = math.copysign(1, side.real)
        depth = math.copysign(1, side.imag) * 1j
        beside = ((3.2, 2.6), (3.8, 4), (6.4, 5.5))
        return [(station.off() + x * level + y * depth, level) for x, y in beside]
    gaps = [_NEAR] if is_crowded else [_NEAR, _FAR]
    return [(station.off(gap) - side * 1j * by, side) for gap in gaps for by in _SHIFTS]
