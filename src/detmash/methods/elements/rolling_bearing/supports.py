"""The two supports with their forces, and one bearing in section."""

from detmash.calc import View
from detmash.calc.table import Row
from detmash.figures.marks import dimension, support
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, arc
from detmash.methods.elements.diameters import mark_diameter

_WIDTH, _HEIGHT = 165.0, 68.0
_LEVEL, _SUPPORTS = 38.0, {"a": 18.0, "b": 92.0}
_CENTRE, _OUTER_RADIUS = (138.0, 38.0), 26.0
_FORCE_WEIGHT = 0.35
_USUAL_BORE, _USUAL_WIDTH = 0.5, 0.24
"""As shares of the outer diameter, for a bearing whose sizes are not known."""


def draw_supports(row: Row | None, pair: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    _draw_forces(picture, pair)
    _draw_bearing(picture, pair, row)
    return picture


def _draw_forces(picture: Picture, pair: View) -> None:
    left, right = _SUPPORTS.values()
    picture.line((left - 6, _LEVEL), (right + 6, _LEVEL), weight=2 * THICK)
    for (side, x), inward in zip(_SUPPORTS.items(), (1, -1), strict=True):
        support(picture, (x, _LEVEL))
        picture.text((x, _LEVEL + 12), [side.upper()])
        picture.arrow((x, _LEVEL - 22), (x, _LEVEL - 1), _FORCE_WEIGHT)
        picture.text((x, _LEVEL - 24), pair.equation(f"radial_load_{side}"))
        picture.text((x, _LEVEL + 19), pair.equation(f"axial_load_{side}"))
        if f"induced_load_{side}" in pair:
            start = x + 3 * inward
            picture.arrow((start, _LEVEL - 4), (start + 12 * inward, _LEVEL - 4), _FORCE_WEIGHT)
            label = pair.equation(f"induced_load_{side}")
            picture.text((start, _LEVEL - 7), label, "start" if inward > 0 else "end")
    if pair["axial_load"]:
        middle, half = (left + right) / 2, 8 if pair["axial_load"] > 0 else -8
        picture.arrow((middle - half, _LEVEL + 4), (middle + half, _LEVEL + 4), _FORCE_WEIGHT)
        picture.text((middle, _LEVEL + 10), pair.equation("axial_load"))


def _draw_bearing(picture: Picture, pair: View, row: Row | None) -> None:
    x, y = _CENTRE
    sizes = {key: pair[key] for key in ("bore", "outer_diameter", "width") if key in pair}
    bore = row.numbers["d_mm"] if row else sizes.get("bore", 0)
    outer = sizes.get("outer_diameter", 0)
    is_to_scale = 0 < bore < outer and 0 < sizes.get("width", 0) < outer / 2
    inner = _OUTER_RADIUS * (bore / outer if is_to_scale else _USUAL_BORE)
    half = _OUTER_RADIUS * (sizes["width"] / outer if is_to_scale else _USUAL_WIDTH)
    picture.box((x - half, y - _OUTER_RADIUS), (x + half, y + _OUTER_RADIUS))
    for side in (1, -1):
        _draw_rings(picture, pair.label("type").value == "tapered-roller", side, inner, half)
    picture.line((x - half - 3, y), (x + half + 3, y), dash=Dash.AXIS)

    top = y - _OUTER_RADIUS
    if "bore" in sizes:
        mark_diameter(picture, (x - half, y), inner, x - half - 6, pair.equation("bore"))
    if "outer_diameter" in sizes:
        label = pair.equation("outer_diameter")
        mark_diameter(picture, (x + half, y), _OUTER_RADIUS, x + half + 6, label)
    if "width" in sizes:
        dimension(picture, (x - half, top), (x + half, top), [], 4)
        picture.text((x, top - 7), pair.equation("width"))


def _draw_rings(picture: Picture, is_tapered: bool, side: int, inner: float, half: float) -> None:
    x, y = _CENTRE
    depth = _OUTER_RADIUS - inner
    rise = min(0.25 * half, 0.15 * depth) if is_tapered else 0

    def at(along: float, radius: float) -> Point:
        return x + along, y - side * radius

    for face, race, fill in (
        (inner, inner + 0.32 * depth, Fill.FALLING),
        (_OUTER_RADIUS, _OUTER_RADIUS - 0.32 * depth, Fill.RISING),
    ):
        ring = [at(-half, face), at(half, face), at(half, race + rise), at(-half, race - rise)]
        picture.shape(ring, fill)
    middle = inner + depth / 2
    if is_tapered:
        corners = ((-0.7, -1), (0.7, -1), (0.7, 1), (-0.7, 1))
        picture.shape([at(a * half, middle + a * rise + b * 0.18 * depth) for a, b in corners])
    else:
        picture.shape(arc(at(0, middle), min(0.3 * depth, 0.8 * half), 0, 360))
