"""Driven wheels: the motor, reducer and brake of one drive; the start, the grip and the stop."""

from typing import NamedTuple

from detmash.calc import DERIVED, RECALLED, Condition, Expr, Sheet, Value, largest, least
from detmash.methods.hoists.brake import choose_brake
from detmash.methods.hoists.motor import Motor, Rotor, at_motor_duty, choose_motor
from detmash.methods.hoists.reducer import Family, choose_reducer, required_ratio, start_torque
from detmash.methods.hoists.search import Trial
from detmash.methods.hoists.travel_mechanism.figures import draw_resistances
from detmash.methods.hoists.travel_mechanism.inputs import TravelInputs
from detmash.methods.hoists.travel_mechanism.resistance import Rolling
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KW, M_S2, N_M, RAD_S, RPM, SECOND, M, N
from detmash.units.table import W as WATT

FAMILIES = (Family.TS3VK, Family.TS2, Family.RM)
_LONGEST_START = 6


class _Drive(NamedTuple):
    motor: Motor
    T_s: Value
    v_a: Value
    r: Value


class _Grip(NamedTuple):
    phi: Value
    K: Value
    G_d: Value
    F_j: Value


def drive_wheels(
    sheet: Sheet, trial: Trial, given: TravelInputs, PV: Value, rolling: Rolling
) -> None:
    W = sheet.step("static_resistance", "W", rolling.W_f + rolling.W_i + rolling.W_w, N)
    sheet.figure("resistances", draw_resistances)
    drive = _choose_motor_and_reducer(sheet, trial, given, PV, rolling, W)
    grip = _grip(sheet, given, rolling)
    J_r = _brake(sheet, trial, given, PV, rolling, drive, grip)
    _Start(sheet, given, rolling, drive, grip, J_r).check(W)


def _choose_motor_and_reducer(
    sheet: Sheet, trial: Trial, given: TravelInputs, PV: Value, rolling: Rolling, W: Value
) -> _Drive:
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
    return _Drive(motor, T_s, v_a, sheet.step("reduced_radius", "r", D / (2 * U), M))


def _grip(sheet: Sheet, given: TravelInputs, rolling: Rolling) -> _Grip:
    is_outdoors = given.wind_pressure.value > 0
    sheet.section("travel_brake")
    phi = given.adhesion or sheet.default("adhesion", 0.12 if is_outdoors else 0.15, TEXTBOOK)
    K = sheet.constant("min_adhesion_safety", "[K]", 1.1 if is_outdoors else 1.2, basis=TEXTBOOK)
    on_driven = given.own_mass * rolling.g * given.driven_wheels / given.wheels
    G_d = sheet.step("adhesive_weight", "G_d", on_driven, N)
    F_j = sheet.step(
        "journal_friction", "F_j", G_d * given.bearing_friction * rolling.d / rolling.D, N
    )
    return _Grip(phi, K, G_d, F_j)


def _own_wind(given: TravelInputs) -> Expr:
    return given.wind_pressure * given.drag_coefficient * given.own_wind_area


def _brake(
    sheet: Sheet,
    trial: Trial,
    given: TravelInputs,
    PV: Value,
    rolling: Rolling,
    drive: _Drive,
    grip: _Grip,
) -> Value:
    """Set so that the empty wheels do not skid, downhill with the wind behind. Gives J_r."""
    m_0, eta, n, r = given.own_mass, given.efficiency, given.drives, drive.r
    downhill = rolling.w - given.slope
    W_b = sheet.step("braking_resistance", "W_b", m_0 * rolling.g * downhill - _own_wind(given), N)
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


class _Start(NamedTuple):
    sheet: Sheet
    given: TravelInputs
    rolling: Rolling
    drive: _Drive
    grip: _Grip
    J_r: Value

    def check(self, W: Value) -> None:
        sheet, given, (m, g, *_) = self.sheet, self.given, self.rolling
        sheet.section("travel_start", TEXTBOOK.at("4.7.3"))
        T_st = sheet.step("static_torque", "T_st", self._torque(W), N_M)
        moves = self.drive.T_s > T_st
        t_s = sheet.step("start_time", "t_s", self._time(m, T_st), SECOND) if moves else None
        own = given.own_mass * g * (self.rolling.w * given.flange_factor + given.slope)
        W_e = sheet.step("empty_resistance", "W_0", own + _own_wind(given), N)
        grips, j_limit = self._wheels_grip(W, W_e)
        sheet.check("no_wheel_slip", *grips)
        if t_s and j_limit:
            t_s = sheet.step(
                "limited_start_time", "t_lim", largest(t_s, self.drive.v_a / j_limit), SECOND
            )
        sheet.check("start_duration", t_s <= _LONGEST_START if t_s else moves)

    def _torque(self, resistance: Value) -> Expr:
        return resistance * self.drive.r / (self.given.efficiency * self.given.drives)

    def _inertia(self, mass: Value) -> Expr:
        return self.J_r + mass * self.drive.r**2 / (self.given.efficiency * self.given.drives)

    def _time(self, mass: Value, torque: Value) -> Expr:
        return self._inertia(mass) * self.drive.motor.omega_m / (self.drive.T_s - torque)

    def _wheels_grip(self, W: Value, W_e: Value) -> tuple[list[Condition], Value | None]:
        """What the check asks; and, if the limiter acts, the acceleration with the load."""
        sheet, m_0, (phi, K, G_d, F_j) = self.sheet, self.given.own_mass, self.grip
        T_e = sheet.step("empty_static_torque", "T_st0", self._torque(W_e), N_M)
        if not (moves := self.drive.T_s > T_e):
            return [moves], None
        t_e = sheet.step("empty_start_time", "t_s0", self._time(m_0, T_e), SECOND)
        j_e = sheet.step("empty_acceleration", "j_s0", self.drive.v_a / t_e, M_S2)
        K_a = sheet.step("adhesion_safety", "K", G_d * phi / (m_0 * j_e + W_e - F_j), basis=DERIVED)
        grips, empty, loaded = K_a >= K, self._allowed(m_0, W_e), self._allowed(self.rolling.m, W)
        if grips or not (self.given.torque_limiter and empty > 0 and loaded > 0):
            return [grips], None
        sheet.say("limiter", fact=grips)
        j_0 = sheet.step("empty_grip_acceleration", "[j_0]", empty, M_S2, basis=DERIVED)
        T_0 = sheet.step("empty_torque_limit", "T_lim0", self._limit(m_0, W_e, j_0), N_M)
        j = sheet.step("loaded_grip_acceleration", "[j]", loaded, M_S2)
        T = sheet.step("loaded_torque_limit", "T_lim", self._limit(self.rolling.m, W, j), N_M)
        sheet.warn("torque_limiter", "limiter_needed", empty=T_0, loaded=T)
        return [j_0 > 0, j > 0], j

    def _allowed(self, mass: Value, resistance: Value) -> Expr:
        given, rolling = self.given, self.rolling
        holding = self.grip.phi / self.grip.K + given.bearing_friction * rolling.d / rolling.D
        return rolling.g * (given.driven_wheels / given.wheels) * holding - resistance / mass

    def _limit(self, mass: Value, resistance: Value, j: Value) -> Expr:
        return least(
            self.drive.T_s, self._torque(resistance) + self._inertia(mass) * j / self.drive.r
        )
