"""Starting, stopping, and the heating of the motor over a cycle."""

from typing import NamedTuple

from detmash.calc import DERIVED, RULE, Expr, Sheet, Value, sqrt, total
from detmash.methods.hoists.hoist_mechanism.drive import LONGEST_STOP, Drive, Hoisted
from detmash.methods.hoists.hoist_mechanism.figures import draw_cycle
from detmash.methods.hoists.hoist_mechanism.inputs import HoistInputs
from detmash.methods.hoists.motor import at_motor_duty
from detmash.methods.hoists.spectrum import Level
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KG_M2, KW, M_S2, MM, N_M, SECOND, M, W

_LONGEST_START = 2
_SHORTEST_TIME = 0.3
_START_MARGIN = 1.1


class _Run(NamedTuple):
    """Up and down with one load."""

    T_up: Value
    T_low: Value
    t: Value
    """Both starts together."""


def check_motion(sheet: Sheet, given: HoistInputs, load: Hoisted, drive: Drive) -> None:
    J_r, reduction = drive.braking.J_r, drive.reduction
    sheet.section("start", TEXTBOOK.at("4.5"))
    J_up = sheet.step("hoisting_inertia", "J_up", J_r + reduction.hoisting_inertia(load.m), KG_M2)
    J_low = sheet.step("lowering_inertia", "J_low", J_r + reduction.lowering_inertia(load.m), KG_M2)
    starts = _check_start(sheet, given, drive, J_up, J_low)
    sheet.section("stop", TEXTBOOK.at("4.6"))
    stops = _check_stop(sheet, given, drive, J_up, J_low)
    sheet.section("heating")
    if starts:
        _check_heating(sheet, given, load, drive, starts)
    else:
        sheet.check("motor_heating", drive.T_s > drive.T_up)
    if starts and stops:
        sheet.figure("cycle", draw_cycle)


def _time(drive: Drive, J: Expr, spare_torque: Expr) -> Expr:
    return J * drive.motor.omega_m / spare_torque


def _check_start(
    sheet: Sheet, given: HoistInputs, drive: Drive, J_up: Value, J_low: Value
) -> Expr | None:
    """Gives the time of both starts, unless the motor cannot lift the load."""
    T_s, T_up = drive.T_s, drive.T_up
    k_s = sheet.constant("start_margin", "k_s", _START_MARGIN, basis=RULE)
    sheet.check("motor_starts", T_s >= k_s * T_up)
    t_low = sheet.step(
        "lowering_start_time", "t_s low", _time(drive, J_low, T_s + drive.T_low), SECOND
    )
    if not (lifts := T_s > T_up):
        sheet.check("start_duration", lifts)
        sheet.check("smooth_start", lifts)
        return None
    t_s = sheet.step("start_time", "t_s", _time(drive, J_up, T_s - T_up), SECOND)
    sheet.check("start_duration", t_s <= _LONGEST_START)
    j_s = sheet.step("start_acceleration", "j_s", drive.v_a / t_s, M_S2)
    sheet.check("smooth_start", j_s <= given.allowable_acceleration)
    _warn_if_abrupt(sheet, t_s)
    return t_s + t_low


def _check_stop(sheet: Sheet, given: HoistInputs, drive: Drive, J_up: Value, J_low: Value) -> bool:
    T_b, T_low = drive.braking.T_b, drive.T_low
    sheet.step("hoisting_brake_time", "t_b up", _time(drive, J_up, T_b + drive.T_up), SECOND)
    if not (holds := T_b > T_low):
        sheet.check("brake_duration", holds)
        sheet.check("smooth_stop", holds)
        return False
    t_b = sheet.step("brake_time", "t_b", _time(drive, J_low, T_b - T_low), SECOND, basis=DERIVED)
    sheet.check("brake_duration", t_b <= LONGEST_STOP)
    j_b = sheet.step("brake_deceleration", "j_b", drive.v_a / t_b, M_S2)
    sheet.check("smooth_stop", j_b <= given.allowable_acceleration)
    sheet.step("brake_distance", "s_b", drive.v_a * t_b / 2, M, shown=MM)
    _warn_if_abrupt(sheet, t_b)
    return True


def _warn_if_abrupt(sheet: Sheet, time: Value) -> None:
    if is_abrupt := time < _SHORTEST_TIME:
        sheet.warn(time.local_key, "abrupt", name=time.name, fact=is_abrupt)


def _check_heating(
    sheet: Sheet, given: HoistInputs, load: Hoisted, drive: Drive, starts: Expr
) -> None:
    H_m = given.mean_lift or sheet.default("mean_lift", given.lift / 2, RULE)
    t_r = sheet.step("running_time", "t_r", H_m / drive.v_a, SECOND)

    def heat(run: _Run) -> Expr:
        return drive.T_s**2 * run.t + (run.T_up**2 + run.T_low**2) * t_r

    def duration(run: _Run) -> Expr:
        return run.t + 2 * t_r

    if levels := given.spectrum:
        table = sheet.tabulated("levels")
        runs = [(each.share, _run(table, n, each, load, drive)) for n, each in enumerate(levels, 1)]
        mean = total([w * heat(run) for w, run in runs]) / total(
            [w * duration(run) for w, run in runs]
        )
    else:
        full = _Run(drive.T_up, drive.T_low, sheet.step("starts_time", "t_Σ", starts, SECOND))
        mean = heat(full) / duration(full)
    T_e = sheet.step("rms_torque", "T_e", sqrt(mean), N_M, basis=DERIVED)
    power = at_motor_duty(T_e * drive.motor.omega_m, drive.PV, drive.motor)
    P_e = sheet.step("thermal_power", "P_e", power, W, shown=KW)
    sheet.check("motor_heating", P_e.to(KW) <= drive.motor.P_m)


def _run(table: Sheet, n: int, level: Level, load: Hoisted, drive: Drive) -> _Run:
    reduction, J_r, T_s = drive.reduction, drive.braking.J_r, drive.T_s
    m = table.step(f"level_{n}_mass", f"m_{n}", load.m_h + level.load_ratio * load.Q, KG)
    G = m * load.g
    T_up = table.step(f"level_{n}_hoisting_torque", f"T_u{n}", reduction.hoisting_torque(G), N_M)
    T_low = table.step(f"level_{n}_lowering_torque", f"T_l{n}", reduction.lowering_torque(G), N_M)
    up = _time(drive, J_r + reduction.hoisting_inertia(m), T_s - T_up)
    down = _time(drive, J_r + reduction.lowering_inertia(m), T_s + T_low)
    return _Run(T_up, T_low, table.step(f"level_{n}_starts_time", f"t_{n}", up + down, SECOND))
