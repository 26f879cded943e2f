"""The motor, the ratios, and the speed, power and torque on every shaft of a drive."""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from detmash.calc import (
    RECALLED,
    Condition,
    Expr,
    Given,
    Inputs,
    Sheet,
    Value,
    option,
    product,
    quantity,
)
from detmash.calc.rotation import angular_speed, power_of_force, speed_for_rim, torque_of
from detmash.calc.table import Row
from detmash.methods.drives.stages import (
    Stage,
    StageType,
    split_ratio,
    stage_efficiency,
    typical_total_ratio,
)
from detmash.methods.sources import GUIDE
from detmash.standards.motors import MOTORS_4A, MOTORS_AIR, smallest_motor
from detmash.units.table import KW, MM, N_M, ONE, RAD_S, RPM

SYNCHRONOUS_SPEEDS = (3000, 1500, 1000, 750)
_PREFERRED_SPEEDS, _MOST_PREFERRED_MISS = (1500, 1000), 0.9
_MOTOR_FIGURES = ("motor_power", "motor_slip", "motor_shaft_diameter")


class MotorSeries(StrEnum):
    FOUR_A = "4A"
    AIR = "AIR"


_MOTORS = {MotorSeries.FOUR_A: MOTORS_4A, MotorSeries.AIR: MOTORS_AIR}


class DriveInputs(Inputs):
    bearing_efficiency: Given = quantity(
        "η_b", ONE, 0.99, recommended=(0.99, 0.995), at_most=1, basis=GUIDE
    )
    motor_series: MotorSeries = option(MotorSeries, MotorSeries.FOUR_A)
    motor_overload: Given = quantity("δ_P", ONE, 0, recommended=(0, 0.05), at_least=0, at_most=0.5)
    speed_tolerance: Given = quantity(
        "[δ_n]", ONE, 0.04, recommended=(0.03, 0.05), at_most=0.5, basis=RECALLED
    )


class Demand(NamedTuple):
    """At the working shaft."""

    P: Value
    n: Value


class Shaft(NamedTuple):
    n: Value
    omega: Value
    P: Value
    T: Value


class Kinematics(NamedTuple):
    shafts: list[Shaft]
    """The motor's comes first."""
    ratios: list[Value]
    total_ratio: Value
    motor_shaft: Value | None
    """None where the catalogue does not give it."""
    ratios_in_range: bool


def drum_demand(sheet: Sheet, F: Value, v: Value, D: Value) -> Demand:
    n = sheet.step("output_speed", "n_out", speed_for_rim(v, D), RPM)
    output_angular_speed(sheet, n)
    return Demand(sheet.step("output_power", "P_out", power_of_force(F, v), KW), n)


def output_angular_speed(sheet: Sheet, n: Value) -> Value:
    return sheet.step("output_angular_speed", "ω_out", angular_speed(n), RAD_S)


def speeds_to_try(
    sheet: Sheet, given: DriveInputs, demand: Demand, stages: Sequence[Stage]
) -> list[float]:
    """Synchronous speeds, those first that suit the stages' typical ratios."""
    if motor := _MOTORS[given.motor_series].pinned(sheet, "motor"):
        return [motor.numbers["sync_speed_rpm"]]
    ideal = demand.n.value * typical_total_ratio(sheet, stages)

    def order(speed: float) -> tuple[bool, float]:
        miss = abs(math.log(speed / ideal))
        return not (speed in _PREFERRED_SPEEDS and miss <= _MOST_PREFERRED_MISS), miss

    return sorted(SYNCHRONOUS_SPEEDS, key=order)


