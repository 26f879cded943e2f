"""A wheel or a pulley: a rim, a web and a hub, all central on x = 0."""

import math
from typing import NamedTuple

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP, Box, crossings
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Hatching, Mark, Pen, Size, Stroke, clipped, outline
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import of_bore
from detmash.drawing.sizes import DIAMETER, Sizes
from detmash.drawing.turned import (
    Keyway,
    Station,
    Turned,
    WebHoles,
    both_sides,
    contour,
    rounded,
    section,
)
from detmash.words import Language, core

FILLET = 5.0
FORGED_DRAFT, CAST_DRAFT = 7, 3
_LEAST_FLAT = 2.0
"""Of the disc, between a fillet and the next fillet or a hole."""


class Web(NamedTuple):
    rim_inner: float
    thickness: float
    holes: WebHoles | None

    @classmethod
    def of(cls, design: View, prefix: str, thickness_key: str) -> "Web | None":
        """From the results `rim_inner_diameter`, `hole_circle` and so on. None for a solid one."""
        if f"{prefix}rim_inner_diameter" not in design:
            return None
        holes = None
        if f"{prefix}hole_circle" in design:
            circle, size, count = (
                design[f"{prefix}hole_{k}"] for k in ("circle", "diameter", "count")
            )
            holes = WebHoles(circle, size, int(count))
        return cls(design[f"{prefix}rim_inner_diameter"], design[thickness_key], holes)


