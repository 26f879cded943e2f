"""A line that a compressor feeds. The air expands along it at a constant temperature."""

from detmash.calc import RECALLED, Sheet, Value, band, ln, sqrt
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.pneumatic_conveyor.figures import draw_pressures
from detmash.methods.transport.pneumatic_conveyor.inputs import POWDER_SIZE, PneumaticInputs
from detmash.methods.transport.pneumatic_conveyor.pipe import (
    Flow,
    Mixture,
    choose_pipe,
    flow_in,
    saltation_speed,
)
from detmash.units.table import (
    J_PER_M3,
    KG_M3,
    KJ_PER_M3,
    KPA,
    KW,
    M3_PER_MIN,
    M3_PER_S,
    M_S,
    MPA,
    PA,
    M,
)

_SOURCE = TEXTBOOK.at("13.4")
_SIZE_FACTORS = {POWDER_SIZE: 12, 1: 16, 10: 20, float("inf"): 25}
_HIGHEST_PRESSURE = 0.6
"""MPa, absolute."""


def design_high_pressure(sheet: Sheet, given: PneumaticInputs, mixture: Mixture) -> Value:
    """Gives the bore."""
    L, v = _air_speed(sheet, given, mixture.d_p)
    p_0 = sheet.constant("atmosphere", "p_0", 0.1, MPA, basis=None)

    def work_out(trial: Sheet, d: Value) -> tuple[Flow, Value]:
        flow = flow_in(trial, mixture, d, v)
        trial.section("pressure", _SOURCE)
        S = trial.step("line_number", "S", flow.mu_1 * L * v**2 / d, empirical=True)
        rho_l = trial.constant("line_air_density", "ρ_l", 1.8, KG_M3, basis=_SOURCE)
        lifting = rho_l * mixture.g * flow.mu_1 * given.lift
        dp_H = trial.step("lift_loss", "Δp_H", lifting, PA, shown=KPA)
        # The root is torn in the book; this is the form that isothermal flow gives.
        start = p_0 * sqrt(1 + given.pressure_coefficient * S) + dp_H.to(MPA)
        p = trial.step("start_pressure", "p", start, MPA, basis=RECALLED)
        trial.check("pressure_ok", p <= _HIGHEST_PRESSURE)
        return flow, p

    flow, p = choose_pipe(sheet, work_out)
    if given.pressure_coefficient.default:
        sheet.warn("start_pressure", "pressure_estimate", pressure=p)
    _check_inlet(sheet, mixture, flow, p_0, p)
    _size_compressor(sheet, given, flow.V, p_0, p)
    return flow.d


def _air_speed(sheet: Sheet, given: PneumaticInputs, d_p: Value) -> tuple[Value, Value]:
    """Gives the equivalent length too."""
    sheet.section("air_speed", _SOURCE)
    length = given.horizontal_length + given.lift + given.bends * given.bend_length
    if given.diverters > 0:
        length += given.diverters * sheet.constant("diverter_length", "l_d", 8, M, basis=RECALLED)
    L = sheet.step("equivalent_length", "L", length, M)
    alpha = given.size_factor or sheet.default("size_factor", band(d_p, _SIZE_FACTORS), RECALLED)
    needed = alpha * sqrt(given.particle_density) + given.length_factor * L**2
    v_req = sheet.step("required_speed", "v_req", needed, M_S, empirical=True)
    v = sheet.coefficient("air_speed", "v", v_req, M_S)
    if v < v_req:
        sheet.warn("air_speed", "slow_air", fact=v < v_req)
    return L, v


def _check_inlet(sheet: Sheet, mixture: Mixture, flow: Flow, p_0: Value, p: Value) -> None:
    sheet.section("inlet")
    v_1 = sheet.step("inlet_speed", "v_1", flow.v * p_0 / p, M_S)
    rho_1 = sheet.step("inlet_air_density", "ρ_1", mixture.rho_a * p / p_0, KG_M3)
    u = saltation_speed(sheet, mixture, flow.d, rho_1)
    if v_1 >= u:
        sheet.say("stays_aloft", fact=v_1 >= u)
    elif mixture.d_p <= POWDER_SIZE:
        sheet.say("flows_aerated", fact=v_1 < u)
    else:
        sheet.warn("inlet_speed", "may_block", fact=v_1 < u)


def _size_compressor(sheet: Sheet, given: PneumaticInputs, V: Value, p_0: Value, p: Value) -> None:
    sheet.section("compressor", _SOURCE)
    p_m = sheet.step("compressor_pressure", "p_m", 1.2 * p + 0.025, MPA)
    sheet.figure("losses", draw_pressures)
    V_m = sheet.step("compressor_flow", "V_m", 1.1 * V, M3_PER_S, shown=M3_PER_MIN)
    A = sheet.step("specific_work", "A", p_0.to(PA) * ln(p_m / p_0), J_PER_M3, shown=KJ_PER_M3)
    sheet.step("required_power", "P_req", A.to(KJ_PER_M3) * V_m / given.efficiency, KW)
