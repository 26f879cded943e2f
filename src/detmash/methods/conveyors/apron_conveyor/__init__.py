"""An apron conveyor on two chains, with moving sides, for bulk loads."""

from typing import NamedTuple

from detmash.calc import (
    RECALLED,
    RULE,
    Expr,
    Fallback,
    Given,
    Inputs,
    Method,
    Sheet,
    Value,
    band,
    first_passing,
    gravity,
    quantity,
    sqrt,
    tan,
)
from detmash.methods.conveyors.apron_conveyor.cross_section import draw_cross_section
from detmash.methods.conveyors.bulk import (
    BULK_WORDS,
    BulkInputs,
    ReposeInputs,
    bulk_density,
    mass_flow,
    material_figure,
)
from detmash.methods.conveyors.chain import (
    CHAIN_WORDS,
    ChainInputs,
    Running,
    at_first_pitch,
    design_chain,
)
from detmash.methods.conveyors.chain_conveyor import (
    CHAIN_RESULTS,
    SPROCKET_FACTORS,
    chain_tensions,
    least_tension_input,
    rolling,
)
from detmash.methods.conveyors.drive import (
    DRIVE_WORDS,
    DriveInputs,
    efficiency_input,
    reserve_input,
)
from detmash.methods.conveyors.route import RouteInputs, lay_route
from detmash.methods.conveyors.segments import Straight
from detmash.methods.conveyors.shaft import design_drive
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.conveyors.speed import at_first_speed, gear_per_metre, load_per_metre
from detmash.methods.conveyors.walk import Bends, drive_loss_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KG_PER_M, KG_PER_M2, M_S, MM, ONE, T_M3, T_PER_H, M

_SPEEDS = (0.25, 0.315, 0.4)
_PITCHES = (250, 315, 400)
_SIDES = {400: 100, 500: 125, 650: 160, 800: 200, 1000: 250, 1200: 315, 1400: 355, 1600: 400}
_WIDEST_IN_BOOK = 1200
_HEAP_BY_INCLINE = {10.0: 1, 20: 0.95, 90: 0.9}
# The part of the gear's mass that is not the deck, in kg/m: light, medium and heavy, by width.
_GEAR_BY_WIDTH = {500.0: (40, 60, 80), 800: (50, 70, 110), 1600: (70, 100, 150)}


class _Design(Inputs):
    speed: Given | None = quantity("v_0", M_S, None, recommended=(0.1, 1.25), at_most=5)
    side_fill: Given = quantity("ψ", ONE, 0.7, recommended=(0.65, 0.75), at_most=1, basis=TEXTBOOK)
    resistance_factor: Given = quantity(
        "w", ONE, 0.1, recommended=(0.02, 0.13), at_most=1, basis=TEXTBOOK
    )
    running_gear_mass: Given | None = quantity("q_g", KG_PER_M, None, recommended=(40, 400))
    least_tension: Given = least_tension_input(2000, (1000, 3000))
    drive_loss: Given = drive_loss_input(0.08, TEXTBOOK)
    power_reserve: Given = reserve_input(1.2, TEXTBOOK)
    efficiency: Given = efficiency_input(0.75, TEXTBOOK)


class ApronInputs(BulkInputs, ReposeInputs, RouteInputs, _Design, ChainInputs, DriveInputs):
    capacity: Given = quantity("Q", T_PER_H, recommended=(5, 2000))


class Load(NamedTuple):
    Q_m: Value
    rho: Value
    K_n: Value
    B_a: Value


