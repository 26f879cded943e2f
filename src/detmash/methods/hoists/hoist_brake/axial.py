"""Brakes that are closed along their shaft: a cone, or discs."""

from math import ceil

from detmash.calc import DERIVED, RULE, Expr, Sheet, Term, Value, atan, pi, sin
from detmash.calc.expression import SLACK
from detmash.methods.hoists.hoist_brake.figures import draw_axial
from detmash.methods.hoists.hoist_brake.inputs import BrakeInputs, Type
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, MM, MPA, N

_MOST_PAIRS = 20


def design_axial(sheet: Sheet, given: BrakeInputs, T: Value, p_max: Value) -> tuple[Value, Value]:
    """Gives the radius of friction and the pressure."""
    D_o, D_i, mu = given.outer_diameter, given.inner_diameter, given.friction
    sheet.require(D_i < D_o, blame=D_i)
    sheet.section(given.type, TEXTBOOK.at("2.6.7"))
    sheet.figure(given.type, draw_axial)
    r = sheet.step("mean_radius", "r", (D_o + D_i) / 4, MM)

    def pressure(F: Expr) -> Expr:
        return 4 * F / (pi * (D_o**2 - D_i**2))

    def on_discs(z: Term) -> Expr:
        return T / (mu * r * z)

    if given.type is Type.CONE:
        rho = sheet.step("friction_angle", "ρ", atan(mu), DEG, basis=DERIVED)
        sheet.check("releases", given.cone_angle / 2 > rho)
        force: Expr = T * sin(given.cone_angle / 2) / (mu * r)
    else:
        # Two pairs, and two more at a time until the pressure is low enough.
        enough = 2 * ceil(pressure(on_discs(2)).value / p_max.value - SLACK)
        pairs = min(max(enough, 2), _MOST_PAIRS)
        force = on_discs(given.friction_pairs or sheet.default("friction_pairs", pairs, RULE))
    p = sheet.step("pressure", "p", pressure(sheet.step("axial_force", "F", force, N)), MPA)
    sheet.check("lining_pressure", p <= p_max)
    return r, p
