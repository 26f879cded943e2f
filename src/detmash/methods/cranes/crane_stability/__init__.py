"""Tipping stability of a free-standing jib crane, working and parked, and its counterweight.

The tipping edges are at x = s, on the side of the load, and at x = -s.
"""

from functools import partial

from detmash.calc import Method, Sheet, Value, largest, sin, total
from detmash.methods.cranes.common import force_step, moment_step, open_note, warn_if_left_out
from detmash.methods.cranes.crane_stability.counterweight import (
    Crane,
    Margins,
    balance,
    choose_counterweight,
    required_margins,
)
from detmash.methods.cranes.crane_stability.inputs import StabilityInputs
from detmash.methods.cranes.crane_stability.moments import parked_moments, working_moments
from detmash.methods.cranes.crane_stability.scheme import draw_parked, draw_working
from detmash.methods.hoists.lifting import LIFTING_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KG_TIMES_M, T_TIMES_M, TONNE, M


def check_stability(sheet: Sheet, given: StabilityInputs) -> None:
    load = open_note(sheet, given, "4.8.5")
    warn_if_left_out(sheet, given.working_wind_moment, given.load_wind_force)
    warn_if_left_out(sheet, given.storm_wind_moment)
    s = sheet.step("edge_distance", "s", given.support_width / 2, M)
    if given.outreach <= s:
        raise sheet.refusal("outreach", "load_within_base", outreach=given.outreach, edge=s)
    working = working_moments(sheet, given, load, s)
    sheet.figure("working", partial(draw_working, len(given.parts)))
    crane = Crane(load.g, s, working, parked_moments(sheet, given, load.g, s))
    sheet.figure("parked", partial(draw_parked, len(given.parts)))

    sheet.section("counterweight")
    margins = required_margins(sheet)
    m_c = choose_counterweight(sheet, given, crane, margins)
    _check_working(sheet, given, crane, m_c, margins)
    _check_parked(sheet, given, crane, m_c, margins)
    _support_loads(sheet, given, crane, load.Q, m_c)
    balance(sheet, crane)

    sheet.section("tests", TEXTBOOK)
    sheet.step("static_test_load", "Q_st", 1.4 * load.Q.to(TONNE), TONNE)
    sheet.step("moving_test_load", "Q_d", 1.25 * load.Q.to(TONNE), TONNE)


def _check_working(
    sheet: Sheet, given: StabilityInputs, crane: Crane, m_c: Value, margins: Margins
) -> None:
    g, s, (M_h, M_t, M_e, j, Z), _ = crane
    b, h_c = given.counterweight_radius, given.counterweight_height
    sheet.section("working_stability", TEXTBOOK.at("4.96"))
    holding = moment_step(sheet, "holding_moment", "M_H", M_h + m_c * g * (b + s))
    M_j = moment_step(sheet, "slope_moment", "M_j", j * (Z + m_c * h_c))
    tipping = moment_step(sheet, "tipping_moment", "M_T", M_t + M_e + M_j)
    K_1 = sheet.step("working_stability", "K_1", holding / tipping)
    sheet.check("stable_working", K_1 >= margins.working)
    K_2 = sheet.step("static_stability", "K_2", holding / M_t)
    sheet.check("stable_static", K_2 >= margins.static)


def _check_parked(
    sheet: Sheet, given: StabilityInputs, crane: Crane, m_c: Value, margins: Margins
) -> None:
    g, s, _, (P_h, P_t) = crane
    b, h_c = given.counterweight_radius, given.counterweight_height
    sheet.section("parked_stability")
    holding = moment_step(sheet, "parked_holding_moment", "M_Hp", P_h + m_c * g * largest(0, s - b))
    arm = largest(0, b - s) + h_c * sin(given.slope)
    tipping = moment_step(sheet, "parked_tipping_moment", "M_Tp", P_t + m_c * g * arm)
    if tipping > 0:
        K_3 = sheet.step("parked_stability", "K_3", holding / tipping)
        sheet.check("stable_parked", K_3 >= margins.parked)
    else:
        sheet.say("nothing_tips")
        sheet.check("stable_parked", holding >= margins.parked * tipping)


def _support_loads(
    sheet: Sheet, given: StabilityInputs, crane: Crane, Q: Value, m_c: Value
) -> None:
    g, s, parts = crane.g, crane.s, given.parts
    sheet.section("supports", TEXTBOOK.at("6.5, 6.6"))
    masses = total([Q, m_c, *(part.mass for part in parts)])
    m = sheet.step("total_mass", "m", masses, KG, shown=TONNE)
    ends = Q * given.outreach - m_c * given.counterweight_radius
    about_axis = total([ends, *(part.mass * part.x for part in parts)])
    X = sheet.step("axis_moment", "X", about_axis, KG_TIMES_M, shown=T_TIMES_M)
    c = sheet.step("centre_x", "c", X / m, M)
    sheet.step("centre_height", "h", (crane.working.Z + m_c * given.counterweight_height) / m, M)
    force_step(sheet, "front_support_load", "R_A", m * g * (s + c) / (2 * s))
    force_step(sheet, "rear_support_load", "R_B", m * g * (s - c) / (2 * s))


METHOD = Method(
    __file__,
    StabilityInputs,
    check_stability,
    main_results=(
        "counterweight_mass",
        "working_stability",
        "static_stability",
        "parked_stability",
        "total_mass",
        "front_support_load",
        "rear_support_load",
    ),
    words=(LIFTING_WORDS,),
    signed=(
        "static_counterweight",
        "working_counterweight",
        "max_counterweight",
        "centre_x",
        "balance_radius",
    ),
)
