"""Buckling of a compressed screw."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import (
    RECALLED,
    Given,
    Inputs,
    Sheet,
    Value,
    interpolate,
    least,
    pi,
    quantity,
)
from detmash.calc.shapes import circle_area
from detmash.methods.sources import GUIDE, TEXTBOOK, THESIS
from detmash.units.table import KN, MM, MM2, MM4, MPA, ONE, N

_WEAKEST_STEEL_FOR_DEFAULTS = 300
# The buckling factor of steel St5 at slenderness 0, 10, ... 200.
_FACTORS = (1, 0.98, 0.95, 0.92, 0.89, 0.86, 0.82, 0.76, 0.70, 0.62, 0.51)
_FACTORS_PAST_100 = (0.43, 0.37, 0.33, 0.29, 0.26, 0.24, 0.21, 0.19, 0.17, 0.16)
_PHI = [(10.0 * row, phi) for row, phi in enumerate(_FACTORS + _FACTORS_PAST_100)]


class Regime(StrEnum):
    EULER = "euler"
    YASINSKY = "yasinsky"
    NONE = "none"


class BucklingInputs(Inputs):
    """The first three are declared by each method, which has its own defaults for them."""

    load: Given
    screw_yield_strength: Given
    elastic_modulus: Given
    length_factor: Given = quantity("μ", ONE, 2, recommended=(0.7, 2), basis=GUIDE)
    yasinsky_a: Given = quantity("a", MPA, 589, basis=GUIDE)
    yasinsky_b: Given = quantity("b", MPA, 3.82, basis=GUIDE)
    euler_slenderness: Given = quantity("λ_E", ONE, 85, basis=GUIDE)


class Column(NamedTuple):
    slenderness: Value
    safety: Value


def core_area(sheet: Sheet, d_3: Value) -> Value:
    return sheet.step("core_area", "A_3", circle_area(d_3), MM2)


def buckling(
    sheet: Sheet, given: BucklingInputs, l: Value, d_3: Value, A_3: Value, d: Value | None = None
) -> Column:
    """The critical load of a length `l`. Given the major diameter, the turns stiffen the core."""
    E, sigma_y = given.elastic_modulus, given.screw_yield_strength
    a, b, lambda_E = given.yasinsky_a, given.yasinsky_b, given.euler_slenderness
    sheet.require(a > b * lambda_E, blame=a)
    if sigma_y < _WEAKEST_STEEL_FOR_DEFAULTS and a.default and b.default:
        sheet.warn("yasinsky_a", "yasinsky_for_stronger_steel", strength=sigma_y)

    l_e = sheet.step("effective_length", "l_e", given.length_factor * l, MM)
    i = sheet.step("gyration_radius", "i", d_3 / 4, MM)
    slenderness = sheet.step("slenderness", "λ", l_e / i)
    I = sheet.step("core_inertia", "I_0", pi * d_3**4 / 64, MM4)
    if d is not None:
        k_I = sheet.step("inertia_factor", "k_I", 0.4 + 0.6 * d / d_3, basis=THESIS)
        I = sheet.step("reduced_inertia", "I", k_I * I, MM4)

    euler_load = pi**2 * E * I / l_e**2
    if is_slender := slenderness >= lambda_E:
        # Uncapped, a screw just past λ_E would come out stronger than a shorter one.
        regime, load = Regime.EULER, least(euler_load, (a - b * lambda_E) * A_3, sigma_y * A_3)
        sheet.say("euler", fact=is_slender)
    elif is_elastic := a - b * slenderness < sigma_y:
        regime, load = Regime.YASINSKY, (a - b * slenderness) * A_3
        sheet.say("yasinsky", fact=is_slender, stress=is_elastic)
    else:
        regime, load = Regime.NONE, sigma_y * A_3
        sheet.say("stocky", fact=is_slender, stress=is_elastic)
    if load > euler_load:
        sheet.warn("euler_slenderness", "above_euler")
    sheet.state("buckling_regime", regime)
    Q_cr = sheet.step("critical_load", "Q_cr", load, N, shown=KN, basis=GUIDE.at("3.3.4"))
    return Column(slenderness, sheet.step("buckling_safety", "s", Q_cr / given.load))


def buckling_stress(sheet: Sheet, slenderness: Value, sigma: Value) -> Value:
    """The textbook's other way: the axial stress over a tabled factor."""
    last, last_factor = _PHI[-1]
    past_the_table = last_factor * (last / slenderness) ** 2
    factor = interpolate(slenderness, _PHI) if slenderness <= last else past_the_table
    sheet.say("phi_method")
    phi = sheet.step("buckling_factor", "φ", factor, basis=RECALLED)
    return sheet.step("buckling_stress", "σ_φ", sigma / phi, MPA, basis=TEXTBOOK.at("5.4"))
