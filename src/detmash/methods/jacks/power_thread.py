"""A power thread as its screw's and its nut's drawings show it."""

from detmash.calc import View
from detmash.drawing.geometry import UP, Point
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Size
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import FINE
from detmash.drawing.sizes import DIAMETER, Sizes
from detmash.drawing.thread_profile import ThreadProfile, profile_detail
from detmash.drawing.turned import Threaded
from detmash.methods.jacks.thread_pair import PROFILES
from detmash.standards.threads import ThreadType, prefix_of, type_of
from detmash.words import core

# The tolerance classes of screw and nut are a rule of ours.
_CLASSES = {ThreadType.BUTTRESS: ("7h", "7AZ"), ThreadType.TRAPEZOIDAL: ("8e", "8H")}
_BUTTRESS_ROOT_RADIUS = 0.12427


class PowerThread:
    """The loaded flank is the left one of the screw's tooth: draw the screw that way round."""

    def __init__(self, design: View) -> None:
        self.design = design
        self.sizes = Sizes(design)
        self.label = design.label("thread")
        self.type = type_of(str(self.label.value))
        self.has_several_starts = "thread_lead" in design
        clearance = design["crest_clearance"] if self.type is ThreadType.TRAPEZOIDAL else 0
        self.nut_major_diameter = design["major_diameter"] + 2 * clearance

    def designation(self, *classes: int) -> Size:
        """Class 0 is the screw's and 1 the nut's. A square thread has a diameter, and no name."""
        if self.type is ThreadType.SQUARE:
            return self.sizes.diameter("major_diameter")
        prefix = prefix_of(str(self.label.value))
        tolerance = "/".join(_CLASSES[self.type][each] for each in classes)
        pitch = figure(self.design["pitch"])
        if self.has_several_starts:
            pitch = f"{figure(self.design['thread_lead'])}(P{pitch})"
        return self.sizes.length("major_diameter", f"×{pitch}-{tolerance}")._replace(prefix=prefix)

    def on_screw(self, start: float, end: float) -> Threaded:
        diameters = (self.design[f"{each}_diameter"] for each in ("major", "pitch", "root"))
        return Threaded(start, end, *diameters)

    def detail(self, view: Projection, at: Point, *, of_nut: bool) -> Projection:
        """Marks a place on the view, and gives the enlarged profile as the sheet's first detail."""
        letter = core("drawing.detail_letters").text(self.design.language)[0]
        view.mark_detail(at, self.design["pitch"] * (0.6 if of_nut else 0.5), UP, letter)
        return profile_detail(self._profile(of_nut=of_nut), letter, FINE, view.scale, of_nut=of_nut)

    def _profile(self, *, of_nut: bool) -> ThreadProfile:
        size, pitch = self.sizes, self.design["pitch"]
        major = size.diameter("major_diameter")
        if of_nut and self.nut_major_diameter != major.value:
            major = Size(self.nut_major_diameter, DIAMETER)
        minor = size.diameter("nut_minor_diameter" if of_nut else "root_diameter")
        is_rounded = self.type is ThreadType.BUTTRESS and not of_nut
        radius = _BUTTRESS_ROOT_RADIUS * pitch if is_rounded else 0
        middle = size.diameter("pitch_diameter")
        flanks = PROFILES[self.type].flanks
        return ThreadProfile(size.length("pitch"), major, middle, minor, flanks, radius)

    def requirements(self) -> list[str]:
        texts = []
        if self.type is ThreadType.SQUARE and self.has_several_starts:
            starts, lead = map(self.design.value, ("starts", "thread_lead"))
            texts.append(self.design.text("square_thread_starts", starts=starts, lead=lead))
        elif self.type is ThreadType.SQUARE:
            texts.append(self.design.text("square_thread"))
        basis = self.label.basis
        if basis is None or basis.unconfirmed or self.type is ThreadType.TRAPEZOIDAL:
            texts.append(self.design.text("verify_thread"))
        return texts
