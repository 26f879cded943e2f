"""The output shaft, from the end at bearing A. Its fits and roughness are rules of ours."""

from itertools import accumulate

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP
from detmash.drawing.keyways import seen_from_above, shaft_section
from detmash.drawing.product import Item, Place, Subject
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import MACHINED, of_seat
from detmash.drawing.sizes import Sizes
from detmash.drawing.turned import Keyway, Station, Turned, contour, lower, outside, rounded, upper
from detmash.errors import refusal
from detmash.methods.materials import STEEL, mass_of
from detmash.words import core

_STEPS = range(1, 6)


class OutputShaft:
    def __init__(self, drive: View) -> None:
        self.drive = drive
        self.diameters = [drive[f"output_step_{n}_diameter"] for n in _STEPS]
        self.shoulders = [0, *accumulate(drive[f"output_step_{n}_length"] for n in _STEPS)]
        *_, wheel, bearing, tip = self.diameters
        if not wheel >= bearing >= tip:
            key = "wheel_passes_seat" if wheel < bearing else "output_bearing_passes_end"
            raise refusal("drawings", "cannot_draw", name=drive.check(key).name)
        end = self.shoulders[5] - drive["output_keyway_offset"] - drive["output_key_length"]
        self.keyways = {
            "wheel": self._keyway("wheel", self.shoulders[2] + drive["wheel_keyway_offset"], 2),
            "output": self._keyway("output", end, 4),
        }

    def _keyway(self, seat: str, start: float, step: int) -> Keyway:
        l, b, t_1 = (self.drive[f"{seat}_key_{k}"] for k in ("length", "width", "keyway_depth"))
        return Keyway(start, start + l, self.diameters[step], b, t_1)

    def _count(self, seat: str) -> int:
        return int(self.drive[f"{seat}_key_count"])

    def shape(self) -> Turned:
        chamfer, ds, end = self.drive["output_chamfer"], self.diameters, self.shoulders[-1]
        outer = contour((0, ds[0] - 2 * chamfer), (chamfer, ds[0]))
        for x, left, right in zip(self.shoulders[1:], ds, ds[1:], strict=False):
            outer += self._shoulder(x, left, right)
        outer += contour((end - chamfer, ds[-1]), (end, ds[-1] - 2 * chamfer))
        keyways = tuple(
            keyway._replace(is_opposite=n > 0)
            for seat, keyway in self.keyways.items()
            for n in range(self._count(seat))
        )
        return Turned(outer, contour((0, 0), (end, 0)), keyways=keyways)

    def _shoulder(self, x: float, left: float, right: float) -> list[Station]:
        radius = min(self.drive["output_fillet"], abs(right - left) / 2)
        a, b = Station(x, left), Station(x, right)
        if not radius:
            return [a]
        if left < right:
            return [*rounded(Station(x - 1, left), a, b, radius), b]
        return [a, *rounded(a, b, Station(x + 1, right), radius)]

    def item(self) -> Item:
        drive, shape, say = self.drive, self.shape(), self.drive.text
        slots = sum((k.end - k.start) * k.width * k.depth for k in shape.keyways)
        strengths = (drive.value(f"output_shaft_{key}_strength") for key in ("ultimate", "yield"))
        ultimate, yielding = strengths
        is_usual = all(getattr(each, "default", False) for each in (ultimate, yielding))
        requirements = (
            say("normalise" if is_usual else "strength", ultimate=ultimate, yielding=yielding),
            say("shaft_fillets", radius=drive.value("output_fillet")),
            say("general_tolerances"),
        )
        subject = Subject(
            "output-shaft",
            say("shaft"),
            self.views,
            self.diameters[4],
            mass_of(shape.volume - slots, STEEL),
            say("steel_45" if is_usual else "own_material"),
            requirements,
            roughness=MACHINED,
        )
        return Item(subject.name, shape, (Place(0, RIGHT),), subject)

    def views(self, scale: float) -> list[Projection]:
        drive, size, xs, ds = self.drive, Sizes(self.drive), self.shoulders, self.diameters
        view, chamfer = Projection(scale), drive["output_chamfer"]
        view.draw([*outside(self.shape(), scale), *map(seen_from_above, self.keyways.values())])
        view.axis(0, xs[-1])

        # The step that carries the seal is left free, so that the chain is not closed.
        heights = [ds[0] - 2 * chamfer, *map(max, ds, ds[1:]), ds[-1] - 2 * chamfer]
        feet = list(map(lower, xs, heights))
        for n in 1, 2, 3, 5:
            view.dimension(feet[n - 1], feet[n], DOWN, size.length(f"output_step_{n}_length"))
        view.dimension(feet[0], feet[-1], DOWN, size.length("output_total_length"))
        both = size.length("output_chamfer", drive.text("two_chamfers"))
        view.dimension(upper(0, heights[0]), upper(chamfer, ds[0]), UP, both)

        end_field = "k6" if "open_section" in drive else "h6"
        fits = [
            size.diameter(f"output_step_{n}_diameter", field)
            for n, field in zip(_STEPS, ("k6", "", "p6", "k6", end_field), strict=True)
        ]
        view.diameter(chamfer, LEFT, fits[0])
        view.diameter(xs[1], LEFT, fits[1])
        view.diameter_across(xs[3] - 0.25 * (xs[3] - xs[2]), UP, fits[2])
        view.diameter_across((xs[3] + xs[4]) / 2, UP, fits[3])
        view.diameter(xs[5] - chamfer, RIGHT, fits[4])
        for n in 0, 2, 3, 4:
            view.roughness(upper(xs[n], ds[n]), upper(xs[n + 1], ds[n]), UP, of_seat(ds[n]))
        return [view, *self._keyway_views(view, size)]

    def _keyway_views(self, view: Projection, size: Sizes) -> list[Projection]:
        letters, xs = core("drawing.detail_letters").text(self.drive.language), self.shoulders
        wheel, output = self.keyways.values()
        view.dimension(
            upper(xs[2], self.diameters[1]), wheel.start, UP, size.length("wheel_keyway_offset")
        )
        view.dimension(output.end, upper(xs[5], 0), UP, size.length("output_keyway_offset"))
        sections = []
        for letter, (seat, keyway) in zip(letters, self.keyways.items(), strict=False):
            view.dimension(keyway.start, keyway.end, UP, size.length(f"{seat}_key_length"))
            view.cutting_plane(
                keyway.start + 0.4 * (keyway.end - keyway.start), keyway.diameter, letter
            )
            width, depth = (
                size.width(f"{seat}_key_width", "N9"),
                size.length(f"{seat}_key_keyway_depth"),
            )
            sections.append(
                shaft_section(keyway, self._count(seat), width, depth, letter, view.scale)
            )
        return sections
