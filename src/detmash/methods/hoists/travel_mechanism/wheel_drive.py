"""Driven wheels: the motor, reducer and brake of one drive; the stop."""

from detmash.calc import DERIVED, RECALLED, Sheet, Value, largest, least
from detmash.calc.trials import Trial
from detmash.methods.hoists.brake import choose_brake
from detmash.methods.hoists.motor import Motor, Rotor, at_motor_duty, choose_motor
from detmash.methods.hoists.reducer import Family, choose_reducer, required_ratio, start_torque
from detmash.methods.hoists.travel_mechanism.figures import draw_resistances
from detmash.methods.hoists.travel_mechanism.inputs import TravelInputs
from detmash.methods.hoists.travel_mechanism.resistance import Rolling, own_wind
from detmash.methods.hoists.travel_mechanism.start import Grip, Start, Transmission
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KW, M_S2, N_M, RAD_S, RPM, SECOND, M, N
from detmash.units.table import W as WATT

FAMILIES = (Family.TS3VK, Family.TS2, Family.RM)


def drive_wheels(
    sheet: Sheet, trial: Trial, given: TravelInputs, PV: Value, rolling: Rolling
) -> None:
    W = sheet.step("static_resistance", "W", rolling.W_f + rolling.W_i + rolling.W_w, N)
    sheet.figure("resistances", draw_resistances)
    drive = _choose_motor_and_reducer(sheet, trial, given, PV, rolling, W)
    grip = _grip(sheet, given, rolling)
    J_r = _brake(sheet, trial, given, PV, rolling, drive, grip)
    Start(sheet, given, rolling, drive, grip, J_r).check(W)


def _choose_motor_and_reducer(
    sheet: Sheet, trial: Trial, given: TravelInputs, PV: Value, rolling: Rolling, W: Value
) -> Transmission:
    v, eta, n, D = given.travel_speed, given.efficiency, given.drives, rolling.D.to(M)
    sheet.section("motor", TEXTBOOK.at("4.7.3"))
    P_st = sheet.step("static_power", "P_st", W * v / (eta * n), WATT, shown=KW)
    k_m = sheet.constant("rotating_mass_factor", "k_m", 1.2, basis=RECALLED)
    pull = W + k_m * rolling.m * v / given.target_start_time
    starting = pull * v / (eta * n * given.start_torque_ratio)
    P_s = sheet.step("power_for_start", "P_s", starting, WATT, shown=KW)

    def required_power(on: Sheet, motor: Motor) -> Value:
        power = largest(at_motor_duty(P_st.to(KW), PV, motor), P_s.to(KW))
        return on.step("required_power", "P_req", power, KW)

    motor = choose_motor(sheet, trial, given, PV, required_power, (Rotor.WOUND, Rotor.HIGH_SLIP))
    T_s = start_torque(sheet, given, motor)

    sheet.section("reducer")
    sheet.step("wheel_torque", "T_w", W * D / (2 * n), N_M)
    omega_w = sheet.step("wheel_speed", "ω_w", 2 * v / D, RAD_S, shown=RPM)
    U_req = required_ratio(sheet, motor, omega_w)
    U, v_a = choose_reducer(sheet, trial, given, FAMILIES, U_req, T_s * U_req * eta, v)
    return Transmission(motor, T_s, v_a, sheet.step("reduced_radius", "r", D / (2 * U), M))


def _grip(sheet: Sheet, given: TravelInputs, rolling: Rolling) -> Grip:
    is_outdoors = given.wind_pressure.value > 0
    sheet.section("travel_brake")
    phi = given.adhesion or sheet.default("adhesion", 0.12 if is_outdoors else 0.15, TEXTBOOK)
    K = sheet.constant("min_adhesion_safety", "[K]", 1.1 if is_outdoors else 1.2, basis=TEXTBOOK)
    on_driven = given.own_mass * rolling.g * given.driven_wheels / given.wheels
    G_d = sheet.step("adhesive_weight", "G_d", on_driven, N)
    F_j = sheet.step(
        "journal_friction", "F_j", G_d * given.bearing_friction * rolling.d / rolling.D, N
    )
    return Grip(phi, K, G_d, F_j)


def _brake(
    sheet: Sheet,
    trial: Trial,
    given: TravelInputs,
    PV: Value,
    rolling: Rolling,
    drive: Transmission,
    grip: Grip,
) -> Value:
    """Set so that the empty wheels do not skid, downhill with the wind behind. Gives J_r."""
    m_0, eta, n, r = given.own_mass, given.efficiency, given.drives, drive.r
    downhill = rolling.w - given.slope
    W_b = sheet.step("braking_resistance", "W_b", m_0 * rolling.g * downhill - own_wind(given), N)
    skidding = (grip.G_d * grip.phi / grip.K + W_b - grip.F_j) / m_0
    j_max = sheet.step("max_deceleration", "j_max", skidding, M_S2, basis=DERIVED)
    j = sheet.step("deceleration", "j_b", least(j_max, given.target_deceleration), M_S2)
    if j > 0:
        sheet.step("empty_brake_time", "t_b0", drive.v_a / j, SECOND)

    def setting(on: Sheet, J_r: Value) -> Value:
        torque = J_r * j / r + (m_0 * j - W_b) * r * eta / n
        return on.step("brake_torque", "T_b", torque if torque > 0 else largest(torque, 0), N_M)

    J_r, T_b = choose_brake(sheet, trial, given, PV, drive.motor, setting)
    helping = (rolling.m * rolling.g * downhill - rolling.W_w) * r * eta / n
    T_net = sheet.step("net_brake_torque", "T_net", T_b + helping, N_M)
    sheet.check("stops_loaded", T_net > 0, j > 0)
    if T_net > 0:
        stopping = (J_r + rolling.m * r**2 * eta / n) * drive.motor.omega_m / T_net
        t_b = sheet.step("brake_time", "t_b", stopping, SECOND)
        sheet.step("brake_distance", "s_b", drive.v_a * t_b / 2, M)
    return J_r
