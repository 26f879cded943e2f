"""The two like bearings of one shaft, chosen or checked by their rating life."""

from functools import partial
from typing import NamedTuple

from detmash.calc import (
    Factor,
    Fallback,
    Method,
    Sheet,
    Value,
    first_passing,
    largest,
    least,
)
from detmash.calc.table import Row
from detmash.methods.elements.rolling_bearing.catalogue import candidates, is_named, take_figures
from detmash.methods.elements.rolling_bearing.inputs import BearingInputs, BearingType
from detmash.methods.elements.rolling_bearing.loads import (
    SIDES,
    axial_loads,
    equivalent_load,
    load_factors,
)
from detmash.methods.elements.rolling_bearing.supports import draw_supports
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import HOUR, N

_MINUTES_IN_HOUR = Factor.of(60, "1/(rpm*h)")
_MILLION = 1_000_000


class Bearing(NamedTuple):
    row: Row | None
    """None, as are the sizes that are not pinned, for a bearing outside the catalogue."""
    C: Value
    D: Value | None
    B: Value | None
    life: Value


def design_bearings(sheet: Sheet, given: BearingInputs, *, illustrated: bool = True) -> Bearing:
    sheet.section("life", CHERNAVSKY)
    F_rA = given.radial_load_a
    F_rB = given.radial_load_b or sheet.default("radial_load_b", F_rA.value, None)
    if not (F_rA.value or F_rB.value or given.axial_load.value):
        raise sheet.refusal("radial_load_a", "no_load")
    V = sheet.constant("rotation_factor", "V", 1.2 if given.outer_ring_rotates else 1, basis=None)
    is_roller = given.type is BearingType.TAPERED_ROLLER
    p = sheet.constant("life_exponent", "p", 10 / 3 if is_roller else 3, basis=None)

    def attempt(trial: Sheet, row: Row | None) -> Bearing:
        C, C_0, D, B = take_figures(trial, given.type, row)
        factors = load_factors(trial, given, row, C_0)
        axial = axial_loads(trial, given, (F_rA, F_rB), factors)
        loads = {
            side: equivalent_load(trial, given, side, V, F_r, F_a, factors)
            for side, F_r, F_a in zip(SIDES, (F_rA, F_rB), axial, strict=True)
        }
        return Bearing(row, C, D, B, _check_life(trial, given, C, p, loads))

    key = "designation" if is_named(sheet, given.type) else "dynamic_rating"
    bearing = first_passing(sheet, key, candidates(sheet, given), attempt, otherwise=Fallback.LAST)
    if illustrated:
        sheet.figure("supports", partial(draw_supports, bearing.row))
    return bearing


def _check_life(
    sheet: Sheet, given: BearingInputs, C: Value, p: Value, loads: dict[str, Value]
) -> Value:
    """A bearing with no load has no life to report."""
    a_23, hourly = given.life_adjustment, _MINUTES_IN_HOUR * given.speed
    million_turns = _MILLION / hourly
    lives = [
        sheet.step(f"life_{s}", f"L_h{s.upper()}", a_23 * (C / P) ** p * million_turns, HOUR)
        for s, P in loads.items()
        if P.value
    ]
    if not lives:
        raise sheet.refusal("radial_load_a", "no_load")
    L_h = sheet.step("life", "L_h", least(*lives) if lives[1:] else lives[0], HOUR)
    sheet.check("life_sufficient", L_h >= given.required_life)

    P = largest(*loads.values())
    turns = hourly * given.required_life / (_MILLION * a_23)
    sheet.step("required_rating", "C_req", P * turns ** (1 / p), N)
    sheet.check("load_limit", P <= 0.5 * C)
    return L_h


METHOD = Method(
    __file__,
    BearingInputs,
    design_bearings,
    main_results=(
        "designation",
        "dynamic_rating",
        "required_rating",
        "outer_diameter",
        "width",
        "life",
    ),
)
