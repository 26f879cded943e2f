"""The kinds of stage that a drive is made of, and how a total ratio is shared among them."""

import math
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from detmash.calc import RECALLED, Basis, Expr, Series, Sheet, Value, product, root
from detmash.calc.expression import value_of
from detmash.methods.sources import CHERNAVSKY_SEEN, GUIDE
from detmash.units.table import ONE

_FIRST_ROW = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5)
_SECOND_ROW = (1.12, 1.4, 1.8, 2.24, 2.8, 3.55, 4.5, 5.6, 7.1, 9, 11.2)
_GEAR_RATIOS = dict.fromkeys(_FIRST_ROW, GUIDE) | dict.fromkeys(_SECOND_ROW, CHERNAVSKY_SEEN)
_WORM_RATIOS = dict.fromkeys((8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80), GUIDE)


class StageType(StrEnum):
    COUPLING = "coupling"
    CLOSED_CYLINDRICAL = "closed-cylindrical"
    CLOSED_BEVEL = "closed-bevel"
    WORM = "worm"
    OPEN_CYLINDRICAL = "open-cylindrical"
    OPEN_BEVEL = "open-bevel"
    OPEN_CHAIN = "open-chain"
    CLOSED_CHAIN = "closed-chain"
    V_BELT = "v-belt"
    FLAT_BELT = "flat-belt"


class Traits(NamedTuple):
    efficiency: float
    usual_efficiencies: tuple[float, float]
    typical_ratio: float
    largest_ratio: float
    rank: int
    """The higher it is, the more freely the stage takes any ratio."""
    ratios: dict[float, Basis] | None = None

    @property
    def least_ratio(self) -> float:
        return min(self.ratios or [1])

    @property
    def series(self) -> Series | None:
        fitting = {u: basis for u, basis in (self.ratios or {}).items() if u <= self.largest_ratio}
        return Series(fitting) if fitting else None


TRAITS = {
    StageType.COUPLING: Traits(0.98, (0.98, 1), 1, 1, 0),
    StageType.CLOSED_CYLINDRICAL: Traits(0.975, (0.97, 0.98), 4, 8, 1, _GEAR_RATIOS),
    StageType.CLOSED_BEVEL: Traits(0.965, (0.96, 0.97), 3.15, 6.3, 1, _GEAR_RATIOS),
    StageType.WORM: Traits(0.8, (0.7, 0.9), 20, 80, 1, _WORM_RATIOS),
    StageType.OPEN_CYLINDRICAL: Traits(0.955, (0.95, 0.96), 4, 12.5, 2, _GEAR_RATIOS),
    StageType.OPEN_BEVEL: Traits(0.955, (0.95, 0.96), 3.15, 6.3, 2, _GEAR_RATIOS),
    StageType.OPEN_CHAIN: Traits(0.925, (0.9, 0.95), 3, 7, 3),
    StageType.CLOSED_CHAIN: Traits(0.96, (0.95, 0.97), 3, 7, 3),
    StageType.V_BELT: Traits(0.96, (0.95, 0.97), 2.5, 5, 3),
    StageType.FLAT_BELT: Traits(0.97, (0.96, 0.98), 2.5, 5, 3),
}


class Stage(NamedTuple):
    """What is None follows from the stage's type."""

    type: StageType
    ratio: Value | None = None
    efficiency: Value | None = None
    bearing_pairs: float = 1

    @property
    def traits(self) -> Traits:
        return TRAITS[self.type]


def stage_efficiency(sheet: Sheet, number: int, stage: Stage) -> Value:
    if stage.efficiency:
        return stage.efficiency
    basis = RECALLED if stage.type is StageType.COUPLING else GUIDE
    key = f"stage_{number}_efficiency"
    return sheet.constant(key, f"η_{number}", stage.traits.efficiency, basis=basis)


def fixed_ratios(sheet: Sheet, stages: Sequence[Stage]) -> dict[int, Value]:
    """Those of couplings, and those that the task gives or pins."""
    fixed = {}
    for n, stage in enumerate(stages, 1):
        key, symbol = f"stage_{n}_ratio", f"u_{n}"
        if stage.type is StageType.COUPLING:
            fixed[n] = sheet.adopt(key, symbol, 1, among=(1,))
        elif stage.ratio:
            fixed[n] = sheet.step(key, symbol, stage.ratio)
        elif sheet.pin(key):
            fixed[n] = sheet.adopt(key, symbol, stage.traits.typical_ratio)
    return fixed


def typical_total_ratio(sheet: Sheet, stages: Sequence[Stage]) -> float:
    fixed = fixed_ratios(sheet.scratch(), stages)
    ratios = (fixed.get(n, stage.traits.typical_ratio) for n, stage in enumerate(stages, 1))
    return math.prod(map(value_of, ratios))


def split_ratio(
    sheet: Sheet, stages: Sequence[Stage], u: Value, kept: dict[int, float]
) -> list[Value]:
    """Free stages keep the proportions of their typical ratios, and one takes the remainder.

    `kept` are ratios that an earlier pass has settled.
    """
    ratios = fixed_ratios(sheet, stages)
    for n in kept.keys() - ratios.keys():
        ratios[n] = sheet.adopt(f"stage_{n}_ratio", f"u_{n}", kept[n])
    free = {n: stage.traits for n, stage in enumerate(stages, 1) if n not in ratios}
    if not free:
        return [ratios[n] for n in sorted(ratios)]

    def settled() -> list[Expr]:
        return [ratios[n] for n in sorted(ratios) if stages[n - 1].type is not StageType.COUPLING]

    balancing = max(free, key=lambda n: (free[n].rank, n))
    if len(free) > 1:
        sheet.say("split")
        typical = {
            n: sheet.constant(
                f"stage_{n}_typical_ratio", f"u′_{n}", t.typical_ratio, basis=RECALLED
            )
            for n, t in free.items()
        }
        c = sheet.step(
            "ratio_scale", "c", root(u / product([*settled(), *typical.values()]), len(free))
        )
        for n in sorted(free.keys() - {balancing}):
            ratios[n] = _ratio(sheet, n, c * typical[n], free[n].series)
    remainder = u / product(settled()) if settled() else u
    series = free[balancing].series if free[balancing].rank == 1 else None
    ratios[balancing] = _ratio(sheet, balancing, remainder, series)
    return [ratios[n] for n in sorted(ratios)]


def _ratio(sheet: Sheet, number: int, wanted: Expr, series: Series | None) -> Value:
    key, symbol = f"stage_{number}_ratio", f"u_{number}"
    if series:
        return sheet.choose(key, symbol, ONE, series, near=wanted)
    return sheet.coefficient(key, symbol, wanted)
