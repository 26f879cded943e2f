"""The drum's shell in section, with its groove enlarged. Roughness is a rule of ours."""

from math import acos, cos, sin

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP, Box
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Hatching, Size
from detmash.drawing.product import Item, Place, Product, Subject
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import MACHINED, RUNNING
from detmash.drawing.sheets import detail_scale
from detmash.drawing.sizes import FOR_REFERENCE, Sizes
from detmash.drawing.turned import Station, Turned, contour, lower, section, upper
from detmash.errors import refusal
from detmash.methods.hoists.drum import DrumMaterial
from detmash.methods.materials import CAST_IRON, STEEL, mass_of
from detmash.words import core

_ALLOWABLES = "allowable_crushing", "allowable_shell_stress"
_PITCH_ON_PAPER = 20.0
_CHORDS, _CHORDS_IN_DETAIL = 4, 16
_GROOVES_IN_DETAIL, _MOST_GROOVES = 3, 1000
_TELLING_SHARE = 0.45
"""Of the diameter, so that the wall stays legible."""


def product(drum: View) -> Product:
    shell = _Grooved(drum) if "groove_pitch" in drum else _Flanged(drum)
    say, material = drum.text, drum.label("drum_material")
    allowed = [[value.name, value] for value in map(drum.value, _ALLOWABLES)]
    requirements = (
        say("drum_make", make=material),
        say("material_must_give", figures=allowed),
        say("least_wall", wall=drum.value("wall_thickness")),
        *shell.requirements(),
        say("clamp_holes", thread=drum.label("clamp_bolt"), count=drum.value("clamp_bolt_count")),
        *([say("bosses")] if drum["wall_thickness"] < drum["clamp_bolt_diameter"] else []),
        say("shell_alone"),
        say("general_tolerances"),
        say("reference_sizes"),
    )
    density = CAST_IRON if material.value == DrumMaterial.CAST_IRON else STEEL
    subject = Subject(
        "drum",
        say("drum"),
        shell.views,
        _TELLING_SHARE * drum["drum_diameter"],
        mass_of(shell.shape.volume, density),
        say("own_material"),
        requirements,
        roughness=MACHINED,
    )
    return Product(subject.name, [Item(subject.name, shell.shape, (Place(0, RIGHT),), subject)])


class _Shell:
    shape: Turned

    def __init__(self, drum: View) -> None:
        self.drum, self.size = drum, Sizes(drum)
        self.L, self.D, self.bore = drum["shell_length"], drum["drum_diameter"], drum["drum_bore"]

    def _tube(self, outer: list[Station]) -> Turned:
        return Turned(outer, contour((outer[0].x, self.bore), (outer[-1].x, self.bore)))

    def _main_view(self, scale: float) -> Projection:
        view, start, end = Projection(scale), self.shape.outer[0].x, self.shape.outer[-1].x
        view.draw(section(self.shape, Hatching(), scale))
        view.axis(start, end)
        view.diameter(start, LEFT, self.size.diameter("drum_bore", suffix=FOR_REFERENCE))
        return view


