"""The linings: the smallest that stand the five specific loads and the engine's speed."""

from functools import partial
from typing import NamedTuple

from detmash.calc import DERIVED, Sheet, Value, cbrt, largest, pi, sqrt
from detmash.calc.entries import Check
from detmash.calc.rotation import rim_speed
from detmash.methods.clutches.clutch.inputs import ClutchInputs
from detmash.methods.clutches.clutch.loading import Loading, compare_linings, draw_loading
from detmash.methods.clutches.clutch.series import Lining, linings, tabled_speed
from detmash.methods.clutches.clutch.start import Slip
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import CM2, M_S, MM, MM2, MPA, N_M, N_MM, N

_DISC_COUNTS = (1, 2)


class HeatLoad(NamedTuple):
    """One of the four loads that are shared by the whole friction area."""

    name: str
    number: int
    amount: Value
    allowed: Value


class Demand(NamedTuple):
    T_c: Value
    S_req: Value
    loads: tuple[HeatLoad, ...]


class Discs(NamedTuple):
    z: Value
    D: Value
    P: Value
    loading: Loading


def design_linings(sheet: Sheet, given: ClutchInputs, slip: Slip) -> Discs:
    demand = _demand(sheet, given, slip)
    counts = _DISC_COUNTS[:1] if sheet.pin("driven_discs") else _DISC_COUNTS
    series = linings(sheet, given.diameter_ratio)

    tried: list[Loading] = []
    for count, lining in ((count, lining) for count in counts for lining in series):
        trial = sheet.scratch()
        discs = _try_lining(trial, given, demand, count, lining)
        tried.append(discs.loading)
        if discs.loading.passed:
            break
    sheet.keep(trial)

    compared = tried[-2:]
    if len(compared) > 1:
        compare_linings(sheet, compared)
    sheet.figure("loading", partial(draw_loading, compared))
    return discs


def _demand(sheet: Sheet, given: ClutchInputs, slip: Slip) -> Demand:
    T = given.engine_torque
    sheet.section("area", THESIS.at("3.1"))
    T_c = sheet.step("friction_torque", "T_c", given.reserve_factor * T, N_M)
    loads = (
        HeatLoad("torque", 2, T, given.allowable_specific_torque),
        HeatLoad("power", 3, given.engine_power, given.allowable_specific_power),
        HeatLoad("slip_work", 4, slip.A, given.allowable_specific_slip_work),
        HeatLoad("slip_power", 5, slip.N_s, given.allowable_specific_slip_power),
    )
    areas = [
        sheet.step(f"area_by_{name}", f"S_{number}", amount / allowed, CM2)
        for name, number, amount, allowed in loads
    ]
    return Demand(T_c, sheet.step("required_area", "S_req", largest(*areas), CM2), loads)


def _try_lining(
    sheet: Sheet, given: ClutchInputs, demand: Demand, count: int, lining: Lining
) -> Discs:
    k_s, mu, T_c = given.area_factor, given.friction, demand.T_c.to(N_MM)
    sheet.section("lining")
    z = sheet.adopt("driven_discs", "z", count, among=_DISC_COUNTS)
    _required_diameter(sheet, given, demand, z)
    sheet.designate("lining", lining.sizes.name, lining.basis, lining.sizes)
    D = sheet.constant("lining_outer_diameter", "D", lining.D, MM, basis=None)
    d = sheet.constant("lining_inner_diameter", "d", lining.d, MM, basis=None)
    sheet.require(d < D, blame=d)
    S = sheet.step("lining_area", "S", k_s * pi * (D**2 - d**2) / 4, MM2, shown=CM2)
    S_t = sheet.step("total_area", "S_t", 2 * z * S.to(CM2), CM2)
    R = sheet.step("friction_radius", "R", (D**3 - d**3) / (3 * (D**2 - d**2)), MM, basis=DERIVED)
    P = sheet.step("clamp_force", "P", T_c / (2 * z * mu * R), N)

    sheet.section("loading", THESIS.at("3.1"))
    k_1 = sheet.step("pressure", "k_1", P / S, MPA)
    sheet.check("pressure", k_1 <= given.allowable_pressure)
    for name, number, amount, allowed in demand.loads:
        k = sheet.step(f"specific_{name}", f"k_{number}", amount / S_t, allowed.unit)
        sheet.check(f"specific_{name}", k <= allowed)
    _check_burst(sheet, given, D)
    checks = [entry for entry in sheet.entries if isinstance(entry, Check)]
    return Discs(z, D, P, Loading(lining.sizes, z, checks))


def _required_diameter(sheet: Sheet, given: ClutchInputs, demand: Demand, z: Value) -> None:
    k_s, mu, ratio = given.area_factor, given.friction, given.diameter_ratio
    T_c, S_req, k_1 = demand.T_c.to(N_MM), demand.S_req.to(MM2), given.allowable_pressure
    by_pressure = cbrt(6 * T_c / (k_s * pi * mu * z * k_1 * (1 - ratio**3)))
    D_1 = sheet.step("diameter_by_pressure", "D_1", by_pressure, MM, basis=DERIVED)
    by_area = sqrt(2 * S_req / (k_s * pi * z * (1 - ratio**2)))
    D_2 = sheet.step("diameter_by_area", "D_2", by_area, MM)
    sheet.step("required_diameter", "D_req", largest(D_1, D_2), MM)


def _check_burst(sheet: Sheet, given: ClutchInputs, D: Value) -> None:
    n_max = given.max_engine_speed or given.engine_speed
    sheet.require(n_max >= given.engine_speed, blame=n_max)
    sheet.say("burst" if given.max_engine_speed else "burst_at_rated_speed")
    sheet.step("rim_speed", "v", rim_speed(D, n_max), M_S, basis=DERIVED)
    sheet.check("burst", n_max <= (given.allowable_lining_speed or tabled_speed(sheet, D)))
