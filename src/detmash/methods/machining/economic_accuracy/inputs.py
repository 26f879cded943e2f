"""What a task on economic accuracy may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, flag, only, option, quantity
from detmash.units.table import MM, ONE, UM


class Surface(StrEnum):
    OUTER = "outer"
    HOLE = "hole"
    PLANE = "plane"


class OstClass(StrEnum):
    FIRST = "1"
    SECOND = "2"
    SECOND_A = "2a"
    THIRD = "3"
    THIRD_A = "3a"
    FOURTH = "4"
    FIFTH = "5"
    SEVENTH = "7"
    EIGHTH = "8"
    NINTH = "9"
    TENTH = "10"


class FormKind(StrEnum):
    OVALITY = "ovality"
    TAPER = "taper"
    PARALLELISM = "parallelism"
    PERPENDICULARITY = "perpendicularity"
    AXIS_DRIFT = "axis-drift"


class Group(StrEnum):
    ANY = "any"
    LATHE = "lathe"
    ABRASIVE = "abrasive"
    DRILL = "drill"
    BROACH = "broach"
    MILL = "mill"
    PLANER = "planer"
    SAW = "saw"


class AccuracyInputs(Inputs):
    surface: Surface | None = option(Surface, None)
    size: Given = quantity("d", MM, 50, recommended=(1, 500), at_most=500)
    length: Given = quantity("l", MM, 100, recommended=(1, 3000))
    required_grade: Given | None = quantity(
        "[IT]", ONE, None, at_least=1, at_most=18, whole=True, recommended=(5, 18)
    )
    required_ost_class: OstClass | None = option(OstClass, None)
    required_ra: Given | None = quantity("[Ra]", UM, None, recommended=(0.04, 100))
    required_roughness_class: Given | None = quantity(
        "[K_R]", ONE, None, at_least=1, at_most=14, whole=True, recommended=(1, 14)
    )
    form_kind: FormKind | None = option(FormKind, None)
    form_tolerance: Given | None = quantity("T_f", MM, None, works_in=UM, recommended=(0.001, 2))
    hardened: bool = flag(False)
    allow_abrasive: bool = flag(True)
    machine_group: Group = option(Group, Group.ANY)
    process_grade: Given | None = quantity("IT_p", ONE, None, at_least=1, at_most=18, whole=True)
    process_ra: Given | None = quantity("Ra_p", UM, None)
    process_form_error: Given | None = only(
        lambda given: given.form_kind is not None, quantity("Δ_p", MM, None, works_in=UM)
    )
