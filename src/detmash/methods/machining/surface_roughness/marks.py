"""The geometry of feed marks: a round nose between two straight edges."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import Expr, Term, Value, cos, sin, sqrt, tan


class Cutting(StrEnum):
    """What leaves the mark."""

    NOSE = "nose"
    NOSE_AND_EDGE = "nose-and-edge"
    NOSE_AND_EDGES = "nose-and-edges"
    EDGES = "edges"


class Tool(NamedTuple):
    r: Value
    lead: Value
    trail: Value

    def reach(self, h: Term, angle: Value) -> Expr:
        """From the tool's lowest point to one side of it, at the height h."""
        r = self.r
        if self.nose_height(angle) >= h:
            return sqrt(2 * r * h - h**2)
        if angle.value == 90:
            return r
        if not r.value:
            return h / tan(angle)
        return r * sin(angle) + (h - self.nose_height(angle)) / tan(angle)

    def width(self, h: Term) -> Expr:
        return self.reach(h, self.lead) + self.reach(h, self.trail)

    def nose_height(self, angle: Value) -> Expr:
        """Where the nose meets that edge."""
        return self.r * (1 - cos(angle))

    def mark(self, s: Value) -> tuple[Cutting, Expr] | None:
        """The height at which the tool is as wide as the feed; None if it never is."""
        r, lead, trail = self
        flat, steep = sorted((lead, trail), key=lambda angle: angle.value)
        if s <= 2 * r * sin(flat):
            return Cutting.NOSE, r - 0.5 * sqrt(4 * r**2 - s**2)
        if r.value and s <= self.width(self.nose_height(steep).value):
            chord = s * sin(flat)
            root = sqrt(chord * (2 * r - chord))
            return Cutting.NOSE_AND_EDGE, self.nose_height(flat) + (s * cos(flat) - root) * sin(
                flat
            )
        if lead + trail >= 180:
            return None
        straight = s - r * (tan(lead / 2) + tan(trail / 2)) if r.value else s
        height = straight * sin(lead) * sin(trail) / sin(lead + trail)
        return Cutting.NOSE_AND_EDGES if r.value else Cutting.EDGES, height
