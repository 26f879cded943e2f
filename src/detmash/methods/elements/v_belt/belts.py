"""How many belts the power needs, and the forces and stresses in them."""

from itertools import count
from math import ceil, inf

from detmash.calc import (
    Basis,
    Multiples,
    Origin,
    Sheet,
    Value,
    band,
    interpolate,
    lg,
    read_off,
    sin,
)
from detmash.calc.expression import compare
from detmash.methods.elements.v_belt.geometry import Geometry
from detmash.methods.elements.v_belt.inputs import BeltInputs
from detmash.methods.elements.v_belt.sections import Belt, section_row
from detmash.methods.sources import GUIDE
from detmash.units.table import KG_M3, KW, MPA, ONE, PA, PER_SECOND, RPM, M, N, W
from detmash.units.unit import Amount

_SEEN, _RECALLED = Basis(Origin.PUBLIC, "gost-1284"), Basis(Origin.RECALLED, "gost-1284")
_RATIO_FACTORS = ((1, 0.877), (1.2, 0.938), (1.5, 0.969), (3, 1))
_WRAP_FACTORS = (
    (70, 0.56),
    (90, 0.68),
    (100, 0.73),
    (120, 0.82),
    (140, 0.89),
    (160, 0.95),
    (180, 1),
)
_COUNT_FACTORS = {1: 1, 2: 0.85, 3: 0.82, 4: 0.8, 6: 0.79, inf: 0.75}
_COUNT_BASES = {1: None, 4: GUIDE}
_DENSITY = 1100


def count_belts(
    sheet: Sheet, given: BeltInputs, belt: Belt, drive: Geometry
) -> tuple[Value, Value]:
    """Their number, and the factor of the wrap angle."""
    sheet.section("belts")
    P_0 = _rating(sheet, given, belt, drive)
    table = sheet.tabulated("factors")
    C_a = read_off(table, "wrap_factor", "C_α", drive.alpha, _WRAP_FACTORS, basis=_SEEN)
    C_L = _length_factor(table, belt, drive.L)
    if P_0 <= 0:
        K = sheet.adopt("belt_count", "K", given.max_belts.value, whole=True)
        sheet.check("belt_capacity", P_0 > 0)
    else:
        demand, alone = given.power * given.service_factor, P_0 * C_a * C_L
        belts = sheet.scratch().adopt("belt_count", "K", _fewest((demand / alone).value)).value
        factor, basis = band(belts, _COUNT_FACTORS), _COUNT_BASES.get(round(belts), _RECALLED)
        C_K = table.coefficient("belt_count_factor", "C_K", factor, basis=basis)
        required = sheet.step("required_belts", "K′", demand / (alone * C_K))
        K = sheet.choose("belt_count", "K", ONE, Multiples(), at_least=required, whole=True)
        sheet.check("belt_capacity", K >= required)
    sheet.check("belt_count_limit", K <= given.max_belts)
    return K, C_a


def _fewest(lone_belts: float) -> int:
    """Belts in a set carry less each than a belt alone."""
    counts = count(max(ceil(lone_belts) - 1, 1))
    return next(K for K in counts if compare(K, "≥", lone_belts / band(K, _COUNT_FACTORS)))


def _rating(sheet: Sheet, given: BeltInputs, belt: Belt, drive: Geometry) -> Value:
    if sheet.pin("belt_rating"):
        return sheet.coefficient("belt_rating", "P_0", given.power.value, KW)
    row, table, v = section_row(sheet, "v_belt_ratings", belt.name), sheet.tabulated("fit"), drive.v
    k_1, k_2, k_3, k_4 = (
        table.constant(f"rating_coefficient_{n}", f"k_{n}", row.numbers[f"k_{n}"], basis=None)
        for n in range(1, 5)
    )
    origin = Origin.RECALLED if drive.i_a < _RATIO_FACTORS[1][0] else Origin.DERIVED
    basis = Basis(origin, "belt-rating-fit")
    K_i = table.step("ratio_factor", "K_i", interpolate(drive.i_a, _RATIO_FACTORS), basis=basis)
    fit = v * (k_1 - k_2 / drive.d_1 - k_3 * v**2 / 10_000 - k_4 * lg(v))
    P_t = sheet.step("table_rating", "P_t", fit, KW, basis=row.basis, empirical=True)
    low, high = row.numbers.get("fitted_from_rpm", 0), row.numbers.get("fitted_to_rpm", inf)
    if given.driver_speed < low or given.driver_speed > high:
        ends = {"low": Amount(low, RPM), "high": Amount(high, RPM)}
        sheet.warn("belt_rating", "extrapolated", speed=given.driver_speed, **ends)
    return sheet.coefficient("belt_rating", "P_0", K_i * P_t, KW)


def _length_factor(sheet: Sheet, belt: Belt, L: Value) -> Value:
    rows = [row for row in sheet.tables["v_belt_length_factors"].rows if belt.name in row.numbers]
    if not rows:
        raise sheet.refusal("section", "no_row", table="v_belt_length_factors", name=belt.name)
    points = sorted((row.numbers["length_mm"], row.numbers[belt.name]) for row in rows)
    return read_off(sheet, "length_factor", "C_L", L, points, basis=rows[0].basis_of(belt.name))


def check_belts(
    sheet: Sheet, given: BeltInputs, belt: Belt, drive: Geometry, K: Value, C_a: Value
) -> Value:
    """Gives the load on the shafts."""
    sheet.section("forces")
    P, C_p, v = given.power.to(W), given.service_factor, drive.v
    sheet.require(C_a <= 1, blame=C_a)
    tension = 0.5 * (2.5 - C_a) * P * C_p / (C_a * v * K) + belt.q * v**2
    F_0 = sheet.step("initial_tension", "F_0", tension, N)
    F_t = sheet.step("tangential_force", "F_t", P / v, N)
    F_s = sheet.step("shaft_load", "F_s", 2 * F_0 * K * sin(drive.alpha / 2), N)

    table = sheet.tabulated("stresses")
    F_1 = table.step("tight_side_tension", "F_1", F_0 + F_t / (2 * K), N)
    table.step("slack_side_tension", "F_2", F_0 - F_t / (2 * K), N)
    sigma_1 = table.step("tension_stress", "σ_1", F_1 / belt.A, MPA)
    sigma_b = table.step("bending_stress", "σ_b", 2 * belt.y * given.belt_modulus / drive.d_1, MPA)
    rho = table.constant("belt_density", "ρ", _DENSITY, KG_M3, basis=GUIDE)
    sigma_v = table.step("centrifugal_stress", "σ_v", rho * v**2, PA, shown=MPA)
    sigma = sheet.step("max_stress", "σ_max", sigma_1 + sigma_b + sigma_v.to(MPA), MPA)
    sheet.check("belt_strength", sigma <= given.allowable_stress)
    passes = sheet.step("pass_frequency", "λ", v / drive.L.to(M), PER_SECOND)
    sheet.check("pass_frequency_limit", passes <= given.allowable_pass_frequency)
    return F_s
