"""Two hangers with their loads, on the steepest loaded part of the track."""

import cmath
import math

from detmash.calc import View
from detmash.figures.marks import Scale, dimension
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, label_width

_WIDTH, _MOST_TROLLEYS = 150.0, 30


def draw_hangers(conveyor: View) -> Picture:
    t_h, b = conveyor["hanger_pitch"], conveyor["piece_length"]
    along, size = cmath.rect(t_h, math.radians(conveyor["incline"])), max(t_h, b)
    drop, depth = 0.2 * size + 0.5 * b * min(along.imag / along.real, 2), 0.15 * size
    corners = [(-b / 2, -drop - depth), (along.real + b / 2, along.imag)]
    ratio = Scale(corners, (0, 0), (_WIDTH - 50, 55)).ratio
    bottom = 18 + ratio * (along.imag + drop + depth)
    picture, scale = (
        Picture(_WIDTH, round(bottom + 12, 1)),
        Scale(corners, (25, 18), (_WIDTH - 25, bottom)),
    )

    def place(point: complex) -> Point:
        return scale(point.real, point.imag)

    picture.line(place(-0.15 * along), place(1.15 * along), weight=THICK * 2)
    chain = -3j / ratio
    picture.line(place(chain - 0.15 * along), place(chain + 1.15 * along), dash=Dash.AXIS)
    for hook in 0j, along:
        top = hook - 1j * drop
        picture.line(place(hook), place(top), weight=THICK)
        picture.box(place(top - b / 2), place(top + b / 2 - 1j * depth), Fill.GREY, THIN * 1.5)
    spans = min(round(conveyor["trolleys"]), _MOST_TROLLEYS)
    for n in range(spans + 1):
        picture.circle(
            place(along * n / spans), min(1.4, 0.3 * ratio * t_h / spans), Fill.WHITE, THIN * 1.5
        )
    pitch = conveyor.equation("hanger_pitch")
    is_roomy = ratio * t_h > label_width(pitch)
    dimension(picture, place(0j), place(along), pitch if is_roomy else [], 7)
    if not is_roomy:
        picture.text((place(along / 2)[0], 5), pitch)
    left, right = (place(complex(x, -drop - depth)) for x in (-b / 2, b / 2))
    dimension(picture, left, right, [], -4)
    picture.text(((left[0] + right[0]) / 2, left[1] + 10), conveyor.equation("piece_length"))
    return picture
