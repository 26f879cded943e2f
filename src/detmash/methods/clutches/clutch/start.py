"""A start from rest: the work and the power of the slipping clutch."""

from typing import NamedTuple

from detmash.calc import Sheet, Value, gravity
from detmash.calc.rotation import angular_speed
from detmash.methods.clutches.clutch.inputs import ClutchInputs
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import JOULE, KG_M2, KJ, KW, N_M, RAD_S, W

_HEAVIEST_CAR = 3500


class Slip(NamedTuple):
    A: Value
    N_s: Value


def start_from_rest(sheet: Sheet, given: ClutchInputs) -> Slip | None:
    """None if the engine cannot move the vehicle in that gear."""
    T, m, r, h = given.engine_torque, given.vehicle_mass, given.wheel_radius, given.slip_factor
    if m < _HEAVIEST_CAR and (given.reserve_factor.default or h.default):
        sheet.warn("vehicle_mass", "truck_defaults", mass=m)

    sheet.section("start", THESIS.at("3.1"))
    ratio = given.gear_ratio * given.transfer_ratio * given.final_drive_ratio
    u = sheet.step("total_ratio", "u", ratio)
    J = sheet.step("inertia", "J", m * r**2 / u**2, KG_M2)
    g = gravity(sheet)
    resistance = m * g * given.road_resistance * r / (u * given.efficiency)
    T_r = sheet.step("road_torque", "T_r", resistance, N_M)
    omega_N = sheet.step("engine_angular_speed", "ω_N", angular_speed(given.engine_speed), RAD_S)
    omega = sheet.step("slip_speed", "ω", given.slip_speed_factor * omega_N, RAD_S)
    N_s = sheet.step("slip_power", "N_s", h * T * omega, W, shown=KW)
    driving = 2 * T / 3
    if not sheet.check("can_start", T_r < driving):
        sheet.say("cannot_start")
        return None
    work = h * T * J * omega**2 / (driving - T_r)
    return Slip(sheet.step("slip_work", "A", work, JOULE, shown=KJ), N_s)
