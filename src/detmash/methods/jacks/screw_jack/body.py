"""The cast body: a hollow cone on a flange wide enough for the ground and against tipping."""

from typing import NamedTuple

from detmash.calc import DERIVED, RULE, Sheet, Value, largest, pi, sqrt, tan
from detmash.calc.shapes import ring_diameter, ring_stress
from detmash.methods.jacks.screw_jack.details import Details
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.jacks.screw_jack.nut import Nut
from detmash.methods.jacks.screw_jack.screw import Screw
from detmash.methods.sources import THESIS
from detmash.standards.sizes import linear_sizes
from detmash.units.table import MM, MPA


class Body(NamedTuple):
    H_b: Value
    d_c: Value
    d_m: Value
    D_t: Value
    D_f: Value
    D_g: Value
    t_f: Value


def design_body(sheet: Sheet, given: JackInputs, screw: Screw, nut: Nut, details: Details) -> Body:
    Q, L, delta, sizes = given.load, given.lift, given.wall_thickness, linear_sizes(sheet.tables)

    sheet.section("body", THESIS)
    room = largest(20, details.t_w + details.d_b + 3)
    c_e = sheet.step("end_clearance", "c_e", room, MM, basis=RULE)
    H_b = sheet.step("body_height", "H_b", L + c_e + nut.l_s, MM)
    d_c = sheet.step("body_cavity_diameter", "d_c", nut.D + 5, MM)
    e = sheet.step("body_widening", "e", (L + 10) / 10, MM)
    d_m = sheet.step("base_inner_diameter", "d_m", d_c + e, MM)
    by_strength = ring_diameter(given.torsion_factor * Q, given.allowable_body_stress, d_c)
    Dt_min = sheet.step("min_body_top_diameter", "D_t min", by_strength, MM)
    narrowest = largest(nut.D_c, d_c + 2 * delta, Dt_min)
    D_t = sheet.choose("body_top_diameter", "D_t", MM, sizes, at_least=narrowest)
    sheet.require(D_t > d_c, blame=D_t)
    D_f = sheet.step("body_foot_diameter", "D_f", D_t + e, MM)
    sigma = sheet.step("body_stress", "σ_b", ring_stress(Q, D_t, d_c), MPA)
    torsion = 16 * screw.pair.T_t * D_t / (pi * (D_t**4 - d_c**4))
    tau = sheet.step("body_torsion_stress", "τ_b", torsion, MPA, basis=DERIVED)
    sigma_e = sheet.step("body_equivalent_stress", "σ_be", sqrt(sigma**2 + 3 * tau**2), MPA)
    sheet.check("body_strength", sigma_e <= given.allowable_body_stress)

    sheet.section("base")
    lowered = H_b + nut.h_c + screw.h_1 + details.h_b - details.r + details.h_q
    H_min = sheet.step("min_height", "H_0", lowered, MM)
    H_max = sheet.step("max_height", "H_max", H_min + L, MM)
    D_g, t_f = _base(sheet, given, H_max, d_m, D_f)
    return Body(H_b, d_c, d_m, D_t, D_f, D_g, t_f)


def _base(
    sheet: Sheet, given: JackInputs, H_max: Value, d_m: Value, D_f: Value
) -> tuple[Value, Value]:
    Q, delta, sizes = given.load, given.wall_thickness, linear_sizes(sheet.tables)
    p_allowed, sigma_allowed = given.allowable_ground_pressure, given.allowable_flange_stress

    Dg_min = sheet.step("min_base_diameter", "D_g min", ring_diameter(Q, p_allowed, d_m), MM)
    D_tip = sheet.step("tipping_diameter", "D_θ", 2 * H_max * tan(given.tilt_angle), MM)
    narrowest = largest(Dg_min, D_tip, D_f + 2 * delta)
    D_g = sheet.choose("base_diameter", "D_g", MM, sizes, at_least=narrowest)
    sheet.require(D_g > d_m, blame=D_g)
    sheet.check("tipping", D_g >= D_tip)
    p = sheet.step("ground_pressure", "p_g", ring_stress(Q, D_g, d_m), MPA)
    sheet.check("ground_bearing", p <= p_allowed)

    sheet.say("flange")
    u = sheet.step("flange_overhang", "l_f", (D_g - D_f) / 2, MM)
    thinnest = largest(1.5 * delta, u * sqrt(3 * p / sigma_allowed))
    t_f = sheet.choose("flange_thickness", "t_f", MM, sizes, at_least=thinnest)
    sigma = sheet.step("flange_stress", "σ_f", 3 * p * (u / t_f) ** 2, MPA, basis=DERIVED)
    sheet.check("flange_strength", sigma <= sigma_allowed)
    return D_g, t_f
