"""The screw's solid steel shaft, and the flat blank of one turn of its flight."""

from detmash.calc import (
    RECALLED,
    Factor,
    Multiples,
    Sheet,
    Value,
    atan,
    cbrt,
    largest,
    least,
    pi,
    root,
    sqrt,
    tan,
)
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.screw_conveyor.figures import draw_blank
from detmash.methods.transport.screw_conveyor.inputs import ScrewInputs
from detmash.methods.transport.screw_conveyor.screw import Screw
from detmash.units.table import DEG, MM, MM4, MPA, N_M, N_MM, N_PER_M, M, N

_STEEL_MODULUS = 210_000
_FULL_TURN = Factor.of(360, "deg")


def design_shaft(sheet: Sheet, given: ScrewInputs, screw: Screw, T: Value, f_w: Value) -> Value:
    sheet.section("forces", TEXTBOOK.at("11.2.1"))
    L, D = given.length, screw.D.to(M)
    l = sheet.step("span", "l", least(given.bearing_span, L), M)
    D_0 = sheet.step("load_diameter", "D_0", 0.75 * screw.D, MM)
    alpha = sheet.step("helix_angle", "α", atan(screw.t / (pi * D_0)), DEG)
    phi = sheet.step("friction_angle", "φ", atan(f_w), DEG)
    sheet.require(alpha + phi < 90, f_w)
    F_a = sheet.step("axial_force", "F_a", 2 * T / (D_0.to(M) * tan(alpha + phi)), N)
    F_r = sheet.step("radial_force", "F_r", 2 * T * l / (D_0.to(M) * L), N)
    q = sheet.step("screw_weight", "q", 800 * D, N_PER_M, empirical=True)
    F = sheet.step("span_load", "F", sqrt((q * l) ** 2 + F_r**2), N)

    sheet.section("shaft")
    moment = sqrt((F * l / 8) ** 2 + (F_a * D / 2) ** 2 + T**2)
    M_e = sheet.step("equivalent_moment", "M_e", moment, N_M)
    strong = cbrt(M_e.to(N_MM) / (0.1 * given.allowed_stress))
    d_1 = sheet.step("shaft_by_strength", "d_1", strong, MM)
    E = sheet.constant("elastic_modulus", "E", _STEEL_MODULUS, MPA, basis=None)
    y_allowed = sheet.step("allowed_deflection", "[y]", 0.4 * given.clearance, MM)
    stiff = root(5 * F * l.to(MM) ** 3 / (6 * pi * E * y_allowed), 4)
    d_2 = sheet.step("shaft_by_stiffness", "d_2", stiff, MM)
    d_3 = sheet.step("shaft_by_proportion", "d_3", 35 + 0.1 * screw.D, MM, basis=RECALLED)
    d = sheet.choose("shaft_diameter", "d", MM, Multiples(5), at_least=largest(d_1, d_2, d_3))
    if d >= screw.D:
        raise sheet.refusal("shaft_diameter", "no_flight", shaft=d, screw=screw.D)
    sheet.check("shaft_ok", d >= d_1, d >= d_2)
    I = sheet.step("shaft_inertia", "I", pi * d**4 / 64, MM4)
    sheet.step("shaft_deflection", "y", 5 * F * l.to(MM) ** 3 / (384 * E * I), MM)
    return d


def develop_flight(sheet: Sheet, screw: Screw, d: Value) -> None:
    """A ring as wide as the flight, whose edges are as long as the two helices."""
    sheet.section("blank")
    D, t = screw.D, screw.t
    l_o = sheet.step("outer_helix", "l_o", sqrt((pi * D) ** 2 + t**2), MM)
    l_i = sheet.step("inner_helix", "l_i", sqrt((pi * d) ** 2 + t**2), MM)
    d_b = sheet.step("blank_inner_diameter", "d_b", (D - d) * l_i / (l_o - l_i), MM)
    sheet.step("blank_outer_diameter", "D_b", d_b + D - d, MM)
    sheet.step("blank_cut_angle", "θ", _FULL_TURN * (1 - l_i / (pi * d_b)), DEG)
    sheet.figure("blank", draw_blank)
