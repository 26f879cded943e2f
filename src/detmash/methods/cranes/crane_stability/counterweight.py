"""The counterweight: enough for the working crane, and not too much for the parked one."""

from typing import NamedTuple

from detmash.calc import DERIVED, Multiples, Sheet, Term, Value, largest, sin
from detmash.methods.cranes.common import moment_step
from detmash.methods.cranes.crane_stability.inputs import StabilityInputs
from detmash.methods.cranes.crane_stability.moments import Parked, Working
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, TONNE, M

_STEP_KG = 100


class Margins(NamedTuple):
    working: Value
    static: Value
    parked: Value


class Crane(NamedTuple):
    g: Value
    s: Value
    working: Working
    parked: Parked


def required_margins(sheet: Sheet) -> Margins:
    return Margins(
        sheet.constant("min_working_stability", "[K_1]", 1.15, basis=TEXTBOOK),
        sheet.constant("min_static_stability", "[K_2]", 1.4, basis=TEXTBOOK),
        sheet.constant("min_parked_stability", "[K_3]", 1.15, basis=TEXTBOOK),
    )


def choose_counterweight(sheet: Sheet, given: StabilityInputs, crane: Crane, K: Margins) -> Value:
    g, s, (M_h, M_t, M_e, j, Z), (P_h, P_t) = crane
    b, h_c = given.counterweight_radius, given.counterweight_height
    holds, tips = g * (b + s), K.working * j * h_c
    if holds <= tips:
        raise sheet.refusal("counterweight_height", "counterweight_too_high", height=h_c)
    for_static = (K.static * M_t - M_h) / holds
    m_static = _mass(sheet, "static_counterweight", "m_st", for_static)
    for_working = (K.working * (M_t + M_e + j * Z) - M_h) / (holds - tips)
    m_working = _mass(sheet, "working_counterweight", "m_w", for_working)
    m_min = _mass(sheet, "min_counterweight", "m_min", largest(0, m_static, m_working))
    if b > s:
        most = (P_h / K.parked - P_t) / (g * (b - s + h_c * sin(given.slope)))
        m_max = _mass(sheet, "max_counterweight", "m_max", most)
        if m_max < m_min:
            sheet.say("no_counterweight_will_do")
            sheet.warn("counterweight_radius", "no_counterweight", least=m_min, most=m_max)
    else:
        sheet.say("counterweight_within_base")
    rounded = KG.convert(Multiples(_STEP_KG).up(m_min.value), TONNE)
    return sheet.adopt("counterweight_mass", "m_c", rounded, TONNE, at_least=0).to(KG)


def balance(sheet: Sheet, crane: Crane) -> None:
    """The lightest counterweight if its radius were free, with no margin either way."""
    g, s, (M_h, M_t, M_e, j, Z), (P_h, P_t) = crane
    sheet.section("balance", TEXTBOOK.at("6.13–6.17"))
    A = moment_step(sheet, "forward_excess", "M_1", M_t + M_e + j * Z - M_h)
    B = moment_step(sheet, "backward_excess", "M_2", P_t - P_h)
    if needs_one := A + B > 0:
        m_b = _mass(sheet, "balance_mass", "m_b", (A + B) / (2 * s * g))
        sheet.step("balance_radius", "b_b", A / (m_b * g) - s, M, basis=DERIVED)
    else:
        sheet.say("no_balance", fact=needs_one)


def _mass(sheet: Sheet, key: str, symbol: str, formula: Term) -> Value:
    return sheet.step(key, symbol, formula, KG, shown=TONNE, basis=DERIVED)
