"""A worm pair in two views, to scale."""

from math import sqrt

from detmash.calc import View
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point
from detmash.methods.gears.two_views import TwoViews

_KEYS = (
    *("centre_distance", "module", "diameter_factor", "lead_angle"),
    *("worm_pitch_diameter", "worm_tip_diameter", "worm_root_diameter", "worm_length"),
    *("wheel_pitch_diameter", "wheel_tip_diameter", "wheel_root_diameter", "wheel_width"),
    *("wheel_outer_diameter", "worm_starts", "wheel_teeth", "actual_ratio"),
)
_ARC_POINTS = 12


def draw_worm_pair(pair: View) -> Picture:
    outer, width = pair["wheel_outer_diameter"], pair["wheel_width"]
    views = TwoViews(pair, "worm", outer, max(width, pair["worm_tip_diameter"]), _KEYS)
    views.circle((views.left, views.level["wheel"]), outer / 2 * views.ratio, Fill.NONE, THICK)
    views.face_on("wheel", views.left, tips=False)
    half = views.edge_on("worm", views.left, "worm_length")
    views.width_of("worm", views.left, "worm_length")
    views.diameters_of("worm", views.left + half, 1)
    views.centre_distance()

    _draw_rim(views, pair)
    views.face_on("worm", views.right)
    views.width_of("wheel", views.right, "wheel_width", "wheel_outer_diameter")
    edge = views.right + width / 2 * views.ratio
    views.diameters_of("wheel", edge, 1, "wheel_outer_diameter", reach=views.right)
    return views


def _draw_rim(views: TwoViews, pair: View) -> None:
    """In section: the tips and the roots of the teeth are arcs about the worm's axis."""
    a, half = pair["centre_distance"], pair["wheel_width"] / 2
    outermost = pair["wheel_outer_diameter"] / 2
    across = [half * n / _ARC_POINTS for n in range(-_ARC_POINTS, _ARC_POINTS + 1)]

    def outline(key: str) -> list[Point]:
        throat = a - pair[key] / 2
        heights = [min(a - sqrt(max(throat**2 - x**2, 0)), outermost) for x in across]
        upper = list(zip(across, heights, strict=True))
        points = upper + [(x, -y) for x, y in reversed(upper)]
        level = views.level["wheel"]
        return [(views.right + x * views.ratio, level - y * views.ratio) for x, y in points]

    views.shape(outline("wheel_tip_diameter"))
    views.shape(outline("wheel_root_diameter"), Fill.RISING)
    reach, level = half * views.ratio + 2, views.level["wheel"]
    views.line((views.right - reach, level), (views.right + reach, level), dash=Dash.AXIS)
