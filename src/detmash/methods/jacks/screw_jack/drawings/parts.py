"""The views of each made part: what is shown, and which sizes a turner needs. The layout is the
drawing layer's. Fits and roughness are rules of ours.
"""

from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP, Box, Point
from detmash.drawing.marks import Hatching, Pen, Region, Size, Stroke, clipped, placed
from detmash.drawing.projection import Break, Projection
from detmash.drawing.roughness import FINE, MACHINED, RUNNING, SEAT
from detmash.drawing.sheets import detail_scale
from detmash.drawing.sizes import CHAMFER, DIAMETER, Sizes
from detmash.drawing.turned import Turned, lower, outside, section, upper
from detmash.methods.jacks.part_drawing import (
    EDGE_CHAMFER,
    RELIEF_DEPTH,
    RELIEF_WIDTH,
    SHOWN_PAST_A_SECTION,
    sectioned,
)
from detmash.methods.jacks.screw_jack.drawings import shapes
from detmash.methods.jacks.screw_jack.drawings.shapes import Shapes
from detmash.words import core

_SERRATION_PITCH, _SERRATION_DEPTH = 4.0, 1.5
_SPIGOT_ON_PAPER = 70.0
_HATCHING = Hatching()


class PartViews:
    """Each method takes the sheet's scale. All but the body lie as they do in the lathe."""

    def __init__(self, parts: Shapes) -> None:
        self.parts = parts
        self.jack = parts.jack
        self.size = Sizes(parts.jack)
        self.letters = core("drawing.detail_letters").text(parts.jack.language)

    def screw(self, scale: float) -> list[Projection]:
        jack, parts, size, shape = self.jack, self.parts, self.size, self.parts.screw()
        d, head, spigot = jack["major_diameter"], jack["head_diameter"], jack["spigot_diameter"]
        foot, top, end = parts.head_foot, parts.head_top, jack["screw_length"]
        opened = parts.drilled_depth + parts.bolt_thread.diameter
        shown = SHOWN_PAST_A_SECTION / scale
        view = Projection(scale, left_out=Break(opened + shown, parts.undercut_start - 1.5 * shown))
        _open_at_the_left(view, shape, opened)
        view.axis(0, end)

        tip = shape.outer[0].diameter
        view.dimension(
            upper(0, tip),
            upper(jack["screw_chamfer"], d),
            UP,
            size.length("screw_chamfer", CHAMFER),
        )
        self._tapped_hole(
            view,
            shape,
            size.length("washer_bolt_diameter", "-7H"),
            size.length("tapped_depth"),
            parts.drilled_depth,
        )
        view.dimension(
            lower(parts.undercut_start, d), lower(foot, head), DOWN, size.length("undercut_width")
        )
        view.dimension(lower(foot, head), lower(top, head), DOWN, size.length("head_height"))
        view.dimension(lower(top, head), lower(end, spigot), DOWN, size.length("spigot_length"))
        view.dimension(lower(0, tip), lower(end, spigot), DOWN, size.length("screw_length"))
        axis, hole = parts.handle_axis, jack["handle_hole_diameter"]
        view.dimension(axis - hole / 2, axis + hole / 2, UP, size.diameter("handle_hole_diameter"))
        view.dimension(lower(axis, hole), lower(top, head), DOWN, Size(top - axis))

        view.diameter_across(parts.undercut_start - shown / 3, UP, parts.thread.designation(0))
        view.diameter_across(
            (parts.undercut_start + foot) / 2, UP, size.diameter("undercut_diameter")
        )
        view.diameter(end - EDGE_CHAMFER, RIGHT, size.diameter("spigot_diameter", "d11"))
        view.diameter(top, RIGHT, size.diameter("head_diameter"))
        view.roughness(upper(top, spigot), upper(top, head), RIGHT, FINE)
        profile = parts.thread.detail(view, upper(parts.undercut_start - shown, d), of_nut=False)
        view.mark_detail(upper((top + end) / 2, spigot), 0.55 * (end - top), UP, self.letters[1])
        return [view, profile, self._spigot(shape, scale)]

    def _spigot(self, shape: Turned, scale: float) -> Projection:
        jack, parts, size = self.jack, self.parts, self.size
        top, end, spigot = parts.head_top, jack["screw_length"], jack["spigot_diameter"]
        view = Projection(
            detail_scale(scale, max(_SPIGOT_ON_PAPER / (end - top), 2)),
            title=self.letters[1],
        )
        bottom = max(spigot / 2 - 6, 0.5)
        window = Box(
            top - 8 / view.scale, bottom, top=min(spigot / 2 + 5, jack["head_diameter"] / 2 + 1)
        )
        view.draw(outside(shape, view.scale), window)
        groove, width, relief = parts.groove_start, shapes.GROOVE_WIDTH, RELIEF_WIDTH
        face = complex(top, min(window.top, jack["head_diameter"] / 2))
        slot, neck = spigot - 2 * shapes.GROOVE_DEPTH, spigot - 2 * RELIEF_DEPTH
        view.dimension(face, upper(top + relief, spigot), UP, Size(relief))
        view.dimension(upper(groove, spigot), upper(groove + width, spigot), UP, Size(width))
        view.dimension(complex(top, bottom), complex(groove, bottom), DOWN, Size(groove - top))
        towards_axis = bottom - 22 / view.scale
        view.half_diameter(upper(groove + width, slot), RIGHT, Size(slot, DIAMETER), towards_axis)
        view.half_diameter(upper(top, neck), LEFT, Size(neck, DIAMETER), towards_axis)
        view.roughness(
            upper(groove + width, spigot), upper(end - EDGE_CHAMFER, spigot), UP, RUNNING
        )
        if parts.has_bearing:
            seat = top + parts.bearing_seat
            view.draw([Stroke([upper(seat, spigot), complex(seat, bottom)], Pen.THIN)])
            view.dimension(
                complex(top, bottom), complex(seat, bottom), DOWN, Size(parts.bearing_seat)
            )
            fit = size.diameter("spigot_diameter", "k6")
            view.half_diameter(upper(seat, spigot), LEFT, fit, bottom - 45 / view.scale)
            view.roughness(upper(top + relief, spigot), upper(seat, spigot), UP, SEAT)
        return view

    def cup(self, scale: float) -> list[Projection]:
        jack, parts, size = self.jack, self.parts, self.size
        height, depth, recess = jack["cup_height"], jack["cup_bore_depth"], jack["cup_recess_depth"]
        base, top, bore = (
            jack["cup_base_diameter"],
            jack["cup_top_diameter"],
            jack["spigot_diameter"],
        )
        view, hole = sectioned(parts.cup(), scale), jack["set_screw_position"]
        view.diameter(recess, LEFT, size.diameter("spigot_diameter", "H11"))
        view.diameter(0, LEFT, size.diameter("cup_base_diameter"))
        view.diameter(height, RIGHT, size.diameter("cup_top_diameter"))
        view.dimension(lower(0, base), lower(depth, bore), DOWN, size.length("cup_bore_depth"))
        view.dimension(lower(0, base), lower(height, top), DOWN, size.length("cup_height"))
        half = shapes.SET_SCREW / 2
        view.dimension(
            upper(hole - half, base), upper(hole + half, base), UP, Size(2 * half, "M", "-7H")
        )
        view.dimension(upper(0, base), upper(hole, base), UP, size.length("set_screw_position"))
        face = base
        if recess:
            face = parts.recess_diameter
            view.diameter(0, LEFT, Size(face, DIAMETER))
            view.dimension(
                lower(0, base), lower(recess, face), DOWN, size.length("cup_recess_depth")
            )
        view.roughness(lower(recess, bore), lower(recess, face), LEFT, FINE)
        view.roughness(lower(recess, bore), lower(depth, bore), UP, RUNNING)
        view.mark_detail(upper(height, top / 2), _SERRATION_PITCH, RIGHT, self.letters[0])
        return [view, self._serrations(scale)]

    def _serrations(self, scale: float) -> Projection:
        pitch, depth = _SERRATION_PITCH, _SERRATION_DEPTH
        view = Projection(detail_scale(scale, 5), title=self.letters[0])
        notches = [
            [n * pitch - depth, n * pitch - depth * 1j, n * pitch + depth] for n in range(-1, 4)
        ]
        edge = [complex(point) for notch in notches for point in notch]
        body = Region([*edge, edge[-1] - 9j, edge[0] - 9j], _HATCHING)
        view.draw(placed([body, Stroke(edge)], 0, DOWN), Box(-3.5, -2.5 * pitch, top=pitch / 2))
        first, second, third = ([point * DOWN for point in notch] for notch in notches[1:4])
        view.dimension(second[1], third[1], LEFT, Size(pitch))
        view.dimension(first[1], first[0], UP, Size(depth))
        view.angle(second[1], second[2], second[0], Size(90, suffix="°"))
        return view

    def body(self, scale: float) -> list[Projection]:
        jack, size, shape = self.jack, self.size, self.parts.body()
        height, cone, flange = (
            jack["body_height"],
            jack["body_cone_height"],
            jack["flange_thickness"],
        )
        base, top, seat = jack["base_diameter"], jack["body_top_diameter"], jack["nut_diameter"]
        foot, chamfer = jack["body_foot_diameter"], jack["seat_chamfer"]
        corner = self.parts.flange_corner.point
        produced = [
            Stroke([upper(0, foot), corner], Pen.THIN),
            Stroke([lower(0, foot), corner.conjugate()], Pen.THIN),
        ]
        view = Projection(scale)
        view.draw(placed([*section(shape, _HATCHING, scale), *produced], 0, UP))
        view.axis(0, height * UP)

        def right(z: float, diameter: float) -> Point:
            return complex(diameter / 2, z)

        def left(z: float, diameter: float) -> Point:
            return complex(-diameter / 2, z)

        view.diameter(height - chamfer, UP, size.diameter("nut_diameter", "H7"), turned=UP)
        view.diameter(height, UP, size.diameter("body_top_diameter"), turned=UP)
        cavity = size.diameter("body_cavity_diameter")
        view.dimension_near(left(cone, cavity.value), right(cone, cavity.value), 12 * DOWN, cavity)
        for key in ("base_inner_diameter", "body_foot_diameter", "base_diameter"):
            view.diameter(0, DOWN, size.diameter(key), turned=UP)
        view.dimension(left(0, base), left(flange, base), LEFT, size.length("flange_thickness"))
        view.dimension(left(cone, top), left(height, top), LEFT, size.length("seat_length"))
        view.dimension(left(0, base), left(height, top), LEFT, size.length("body_height"))
        if chamfer:
            ends = right(height - chamfer, seat), right(height, top)
            view.dimension(*ends, RIGHT, size.length("seat_chamfer", CHAMFER))
        view.roughness(right(cone, seat), right(height - chamfer, seat), LEFT, FINE)
        view.roughness(left(height, seat + 2 * chamfer), left(height, top), UP, RUNNING)
        view.roughness(right(0, foot), right(0, base), DOWN, MACHINED)
        return [view]

    def handle(self, scale: float) -> list[Projection]:
        jack, size, shape = self.jack, self.size, self.parts.handle()
        d, length, c = jack["handle_diameter"], jack["handle_total_length"], shapes.HANDLE_CHAMFER
        opened, shown = shapes.END_HOLE_DRILLED + shapes.END_SCREW, SHOWN_PAST_A_SECTION / scale
        view = Projection(scale, left_out=Break(opened + shown, length - opened - shown / 2))
        cut = section(shape, _HATCHING, scale)
        view.draw(cut, Box(right=opened))
        view.draw(clipped(outside(shape, scale), Box(opened, right=length - opened)))
        view.draw(cut, Box(left=length - opened))
        view.axis(0, length)
        thread = Size(shapes.END_SCREW, suffix="-7H" + jack.text("two_holes"))
        self._tapped_hole(view, shape, thread, Size(shapes.END_HOLE_DEPTH), shapes.END_HOLE_DRILLED)
        view.diameter(length - c, RIGHT, size.diameter("handle_diameter"))
        view.dimension(
            lower(0, d - 2 * c), lower(length, d - 2 * c), DOWN, size.length("handle_total_length")
        )
        view.dimension(
            upper(0, d - 2 * c), upper(c, d), UP, Size(c, suffix=jack.text("two_chamfers"))
        )
        return [view]

    def washer(self, scale: float) -> list[Projection]:
        size = self.size
        return _disc(
            self.parts.washer(),
            scale,
            size.diameter("washer_diameter"),
            size.length("washer_thickness"),
        )

    def end_washer(self, scale: float) -> list[Projection]:
        shape = self.parts.end_washer()
        return _disc(
            shape, scale, Size(shape.outer[0].diameter, DIAMETER), Size(shapes.END_WASHER_THICKNESS)
        )

    def _tapped_hole(
        self, view: Projection, shape: Turned, thread: Size, depth: Size, drilled: float
    ) -> None:
        face, minor = lower(0, shape.outer[0].diameter), shape.inner[1].diameter
        view.diameter(0, LEFT, thread._replace(prefix="M"))
        view.dimension(face, lower(depth.value, thread.value), DOWN, depth)
        view.dimension(face, lower(drilled, minor), DOWN, Size(drilled))


def _open_at_the_left(view: Projection, shape: Turned, depth: float) -> None:
    """A solid part is not cut, but for a local section through its hole."""
    view.draw(section(shape, _HATCHING, view.scale), Box(right=depth))
    view.draw(clipped(outside(shape, view.scale), Box(left=depth)))


def _disc(shape: Turned, scale: float, diameter: Size, thickness: Size) -> list[Projection]:
    view = sectioned(shape, scale)
    view.diameter(0, LEFT, Size(shape.inner[0].diameter, DIAMETER))
    view.diameter(thickness.value, RIGHT, diameter)
    view.dimension(
        lower(0, diameter.value), lower(thickness.value, diameter.value), DOWN, thickness
    )
    return [view]
