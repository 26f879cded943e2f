"""The tensions of the belt, and a belt that bears them."""

from typing import NamedTuple

from detmash.calc import DERIVED, RECALLED, Expr, Sheet, Value, exp, largest
from detmash.methods.conveyors.belt_conveyor.inputs import BeltInputs
from detmash.methods.conveyors.belt_conveyor.width import Idlers, Stream
from detmash.methods.conveyors.belting import (
    STRENGTHS,
    Belt,
    check_belt,
    start_grip,
    with_first_belt,
)
from detmash.methods.conveyors.route import Route, projections, summed
from detmash.methods.conveyors.segments import Kind, Straight, Strand, straights
from detmash.methods.conveyors.walk import (
    Bends,
    Tensions,
    Walk,
    carriage_drag,
    find_tensions,
    grip,
    traction,
    walk_empty,
    walk_round,
)
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KW, N_PER_M, RAD, M, N, W

_CARCASSES = [(strength, plies) for strength in STRENGTHS for plies in (3, 4, 5, 6)]
_TURN_FACTORS = (1.03, 1.04, 1.05)


class Lengths(NamedTuple):
    """Along the carrying and the return strand; in plan, with the load and without it."""

    L_c: Value
    L_r: Value
    L_hl: Value
    L_he: Value


class Line(NamedTuple):
    """All that is known of the conveyor before its belt is chosen."""

    route: Route
    lengths: Lengths
    stream: Stream
    idlers: dict[Strand, Idlers]
    g: Value

    @property
    def idlers_mass(self) -> Expr:
        q_c, q_r = self.idlers[Strand.CARRY].q_r, self.idlers[Strand.RETURN].q_r
        return q_c * self.lengths.L_c + q_r * self.lengths.L_r


class Traction(NamedTuple):
    belt: Belt
    S: Tensions
    F_0: Value
    """With no load."""
    n_allowed: Value


def measure_strands(sheet: Sheet, route: Route) -> Lengths:
    table, parts = sheet.tabulated("route"), straights(route.segments)
    carry, back = ([each.L for each in parts if each.strand is strand] for strand in Strand)
    L_c, L_r = (
        summed(table, "carry_length", "L_c", carry),
        summed(table, "return_length", "L_r", back),
    )
    return Lengths(L_c, L_r, *projections(table, route))


def design_traction(sheet: Sheet, given: BeltInputs, line: Line) -> Traction:
    c = _estimate(sheet, given, line)
    safety = 10 if line.route.beta.value else 8
    n_allowed = given.belt_safety_required or sheet.default(
        "belt_safety_required", safety, TEXTBOOK
    )

    def design(trial: Sheet, belt: Belt) -> Traction:
        S, F_0 = _tensions(trial, given, line, belt.q_b, c)
        check_belt(trial, belt, S.S_max, n_allowed)
        return Traction(belt, S, F_0, n_allowed)

    return with_first_belt(sheet, given, line.stream.B, _CARCASSES, design)


def _estimate(sheet: Sheet, given: BeltInputs, line: Line) -> Value:
    sheet.section("estimate", TEXTBOOK.at("8.2.2"))
    c = sheet.step("grip_factor", "c", exp(given.drum_friction * given.wrap_angle.to(RAD)))
    head = given.overall_resistance * line.lengths.L_hl + line.route.H
    P_0 = sheet.step("preliminary_power", "P_0", line.stream.Q_m * line.g * head, W, shown=KW)
    sheet.step("preliminary_tension", "S_pre", abs(P_0) * c / (line.stream.v * (c - 1)), N)
    return c


def _tensions(
    sheet: Sheet, given: BeltInputs, line: Line, q_b: Value, c: Value
) -> tuple[Tensions, Value]:
    w, g = given.resistance_factor, line.g

    def resistance(straight: Straight, m: Expr) -> Expr:
        rolling = w * (m * straight.L_h + line.idlers[straight.strand].q_r * straight.L)
        return g * (rolling if straight.h is None else rolling + m * straight.h)

    sheet.section("resistances", TEXTBOOK.at("8.2.2"))
    loaded = walk_round(
        sheet,
        line.route.segments,
        lambda straight: resistance(straight, _mass(line, straight, q_b)),
        Bends(_TURN_FACTORS, RECALLED, w),
        _spots(sheet, given, line),
    )
    sheet.say("empty_walk")
    empty = walk_empty(sheet, loaded, lambda straight: resistance(straight, q_b))

    sheet.section("least_tension")
    S_grip = sheet.step("slack_by_grip", "S_1g", grip(sheet, loaded, c, "wrap_angle"), N)
    c_s = start_grip(sheet, c, given.start_factor)
    at_start = largest(*(grip(sheet, walk, c_s, "wrap_angle") for walk in (loaded, empty)))
    S_start = sheet.step("slack_by_start", "S_1s", at_start, N)
    S_sag = _slack_by_sag(sheet, given, line, loaded, q_b)

    W_c = carriage_drag(sheet, 300, TEXTBOOK)
    S = find_tensions(sheet, loaded, (S_grip, S_start, S_sag), given.drive_loss, W_c)
    S_n = sheet.step("empty_tight_tension", "S′_on", empty.a[-1] * S.S_1 + empty.b[-1], N)
    return S, sheet.step("empty_traction_force", "F′", traction(S.S_1, S_n, given.drive_loss), N)


def _mass(line: Line, straight: Straight, q_b: Value) -> Expr:
    return q_b + line.stream.q if straight.loaded else q_b


def _spots(sheet: Sheet, given: BeltInputs, line: Line) -> dict[Kind, Value]:
    (Q_m, _, B, v, q), spots = line.stream, {}
    if line.route.number_of(Kind.LOADING):
        p_s = sheet.constant("skirt_drag", "p_s", 75, N_PER_M, basis=TEXTBOOK.at("8.33"))
        drag = Q_m * v + p_s * given.skirt_length
        spots[Kind.LOADING] = sheet.step("loading_resistance", "W_ld", drag, N)
    if line.route.number_of(Kind.PLOUGH):
        drag, basis = 27 * q * B.to(M), TEXTBOOK.at("8.34")
        W_p = sheet.step("plough_resistance", "W_p", drag, N, basis=basis, empirical=True)
        spots[Kind.PLOUGH] = W_p
    if line.route.number_of(Kind.TRIPPER):
        drag, basis = 1.2 * q * line.g * given.tripper_height, TEXTBOOK.at("8.35")
        spots[Kind.TRIPPER] = sheet.step("tripper_resistance", "W_t", drag, N, basis=basis)
    return spots


def _slack_by_sag(sheet: Sheet, given: BeltInputs, line: Line, walk: Walk, q_b: Value) -> Value:
    """Both ends of every straight must be taut enough; the note shows the one that decides."""
    ends = []
    for n, straight in enumerate(walk.segments, 1):
        if isinstance(straight, Straight):
            l = line.idlers[straight.strand].l
            taut = _mass(line, straight, q_b) * line.g * l / (8 * given.sag_limit)
            ends += [(n, taut), (n + 1, taut)]
    point, taut = ends[walk.slackest((point, taut.value) for point, taut in ends)]
    sheet.say("sag_point", point=point)
    S_least = sheet.step("sag_tension", "[S]", taut, N, basis=DERIVED)
    return sheet.step("slack_by_sag", "S_1f", walk.floor(point, S_least), N)
