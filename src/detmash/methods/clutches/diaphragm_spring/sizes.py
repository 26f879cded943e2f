"""What the spring has to do, and the sizes that do it best."""

from typing import NamedTuple

from detmash.calc import RECALLED, RULE, Multiples, Sheet, Value, band
from detmash.methods.clutches.diaphragm_spring import formulas
from detmash.methods.clutches.diaphragm_spring.inputs import SpringInputs
from detmash.methods.clutches.diaphragm_spring.search import Demand, Pins, best_ring
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import MM, MPA, N
from detmash.units.unit import Amount

# By the number of driven discs.
_RELEASE_GAPS = {1: (0.875, THESIS), 2: (0.55, RECALLED)}
_CUSHION_TRAVELS = {1: (1.25, THESIS), 2: (0.2, RULE)}
_WEAR_TRAVEL_UP_TO_DIAMETER = {180: 1, 215: 1.5, 250: 2, 300: 3, float("inf"): 4}
_FINGERS, _FEWEST_FINGERS, _MOST_FINGERS = 18, 3, 60
_SEARCHED = ("thickness", "cone_height", "ring_diameter", "fulcrum_diameter")


class Duty(NamedTuple):
    P_1: Value
    h_r: Value
    h_w: Value
    E_r: Value


class Spring(NamedTuple):
    t: Value
    H: Value
    D: Value
    d: Value
    D_c: Value
    d_f: Value


def state_duty(sheet: Sheet, given: SpringInputs) -> Duty:
    z, E, nu = given.driven_discs, given.elastic_modulus, given.poisson_ratio
    sheet.section("duty", THESIS.at("3.2"))
    P_1 = sheet.step("required_force", "P_1", (1 + given.retract_factor) * given.clamp_force, N)
    discs = round(z.value)
    gap = given.release_gap or sheet.default("release_gap", *_RELEASE_GAPS[discs])
    w = given.cushion_travel or sheet.default("cushion_travel", *_CUSHION_TRAVELS[discs])
    h_r = sheet.step("release_travel", "h_r", (2 * gap + w) * z, MM)
    usual_wear = band(given.outer_diameter, _WEAR_TRAVEL_UP_TO_DIAMETER)
    h_w = given.wear_travel or sheet.default("wear_travel", usual_wear, RULE)
    return Duty(P_1, h_r, h_w, sheet.step("reduced_modulus", "E_r", E / (1 - nu**2), MPA))


def size_spring(sheet: Sheet, given: SpringInputs, duty: Duty) -> Spring:
    D = given.outer_diameter
    sheet.section("sizes")
    d_f = sheet.choose("finger_diameter", "d_f", MM, Multiples(5), at_most=D / 2.5)
    P_1, h_r, h_w, E_r = duty
    settled = (P_1, h_r, h_w, given.release_rise, given.allowable_stress, E_r, D, d_f)
    ring = best_ring(Demand(*(value.value for value in settled)), _pins(sheet, D))

    t = sheet.adopt("thickness", "t", ring.t, MM)
    if t < D / 100 or t > D / 75:
        low, high = (Amount(D.value / share, MM) for share in (100, 75))
        sheet.warn("thickness", "unusual_thickness", thickness=t, low=low, high=high)
    H = sheet.adopt("cone_height", "H", ring.H, MM)
    d = sheet.adopt("ring_diameter", "d", ring.d, MM)
    D_c = sheet.coefficient("fulcrum_diameter", "D_c", formulas.fulcrum_diameter(D, d), MM)
    sheet.require(d_f < d, blame=d_f)
    sheet.require(d_f < D_c, blame=D_c)
    n = sheet.adopt("finger_count", "n", _FINGERS, basis=RULE, at_least=_FEWEST_FINGERS, whole=True)
    sheet.require(n <= _MOST_FINGERS, blame=n)
    return Spring(t, H, D, d, D_c, d_f)


def _pins(sheet: Sheet, D: Value) -> Pins:
    """The search must know them before they stand on the sheet."""
    scratch = sheet.scratch()
    limits = (D / 10, D / 2, D, D)
    pins: list[float | None] = []
    for key, symbol, limit in zip(_SEARCHED, ("t", "H", "d", "D_c"), limits, strict=True):
        size = scratch.adopt(key, symbol, limit.value / 2, MM)
        scratch.require(size < limit, blame=size)
        pins.append(size.value if sheet.pin(key) else None)
    return Pins(*pins)
