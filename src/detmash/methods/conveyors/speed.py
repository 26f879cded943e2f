"""The speed of a belt or a chain, and the load that it leaves on each metre."""

from collections.abc import Callable, Collection, Sequence
from typing import TypeVar

from detmash.calc import EXACT, Basis, Expr, Fallback, Series, Sheet, Value, first_passing
from detmash.units.table import KG_PER_M, M_S

OutcomeT = TypeVar("OutcomeT")


def take_speed(sheet: Sheet, key: str, typed: Value | None, usual: float, basis: Basis) -> Value:
    """The task's speed if it gives one."""
    rounding = EXACT if typed else Series.of([usual], basis)
    return sheet.choose(key, "v", M_S, rounding, near=typed or usual, pinnable=False)


def at_first_speed(
    sheet: Sheet,
    typed: Value | None,
    speeds: Sequence[float],
    basis: Basis,
    design: Callable[[Sheet, Value], OutcomeT],
    judged_by: Collection[str],
) -> OutcomeT:
    """Designs at the task's speed, or else at the lowest one that passes those checks."""

    def attempt(trial: Sheet, speed: float) -> OutcomeT:
        return design(trial, take_speed(trial, "running_speed", typed, speed, basis))

    tried = speeds[:1] if typed else speeds
    return first_passing(
        sheet, "running_speed", tried, attempt, judged_by=judged_by, otherwise=Fallback.LAST
    )


def load_per_metre(sheet: Sheet, Q_m: Value, v: Value, k_v: Value | None = None) -> Value:
    """`k_v` is for a load that lags behind its chain."""
    return sheet.step("load_per_metre", "q", Q_m / (v if k_v is None else k_v * v), KG_PER_M)


def gear_per_metre(sheet: Sheet, formula: Expr, basis: Basis | None = None) -> Value:
    return sheet.step("gear_per_metre", "q_0", formula, KG_PER_M, basis=basis)
