"""The belt or the chains that carry the buckets."""

from functools import partial
from typing import NamedTuple

from detmash.calc import EXACT, RULE, Expr, Multiples, Sheet, Value, exp, largest, pi
from detmash.methods.conveyors.belting import (
    STRENGTHS,
    Belt,
    check_belt,
    design_drum,
    start_grip,
    with_first_belt,
)
from detmash.methods.conveyors.bucket_elevator.buckets import Bucket
from detmash.methods.conveyors.bucket_elevator.inputs import SMALL_LUMP, Discharge, ElevatorInputs
from detmash.methods.conveyors.chain import Running, design_chain
from detmash.methods.conveyors.pictures.route import draw_route
from detmash.methods.conveyors.segments import Kind, Straight, two_strands
from detmash.methods.conveyors.shaft import Shaft
from detmash.methods.conveyors.speed import gear_per_metre
from detmash.methods.conveyors.walk import (
    Bends,
    Tensions,
    Walk,
    find_tensions,
    grip,
    slack_by_floor,
    walk_round,
)
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import MM, MPA, M, N

_CARCASSES = [(strength, plies) for plies in (4, 5, 6) for strength in STRENGTHS]
"""The fewest plies first, to keep the drum small."""
_BOOT = Bends((1.04, 1.04, 1.04), TEXTBOOK)
_WIDEST_ON_ONE_CHAIN = 250
_FASTENINGS = 1.14


class Line(NamedTuple):
    bucket: Bucket
    v: Value
    q: Value
    g: Value


def design_belt(sheet: Sheet, given: ElevatorInputs, line: Line) -> tuple[Value, Shaft]:
    """Gives the traction force and the head shaft, as does `design_chains`."""
    B = sheet.look_up("belt_width", "B", line.bucket.row, "belt_width_mm", MM)

    def design(trial: Sheet, belt: Belt) -> tuple[Belt, Tensions]:
        walk, S_floor = _walk(trial, given, line, _gear(trial, line.bucket, belt.q_b))
        c = trial.step("grip_factor", "c", exp(given.drum_friction * pi))
        by_grip = grip(trial, walk, start_grip(trial, c, given.start_factor), "drum_friction")
        S_start = trial.step("slack_by_start", "S_1s", by_grip, N)
        S = find_tensions(trial, walk, (S_floor, S_start), given.drive_loss, None)
        check_belt(trial, belt, S.S_max, given.belt_safety_required)
        return belt, S

    belt, S = with_first_belt(sheet, given, B, _CARCASSES, design)
    sheet.section("drum", TEXTBOOK.at("10.3"))
    k_D = sheet.constant("drum_per_ply", "k_D", 125, MM, basis=TEXTBOOK)
    p_allowed = sheet.constant("allowed_drum_pressure", "[p]", 0.25, MPA, basis=TEXTBOOK)
    bounds = []
    if given.way_out is Discharge.GRAVITY:
        pouring = sheet.step("pouring_diameter", "D_g", 6 * line.v**2 / line.g, M, shown=MM)
        bounds.append(pouring.to(MM))
    return S.F, design_drum(sheet, belt, S, line.v, k_D, p_allowed, *bounds)


def design_chains(sheet: Sheet, given: ElevatorInputs, line: Line) -> tuple[Value, Shaft]:
    bucket = line.bucket
    sheet.section("chains")
    if given.buckets.is_spaced:
        t = sheet.choose("chain_pitch", "t", MM, Multiples(5), at_least=bucket.t_b / 4, basis=RULE)
    else:
        t = sheet.choose("chain_pitch", "t", MM, EXACT, near=bucket.t_b)
    count = 1 if bucket.B_k <= _WIDEST_ON_ONE_CHAIN else 2
    i = sheet.constant("chains", "i", count, basis=TEXTBOOK)
    q_0 = _gear(sheet, bucket, i * given.chain_mass)
    walk, S_floor = _walk(sheet, given, line, q_0)
    S = find_tensions(sheet, walk, [S_floor], given.drive_loss, None)
    running = Running(line.v, line.q, q_0, given.lift, count)
    return S.F, design_chain(sheet, given, running, t, S.S_max)


def _gear(sheet: Sheet, bucket: Bucket, element: Expr) -> Value:
    return gear_per_metre(sheet, _FASTENINGS * bucket.m_b / bucket.t_b.to(M) + element)


def _walk(sheet: Sheet, given: ElevatorInputs, line: Line, q_0: Value) -> tuple[Walk, Value]:
    """The walk, and the S_1 that keeps the boot taut."""
    q, g, H = line.q, line.g, given.lift

    def weight(strand: Straight) -> Expr:
        return g * (q_0 + q) * H if strand.loaded else -(g * q_0 * H)

    sheet.section("resistances", TEXTBOOK.at("10.3"))
    segments = two_strands(H, H, 0, before=[Kind.LOADING])
    sheet.figure("route", partial(draw_route, segments))
    k_s = given.scoop_factor or sheet.default(
        "scoop_factor", 2 if given.lump_size <= SMALL_LUMP else 3, TEXTBOOK
    )
    W_s = sheet.step("scoop_resistance", "W_s", k_s * q * g, N)
    walk = walk_round(sheet, segments, weight, _BOOT, {Kind.LOADING: W_s})
    l_0 = sheet.constant("taut_length", "l_0", 5, M, basis=TEXTBOOK)
    S_least = sheet.step("floor_tension", "S_f", largest(given.least_tension, l_0 * q * g), N)
    return walk, slack_by_floor(sheet, walk, S_least)
