"""What a task for the main girder of an overhead crane may state."""

from enum import StrEnum

from detmash.calc import RECALLED, RULE, Given, only, option, quantity
from detmash.methods.cranes.common import moment_input
from detmash.methods.hoists.duty import Duty, DutyClass, duty_input
from detmash.methods.hoists.lifting import LoadInputs, capacity_input, load_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import CM3, CM4, KG, KG_PER_M, M_S, MPA, ONE, TONNE, M


class Section(StrEnum):
    BOX = "box"
    ROLLED = "rolled"


def _is_box(given: "GirderInputs") -> bool:
    return given.section is Section.BOX


def _is_rolled(given: "GirderInputs") -> bool:
    return given.section is Section.ROLLED


def _has_own_beam(given: "GirderInputs") -> bool:
    return given.inertia_x is not None


def _has_resistance(given: "GirderInputs") -> bool:
    return given.design_resistance is not None


def is_fatigued(given: "GirderInputs") -> bool:
    return given.duty.duty_class in (DutyClass.HEAVY, DutyClass.VERY_HEAVY)


class GirderInputs(LoadInputs):
    capacity: Given | None = capacity_input((0.5, 50))
    load: Given | None = load_input()
    span: Given = quantity("L", M, recommended=(4.5, 34.5), at_least=1, at_most=100)
    duty: Duty = duty_input()
    girders: Given = quantity("n", ONE, 2, at_least=1, at_most=2, whole=True)
    section: Section = option(Section, Section.BOX)
    inertia_x: Given | None = only(_is_rolled, quantity("I_x", CM4, None))
    modulus_x: Given | None = only(_has_own_beam, quantity("W_x", CM3, None))
    modulus_y: Given | None = only(_has_own_beam, quantity("W_y", CM3, None))
    mass_per_length: Given | None = only(_has_own_beam, quantity("μ_0", KG_PER_M, None))

    trolley_mass: Given | None = quantity("m_t", TONNE, None, works_in=KG, at_least=0)
    trolley_base: Given = quantity("b", M, 0, recommended=(0, 5), at_least=0)
    extra_mass: Given = quantity("m_e", TONNE, 0, works_in=KG, recommended=(0, 10), at_least=0)
    cabin_mass: Given = quantity("m_c", TONNE, 0, works_in=KG, recommended=(0, 3), at_least=0)
    cabin_position: Given = quantity("x_c", M, 0, at_least=0)
    travel_speed: Given = quantity("v", M_S, 1, recommended=(0.4, 2.5), basis=TEXTBOOK)
    dynamic_factor: Given | None = quantity("K_d", ONE, None, recommended=(1, 1.4), at_least=1)
    horizontal_factor: Given = quantity("α", ONE, 0.1, at_least=0, at_most=1, basis=TEXTBOOK)
    adhesion: Given = quantity("φ", ONE, 0.15, at_most=1, basis=TEXTBOOK)
    braked_share: Given = quantity("z", ONE, 0.5, at_most=1, basis=TEXTBOOK)
    torsion_moment: Given = only(_is_box, moment_input("M_k", 200))

    allowable_stress: Given = quantity("[σ]", MPA, 160, basis=TEXTBOOK)
    deflection_limit: Given = quantity("[N]", ONE, 600, recommended=(500, 700), basis=TEXTBOOK)
    design_resistance: Given | None = quantity("R", MPA, None, recommended=(150, 400))
    overload_factor: Given = only(_has_resistance, quantity("n_o", ONE, 1.1, basis=RULE))
    service_factor: Given = only(_has_resistance, quantity("m_0", ONE, 0.85, basis=TEXTBOOK))
    endurance_limit: Given = only(is_fatigued, quantity("σ_−1", MPA, 140, basis=RECALLED))
    notch_factor: Given = only(is_fatigued, quantity("K", ONE, 2, at_least=1, basis=RECALLED))
