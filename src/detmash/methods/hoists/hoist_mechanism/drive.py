"""The hoist's motor, reducer and brake, and what a load means at the motor's shaft."""

from typing import NamedTuple

from detmash.calc import Sheet, Value
from detmash.calc.trials import Trial
from detmash.methods.hoists.brake import Braking, holding_brake
from detmash.methods.hoists.hoist_mechanism.inputs import HoistInputs
from detmash.methods.hoists.motor import Motor, at_motor_duty, choose_motor
from detmash.methods.hoists.reducer import Family, choose_reducer, required_ratio, start_torque
from detmash.methods.hoists.reduction import Reduction, travel_per_radian
from detmash.methods.hoists.reeving import Reeving
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KW, N_M, RAD_S, RPM, M, W

FAMILIES = (Family.TS2, Family.RM)
LONGEST_STOP = 2


class Hoisted(NamedTuple):
    Q: Value
    m_h: Value
    m: Value
    g: Value
    G: Value


class Drive(NamedTuple):
    PV: Value
    motor: Motor
    T_s: Value
    v_a: Value
    reduction: Reduction
    T_up: Value
    T_low: Value
    braking: Braking


def design_drive(
    sheet: Sheet,
    trial: Trial,
    given: HoistInputs,
    load: Hoisted,
    PV: Value,
    reeving: Reeving,
    D_w: Value,
) -> Drive:
    (u, eta_r, S), v, eta_d = reeving, given.lift_speed, given.drum_efficiency

    sheet.section("motor", TEXTBOOK.at("4.2"))
    eta = sheet.step("efficiency", "η", eta_r * eta_d * given.gear_efficiency)
    P_st = sheet.step("static_power", "P_st", load.G * v / eta, W, shown=KW)

    def required_power(on: Sheet, motor: Motor) -> Value:
        power = at_motor_duty(given.sizing_factor * P_st.to(KW), PV, motor)
        return on.step("required_power", "P_req", power, KW)

    motor = choose_motor(sheet, trial, given, PV, required_power)
    T_s = start_torque(sheet, given, motor)

    sheet.section("reducer", TEXTBOOK.at("4.6"))
    T_d = sheet.step("drum_torque", "T_d", given.drum_branches * S * D_w.to(M) / (2 * eta_d), N_M)
    omega_d = sheet.step("drum_speed", "ω_d", 2 * u * v / D_w.to(M), RAD_S, shown=RPM)
    U_req = required_ratio(sheet, motor, omega_d)
    U, v_a = choose_reducer(sheet, trial, given, FAMILIES, U_req, T_d, v)

    sheet.section("holding_brake", TEXTBOOK.at("4.6"))
    reduction = Reduction(travel_per_radian(sheet, D_w, u, U), eta)
    T_up, T_low = reduction.torques(sheet, load.G)
    J_L = reduction.lowering_inertia(load.m)
    braking = holding_brake(sheet, trial, given, PV, motor, T_low, J_L, LONGEST_STOP)
    return Drive(PV, motor, T_s, v_a, reduction, T_up, T_low, braking)
