"""What the cup stands on: a sliding ring on the screw's head, or a thrust ball bearing."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import RECALLED, RULE, Sheet, Value, largest
from detmash.calc.shapes import ring_diameter, ring_friction_torque, ring_stress
from detmash.calc.table import Row
from detmash.errors import quoted, unknown
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.jacks.thread_pair import Pair
from detmash.methods.sources import THESIS
from detmash.standards.sizes import linear_sizes
from detmash.units.table import KN, MM, MPA, N_M, N_MM

TEAM_FACTOR = 0.8
"""Two workers never push quite together."""


class CupSupport(StrEnum):
    SLIDING = "sliding"
    BALL = "ball"


class Support(NamedTuple):
    d_0: Value
    D_0: Value
    T_q: Value
    bearing: Row | None


def design_support(sheet: Sheet, given: JackInputs, pair: Pair) -> Support:
    """The sliding ring, unless two workers could not turn the screw against it."""
    sheet.section("cup")
    proposed = CupSupport.BALL if sheet.pin("thrust_bearing") else CupSupport.SLIDING
    trial, ring = sheet.scratch(), None
    if proposed is CupSupport.SLIDING and not sheet.pin("cup_support"):
        ring = _sliding_ring(trial, given, pair)
        strongest = 2 * TEAM_FACTOR * given.hand_force * given.max_handle_length
        can_be_turned = pair.T_t + ring.T_q <= strongest
        sheet.say("ring_will_do" if can_be_turned else "ring_too_stiff", fact=can_be_turned)
        proposed = CupSupport.SLIDING if can_be_turned else CupSupport.BALL
    if sheet.select("cup_support", proposed) is CupSupport.BALL:
        return _ball_bearing(sheet, given, pair)
    sheet.keep(trial)
    return ring or _sliding_ring(sheet, given, pair)


def _sliding_ring(sheet: Sheet, given: JackInputs, pair: Pair) -> Support:
    Q, q_allowed, sizes = given.load, given.allowable_cup_pressure, linear_sizes(sheet.tables)
    d_0 = sheet.choose("spigot_diameter", "d_0", MM, sizes, at_most=0.7 * pair.d)
    D0_min = sheet.step("min_cup_ring_diameter", "D_0min", ring_diameter(Q, q_allowed, d_0), MM)
    D_0 = sheet.choose("cup_ring_diameter", "D_0", MM, sizes, at_least=largest(D0_min, d_0 + 10))
    sheet.require(D_0 > d_0, blame=D_0)
    q = sheet.step("cup_pressure", "q", ring_stress(Q, D_0, d_0), MPA)
    sheet.check("cup_support_load", q <= q_allowed)
    friction = ring_friction_torque(Q, given.cup_friction, D_0, d_0)
    T_q = sheet.step("cup_torque", "T_q", friction, N_MM, shown=N_M, basis=THESIS.at("2.27"))
    return Support(d_0, D_0, T_q, None)


def _ball_bearing(sheet: Sheet, given: JackInputs, pair: Pair) -> Support:
    Q, bearing = given.load, _find_bearing(sheet, given, pair)
    sheet.designate("thrust_bearing", bearing.key, bearing.basis)
    C_0 = sheet.look_up("bearing_static_rating", "C_0", bearing, "C0_kN", KN)
    sheet.check("cup_support_load", Q.to(KN) <= C_0)
    d_0 = sheet.look_up("spigot_diameter", "d_0", bearing, "d_mm", MM)
    D_0 = sheet.look_up("cup_ring_diameter", "D_0", bearing, "D_mm", MM)
    sheet.require(D_0 > d_0, blame=D_0)
    f_b = sheet.constant("bearing_friction", "f_b", 0.01, basis=RECALLED)
    T_q = sheet.step("cup_torque", "T_q", f_b * Q * (d_0 + D_0) / 4, N_MM, shown=N_M)
    return Support(d_0, D_0, T_q, bearing)


def _find_bearing(sheet: Sheet, given: JackInputs, pair: Pair) -> Row:
    bearings = {row.key: row for row in sheet.tables["bearings_thrust"].rows}
    rated = {name: row for name, row in bearings.items() if "C0_kN" in row.numbers}
    if pin := sheet.pin("thrust_bearing"):
        name = quoted(pin.typed).strip()
        if name not in bearings:
            raise unknown(pin.key, "unknown_option", name, rated)
        return bearings[name]
    smallest_bore = sheet.step("min_bearing_bore", "d_0min", 0.6 * pair.d, MM, basis=RULE)
    for row in rated.values():
        if given.load.to(KN) <= row.numbers["C0_kN"] and smallest_bore <= row.numbers["d_mm"]:
            return row
    raise sheet.refusal("load", "past_bearings", load=given.load, bore=smallest_bore)
