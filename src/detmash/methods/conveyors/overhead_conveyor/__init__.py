"""A load-carrying overhead chain conveyor for piece goods."""

from typing import NamedTuple

from detmash.calc import (
    RULE,
    Expr,
    Factor,
    Fallback,
    Method,
    Multiples,
    Sheet,
    Value,
    cos,
    first_passing,
    gravity,
    largest,
)
from detmash.calc.table import Row
from detmash.methods.conveyors.chain import CHAIN_WORDS
from detmash.methods.conveyors.chain_conveyor import chain_tensions, rolling
from detmash.methods.conveyors.drive import DRIVE_WORDS, required_power, shaft_power
from detmash.methods.conveyors.duty import with_reserve
from detmash.methods.conveyors.overhead_conveyor.hangers import draw_hangers
from detmash.methods.conveyors.overhead_conveyor.inputs import OverheadInputs
from detmash.methods.conveyors.pictures.drive import draw_drive
from detmash.methods.conveyors.route import Route, lay_route, projections
from detmash.methods.conveyors.segments import Straight
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.conveyors.speed import at_first_speed, gear_per_metre
from detmash.methods.conveyors.walk import Bends, Tensions
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KG_PER_M, KN, MM, ONE, M, N

_SPEEDS = (0.2, 0.25, 0.315, 0.4)
_TURN_FACTORS = (1.05, 1.05, 1.05)
_HOUR = Factor.of(3600, "s")
_STEEPEST = 89
"""On a track any steeper, each hanger would lie on the next."""


class Line(NamedTuple):
    """What does not depend on the speed or the chain."""

    route: Route
    L_hl: Value
    L_he: Value
    t_min: Value
    g: Value


class Masses(NamedTuple):
    t_k: Value
    q_x: Value
    q_l: Value


def design_conveyor(sheet: Sheet, given: OverheadInputs) -> None:
    route = lay_route(sheet, given)
    if route.beta > _STEEPEST:
        raise sheet.refusal("route" if given.route else "rise", "upright_track")
    L_hl, L_he = projections(sheet.tabulated("route"), route)

    sheet.section("rate", TEXTBOOK.at("9.4.1"))
    Z_d = sheet.step("design_rate", "Z_d", with_reserve(given, given.pieces_per_hour))
    room = (given.piece_length + given.clearance.to(MM)) / cos(route.beta)
    t_min = sheet.step("min_hanger_pitch", "t_min", room, MM)
    line = Line(route, L_hl, L_he, t_min, gravity(sheet))
    chains = {row.numbers["pitch_mm"]: row for row in sheet.tables["overhead_chains"].rows}

    def at_speed(trial: Sheet, v: Value) -> tuple[Value, Value]:
        spacing = _HOUR * given.pieces_per_hanger * v / Z_d
        t_max = trial.step("max_hanger_pitch", "t_max", spacing, M, shown=MM).to(MM)

        def with_chain(trial: Sheet, pitch: float) -> Value:
            t = trial.adopt("chain_pitch", "t", pitch, MM, basis=TEXTBOOK, among=tuple(chains))
            masses = _hang(trial, given, line, chains[t.value], t, t_max)
            S = _tensions(trial, given, line, masses)
            _check_chain(trial, given, line, chains[t.value], masses.t_k, S.S_max)
            return S.F

        judges = ["chain_strength", "trolley_ok"]
        return v, first_passing(
            trial,
            "chain_pitch",
            sorted(chains),
            with_chain,
            judged_by=judges,
            otherwise=Fallback.LAST,
        )

    sheet.section("hangers")
    v, F = at_first_speed(sheet, given.speed, _SPEEDS, RULE, at_speed, ["pitch_ok"])

    sheet.section("drive", TEXTBOOK.at("9.4.1"))
    P = shaft_power(sheet, F * v)
    if F < 0:
        sheet.say("motor_brakes")
    required_power(sheet, given, P)
    sheet.figure("drive", draw_drive)


def _hang(
    sheet: Sheet, given: OverheadInputs, line: Line, chain: Row, t: Value, t_max: Value
) -> Masses:
    widest = t_max if t_max >= 2 * t else largest(t_max, 2 * t)
    t_h = sheet.choose("hanger_pitch", "t_h", MM, Multiples(2 * t.value), at_most=widest)
    sheet.check("pitch_ok", t_h >= line.t_min, t_h <= t_max)
    span = sheet.constant("max_trolley_pitch", "[t_k]", 1000, MM, basis=RULE)
    z_k = sheet.choose("trolleys", "z_k", ONE, Multiples(), at_least=t_h / span, pinnable=False)
    t_k = sheet.step("trolley_pitch", "t_k", t_h / z_k, MM).to(M)
    sheet.figure("hangers", draw_hangers)

    sheet.section("masses")
    m_k = sheet.look_up("trolley_mass", "m_k", chain, "trolley_mass_kg", KG)
    q_c = sheet.look_up("chain_mass", "q_c", chain, "chain_mass_kg_m", KG_PER_M)
    q_0 = gear_per_metre(sheet, given.hanger_mass / t_h.to(M) + m_k / t_k + q_c)
    load = given.pieces_per_hanger * given.piece_mass / t_h.to(M)
    q_x = sheet.step("return_per_metre", "q_x", q_0 + given.return_share * load, KG_PER_M)
    return Masses(t_k, q_x, sheet.step("loaded_per_metre", "q_l", q_0 + load, KG_PER_M))


def _tensions(sheet: Sheet, given: OverheadInputs, line: Line, masses: Masses) -> Tensions:
    (_, q_x, q_l), w, g, S_0 = masses, given.resistance_factor, line.g, given.least_tension

    def resistance(straight: Straight) -> Expr:
        return rolling(straight, q_l if straight.loaded else q_x, w, g)

    bends = Bends(_TURN_FACTORS, TEXTBOOK, w)
    S = chain_tensions(sheet, line.route, resistance, bends, S_0, given.drive_loss, (400, TEXTBOOK))

    sheet.section("estimate", TEXTBOOK.at("9.4.1"))
    K_m = sheet.step("local_factor", "K_m", S.a_n)
    along = w * g * (q_l * line.L_hl + q_x * line.L_he) * (1 + 0.4 * K_m)
    estimate = S_0 * K_m + along + (q_l - q_x) * g * line.route.H
    sheet.step("estimated_max_tension", "S_est", estimate, N)
    return S


def _check_chain(
    sheet: Sheet, given: OverheadInputs, line: Line, chain: Row, t_k: Value, S_max: Value
) -> None:
    sheet.section("strength")
    S_allowed = sheet.look_up("allowed_tension", "[S_max]", chain, "allowed_tension_kN", KN)
    sheet.check("chain_strength", S_max <= S_allowed.to(N))
    weight = (given.pieces_per_hanger * given.piece_mass + given.hanger_mass) * line.g
    load = weight + S_max * t_k / given.bend_radius if line.route.beta > 0 else weight
    F_k = sheet.step("trolley_load", "F_k", load, N)
    F_allowed = sheet.look_up("allowed_trolley_load", "[F_k]", chain, "allowed_trolley_load_kN", KN)
    sheet.check("trolley_ok", F_k <= F_allowed.to(N))


METHOD = Method(
    __file__,
    OverheadInputs,
    design_conveyor,
    main_results=(
        "running_speed",
        "chain_pitch",
        "hanger_pitch",
        "trolley_pitch",
        "max_tension",
        "traction_force",
        "trolley_load",
        "take_up_force",
        "required_power",
    ),
    words=(CHAIN_WORDS, SLOPE_WORDS, DRIVE_WORDS),
    signed=("loaded_rise",),
)
