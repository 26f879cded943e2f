"""A trolley that is hauled by a rope, with the hoist rope running through its sheaves."""

from detmash.calc import DERIVED, Sheet, Value
from detmash.methods.hoists.duty import duty_constant
from detmash.methods.hoists.reeving import min_breaking_force
from detmash.methods.hoists.travel_mechanism.figures import draw_resistances
from detmash.methods.hoists.travel_mechanism.inputs import TravelInputs
from detmash.methods.hoists.travel_mechanism.resistance import Rolling
from detmash.units.table import KW, N_M, RAD_S, RPM, N
from detmash.units.table import W as WATT


def haul(sheet: Sheet, given: TravelInputs, Q: Value, rolling: Rolling) -> None:
    e, u, g, v = given.sheave_efficiency, given.hoist_falls, rolling.g, given.travel_speed
    through = 0 if e >= 1 else Q * g * (1 - e) * (1 - e ** (u + 1)) / (e * (1 - e**u))
    W_s = sheet.step("sheave_resistance", "W_s", through, N, basis=DERIVED)
    W = sheet.step("static_resistance", "W", rolling.W_f + rolling.W_i + rolling.W_w + W_s, N)
    sheet.figure("resistances", draw_resistances)

    sheet.section("hauling_rope")
    hanging = given.rope_mass_per_length * g * given.rope_span / (8 * given.sag_ratio)
    H = sheet.step("sag_tension", "H", hanging, N, basis=DERIVED)
    S = sheet.step("line_tension", "S", (W + H) / e**given.guide_sheaves, N)
    min_breaking_force(sheet, duty_constant(sheet, given.duty, "safety_factor", "k"), S)
    sheet.step("drum_torque", "T_d", (S - H) * given.winding_diameter / 2, N_M)
    sheet.step("drum_speed", "ω_d", 2 * v / given.winding_diameter, RAD_S, shown=RPM)
    sheet.step("static_power", "P_st", (S - H) * v / given.efficiency, WATT, shown=KW)
