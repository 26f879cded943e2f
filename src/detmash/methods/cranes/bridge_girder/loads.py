"""The loads on one girder, and the moment and shear that they cause."""

from typing import NamedTuple

from detmash.calc import DERIVED, RECALLED, RULE, Sheet, Value, largest, least
from detmash.methods.cranes.bridge_girder.inputs import GirderInputs
from detmash.methods.cranes.bridge_girder.scheme import draw_diagrams
from detmash.methods.cranes.common import force_step, moment_step
from detmash.methods.hoists.duty import DutyClass
from detmash.methods.hoists.lifting import Load
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_PER_M, KN_M, KN_PER_M, M_S2, N_M, N_PER_M

_DYNAMIC_FACTORS = {
    DutyClass.HAND: (1, RULE),
    DutyClass.LIGHT: (1.2, TEXTBOOK),
    DutyClass.MEDIUM: (1.3, TEXTBOOK),
    DutyClass.HEAVY: (1.4, TEXTBOOK),
    DutyClass.VERY_HEAVY: (1.4, RULE),
}
_TROLLEY_SHARE = 0.4


class Trolley(NamedTuple):
    """The loads that do not depend on the girder's section."""

    Q: Value
    g: Value
    m_t: Value
    K_v: Value
    F: Value
    G_c: Value


class Actions(NamedTuple):
    mu: Value
    M_d: Value
    M: Value
    V: Value


def trolley_loads(sheet: Sheet, given: GirderInputs, load: Load) -> Trolley:
    (Q, g), L = load, given.span
    sheet.require(given.trolley_base < L / 2, blame=given.trolley_base)
    sheet.require(given.cabin_position <= L / 2, blame=given.cabin_position)
    sheet.section("trolley", TEXTBOOK.at("7.3"))
    m_t = given.trolley_mass or sheet.default("trolley_mass", _TROLLEY_SHARE * Q, RECALLED)
    by_class = _DYNAMIC_FACTORS[given.duty.duty_class]
    K_d = given.dynamic_factor or sheet.default("dynamic_factor", *by_class)
    F = force_step(sheet, "wheel_force", "F", (K_d * Q + m_t) * g / (2 * given.girders))
    jolts = least(largest(1 + 0.1 * (given.travel_speed - 1), 1), 1.2)
    K_v = sheet.step("travel_factor", "K_v", jolts, empirical=True)
    G_c = force_step(sheet, "cabin_weight", "G_c", K_v * g * given.cabin_mass)
    return Trolley(Q, g, m_t, K_v, F, G_c)


def actions(sheet: Sheet, given: GirderInputs, trolley: Trolley, own_mass: Value) -> Actions:
    _, g, _, K_v, F, G_c = trolley
    L, b, x_c = given.span, given.trolley_base, given.cabin_position
    sheet.section("actions")
    mu = sheet.step("line_mass", "μ", own_mass + given.extra_mass / L, KG_PER_M)
    q = sheet.step("distributed_load", "q", K_v * g * mu, N_PER_M, shown=KN_PER_M)
    M_d = moment_step(sheet, "dead_moment", "M_d", q * L**2 / 8 + G_c * x_c / 2)
    moving = F * (L - b / 2) ** 2 / (2 * L)
    M = sheet.step("vertical_moment", "M", M_d + moving, N_M, shown=KN_M, basis=DERIVED)
    V = force_step(sheet, "end_shear", "V", q * L / 2 + F * (2 - b / L) + G_c * (1 - x_c / L))
    sheet.figure("diagrams", draw_diagrams)
    return Actions(mu, M_d, M, V)


def inertia_loads(sheet: Sheet, given: GirderInputs, trolley: Trolley, mu: Value | None) -> None:
    sheet.section("inertia", TEXTBOOK.at("7.3–7.6"))
    a = sheet.step("max_acceleration", "a", given.adhesion * trolley.g * given.braked_share, M_S2)
    if mu:
        sheet.step("inertia_line_load", "q_i", mu * a, N_PER_M, shown=KN_PER_M)
    force_step(sheet, "trolley_inertia_force", "F_i", (trolley.Q + trolley.m_t) * a / given.girders)
    force_step(sheet, "cabin_inertia_force", "F_c", given.cabin_mass * a)
