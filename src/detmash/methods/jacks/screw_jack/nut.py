"""The nut, and what keeps it from turning in the body."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import DERIVED, RULE, Multiples, Series, Sheet, Value, largest
from detmash.calc.shapes import ring_friction_torque
from detmash.methods.jacks.nut_body import nut_body
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.jacks.thread_pair import Pair
from detmash.methods.sources import THESIS
from detmash.units.table import MM, N_M, N_MM

PIN_DIAMETERS = Series.of((3, 4, 5, 6, 8, 10, 12, 16, 20), RULE)


class NutLock(StrEnum):
    FRICTION = "friction"
    PIN = "pin"


class LockPin(NamedTuple):
    d_p: Value
    l_p: Value


class Nut(NamedTuple):
    D: Value
    D_c: Value
    h_c: Value
    l_s: Value
    pin: LockPin | None


def design_nut(sheet: Sheet, given: JackInputs, pair: Pair) -> Nut:
    sheet.section("nut", THESIS)
    chamfer, basis = (3, THESIS) if pair.d < 70 else (4, RULE)
    c = sheet.adopt("seat_chamfer", "c", chamfer, MM, basis=basis, at_least=0)
    D, D_i, D_c, h_c = nut_body(sheet, given, pair, c, least_wall=5)
    l_s = sheet.step("seat_length", "l_s", pair.H - h_c, MM)

    sheet.section("nut_lock")
    friction = ring_friction_torque(given.load, given.collar_friction, D_c, D_i)
    T_c = sheet.step("collar_torque", "T_c", friction, N_MM, shown=N_M)
    sheet.step("nut_grip_safety", "s_g", T_c / pair.T_t)
    needed = given.min_nut_grip_safety * pair.T_t
    T_g = sheet.step("required_grip_torque", "T_g", needed, N_MM, shown=N_M)

    needs_pin = T_c < T_g or sheet.pin("lock_pin_diameter")
    if sheet.select("nut_lock", NutLock.PIN if needs_pin else NutLock.FRICTION) is NutLock.FRICTION:
        sheet.check("nut_anti_rotation", T_c >= T_g)
        return Nut(D, D_c, h_c, l_s, None)

    sheet.say("lock_pin", fact=T_c >= T_g)
    crushing = given.allowable_nut_crushing
    l_p = sheet.choose(
        "lock_pin_depth", "l_p", MM, Multiples(), at_least=l_s / 2, basis=RULE, pinnable=False
    )
    thinnest = largest(4 * (T_g - T_c) / (D * l_p * crushing), PIN_DIAMETERS.sizes[0])
    d_p = sheet.choose("lock_pin_diameter", "d_p", MM, PIN_DIAMETERS, at_least=thinnest)
    holding = T_c + d_p * D * l_p * crushing / 4
    T_p = sheet.step("holding_torque", "T_p", holding, N_MM, shown=N_M, basis=DERIVED)
    sheet.check("nut_anti_rotation", T_p >= T_g)
    return Nut(D, D_c, h_c, l_s, LockPin(d_p, l_p))
