"""A hinged, rope-stayed jib: its forces, its load chart, and whether wind can throw it back."""

from detmash.calc import Expr, Method, Sheet, Value, cos, least, sin
from detmash.methods.cranes.common import force_step, open_note, warn_if_left_out
from detmash.methods.cranes.crane_jib.forces import Jib, Rope, across, in_plane, rope
from detmash.methods.cranes.crane_jib.inputs import JibInputs
from detmash.methods.cranes.crane_jib.scheme import draw_chart, draw_free_body
from detmash.methods.hoists.lifting import LIFTING_WORDS, Load, hook_mass
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, T_TIMES_M, TONNE, M

_LEAST_ARM_SHARE = 1e-6
"""Of the jib's length. A stay along the jib has no arm but binary noise."""


def load_jib(sheet: Sheet, given: JibInputs) -> None:
    load = open_note(sheet, given, "6.5.2")
    sheet.figure("jib", draw_free_body)
    jib = _geometry(sheet, given, load)
    M_r = sheet.step("rated_moment", "M_r", load.Q.to(TONNE) * jib.R, T_TIMES_M)
    P, slewing = in_plane(sheet, given, jib)
    across(sheet, given, jib, P, slewing)
    if given.max_angle:
        sheet.require(given.max_angle >= given.jib_angle, blame=given.max_angle)
        _load_chart(sheet, given, load.Q, M_r, given.max_angle)
        _check_back_tipping(sheet, given, load.g, given.max_angle)
    else:
        sheet.say("no_max_angle")


def _geometry(sheet: Sheet, given: JibInputs, load: Load) -> Jib:
    L, theta = given.jib_length, given.jib_angle
    sheet.section("geometry")
    m = sheet.step("hung_mass", "m", load.Q + hook_mass(sheet, given.hook_mass, load.Q), KG)
    x = sheet.step("tip_x", "x", L * cos(theta), M)
    y = sheet.step("tip_y", "y", L * sin(theta), M)
    R = _outreach(sheet, given, "outreach", "R", x)
    stay = _stay(sheet, given, "stay", "s", theta)
    back = given.hoist_anchor_back or given.anchor_back
    height = given.hoist_anchor_height or given.anchor_height
    return Jib(load.g, m, x, y, R, stay, rope(sheet, "hoist", "r", L, theta, back, height))


def _outreach(sheet: Sheet, given: JibInputs, key: str, symbol: str, x: Expr) -> Value:
    formula = given.hinge_offset + x
    sheet.require(formula > 0, blame=given.hinge_offset)
    return sheet.step(key, symbol, formula, M)


def _stay(sheet: Sheet, given: JibInputs, name: str, index: str, theta: Value) -> Rope:
    stay = rope(sheet, name, index, given.jib_length, theta, given.anchor_back, given.anchor_height)
    if stay.arm <= _LEAST_ARM_SHARE * given.jib_length:
        raise sheet.refusal("anchor_height", "stay_cannot_hold", angle=theta)
    return stay


def _load_chart(sheet: Sheet, given: JibInputs, Q: Value, M_r: Value, theta_2: Value) -> None:
    sheet.section("chart", TEXTBOOK.at("6.4"))
    R_min = _outreach(sheet, given, "min_outreach", "R_min", given.jib_length * cos(theta_2))
    capacity = M_r / R_min
    if limit := given.max_capacity:
        capacity = least(limit, capacity)
        if limit < Q.to(TONNE):
            sheet.warn("max_capacity", "limit_under_capacity", limit=limit)
    sheet.step("min_outreach_capacity", "Q_2", capacity, TONNE)
    sheet.figure("chart", draw_chart)


def _check_back_tipping(sheet: Sheet, given: JibInputs, g: Value, theta_2: Value) -> None:
    sheet.section("back_tipping", TEXTBOOK.at("6.19"))
    warn_if_left_out(sheet, given.storm_jib_force)
    stay = _stay(sheet, given, "parked_stay", "p", theta_2)
    across_jib = given.jib_mass * g * cos(theta_2) - given.storm_jib_force * sin(theta_2)
    pull = across_jib * given.jib_length / (2 * stay.arm)
    sheet.check("no_back_tipping", force_step(sheet, "parked_stay_force", "N_p", pull) > 0)


METHOD = Method(
    __file__,
    JibInputs,
    load_jib,
    main_results=(
        "outreach",
        "rated_moment",
        "stay_force",
        "hinge_reaction",
        "axial_force",
        "slewing_torque",
        "foot_force",
        "min_outreach",
        "min_outreach_capacity",
    ),
    words=(LIFTING_WORDS,),
    signed=("hoist_arm",),
)
