"""A flight conveyor: tall scrapers that push portions, or low flights buried in the load."""

from detmash.calc import (
    RECALLED,
    Expr,
    Method,
    Multiples,
    Sheet,
    Value,
    cos,
    gravity,
    largest,
    sin,
    tan,
)
from detmash.methods.conveyors.bulk import BULK_WORDS
from detmash.methods.conveyors.chain import CHAIN_WORDS, at_first_pitch, design_chain
from detmash.methods.conveyors.chain_conveyor import (
    CHAIN_RESULTS,
    SPROCKET_FACTORS,
    chain_tensions,
    rolling,
)
from detmash.methods.conveyors.drive import DRIVE_WORDS
from detmash.methods.conveyors.route import lay_route
from detmash.methods.conveyors.scraper_conveyor.cross_section import draw_cross_section
from detmash.methods.conveyors.scraper_conveyor.inputs import ScraperInputs
from detmash.methods.conveyors.scraper_conveyor.trough import Trough, design_trough, find_masses
from detmash.methods.conveyors.segments import Straight
from detmash.methods.conveyors.shaft import Shaft, design_drive
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.conveyors.walk import Bends
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, MM, M, N

_PITCHES = (200, 250, 315, 400)


def design_conveyor(sheet: Sheet, given: ScraperInputs) -> None:
    route = lay_route(sheet, given)
    running = find_masses(sheet, given, route)
    trough = design_trough(sheet, given, running, route.beta)
    h_s = None if given.is_en_masse else _scraper_height(sheet, trough)
    sheet.figure("cross_section", draw_cross_section)
    q, q_0, w_m, g = running.q, running.q_0, trough.w_m, gravity(sheet)
    w = given.resistance_factor or sheet.default(
        "resistance_factor", 0.25 if given.is_en_masse else 0.12, TEXTBOOK
    )

    def resistance(straight: Straight) -> Expr:
        if not straight.loaded:
            return rolling(straight, q_0, w, g)
        if given.is_en_masse:
            return rolling(straight, q + q_0, w_m, g)
        along = (q * w_m + q_0 * w) * straight.L_h
        return g * (along if straight.h is None else along + (q + q_0) * straight.h)

    def design(trial: Sheet, t: Value) -> tuple[Value, Shaft]:
        S_least: Value = given.least_tension
        if h_s is not None:
            push = q * g * (w_m * cos(route.beta) + sin(route.beta))
            S_least = _keep_upright(trial, given, push, h_s, t)
        bends = Bends(SPROCKET_FACTORS, TEXTBOOK, w)
        S = chain_tensions(trial, route, resistance, bends, S_least, given.drive_loss)
        return S.F, design_chain(trial, given, running, t, S.S_max)

    F, shaft = at_first_pitch(sheet, _PITCHES, design)
    design_drive(sheet, given, F, running.v, shaft)


def _scraper_height(sheet: Sheet, trough: Trough) -> Value:
    h_t = sheet.step("trough_height", "h_t", trough.B / trough.k, MM)
    return sheet.step("scraper_height", "h_s", h_t + 40, MM)


def _keep_upright(sheet: Sheet, given: ScraperInputs, push: Expr, h_s: Value, t: Value) -> Value:
    """The least tension, raised so that a portion, `push` a metre, does not tip its scraper."""
    room = largest(2 * h_s, 1.5 * given.lump_size)
    t_s = sheet.choose("scraper_pitch", "t_s", MM, Multiples(2 * t.value), at_least=room)
    tilt = sheet.constant("allowed_tilt", "ε", 3, DEG, basis=RECALLED)
    S_t = sheet.step("anti_tilt_tension", "S_t", push * t_s.to(M) * h_s / (t * tan(tilt)), N)
    return sheet.step("floor_tension", "S_f", largest(given.least_tension, S_t), N)


METHOD = Method(
    __file__,
    ScraperInputs,
    design_conveyor,
    main_results=(
        "trough_width",
        "layer_height",
        "scraper_height",
        "scraper_pitch",
        *CHAIN_RESULTS,
    ),
    words=(CHAIN_WORDS, BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
    signed=("loaded_rise",),
)
