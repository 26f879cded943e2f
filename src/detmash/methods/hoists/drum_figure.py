"""The drum in section, to scale, over details of its winding and of a clamp."""

from math import acos, degrees

from detmash.calc import View
from detmash.figures.marks import Scale, dimension, leader
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, arc

_WIDTH, _HEIGHT = 160.0, 122.0
_DETAILS = 98.0
"""The level of the barrel's surface in both details."""
_ROPE, _FINEST_PITCH = 10.0, 0.5


def draw_drum(drum: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    _draw_barrel(picture, drum)
    (_draw_grooves if "groove_pitch" in drum else _draw_layers)(picture, drum)
    _draw_clamp(picture, drum)
    return picture


def _draw_barrel(picture: Picture, drum: View) -> None:
    L, R = drum["drum_length"], drum["drum_diameter"] / 2
    outer = drum["flange_diameter"] / 2 if "flange_diameter" in drum else R
    at = Scale([(0, -outer), (L, outer)], (22, 10), (138, 60))
    bore = R - max(drum["wall_thickness"], 0.8 / at.ratio)
    rim = max(drum["wall_thickness"], 1.2 / at.ratio) if outer > R else 0
    picture.box(at(0, -bore), at(L, bore))
    for side in 1, -1:
        wall = [(-rim, bore), (-rim, outer), (0, outer), (0, R), (L, R), (L, outer)]
        wall += [(L + rim, outer), (L + rim, bore)]
        picture.shape([at(x, side * y) for x, y in wall], Fill.FALLING, THICK * 0.7)
    if "groove_pitch" in drum:
        _draw_turns(picture, drum, at)
    left, right = at(-rim, 0), at(L + rim, 0)
    picture.line((left[0] - 3, left[1]), (right[0] + 3, right[1]), dash=Dash.AXIS)
    dimension(picture, at(0, -outer), at(L, -outer), drum.equation("drum_length"), -10)
    beyond = 8 + rim * at.ratio
    dimension(picture, at(0, -R), at(0, R), drum.equation("drum_diameter"), beyond)
    if outer > R:
        dimension(
            picture, at(L + rim, -outer), at(L + rim, outer), drum.equation("flange_diameter"), -11
        )
    wall_point = at(L / 2, (R + bore) / 2)
    leader(
        picture,
        wall_point,
        (wall_point[0] + 5, at(0, outer)[1] - 4),
        drum.equation("wall_thickness"),
    )


def _draw_turns(picture: Picture, drum: View, at: Scale) -> None:
    """The rope on the lower wall, fully wound."""
    L, p, d = drum["drum_length"], drum["groove_pitch"], drum["rope_diameter"]
    is_twin = "middle_length" in drum
    count = int(((L - drum["middle_length"]) / 2 if is_twin else L) / p)
    for n in range(count if p * at.ratio > _FINEST_PITCH else 0):
        for x in [(n + 0.5) * p, L - (n + 0.5) * p][: 1 + is_twin]:
            picture.circle(at(x, -drum["winding_diameter"] / 2), d / 2 * at.ratio, Fill.GREY, 0.1)


def _draw_grooves(picture: Picture, drum: View) -> None:
    scale = min(_ROPE / drum["rope_diameter"], 1.5 * _ROPE / drum["groove_pitch"])
    p, r, h = (scale * drum[f"groove_{size}"] for size in ("pitch", "radius", "depth"))
    rope, half = scale * drum["rope_diameter"] / 2, degrees(acos(1 - h / r))
    xs = [16 + n * p for n in range(3)]
    surface: list[Point] = [(xs[0] - p * 0.7, _DETAILS - h)]
    for x in xs:
        surface += arc((x, _DETAILS - r), r, 270 - half, 270 + half)
    _wall(picture, [*surface, (xs[-1] + p * 0.7, _DETAILS - h)])
    for x in xs[:2]:
        picture.circle((x, _DETAILS - rope), rope, Fill.GREY)
    centres = [(x, _DETAILS - rope) for x in xs[:2]]
    dimension(picture, centres[0], centres[1], drum.symbol("groove_pitch"), rope + 4)
    leader(picture, (xs[2], _DETAILS), (xs[2] + 5, _DETAILS - 14), drum.equation("groove_radius"))
    sizes = [*drum.equation("groove_pitch"), ";  ", *drum.equation("rope_diameter")]
    picture.text((xs[1] + 4, _HEIGHT - 4), sizes)


def _draw_layers(picture: Picture, drum: View) -> None:
    layers = round(drum["layers"])
    d = min(7, 24 / layers)
    _wall(picture, [(12, _DETAILS), (12 + 42, _DETAILS)])
    for layer in range(layers):
        for turn in range(int(42 / d)):
            picture.circle((12 + (turn + 0.5) * d, _DETAILS - (layer + 0.5) * d), d / 2, Fill.GREY)
    picture.text(
        (33, _HEIGHT - 4), [*drum.equation("layers"), ";  ", *drum.equation("rope_diameter")]
    )


def _draw_clamp(picture: Picture, drum: View) -> None:
    x, r, level = 116.0, _ROPE / 2.4, _DETAILS
    _wall(picture, [(x - 22, level), (x + 22, level)])
    under, over = level - 1.2 * r, level - 2 * r - 4
    plate: list[Point] = [(x - 19, under)]
    for centre in x - 11, x + 11:
        picture.circle((centre, level - r), r, Fill.GREY)
        plate += [(centre - 1.15 * r, under), (centre - 0.4 * r, level - 2.1 * r)]
        plate += [(centre + 0.4 * r, level - 2.1 * r), (centre + 1.15 * r, under)]
    picture.shape([*plate, (x + 19, under), (x + 19, over), (x - 19, over)], Fill.FALLING)
    picture.box((x - 3, over), (x + 3, level + 8))
    picture.box((x - 5.5, over - 4), (x + 5.5, over))
    picture.line((x, over - 6), (x, level + 12), dash=Dash.AXIS)
    leader(
        picture,
        (x + 3.5, over - 2),
        (x + 12, over - 6),
        drum.label("clamp_bolt").pieces(drum.language),
    )
    picture.text((x, _HEIGHT - 4), drum.equation("clamp_force"))


def _wall(picture: Picture, surface: list[Point]) -> None:
    under = [(x, _DETAILS + 10) for x, _ in (surface[-1], surface[0])]
    picture.shape([*surface, *under], Fill.RISING)
