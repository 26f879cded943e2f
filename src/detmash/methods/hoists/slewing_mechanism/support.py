"""The counterweight, the loads on the slewing support, and the torque that resists slewing."""

from typing import NamedTuple

from detmash.calc import RECALLED, RULE, Basis, Expr, Sheet, Value, largest
from detmash.methods.hoists.slewing_mechanism.inputs import SlewingInputs, Support
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KN, KN_M, N_M, TONNE, N
from detmash.units.table import M as METRE


class Resistance(NamedTuple):
    m_c: Value
    T_f: Value
    T_w: Value
    T_i: Value
    T: Value


def load_support(sheet: Sheet, given: SlewingInputs, Q: Value, g: Value) -> Resistance:
    L, m, a, b = given.outreach, given.slewing_mass, given.mass_radius, given.counterweight_radius
    m_c = _counterweight(sheet, given, Q).to(KG)
    V = sheet.step("vertical_load", "V", (Q + m + m_c) * g, N, shown=KN)
    M = sheet.step("tilting_moment", "M", (Q * L + m * a - m_c * b) * g, N_M, shown=KN_M)
    M_0 = sheet.step("empty_tilting_moment", "M_0", (m * a - m_c * b) * g, N_M, shown=KN_M)
    if (governs := abs(M_0) > abs(M)) and abs(M_0).value > 1.001 * abs(M).value:
        sheet.warn("counterweight_mass", "empty_governs", fact=governs)
    on_ring = given.support is Support.RING
    friction, basis = _ring(sheet, given, V, M) if on_ring else _column(sheet, given, V, M)

    sheet.section("resistance", TEXTBOOK.at("4.8.3"))
    T_f = sheet.step("friction_torque", "T_f", friction, N_M, basis=basis)
    area_moment = given.load_wind_area * L + given.own_wind_area * (given.wind_radius or a)
    wind = given.wind_pressure * (area_moment if area_moment >= 0 else abs(area_moment))
    T_w = sheet.step("wind_torque", "T_w", wind, N_M)
    T_i = sheet.step("slope_torque", "T_i", abs(M) * given.slope, N_M)
    return Resistance(m_c, T_f, T_w, T_i, sheet.step("resisting_torque", "T", T_f + T_w + T_i, N_M))


def _counterweight(sheet: Sheet, given: SlewingInputs, Q: Value) -> Value:
    """It makes the moments equal and opposite with the load and without."""
    b, mass = given.counterweight_radius, given.slewing_mass.to(TONNE)
    if not b.value:
        return sheet.coefficient("counterweight_mass", "m_c", 0, TONNE, at_least=0)
    balancing = (Q.to(TONNE) * given.outreach / 2 + mass * given.mass_radius) / b
    found = balancing if balancing > 0 else largest(balancing, 0)
    return sheet.coefficient(
        "counterweight_mass", "m_c", found, TONNE, basis=TEXTBOOK.at("4.76"), at_least=0
    )


def _column(sheet: Sheet, given: SlewingInputs, V: Value, M: Value) -> tuple[Expr, Basis | None]:
    H = sheet.step("horizontal_reaction", "H", abs(M) / given.bearing_spacing, N, shown=KN)
    f = given.bearing_friction or sheet.default("bearing_friction", 0.015, TEXTBOOK)
    journals = given.upper_journal + given.lower_journal
    return f * (H * journals + V * given.thrust_diameter) / 2, None


def _ring(sheet: Sheet, given: SlewingInputs, V: Value, M: Value) -> tuple[Expr, Basis | None]:
    D = given.ring_diameter
    sheet.step("eccentricity", "e", M / V, METRE)
    front = sheet.step("front_reaction", "R_1", V / 2 + M / D, N, shown=KN)
    rear = sheet.step("rear_reaction", "R_2", V / 2 - M / D, N, shown=KN)
    if front < 0 or rear < 0:
        sheet.warn("rear_reaction" if rear < 0 else "front_reaction", "ring_lifts")
    f = given.bearing_friction or sheet.default("bearing_friction", 0.01, RECALLED)
    return f * (abs(front) + abs(rear)) * D / 2, RULE
