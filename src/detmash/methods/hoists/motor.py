"""A crane motor, from the catalogue or from its data sheet."""

from collections.abc import Callable, Collection
from enum import StrEnum
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from detmash.calc import RECALLED, Expr, Given, Inputs, Sheet, Value, only, option, quantity, sqrt
from detmash.calc.rotation import angular_speed
from detmash.calc.table import Row
from detmash.calc.trials import Trial
from detmash.methods.hoists.catalogues import some
from detmash.methods.hoists.duty import Duty, duty_default, duty_input, refuse_hand
from detmash.methods.hoists.variants import given_with
from detmash.methods.sources import TEXTBOOK
from detmash.standards.catalogue import Items
from detmash.units.table import KG_M2, KW, N_M, ONE, RAD_S, RPM

DRIVE_WORDS = Path(__file__).with_name("drive.words.toml")
MOTORS_TRIED = 4
_MOTORS = Items("motors_crane", {"4AS": "4АС"})
_SHORT_DUTY = 0.325
"""Below this duty factor a motor is read at 25 %, if it has that rating; else at 40 %."""


class Rotor(StrEnum):
    WOUND = "wound"
    CAGE = "cage"
    HIGH_SLIP = "high-slip"


def driven(field: Any) -> Any:
    """An input of the variants for which a motor is chosen."""
    return only(lambda given: given.has_motor, field)


class MotorInputs(Inputs):
    duty: Duty = duty_input()
    duty_factor: Given | None = driven(
        quantity("PV", ONE, None, recommended=(0.15, 0.6), at_most=1)
    )
    motor_power: Given | None = driven(quantity("P_m", KW, None))
    motor_speed: Given = given_with("motor_power", quantity("n_m", RPM))
    motor_inertia: Given = given_with("motor_power", quantity("J_m", KG_M2))
    motor_max_torque: Given | None = given_with("motor_power", quantity("T_max", N_M, None))
    motor_duty_factor: Given | None = given_with(
        "motor_power", quantity("PV_m", ONE, None, at_most=1)
    )
    motor_rotor: Rotor | None = only(
        lambda given: given.has_motor and not given.motor_power, option(Rotor, None)
    )
    start_torque_ratio: Given = driven(
        quantity("ψ", ONE, 1.55, recommended=(1.3, 1.8), basis=RECALLED)
    )
    inertia_factor: Given = driven(
        quantity("k_J", ONE, 1.15, recommended=(1.1, 1.2), at_least=1, basis=TEXTBOOK)
    )

    @property
    def has_motor(self) -> bool:
        return True


class Motor(NamedTuple):
    P_m: Value
    omega_m: Value
    J_m: Value
    T_max: Value | None
    PV_m: Value


class _Rating(NamedTuple):
    row: Row
    percent: int

    @property
    def power_column(self) -> str:
        return f"power_duty{self.percent}_kW"

    @property
    def speed_column(self) -> str:
        return f"speed_duty{self.percent}_rpm"

    @property
    def power(self) -> float:
        return self.row.numbers[self.power_column]


def duty_factor(sheet: Sheet, given: MotorInputs) -> Value:
    refuse_hand(sheet, given.duty)
    return given.duty_factor or duty_default(sheet, given.duty, "duty_factor")


def at_motor_duty(power: Expr, PV: Value, motor: Motor) -> Expr:
    """The power that heats the motor as much at the duty factor for which it is rated."""
    return power * sqrt(PV / motor.PV_m)


def rotor_inertia(sheet: Sheet, given: MotorInputs, motor: Motor, J_c: Value) -> Value:
    return sheet.step("rotor_inertia", "J_r", given.inertia_factor * (motor.J_m + J_c), KG_M2)


def choose_motor(
    sheet: Sheet,
    trial: Trial,
    given: MotorInputs,
    PV: Value,
    required_power: Callable[[Sheet, Motor], Value],
    rotors: Collection[Rotor] = (Rotor.WOUND,),
) -> Motor:
    """`required_power` works out on the sheet what a motor must give; each has its own need."""
    if given.motor_power:
        PV_m = given.motor_duty_factor or sheet.default("motor_duty_factor", PV.value, None)
        omega_m = _angular_speed(sheet, given.motor_speed)
        motor = Motor(given.motor_power, omega_m, given.motor_inertia, given.motor_max_torque, PV_m)
    elif row := _MOTORS.pinned(sheet, "motor"):
        motor = _record(sheet, _rating(row, PV))
    else:
        wanted = [given.motor_rotor] if given.motor_rotor else rotors
        ratings = [_rating(row, PV) for row in _MOTORS.rows(sheet) if row.texts["rotor"] in wanted]
        ratings.sort(key=lambda each: (each.power, -each.row.numbers[each.speed_column]))

        def is_enough(rating: _Rating) -> bool:
            scratch = sheet.scratch()
            tried = _record(scratch, rating)
            return bool(required_power(scratch, tried).to(KW) <= tried.P_m)

        highest = some(sheet, "motor", ratings)[-1].power
        enough = list(islice(filter(is_enough, ratings), MOTORS_TRIED))
        largest = [rating for rating in ratings if rating.power == highest]
        motor = _record(sheet, trial.pick("motor", enough or largest))
    sheet.check("motor_size", required_power(sheet, motor).to(KW) <= motor.P_m)
    return motor


def _rating(row: Row, PV: Value) -> _Rating:
    short = _Rating(row, 25)
    has_short = short.power_column in row.numbers and short.speed_column in row.numbers
    return short if has_short and PV < _SHORT_DUTY else _Rating(row, 40)


def _record(sheet: Sheet, rating: _Rating) -> Motor:
    row, figures = rating.row, sheet.tabulated("motor")
    _MOTORS.designate(figures, "motor", row)
    PV_m = figures.constant("motor_duty_factor", "PV_m", rating.percent / 100, basis=None)
    P_m = figures.look_up("motor_power", "P_m", row, rating.power_column, KW)
    n_m = figures.look_up("motor_speed", "n_m", row, rating.speed_column, RPM)
    J_m = figures.look_up("motor_inertia", "J_m", row, "rotor_inertia_kg_m2", KG_M2)
    T_max = figures.look_up("motor_max_torque", "T_max", row, "max_torque_N_m", N_M)
    return Motor(P_m, _angular_speed(sheet, n_m), J_m, T_max, PV_m)


def _angular_speed(sheet: Sheet, n_m: Value) -> Value:
    return sheet.step("motor_angular_speed", "ω_m", angular_speed(n_m), RAD_S)
