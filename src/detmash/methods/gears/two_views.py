"""Two views of a pair whose driver stands above its wheel, and their dimensions."""

from collections.abc import Sequence

from detmash.calc import View
from detmash.figures.marks import centre_lines
from detmash.figures.picture import THICK, THIN, Dash, Fill
from detmash.methods.gears.figure import WIDTH, GearFigure

_TOP, _TALLEST = 13.0, 92.0
_MARGIN, _STEP = 11.0, 7.0
_WIDEST_FACE, _WIDEST_EDGE = 78.0, 30.0
_BETWEEN_VIEWS = 33.0
_CIRCLES = ("root_diameter", "pitch_diameter", "tip_diameter")


class TwoViews(GearFigure):
    """`left` and `right` are the middles of the views, and `level` has the height of each axis."""

    def __init__(
        self, pair: View, driver: str, wheel: float, thickness: float, keys: Sequence[str]
    ) -> None:
        """`wheel` is its outer diameter, and `thickness` the true width of the right view."""
        a, top = pair["centre_distance"], pair[f"{driver}_tip_diameter"] / 2
        face, height = max(wheel, 2 * top), top + a + wheel / 2
        self.ratio = min(_TALLEST / height, _WIDEST_FACE / face, _WIDEST_EDGE / thickness)
        super().__init__(pair, _TOP + height * self.ratio + _MARGIN, keys)
        self.driver = driver
        self.level = {driver: _TOP + top * self.ratio, "wheel": _TOP + (top + a) * self.ratio}
        self.face_radius, half = face / 2 * self.ratio, thickness / 2 * self.ratio
        used = _MARGIN + 2 * self.face_radius + _BETWEEN_VIEWS + 2 * half + 4 * _STEP
        self.left = max((WIDTH - used) / 2, 0) + _MARGIN + self.face_radius
        self.right = (
            min(self.left + self.face_radius + _BETWEEN_VIEWS, WIDTH - 30 - 2 * half) + half
        )

    def radius(self, key: str) -> float:
        return self.pair[key] / 2 * self.ratio

    def face_on(self, member: str, x: float, *, tips: bool = True) -> None:
        centre = x, self.level[member]
        root, pitch, tip = (self.radius(f"{member}_{circle}") for circle in _CIRCLES)
        if tips:
            self.circle(centre, tip, Fill.NONE, THICK)
        self.circle(centre, root, Fill.NONE)
        self.circle(centre, pitch, Fill.NONE, dash=Dash.AXIS)
        centre_lines(self, centre, tip)

    def edge_on(self, member: str, x: float, width: str) -> float:
        """Gives half its width on the paper."""
        y, half = self.level[member], self.radius(width)
        root, pitch, tip = (self.radius(f"{member}_{circle}") for circle in _CIRCLES)
        self.box((x - half, y - tip), (x + half, y + tip), Fill.NONE)
        for height in (y - root, y + root):
            self.line((x - half, height), (x + half, height), weight=THIN)
        for height in (y - pitch, y, y + pitch):
            self.line((x - half - 1.5, height), (x + half + 1.5, height), dash=Dash.AXIS)
        return half

    def width_of(self, member: str, x: float, key: str, diameter: str = "") -> None:
        """Above the driver, or under the wheel."""
        side = -1 if member == "wheel" else 1
        y = self.level[member] - side * self.radius(diameter or f"{member}_tip_diameter")
        half = self.radius(key)
        self.size(key, (x - half, y), (x + half, y), side * (_STEP + (side < 0)))

    def diameters_of(
        self, member: str, edge: float, side: int, *more: str, reach: float | None = None
    ) -> None:
        """Nested beside an edge, on its right for side 1. Extension lines begin at `reach`."""
        x, y = edge if reach is None else reach, self.level[member]
        clearance = 2.5 if side < 0 else 0  # of the arrows of a narrow pinion's width
        for n, key in enumerate((*(f"{member}_{circle}" for circle in _CIRCLES), *more), 1):
            radius, offset = self.radius(key), x - edge - side * (n * _STEP + clearance)
            self.size(key, (x, y + radius), (x, y - radius), offset)

    def centre_distance(self) -> None:
        lower, upper = self.level["wheel"], self.level[self.driver]
        offset = self.face_radius + 5
        self.size("centre_distance", (self.left, lower), (self.left, upper), offset)
