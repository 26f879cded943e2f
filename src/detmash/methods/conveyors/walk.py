"""The tension walk round a route, for every conveyor with a belt or a chain.

Each segment maps the tension as S_out = k·S_in + W. One pass therefore gives the tension at every
point as S_i = a_i·S_1 + b_i, and each condition on the tensions is a lower bound on S_1.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeAlias

from detmash.calc import DERIVED, Basis, Expr, Given, Sheet, Value, exp, largest, quantity
from detmash.calc.expression import value_of
from detmash.methods.conveyors.pictures.tension import draw_tension_diagram, draw_tension_plot
from detmash.methods.conveyors.segments import Curve, Kind, Segment, Spot, Straight, Turn
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import ONE, RAD, N

BySegment: TypeAlias = dict[int, Value]
_MOST_WORKED_OUT = 16
"""A route of more segments has its formulas in tables."""
_TURNS = (
    ("slight_turn_factor", "k_I"),
    ("wide_turn_factor", "k_II"),
    ("full_turn_factor", "k_III"),
)


def drive_loss_input(default: float, basis: Basis) -> Given:
    """Declares `drive_loss`."""
    field: Given = quantity("k_d", ONE, default, at_least=0, at_most=0.5, basis=basis)
    return field


class Bends(NamedTuple):
    """How a method's turns and curves raise the tension."""

    turn_factors: tuple[float, float, float]
    """Up to 90°, below 180°, and from 180°."""
    basis: Basis
    w: Value | None = None
    """The resistance factor on a curve."""


class Walk(NamedTuple):
    segments: Sequence[Segment]
    factors: BySegment
    drags: BySegment
    a: list[Value]
    """By points; one that a segment does not change is repeated."""
    b: list[Value]

    def floor(self, point: int, S_least: Expr) -> Expr:
        """The S_1 that gives this tension at the point."""
        return (S_least - self.b[point - 1]) / self.a[point - 1]

    def slackest(self, demands: Iterable[tuple[int, float]]) -> int:
        """Of points and the least tensions that they need, the place of the one that sets S_1."""
        bounds = [(S - self.b[point - 1].value) / self.a[point - 1].value for point, S in demands]
        return bounds.index(max(bounds))


class Tensions(NamedTuple):
    S_1: Value
    S_n: Value
    S_max: Value
    F: Value
    F_t: Value
    """On the take-up."""
    a_n: Value
    """The product of all the factors."""


def walk_round(
    sheet: Sheet,
    segments: Sequence[Segment],
    on_straight: Callable[[Straight], Expr],
    bends: Bends,
    spots: Mapping[Kind, Value] | None = None,
) -> Walk:
    listed = _listing(sheet, segments, "resistances")
    drags = _drags(listed, segments, on_straight, spots or {}, "resistance", "W")

    sheet.section("walk", TEXTBOOK.at("8.2.2"))
    table = sheet.tabulated("walk")
    factors = _factors(table, segments, bends)
    a = [table.constant("first_gain", "a_1", 1, basis=None)]
    for n in range(1, len(segments) + 1):
        k = factors.get(n)
        a.append(a[-1] if k is None else table.step(f"gain_{n + 1}", f"a_{n + 1}", k * a[-1]))
    b_1 = table.constant("first_offset", "b_1", 0, N, basis=None)
    walk = Walk(segments, factors, drags, a, [b_1])
    return walk._replace(b=_offsets(table, walk, "offset", "b"))


def walk_empty(sheet: Sheet, loaded: Walk, on_straight: Callable[[Straight], Expr]) -> Walk:
    """The same route with no load on it: of its spots, only the given forces drag."""
    table = sheet.tabulated("empty_walk")
    drags = _drags(table, loaded.segments, on_straight, {}, "empty_resistance", "W′")
    walk = loaded._replace(drags=drags)
    return walk._replace(b=_offsets(table, walk, "empty_offset", "b′"))


def slack_by_floor(sheet: Sheet, walk: Walk, S_least: Value) -> Value:
    """The S_1 with which no point is slacker than that."""
    point = 1 + walk.slackest((n, S_least.value) for n in range(1, len(walk.a) + 1))
    sheet.say("slackest_point", point=point)
    return sheet.step("slack_by_floor", "S_1f", walk.floor(point, S_least), N, basis=DERIVED)


def grip(sheet: Sheet, walk: Walk, c: Value, blame: str) -> Expr:
    """The S_1 with which neither tension at the drive exceeds c times the other."""
    a_n, b_n = walk.a[-1], walk.b[-1]
    if c <= a_n:
        raise sheet.refusal(blame, "no_grip", grip=c, gain=a_n)
    return b_n / (c - a_n) if b_n >= 0 else c * abs(b_n) / (c * a_n - 1)


