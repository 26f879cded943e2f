"""The moments about a crane's tipping edges, before it has a counterweight."""

from typing import NamedTuple

from detmash.calc import Sheet, Value, sin, total
from detmash.calc.rotation import angular_speed
from detmash.methods.cranes.common import moment_step, total_or_zero
from detmash.methods.cranes.crane_stability.inputs import StabilityInputs
from detmash.methods.hoists.lifting import Load
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_TIMES_M, M_S2, RAD_S, T_TIMES_M


class Working(NamedTuple):
    """About the edge on the side of the load."""

    M_h: Value
    M_t: Value
    M_e: Value
    j: Value
    Z: Value


class Parked(NamedTuple):
    """About the edge on the side of the counterweight."""

    P_h: Value
    P_t: Value


def working_moments(sheet: Sheet, given: StabilityInputs, load: Load, s: Value) -> Working:
    (Q, g), R, H, parts = load, given.outreach, given.head_height, given.parts
    sheet.section("working", TEXTBOOK.at("4.8.5"))
    behind = [part.mass * g * (s - part.x) for part in parts if part.x <= s]
    ahead = [part.mass * g * (part.x - s) for part in parts if part.x > s]
    M_h = moment_step(sheet, "parts_holding_moment", "M_h", total_or_zero(behind))
    M_Q = moment_step(sheet, "load_moment", "M_Q", Q * g * (R - s))
    M_t = moment_step(sheet, "static_tipping_moment", "M_t", total([M_Q, *ahead]))

    wind = given.working_wind_moment + given.load_wind_force * H
    M_wind = moment_step(sheet, "wind_moment", "M_W", wind)
    braking = Q * given.lowering_speed / given.brake_time * (R - s)
    M_v = moment_step(sheet, "lowering_moment", "M_v", braking)
    omega = sheet.step("slewing_angular_speed", "ω", angular_speed(given.slewing_speed), RAD_S)
    swung = [(Q, R, H), *((part.mass, part.x, part.height) for part in parts if part.x > 0)]
    centrifugal = total([omega**2 * m * x * h for m, x, h in swung])
    M_n = moment_step(sheet, "centrifugal_moment", "M_ω", centrifugal)
    M_e = moment_step(sheet, "extra_moment", "M_e", M_wind + M_v + M_n)

    along_ground = g * sin(given.slope) + given.travel_deceleration
    j = sheet.step("ground_acceleration", "j", along_ground, M_S2)
    raised = total([Q * H, *(part.mass * part.height for part in parts)])
    Z = sheet.step("height_moment", "Z", raised, KG_TIMES_M, shown=T_TIMES_M)
    return Working(M_h, M_t, M_e, j, Z)


def parked_moments(sheet: Sheet, given: StabilityInputs, g: Value, s: Value) -> Parked:
    sheet.section("parked", TEXTBOOK)
    parts = [(p.mass, p.parked_x or p.x, p.parked_height or p.height) for p in given.parts]
    ahead = [m * g * (s + x) for m, x, _ in parts if x >= -s]
    behind = [m * g * (abs(x) - s) for m, x, _ in parts if x < -s]
    P_h = moment_step(sheet, "parked_parts_holding_moment", "M_hp", total_or_zero(ahead))
    raised = total([m * h for m, _, h in parts])
    Z_p = sheet.step("parked_height_moment", "Z_p", raised, KG_TIMES_M, shown=T_TIMES_M)
    tipping = total([*behind, given.storm_wind_moment, g * Z_p * sin(given.slope)])
    return Parked(P_h, moment_step(sheet, "parked_parts_tipping_moment", "M_tp", tipping))
