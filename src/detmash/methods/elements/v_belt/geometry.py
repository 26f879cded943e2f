"""The diameters of the pulleys, the length of the belt and the centre distance."""

from typing import NamedTuple

from detmash.calc import (
    EXACT,
    RECALLED,
    Factor,
    Multiples,
    Series,
    Sheet,
    Value,
    largest,
    least,
    pi,
    sqrt,
)
from detmash.calc.rotation import rim_speed
from detmash.methods.elements.v_belt.inputs import BeltInputs
from detmash.methods.elements.v_belt.sections import Belt
from detmash.methods.sources import GUIDE
from detmash.units.table import DEG, M_S, MM, MM_S

# fmt: off
_MAIN = dict.fromkeys((
    40.0, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355,
    400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000,
), GUIDE)
_INTERMEDIATE = dict.fromkeys((
    67.0, 75, 85, 95, 106, 118, 132, 150, 170, 190, 212, 236, 265, 300, 335, 375, 425, 475, 530,
    600, 670, 750, 850, 950, 1060, 1180, 1320, 1500, 1700, 1900,
), RECALLED)
_LENGTHS = Series.of((
    400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500,
    2800, 3150, 3550, 4000, 4500, 5000, 5600, 6300, 7100, 8000, 9000, 10000, 11200, 12500, 14000,
    16000, 18000,
), GUIDE)
# fmt: on
_MAIN_PULLEYS, _ALL_PULLEYS = Series(_MAIN), Series(_MAIN | _INTERMEDIATE)
_SIZES_TRIED = 4
_WIDEST_MISS = 0.03
_LEAST_WRAP = 110
_DEGREES_IN_RADIAN = Factor.of(57, "deg")


class Geometry(NamedTuple):
    d_1: Value
    d_2: Value
    i_a: Value
    v: Value
    L: Value
    a: Value
    alpha: Value


def driver_diameters(highest: Value, belt: Belt) -> list[float]:
    """The largest that the torque asks for, but not under the section's least; then larger."""
    first = _MAIN_PULLEYS.down(highest.value) or 0
    return _MAIN_PULLEYS.starting_at(max(first, belt.d_min.value))[:_SIZES_TRIED]


def lay_out(sheet: Sheet, given: BeltInputs, i: Value, belt: Belt, diameter: float) -> Geometry:
    d_1 = sheet.adopt("driver_diameter", "d_1", diameter, MM, basis=GUIDE)
    sheet.check("min_pulley_diameter", d_1 >= belt.d_min)
    d_2, i_a = _driven_pulley(sheet, given, i, d_1)
    v = sheet.step("belt_speed", "v", rim_speed(d_1, given.driver_speed), M_S)
    sheet.check("speed_limit", v <= belt.v_max)

    sheet.section("length")
    table = sheet.tabulated("distances")
    a_min = table.step("min_centre_distance", "a_min", 0.55 * (d_1 + d_2) + belt.h_b, MM)
    a_max = table.step("max_centre_distance", "a_max", d_1 + d_2, MM)
    rounding = Multiples(100) if a_min <= Multiples(100).down(a_max.value) else EXACT
    a_0 = table.choose("trial_centre_distance", "a_0", MM, rounding, at_most=a_max)
    w = table.step("arc_length", "w", pi * (d_1 + d_2) / 2, MM)
    L_c = sheet.step("calculated_length", "L′", 2 * a_0 + w + (d_2 - d_1) ** 2 / (4 * a_0), MM)
    needed = largest(L_c, belt.L_min, v.to(MM_S) / given.allowable_pass_frequency)
    if needed > _LENGTHS.sizes[-1]:
        needed = least(needed, _LENGTHS.sizes[-1])
    L = sheet.choose("belt_length", "L", MM, _LENGTHS, at_least=needed)
    sheet.check("length_available", L >= belt.L_min, L <= belt.L_max)

    # The length at which the pulleys would touch.
    sheet.require(L > d_1 + d_2 + w + (d_2 - d_1) ** 2 / (2 * (d_1 + d_2)), blame=L)
    distance = (L - w + sqrt((L - w) ** 2 - 2 * (d_2 - d_1) ** 2)) / 4
    a = sheet.step("centre_distance", "a", distance, MM)
    alpha = sheet.step("wrap_angle", "α", 180 - _DEGREES_IN_RADIAN * (d_2 - d_1) / a, DEG)
    sheet.check("wrap_sufficient", alpha >= _LEAST_WRAP)
    return Geometry(d_1, d_2, i_a, v, L, a, alpha)


def _driven_pulley(sheet: Sheet, given: BeltInputs, i: Value, d_1: Value) -> tuple[Value, Value]:
    ideal = sheet.step("ideal_driven_diameter", "d′_2", d_1 * i * (1 - given.slip), MM)
    miss = abs((_MAIN_PULLEYS.nearest(ideal.value) or 0) / ideal - 1)
    is_near = miss <= min(_WIDEST_MISS, given.ratio_tolerance.value)
    if not is_near and not sheet.pin("driven_diameter"):
        sheet.say("intermediate_sizes")
    series = _MAIN_PULLEYS if is_near else _ALL_PULLEYS
    d_2 = sheet.choose("driven_diameter", "d_2", MM, series, near=ideal)
    sheet.require(d_2 >= d_1, blame=d_2)
    i_a = sheet.step("actual_ratio", "i_a", d_2 / (d_1 * (1 - given.slip)))
    deviation = sheet.step("ratio_deviation", "δ_i", i_a / i - 1)
    sheet.check("ratio_within_tolerance", abs(deviation) <= given.ratio_tolerance)
    return d_2, i_a
