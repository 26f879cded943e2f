"""The loaded belt on its idlers."""

import math

from detmash.calc import View
from detmash.figures.marks import leader
from detmash.figures.picture import THICK, Dash, Picture, Point
from detmash.methods.conveyors.pictures.load import draw_load, framed, mirrored


def draw_cross_section(conveyor: View) -> Picture:
    B, d = conveyor["belt_width"], conveyor["idler_diameter"]
    lam, theta = (math.radians(conveyor[key]) for key in ("trough_angle", "surcharge_angle"))
    used = 0.9 * B - 50
    flat = 0.2 * used

    def on_wing(along: float, below: float = 0) -> Point:
        """So far from the middle along the belt, and so far under it."""
        up, (sine, cosine) = along - flat, (math.sin(lam), math.cos(lam))
        return flat + up * cosine + below * sine, up * sine - below * cosine

    edge, gap = on_wing(used / 2), 0.012 * B
    peak = 0, edge[1] + edge[0] * math.tan(theta)
    wing = [
        on_wing(flat + gap, gap),
        on_wing(0.54 * B, gap),
        on_wing(0.54 * B, d),
        on_wing(flat + gap, d),
    ]
    picture, place = framed([*mirrored(wing), peak, (0, -d)], tallest=55)
    draw_load(picture, place, [*mirrored([(flat, 0), edge]), peak])
    picture.line(*(place(*p) for p in mirrored([(flat, 0), on_wing(B / 2)])), weight=THICK * 2)
    if lam:
        picture.box(place(gap - flat, -gap), place(flat - gap, -d))
        for side in 1, -1:
            picture.shape(place(side * x, y) for x, y in wing)
    else:
        picture.box(place(-0.54 * B, -gap), place(0.54 * B, -d))
    picture.line(place(0, peak[1] + 3 * gap), place(0, -d - 3 * gap), dash=Dash.AXIS)

    right = place(0.54 * B + d * math.sin(lam), 0)[0]
    slope = place(0.6 * edge[0], edge[1] + 0.4 * (peak[1] - edge[1]))
    leader(picture, slope, (slope[0] + 8, 5.5), conveyor.equation("surcharge_angle"))
    rim = place(*on_wing(0.48 * B))
    leader(
        picture,
        (picture.width - rim[0], rim[1]),
        (picture.width - right - 3, 5.5),
        conveyor.equation("belt_width"),
    )
    if lam:
        roll = place(*on_wing(0.4 * B, d))
        leader(picture, roll, (right + 3, place(0, -d)[1] + 6), conveyor.equation("trough_angle"))
    roll = place(-flat / 2, -d)
    leader(picture, roll, (roll[0] - 6, roll[1] + 8), conveyor.equation("idler_diameter"))
    return picture
