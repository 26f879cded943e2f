"""The collared nut as a turned part, with its collar on the right, and its drawing."""

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Size
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import FINE
from detmash.drawing.sizes import CHAMFER, Sizes
from detmash.drawing.turned import Station, Threaded, Turned, contour, lower, rounded, upper
from detmash.methods.jacks.part_drawing import RELIEF_DEPTH, RELIEF_WIDTH, sectioned
from detmash.methods.jacks.power_thread import PowerThread

_LEAD_IN = 2.0


class Nut:
    def __init__(self, design: View, fillet: float = 0) -> None:
        """With no fillet under its collar, it has a relief there."""
        self.design, self.fillet = design, fillet
        self.thread = PowerThread(design)
        self.height, self.minor = design["nut_height"], design["nut_minor_diameter"]
        self.body, self.collar = design["nut_diameter"], design["collar_diameter"]
        self.seat = self.height - design["collar_height"]
        self.major = self.thread.nut_major_diameter
        self.chamfer = (self.major - self.minor) / 2

    def shape(self) -> Turned:
        height, seat, D, collar = self.height, self.seat, self.body, self.collar
        minor, major, chamfer = self.minor, self.major, self.chamfer
        if self.fillet:
            corner = rounded(Station(0, D), Station(seat, D), Station(seat, collar), self.fillet)
        else:
            start, neck = seat - RELIEF_WIDTH, D - 2 * RELIEF_DEPTH
            corner = contour((start, D), (start, neck), (seat, neck))
        outer = contour(
            (0, D - 2 * _LEAD_IN), (_LEAD_IN, D), corner, (seat, collar), (height, collar)
        )
        inner = contour((0, major), (chamfer, minor), (height - chamfer, minor), (height, major))
        thread = Threaded(0, height, minor, self.design["pitch_diameter"], major)
        return Turned(outer, inner, (thread,))

    def views(self, scale: float) -> list[Projection]:
        design, size = self.design, Sizes(self.design)
        height, seat, D, collar = self.height, self.seat, self.body, self.collar
        minor, major, mouth = self.minor, self.major, D - 2 * _LEAD_IN
        view = sectioned(self.shape(), scale)
        view.diameter(0, LEFT, self.thread.designation(1))
        view.diameter(_LEAD_IN, LEFT, size.diameter("nut_diameter", "p6"))
        view.diameter(height, RIGHT, size.diameter("collar_diameter"))
        corner = lower(height, collar)
        view.dimension(lower(seat, collar), corner, DOWN, size.length("collar_height"))
        view.dimension(lower(0, mouth), corner, DOWN, size.length("nut_height"))
        view.dimension(upper(0, mouth), upper(_LEAD_IN, D), UP, Size(_LEAD_IN, suffix=CHAMFER))
        both = Size(self.chamfer, suffix=design.text("two_chamfers"))
        view.dimension(upper(height - self.chamfer, minor), upper(height, major), UP, both)
        if radius := self.fillet:
            view.note(upper(seat, D) + 0.293 * radius * (LEFT + UP), UP, f"R{figure(radius)}")
        else:
            relief = design.text("relief", width=RELIEF_WIDTH, depth=RELIEF_DEPTH)
            view.note(upper(seat - RELIEF_WIDTH / 2, D - 2 * RELIEF_DEPTH), UP, relief)
        view.roughness(upper(_LEAD_IN, D), upper(seat - RELIEF_WIDTH, D), UP, FINE)
        return [view, self.thread.detail(view, lower(height / 2, (minor + major) / 2), of_nut=True)]
