"""A power thread as its screw's and its nut's drawings show it."""

from detmash.calc import View
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Size
from detmash.drawing.sizes import DIAMETER, Sizes
from detmash.drawing.thread_profile import ThreadProfile
from detmash.methods.jacks.thread_pair import PROFILES
from detmash.standards.threads import ThreadType, prefix_of, type_of

# The tolerance classes of screw and nut are a rule of ours.
_CLASSES = {ThreadType.BUTTRESS: ("7h", "7AZ"), ThreadType.TRAPEZOIDAL: ("8e", "8H")}
_BUTTRESS_ROOT_RADIUS = 0.12427


class PowerThread:
    """With the axis running from the screw's free end, the loaded flank is the tooth's left one."""

    def __init__(self, design: View) -> None:
        self.design = design
        self.sizes = Sizes(design)
        self.label = design.label("thread")
        self.type = type_of(str(self.label.value))
        clearance = design["crest_clearance"] if self.type is ThreadType.TRAPEZOIDAL else 0
        self.nut_major_diameter = design["major_diameter"] + 2 * clearance

    def designation(self, *classes: int) -> Size:
        """Class 0 is the screw's and 1 the nut's. A square thread has a diameter, and no name."""
        if self.type is ThreadType.SQUARE:
            return self.sizes.diameter("major_diameter")
        prefix = prefix_of(str(self.label.value))
        tolerance = "/".join(_CLASSES[self.type][each] for each in classes)
        size = self.sizes.length("major_diameter", f"×{figure(self.design['pitch'])}-{tolerance}")
        return size._replace(prefix=prefix)

    def profile(self, *, of_nut: bool) -> ThreadProfile:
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
        texts = [self.design.text("square_thread")] if self.type is ThreadType.SQUARE else []
        basis = self.label.basis
        if basis is None or basis.unconfirmed or self.type is ThreadType.TRAPEZOIDAL:
            texts.append(self.design.text("verify_thread"))
        return texts
