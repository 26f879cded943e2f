"""The mast with its loads, its moment diagram and its cross-section."""

from detmash.calc import View
from detmash.figures.marks import centre_lines, ground, turning_arrow
from detmash.figures.picture import Fill, Picture
from detmash.figures.sketch import Sketch

_WIDTH, _HEIGHT, _TOP, _FOOT = 162.0, 104.0, 24.0, 94.0
_AXIS, _HALF_WIDTH, _PANELS = 44.0, 3.5, 10
_DIAGRAM, _ORDINATE = 84.0, 22.0
_SECTION, _HALF_SIDE, _LEG = (138.0, 52.0), 13.0, 4.0


def draw_mast(mast: View) -> Picture:
    sketch = Sketch(_WIDTH, _HEIGHT)
    _draw_elevation(sketch, mast)
    _draw_moments(sketch, mast)
    _draw_section(sketch, mast)
    return sketch.finish()


def _draw_elevation(sketch: Sketch, mast: View) -> None:
    left, right, panel = _AXIS - _HALF_WIDTH, _AXIS + _HALF_WIDTH, (_FOOT - _TOP) / _PANELS
    ground(sketch, (_AXIS - 14, _FOOT), (_AXIS + 14, _FOOT))
    sketch.box((left, _TOP), (right, _FOOT))
    sketch.line(*(((left, right)[n % 2], _TOP + n * panel) for n in range(_PANELS + 1)))
    sketch.force((_AXIS, _TOP), -90, mast.equation("axial_force"), 16, pushes=True)
    for key, level in (("load_wind_force", _TOP), ("mast_wind_force", (_TOP + _FOOT) / 2)):
        if mast[key]:
            sketch.force((left, level), 0, mast.equation(key), 12, pushes=True)
    if mast["unbalanced_moment"]:
        turning_arrow(sketch, (_AXIS, _TOP), 8, 150, 20)
        sketch.label((_AXIS + 7, _TOP - 6), 45, mast.equation("unbalanced_moment"))
    sketch.span((right, _FOOT), (right, _TOP), -8, mast.equation("mast_height"))


def _draw_moments(sketch: Sketch, mast: View) -> None:
    at_top, at_foot = mast["unbalanced_moment"], mast["bending_moment"]
    midway = at_top + mast["load_wind_force"] * mast["mast_height"] / 2
    scale = _ORDINATE / (at_foot or 1)
    levels = ((at_top, _TOP), (midway, (_TOP + _FOOT) / 2), (at_foot, _FOOT))
    outline = [(_DIAGRAM + scale * moment, level) for moment, level in levels]
    sketch.shape([(_DIAGRAM, _TOP), *outline, (_DIAGRAM, _FOOT)], Fill.LEVEL, 0.35)
    sketch.label((_DIAGRAM + _ORDINATE / 2, _FOOT + 1), -90, mast.equation("bending_moment"))


def _draw_section(sketch: Sketch, mast: View) -> None:
    (x, y), half = _SECTION, _HALF_SIDE
    sketch.box((x - half, y - half), (x + half, y + half), weight=0.2)
    for across in (1, -1):
        for down in (1, -1):
            cx, cy = x + across * half, y + down * half
            sketch.line((cx - across * _LEG, cy), (cx, cy), (cx, cy - down * _LEG), weight=1.1)
    centre_lines(sketch, _SECTION, half)
    foot = y + half
    sketch.span((x - half, foot), (x + half, foot), -10, mast.equation("mast_width"))
    sketch.label((x, y - half - 3), 90, mast.words("chords", area=mast.value("chord_area")))
