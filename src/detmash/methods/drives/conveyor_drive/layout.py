"""The reducer in section through its output shaft, to scale."""

from typing import NamedTuple

from detmash.calc import View
from detmash.figures.marks import Scale, centre_lines, dimension
from detmash.figures.picture import THIN, Dash, Fill, Picture

_WIDTH, _HEIGHT, _MARGIN = 160.0, 135.0, 17.0
_GAP_TO_WALL = 1.2
"""In thicknesses of the wall."""


class _Line(NamedTuple):
    """A shaft with its bearings. x runs along it from the middle of the wheel."""

    side: str
    y: float
    sign: int
    """Towards its end."""


class _Layout:
    def __init__(self, drive: View) -> None:
        self.drive = drive
        self.has_worm = "reducer_worm_pitch_diameter" in drive
        self.driver = "reducer_worm" if self.has_worm else "reducer_pinion"
        a, wall = drive["reducer_centre_distance"], drive["housing_wall"]
        self.output = _Line("output", 0, 1)
        self.input = _Line("input", -a if self.has_worm else a, -1)
        self.lines = [self.output] if self.has_worm else [self.output, self.input]

        outermost = "outer" if self.has_worm else "tip"
        wheel = max(drive[f"reducer_wheel_{outermost}_diameter"], self._bearing("output")[0]) / 2
        driver = max(drive[f"{self.driver}_tip_diameter"], self._bearing("input")[0]) / 2
        reach = wheel + _GAP_TO_WALL * wall, a + driver + _GAP_TO_WALL * wall
        self.bottom, self.top = (-reach[1], reach[0]) if self.has_worm else (-reach[0], reach[1])
        widest = max(
            drive["wheel_hub_length"],
            2 * driver if self.has_worm else drive["reducer_pinion_width"],
        )
        self.inside = widest / 2 + _GAP_TO_WALL * wall

        ends = [(line.sign * self._tip(line), self.top + wall) for line in self.lines]
        corners = [
            *ends,
            (-drive["output_span"] / 2 - self._bearing("output")[1], self.bottom - wall),
        ]
        self.at = Scale(corners, (_MARGIN, _MARGIN), (_WIDTH - _MARGIN, _HEIGHT - _MARGIN))
        self.picture = Picture(_WIDTH, _HEIGHT)

    def draw(self) -> Picture:
        self._housing()
        self._wheel()
        for line in self.lines:
            self._shaft(line)
        if self.has_worm:
            self._worm()
        self._dimensions()
        return self.picture

    def _bearing(self, side: str) -> tuple[float, float]:
        """Outer diameter and width; for one that is known only by its rating, usual proportions."""
        bore = self.drive[f"{side}_seat_diameter"]
        D, B = f"{side}_bearing_outer_diameter", f"{side}_bearing_width"
        return self.drive[D] if D in self.drive else 2 * bore, self.drive[
            B
        ] if B in self.drive else bore / 2

    def _tip(self, line: _Line) -> float:
        span, c, l_e = (
            self.drive[f"{line.side}_{key}"] for key in ("span", "overhang", "end_length")
        )
        return span / 2 + c + l_e / 2

    def _box(self, x: tuple[float, float], y: tuple[float, float], fill: Fill = Fill.WHITE) -> None:
        self.picture.box(self.at(x[0], y[0]), self.at(x[1], y[1]), fill, 2 * THIN)

    def _round(
        self, x: tuple[float, float], y: float, diameter: float, fill: Fill = Fill.WHITE
    ) -> None:
        self._box(x, (y - diameter / 2, y + diameter / 2), fill)

    def _housing(self) -> None:
        wall, inside = self.drive["housing_wall"], self.inside
        for line in self.lines:
            D, B = self._bearing(line.side)
            boss = (self.drive[f"{line.side}_span"] + B) / 2 + wall
            self._round((-boss, boss), line.y, D + 3 * wall, Fill.RISING)
        self._box(
            (-inside - wall, inside + wall), (self.bottom - wall, self.top + wall), Fill.RISING
        )
        for line in self.lines:
            D, B = self._bearing(line.side)
            bore = (self.drive[f"{line.side}_span"] + B) / 2
            self._round((-bore, bore), line.y, D)
        self._box((-inside, inside), (self.bottom, self.top))

    def _wheel(self) -> None:
        drive = self.drive
        rim, hub = drive["reducer_wheel_width"] / 2, drive["wheel_hub_length"] / 2
        root = drive["reducer_wheel_root_diameter"]
        self._round((-rim, rim), 0, drive["reducer_wheel_tip_diameter"])
        half = [(rim, root / 2)]
        if "wheel_disc_thickness" in drive:
            disc, inner = drive["wheel_disc_thickness"] / 2, drive["wheel_rim_inner_diameter"] / 2
            half += [(rim, inner), (disc, inner)]
        hub_top = min(drive["wheel_hub_diameter"], root) / 2
        half += [(half[-1][0], hub_top), (hub, hub_top), (hub, 0)]
        for side in 1, -1:
            points = [*half, *((-x, y) for x, y in reversed(half))]
            self.picture.shape((self.at(x, side * y) for x, y in points), Fill.FALLING, 2 * THIN)

    def _shaft(self, line: _Line) -> None:
        drive, (side, y, sign) = self.drive, line
        half, d_b, tip = drive[f"{side}_span"] / 2, drive[f"{side}_seat_diameter"], self._tip(line)
        D, B = self._bearing(side)
        for x in half, -half:
            self._round((x - B / 2, x + B / 2), y, D)
            for inner, outer in (d_b / 2, D / 2), (-d_b / 2, -D / 2):
                for lean in B / 2, -B / 2:
                    self.picture.line(self.at(x - lean, y + inner), self.at(x + lean, y + outer))
        shoulder = tip - drive[f"{side}_end_length"]
        self._round((sign * shoulder, sign * tip), y, drive[f"{side}_end_diameter"])
        self._round((-sign * (half + B / 2), sign * shoulder), y, d_b)
        if line is self.output:
            start = -drive["wheel_hub_length"] / 2
            collar, seat = drive["output_step_2_length"], drive["output_step_3_length"]
            self._round((start - collar, start), y, drive["output_step_2_diameter"])
            self._round((start, start + seat), y, drive["wheel_seat_diameter"])
        else:
            width = drive["reducer_pinion_width"] / 2
            self._round((-width, width), y, drive["reducer_pinion_tip_diameter"])
        ends = self.at(-sign * (half + B + 10), y), self.at(sign * (tip + 10), y)
        self.picture.line(*ends, dash=Dash.AXIS)

    def _worm(self) -> None:
        centre, ratio = self.at(0, self.input.y), self.at.ratio
        tip, root = (
            self.drive[f"reducer_worm_{key}_diameter"] / 2 * ratio for key in ("tip", "root")
        )
        self.picture.circle(centre, tip, Fill.WHITE, 2 * THIN)
        self.picture.circle(centre, root, Fill.RISING, 2 * THIN)
        centre_lines(self.picture, centre, tip)

    def _dimensions(self) -> None:
        drive, at, picture = self.drive, self.at, self.picture
        wall = drive["housing_wall"]
        for line in self.lines:
            is_above = self.has_worm or line is self.input
            edge = at(0, self.top + wall)[1] - 7 if is_above else at(0, self.bottom - wall)[1] + 9
            half, c = drive[f"{line.side}_span"] / 2, drive[f"{line.side}_overhang"]
            beyond = sorted((line.sign * half, line.sign * (half + c)))
            for key, (start, end) in ("span", (-half, half)), ("overhang", beyond):
                offset, label = at(0, line.y)[1] - edge, [f"{drive[f'{line.side}_{key}']:g}"]
                dimension(picture, at(start, line.y), at(end, line.y), label, offset)
        x, low = self._tip(self.output), min(0, self.input.y)
        distance = drive.equation("reducer_centre_distance")
        dimension(picture, at(0, low), at(0, low + abs(self.input.y)), distance, -x * at.ratio - 9)


def draw_layout(drive: View) -> Picture:
    return _Layout(drive).draw()
