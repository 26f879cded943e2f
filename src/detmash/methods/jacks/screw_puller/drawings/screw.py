"""The screw as a turned part, and its drawing.

The nut pushes the screw towards the work, so the loaded flank faces the head, which is on the left.
"""

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP
from detmash.drawing.marks import Size
from detmash.drawing.projection import Break, Projection
from detmash.drawing.roughness import FINE
from detmash.drawing.sizes import CHAMFER, Sizes
from detmash.drawing.turned import CrossHole, Turned, contour, lower, outside, upper
from detmash.methods.jacks.part_drawing import EDGE_CHAMFER, SHOWN_PAST_A_SECTION
from detmash.methods.jacks.power_thread import PowerThread


class Screw:
    def __init__(self, puller: View) -> None:
        self.puller = puller
        self.thread = PowerThread(puller)
        self.tip_key = "tip_diameter" if "tip_diameter" in puller else "end_diameter"
        self.tip, self.major = puller[self.tip_key], puller["major_diameter"]
        self.head, self.head_foot = puller["head_diameter"], puller["head_height"]
        self.end = puller["screw_length"]
        self.thread_start = self.head_foot + puller["undercut_width"]
        self.tip_start = self.end - puller["tip_length"]
        self.shoulder = self.tip_start - puller["screw_chamfer"]

    def shape(self) -> Turned:
        """The tip's edge is left sharp: the whole end is its bearing face."""
        head, foot, start, c = self.head, self.head_foot, self.thread_start, EDGE_CHAMFER
        neck = self.puller["undercut_diameter"]
        outer = contour(
            *((0, head - 2 * c), (c, head), (foot - c, head), (foot, head - 2 * c)),
            *((foot, neck), (start, neck), (start, self.major), (self.shoulder, self.major)),
            *((self.tip_start, self.tip), (self.end, self.tip)),
        )
        thread = self.thread.on_screw(start, self.tip_start)
        hole = CrossHole(foot / 2, self.puller["handle_hole_diameter"])
        return Turned(outer, contour((0, 0), (self.end, 0)), (thread,), (hole,))

    def views(self, scale: float) -> list[Projection]:
        size, shown = Sizes(self.puller), SHOWN_PAST_A_SECTION / scale
        d, tip, foot, start, end = self.major, self.tip, self.head_foot, self.thread_start, self.end
        view = Projection(scale, left_out=Break(start + 2 * shown, self.shoulder - shown))
        view.draw(outside(self.shape(), scale))
        view.axis(0, end)

        face = self.head - 2 * EDGE_CHAMFER
        top, under_head, point = lower(0, face), lower(foot, face), lower(end, tip)
        hole = self.puller["handle_hole_diameter"]
        view.dimension(top, lower(foot / 2, hole), DOWN, Size(foot / 2))
        view.dimension(top, under_head, DOWN, size.length("head_height"))
        view.dimension(under_head, lower(start, d), DOWN, size.length("undercut_width"))
        view.dimension(lower(self.tip_start, tip), point, DOWN, size.length("tip_length"))
        view.dimension(top, point, DOWN, size.length("screw_length"))
        cone = upper(self.shoulder, d), upper(self.tip_start, tip)
        view.dimension(*cone, UP, size.length("screw_chamfer", CHAMFER))
        edges = (foot - hole) / 2, (foot + hole) / 2
        view.dimension(*edges, UP, size.diameter("handle_hole_diameter"))

        view.diameter(EDGE_CHAMFER, LEFT, size.diameter("head_diameter"))
        view.diameter(end, RIGHT, size.diameter(self.tip_key))
        view.diameter_across((foot + start) / 2, UP, size.diameter("undercut_diameter"))
        view.diameter_across(start + 0.6 * shown, UP, self.thread.designation(0))
        view.roughness(upper(end, tip), point, RIGHT, FINE)
        marked = min(start + 1.4 * shown, (start + 3 * self.shoulder) / 4)
        return [view, self.thread.detail(view, upper(marked, d), of_nut=False)]
