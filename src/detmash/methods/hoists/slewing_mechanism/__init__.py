"""Bearing loads, counterweight, resisting torque and drive of a slewing crane."""

from typing import NamedTuple

from detmash.calc import DERIVED, RECALLED, Method, Sheet, Value, least
from detmash.calc.rotation import angular_speed
from detmash.calc.trials import Trial
from detmash.methods.hoists.brake import coupling_torque
from detmash.methods.hoists.catalogues import CATALOGUE_WORDS, check_rating
from detmash.methods.hoists.duty import DUTY_WORDS
from detmash.methods.hoists.lifting import LIFTING_WORDS, rated_load, say_approval
from detmash.methods.hoists.motor import (
    DRIVE_WORDS,
    Motor,
    Rotor,
    choose_motor,
    duty_factor,
    rotor_inertia,
)
from detmash.methods.hoists.reducer import check_speed, required_ratio
from detmash.methods.hoists.slewing_mechanism.figures import draw_crane, draw_scheme
from detmash.methods.hoists.slewing_mechanism.inputs import SlewingInputs
from detmash.methods.hoists.slewing_mechanism.support import Resistance, load_support
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KG_M2, KW, M_S2, N_M, RAD_S, RPM, W

_MOST_TIP_ACCELERATION = 0.61


class _Start(NamedTuple):
    U: Value
    omega_a: Value
    J_r: Value
    T_axis: Value
    P_req: Value


def design_slewing(sheet: Sheet, given: SlewingInputs) -> None:
    sheet.section("layout", TEXTBOOK.at("4.8.2"))
    say_approval(sheet)
    sheet.figure("crane", draw_crane)
    Q, g = rated_load(sheet, given)
    resistance = load_support(sheet, given, Q, g)

    sheet.section("slewing_drive", TEXTBOOK.at("4.8.4"))
    sheet.figure("scheme", draw_scheme)
    jib = 4 * given.slewing_mass * given.mass_radius**2 / 3
    J_s = given.structure_inertia or sheet.default("structure_inertia", jib, DERIVED)
    counterweight = resistance.m_c.to(KG) * given.counterweight_radius**2
    J = sheet.step("slewing_inertia", "J", Q * given.outreach**2 + counterweight + J_s, KG_M2)
    omega = sheet.step("slewing_angular_speed", "ω", angular_speed(given.slewing_speed), RAD_S)
    starts: list[_Start] = []

    def required_power(on: Sheet, motor: Motor) -> Value:
        starts.append(_start(on, given, motor, omega, J, resistance.T))
        return starts[-1].P_req

    rotors = (Rotor.WOUND, Rotor.HIGH_SLIP)
    motor = choose_motor(sheet, Trial(), given, duty_factor(sheet, given), required_power, rotors)
    if T_rated := given.coupling_rated_torque:
        check_rating(sheet, "coupling_capacity", coupling_torque(sheet, motor), T_rated)
    _stop(sheet, given, motor, starts[-1], J, resistance)


def _start(
    sheet: Sheet, given: SlewingInputs, motor: Motor, omega: Value, J: Value, T: Value
) -> _Start:
    t, eta, omega_m = given.start_time, given.efficiency, motor.omega_m
    U_req = required_ratio(sheet, motor, omega)
    U = sheet.coefficient("total_ratio", "U", U_req)
    check_speed(sheet, U_req, U)
    omega_a = sheet.step("actual_slewing_speed", "ω_a", omega_m / U, RAD_S, shown=RPM)
    J_r = rotor_inertia(sheet, given, motor, given.coupling_inertia)
    sheet.step("static_torque", "T_st", T / (U * eta), N_M)
    T_axis = sheet.step("axis_start_torque", "T_0", T + J * omega_a / t, N_M)
    T_s = sheet.step("start_torque", "T_s", J_r * omega_m / t + T_axis / (U * eta), N_M)
    P_s = sheet.step("start_power", "P_s", T_s * omega_m, W, shown=KW)
    P_req = sheet.step("required_power", "P_req", P_s.to(KW) / given.start_torque_ratio, KW)
    return _Start(U, omega_a, J_r, T_axis, P_req)


def _stop(
    sheet: Sheet, given: SlewingInputs, motor: Motor, start: _Start, J: Value, load: Resistance
) -> None:
    t_b = given.brake_time or given.start_time
    sheet.section("slewing_brake")
    driving = J * start.omega_a / t_b + load.T_w + load.T_i - load.T_f
    torque = start.J_r * motor.omega_m / t_b + driving * given.efficiency / start.U
    if sheet.step("brake_torque", "T_b", torque, N_M, basis=DERIVED) <= 0:
        sheet.say("friction_stops")
    sheet.step("slip_torque", "T_slip", 1.3 * start.T_axis, N_M, basis=RECALLED)
    shorter = least(given.start_time, t_b) if given.brake_time else t_b
    j = sheet.step("tip_acceleration", "j_t", start.omega_a * given.outreach / shorter, M_S2)
    sheet.check("smooth_tip", j <= _MOST_TIP_ACCELERATION)


METHOD = Method(
    __file__,
    SlewingInputs,
    design_slewing,
    main_results=(
        "counterweight_mass",
        "vertical_load",
        "tilting_moment",
        "horizontal_reaction",
        "front_reaction",
        "rear_reaction",
        "resisting_torque",
        "required_power",
        "motor",
        "total_ratio",
        "brake_torque",
        "slip_torque",
    ),
    words=(DRIVE_WORDS, CATALOGUE_WORDS, DUTY_WORDS, LIFTING_WORDS),
    signed=("eccentricity",),
)