def work_kinematics(
    sheet: Sheet,
    given: DriveInputs,
    demand: Demand,
    stages: Sequence[Stage],
    synchronous_speed: float,
    kept_ratios: dict[int, float] | None = None,
) -> Kinematics:
    sheet.section("motor", GUIDE.at("3.2"))
    efficiencies = [stage_efficiency(sheet, n, stage) for n, stage in enumerate(stages, 1)]
    eta_b, pairs = given.bearing_efficiency, sum(stage.bearing_pairs for stage in stages)
    eta = sheet.step("total_efficiency", "η", product([*efficiencies, *_times(eta_b, pairs)]))
    P_r = sheet.step("required_power", "P_r", demand.P / eta, KW)
    n_m, motor_shaft = _choose_motor(sheet, given, P_r, synchronous_speed)

    sheet.section("ratios")
    u = sheet.step("total_ratio", "u", n_m / demand.n)
    ratios = split_ratio(sheet, stages, u, kept_ratios or {})
    in_range = sheet.check("ratios_in_range", *_ratio_limits(sheet, stages, ratios))

    sheet.section("shafts")
    shafts = [_shaft(sheet, 1, n_m, P_r)]
    for stage, ratio, efficiency in zip(stages, ratios, efficiencies, strict=True):
        n, _, P, _ = shafts[-1]
        power = product([P, efficiency, *_times(eta_b, stage.bearing_pairs)])
        shafts.append(_shaft(sheet, len(shafts) + 1, n / ratio, power))
    rows = [(number, *shaft) for number, shaft in enumerate(shafts, 1)]
    sheet.grid("shafts", ("shaft", "speed", "angular_speed", "power", "torque"), rows, flush_left=0)

    # Ratios that multiply to the total exactly leave only binary noise, which must not be printed.
    excess = shafts[-1].n / demand.n - 1
    excess.value = round(excess.value, 12) + 0.0
    deviation = sheet.step("speed_deviation", "δ_n", excess)
    sheet.check("output_speed_within_tolerance", abs(deviation) <= given.speed_tolerance)
    return Kinematics(shafts, ratios, u, motor_shaft, in_range)


def _times(factor: Value, count: float) -> list[Expr]:
    return [] if count == 0 else [factor if count == 1 else factor**count]


def _choose_motor(
    sheet: Sheet, given: DriveInputs, P_r: Value, proposed_speed: float
) -> tuple[Value, Value | None]:
    motors = _MOTORS[given.motor_series]
    motor = motors.pinned(sheet, "motor")
    speeds = (proposed_speed,) if motor else SYNCHRONOUS_SPEEDS
    n_s = sheet.adopt("synchronous_speed", "n_s", proposed_speed, RPM, among=speeds)
    if motor is None:
        power = P_r.value / (1 + given.motor_overload.value)
        power = sheet.scratch().coefficient("motor_power", "P_m", power, KW).value
        motor = smallest_motor(motors.rows(sheet), n_s.value, power)
        if motor is None:
            raise sheet.refusal("synchronous_speed", "no_motor", speed=n_s)
    if sheet.pin("motor") or not any(map(sheet.pin, _MOTOR_FIGURES)):
        motors.designate(sheet, "motor", motor)
    P_m = sheet.look_up("motor_power", "P_m", motor, "power_kW", KW, pinnable=True)
    s = _slip(sheet, motor)
    shaft = None
    if "shaft_diameter_mm" in motor.numbers or sheet.pin("motor_shaft_diameter"):
        column = "shaft_diameter_mm"
        shaft = sheet.look_up("motor_shaft_diameter", "d_m", motor, column, MM, pinnable=True)
    capacity = P_m * (1 + given.motor_overload) if given.motor_overload.value else P_m
    sheet.check("motor_power_sufficient", P_r <= capacity)
    return sheet.step("motor_speed", "n_m", n_s * (1 - s), RPM), shaft


def _slip(sheet: Sheet, motor: Row) -> Value:
    slip, basis = round(motor.numbers["slip_pct"] / 100, 9), motor.basis_of("slip_pct")
    s = sheet.coefficient("motor_slip", "s", slip, basis=basis, at_least=0)
    if s >= 0.5:
        raise sheet.refusal("motor_slip", "slip_is_fraction", slip=s)
    return s


def _ratio_limits(sheet: Sheet, stages: Sequence[Stage], ratios: list[Value]) -> list[Condition]:
    limits = []
    for n, (stage, u) in enumerate(zip(stages, ratios, strict=True), 1):
        if stage.type is not StageType.COUPLING:
            key, traits = f"stage_{n}_largest_ratio", stage.traits
            largest = sheet.constant(key, f"u_{n}max", traits.largest_ratio, basis=RECALLED)
            limits += [u <= largest, u >= traits.least_ratio]
    return limits or [ratios[0] <= 1]


def _shaft(sheet: Sheet, number: int, speed: Expr, power: Expr) -> Shaft:
    key = f"shaft_{number}"
    n = sheet.step(f"{key}_speed", f"n_{number}", speed, RPM)
    omega = sheet.step(f"{key}_angular_speed", f"ω_{number}", angular_speed(n), RAD_S)
    P = sheet.step(f"{key}_power", f"P_{number}", power, KW)
    return Shaft(n, omega, P, sheet.step(f"{key}_torque", f"T_{number}", torque_of(P, omega), N_M))
