"""A plate or welded load chain, and its sprocket."""

from enum import StrEnum
from typing import Any

from detmash.calc import RECALLED, Given, Inputs, Sheet, Value, cos, only, quantity, sin, sqrt
from detmash.methods.hoists.catalogues import size_name
from detmash.methods.hoists.reeving import check_line, min_breaking_force, row_by_size
from detmash.methods.hoists.variants import given_with
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, M_S, MM, ONE
from detmash.units.unit import Amount


class Element(StrEnum):
    ROPE = "rope"
    PLATE_CHAIN = "plate-chain"
    WELDED_CHAIN = "welded-chain"


_FEWEST_TEETH = 6
_FASTEST = {Element.PLATE_CHAIN: 0.25, Element.WELDED_CHAIN: 1.0}


def _for_chain(field: Any) -> Any:
    return only(lambda given: given.element is not Element.ROPE, field)


class ChainInputs(Inputs):
    element: Element
    safety_factor: Given | None
    chain_pitch: Given | None = _for_chain(quantity("p", MM, None))
    chain_bar_diameter: Given | None = only(
        lambda given: given.element is Element.WELDED_CHAIN and given.chain_pitch,
        quantity("d", MM, None),
    )
    chain_breaking_force: Given | None = given_with("chain_pitch", quantity("F_0", KN, None))
    sprocket_teeth: Given = _for_chain(
        quantity("z", ONE, 8, at_least=3, whole=True, basis=TEXTBOOK)
    )


def design_chain(
    sheet: Sheet, given: ChainInputs, by_hand: bool, S: Value, v_r: Value | None
) -> None:
    sheet.section("chain", TEXTBOOK.at("2.5.2"))
    k = given.safety_factor or sheet.default("safety_factor", 4 if by_hand else 8, TEXTBOOK)
    p, d, F_0 = _chain(sheet, given, min_breaking_force(sheet, k, S))
    check_line(sheet, F_0, S, k)
    if F_0:
        sheet.step("proof_load", "F_p", F_0 / 2, KN)
    if v_r:
        fastest = _FASTEST[given.element]
        v_max = sheet.constant("max_chain_speed", "[v]", fastest, M_S, basis=TEXTBOOK)
        sheet.check("chain_speed", v_r <= v_max)

    sheet.section("sprocket", TEXTBOOK.at("2.5.3"))
    z = given.sprocket_teeth
    sheet.check("enough_teeth", z >= _FEWEST_TEETH)
    if given.element is Element.PLATE_CHAIN:
        sheet.step("sprocket_diameter", "D_z", p / sin(180 / z), MM)
    elif d:
        across = sqrt((p / sin(90 / z)) ** 2 + (d / cos(90 / z)) ** 2)
        sheet.step("sprocket_diameter", "D_z", across, MM, basis=RECALLED)
        sheet.step("min_sheave_pitch_diameter", "D_s min", (20 if by_hand else 30) * d, MM)


def _chain(
    sheet: Sheet, given: ChainInputs, F_min: Value
) -> tuple[Value, Value | None, Value | None]:
    """Its pitch, its bar and its breaking force."""
    if given.chain_pitch:
        return given.chain_pitch, given.chain_bar_diameter, given.chain_breaking_force
    if given.element is Element.PLATE_CHAIN:
        raise sheet.refusal("chain_pitch", "no_plate_chains", force=F_min)
    row = row_by_size(sheet, "chain", "chains_round_link", "breaking_load_kN", F_min)
    size, figures = row.numbers["d_mm"], sheet.tabulated("chain")
    figures.designate("chain", size_name(size), row.basis, Amount(size, MM))
    d = figures.constant("chain_bar_diameter", "d", size, MM, basis=None)
    p = figures.look_up("chain_pitch", "p", row, "pitch_mm", MM)
    return p, d, figures.look_up("chain_breaking_force", "F_0", row, "breaking_load_kN", KN)
