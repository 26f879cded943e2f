"""The route of a task, read and measured: from a length and a rise, or from a list of segments."""

from collections.abc import Collection, Iterable, Sequence
from functools import partial
from typing import NamedTuple

from detmash.calc import Expr, Given, Inputs, Sheet, Value, asin, only, quantity, rows, total
from detmash.calc.expression import SLACK, value_of
from detmash.methods.conveyors.pictures.route import draw_route
from detmash.methods.conveyors.segments import (
    Curve,
    Kind,
    Segment,
    SegmentInputs,
    Spot,
    Straight,
    Strand,
    Turn,
    straights,
    two_strands,
)
from detmash.methods.conveyors.slope import LONGEST_PATH, horizontal_length
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, M
from detmash.units.unit import Amount

_CLOSING_GAP = 0.001
"""In metres."""


def has_no_route(given: "RouteInputs") -> bool:
    return not given.route


class RouteInputs(Inputs):
    route: tuple[SegmentInputs, ...] = rows(SegmentInputs, least=0)
    length: Given | None = only(
        has_no_route, quantity("L", M, None, recommended=(3, 1000), at_most=LONGEST_PATH)
    )
    rise: Given = only(has_no_route, quantity("H", M, 0, at_least=-LONGEST_PATH))


class Route(NamedTuple):
    segments: list[Segment]
    L: Value
    """This and the next two are of the loaded straights."""
    H: Value
    beta: Value

    def number_of(self, kind: Kind) -> int:
        return sum(segment.kind is kind for segment in self.segments)

    def straights(self, *, loaded: bool) -> list[Straight]:
        return [each for each in straights(self.segments) if each.loaded == loaded]


def lay_route(
    sheet: Sheet,
    given: RouteInputs,
    spots: Collection[Kind] = (),
    before: Sequence[Kind] = (),
    after: Sequence[Kind] = (),
) -> Route:
    """`spots` are those that the method knows; `before` and `after` go into the default route."""
    sheet.section("route", TEXTBOOK.at("8.2.2"))
    table = sheet.scratch()  # the picture goes before the table
    listed = table.tabulated("route")
    if given.route:
        segments = [_read(listed, n, row, spots) for n, row in enumerate(given.route, 1)]
        _require_a_loop(sheet, segments)
    elif given.length is None:
        raise sheet.refusal("length", "no_route")
    else:
        L, H = given.length, _unless_zero(given.rise)
        L_h = L if H is None else horizontal_length(listed, L, H)
        segments = two_strands(L, H, L_h, before, after)
    route = _measure(listed, segments)
    sheet.figure("route", partial(draw_route, segments))
    sheet.keep(table)
    return route


def summed(sheet: Sheet, key: str, symbol: str, lengths: Iterable[object]) -> Value:
    """Of the lengths that there are."""
    terms = [length for length in lengths if isinstance(length, Expr)]
    return sheet.step(key, symbol, total(terms) if terms else 0, M)


def projections(sheet: Sheet, route: Route) -> tuple[Value, Value]:
    """The horizontal lengths of the loaded straights, and of the others."""
    loaded, empty = (
        [each.L_h for each in route.straights(loaded=is_so)] for is_so in (True, False)
    )
    return (
        summed(sheet, "loaded_projection", "L_hl", loaded),
        summed(sheet, "empty_projection", "L_he", empty),
    )


def _measure(sheet: Sheet, segments: list[Segment]) -> Route:
    loaded = [each for each in straights(segments) if each.loaded]
    L = summed(sheet, "loaded_length", "L_ld", (each.L for each in loaded))
    H = summed(sheet, "loaded_rise", "H_ld", (each.h for each in loaded))
    sines = [abs(each.h) / each.L for each in loaded if each.h is not None]
    steepest = asin(max(sines, key=value_of)) if sines else 0
    return Route(segments, L, H, sheet.step("incline", "β", steepest, DEG))


def _read(sheet: Sheet, n: int, row: SegmentInputs, spots: Collection[Kind]) -> Segment:
    match row.type:
        case Kind.STRAIGHT:
            L, h = row.length, _unless_zero(row.rise)
            L_h = L if h is None else horizontal_length(sheet, L, h, f"projection_{n}", f"L_h{n}")
            strand = row.strand or (Strand.CARRY if row.loaded else Strand.RETURN)
            return Straight(L, h, L_h, bool(row.loaded), strand)
        case Kind.TURN:
            return Turn(row.angle.value, row.factor, bool(row.take_up))
        case Kind.CURVE:
            return Curve(row.angle, row.factor)
        case Kind.FORCE:
            return Spot(row.type, row.force)
    if row.type not in spots:
        raise sheet.refusal(f"route.{n}.type", "belt_segment", type=row.type.value)
    return Spot(row.type)


def _require_a_loop(sheet: Sheet, segments: list[Segment]) -> None:
    if sum(isinstance(each, Turn) and each.take_up for each in segments) != 1:
        raise sheet.refusal("route", "one_take_up")
    if not any(each.loaded for each in straights(segments)):
        raise sheet.refusal("route", "nothing_loaded")
    gap = sum(each.h.value for each in straights(segments) if each.h is not None)
    if abs(gap) > _CLOSING_GAP + SLACK:
        raise sheet.refusal("route", "route_is_open", gap=Amount(gap, M))


def _unless_zero(rise: Given | None) -> Given | None:
    return rise if rise is not None and rise.value else None
