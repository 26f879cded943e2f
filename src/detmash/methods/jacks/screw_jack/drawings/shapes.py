"""The jack's parts as profiles. Each axis runs upward, from the part's lower end.

Sizes that the calculation does not give are rules of ours, and stand here as constants.
"""

import math

from detmash.calc import View
from detmash.drawing.turned import (
    CrossHole,
    Station,
    Turned,
    contour,
    ring,
    rounded,
    tapped_hole,
)
from detmash.methods.jacks.nut_drawing import Nut
from detmash.methods.jacks.part_drawing import EDGE_CHAMFER, RELIEF_DEPTH, RELIEF_WIDTH
from detmash.methods.jacks.power_thread import PowerThread
from detmash.standards.threads import coarse_thread

HANDLE_CHAMFER = 1.0
GROOVE_WIDTH, GROOVE_DEPTH = 5.0, 2.0
SET_SCREW, SET_SCREW_TIP, TIP_LENGTH, TIP_IN_GROOVE = 6.0, 4.0, 3.0, 1.5
END_SCREW, END_SCREW_LENGTH, END_HOLE_DEPTH, END_HOLE_DRILLED = 5.0, 10.0, 12.0, 15.0
END_WASHER_RIM, END_WASHER_THICKNESS, END_WASHER_HOLE = 5.0, 2.0, 5.5
HANDLE_STANDS_OUT = 10.0
CASTING_RADIUS = 3.0


class Shapes:
    def __init__(self, jack: View) -> None:
        self.jack = jack
        self.thread = PowerThread(jack)
        self.nut = Nut(jack, fillet=max(jack["seat_chamfer"] - 1, 0))
        self.has_bearing = "thrust_bearing" in jack
        self.has_pin = "lock_pin_diameter" in jack
        self.bolt_thread = coarse_thread(
            "washer_bolt_diameter", jack.tables, jack["washer_bolt_diameter"]
        )
        self.set_screw_thread = coarse_thread("threads_metric.csv", jack.tables, SET_SCREW)
        self.end_screw_thread = coarse_thread("threads_metric.csv", jack.tables, END_SCREW)

        self.head_foot = jack["threaded_length"]
        self.head_top = self.head_foot + jack["head_height"]
        self.handle_axis = self.head_foot + jack["head_height"] / 2
        self.undercut_start = self.head_foot - jack["undercut_width"]
        self.groove_start = self.head_top + jack["groove_position"] - GROOVE_WIDTH / 2
        self.bearing_seat = math.ceil(jack["bearing_height"] / 2)
        self.drilled_depth = jack["tapped_depth"] + jack["washer_bolt_diameter"]
        self.spring_washer_thickness = self.bolt_thread.diameter / 4

    def screw(self) -> Turned:
        jack, end = self.jack, self.jack["screw_length"]
        d, chamfer, neck = jack["major_diameter"], jack["screw_chamfer"], jack["undercut_diameter"]
        head, spigot = jack["head_diameter"], jack["spigot_diameter"]
        foot, top, groove = self.head_foot, self.head_top, self.groove_start
        relief, slot = spigot - 2 * RELIEF_DEPTH, spigot - 2 * GROOVE_DEPTH
        outer = contour(
            *((0, d - 2 * chamfer), (chamfer, d), (self.undercut_start, d)),
            *((self.undercut_start, neck), (foot, neck)),
            *((foot, head - 2 * EDGE_CHAMFER), (foot + EDGE_CHAMFER, head), (top, head)),
            *((top, relief), (top + RELIEF_WIDTH, relief), (top + RELIEF_WIDTH, spigot)),
            *((groove, spigot), (groove, slot), (groove + GROOVE_WIDTH, slot)),
            *(
                (groove + GROOVE_WIDTH, spigot),
                (end - EDGE_CHAMFER, spigot),
                (end, spigot - 2 * EDGE_CHAMFER),
            ),
        )
        bore, tapped = tapped_hole(self.bolt_thread, jack["tapped_depth"], self.drilled_depth)
        thread = self.thread.on_screw(0, self.undercut_start)
        hole = CrossHole(self.handle_axis, jack["handle_hole_diameter"])
        return Turned(outer, contour(bore, (end, 0)), (thread, tapped), (hole,))

    def cup(self) -> Turned:
        jack, height, depth = self.jack, self.jack["cup_height"], self.jack["cup_bore_depth"]
        base, bore, recess = (
            jack["cup_base_diameter"],
            jack["spigot_diameter"],
            jack["cup_recess_depth"],
        )
        outer = contour((0, base), (depth, base), (height, jack["cup_top_diameter"]))
        mouth = contour((0, self.recess_diameter), (recess, self.recess_diameter)) if recess else []
        inner = contour(mouth, (recess, bore), (depth, bore), (depth, 0), (height, 0))
        hole = CrossHole(jack["set_screw_position"], SET_SCREW, self.set_screw_thread)
        return Turned(outer, inner, (), (hole,))

    @property
    def recess_diameter(self) -> float:
        """A millimetre of play lets the bearing's upper ring centre itself on the balls."""
        return self.jack["cup_ring_diameter"] + 1

    def body(self) -> Turned:
        jack, height, cone = self.jack, self.jack["body_height"], self.jack["body_cone_height"]
        base, flange, top = (
            jack["base_diameter"],
            jack["flange_thickness"],
            jack["body_top_diameter"],
        )
        seat, chamfer = jack["nut_diameter"], jack["seat_chamfer"]
        corner = [self.flange_corner]
        if jack["flange_overhang"] > CASTING_RADIUS:
            corner = rounded(Station(flange, base), corner[0], Station(cone, top), CASTING_RADIUS)
        outer = contour((0, base), (flange, base), corner, (cone, top), (height, top))
        inner = contour(
            *((0, jack["base_inner_diameter"]), (cone, jack["body_cavity_diameter"])),
            *((cone, seat), (height - chamfer, seat), (height, seat + 2 * chamfer)),
        )
        return Turned(outer, inner)

    @property
    def flange_corner(self) -> Station:
        """Where the outer cone comes out of the flange."""
        flange, share = (
            self.jack["flange_thickness"],
            self.jack["body_widening"] / self.jack["body_cone_height"],
        )
        return Station(flange, self.jack["body_foot_diameter"] - flange * share)

    def handle(self) -> Turned:
        d, length, c = (
            self.jack["handle_diameter"],
            self.jack["handle_total_length"],
            HANDLE_CHAMFER,
        )
        outer = contour((0, d - 2 * c), (c, d), (length - c, d), (length, d - 2 * c))
        bore, near = tapped_hole(self.end_screw_thread, END_HOLE_DEPTH, END_HOLE_DRILLED)
        far_bore = [station._replace(x=length - station.x) for station in reversed(bore)]
        far = near._replace(start=length - END_HOLE_DEPTH, end=length)
        return Turned(outer, bore + far_bore, (near, far))

    def washer(self) -> Turned:
        jack = self.jack
        return ring(
            jack["washer_thickness"], jack["washer_diameter"], self.bolt_thread.diameter + 1
        )

    def end_washer(self) -> Turned:
        return ring(
            END_WASHER_THICKNESS, self.jack["handle_diameter"] + END_WASHER_RIM, END_WASHER_HOLE
        )
