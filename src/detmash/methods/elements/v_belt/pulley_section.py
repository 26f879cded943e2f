"""The driving pulley in section, and one of its grooves enlarged."""

import math

from detmash.calc import View
from detmash.figures.marks import dimension
from detmash.figures.picture import Dash, Fill, Picture, Point
from detmash.methods.elements.diameters import mark_diameter

_WIDTH, _HEIGHT = 165.0, 98.0
_CENTRE, _TALLEST, _WIDEST = (42.0, 48.0), 70.0, 44.0
_DETAIL, _DETAIL_DEPTH = (106.0, 44.0), 15.0
"""The left face of the enlarged rim at the pitch line, and the depth of its groove."""


def draw_pulley(drive: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    _draw_section(picture, drive)
    _draw_grooves(picture, drive)
    return picture


def _grooves(drive: View, count: int) -> list[Point]:
    """From the rim's face, and up from the pitch line."""
    b, h = drive["groove_height"], drive["groove_depth"]
    top = drive["driver_groove_top_width"] / 2
    floor = max(top - (b + h) * math.tan(math.radians(drive["driver_groove_angle"] / 2)), 0)
    middles = (drive["groove_edge"] + k * drive["groove_pitch"] for k in range(count))
    corners = (-top, b), (-floor, -h), (floor, -h), (top, b)
    return [(middle + along, up) for middle in middles for along, up in corners]


def _half_profile(drive: View) -> list[Point]:
    """From the bore to the rim's top. What a failed design cannot hold stops at the grooves."""
    root, rim = drive["driver_groove_root_diameter"] / 2, drive["rim_width"] / 2
    bore, hub = (min(drive[f"driver_{key}"] / 2, root) for key in ("bore", "hub_diameter"))
    length = drive["driver_hub_length"] / 2
    points = [(length, bore), (length, hub)]
    if "driver_rim_inner_diameter" in drive:
        disc, under = min(drive["disc_thickness"] / 2, rim), drive["driver_rim_inner_diameter"] / 2
        points += [(disc, hub), (disc, under), (rim, under)]
    else:
        points.append((rim, hub))
    return [*points, (rim, drive["driver_outside_diameter"] / 2)]


def _draw_section(picture: Picture, drive: View) -> None:
    (x, y), half = _CENTRE, _half_profile(drive)
    (hub, bore), (rim, outer), pitch = half[0], half[-1], drive["driver_diameter"] / 2
    scale = min(_TALLEST / (2 * outer), _WIDEST / (2 * max(hub, rim)))

    def at(along: float, radius: float) -> Point:
        return x + scale * along, y - scale * radius

    grooves = [
        (along - rim, pitch + up) for along, up in _grooves(drive, round(drive["belt_count"]))
    ]
    outline = [*((-along, radius) for along, radius in half), *grooves, *reversed(half)]
    picture.box(at(-rim, half[-2][1]), at(rim, -half[-2][1]))
    picture.box(at(-hub, bore), at(hub, -bore))
    for side in (1, -1):
        picture.shape([at(along, side * radius) for along, radius in outline], Fill.RISING)
        picture.line(at(-rim, side * pitch), at(rim, side * pitch), dash=Dash.AXIS)
        if "driver_hole_circle" in drive:
            middle, hole = drive["driver_hole_circle"] / 2, drive["driver_hole_diameter"] / 2
            disc = half[2][0]
            picture.box(at(-disc, side * middle - hole), at(disc, side * middle + hole))
    reach = scale * max(hub, rim)
    picture.line((x - reach - 3, y), (x + reach + 3, y), dash=Dash.AXIS)

    mark_diameter(picture, at(-hub, 0), scale * bore, x - reach - 6, drive.equation("driver_bore"))
    for key, gap in ("driver_diameter", 6), ("driver_outside_diameter", 16):
        radius = scale * drive[key] / 2
        mark_diameter(picture, at(rim, 0), radius, x + reach + gap, drive.equation(key))
    dimension(picture, at(-rim, outer), at(rim, outer), [], 4)
    picture.text((x, y - scale * outer - 7.5), drive.equation("rim_width"))
    foot = half[1][1]
    dimension(picture, at(-hub, -foot), at(hub, -foot), [], scale * (foot - outer) - 5)
    picture.text((x, y + scale * outer + 11), drive.equation("driver_hub_length"))


def _draw_grooves(picture: Picture, drive: View) -> None:
    b, h, f = drive["groove_height"], drive["groove_depth"], drive["groove_edge"]
    e, half, scale = drive["groove_pitch"], drive["groove_pitch_width"] / 2, _DETAIL_DEPTH / (b + h)

    def at(along: float, up: float) -> Point:
        return _DETAIL[0] + scale * along, _DETAIL[1] - scale * up

    count = min(round(drive["belt_count"]), 2)
    end, foot = 2 * f + (count - 1) * e, -1.5 * h
    outline = [(0, foot), (0, b), *_grooves(drive, count), (end, b), (end, foot)]
    picture.shape([at(*point) for point in outline], Fill.RISING)
    picture.line(at(0, 0), at(end, 0), dash=Dash.AXIS)

    def mark(key: str, start: Point, finish: Point, offset: float) -> None:
        dimension(
            picture, at(*start), at(*finish), [drive.value(key).symbol_in(drive.language)], offset
        )

    rise = scale * (b + h) + 5
    mark("groove_edge", (0, -h), (f, -h), rise)
    if count > 1:
        mark("groove_pitch", (f, -h), (f + e, -h), rise)
    mark("groove_pitch_width", (f - half, 0), (f + half, 0), scale * foot - 7)
    mark("groove_depth", (0, -h), (0, 0), 5)
    mark("groove_height", (end, 0), (end, b), -7)
    picture.line(at(0, -h), at(f, -h))
    names = "groove_edge", "groove_pitch", "groove_pitch_width", "groove_depth", "groove_height"
    for place, key in enumerate((*names, "driver_groove_angle")):
        picture.text(
            (_DETAIL[0] - 4 + 30 * (place % 2), 78 + 6 * (place // 2)), drive.equation(key), "start"
        )
