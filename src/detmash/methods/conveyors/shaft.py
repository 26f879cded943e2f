"""The drive shaft of a belt or a chain, and the drive that turns it."""

from typing import NamedTuple

from detmash.calc import Sheet, Value
from detmash.methods.conveyors.drive import (
    DriveInputs,
    Motor,
    choose_motor,
    required_power,
    shaft_power,
)
from detmash.methods.conveyors.pictures.drive import TWO_STAGE_RATIO, draw_drive
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import N_M, M


class Shaft(NamedTuple):
    D: Value
    """Of its drum or sprockets."""
    n: Value


def design_drive(
    sheet: Sheet, given: DriveInputs, F: Value, v: Value, shaft: Shaft
) -> tuple[Motor, Value]:
    sheet.section("drive", TEXTBOOK)
    P = shaft_power(sheet, F * v)
    if F < 0:
        sheet.say("motor_brakes")
    return fit_drive(sheet, given, required_power(sheet, given, P), F, shaft)


def fit_drive(
    sheet: Sheet, given: DriveInputs, P_req: Value, F: Value, shaft: Shaft
) -> tuple[Motor, Value]:
    """The motor, and the torque on the shaft."""
    motor = choose_motor(sheet, given, P_req, shaft.n)
    T = sheet.step("shaft_torque", "T", abs(F) * shaft.D.to(M) / 2, N_M)
    if motor.u > TWO_STAGE_RATIO:
        sheet.say("three_stages")
    sheet.figure("drive", draw_drive)
    return motor, T
