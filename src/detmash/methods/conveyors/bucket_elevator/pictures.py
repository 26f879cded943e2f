"""The buckets on their strand, and the head with its pole and the paths of the thrown load."""

import cmath
import math

from detmash.calc import View
from detmash.figures.marks import Scale, centre_lines, dimension, leader, turning_arrow
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, arc
from detmash.methods.conveyors.pictures.load import draw_height, draw_load, framed
from detmash.units.table import M

# A bucket from its back wall, in shares of its projection: the rim, the bottom, the lip.
_PROFILE = ((0, 0), (0, -0.75), (0.1, -0.97), (0.3, -1.05), (0.55, -0.9), (1, -0.15))
_LOAD = ((0, -0.3), *_PROFILE[1:-1], (0.91, -0.3))
_FARTHEST_POLE = 1.8
"""In radii of the buckets' lips. One that is farther off is drawn at the end of a broken line."""
_STEPS = 30


def draw_buckets(elevator: View) -> Picture:
    A, t_b = elevator["bucket_projection"], elevator["bucket_pitch"]
    tall = min(A, 0.9 * t_b)
    strand = (0, -1.3 * tall), (0, t_b + 0.3 * tall)
    picture, place = framed([*strand, (A, 0)], tallest=50)
    for level in 0, t_b:
        draw_load(picture, place, [(x * A, level + y * tall) for x, y in _LOAD])
        picture.shape((place(x * A, level + y * tall) for x, y in _PROFILE), Fill.NONE)
    picture.line(*(place(*end) for end in strand), weight=THICK * 2)
    draw_height(picture, place, 0, (0, t_b), elevator.equation("bucket_pitch"), -1)
    lip, back = place(A, -0.15 * tall), place(*strand[0])
    picture.line(lip, (lip[0], back[1]))
    dimension(picture, back, (lip[0], back[1]), [], -4)
    picture.text(((back[0] + lip[0]) / 2, back[1] + 10), elevator.equation("bucket_projection"))
    inside = place(0.45 * A, t_b - 0.55 * tall)
    leader(picture, inside, (lip[0] + 8, inside[1] + 3), elevator.equation("bucket_volume"))
    return picture


def draw_head(elevator: View) -> Picture:
    diameter = "drum_diameter" if "drum_diameter" in elevator else "sprocket_diameter"
    r, h_p = elevator.value(diameter).to(M).value / 2, elevator["pole_distance"]
    lips = r + elevator.value("bucket_projection").to(M).value
    pole = min(h_p, _FARTHEST_POLE * lips)
    throws = [_throw(radius, h_p, lips) for radius in (r, lips)]
    extent = [(-lips, -1.3 * lips), (lips, max(pole, lips)), *throws[0], *throws[1]]
    picture, place = framed(extent, tallest=62)
    picture.height -= 8
    centre, radius = place(0, 0), r * place.ratio
    picture.circle(centre, radius, Fill.WHITE, THICK)
    centre_lines(picture, centre, radius)
    for x in -r, r:
        picture.line(place(x, 0), place(x, -1.3 * lips), weight=THICK)
    picture.line(*arc(centre, lips * place.ratio, 0, 180), dash=Dash.AXIS)
    for angle in 180, 130:
        _draw_bucket(picture, place, r, lips - r, angle)
    turning_arrow(picture, centre, 0.6 * radius, 260, 190)
    for throw in throws:
        picture.line(*(place(*point) for point in throw), weight=THIN * 1.5, dash=Dash.DASHED)

    at, left = place(0, pole), place(-lips, 0)[0] - 4
    picture.line(centre, at, dash=Dash.AXIS)
    if pole < h_p:
        x, y = at[0], at[1] + 6
        picture.box((x - 1, y - 1), (x + 1, y + 1), weight=0)
        for dy in -1, 1:
            picture.line((x - 2, y + dy + 0.7), (x + 2, y + dy - 0.7))
    picture.circle(at, 1)
    leader(
        picture, at, (left, min(at[1], place(0, lips)[1]) - 2), elevator.equation("pole_distance")
    )
    rim = place(-0.6 * r, -0.8 * r)
    leader(picture, rim, (left, place(0, -1.25 * lips)[1]), elevator.equation(diameter))
    return picture


def _draw_bucket(picture: Picture, place: Scale, r: float, A: float, angle: float) -> None:
    turn = cmath.rect(1, math.radians(angle))
    outline = (complex(r + x * A, -(y + 0.5) * A) * turn for x, y in _PROFILE)
    picture.shape((place(point.real, point.imag) for point in outline), Fill.NONE, THIN * 2)


def _throw(radius: float, h_p: float, lips: float) -> list[Point]:
    """A grain leaves where its weight no longer holds it to the circle, at the top at the earliest.

    Time is counted in radians of the head's turning, so that g comes out as h_p.
    """
    angle = math.acos(min(radius / h_p, 1))
    x, y = radius * math.sin(angle), radius * math.cos(angle)
    v_x, v_y = y, -x
    to_floor = (v_y + math.sqrt(v_y**2 + 2 * h_p * (y + 1.3 * lips))) / h_p
    last = min(to_floor, (2.6 * lips - x) / v_x)
    times = (last * n / _STEPS for n in range(_STEPS + 1))
    return [(x + v_x * t, y + v_y * t - h_p * t**2 / 2) for t in times]
