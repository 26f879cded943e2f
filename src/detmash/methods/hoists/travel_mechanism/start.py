"""Starting with the load and without, and the limit that adhesion may set to the torque."""

from typing import NamedTuple

from detmash.calc import DERIVED, Condition, Expr, Sheet, Value, largest, least
from detmash.methods.hoists.motor import Motor
from detmash.methods.hoists.travel_mechanism.inputs import TravelInputs
from detmash.methods.hoists.travel_mechanism.resistance import Rolling, own_wind
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_M2, M_S2, N_M, SECOND, N

_LONGEST_START = 6


class Transmission(NamedTuple):
    motor: Motor
    T_s: Value
    v_a: Value
    r: Value


class Grip(NamedTuple):
    phi: Value
    K: Value
    G_d: Value
    F_j: Value


class _State(NamedTuple):
    """Loaded or empty."""

    m: Value
    W: Value
    T_st: Value
    J: Value
    t_s: Value | None
    """None if the motor cannot move the machine."""


class Start(NamedTuple):
    sheet: Sheet
    given: TravelInputs
    rolling: Rolling
    drive: Transmission
    grip: Grip
    J_r: Value

    def check(self, W: Value) -> None:
        sheet, given, rolling = self.sheet, self.given, self.rolling
        sheet.section("travel_start", TEXTBOOK.at("4.7.3"))
        loaded = self._state("", "", rolling.m, W)
        own = given.own_mass * rolling.g * (rolling.w * given.flange_factor + given.slope)
        W_0 = sheet.step("empty_resistance", "W_0", own + own_wind(given), N)
        grips, j_limit = self._wheels_grip(self._state("empty_", "0", given.own_mass, W_0), loaded)
        sheet.check("no_wheel_slip", *grips)
        t_s = loaded.t_s
        if t_s and j_limit:
            limited = largest(t_s, self.drive.v_a / j_limit)
            t_s = sheet.step("limited_start_time", "t_lim", limited, SECOND)
        sheet.check(
            "start_duration", t_s <= _LONGEST_START if t_s else self.drive.T_s > loaded.T_st
        )

    def _state(self, prefix: str, index: str, m: Value, W: Value) -> _State:
        step, (motor, T_s, _, r) = self.sheet.step, self.drive
        shared = self.given.efficiency * self.given.drives
        T_st = step(f"{prefix}static_torque", f"T_st{index}", W * r / shared, N_M)
        J = step(f"{prefix}start_inertia", f"J_s{index}", self.J_r + m * r**2 / shared, KG_M2)
        if T_s <= T_st:
            return _State(m, W, T_st, J, None)
        t_s = step(f"{prefix}start_time", f"t_s{index}", J * motor.omega_m / (T_s - T_st), SECOND)
        return _State(m, W, T_st, J, t_s)

    def _wheels_grip(self, empty: _State, loaded: _State) -> tuple[list[Condition], Value | None]:
        """What the check asks; and, if the limiter acts, the acceleration with the load."""
        sheet, (phi, K, G_d, F_j) = self.sheet, self.grip
        if not empty.t_s:
            return [self.drive.T_s > empty.T_st], None
        j_s = sheet.step("empty_acceleration", "j_s0", self.drive.v_a / empty.t_s, M_S2)
        safety = G_d * phi / (empty.m * j_s + empty.W - F_j)
        grips = sheet.step("adhesion_safety", "K", safety, basis=DERIVED) >= K
        allowed_empty, allowed_loaded = self._allowed(empty), self._allowed(loaded)
        if grips or not (self.given.torque_limiter and allowed_empty > 0 and allowed_loaded > 0):
            return [grips], None
        sheet.say("limiter", fact=grips)
        j_0 = sheet.step("empty_grip_acceleration", "[j_0]", allowed_empty, M_S2, basis=DERIVED)
        T_0 = sheet.step("empty_torque_limit", "T_lim0", self._limit(empty, j_0), N_M)
        j = sheet.step("loaded_grip_acceleration", "[j]", allowed_loaded, M_S2)
        T = sheet.step("loaded_torque_limit", "T_lim", self._limit(loaded, j), N_M)
        sheet.warn("torque_limiter", "limiter_needed", empty=T_0, loaded=T)
        return [j_0 > 0, j > 0], j

    def _allowed(self, state: _State) -> Expr:
        given, rolling = self.given, self.rolling
        holding = self.grip.phi / self.grip.K + given.bearing_friction * rolling.d / rolling.D
        return rolling.g * (given.driven_wheels / given.wheels) * holding - state.W / state.m

    def _limit(self, state: _State, j: Value) -> Expr:
        return least(self.drive.T_s, state.T_st + state.J * j / self.drive.r)
