"""The axial force that presses a gear or a pulley off a solid steel shaft, or onto it."""

from enum import StrEnum
from functools import partial
from typing import NamedTuple

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Basis,
    Expr,
    Given,
    Method,
    Sheet,
    Value,
    largest,
    only,
    option,
    pi,
    quantity,
    text,
)
from detmash.methods.sources import GUIDE
from detmash.methods.workshop import press_fit
from detmash.methods.workshop.hub_press_force.figures import draw_joint, draw_zones
from detmash.units.table import KN, MM, MPA, UM, N

_RATIOS_OF_THE_FORMULA = 1.5, 3.0


class HubMaterial(StrEnum):
    STEEL = "steel"
    CAST_IRON = "cast-iron"


class Material(NamedTuple):
    factor: float
    """Of the empirical formula, in tonnes-force per mm²."""
    modulus: float
    poisson_ratio: float
    basis: Basis | None
    """Of the two elastic constants."""


_MATERIALS = {
    HubMaterial.STEEL: Material(7.5, 200_000, 0.3, None),
    HubMaterial.CAST_IRON: Material(4.3, 100_000, 0.25, RECALLED),
}


class HubInputs(press_fit.PressFitInputs):
    shaft_diameter: Given = quantity("d", MM, recommended=(10, 500))
    hub_diameter: Given = quantity("D", MM, recommended=(15, 1000))
    hub_length: Given = quantity("l", MM, recommended=(5, 600))
    interference: Given | None = quantity("i_0", UM, None, recommended=(2, 1000), at_least=0)
    shaft_tolerance: str = only(press_fit.has_no_known_interference, text("p6"))
    hub_material: HubMaterial = option(HubMaterial, HubMaterial.STEEL)


def find_hub_force(sheet: Sheet, given: HubInputs) -> None:
    d, D, l = given.shaft_diameter, given.hub_diameter, given.hub_length
    material = _MATERIALS[given.hub_material]
    sheet.require(D > d, blame=D)
    sheet.section("layout", GUIDE.at("3.1.1"))
    sheet.figure("joint", draw_joint)
    i = _interference(sheet, given).to(MM)

    sheet.section("empirical", GUIDE.at("3.1.1"))
    k = sheet.step("diameter_ratio", "k", D / d)
    low, high = _RATIOS_OF_THE_FORMULA
    if k < low or k > high:
        sheet.warn("hub_diameter", "unusual_hub", ratio=k, low=low, high=high)
    a = sheet.coefficient("material_factor", "a", material.factor, basis=GUIDE)
    # The guide's scan keeps only "6." of this figure.
    k_0 = sheet.coefficient("ratio_term", "k_0", 6.35, basis=RECALLED)
    by_guide = a * 10_000 * i * l * (k + 0.3) / (k + k_0)
    F_e = sheet.step("empirical_force", "F_e", by_guide, N, shown=KN, empirical=True)

    sheet.section("lame")
    p = _pressure(sheet, material, i, d, k)
    grip = press_fit.friction(sheet, given) * p * pi * d * l
    F_L = sheet.step("lame_force", "F_L", grip, N, shown=KN, basis=DERIVED)

    sheet.section("design_force")
    if p > 0:
        sheet.step("implied_friction", "f_e", F_e / (p * pi * d * l))
    sheet.step("design_force", "F", largest(F_e, F_L), N, shown=KN, basis=RULE)


def _interference(sheet: Sheet, given: HubInputs) -> Value:
    if given.interference:
        sheet.section("known_interference")
        return press_fit.design_interference(sheet, given.interference, "interference")
    sheet.section("interference")
    hole_field, shaft_field = press_fit.read_fit(sheet, given.shaft_tolerance)
    shaft = press_fit.zone(sheet, shaft_field, given.shaft_diameter)
    hole = press_fit.zone(sheet, hole_field, given.shaft_diameter) if hole_field else None
    sheet.figure("zones", partial(draw_zones, shaft=shaft, hole=hole))
    greatest: Expr = press_fit.upper_deviation(sheet, shaft)
    if hole:
        lower = hole.limits.lower
        greatest -= sheet.constant("hole_lower_deviation", "EI", lower, UM, basis=press_fit.ISO_286)
    return press_fit.design_interference(sheet, greatest, "shaft_tolerance")


def _pressure(sheet: Sheet, hub: Material, i: Value, d: Value, k: Value) -> Value:
    """Lamé's, between a solid shaft and a thick ring."""
    steel = _MATERIALS[HubMaterial.STEEL]
    E_1 = sheet.constant("shaft_modulus", "E_1", steel.modulus, MPA, basis=steel.basis)
    nu_1 = sheet.constant("shaft_poisson_ratio", "ν_1", steel.poisson_ratio, basis=steel.basis)
    E_2 = sheet.coefficient("hub_modulus", "E_2", hub.modulus, MPA, basis=hub.basis)
    nu_2 = sheet.coefficient("hub_poisson_ratio", "ν_2", hub.poisson_ratio, basis=hub.basis)
    sheet.require(nu_2 <= 0.5, blame=nu_2)
    C = sheet.step("hub_factor", "C", (k**2 + 1) / (k**2 - 1))
    compliance = (1 - nu_1) / E_1 + (C + nu_2) / E_2
    p = sheet.step("contact_pressure", "p", i / (d * compliance), MPA, basis=DERIVED)
    sheet.step("hub_hoop_stress", "σ_t", p * C, MPA)
    return p


METHOD = Method(
    __file__,
    HubInputs,
    find_hub_force,
    main_results=(
        "design_interference",
        "contact_pressure",
        "hub_hoop_stress",
        "empirical_force",
        "lame_force",
        "design_force",
    ),
    signed=("shaft_upper_deviation", "hole_lower_deviation"),
)
