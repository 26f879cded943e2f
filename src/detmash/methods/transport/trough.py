"""The stream of load in a trough or a tube that shakes or turns as a whole."""

from detmash.calc import RULE, Expr, Factor, Sheet, Value
from detmash.units.table import KG, KG_PER_M, M2, MM
from detmash.units.unit import Amount

SIXTY = Factor.of(60, "rpm*s")
"""Turns rpm into revolutions a second."""
_WIDEST = Amount(1200, MM)
_TROUGH_KG_PER_M = 60


def load_area(sheet: Sheet, Q_m: Value, v: Value, rho: Value) -> Value:
    return sheet.step("load_area", "S", Q_m / (v * rho), M2)


def load_mass(sheet: Sheet, Q_m: Value, L: Value, v: Value) -> Value:
    return sheet.step("load_mass", "m", Q_m * L / v, KG)


def trough_width(sheet: Sheet, formula: Expr) -> Value:
    """The formula comes out in millimetres."""
    B = sheet.step("trough_width", "B", formula, MM)
    if B > _WIDEST.value:
        sheet.warn("trough_width", "wide_trough", width=B, limit=_WIDEST)
    return B


def usual_trough_mass(sheet: Sheet, L: Value) -> Value:
    q_t = sheet.constant("trough_mass_per_metre", "q_t", _TROUGH_KG_PER_M, KG_PER_M, basis=RULE)
    return sheet.default("trough_mass", q_t * L, None)
