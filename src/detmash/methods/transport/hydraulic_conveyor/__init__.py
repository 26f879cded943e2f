"""A pressure line in which water carries soil or other solids: its pipe and its pump."""

from typing import NamedTuple

from detmash.calc import (
    RULE,
    Fallback,
    Method,
    Sheet,
    Value,
    first_passing,
    gravity,
    largest,
    pi,
    sqrt,
    total,
)
from detmash.calc.table import Row
from detmash.methods.conveyors.bulk import BULK_WORDS, mass_flow
from detmash.methods.conveyors.drive import DRIVE_WORDS
from detmash.methods.conveyors.slope import SLOPE_WORDS, require_slope
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.hydraulic_conveyor.figures import draw_pressure_line
from detmash.methods.transport.hydraulic_conveyor.inputs import SlurryInputs, Soil, SpeedSource
from detmash.units.table import KG_M3, KPA, KW, M3_PER_H, M3_PER_S, M_S, MM, PA, T_M3, M

_SOURCE = TEXTBOOK.at("13.5.2")
_COARSE_SHARES = {
    Soil.CLAY: 0,
    Soil.FINE_SAND: 0,
    Soil.SAND_GRAVEL_10: 0.1,
    Soil.SAND_GRAVEL_45: 0.45,
    Soil.GRAVEL: 1,
}
_FINE_SOLIDS = 0.2
"""mm."""
_LEANEST = 0.1


class _Solids(NamedTuple):
    Q_m: Value
    rho_s: Value
    rho_w: Value
    g: Value


class _Pipe(NamedTuple):
    d: Value
    v: Value
    row: Row


def design_slurry_line(sheet: Sheet, given: SlurryInputs) -> None:
    require_slope(sheet, given.length, given.rise)
    sheet.section("pipe", _SOURCE)
    Q_m, rho_s = mass_flow(sheet, given.capacity), given.particle_density.to(KG_M3)
    rho_w = sheet.constant("water_density", "ρ_w", 1000, KG_M3, basis=None)
    if rho_s <= rho_w:
        raise sheet.refusal("particle_density", "floats", density=given.particle_density)
    solids = _Solids(Q_m, rho_s, rho_w, gravity(sheet))
    pipe = _choose_pipe(sheet, given, solids)

    sheet.section("slurry")
    V = sheet.step("slurry_flow", "V", pi * pipe.d**2 * pipe.v / 4, M3_PER_S, shown=M3_PER_H)
    s_1 = sheet.step("actual_concentration", "s_1", Q_m / (rho_s * V))
    if s_1 >= 1:
        raise sheet.refusal("capacity", "no_water", capacity=given.capacity, pipe=pipe.d.original)
    if s_1 < _LEANEST:
        sheet.warn("actual_concentration", "mostly_water", fact=s_1 < _LEANEST)
    sheet.step("water_flow", "V_w", V * (1 - s_1), M3_PER_S, shown=M3_PER_H)
    rho_m = sheet.step("slurry_density", "ρ_m", rho_w + s_1 * (rho_s - rho_w), KG_M3, shown=T_M3)

    p = _pump_pressure(sheet, given, solids, pipe, s_1, rho_m)
    if p <= 0:
        sheet.warn("pump_pressure", "flows_alone", pressure=p)
    power = (p if p > 0 else largest(0, p)) * V / given.efficiency
    sheet.step("required_power", "P_req", power, KW)


def _choose_pipe(sheet: Sheet, given: SlurryInputs, solids: _Solids) -> _Pipe:
    least_flow = solids.Q_m / (solids.rho_s * given.concentration)
    V_0 = sheet.step("min_slurry_flow", "V_0", least_flow, M3_PER_S, shown=M3_PER_H)
    rows = {row.numbers["diameter_mm"]: row for row in sheet.tables["slurry_pipes"].rows}
    bores = tuple(sorted(rows))

    def attempt(trial: Sheet, bore: float) -> _Pipe:
        d = trial.adopt("pipe_diameter", "d", bore, MM, basis=rows[bore].basis, among=bores)
        v_c = _critical_speed(trial, given, solids, d.to(M), rows[d.value])
        v = trial.step("slurry_speed", "v", given.speed_reserve * v_c, M_S)
        d_req = trial.step("required_diameter", "d_req", sqrt(4 * V_0 / (pi * v)), M, shown=MM)
        trial.check("pipe_ok", d >= d_req.to(MM))
        trial.check("lump_ok", d >= 3 * given.lump_size)
        return _Pipe(d.to(M), v, rows[d.value])

    return first_passing(sheet, "pipe_diameter", bores, attempt, otherwise=Fallback.LAST)


def _critical_speed(
    sheet: Sheet, given: SlurryInputs, solids: _Solids, d: Value, pipe: Row
) -> Value:
    if given.critical_speed_from is SpeedSource.TABLE:
        column = f"{given.soil.replace('-', '_')}_m_s"
        return sheet.look_up("critical_speed", "v_c", pipe, column, M_S)
    e, g = sheet.step("submerged_density", "e", solids.rho_s / solids.rho_w - 1), solids.g
    if given.lump_size < _FINE_SOLIDS:
        speed = 1.25 * sqrt(e * g * d)
    else:
        speed = 9 * sqrt(given.wall_friction * e * g * given.concentration * d)
    return sheet.step("critical_speed", "v_c", speed, M_S, basis=_SOURCE)


def _pump_pressure(
    sheet: Sheet, given: SlurryInputs, solids: _Solids, pipe: _Pipe, s_1: Value, rho_m: Value
) -> Value:
    sheet.section("pump", _SOURCE)
    (_, rho_s, rho_w, g), (d, v, row), L = solids, pipe, given.length
    static = sheet.step("static_pressure", "p_H", rho_m * g * given.rise, PA, shown=KPA)
    lambda_ = sheet.look_up("friction_factor", "λ", row, "friction_factor")
    along = lambda_ * (L / d) * (rho_m * v**2 / 2)
    friction = sheet.step("friction_loss", "Δp_L", along, PA, shown=KPA)
    local = sheet.step("local_loss", "Δp_l", 0.1 * friction.to(KPA), KPA)
    c = sheet.constant("coarse_share", "c", _COARSE_SHARES[given.soil], basis=RULE)
    dragged = c * given.wall_friction * (rho_s - rho_w) * g * s_1 * L
    bed = sheet.step("bed_loss", "Δp_b", dragged, PA, shown=KPA)
    parts = static, friction, local, bed, given.suction_loss, given.outlet_pressure
    p = sheet.step("pump_pressure", "p", total([part.to(KPA) for part in parts]), KPA)
    sheet.figure("pressure_line", draw_pressure_line)
    return p


METHOD = Method(
    __file__,
    SlurryInputs,
    design_slurry_line,
    main_results=(
        "pipe_diameter",
        "slurry_speed",
        "slurry_flow",
        "water_flow",
        "slurry_density",
        "pump_pressure",
        "required_power",
    ),
    words=(BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
