"""The jack in section, lowered, with the raised cup in a phantom line. The ground is y = 0."""

from functools import partial
from typing import NamedTuple

from detmash.drawing.geometry import DOWN, EVERYWHERE, LEFT, RIGHT, UP, Box, Point
from detmash.drawing.marks import (
    Circle,
    Hatching,
    Mark,
    Pen,
    Region,
    Stroke,
    clipped,
    outline,
    placed,
)
from detmash.drawing.product import Item, Place
from detmash.drawing.projection import Break, Projection
from detmash.drawing.sizes import FOR_REFERENCE, Sizes
from detmash.drawing.turned import both_sides, diameter_at, outside, section
from detmash.methods.jacks.screw_jack.drawings.shapes import Shapes

# Neighbours slope opposite ways, and a third differs in spacing.
_HATCHING = {
    "body": Hatching(45, 3),
    "nut": Hatching(135, 2),
    "cup": Hatching(45, 2),
    "washer": Hatching(45, 1.2),
    "bearing": Hatching(135, 1.2),
}
_HANDLE_SHOWN = 12.0
"""Of paper, on each side of its break."""
_BEARING_RING = 0.3
"""Of the bearing's height."""


class Assembly(NamedTuple):
    parts: Shapes
    items: dict[str, Item]

    def views(self, scale: float) -> list[Projection]:
        jack = self.parts.jack
        widest = max(jack[key] for key in ("base_diameter", "head_diameter", "cup_top_diameter"))
        shown = _HANDLE_SHOWN / scale
        view = Projection(scale, left_out=Break(widest / 2 + shown / 2, self._grip - shown))
        view.draw(
            self._standing_parts(scale)
            + self._screw(scale)
            + self._cup(scale)
            + self._handle(scale)
        )
        view.axis(0, jack["max_height"] * UP)
        handle = self._place("handle").origin
        view.axis(handle - 5, handle + jack["handle_total_length"] + 5)
        self._dimension(view)
        for number, key in enumerate(self.items, 1):
            view.item(number, self._target(key))
        return [view]

    @property
    def _grip(self) -> float:
        """From the axis to the hand, or as far as the bar alone serves."""
        return min(self.parts.jack["handle_length"], self.parts.jack["max_handle_length"])

    def _place(self, key: str) -> Place:
        return self.items[key].places[-1]

    def _in_place(self, key: str, marks: list[Mark]) -> list[Mark]:
        return [
            mark
            for origin, direction in self.items[key].places
            for mark in placed(marks, origin, direction)
        ]

    def _uncut(self, key: str, scale: float, window: Box = EVERYWHERE) -> list[Mark]:
        shape = self.items[key].shape._replace(holes=())
        return self._in_place(key, list(clipped(outside(shape, scale), window)))

    def _cut(self, key: str, scale: float) -> list[Mark]:
        shape = self.items[key].shape.with_rod_in()._replace(holes=())
        return self._in_place(key, section(shape, _HATCHING[key], scale, empty=False))

    def _standing_parts(self, scale: float) -> list[Mark]:
        jack = self.parts.jack
        marks = self._cut("body", scale) + self._cut("nut", scale)
        marks.append(Stroke([side * jack["base_inner_diameter"] / 2 for side in (LEFT, RIGHT)]))
        if "pin" in self.items:
            pin = self._uncut("pin", scale)
            marks = [*clipped(marks, *_silhouette(pin).surroundings()), *pin]
        return marks

    def _screw(self, scale: float) -> list[Mark]:
        marks = self._uncut("screw", scale) + self._cut("washer", scale)
        thickness, spring = self.parts.jack["washer_thickness"], self.parts.spring_washer_thickness
        marks += self._uncut("spring_washer", scale) + self._uncut("bolt", scale, Box(right=0))
        return marks + self._uncut("bolt", scale, Box(spring, right=spring + thickness))

    def _cup(self, scale: float) -> list[Mark]:
        jack, cup = self.parts.jack, self.items["cup"].shape
        set_screw = self._uncut("set_screw", scale)
        hole = _silhouette(set_screw)
        wall = jack["cup_base_diameter"] / 2
        hole = hole._replace(left=jack["spigot_diameter"] / 2 - 1e-6, right=wall + 1e-6)
        marks = [
            *clipped(self._cut("cup", scale), *hole.surroundings()),
            outline(hole.corners),
            *set_screw,
        ]
        upper, lower = both_sides([station.point for station in cup.outer])
        raised = self._place("cup").origin + jack["lift"] * UP
        phantom = [*upper, *reversed(lower), upper[0]]
        marks += placed(
            [Stroke(phantom[n : n + 2], Pen.PHANTOM) for n in range(len(phantom) - 1)], raised, UP
        )
        return marks + (self._bearing() if "bearing" in self.items else [])

    def _bearing(self) -> list[Mark]:
        jack = self.parts.jack
        height, inner, outer = (
            jack["bearing_height"],
            jack["spigot_diameter"] / 2,
            jack["cup_ring_diameter"] / 2,
        )
        ring = _BEARING_RING * height
        marks: list[Mark] = []
        for side in (1, -1):
            for x in (0, height - ring):
                corners = Box(x, side * inner, x + ring, side * outer).corners
                marks += [Region(corners, _HATCHING["bearing"]), outline(corners)]
            marks.append(Circle(complex(height / 2, side * (inner + outer) / 2), height / 2 - ring))
        return self._in_place("bearing", marks)

    def _handle(self, scale: float) -> list[Mark]:
        half_head = self.parts.jack["head_diameter"] / 2
        marks = [*clipped(self._uncut("handle", scale), Box(right=-half_head), Box(left=half_head))]
        marks += self._uncut("end_washer", scale) + self._uncut("end_screw", scale, Box(right=0))
        grip, reach = (
            complex(self._grip, self._place("handle").origin.imag),
            self.parts.jack["handle_diameter"],
        )
        return [*marks, Stroke([grip - 0.5j * reach, grip + 0.5j * reach], Pen.THIN)]

    def _dimension(self, view: Projection) -> None:
        jack, size = self.parts.jack, Sizes(self.parts.jack)
        ground, top = complex(-jack["base_diameter"] / 2), -jack["cup_top_diameter"] / 2
        lowered, raised = complex(top, jack["min_height"]), complex(top, jack["max_height"])
        view.dimension(ground, lowered, LEFT, size.length("min_height", FOR_REFERENCE))
        view.dimension(lowered, raised, LEFT, size.length("lift", FOR_REFERENCE))
        view.dimension(ground, raised, LEFT, size.length("max_height", FOR_REFERENCE))
        view.diameter(0, DOWN, size.diameter("base_diameter", suffix=FOR_REFERENCE), turned=UP)
        view.diameter(
            raised.imag, UP, size.diameter("cup_top_diameter", suffix=FOR_REFERENCE), turned=UP
        )
        key = "handle_length" if self._grip == jack["handle_length"] else "max_handle_length"
        level = self._place("handle").origin.imag
        above_cup = ((lowered.imag - level) * view.scale + 10) * UP
        view.dimension_near(
            level * UP, complex(self._grip, level), above_cup, size.length(key, FOR_REFERENCE)
        )

        across = partial(view.diameter_across, side=LEFT, turned=UP)
        nut = self._place("nut").origin.imag
        across(nut + jack["seat_length"] * 0.7, size=size.diameter("nut_diameter", suffix="H7/p6"))
        is_roomy = jack["seat_length"] * view.scale >= 16
        engaged = (
            nut + jack["seat_length"] * 0.25 if is_roomy else (jack["end_clearance"] + nut) / 2
        )
        across(engaged, size=self.parts.thread.designation(1, 0))
        spigot_end = jack["end_clearance"] + jack["screw_length"]
        across(
            spigot_end - jack["spigot_grip"] / 5,
            size=size.diameter("spigot_diameter", suffix="H11/d11"),
        )

    def _target(self, key: str) -> Point:
        """A point in the item's material, on the side of the item numbers."""
        jack, (origin, direction), shape = (
            self.parts.jack,
            self._place(key),
            self.items[key].shape,
        )
        length = shape.outer[-1].x
        x = {
            "body": 0.35 * length,
            "nut": length - jack["collar_height"] / 2,
            "screw": 0.6 * jack["lift"],
            "cup": (length + jack["cup_bore_depth"]) / 2,
            "handle": length - 25,
            "bearing": _BEARING_RING * length / 2,
            "bolt": shape.outer[0].x / 2,
            "end_screw": shape.outer[0].x / 2,
        }.get(key, 0.6 * length)
        outer, inner = diameter_at(shape.outer, x) / 2, diameter_at(shape.inner, x) / 2
        if key == "nut" and "pin" in self.items:
            x, outer, inner = length / 4, jack["nut_diameter"] / 2, jack["major_diameter"] / 2
        y = (outer + inner) / 2 if direction == UP else 0.8 * outer if key == "end_washer" else 0
        return origin + complex(x, -y) * direction


def _silhouette(marks: list[Mark]) -> Box:
    return Box.round(point for mark in marks if isinstance(mark, Region) for point in mark.points)
