"""The force that holds the jib at each angle, from the moments about its hinge."""

from functools import partial
from typing import NamedTuple

from detmash.calc import DERIVED, Expr, Sheet, Term, Value, cos, largest, sin
from detmash.figures.picture import Point
from detmash.methods.hoists.jib_lines import line_arm, line_length
from detmash.methods.hoists.luffing_mechanism.figures import draw_force
from detmash.methods.hoists.luffing_mechanism.inputs import LuffingInputs
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, KN_M, N_M, M, N
from detmash.units.unit import Amount

_POINTS = 60
_LEAST_ARM = 0.001
"""Of the distance to the point of attachment."""
_NOTABLY_MORE = 1.005


class Line(NamedTuple):
    l: Value
    x: Value
    y: Value

    def length(self, theta: Term) -> Expr:
        return line_length(self.l, theta, self.x, self.y)

    def arm(self, theta: Term, length: Expr | None = None) -> Expr:
        return line_arm(self.l, theta, self.x, self.y, length or self.length(theta))


class Stroke(NamedTuple):
    P: Value
    s: Value
    h_1: Value


class Jib(NamedTuple):
    given: LuffingInputs
    m: Value
    g: Value
    S: Value
    actuator: Line
    hoist_rope: Line

    def weight_moment(self, theta: Term) -> Expr:
        given = self.given
        return (self.m + given.jib_mass / 2) * self.g * given.jib_length * cos(theta)

    def wind_moment(self, theta: Term) -> Expr:
        given = self.given
        return (given.load_wind_force + given.jib_wind_force / 2) * given.jib_length * sin(theta)

    def force(self, M_g: Expr, M_w: Expr, h: Expr, e: Expr) -> Expr:
        return (M_g + M_w - self.S * e) / h

    def force_at(self, theta: float) -> Expr:
        arms = self.actuator.arm(theta), self.hoist_rope.arm(theta)
        return self.force(self.weight_moment(theta), self.wind_moment(theta), *arms)


def find_stroke(sheet: Sheet, given: LuffingInputs, m: Value, g: Value) -> Stroke:
    hoisting = m * g / (given.hoist_ratio * given.hoist_efficiency)
    S = sheet.step("hoist_tension", "S_h", hoisting, N, shown=KN)
    L, x_b, y_b = given.jib_length, given.anchor_back, given.anchor_height
    actuator = Line(given.attachment_length or L, x_b, y_b)
    hoist_rope = Line(L, given.hoist_anchor_back or x_b, given.hoist_anchor_height or y_b)
    jib = Jib(given, m, g, S, actuator, hoist_rope)
    curve = _curve(sheet, jib)

    l_1, h_1, P_1 = _position(sheet, jib, "low", 1, given.min_angle)
    l_2, _, P_2 = _position(sheet, jib, "high", 2, given.max_angle)
    sheet.section("stroke")
    P = sheet.step("max_force", "P", largest(abs(P_1), abs(P_2)), N, shown=KN)
    s = sheet.step("stroke", "s", abs(l_1 - l_2), M)
    sheet.figure("force", partial(draw_force, curve))
    angle, peak = max(curve, key=lambda point: abs(point[1]))
    if abs(peak) > _NOTABLY_MORE * P.to(KN).value:
        at = Amount(round(angle), given.min_angle.unit)
        sheet.warn("max_force", "peak_between", force=Amount(abs(peak), KN), angle=at)
    if given.has_motor and min(force for _, force in curve) <= 0:
        sheet.warn("high_force", "slack_rope")
    return Stroke(P, s, h_1)


def _curve(sheet: Sheet, jib: Jib) -> list[Point]:
    """Kilonewtons against degrees. The actuator must keep to one side of the hinge."""
    low, high = jib.given.min_angle.value, jib.given.max_angle.value
    angles = [low + (high - low) * n / _POINTS for n in range(_POINTS + 1)]
    arms = [jib.actuator.arm(angle) for angle in angles]
    least = _LEAST_ARM * jib.actuator.l.value
    if not all(arm > least for arm in arms):
        if jib.given.has_motor:
            raise sheet.refusal("anchor_height", "rope_cannot_lift")
        if not all(arm < -least for arm in arms):
            raise sheet.refusal("anchor_height", "dead_point")
    return [(angle, N.convert(jib.force_at(angle).value, KN)) for angle in angles]


def _position(
    sheet: Sheet, jib: Jib, name: str, n: int, theta: Value
) -> tuple[Value, Value, Value]:
    sheet.section(f"{name}_position", TEXTBOOK.at("4.7.5"))
    length = sheet.step(f"{name}_length", f"l_{n}", jib.actuator.length(theta), M)
    e = h = sheet.step(f"{name}_arm", f"h_{n}", jib.actuator.arm(theta, length), M, basis=DERIVED)
    if any(a is not b for a, b in zip(jib.actuator, jib.hoist_rope, strict=True)):
        rope = sheet.step(f"{name}_hoist_length", f"c_{n}", jib.hoist_rope.length(theta), M)
        e = sheet.step(f"{name}_hoist_arm", f"e_{n}", jib.hoist_rope.arm(theta, rope), M)
    M_g = sheet.step(f"{name}_weight_moment", f"M_g{n}", jib.weight_moment(theta), N_M, shown=KN_M)
    M_w = sheet.step(f"{name}_wind_moment", f"M_w{n}", jib.wind_moment(theta), N_M, shown=KN_M)
    return length, h, sheet.step(f"{name}_force", f"P_{n}", jib.force(M_g, M_w, h, e), N, shown=KN)
