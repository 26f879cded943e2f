"""A pulley block: its line pull, and the rope and sheaves for it."""

from enum import StrEnum
from math import ceil
from pathlib import Path
from typing import Any, NamedTuple

from detmash.calc import RULE, Expr, Given, Inputs, Sheet, Value, only, option, quantity
from detmash.calc.expression import SLACK
from detmash.calc.table import Row
from detmash.calc.trials import Trial
from detmash.errors import unknown
from detmash.methods.hoists.catalogues import (
    DIAMETERS,
    pinned_size,
    size_name,
    smallest_covering,
    warn_unchecked,
)
from detmash.methods.hoists.duty import Duty, duty_constant
from detmash.methods.hoists.variants import given_with
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KN, M_S, MM, MPA, ONE, M, N
from detmash.units.unit import Amount

REEVING_WORDS = Path(__file__).with_suffix(".words.toml")
ROPE_SHEAVE_EFFICIENCY = 0.98
_MOST_PULL, _LEAST_RATIO = 50, 2
_GRADES = (1570, 1770, 1960)


class RopeStandard(StrEnum):
    GOST_2688 = "GOST 2688"
    GOST_7668 = "GOST 7668"


_ROPE_TABLES = {RopeStandard.GOST_2688: "ropes_2688", RopeStandard.GOST_7668: "ropes_7668"}


def branches_input(default: int) -> Any:
    return quantity("a", ONE, default, recommended=(1, 2), at_least=1, at_most=2, whole=True)


def guides_input(default: int) -> Any:
    return quantity("n_g", ONE, default, recommended=(0, 6), at_least=0, at_most=20, whole=True)


def _for_catalogue_rope(field: Any) -> Any:
    return only(lambda given: given.is_rope and not given.rope_diameter, field)


class ReevingInputs(Inputs):
    hook_mass: Given | None = quantity("m_h", KG, None, at_least=0)
    drum_branches: Given = branches_input(1)
    sheave_efficiency: Given | None = quantity(
        "η_s", ONE, None, recommended=(0.94, 0.99), at_most=1
    )
    guide_sheaves: Given = guides_input(0)
    safety_factor: Given | None = quantity("k", ONE, None, recommended=(3, 9), at_least=1)
    rope_diameter: Given | None = only(lambda given: given.is_rope, quantity("d", MM, None))
    rope_breaking_force: Given | None = given_with("rope_diameter", quantity("F_0", KN, None))
    rope_standard: RopeStandard = _for_catalogue_rope(option(RopeStandard, RopeStandard.GOST_2688))
    rope_grade: Given = _for_catalogue_rope(quantity("σ_w", MPA, 1770, basis=RULE))

    @property
    def is_rope(self) -> bool:
        return True


class Reeving(NamedTuple):
    u: Value
    eta_r: Value
    S: Value


def reeve(sheet: Sheet, trial: Trial, given: ReevingInputs, G: Value, e: Value) -> Reeving:
    a = given.drum_branches
    u = _reeving_ratio(sheet, trial, G, a)
    eta_r = reeving_efficiency(sheet, u, e, given.guide_sheaves)
    S = sheet.step("line_tension", "S", G / (a * u * eta_r), N, shown=KN, basis=TEXTBOOK.at("5.11"))
    sheet.step("lowering_tension", "S_low", G * eta_r / (a * u), N, shown=KN)
    return Reeving(u, eta_r, S)


def reeving_efficiency(sheet: Sheet, u: Value, e: Value, n_g: Value) -> Value:
    if e >= 1:
        eta_b = sheet.constant("block_efficiency", "η_b", 1, basis=None)
    else:
        eta_b = sheet.step("block_efficiency", "η_b", (1 - e**u) / (u * (1 - e)))
    return sheet.step("reeving_efficiency", "η_r", eta_b * e**n_g)


def wound_length(sheet: Sheet, u: Value, travel: Value) -> Value:
    return sheet.step("wound_length", "L_w", u * travel, M)


def line_speed(sheet: Sheet, formula: Expr) -> Value:
    return sheet.step("line_speed", "v_r", formula, M_S)