def design_conveyor(sheet: Sheet, given: ApronInputs) -> None:
    route = lay_route(sheet, given)
    load = _load(sheet, given, route.beta)
    sheet.section("deck", TEXTBOOK.at("9.2.1"))
    B, v = at_first_speed(
        sheet,
        given.speed,
        _SPEEDS,
        RULE,
        lambda trial, v: (_design_deck(trial, given, load, v), v),
        ["width_ok"],
    )
    sheet.figure("cross_section", draw_cross_section)

    sheet.section("masses")
    q = load_per_metre(sheet, load.Q_m, v)
    q_0 = gear_per_metre(sheet, given.running_gear_mass or _gear(sheet, given, load.rho, B))
    w, g = given.resistance_factor, gravity(sheet)

    def resistance(straight: Straight) -> Expr:
        return rolling(straight, q_0 + q if straight.loaded else q_0, w, g)

    bends = Bends(SPROCKET_FACTORS, TEXTBOOK, w)
    S = chain_tensions(sheet, route, resistance, bends, given.least_tension, given.drive_loss)
    running = Running(v, q, q_0, route.L, chains=2)
    shaft = at_first_pitch(
        sheet, _PITCHES, lambda trial, t: design_chain(trial, given, running, t, S.S_max)
    )
    design_drive(sheet, given, S.F, v, shaft)


def _load(sheet: Sheet, given: ApronInputs, beta: Value) -> Load:
    sheet.section("load", TEXTBOOK.at("9.2.1"))
    rho, phi = bulk_density(sheet, given), material_figure(sheet, given, "repose_angle")
    sheet.check("incline_ok", beta <= sheet.constant("max_incline", "[β]", 35, DEG, basis=TEXTBOOK))
    if beta.value and beta > phi - 10:
        sheet.warn("incline", "flat_deck_slides", incline=beta, repose=phi)
    Q_m = mass_flow(sheet, given.capacity)
    share = band(beta, _HEAP_BY_INCLINE)
    C_2 = sheet.constant(
        "incline_factor", "C_2", share, basis=RECALLED if share == 0.95 else TEXTBOOK
    )
    K_n = sheet.step("heap_factor", "K_n", C_2 * tan(0.4 * phi))
    by_lump = (2.7 if given.sorted else 1.7) * given.lump_size + 200
    return Load(Q_m, rho, K_n, sheet.step("width_by_lump", "B_a", by_lump, MM))


def _design_deck(sheet: Sheet, given: ApronInputs, load: Load, v: Value) -> Value:
    Q_m, rho, K_n, B_a = load

    def attempt(trial: Sheet, width: int) -> Value:
        B = trial.adopt("deck_width", "B", width, MM, basis=TEXTBOOK, among=tuple(_SIDES))
        basis = TEXTBOOK if B <= _WIDEST_IN_BOOK else RULE
        h = trial.adopt("side_height", "h", _SIDES[round(B.value)], MM, basis=basis)
        h_l = trial.step("layer_height", "h_l", given.side_fill * h, MM).to(M)
        need = sqrt(4 * Q_m / (v * rho * K_n) + (2 * h_l / K_n) ** 2) - 2 * h_l / K_n
        B_Q = trial.step("width_by_capacity", "B_Q", need, M, shown=MM)
        trial.check("width_ok", B >= B_Q.to(MM), B >= B_a)
        trial.check("side_ok", h >= given.lump_size / 2)
        area = K_n * B.to(M) ** 2 / 4 + B.to(M) * h_l
        trial.step("min_speed", "v_min", Q_m / (rho * area), M_S)
        return B

    return first_passing(sheet, "deck_width", _SIDES, attempt, otherwise=Fallback.LAST)


def _gear(sheet: Sheet, given: ApronInputs, rho: Value, B: Value) -> Expr:
    density, a = rho.to(T_M3), given.lump_size
    light, medium, heavy = band(B, _GEAR_BY_WIDTH)
    rest = heavy if density > 2 or a > 160 else light if density < 1 and a < 60 else medium
    m_d = sheet.constant("deck_mass", "m_d", 60, KG_PER_M2, basis=TEXTBOOK)
    return m_d * B.to(M) + sheet.constant("gear_addition", "A", rest, KG_PER_M, basis=TEXTBOOK)


METHOD = Method(
    __file__,
    ApronInputs,
    design_conveyor,
    main_results=(
        "deck_width",
        "side_height",
        "running_speed",
        *CHAIN_RESULTS,
    ),
    words=(CHAIN_WORDS, BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
    signed=("loaded_rise",),
)
