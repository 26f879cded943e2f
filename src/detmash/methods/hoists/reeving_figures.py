"""The reeving, unfolded, with the tension of every fall; and the groove of a sheave."""

from detmash.calc import View
from detmash.figures.marks import dimension, force, ground, leader, text_beside
from detmash.figures.picture import THICK, Dash, Fill, Picture, arc, polar
from detmash.methods.hoists.sketch import BAR, ROPE, hanger, hook, sheave
from detmash.units.table import KN, N
from detmash.units.unit import Amount

_WIDTH, _ROOM = 160.0, 108.0
_DRUM_TOP, _DRUM_BOTTOM, _FALL = 2.0, 11.0, 36.0
_WIDEST_GAP, _GAP_FOR_TEXT, _GUIDE_RADIUS = 15.0, 5.6, 2.6
_MOST_FALLS = 200


def draw_reeving(block: View) -> Picture:
    u, a, guides = (round(block[k]) for k in ("reeving_ratio", "drum_branches", "guide_sheaves"))
    count = a * min(u, _MOST_FALLS)
    gap = min(_WIDEST_GAP, _ROOM / count)
    xs = [_WIDTH / 2 + (n - (count - 1) / 2) * gap for n in range(count)]
    top = _DRUM_BOTTOM + 2 * _GUIDE_RADIUS * guides + gap / 2 + 10
    bottom = top + _FALL
    beam = bottom + gap / 2 + 3
    picture = Picture(_WIDTH, beam + 24)
    running = [xs[0], xs[-1]][:a]

    picture.box((xs[0] - 10, _DRUM_TOP), (running[-1] + 10, _DRUM_BOTTOM))
    axis = (_DRUM_TOP + _DRUM_BOTTOM) / 2
    picture.line((xs[0] - 14, axis), (running[-1] + 14, axis), dash=Dash.AXIS)
    for x, outward in zip(running, (-1, 1), strict=False):
        picture.line((x, _DRUM_TOP), (x, top), weight=ROPE)
        for n in range(guides):
            level = _DRUM_BOTTOM + 3 + (2 * n + 1) * _GUIDE_RADIUS
            sheave(picture, (x + outward * (-1) ** n * _GUIDE_RADIUS, level), _GUIDE_RADIUS)
    text_beside(
        picture,
        (xs[0] - (5 if guides else 0), _DRUM_BOTTOM + 5),
        180,
        block.equation("line_tension"),
    )

    held = []
    for n, x in enumerate(xs):
        picture.line((x, top), (x, bottom), weight=ROPE)
        if n + 1 < count:
            centre = x + gap / 2, top if n % 2 else bottom
            sheave(picture, centre, gap / 2)
            if n % 2:
                hanger(picture, centre, gap / 2 + 3)
            else:
                held.append(centre[0])
        if gap >= _GAP_FOR_TEXT or n == 0:
            passed = guides + (min(n, count - 1 - n) if a == 2 else n)
            tension = N.convert(block["line_tension"], KN) * block["sheave_efficiency"] ** passed
            label = Amount(tension, KN).pieces(block.language)
            picture.text((x - 1.2, (top + bottom) / 2), label, angle=90)
    if a == 1 and count % 2:
        held.append(xs[-1])
    elif a == 1:
        ground(picture, (xs[-1] + 3, top), (xs[-1], top))
    for x in held:
        picture.line((x, bottom), (x, beam), weight=THICK)
    picture.line((held[0] - 2, beam), (held[-1] + 2, beam), weight=BAR)
    force(
        picture, hook(picture, ((held[0] + held[-1]) / 2, beam)), 270, block.equation("weight"), 8
    )
    return picture


def draw_groove(block: View) -> Picture:
    picture, middle, top = Picture(150, 66), 75.0, 13.0
    scale = 36 / block["sheave_groove_width"]
    r, h, b = (scale * block[f"sheave_groove_{size}"] for size in ("radius", "depth", "width"))
    bottom, centre = top + h, (middle, top + h - r)
    groove = [(middle - b / 2, top), *arc(centre, r, 202, 338), (middle + b / 2, top)]
    rim = [(b / 2 + 5, top), (b / 2 + 5, top + 5), (r + 3, bottom + 3), (4, bottom + 8), (4, 64)]
    sides = [(middle + x, y) for x, y in rim], [(middle - x, y) for x, y in reversed(rim)]
    picture.shape([*groove, *sides[0], *sides[1]], Fill.RISING)
    rope = scale * block["rope_diameter"] / 2
    picture.circle((middle, bottom - rope), rope, Fill.GREY)
    picture.line((middle, top - 2), (middle, 65), dash=Dash.AXIS)
    dimension(picture, groove[0], groove[-1], block.equation("sheave_groove_width"), 6)
    dimension(picture, (middle - 32, bottom), (middle - 32, top), [])
    text_beside(picture, (middle - 33, top + h / 2), 180, block.equation("sheave_groove_depth"))
    for level, start in (top, middle - b / 2 - 5), (bottom, middle):
        picture.line((start, level), (middle - 33.5, level))
    leader(
        picture,
        (middle + 3, bottom - rope),
        (middle + 30, top + 10),
        block.equation("rope_diameter"),
    )
    leader(
        picture,
        polar(centre, r, 305),
        (middle + 30, bottom + 6),
        block.equation("sheave_groove_radius"),
    )
    return picture
