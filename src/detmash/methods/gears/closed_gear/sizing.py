"""What is settled before any size is tried: allowable stresses, and the centre distance needed."""

from typing import NamedTuple

from detmash.calc import Factor, Sheet, Value, cbrt, least
from detmash.methods.gears.bending import allowable_bending
from detmash.methods.gears.closed_gear.inputs import ClosedInputs, Placement, ToothForm
from detmash.methods.gears.pair import Both, both
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN
from detmash.units.table import MM, MPA

_LIMIT_PER_HB = Factor.of(2, "MPa")
_TRIAL_LOAD_FACTORS = {Placement.SYMMETRIC: 1.15, Placement.ASYMMETRIC: 1.25}
_DISTANCE_FACTORS = {ToothForm.HELICAL: (43, CHERNAVSKY_SEEN), ToothForm.SPUR: (49.5, CHERNAVSKY)}
_WIDTH_RATIOS = {ToothForm.HELICAL: (0.25, 0.4, 0.63), ToothForm.SPUR: (0.125, 0.25, 0.315)}
"""The least, the default and the greatest."""


class Demand(NamedTuple):
    sigma_H: Value
    sigma_F: Both
    psi: Value
    a_min: Value


def demand(sheet: Sheet, given: ClosedInputs) -> Demand:
    sheet.section("allowables", CHERNAVSKY)
    sigma_H = _allowable_contact(sheet, given)
    S_F = sheet.constant("safety_factor", "S_F", 1.75, basis=CHERNAVSKY)
    hardness = given.pinion_hardness, given.wheel_hardness
    sigma_F = allowable_bending(sheet, hardness, [given.reversal_factor], S_F, CHERNAVSKY_SEEN)

    sheet.section("centre_distance")
    T_2, u = given.wheel_torque, given.ratio
    trial = _TRIAL_LOAD_FACTORS[given.layout]
    K = sheet.coefficient("trial_load_factor", "K′_H", trial, basis=CHERNAVSKY)
    psi = _width_ratio(sheet, given)
    factor, basis = _DISTANCE_FACTORS[given.tooth_form]
    K_a = sheet.constant("centre_distance_factor", "K_a", factor, basis=basis)
    needed = K_a * (u + 1) * cbrt(T_2 * K / (sigma_H**2 * u**2 * psi))
    a_min = sheet.step("min_centre_distance", "a′_w", needed, MM, empirical=True)
    return Demand(sigma_H, sigma_F, psi, a_min)


def _allowable_contact(sheet: Sheet, given: ClosedInputs) -> Value:
    S_H = sheet.constant("contact_safety_factor", "S_H", 1.1, basis=CHERNAVSKY_SEEN)
    hardness, K_HL = (given.pinion_hardness, given.wheel_hardness), given.contact_life_factor
    key, limits = "allowable_contact_stress", (_LIMIT_PER_HB * HB + 70 for HB in hardness)
    first, second = both(sheet, key, "[σ_H#]", (limit * K_HL / S_H for limit in limits), MPA)
    if not given.is_helical:
        return sheet.step(key, "[σ_H]", least(first, second), MPA)
    weaker = first if first < second else second
    return sheet.step(key, "[σ_H]", least(0.45 * (first + second), 1.23 * weaker), MPA)


def _width_ratio(sheet: Sheet, given: ClosedInputs) -> Value:
    low, usual, high = _WIDTH_RATIOS[given.tooth_form]
    psi = given.width_ratio or sheet.default("width_ratio", usual, None)
    if psi < low or psi > high:
        sheet.warn("width_ratio", "unusual_for_teeth", value=psi, low=low, high=high)
    return psi
