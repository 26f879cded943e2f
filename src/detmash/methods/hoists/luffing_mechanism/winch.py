"""The tackle and the winch that raise the jib, and how smoothly its tip starts and stops."""

from typing import NamedTuple

from detmash.calc import Expr, Sheet, Value, least
from detmash.calc.trials import Trial, search
from detmash.methods.hoists.brake import WHEELS_TRIED, holding_brake
from detmash.methods.hoists.duty import duty_constant
from detmash.methods.hoists.luffing_mechanism.inputs import LuffingInputs
from detmash.methods.hoists.luffing_mechanism.jib import Stroke
from detmash.methods.hoists.motor import MOTORS_TRIED, choose_motor, duty_factor
from detmash.methods.hoists.reducer import Family, choose_reducer, required_ratio, start_torque
from detmash.methods.hoists.reduction import Reduction, travel_per_radian
from detmash.methods.hoists.reeving import (
    line_speed,
    min_breaking_force,
    reeving_efficiency,
    wound_length,
)
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import JOULE, KN, KW, M_S, M_S2, RAD_S, RPM, SECOND, M, N, W

_FAMILIES = (Family.TS2, Family.RM)
_VARIED = {"motor": MOTORS_TRIED, "reducer": len(_FAMILIES), "brake_wheel_diameter": WHEELS_TRIED}
_LONGEST_STOP, _MOST_TIP_ACCELERATION = 5, 1


class _Tackle(NamedTuple):
    eta_r: Value
    S: Value
    v: Value
    P_max: Value
    PV: Value


def design_winch(sheet: Sheet, given: LuffingInputs, m: Value, stroke: Stroke) -> None:
    u = given.reeving_ratio
    sheet.section("tackle", TEXTBOOK.at("5.3"))
    eta_r = reeving_efficiency(sheet, u, given.sheave_efficiency, given.guide_sheaves)
    S = sheet.step("line_tension", "S", stroke.P / (u * eta_r), N, shown=KN)
    min_breaking_force(sheet, duty_constant(sheet, given.duty, "safety_factor", "k"), S)
    v = line_speed(sheet, wound_length(sheet, u, stroke.s) / given.luffing_time)
    P_max = sheet.step("max_power", "P_max", S * v / given.efficiency, W, shown=KW)
    tackle = _Tackle(eta_r, S, v, P_max, duty_factor(sheet, given))
    search(sheet, _VARIED, lambda on, trial: _attempt(on, trial, given, m, stroke, tackle))


def _attempt(
    sheet: Sheet, trial: Trial, given: LuffingInputs, m: Value, stroke: Stroke, tackle: _Tackle
) -> None:
    (eta_r, S, v, P_max, PV), u, D_w = tackle, given.reeving_ratio, given.winding_diameter.to(M)
    sheet.section("motor")
    motor = choose_motor(sheet, trial, given, PV, lambda _sheet, _motor: P_max)
    T_s, omega = start_torque(sheet, given, motor), motor.omega_m

    sheet.section("reducer")
    omega_d = sheet.step("drum_speed", "ω_d", 2 * v / D_w, RAD_S, shown=RPM)
    U_req = required_ratio(sheet, motor, omega_d)
    U, v_a = choose_reducer(sheet, trial, given, _FAMILIES, U_req, S * D_w / 2, v)

    sheet.section("holding_brake")
    eta = sheet.step("total_efficiency", "η_0", given.efficiency * eta_r)
    T_up, T_low = Reduction(travel_per_radian(sheet, D_w, u, U), eta).torques(sheet, stroke.P)
    v_t = sheet.step("tip_speed", "v_t", v_a * given.jib_length / (u * stroke.h_1), M_S)
    E = sheet.step("kinetic_energy", "E", (m + given.jib_mass / 3) * v_t**2 / 2, JOULE)
    J_L = 2 * E * eta / omega**2
    J_r, T_b = holding_brake(sheet, trial, given, PV, motor, T_low, J_L, _LONGEST_STOP)

    sheet.section("tip", TEXTBOOK.at("4.7.5"))

    def time(key: str, symbol: str, jib: Expr, spare_torque: Expr) -> Value:
        return sheet.step(key, symbol, (J_r * omega + jib) / spare_torque, SECOND)

    lifts, holds = T_s > T_up, T_b > T_low
    t_s = time("start_time", "t_s", 2 * E / (omega * eta), T_s - T_up) if lifts else None
    t_b = time("brake_time", "t_b", 2 * E * eta / omega, T_b - T_low) if holds else None
    sheet.check("brake_duration", t_b <= _LONGEST_STOP if t_b else holds)
    if t_s and t_b:
        j = sheet.step("tip_acceleration", "j_t", v_t / least(t_s, t_b), M_S2)
        sheet.check("smooth_tip", j <= _MOST_TIP_ACCELERATION)
    else:
        sheet.check("smooth_tip", lifts, holds)
    sheet.say("empty_jib")
