"""A line that a fan blows or sucks through. The air keeps its density, and the losses add up."""

from detmash.calc import RULE, Sheet, Value, largest, read_off, sqrt, total
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.pneumatic_conveyor.figures import draw_losses
from detmash.methods.transport.pneumatic_conveyor.inputs import PneumaticInputs
from detmash.methods.transport.pneumatic_conveyor.pipe import (
    Flow,
    Mixture,
    choose_pipe,
    flow_in,
    saltation_speed,
)
from detmash.units.table import KG_M3, KW, M_S, PA, M, W

_SOURCE = TEXTBOOK.at("13.3")
_SOLIDS_FACTORS = ((15, 0.46), (20, 0.33), (25, 0.24))
_HIGHEST_LOSS = 50_000
"""Pa."""


def design_low_pressure(sheet: Sheet, given: PneumaticInputs, mixture: Mixture) -> Value:
    """Gives the bore."""
    v_s = _terminal_speed(sheet, given, mixture)

    def work_out(trial: Sheet, d: Value) -> tuple[Flow, Value]:
        flow = flow_in(trial, mixture, d, _air_speed(trial, given, mixture, d, v_s))
        dp = _total_loss(trial, given, mixture, flow)
        trial.check("pressure_ok", dp <= _HIGHEST_LOSS)
        return flow, dp

    flow, dp = choose_pipe(sheet, work_out)
    sheet.figure("losses", draw_losses)

    sheet.section("fan")
    P = sheet.step("air_power", "P", dp * flow.V, W, shown=KW)
    sheet.step("required_power", "P_req", P.to(KW) / given.efficiency, KW)
    return flow.d


def _terminal_speed(sheet: Sheet, given: PneumaticInputs, mixture: Mixture) -> Value:
    if given.suspension_speed is not None:
        return sheet.step("terminal_speed", "v_s", given.suspension_speed, M_S)
    of_sphere = 5.33 * sqrt(mixture.d_p.to(M) * given.particle_density.to(KG_M3) / mixture.rho_a)
    return sheet.step("terminal_speed", "v_s", of_sphere, M_S, basis=_SOURCE, empirical=True)


def _air_speed(
    sheet: Sheet, given: PneumaticInputs, mixture: Mixture, d: Value, v_s: Value
) -> Value:
    """The book's rule holds in an upright pipe; in a level one the solids settle sooner."""
    u = saltation_speed(sheet, mixture, d, mixture.rho_a)
    needed, limits = given.speed_reserve * v_s, [v_s]
    if given.horizontal_length > 0:
        k_u = sheet.constant("saltation_reserve", "k_u", 1.2, basis=RULE)
        needed, limits = largest(needed, k_u * u), [v_s, u]
    v = sheet.coefficient("air_speed", "v", needed, M_S)
    sheet.check("no_settling", *(v >= limit for limit in limits))
    return v


def _total_loss(sheet: Sheet, given: PneumaticInputs, mixture: Mixture, flow: Flow) -> Value:
    sheet.section("losses", _SOURCE)
    (d, v, _, mu), rho_a, H = flow, mixture.rho_a, given.lift
    L = sheet.step("pipe_length", "L", given.horizontal_length + H, M)
    p_d = sheet.step("dynamic_pressure", "p_d", rho_a * v**2 / 2, PA)
    entry = sheet.step("entry_loss", "Δp_e", p_d * (10 + 0.5 * mu), PA)
    lambda_ = sheet.step("friction_factor", "λ", 0.0125 + 0.0011 / d, empirical=True)
    k = read_off(sheet, "solids_factor", "k", v, _SOLIDS_FACTORS, basis=_SOURCE)
    friction = sheet.step("friction_loss", "Δp_L", lambda_ * (L / d) * p_d * (1 + k * mu), PA)
    lift = sheet.step("lift_loss", "Δp_H", rho_a * mixture.g * H * (1 + mu), PA)
    k_b = sheet.constant("bend_factor", "k_b", 0.16, KG_M3, basis=_SOURCE)
    bends = sheet.step("bend_loss", "Δp_b", given.bends * k_b * v**2, PA)
    losses = total([entry, friction, lift, bends, given.cyclone_loss, given.filter_loss])
    return sheet.step("total_loss", "Δp", given.loss_reserve * losses, PA)
