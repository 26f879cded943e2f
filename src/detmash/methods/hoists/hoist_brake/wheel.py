"""Brakes that act on the rim of a wheel: two shoes, one shoe, or a band."""

from math import inf

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Expr,
    Fallback,
    Sheet,
    Value,
    band,
    cos,
    exp,
    first_passing,
    sqrt,
)
from detmash.methods.hoists.hoist_brake.figures import draw_band, draw_double_shoe, draw_single_shoe
from detmash.methods.hoists.hoist_brake.inputs import BrakeInputs, Type
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import MM, MPA, N_M, RAD, N

_WHEELS = {20: 100, 200: 200, 500: 300, 1100: 400, 2000: 500, 4000: 600, 8000: 700, inf: 800}
"""Diameters, by the torque in N·m. The split above 500 mm is ours."""
_LARGEST_CITED = 500


def design_on_wheel(
    sheet: Sheet, given: BrakeInputs, T: Value, p_max: Value
) -> tuple[Value, Value]:
    """Gives the radius of friction and the pressure."""
    design, draw, clause = _BRAKES[given.type]
    sheet.section(given.type, TEXTBOOK.at(clause))
    sheet.figure(given.type, draw)
    smallest = band(T.to(N_M), _WHEELS)

    def attempt(trial: Sheet, size: int) -> tuple[Value, Value]:
        basis = TEXTBOOK if size == smallest <= _LARGEST_CITED else RULE
        D = trial.adopt("wheel_diameter", "D", size, MM, basis=basis)
        r = trial.step("wheel_radius", "r", D / 2, MM)
        B = given.lining_width or trial.default("lining_width", 0.4 * D, RECALLED)
        p = trial.step("pressure", "p", design(trial, given, T, r, B, p_max), MPA)
        trial.check("lining_pressure", p <= p_max)
        return r, p

    sizes = [size for size in _WHEELS.values() if size >= smallest]
    return first_passing(
        sheet,
        "wheel_diameter",
        sizes,
        attempt,
        judged_by=("lining_pressure",),
        otherwise=Fallback.LAST,
    )


def _double_shoe(sheet: Sheet, given: BrakeInputs, T: Value, r: Value, B: Value, _: Value) -> Expr:
    l, l_1, i = given.lever_arm, given.shoe_arm, given.linkage_ratio
    N_s = sheet.step("shoe_force", "N", T / (2 * given.friction * r), N)
    K = sheet.step("closing_force", "K", N_s * l_1 / (l * given.lever_efficiency), N)
    F = sheet.step("spring_force", "F", K / i - given.dead_weight_force, N)
    sheet.say("closing_weight" if F > 0 else "no_spring")
    sheet.step("spring_design_force", "F_d", 1.25 * F, N)
    sheet.step("release_stroke", "h", 2 * given.shoe_gap * i * l / l_1, MM, basis=DERIVED)
    return _shoe_pressure(given, N_s, r, B)


def _single_shoe(sheet: Sheet, given: BrakeInputs, T: Value, r: Value, B: Value, _: Value) -> Expr:
    mu, l_1, l_2 = given.friction, given.shoe_arm, given.friction_arm
    N_s = sheet.step("shoe_force", "N", T / (mu * r), N)
    lever = given.lever_arm * given.lever_efficiency
    sheet.step("closing_force", "K", N_s * (l_1 + mu * l_2) / lever, N)
    sheet.step("reverse_closing_force", "K′", N_s * (l_1 - mu * l_2) / lever, N)
    sheet.check("releases", l_1 > mu * abs(l_2))
    sheet.step("shaft_load", "R", N_s * sqrt(1 + mu**2), N)
    return _shoe_pressure(given, N_s, r, B)


def _shoe_pressure(given: BrakeInputs, N_s: Value, r: Value, B: Value) -> Expr:
    return N_s / (B * r * given.shoe_angle.to(RAD))


def _band(sheet: Sheet, given: BrakeInputs, T: Value, r: Value, B: Value, p_max: Value) -> Expr:
    alpha, a_1, a_2 = given.wrap_angle, given.slack_arm, given.tight_arm
    E = sheet.step("tension_ratio", "E", exp(given.friction * alpha.to(RAD)))
    S_2 = sheet.step("slack_tension", "S_2", T / (r * (E - 1)), N)
    S_1 = sheet.step("tight_tension", "S_1", E * S_2, N)

    def closing(on_slack_arm: Value, on_tight_arm: Value) -> Expr:
        moment = on_slack_arm * a_1 + on_tight_arm * a_2 - given.lever_moment
        return given.hinge_factor * moment / given.lever_arm

    K = sheet.step("closing_force", "K", closing(S_2, S_1), N)
    sheet.step("reverse_closing_force", "K′", closing(S_1, S_2), N)
    if sheet.check("releases", a_1 + a_2 * E > 0) and K <= 0:
        sheet.say("no_spring")
    sheet.step("spring_design_force", "F_d", 1.4 * K, N)
    sheet.step("shaft_load", "R", sqrt(S_1**2 + S_2**2 - 2 * S_1 * S_2 * cos(alpha)), N)
    sheet.step("min_lining_width", "B_min", S_1 / (r * p_max), MM, basis=DERIVED)
    return S_1 / (r * B)


_BRAKES = {
    Type.DOUBLE_SHOE: (_double_shoe, draw_double_shoe, "2.6.5"),
    Type.SINGLE_SHOE: (_single_shoe, draw_single_shoe, "2.6.4"),
    Type.BAND: (_band, draw_band, "2.6.6"),
}
