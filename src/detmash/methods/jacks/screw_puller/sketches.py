"""The note's sketches of the thread's profile, and of the screw and the nut."""

import math

from detmash.calc import View
from detmash.figures.marks import dimension, leader
from detmash.figures.picture import Dash, Fill, Picture, Point
from detmash.methods.jacks.thread_pair import PROFILES
from detmash.standards.threads import type_of

_PITCH_ON_PAPER, _TEETH = 28.0, 3
_SCREW_AXIS, _HEAD_START, _SCREW_END, _HEAD_ON_PAPER = 30.0, 22.0, 140.0, 28.0
_NUT_AXIS, _NUT_MIDDLE, _NUT_ROOM = 92.0, 80.0, (70.0, 42.0)


def draw_profile(puller: View) -> Picture:
    """To scale, with the head on the left."""
    picture, P = Picture(135, 48), _PITCH_ON_PAPER
    flanks = PROFILES[type_of(str(puller.label("thread").value))].flanks
    left, right = (math.tan(math.radians(angle)) for angle in flanks)
    keys = "major_diameter", "pitch_diameter", "root_diameter"
    crest, middle, root = (
        14 + (puller[keys[0]] - puller[key]) / 2 * P / puller["pitch"] for key in keys
    )
    edge: list[Point] = []
    for tooth in range(_TEETH):
        x = 14 + tooth * P
        edge += [(x + (middle - y) * left, y) for y in (root, crest)]
        edge += [(x + P / 2 - (middle - y) * right, y) for y in (crest, root)]
    start, end = 5.0, 12 + _TEETH * P
    edge = [(start, root), *edge, (end, root)]
    picture.shape([*edge, (end, picture.height - 2), (start, picture.height - 2)], Fill.RISING, 0)
    picture.line(*edge, weight=0.5)

    dimension(picture, edge[2], edge[6], puller.equation("pitch"), 6)
    picture.line(edge[-3], (end + 34, crest))
    picture.line((start - 2, middle), (end + 34, middle), dash=Dash.AXIS)
    picture.line(edge[-1], (end + 34, root))
    for key, y in zip(keys, (crest, middle, root), strict=True):
        picture.text((end + 3, y - 1.5), puller.equation(key), "start")
    (x, _), (foot, _) = edge[10], edge[9]
    leader(
        picture,
        ((3 * x + foot) / 4, (3 * crest + root) / 4),
        (x + 3, 7),
        puller.equation("flank_angle"),
    )
    return picture


def draw_parts(puller: View) -> Picture:
    picture = Picture(160, 128)
    _draw_screw(picture, puller)
    _draw_nut(picture, puller)
    return picture


def _draw_screw(picture: Picture, puller: View) -> None:
    """Its diameters are to one scale; its length is not."""
    tip_key = "tip_diameter" if "tip_diameter" in puller else "end_diameter"
    ratio, y = _HEAD_ON_PAPER / 2 / max(puller["head_diameter"], puller[tip_key]), _SCREW_AXIS
    keys = "head_diameter", "major_diameter", "root_diameter", "undercut_diameter", tip_key
    head, crest, root, neck, tip = (ratio * puller[key] for key in keys)
    foot, cone = _HEAD_START + _HEAD_ON_PAPER, _SCREW_END - 9
    shoulder = cone - max(crest - tip, 0)
    for start, end, radius in (foot, foot + 5, neck), (foot + 5, shoulder, crest):
        picture.box((start, y - radius), (end, y + radius))
    picture.shape([(shoulder, y - crest), (cone, y - tip), (cone, y + tip), (shoulder, y + crest)])
    picture.box((cone, y - tip), (_SCREW_END, y + tip))
    picture.box((_HEAD_START, y - head), (foot, y + head))
    picture.circle(
        ((_HEAD_START + foot) / 2, y), ratio * puller["handle_hole_diameter"], Fill.WHITE, 0.5
    )
    for side in 1, -1:
        picture.line((foot + 5, y + side * root), (shoulder, y + side * root))
    picture.line((_HEAD_START - 3, y), (_SCREW_END + 3, y), dash=Dash.AXIS)

    top, bottom = (_HEAD_START, y - head), (_HEAD_START, y + head)
    dimension(picture, bottom, top, puller.equation("head_diameter"), 8)
    dimension(picture, top, (foot, y - head), puller.equation("head_height"), 7)
    picture.line((_SCREW_END, y + tip), (_SCREW_END, y + head))
    dimension(picture, bottom, (_SCREW_END, y + head), puller.equation("screw_length"), -9)
    ends = (_SCREW_END, y + tip), (_SCREW_END, y - tip)
    dimension(picture, *ends, [], -7)
    picture.text((_SCREW_END + 12.5, y), puller.equation(tip_key), angle=90)
    thread = puller.words(
        "thread_and_starts", thread=puller.label("thread"), starts=puller.value("starts")
    )
    leader(picture, (85, y - crest), (90, 12), thread)


def _draw_nut(picture: Picture, puller: View) -> None:
    height, y = puller["nut_height"], _NUT_AXIS
    ratio = min(_NUT_ROOM[0] / height, _NUT_ROOM[1] / puller["collar_diameter"])
    keys = "nut_minor_diameter", "major_diameter", "nut_diameter", "collar_diameter"
    bore, major, body, collar = (ratio * puller[key] / 2 for key in keys)
    start, end = (_NUT_MIDDLE + side * ratio * height / 2 for side in (-1, 1))
    seat = end - ratio * puller["collar_height"]
    picture.box((start, y - bore), (end, y + bore))
    wall = [(start, bore), (start, body), (seat, body), (seat, collar), (end, collar), (end, bore)]
    for side in 1, -1:
        picture.shape([(x, y + side * radius) for x, radius in wall], Fill.FALLING)
        picture.line((start, y + side * major), (end, y + side * major))
    picture.line((start - 3, y), (end + 3, y), dash=Dash.AXIS)

    dimension(picture, (start, y + body), (start, y - body), puller.equation("nut_diameter"), 8)
    ends = (end, y + collar), (end, y - collar)
    dimension(picture, *ends, puller.equation("collar_diameter"), -11)
    picture.line((start, y + body), (start, y + collar))
    dimension(picture, (start, y + collar), ends[0], puller.equation("nut_height"), -9)
    dimension(picture, (seat, y - collar), ends[1], [], 6)
    picture.text((end + 2, y - collar - 7.5), puller.equation("collar_height"), "start")