def traction(S_1: Expr, S_n: Expr, k_d: Value) -> Expr:
    return S_n - S_1 + k_d * (S_n + S_1)


def find_tensions(
    sheet: Sheet, walk: Walk, bounds: Sequence[Value], k_d: Value, W_c: Value | None
) -> Tensions:
    """`bounds` are the lower bounds on S_1, and `W_c` is the drag of the take-up's carriage."""
    sheet.section("tensions")
    listed = _listing(sheet, walk.segments, "tensions")
    S = [listed.step("tension_1", "S_1", largest(*bounds) if bounds[1:] else bounds[0], N)]
    for n in range(1, len(walk.segments) + 1):
        S_out = walk.factors[n] * S[-1] if n in walk.factors else S[-1] + walk.drags[n]
        S.append(listed.step(f"tension_{n + 1}", f"S_{n + 1}", S_out, N))
    if listed is sheet:
        _set_side_by_side(sheet, walk, S)
    sheet.figure("tension_plot", partial(draw_tension_plot, walk.segments))
    sheet.figure("tension_diagram", partial(draw_tension_diagram, walk.segments))

    table = sheet.tabulated("extremes")
    S_1 = table.step("slack_tension", "S_off", S[0], N)
    S_n = table.step("tight_tension", "S_on", S[-1], N)
    S_max = table.step("max_tension", "S_max", max(S, key=value_of), N)
    table.step("min_tension", "S_min", min(S, key=value_of), N)
    F = sheet.step("traction_force", "F", traction(S_1, S_n, k_d), N)
    at = next(n for n, each in enumerate(walk.segments) if isinstance(each, Turn) and each.take_up)
    pull = S[at] + S[at + 1]
    F_t = sheet.step("take_up_force", "F_t", pull if W_c is None else pull + W_c, N)
    return Tensions(S_1, S_n, S_max, F, F_t, walk.a[-1])


def carriage_drag(sheet: Sheet, newtons: float, basis: Basis) -> Value:
    return sheet.constant("carriage_drag", "W_c", newtons, N, basis=basis)


def _listing(sheet: Sheet, segments: Sequence[Segment], table: str) -> Sheet:
    return sheet if len(segments) <= _MOST_WORKED_OUT else sheet.tabulated(table)


def _drags(
    sheet: Sheet,
    segments: Sequence[Segment],
    on_straight: Callable[[Straight], Expr],
    spots: Mapping[Kind, Value],
    key: str,
    letter: str,
) -> BySegment:
    drags = {}
    for n, segment in enumerate(segments, 1):
        if isinstance(segment, Straight):
            drags[n] = sheet.step(f"{key}_{n}", f"{letter}_{n}", on_straight(segment), N)
        elif isinstance(segment, Spot) and (force := segment.force or spots.get(segment.kind)):
            drags[n] = force
    return drags


def _factors(sheet: Sheet, segments: Sequence[Segment], bends: Bends) -> BySegment:
    factors: BySegment = {}
    usual: dict[int, Value] = {}
    for n, segment in enumerate(segments, 1):
        if isinstance(segment, Turn | Curve) and segment.factor:
            factors[n] = segment.factor
        elif isinstance(segment, Curve):
            assert bends.w is not None
            k = exp(bends.w * segment.angle.to(RAD))
            factors[n] = sheet.step(f"curve_factor_{n}", f"k_{n}", k)
        elif isinstance(segment, Turn):
            size = (segment.degrees > 90) + (segment.degrees >= 180)
            if size not in usual:
                figure = bends.turn_factors[size]
                usual[size] = sheet.constant(*_TURNS[size], figure, basis=bends.basis)
            factors[n] = usual[size]
    return factors


def _offsets(sheet: Sheet, walk: Walk, key: str, letter: str) -> list[Value]:
    b = walk.b[:1]
    for n in range(1, len(walk.segments) + 1):
        if n in walk.factors or n in walk.drags:
            after = walk.factors[n] * b[-1] if n in walk.factors else b[-1] + walk.drags[n]
            b.append(sheet.step(f"{key}_{n + 1}", f"{letter}_{n + 1}", after, N))
        else:
            b.append(b[-1])
    return b


def _set_side_by_side(sheet: Sheet, walk: Walk, S: list[Value]) -> None:
    rows = []
    for n, segment in enumerate(walk.segments, 1):
        is_loaded = isinstance(segment, Straight) and segment.loaded
        kind = sheet.words("loaded_straight" if is_loaded else segment.kind)
        rows.append(
            [f"{n}–{n + 1}", kind, walk.factors.get(n), walk.drags.get(n), *S[n - 1 : n + 1]]
        )
    sheet.grid("segments", ("points", "segment", "factor", "drag", "entry", "exit"), rows)
