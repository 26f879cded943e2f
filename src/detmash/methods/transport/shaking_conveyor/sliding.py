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
    speeds = [floor[0]]
    for _ in range(_MOST_CYCLES):
        speeds = [speeds[-1]]
        for before, after in pairwise(floor):
            pressing = max(GRAVITY * tick + lift * (after - before), 0)
            grip = pressing * (friction.static if speeds[-1] == before else friction.sliding)
            lag = after - speeds[-1]
            slid = speeds[-1] + math.copysign(min(pressing * friction.sliding, abs(lag)), lag)
            speeds.append(after if abs(lag) <= grip else slid)
        if abs(speeds[-1] - speeds[0]) < _SETTLED:
            break
    return speeds
