"""The bronze of the wheel's rim: its allowable stresses, and its friction on a ground worm."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import Expr, Factor, Sheet, Value, cbrt, largest, least, read_off, root
from detmash.methods.gears.worm_gear.inputs import WormInputs
from detmash.methods.sources import CHERNAVSKY_SEEN
from detmash.units.table import M_S, MPA, N_M, RPM


class Bronze(StrEnum):
    TIN_SAND = "BrO10F1-sand"
    TIN_CHILL = "BrO10F1-chill"
    TIN_NICKEL = "BrO10N1F1-centrifugal"
    ALUMINIUM_SAND = "BrA9Zh3L-sand"
    ALUMINIUM_CHILL = "BrA9Zh3L-chill"
    ALUMINIUM_NICKEL = "BrA10Zh4N4L"


_ONE_WAY_AND_REVERSED_BENDING = {
    Bronze.TIN_SAND: (55, 40),
    Bronze.TIN_CHILL: (71, 51),
    Bronze.TIN_NICKEL: (80, 56),
    Bronze.ALUMINIUM_SAND: (98, 75),
    Bronze.ALUMINIUM_CHILL: (108, 83),
    Bronze.ALUMINIUM_NICKEL: (130, 98),
}
# Tin bronzes fail by pitting, which goes by cycles; the others by seizure, which goes by speed.
_PITTING = {Bronze.TIN_SAND: 168, Bronze.TIN_CHILL: 221, Bronze.TIN_NICKEL: 246}
_SEIZURE_SPEEDS = (0.5, 1, 2, 3, 4, 6, 8)
_SEIZURE = {
    Bronze.ALUMINIUM_SAND: (182, 179, 173, 167, 161, 150, 138),
    Bronze.ALUMINIUM_CHILL: (182, 179, 173, 167, 161, 150, 138),
    Bronze.ALUMINIUM_NICKEL: (196, 192, 187, 181, 175, 164, 152),
}
_FRICTION_SPEEDS = (0.1, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 7, 10, 15)
_FRICTION = (0.080, 0.065, 0.055, 0.045, 0.040, 0.035, 0.030, 0.028, 0.023, 0.018, 0.016, 0.014)

_TIN_NEEDED_ABOVE = 5
_TOP_SPEED_WITH_TIN, _TOP_SPEED_WITHOUT = 12, 8
_TURNS_IN_RPM_HOUR = Factor.of(60, "1/(rpm*h)")


class Rim(NamedTuple):
    bronze: Bronze
    sigma_F: Value
    trial_sigma_H: Value

    @property
    def has_tin(self) -> bool:
        return self.bronze in _PITTING

    @property
    def top_speed(self) -> float:
        return _TOP_SPEED_WITH_TIN if self.has_tin else _TOP_SPEED_WITHOUT

    def allowable_contact(self, sheet: Sheet, v_s: Value) -> Value:
        key, symbol = "allowable_contact_stress", "[σ_H]"
        if self.has_tin:
            return sheet.step(key, symbol, self.trial_sigma_H, MPA)
        return _against_seizure(sheet, key, symbol, self.bronze, v_s)

    def friction(self, sheet: Sheet, v_s: Value) -> Value:
        points = zip(_FRICTION_SPEEDS, _FRICTION, strict=True)
        if self.has_tin:
            return read_off(sheet, "friction_coefficient", "f", v_s, points, basis=CHERNAVSKY_SEEN)
        f_0 = read_off(sheet, "tin_friction", "f_0", v_s, points, basis=CHERNAVSKY_SEEN)
        return sheet.coefficient("friction_coefficient", "f", 1.5 * f_0)


def choose_rim(sheet: Sheet, given: WormInputs, u: Value) -> Rim:
    sheet.section("rim")
    n_1, seen = given.worm_speed, CHERNAVSKY_SEEN
    expected = 4.5e-4 * n_1 * cbrt(given.wheel_torque.to(N_M))
    v_s = sheet.step("trial_sliding_speed", "v′_s", expected, M_S, empirical=True)
    usual = Bronze.TIN_CHILL if v_s > _TIN_NEEDED_ABOVE else Bronze.ALUMINIUM_SAND
    bronze = sheet.select("rim_material", usual)

    n_2 = sheet.step("wheel_speed", "n_2", n_1 / u, RPM)
    N = sheet.step("load_cycles", "N", _TURNS_IN_RPM_HOUR * n_2 * given.required_life)
    K_FL = sheet.step("bending_life_factor", "K_FL", _held(root(1e6 / N, 9), 0.543, 1))
    bending = _ONE_WAY_AND_REVERSED_BENDING[bronze][given.reversing]
    sigma_F0 = sheet.constant("base_bending_stress", "[σ_F0]", bending, MPA, basis=seen)
    sigma_F = sheet.step("allowable_bending_stress", "[σ_F]", K_FL * sigma_F0, MPA)

    key, symbol = "trial_allowable_contact_stress", "[σ′_H]"
    if bronze not in _PITTING:
        return Rim(bronze, sigma_F, _against_seizure(sheet, key, symbol, bronze, v_s))
    K_HL = sheet.step("contact_life_factor", "K_HL", _held(root(1e7 / N, 8), 0.67, 1.15))
    sigma_H0 = sheet.constant("base_contact_stress", "[σ_H0]", _PITTING[bronze], MPA, basis=seen)
    return Rim(bronze, sigma_F, sheet.step(key, symbol, K_HL * sigma_H0, MPA))


def _held(factor: Expr, low: float, high: float) -> Expr:
    """Only the limit on the factor's own side of 1 is written."""
    return largest(factor, low) if factor < 1 else least(factor, high)


def _against_seizure(sheet: Sheet, key: str, symbol: str, bronze: Bronze, v_s: Value) -> Value:
    points = zip(_SEIZURE_SPEEDS, _SEIZURE[bronze], strict=True)
    return read_off(sheet, key, symbol, v_s, points, MPA, basis=CHERNAVSKY_SEEN)
