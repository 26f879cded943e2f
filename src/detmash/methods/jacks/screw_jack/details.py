"""Sizes that follow from proportions alone: the cup, the screw's ends and the washer."""

from functools import partial
from typing import NamedTuple

from detmash.calc import EXACT, RULE, Multiples, Series, Sheet, Value, largest, least
from detmash.methods.jacks.screw_jack.cup import Support
from detmash.methods.jacks.screw_jack.handle import Handle
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.jacks.screw_jack.nut import Nut
from detmash.methods.jacks.screw_jack.screw import Screw
from detmash.methods.jacks.thread_pair import size_undercut
from detmash.standards.sizes import linear_sizes
from detmash.units.table import MM

SET_SCREW_LENGTHS = Series.of((8, 10, 12, 14, 16, 20, 25, 30, 35), RULE)
BOLT_DIAMETERS = Series.of((5, 6, 8, 10, 12, 16), RULE)
BOLT_LENGTHS = Series.of((12, 16, 20, 25, 30, 35, 40, 45, 50), RULE)
WHOLE = Multiples()


class Details(NamedTuple):
    h_b: Value
    r: Value
    l_0: Value
    D_b: Value
    t_b: Value
    D_q: Value
    h_q: Value
    l_r: Value
    D_w: Value
    t_w: Value
    d_b: Value
    l_t: Value


def size_details(
    sheet: Sheet, given: JackInputs, screw: Screw, nut: Nut, support: Support, handle: Handle
) -> Details:
    sheet.section("details")
    table, sizes = sheet.tabulated("details"), linear_sizes(sheet.tables)
    step, choose = table.step, table.choose
    round_off = partial(table.choose, pinnable=False)
    d, d_3, d_0, D_0 = screw.pair.d, screw.pair.d_3, support.d_0, support.D_0

    if support.bearing:
        h_b = table.look_up("bearing_height", "h_b", support.bearing, "H_mm", MM)
        D_b = round_off("cup_base_diameter", "D_b", MM, sizes, at_least=D_0 + 10)
    else:
        h_b = table.constant("bearing_height", "h_b", 0, MM, basis=None)
        D_b = step("cup_base_diameter", "D_b", D_0, MM)
    r = round_off("cup_recess_depth", "r", MM, WHOLE, at_most=0.3 * h_b)
    g = round_off("spigot_grip", "l_g", MM, sizes, at_least=largest(0.8 * d_0, 14))
    t_b = step("cup_bore_depth", "t_b", r + g + 2, MM)
    D_q = choose("cup_top_diameter", "D_q", MM, sizes, at_least=1.25 * D_b)
    h_q = choose("cup_height", "h_q", MM, sizes, at_least=t_b + 0.6 * d_0)
    step("set_screw_position", "h_s", r + g / 2, MM)
    longest = largest((D_b - d_0) / 2 + 1.5, SET_SCREW_LENGTHS.sizes[0])
    round_off("set_screw_length", "l_v", MM, SET_SCREW_LENGTHS, at_most=longest)

    l_0 = step("spigot_length", "l_0", h_b + g, MM)
    step("groove_position", "h_g", h_b + g / 2, MM)
    l_r = step("threaded_length", "l_r", given.lift + screw.pair.H, MM)
    step("screw_length", "L_s", l_r + screw.h_1 + l_0, MM)
    size_undercut(table, screw.pair)
    round_off("screw_chamfer", "c_s", MM, WHOLE, at_least=(d - d_3) / 2)

    D_w = choose("washer_diameter", "D_w", MM, EXACT, at_least=d + 8)
    t_w = choose("washer_thickness", "t_w", MM, sizes, at_least=largest(0.12 * d, 3))
    thickest = largest(0.35 * d_3, BOLT_DIAMETERS.sizes[0])
    d_b = choose("washer_bolt_diameter", "d_b", MM, BOLT_DIAMETERS, at_most=thickest)
    l_b = round_off("washer_bolt_length", "l_b", MM, BOLT_LENGTHS, at_least=t_w + 1.5 * d_b)
    step("tapped_depth", "t_h", l_b - t_w + 3, MM)

    bar = least(handle.l_h, given.max_handle_length) + handle.D_h / 2 + 70
    l_t = round_off("handle_total_length", "l_t", MM, Multiples(10), at_least=bar)
    if nut.pin:
        step("lock_pin_length", "L_p", nut.h_c + nut.pin.l_p, MM)
    return Details(h_b, r, l_0, D_b, t_b, D_q, h_q, l_r, D_w, t_w, d_b, l_t)
