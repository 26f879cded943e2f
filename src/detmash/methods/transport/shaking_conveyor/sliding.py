"""A particle on a moving floor, followed step by step. It serves the figure, not the design."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from detmash.units.table import GRAVITY

_MOST_CYCLES = 200
_SETTLED = 1e-5
"""m/s."""


class Friction(NamedTuple):
    static: float
    sliding: float


def load_speeds(
    floor: Sequence[float], period: float, lift: float, friction: Friction
) -> list[float]:
    """The particle's speeds in its steady cycle, at the instants of the floor's level speeds.

    These span one period, with both its ends. The floor rises by `lift` for each unit forward.
    """
    tick = period / (len(floor) - 1)
    lags = [0.0]
    for _ in range(_MOST_CYCLES):
        lags = lags[-1:]
        for before, after in pairwise(floor):
            pressing = max(GRAVITY * tick + lift * (after - before), 0)
            lags.append(_next_lag(lags[-1], after - before, pressing, friction))
        if abs(lags[-1] - lags[0]) < _SETTLED:
            break
    return [speed - lag for speed, lag in zip(floor, lags, strict=True)]


def _next_lag(lag: float, gain: float, pressing: float, friction: Friction) -> float:
    """The floor's speed less the particle's, after a tick in which the floor gains that speed.

    `pressing` is the impulse of the normal force over the tick, for a unit of mass.
    """
    drag, rest_of_tick = pressing * friction.sliding, 1.0
    if lag:
        slid = lag + gain - math.copysign(drag, lag)
        if slid * lag > 0:
            return slid
        rest_of_tick = slid / (slid - lag)
    sticks = abs(gain) <= max(pressing * friction.static, drag)
    return 0 if sticks else rest_of_tick * (gain - math.copysign(drag, gain))
