"""A spur or helical pair in two views, to scale."""

from math import radians, tan

from detmash.calc import View
from detmash.figures.picture import Picture
from detmash.methods.gears.two_views import TwoViews

_SIZES = ("pitch_diameter", "tip_diameter", "root_diameter", "width")
_KEYS = (
    *("centre_distance", "module", "pinion_teeth", "wheel_teeth"),
    *(f"{member}_{size}" for member in ("pinion", "wheel") for size in _SIZES),
)
_TOOTH_LINES = (-1.2, 0, 1.2)


def draw_cylindrical_pair(pair: View) -> Picture:
    thickness = max(pair["pinion_width"], pair["wheel_width"])
    views = TwoViews(pair, "pinion", pair["wheel_tip_diameter"], thickness, _KEYS)
    views.centre_distance()
    for member, side in (("pinion", -1), ("wheel", 1)):
        views.face_on(member, views.left)
        half = views.edge_on(member, views.right, f"{member}_width")
        views.width_of(member, views.right, f"{member}_width")
        views.diameters_of(member, views.right + side * half, side)
        if "helix_angle" in pair and pair["helix_angle"] > 0:
            # Three thin lines show the hand: the pinion's is left, and the wheel's right.
            rise = side * half * tan(radians(pair["helix_angle"]))
            for shift in _TOOTH_LINES:
                y = views.level[member] + shift
                views.line((views.right - half, y - rise), (views.right + half, y + rise))
    return views