class Wheel(NamedTuple):
    rim: list[Station]
    hub_diameter: float
    hub_length: float
    bore_chamfer: float
    keyway: Keyway
    web: Web | None
    draft: float
    """Degrees, where the recess has room for it."""
    keyway_count: int = 1

    @property
    def half_width(self) -> float:
        return self.rim[-1].x

    @property
    def shape(self) -> Turned:
        end, bore, chamfer = self.hub_length / 2, self.keyway.diameter, self.bore_chamfer
        mouth = bore + 2 * chamfer
        inner = contour((-end, mouth), (chamfer - end, bore), (end - chamfer, bore), (end, mouth))
        right = self._right_face()
        left = [station._replace(x=-station.x) for station in right]
        keyways = tuple(self.keyway._replace(is_opposite=n > 0) for n in range(self.keyway_count))
        holes = self.web.holes if self.is_recessed and self.web else None
        return Turned(self.rim, inner, faces=(left, right), keyways=keyways, web_holes=holes)

    @property
    def is_recessed(self) -> bool:
        """A narrow rim may be no wider than the disc."""
        return self.web is not None and self.web.thickness < 2 * min(
            self.half_width, self.hub_length / 2
        )

    @property
    def recess(self) -> tuple[float, float]:
        """The draft and the fillet that it has room for."""
        assert self.web
        room = (self.web.rim_inner - self.hub_diameter) / 2
        room = (room - self.web.holes.diameter) / 2 if self.web.holes else room / 2
        depths = [half - self.web.thickness / 2 for half in (self.half_width, self.hub_length / 2)]
        taper = max(depths) * math.tan(math.radians(self.draft))
        draft = self.draft if taper + FILLET + _LEAST_FLAT <= room else 0
        return draft, min(FILLET, math.floor(room - 1), math.floor(min(depths)))

    def _right_face(self) -> list[Station]:
        rim_face, hub_face, hub = self.half_width, self.hub_length / 2, self.hub_diameter
        if not (self.web and self.is_recessed):
            step = min(hub, self.rim[-1].diameter)
            return contour((rim_face, step), (hub_face, step))
        draft, radius = self.recess
        disc, slope = self.web.thickness / 2, 2 * math.tan(math.radians(draft))
        rim_edge, hub_edge = Station(rim_face, self.web.rim_inner), Station(hub_face, hub)
        outer = Station(disc, rim_edge.diameter - slope * (rim_face - disc))
        inner = Station(disc, hub + slope * (hub_face - disc))
        if radius <= 0:
            return [rim_edge, outer, inner, hub_edge]
        fillets = rounded(rim_edge, outer, inner, radius) + rounded(outer, inner, hub_edge, radius)
        return [rim_edge, *fillets, hub_edge]

    def section(self, hatching: Hatching, scale: float) -> list[Mark]:
        """Through the keyway and two of the holes."""
        shape = self.shape
        marks = section(shape, hatching, scale)
        end, (lip, floor) = self.hub_length / 2, (self.keyway.lip, self.keyway.floor)
        for side in (1, -1)[: self.keyway_count]:
            slot = Box.round((complex(-end - 1, lip * side), complex(end + 1, floor * side)))
            marks = list(clipped(marks, *slot.surroundings()))
            marks.append(outline(slot._replace(left=-end, right=end).corners))
        if self.web and self.is_recessed:
            marks += self._rim_edges(shape)
        if self.web and shape.web_holes:
            half, (circle, diameter, _) = self.web.thickness / 2, shape.web_holes
            for centre in circle / 2 * UP, circle / 2 * DOWN:
                hole = Box(-half, -diameter / 2, half, diameter / 2).moved(centre)
                marks = [*clipped(marks, *hole.grown(1e-6).surroundings()), outline(hole.corners)]
                reach = half + 3 / scale
                marks.append(Stroke([centre - reach, centre + reach], Pen.AXIS))
        return marks

    def _rim_edges(self, shape: Turned) -> list[Mark]:
        """The rim's inner edge shows across the recess, as far as the hub lets it."""
        assert self.web
        top, marks = self.web.rim_inner / 2, list[Mark]()
        hits = crossings(shape.polygon, RIGHT, self.half_width - 1e-6)
        bottom = max((hit.imag for hit in hits if hit.imag < top - 0.01), default=0)
        for x in self.half_width, -self.half_width:
            marks += map(Stroke, both_sides([complex(x, top), complex(x, bottom)]))
        return marks

    def dimension(self, view: Projection, size: Sizes, prefix: str, bore: Size) -> None:
        """All but the rim. `prefix` starts the keys of the hub's results."""
        end, hub, chamfer = self.hub_length / 2, self.hub_diameter / 2, self.bore_chamfer
        view.axis(-max(end, self.half_width), max(end, self.half_width))
        view.diameter(chamfer - end, LEFT, bore)
        foot = complex(end, -min(hub, self.rim[-1].diameter / 2))
        view.dimension(-foot.conjugate(), foot, DOWN, size.length(f"{prefix}hub_length"))
        if self.is_recessed or end != self.half_width:
            view.diameter(-end, LEFT, Size(-2 * foot.imag, DIAMETER))
        mouth = complex(end - chamfer / 2, -(bore.value + chamfer) / 2)
        view.note(mouth, RIGHT, figure(chamfer) + size.design.text("two_chamfers"))
        floor = complex(end - chamfer, -bore.value / 2)
        view.roughness(-floor.conjugate(), floor, UP, of_bore(bore.value))
        if not (self.web and self.is_recessed):
            return
        view.diameter(self.half_width, RIGHT, size.diameter(f"{prefix}rim_inner_diameter"))
        half, holes = self.web.thickness / 2, self.web.holes
        level = (self.web.rim_inner + self.hub_diameter) / 4
        if holes:
            level = (holes.circle + holes.diameter) / 2
            view.diameter(half, RIGHT, size.diameter(f"{prefix}hole_circle"))
            count = core("drawing.holes", count=holes.number).text(size.design.language)
            hole = size.diameter(f"{prefix}hole_diameter", suffix=f", {count}")
            view.dimension(
                complex(-half, level - holes.diameter), complex(-half, level), LEFT, hole
            )
            level = (holes.circle + holes.diameter / 2) / 2
        view.dimension_near(complex(-half, -level), complex(half, -level), 0.01j, Size(2 * half))

    def requirements(self, language: Language) -> list[str]:
        if not self.is_recessed:
            return []
        draft, radius = self.recess
        texts = [core("drawing.web_fillets", radius=float(radius))] if radius > 0 else []
        texts += [core("drawing.web_draft", angle=float(draft))] if draft else []
        return [text.text(language) for text in texts]

    def volume(self, rim: list[Station]) -> float:
        """With another rim in place of its own: for teeth, the one at the pitch circle."""
        shape = self.shape._replace(outer=rim)
        lost = self.keyway_count * self.keyway.width * self.keyway.depth * self.hub_length
        if self.web and (holes := shape.web_holes):
            lost += holes.number * math.pi * holes.diameter**2 / 4 * self.web.thickness
        return shape.volume - lost
