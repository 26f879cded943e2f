"""The segments of a route, as a task gives them and as the tension walk takes them.

A route starts where the belt or chain leaves the drive. Segment i runs from point i to point i + 1.
"""

from collections.abc import Callable, Sequence
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from detmash.calc import Expr, Given, Inputs, Term, Value, flag, only, option, quantity
from detmash.methods.conveyors.slope import LONGEST_PATH
from detmash.units.table import DEG, ONE, M, N


class Kind(StrEnum):
    STRAIGHT = "straight"
    TURN = "turn"
    CURVE = "curve"
    FORCE = "force"
    LOADING = "loading"
    PLOUGH = "plough"
    TRIPPER = "tripper"


class Strand(StrEnum):
    CARRY = "carry"
    RETURN = "return"


def _of(*kinds: Kind) -> Callable[["SegmentInputs"], bool]:
    return lambda segment: segment.type in kinds


class SegmentInputs(Inputs):
    type: Kind = option(Kind)
    length: Given = only(_of(Kind.STRAIGHT), quantity("L_#", M, at_most=LONGEST_PATH))
    rise: Given | None = only(_of(Kind.STRAIGHT), quantity("h_#", M, None, at_least=-LONGEST_PATH))
    loaded: bool | None = only(_of(Kind.STRAIGHT), flag(None))
    strand: Strand | None = only(_of(Kind.STRAIGHT), option(Strand, None))
    angle: Given = only(_of(Kind.TURN, Kind.CURVE), quantity("α_#", DEG, at_most=360))
    factor: Given | None = only(
        _of(Kind.TURN, Kind.CURVE),
        quantity("k_#", ONE, None, recommended=(1, 1.2), at_least=1, at_most=3),
    )
    take_up: bool | None = only(_of(Kind.TURN), flag(None))
    force: Given = only(_of(Kind.FORCE), quantity("W_#", N, at_least=0))


class Straight(NamedTuple):
    L: Value
    h: Expr | None
    """None if it is level."""
    L_h: Term
    loaded: bool
    strand: Strand
    kind: Kind = Kind.STRAIGHT


class Turn(NamedTuple):
    """A drum or a sprocket."""

    degrees: float
    factor: Value | None = None
    take_up: bool = False
    kind: Kind = Kind.TURN


class Curve(NamedTuple):
    """A battery of idlers, or a curved guide."""

    angle: Value
    factor: Value | None
    kind: Kind = Kind.CURVE


class Spot(NamedTuple):
    """A drag in one place. Unless the task gives the force, the method has a formula for it."""

    kind: Kind
    force: Value | None = None


Segment: TypeAlias = Straight | Turn | Curve | Spot


def two_strands(
    L: Value, H: Value | None, L_h: Term, before: Sequence[Kind] = (), after: Sequence[Kind] = ()
) -> list[Segment]:
    """Back to the take-up and loaded to the drive, with any spots before and after the load."""
    return [
        Straight(L, None if H is None else -H, L_h, False, Strand.RETURN),
        Turn(180, take_up=True),
        *map(Spot, before),
        Straight(L, H, L_h, True, Strand.CARRY),
        *map(Spot, after),
    ]


def straights(segments: Sequence[Segment]) -> list[Straight]:
    return [segment for segment in segments if isinstance(segment, Straight)]