def min_breaking_force(sheet: Sheet, k: Value, S: Value) -> Value:
    return sheet.step("min_breaking_force", "F_min", k * S.to(KN), KN)


def check_line(sheet: Sheet, F_0: Value | None, S: Value, k: Value) -> None:
    if F_0:
        sheet.check("line_strength", sheet.step("actual_safety", "k_a", F_0 / S.to(KN)) >= k)
    else:
        warn_unchecked(sheet, "line_strength")


def choose_rope(sheet: Sheet, given: ReevingInputs, S: Value, k: Value) -> Value:
    """Gives its diameter."""
    sheet.section("rope", TEXTBOOK.at("2.5.1"))
    F_min = min_breaking_force(sheet, k, S)
    if given.rope_diameter:
        check_line(sheet, given.rope_breaking_force, S, k)
        return given.rope_diameter
    d, F_0 = _catalogue_rope(sheet, given, F_min)
    check_line(sheet, F_0, S, k)
    return d


def size_sheaves(sheet: Sheet, duty: Duty, d: Value) -> None:
    sheet.section("sheaves", TEXTBOOK.at("2.5.3"))
    h_2 = duty_constant(sheet, duty, "sheave_ratio", "h_2")
    h_3 = duty_constant(sheet, duty, "equalizer_ratio", "h_3")
    D_min = sheet.step("min_sheave_pitch_diameter", "D_s min", h_2 * d, MM)
    sheet.step("min_equalizer_pitch_diameter", "D_e min", h_3 * d, MM)
    D = sheet.choose("sheave_diameter", "D_s", MM, DIAMETERS, at_least=D_min - d)
    sheet.check("sheave_size", D + d >= D_min)
    groove = sheet.tabulated("sheave_groove")
    groove.step("sheave_groove_radius", "r_s", 0.6 * d, MM, basis=TEXTBOOK)
    groove.step("sheave_groove_depth", "h_s", 1.75 * d, MM, basis=TEXTBOOK)
    groove.step("sheave_groove_width", "b_s", 2.25 * d, MM, basis=TEXTBOOK)


def row_by_size(sheet: Sheet, key: str, table: str, column: str, need: Value) -> Row:
    """A rope or a chain: the one that is pinned by its diameter, or the smallest that will do."""
    rows = sheet.tables[table].rows
    if pinned := pinned_size(sheet, key, [row.numbers["d_mm"] for row in rows]):
        return next(row for row in rows if row.numbers["d_mm"] == pinned)
    return smallest_covering(sheet, key, rows, column, need)


def _reeving_ratio(sheet: Sheet, trial: Trial, G: Value, a: Value) -> Value:
    S_0 = sheet.constant("max_fall_pull", "S_0", _MOST_PULL, KN, basis=RULE)
    u_min = sheet.step("min_reeving_ratio", "u_min", G.to(KN) / (a * S_0))
    rule = max(ceil(u_min.value - SLACK), _LEAST_RATIO)
    others = [u for u in (rule + 1, rule + 2, rule + 3, rule - 1) if u >= _LEAST_RATIO]
    proposed = rule if sheet.pin("reeving_ratio") else trial.pick("reeving_ratio", [rule, *others])
    return sheet.adopt("reeving_ratio", "u", proposed, at_least=1, whole=True)


def _catalogue_rope(sheet: Sheet, given: ReevingInputs, F_min: Value) -> tuple[Value, Value]:
    grade, table = given.rope_grade, _ROPE_TABLES[given.rope_standard]
    if round(grade.value, 6) not in _GRADES:
        raise unknown(grade.key, "unknown_option", grade.typed, (f"{g} MPa" for g in _GRADES))
    column = f"breaking_{round(grade.value)}_kN"
    row = row_by_size(sheet, "rope", table, column, F_min)
    size = row.numbers["d_mm"]
    if column not in row.numbers:
        raise sheet.refusal("rope_grade", "no_such_grade", size=Amount(size, MM), grade=grade)
    figures = sheet.tabulated("rope")
    figures.designate("rope", size_name(size), row.basis, sheet.words(table, d=Amount(size, MM)))
    d = figures.constant("rope_diameter", "d", size, MM, basis=None)
    return d, figures.look_up("rope_breaking_force", "F_0", row, column, KN)
