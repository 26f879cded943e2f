"""A solid steel shaft on two supports: reactions, diagrams, and the safety of chosen sections."""

from functools import partial
from typing import NamedTuple

from detmash.calc import Method, Sheet, Value
from detmash.methods.elements.keys import KEY_WORDS
from detmash.methods.elements.shaft.diagrams import draw_diagrams
from detmash.methods.elements.shaft.inputs import ShaftInputs
from detmash.methods.elements.shaft.statics import find_max_moment, find_reactions
from detmash.methods.elements.shaft.strength import check_sections, endurance_limits
from detmash.methods.elements.shafts import diameter_by_torsion
from detmash.units.table import MM


class Shaft(NamedTuple):
    R_A: Value
    R_B: Value
    F_a: Value
    max_moment: Value
    min_safety: Value | None


def check_shaft(sheet: Sheet, given: ShaftInputs) -> Shaft:
    sigma_u, sigma_y = given.ultimate_strength, given.yield_strength
    sheet.require(sigma_y <= sigma_u, blame=sigma_u if sigma_y.default else sigma_y)
    for load in given.loads:
        for offset in load.vertical_offset, load.horizontal_offset:
            if offset and offset.value and not load.axial:
                sheet.warn(offset.local_key, "offset_alone", offset=offset)

    sheet.section("statics")
    by_torsion = diameter_by_torsion(given.torque, given.allowable_shear_stress)
    sheet.step("min_end_diameter", "d_min", by_torsion, MM)
    beam, R_A, R_B, F_a = find_reactions(sheet, given)
    M_max = find_max_moment(sheet, given, beam)
    sheet.figure("diagrams", partial(draw_diagrams, given, beam))
    if not given.sections:
        endurance_limits(sheet, given)
        return Shaft(R_A, R_B, F_a, M_max, None)
    return Shaft(R_A, R_B, F_a, M_max, check_sections(sheet, given, beam))


METHOD = Method(
    __file__,
    ShaftInputs,
    check_shaft,
    main_results=(
        "min_end_diameter",
        "reaction_a",
        "reaction_b",
        "axial_force",
        "max_moment",
        "min_safety_factor",
    ),
    words=(KEY_WORDS,),
)