class _Grooved(_Shell):
    """The helical groove is shown as rings."""

    def __init__(self, drum: View) -> None:
        super().__init__(drum)
        self.p, self.crest = drum["groove_pitch"], drum["drum_outer_diameter"]
        self.is_twin = "middle_length" in drum
        self.zone = (self.L - drum["middle_length"]) / 2 if self.is_twin else self.L
        count = int(self.zone / self.p)
        if not 0 < count <= _MOST_GROOVES:
            raise refusal("drawings", "cannot_draw", name=drum.value("working_turns").name)
        first = (self.zone - (count - 1) * self.p) / 2
        self.centres = [first + n * self.p for n in range(count)]
        if self.is_twin:
            self.centres += [self.L - x for x in reversed(self.centres)]
        self.shape = self._with_grooves(self.centres, _CHORDS)

    def _with_grooves(self, centres: list[float], chords: int) -> Turned:
        r = self.drum["groove_radius"]
        half = acos(1 - self.drum["groove_depth"] / r)
        turns = [half * (2 * n / chords - 1) for n in range(chords + 1)]
        grooves = [
            Station(x + r * sin(turn), round(self.D + 2 * r * (1 - cos(turn)), 9), is_edge=False)
            for x in centres
            for turn in turns
        ]
        return self._tube(contour((0, self.crest), grooves, (self.L, self.crest)))

    def requirements(self) -> list[str]:
        return [self.drum.text("twin_grooves" if self.is_twin else "one_groove")]

    def views(self, scale: float) -> list[Projection]:
        view, size, L, crest = self._main_view(scale), self.size, self.L, self.crest
        letter = core("drawing.detail_letters").text(self.drum.language)[0]
        view.diameter(self.centres[-1], RIGHT, size.diameter("drum_diameter"))
        view.diameter(L, RIGHT, size.diameter("drum_outer_diameter"))
        view.dimension(lower(0, crest), lower(L, crest), DOWN, size.length("shell_length"))
        if self.is_twin:
            for start in 0, L - self.zone:
                ends = lower(start, crest), lower(start + self.zone, crest)
                view.dimension(*ends, DOWN, Size(self.zone))
        shown = self.centres[:_GROOVES_IN_DETAIL]
        view.mark_detail(upper(shown[len(shown) // 2], self.D), 2 * self.p, UP, letter)
        return [view, self._detail(shown, letter, scale)]

    def _detail(self, shown: list[float], letter: str, of_sheet: float) -> Projection:
        view = Projection(detail_scale(of_sheet, _PITCH_ON_PAPER / self.p), title=letter)
        size, right = self.size, min(shown[-1] + self.p / 2, self.L)
        marks = section(self._with_grooves(shown, _CHORDS_IN_DETAIL), Hatching(), view.scale)
        view.draw(marks, Box(-1, self.bore / 2 - 0.1 / view.scale, right))
        for x in shown[:2]:
            view.axis(upper(x, self.D), upper(x, self.crest))
        if shown[1:]:
            tops = [upper(x, self.crest) for x in shown]
            view.dimension(tops[0], tops[1], UP, size.length("groove_pitch"))
        bottom, wall = upper(shown[0], self.D), size.length("wall_thickness", " min")
        view.dimension(upper(0, self.bore), bottom, LEFT, wall)
        view.dimension(
            bottom, upper(0, self.crest), LEFT, size.length("groove_depth", FOR_REFERENCE)
        )
        r = self.drum["groove_radius"]
        view.note(upper(shown[-1], self.D), UP, f"R{figure(round(r, 2))}")
        if shown[2:]:
            floor = upper(shown[1], self.D)
            view.roughness(floor - r / 8, floor + r / 8, UP, RUNNING)
        return view


class _Flanged(_Shell):
    """The flanges are as thick as the wall."""

    def __init__(self, drum: View) -> None:
        super().__init__(drum)
        rim, top, L = drum["wall_thickness"], drum["flange_diameter"], self.L
        left = (-rim, top), (0, top), (0, self.D)
        self.shape = self._tube(contour(*left, (L, self.D), (L, top), (L + rim, top)))

    def requirements(self) -> list[str]:
        return [self.drum.text("flanges_unchecked")]

    def views(self, scale: float) -> list[Projection]:
        view, size, L = self._main_view(scale), self.size, self.L
        rim, top = self.drum["wall_thickness"], self.drum["flange_diameter"]
        view.diameter_across(L / 2, UP, size.diameter("drum_diameter"))
        view.diameter(L + rim, RIGHT, size.diameter("flange_diameter"))
        view.dimension(lower(0, top), lower(L, top), DOWN, size.length("shell_length"))
        view.dimension(upper(-rim, top), upper(0, top), UP, Size(rim))
        view.dimension(upper(L, top), upper(L + rim, top), UP, Size(rim))
        whole = Size(L + 2 * rim, suffix=FOR_REFERENCE)
        view.dimension(lower(-rim, top), lower(L + rim, top), DOWN, whole)
        view.roughness(upper(0, self.D), upper(L / 2, self.D), UP, RUNNING)
        return [view]
