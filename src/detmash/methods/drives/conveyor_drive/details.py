"""The sizes that only the drawings of the output shaft and the wheel need."""

from functools import partial

from detmash.calc import RULE, Multiples, Sheet, Value, largest
from detmash.methods.drives.conveyor_drive.reducer import Pair
from detmash.methods.drives.conveyor_drive.strength import SEAT_SHORTER_THAN_HUB, Hub, Steps
from detmash.methods.elements.shafts import edges
from detmash.methods.elements.web import design_web
from detmash.methods.gears.worm_gear import WormPair
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import MM
from detmash.units.unit import Amount

WHOLE = Multiples()
_LEAST_GAP = 2
"""From a bearing to the hub: room for the collar and a ring."""


def size_output_shaft(sheet: Sheet, steps: Steps, hub: Hub) -> None:
    sheet.section("output_drawing")
    if steps.B is None or steps.key is None:
        raise sheet.refusal("output_bearing_width", "no_bearing_width")
    table, span = sheet.tabulated("output_shaft"), steps.span
    round_off = partial(table.choose, unit=MM, rounding=WHOLE, pinnable=False)
    B = round_off("output_bearing_room", "B", at_least=steps.B)
    g = round_off("output_gap", "g", at_most=(span - B - hub.l_h) / 2)
    if g < _LEAST_GAP:
        shortest = Amount(B.value + hub.l_h.value + 2 * _LEAST_GAP, MM)
        raise sheet.refusal("output_span", "short_span", span=span, hub=hub.l_h, least=shortest)
    whole = B / 2 + span + steps.overhang + steps.l_e / 2
    L = round_off("output_total_length", "L", at_least=whole)

    for n, diameter in enumerate((steps.d_b, hub.d_w + 10, hub.d_w, steps.d_b, steps.d_e), 1):
        table.step(f"output_step_{n}_diameter", f"d_s{n}", diameter, MM)
    l_2 = round_off("output_step_2_length", "l_s2", at_most=g / 2)
    l_1 = table.step("output_step_1_length", "l_s1", B + g - l_2, MM)
    l_3 = table.step("output_step_3_length", "l_s3", hub.l_h - SEAT_SHORTER_THAN_HUB, MM)
    l_5 = table.step("output_step_5_length", "l_s5", steps.l_e, MM)
    l_4 = table.step("output_step_4_length", "l_s4", L - l_1 - l_2 - l_3 - l_5, MM)
    sheet.require(l_4 > B, blame=steps.overhang)

    for seat, length, key in ("wheel", l_3, hub.key), ("output", l_5, steps.key):
        sheet.require(key.l <= length, blame=key.l)
        l_k = table.step(f"{seat}_keyway_length", f"l_k{seat[0]}", key.l, MM)
        table.step(f"{seat}_keyway_offset", f"e_{seat[0]}", (length - l_k) / 2, MM)
    chamfer, fillet = edges(steps.d_e)
    table.constant("output_chamfer", "f_s", chamfer, MM, basis=RULE)
    table.constant("output_fillet", "r_s", fillet, MM, basis=RULE)


def size_wheel(sheet: Sheet, pair: Pair, hub: Hub) -> None:
    sheet.section("wheel_drawing", CHERNAVSKY)
    table, m, wheel = sheet.tabulated("wheel"), pair.m, pair.wheel
    is_worm = isinstance(pair, WormPair)
    thinnest = largest(2 * m, 10) if is_worm else largest(4 * m, 8)
    s = table.choose("wheel_rim_thickness", "s_r", MM, WHOLE, at_least=thinnest)
    body: Value = wheel.d_f
    if is_worm:
        joint = wheel.d_f - 2 * s
        body = table.choose("wheel_joint_diameter", "d_j", MM, WHOLE, at_most=joint, pinnable=False)
        table.step("wheel_throat_radius", "R_a", pair.driver.d / 2 - m, MM)
    if design_web(table, "wheel_", body - 2 * s, hub.d_h).D_0:
        table.choose("wheel_disc_thickness", "C", MM, WHOLE, at_least=largest(0.3 * wheel.b, 8))
    table.choose("wheel_tooth_chamfer", "f_t", MM, Multiples(0.5), at_least=0.5 * m, pinnable=False)
    table.constant("wheel_bore_chamfer", "f_w", edges(hub.d_w).chamfer, MM, basis=RULE)
    table.step("wheel_keyway_size", "d_k", hub.d_w + hub.key.t_2, MM)

    sheet.check("wheel_bore_fits", (body - hub.d_w) / 2 - hub.key.t_2 >= 2.5 * m)
    if hub.d_h > body:
        sheet.say("hub_past_rim", diameter=body)
