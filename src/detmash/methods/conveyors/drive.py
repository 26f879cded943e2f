"""The drive of a conveying machine: the power that it needs, its motor and its ratio."""

from pathlib import Path
from typing import NamedTuple

from detmash.calc import RECALLED, Basis, Expr, Given, Inputs, Series, Sheet, Value, quantity
from detmash.standards.motors import MOTORS_4A, smallest_motor
from detmash.units.table import KW, ONE, RPM, W

DRIVE_WORDS = Path(__file__).with_name("drive.words.toml")
_SYNCHRONOUS_SPEED = 1500
# Past the catalogue's end a motor has no type: only a power in kW, and this speed in rpm.
_LARGE_POWERS = (132, 160, 200, 250, 315, 400, 500, 630, 800, 1000)
_LARGE_SPEED = 1480


def reserve_input(default: float, basis: Basis) -> Given:
    """Declares `power_reserve`."""
    field: Given = quantity("K", ONE, default, at_least=1, at_most=5, basis=basis)
    return field


def efficiency_input(default: float, basis: Basis) -> Given:
    """Declares `efficiency`."""
    field: Given = quantity("η", ONE, default, at_most=1, basis=basis)
    return field


class PowerInputs(Inputs):
    """Each method declares these two with its own defaults."""

    power_reserve: Given
    efficiency: Given


class DriveInputs(PowerInputs):
    motor_speed: Given | None = quantity("n_m", RPM, None, recommended=(500, 3000))


class Motor(NamedTuple):
    P_r: Value
    n_m: Value
    u: Value


def motor_demand(given: PowerInputs, P: Expr) -> Expr:
    """Where the load drives the machine, the motor brakes and the losses help it."""
    K, eta = given.power_reserve, given.efficiency
    return K * P / eta if P >= 0 else K * abs(P) * eta


def required_power(sheet: Sheet, given: PowerInputs, P: Value) -> Value:
    """From the power on the driven shaft, in kW."""
    return sheet.step("required_power", "P_req", motor_demand(given, P.to(KW)), KW)


def shaft_power(sheet: Sheet, formula: Expr, basis: Basis | None = None) -> Value:
    """The formula comes out in watts."""
    return sheet.step("shaft_power", "P", formula, W, shown=KW, basis=basis)


def choose_motor(sheet: Sheet, given: DriveInputs, P_req: Value, n: Value) -> Motor:
    """A motor that covers the power, and the ratio from it to a shaft that turns at `n`."""
    speeds = ((row, row.numbers["sync_speed_rpm"]) for row in MOTORS_4A.rows(sheet))
    motors = [row for row, speed in speeds if speed == _SYNCHRONOUS_SPEED]
    listed = {row.numbers["power_kW"]: row.basis for row in motors}
    powers = Series(dict.fromkeys(_LARGE_POWERS, RECALLED) | listed)
    P_r = sheet.choose("rated_power", "P_r", KW, powers, at_least=P_req.to(KW))
    sheet.check("motor_ok", P_r >= P_req.to(KW))

    n_m: Value | None = given.motor_speed
    if n_m is None:
        row = smallest_motor(motors, _SYNCHRONOUS_SPEED, P_r)
        if row is None or P_r > row.numbers["power_kW"]:
            n_m = sheet.constant("motor_speed", "n_m", _LARGE_SPEED, RPM, basis=RECALLED)
        else:
            if P_r.value in listed:
                sheet.state("motor", row.key, row.basis, MOTORS_4A.designation(row.key))
            n_m = sheet.look_up("motor_speed", "n_m", row, "speed_rpm", RPM)
    return Motor(P_r, n_m, sheet.step("ratio", "u", n_m / n.to(RPM)))
