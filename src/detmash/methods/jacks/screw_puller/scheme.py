"""The puller at work, over the diagrams of axial force and torque along its screw."""

from detmash.calc import View
from detmash.figures.marks import diagram, dimension, leader
from detmash.figures.picture import Dash, Fill, Picture

_WIDTH, _HEIGHT, _AXIS = 160.0, 128.0, 42.0
# Along the screw the scheme is not to scale; the diameters of screw and nut are.
_HANDLE, _NUT_START, _COLLAR, _NUT_END, _TIP = 18.0, 52.0, 65.0, 69.0, 116.0
_HUB_START, _HUB_END, _HUB_RADIUS, _JAW_RADIUS = 124.0, 138.0, 18.0, 22.0
_HANDLE_END, _COLLAR_DIAMETER = 6.0, 22.0
_FORCE_LEVEL, _TORQUE_LEVEL, _ORDINATE = 93.0, 122.0, 13.0


def draw_scheme(puller: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    _draw_diagrams(picture, puller)
    _draw_work_and_jaws(picture)
    _draw_screw_and_nut(picture, puller)
    picture.line((_HANDLE - 9, _AXIS), (_WIDTH - 2, _AXIS), dash=Dash.AXIS)
    return picture


def _draw_work_and_jaws(picture: Picture) -> None:
    for side in 1, -1:
        rim, jaw, hook = (_AXIS + side * r for r in (_HUB_RADIUS, _JAW_RADIUS, _HUB_RADIUS - 5))
        back = jaw + side * 3
        picture.box((_HUB_START, _AXIS), (_HUB_END, rim), Fill.RISING)
        picture.box((_NUT_START + 2, _AXIS), (_COLLAR, back + side * 2), Fill.RISING)
        inner = [(_NUT_START + 4, jaw), (_HUB_END, jaw), (_HUB_END, hook)]
        picture.shape([*inner, (_HUB_END + 4, hook), (_HUB_END + 4, back), (inner[0][0], back)])
    picture.box((_TIP, _AXIS - 7), (_WIDTH - 5, _AXIS + 7))
    leader(picture, (_NUT_START + 6, _AXIS - 17), (_NUT_START - 6, 12), ["4"])
    leader(picture, (100, _AXIS - _JAW_RADIUS - 1.5), (105, 9), ["5"])
    leader(picture, (_HUB_START + 7, _AXIS - 13), (_HUB_END + 2, 9), ["6"])


def _draw_screw_and_nut(picture: Picture, puller: View) -> None:
    ratio = _COLLAR_DIAMETER / max(puller["collar_diameter"], puller["head_diameter"])

    def cylinder(start: float, end: float, key: str, fill: Fill = Fill.WHITE) -> float:
        radius = ratio * puller[key] / 2
        picture.box((start, _AXIS - radius), (end, _AXIS + radius), fill)
        return radius

    body, collar = (ratio * puller[key] / 2 for key in ("nut_diameter", "collar_diameter"))
    half = [(_NUT_START, body), (_COLLAR, body), (_COLLAR, collar), (_NUT_END, collar)]
    outline = [(x, _AXIS - r) for x, r in half] + [(x, _AXIS + r) for x, r in reversed(half)]
    picture.shape(outline, Fill.FALLING)
    root = cylinder(_TIP - 5, _TIP, "root_diameter")
    crest = cylinder(_HANDLE, _TIP - 5, "major_diameter")
    for y in _AXIS - root, _AXIS + root:
        picture.line((_HANDLE, y), (_TIP - 5, y))
    picture.box((_HANDLE - 1.5, _HANDLE_END), (_HANDLE + 1.5, _AXIS + 16))
    cylinder(_HANDLE - 6, _HANDLE + 6, "head_diameter")

    leader(picture, (38, _AXIS - root / 2), (34, 26), ["1"])
    leader(picture, (_NUT_END - 2, _AXIS - (crest + collar) / 2), (76, 28), ["2"])
    leader(picture, (_HANDLE, 16), (26, 12), ["3"])
    reach = (_HANDLE - 1.5, _AXIS), (_HANDLE - 1.5, _HANDLE_END)
    dimension(picture, *reach, puller.equation("handle_length"), 10)
    for x, radius in (_NUT_END, collar), (_TIP, 7):
        picture.line((x, _AXIS + radius), (x, _AXIS + 19.5))
    dimension(picture, (_NUT_END, _AXIS + 18), (_TIP, _AXIS + 18), puller.equation("free_length"))


def _draw_diagrams(picture: Picture, puller: View) -> None:
    """The nut takes force and torque off the screw evenly along its height."""
    for x in _HANDLE, _NUT_START, _NUT_END, _TIP:
        picture.line((x, _AXIS + 20), (x, _TORQUE_LEVEL + 3), dash=Dash.DASHED, faint=True)
    for level, title in (_FORCE_LEVEL, "axial_force"), (_TORQUE_LEVEL, "torque"):
        picture.line((_HANDLE - 3, level), (_TIP + 3, level))
        picture.text((_TIP + 5, level - 1), puller.words(title), "start")
    free_middle = (_NUT_END + _TIP) / 2

    top = _FORCE_LEVEL - _ORDINATE
    diagram(picture, _FORCE_LEVEL, [(_NUT_START, _FORCE_LEVEL), (_NUT_END, top), (_TIP, top)])
    picture.text((free_middle, top - 2), puller.equation("load"))

    top = _TORQUE_LEVEL - _ORDINATE
    low = _TORQUE_LEVEL - _ORDINATE * puller["end_torque"] / puller["total_torque"]
    outline = [(_HANDLE, top), (_NUT_START, top), (_NUT_END, low), (_TIP, low)]
    diagram(picture, _TORQUE_LEVEL, outline)
    picture.text(((_HANDLE + _NUT_START) / 2, top - 2), puller.equation("total_torque"))
    picture.text((free_middle, low - 2), puller.equation("end_torque"))
