"""Two wheels with a belt or a chain round them, in side view."""

import math
from collections.abc import Sequence

from detmash.figures.marks import centre_lines, dimension, leader, turning_arrow
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, arc, label_width, polar

_WIDTH, _LONGEST, _TALLEST = 165.0, 100.0, 62.0
_DIMENSION_GAP, _LEADER_GAP, _MARGIN = 7.0, 9.0, 7.0


class LoopDrive(Picture):
    """The driver is at the left, or below; `incline` is that of the line of centres."""

    def __init__(
        self,
        diameters: tuple[float, float],
        distance: float,
        incline: float,
        labels: Sequence[Sequence[str]],
    ) -> None:
        """The labels are those of the two diameters and the distance."""
        across, down = polar((0, 0), distance, incline)
        widest = max(diameters)
        self.scale = min(_LONGEST / (across + widest), _TALLEST / (widest - down))
        self.radii = [self.scale * d / 2 for d in diameters]
        self.incline = incline
        clear = max(self.radii)
        self.centres: list[Point] = [(0, 0), (self.scale * across, self.scale * down)]

        reached = [polar(c, clear + _DIMENSION_GAP, incline + 90) for c in self.centres]
        for centre, radius, label in zip(self.centres, self.radii, labels, strict=False):
            x, y = self._shelf(centre)
            reached += [(x + label_width(label), y), *arc(centre, radius, 0, 360)]
        xs, ys = zip(*reached, strict=True)
        shift = (_WIDTH - max(xs) - min(xs)) / 2, _MARGIN - min(ys)
        self.centres = [(x + shift[0], y + shift[1]) for x, y in self.centres]
        super().__init__(_WIDTH, round(max(ys) + shift[1] + 3, 1))

        self.slant = math.degrees(math.asin((diameters[1] - diameters[0]) / (2 * distance)))
        """Of each run against the line of centres."""
        self._draw_wheels(labels[:2])
        dimension(self, self.centres[0], self.centres[1], labels[2], clear + _DIMENSION_GAP)

    def _shelf(self, centre: Point) -> Point:
        x, y = polar(centre, max(self.radii) + _LEADER_GAP, self.incline - 90)
        return x + 4, y

    def _draw_wheels(self, labels: Sequence[Sequence[str]]) -> None:
        (first, second), (small, large) = self.centres, self.radii
        start = self.incline + 90 + self.slant
        loop = arc(first, small, start, start + 180 - 2 * self.slant)
        loop += arc(second, large, start - 180 - 2 * self.slant, start)
        self.shape(loop, Fill.NONE, 1.6 * THICK)
        self.line(first, second, dash=Dash.AXIS)
        for centre, radius, label in zip(self.centres, self.radii, labels, strict=True):
            self.circle(centre, radius, Fill.NONE)
            centre_lines(self, centre, radius)
            leader(self, polar(centre, radius, self.incline - 80), self._shelf(centre), label)
        turning_arrow(self, second, 0.6 * large, self.incline + 100, self.incline + 170)
