"""The operation's sketch, and how grade and roughness fall along the route."""

import math
from collections.abc import Sequence

from detmash.calc import View
from detmash.calc.table import Row
from detmash.figures.marks import dimension, ground
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, label_width, polar
from detmash.methods.machining.economic_accuracy.inputs import Surface
from detmash.methods.machining.sketches import WIDTH, Bars, bar_chart
from detmash.words import Message, capitalised, number_text

_LEFT, _RIGHT, _AXIS, _HALF, _WALL = 35.0, 115.0, 30.0, 15.0, 7.0
_FINEST_RA = 0.01


def draw_sketch(view: View) -> Picture:
    """Not to scale. The machined surface is in a heavy line."""
    picture, surface = Picture(WIDTH, 68), view.label("machined_surface").value
    top, bottom, wall = _AXIS - _HALF, _AXIS + _HALF, _WALL * (surface == Surface.HOLE)
    picture.box(
        (_LEFT, top - wall),
        (_RIGHT, bottom + wall),
        Fill.RISING if wall else Fill.WHITE,
        THICK * 0.7,
    )
    picture.box((_LEFT, top), (_RIGHT, bottom), Fill.WHITE, THICK * 0.7)
    is_plane = surface == Surface.PLANE
    for y in (top,) if is_plane else (top, bottom):
        picture.line((_LEFT, y), (_RIGHT, y), weight=2 * THICK)
    if is_plane:
        ground(picture, (_LEFT - 5, bottom), (_RIGHT + 5, bottom))
    else:
        picture.line((_LEFT - 4, _AXIS), (_RIGHT + 4, _AXIS), dash=Dash.AXIS)

    def number(key: str) -> str:
        return number_text(view[key], view.language, 7)

    size = f"{'' if is_plane else 'Ø'}{number('size')}{view.label('field').value}"
    dimension(picture, (_RIGHT, bottom), (_RIGHT, top), [size], -14)
    dimension(picture, (_LEFT, bottom + wall), (_RIGHT, bottom + wall), [number("length")], -11)
    _roughness_sign(picture, (62, (bottom if wall else top) - THICK), f"Ra {number('ra')}")
    return picture


def _roughness_sign(picture: Picture, tip: Point, text: str) -> None:
    short, long = polar(tip, 4, 120), polar(tip, 10, 60)
    shelf = long[0] + label_width([text]) + 2, long[1]
    picture.line(short, tip, long, shelf, weight=THIN * 1.5)
    picture.text((long[0] + 1, long[1] + 4.2), [text], "start")


def draw_route(view: View, route: Sequence[Row], names: Sequence[Message]) -> Picture:
    grades = [row.numbers["grade"] for row in route[:-1]] + [view["grade"]]
    heights = [row.numbers["ra_um"] for row in route[:-1]] + [view["ra"]]
    ra_bars = [(math.log10(1 + ra / _FINEST_RA), number_text(ra, view.language)) for ra in heights]
    columns = [
        Bars(view.words("grade"), [(grade, f"IT{grade:.0f}") for grade in grades]),
        Bars(view.words("ra"), ra_bars),
    ]
    return bar_chart([[capitalised(name.text(view.language))] for name in names], columns)
