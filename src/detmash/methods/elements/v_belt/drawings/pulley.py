"""A cast pulley in section, with its grooves enlarged. Fits and roughness are rules of ours."""

import math

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP, Box
from detmash.drawing.keyways import bore_end
from detmash.drawing.marks import Hatching, Mark, Pen, Stroke
from detmash.drawing.product import Item, Place, Subject
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import FINE, MACHINED
from detmash.drawing.sheets import detail_scale
from detmash.drawing.sizes import Sizes
from detmash.drawing.turned import Keyway, Station, both_sides, contour, lower, upper
from detmash.drawing.wheels import CAST_DRAFT, Web, Wheel
from detmash.methods.materials import CAST_IRON, mass_of
from detmash.words import core

_BALANCED_ABOVE = 5
"""Metres a second."""
_GROOVE_ON_PAPER = 22.0


class Pulley:
    def __init__(self, drive: View, name: str) -> None:
        self.drive, self.name, self.size = drive, name, Sizes(drive)
        self.half = drive["rim_width"] / 2
        self.outside, self.pitch, self.root = (
            drive[f"{name}_{key}diameter"] for key in ("outside_", "", "groove_root_")
        )
        first, count = drive["groove_edge"] - self.half, round(drive["belt_count"])
        self.middles = [first + k * drive["groove_pitch"] for k in range(count)]
        length, bore = drive[f"{name}_hub_length"], drive[f"{name}_bore"]
        width, depth = drive[f"{name}_keyway_width"], drive[f"{name}_keyway_depth"]
        self.wheel = Wheel(
            contour(
                (-self.half, self.outside),
                *map(self._groove, self.middles),
                (self.half, self.outside),
            ),
            min(drive[f"{name}_hub_diameter"], self.root),
            length,
            drive[f"{name}_bore_chamfer"],
            Keyway(-length / 2, length / 2, bore, width, depth, is_inner=True),
            Web.of(drive, f"{name}_", "disc_thickness"),
            CAST_DRAFT,
        )

    def _groove(self, middle: float) -> list[Station]:
        top = self.drive[f"{self.name}_groove_top_width"] / 2
        slope = math.tan(math.radians(self.drive[f"{self.name}_groove_angle"] / 2))
        floor = max(top - slope * (self.outside - self.root) / 2, 0)
        corners = (-top, self.outside), (-floor, self.root), (floor, self.root), (top, self.outside)
        return [Station(middle + along, diameter) for along, diameter in corners]

    def item(self, place: Place) -> Item:
        drive, say = self.drive, self.drive.text
        requirements = [say("belt_section", section=drive.label("section"))]
        requirements += self.wheel.requirements(drive.language)
        if drive["belt_speed"] > _BALANCED_ABOVE:
            requirements.append(say("balance"))
        if drive.is_unconfirmed("groove_pitch_width") or drive.is_unconfirmed("groove_depth"):
            requirements.append(say("verify_grooves"))
        subject = Subject(
            f"{self.name}-pulley",
            say(f"{self.name}_pulley"),
            self.views,
            drive[f"{self.name}_hub_diameter"] * 1.2,
            mass_of(self.wheel.volume(self.wheel.rim), CAST_IRON),
            say("grey_iron"),
            (*requirements, say("general_tolerances")),
            roughness=MACHINED,
        )
        return Item(subject.name, self.wheel.shape, (place,), subject)

    def _section(self, scale: float) -> list[Mark]:
        past = self.half + 2 / scale
        lines = both_sides([upper(-past, self.pitch), upper(past, self.pitch)])
        return self.wheel.section(Hatching(), scale) + [Stroke(line, Pen.AXIS) for line in lines]

    def views(self, scale: float) -> list[Projection]:
        name, size, half = self.name, self.size, self.half
        view, letter = (
            Projection(scale),
            core("drawing.detail_letters").text(self.drive.language)[0],
        )
        view.draw(self._section(scale))
        view.diameter(half, RIGHT, size.diameter(f"{name}_diameter", "h11"))
        view.diameter(half, RIGHT, size.diameter(f"{name}_outside_diameter"))
        feet = lower(-half, self.outside), lower(half, self.outside)
        view.dimension(*feet, DOWN, size.length("rim_width"))
        view.mark_detail(
            upper(self.middles[0], self.pitch), self.drive["groove_edge"] * 1.2, UP, letter
        )
        self.wheel.dimension(view, size, f"{name}_", size.diameter(f"{name}_bore", "H7"))
        width, across = (
            size.width(f"{name}_keyway_width", "JS9"),
            size.length(f"{name}_keyway_size"),
        )
        end = bore_end(self.wheel.keyway, 1, width, across, scale)
        return [view, self._grooves(letter, scale), end]

    def _grooves(self, letter: str, of_sheet: float) -> Projection:
        name, size, face, shown = self.name, self.size, -self.half, self.middles[:2]
        depth = (self.outside - self.root) / 2
        view = Projection(detail_scale(of_sheet, _GROOVE_ON_PAPER / depth), title=letter)
        bottom = self.root / 2 - 0.3 * depth
        right = shown[-1] + self.drive["groove_pitch"] / 2 if self.middles[2:] else 1 - face + 2
        view.draw(self._section(view.scale), Box(face - 3, bottom, right))
        tops = [upper(middle, self.outside) for middle in shown]
        for top in tops:
            view.axis(complex(top.real, self.root / 2), top)
        edge, lip, floor = upper(face, self.outside), *(s.point for s in self._groove(shown[0])[:2])
        feet = [complex(x, self.root / 2) for x in (face, *shown)]
        view.dimension(feet[0], feet[1], DOWN, size.length("groove_edge"))
        if shown[1:]:
            view.dimension(feet[1], feet[2], DOWN, size.length("groove_pitch"))
        far_lip = self._groove(shown[0])[3].point
        top_width = size.length(f"{name}_groove_top_width")
        view.dimension(lip, far_lip, UP, top_width)
        view.dimension(edge, upper(face, self.pitch), LEFT, size.length("groove_height"))
        view.dimension(upper(face, self.pitch), floor, LEFT, size.length("groove_depth"))
        angle = self.drive[f"{name}_groove_angle"]
        apex = tops[0] + DOWN * top_width.value / 2 / math.tan(math.radians(angle / 2))
        view.angle(apex, far_lip, lip, size.length(f"{name}_groove_angle", "°"))
        last = self._groove(shown[-1])
        view.roughness(last[2].point, last[3].point, UP * 0.5 + LEFT * 0.866, FINE)
        return view
