"""The trough, and how hard the load in it drags."""

from typing import NamedTuple

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Expr,
    Fallback,
    Sheet,
    Value,
    first_passing,
    largest,
    read_off,
    sqrt,
    tan,
)
from detmash.methods.conveyors.bulk import bulk_density, mass_flow, material_figure
from detmash.methods.conveyors.chain import Running
from detmash.methods.conveyors.route import Route
from detmash.methods.conveyors.scraper_conveyor.inputs import ScraperInputs
from detmash.methods.conveyors.speed import gear_per_metre, load_per_metre
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KG_M3, KG_PER_M, M2, MM, M

_WIDTHS = (200, 250, 320, 400, 500, 650, 800, 1000, 1200)
_INCLINE_FACTORS = ((0, 1), (10, 0.85), (20, 0.65), (30, 0.5))
_LUMPS_ACROSS = {(True, False): 2.5, (True, True): 4, (False, False): 3.5, (False, True): 7}
"""By whether there are two chains, and whether the load is sorted."""


class Trough(NamedTuple):
    B: Value
    k: Value
    w_m: Value


def find_masses(sheet: Sheet, given: ScraperInputs, route: Route) -> Running:
    is_en_masse = given.is_en_masse
    sheet.section("masses")
    Q_m = mass_flow(sheet, given.capacity)
    v = given.speed or sheet.default("speed", 0.25 if is_en_masse else 0.5, TEXTBOOK)
    q = load_per_metre(sheet, Q_m, v, given.speed_factor)
    i = given.chains or sheet.default("chains", 1 if is_en_masse else 2, RULE)
    if given.running_gear_mass:
        q_0 = gear_per_metre(sheet, given.running_gear_mass)
    else:
        q_c = sheet.constant("least_chain_mass", "q_c", 4, KG_PER_M, basis=RULE)
        share = 0.7 if i.value == 2 else 0.55
        q_0 = gear_per_metre(sheet, largest(share * q, i * q_c), RECALLED)
    return Running(v, q, q_0, route.L, i.value)


def design_trough(sheet: Sheet, given: ScraperInputs, running: Running, beta: Value) -> Trough:
    sheet.section("trough", TEXTBOOK.at("9.3.1"))
    rho = bulk_density(sheet, given)
    A = _area(sheet, given, running, rho, beta)
    k = given.aspect or sheet.default("aspect", 2 if given.is_en_masse else 3, RULE)
    B_Q = sheet.step("width_by_capacity", "B_Q", sqrt(k * A), M, shown=MM)
    by_lump = _LUMPS_ACROSS[running.chains > 1, given.sorted] * given.lump_size
    B_a = sheet.step("width_by_lump", "B_a", by_lump, MM)

    f: Value | None = given.internal_friction
    if f is None:
        phi = material_figure(sheet, given, "repose_angle")
        f = sheet.default("internal_friction", tan(phi), None)
    f_w = material_figure(sheet, given, "wall_friction")
    pressure = given.mobility * (1.2 + running.v) / (1 + 2 * f**2)
    n_b = sheet.step("lateral_pressure_factor", "n_b", pressure, empirical=True)

    def attempt(trial: Sheet, width: float) -> Trough:
        B = trial.adopt("trough_width", "B", width, MM, basis=TEXTBOOK)
        trial.check("width_ok", B >= B_Q.to(MM), B >= B_a)
        layer = A / B.to(M) if given.is_en_masse else running.q / (rho * B.to(M))
        h = trial.step("layer_height", "h", layer, M, shown=MM).to(MM)
        if given.is_en_masse:
            limit: Expr = B * (0.7 * f - tan(beta)) / (n_b * f_w)
            limit = limit if limit >= 0 else largest(0, limit)
            trial.check("layer_ok", h <= trial.step("limit_layer_height", "[h]", limit, MM))
        return Trough(B, k, trial.step("load_resistance_factor", "w_m", f_w * (1 + n_b * h / B)))

    return first_passing(sheet, "trough_width", _WIDTHS, attempt, otherwise=Fallback.LAST)


def _area(sheet: Sheet, given: ScraperInputs, running: Running, rho: Value, beta: Value) -> Value:
    q, q_0 = running.q, running.q_0
    if given.is_en_masse:
        rho_s = sheet.constant("steel_density", "ρ_s", 7850, KG_M3, basis=None)
        return sheet.step(
            "trough_area", "A", q / (rho * given.compaction) + q_0 / rho_s, M2, basis=DERIVED
        )
    steepest = sheet.constant("max_incline", "[β]", _INCLINE_FACTORS[-1][0], DEG, basis=RULE)
    sheet.check("incline_ok", beta <= steepest)
    k_beta = read_off(sheet, "incline_factor", "k_β", beta, _INCLINE_FACTORS, basis=RECALLED)
    return sheet.step("trough_area", "A", q / (rho * given.fill_factor * k_beta), M2)
