"""The screw, nut and handle of a puller or a hand screw press.

The nut sits in a crosshead, with its collar towards the work. The screw turns, and bears on the
work with its end.
"""

from functools import partial

from detmash.calc import Method, Multiples, Sheet, Value, cbrt, largest, least, pi
from detmash.methods.jacks.nut_body import nut_body
from detmash.methods.jacks.screw_puller.inputs import PullerInputs
from detmash.methods.jacks.screw_puller.scheme import draw_scheme
from detmash.methods.jacks.screw_puller.screw import Screw, design_screw
from detmash.methods.jacks.screw_puller.sketches import draw_parts, draw_profile
from detmash.methods.jacks.thread_pair import size_undercut
from detmash.methods.sources import GUIDE
from detmash.standards.sizes import linear_sizes
from detmash.units.table import MM, N
from detmash.units.unit import Amount

_LONGEST_HANDLE = 1200


def design_puller(sheet: Sheet, given: PullerInputs) -> None:
    sheet.section("layout", GUIDE.at("3.3.4"))
    sheet.figure("scheme", draw_scheme)
    screw = design_screw(sheet, given)
    sheet.section("nut", GUIDE.at("3.3.4"))
    nut_body(sheet, given, screw.pair, None, least_wall=4)
    d_h = _handle(sheet, given, screw.T)
    _details(sheet, given, screw, d_h)


def _handle(sheet: Sheet, given: PullerInputs, T: Value) -> Value:
    sheet.section("handle")
    lh_min = sheet.step("min_handle_length", "l_h min", T / given.hand_force, MM)
    l_h = sheet.choose("handle_length", "l_h", MM, Multiples(10), at_least=largest(lh_min, 100))
    if l_h > _LONGEST_HANDLE:
        sheet.warn("handle_length", "long_handle", length=l_h, limit=Amount(_LONGEST_HANDLE, MM))
    F = sheet.step("worker_force", "F", T / l_h, N)
    sheet.check("hand_force_limit", F <= given.hand_force)

    thinnest = cbrt(32 * T / (pi * given.allowable_handle_stress))
    dh_min = sheet.step("min_handle_diameter", "d_h min", thinnest, MM)
    sizes = linear_sizes(sheet.tables)
    d_h = sheet.choose("handle_diameter", "d_h", MM, sizes, at_least=largest(dh_min, 8))
    sheet.check("handle_strength", d_h >= dh_min)
    return d_h


def _details(sheet: Sheet, given: PullerInputs, screw: Screw, d_h: Value) -> None:
    """Sizes that follow from proportions alone."""
    sheet.section("details")
    table, sizes, whole = sheet.tabulated("details"), linear_sizes(sheet.tables), Multiples()
    round_off = partial(table.choose, pinnable=False)
    pair, l = screw.pair, given.free_length

    d_t = screw.d_t or round_off("end_diameter", "d_t", MM, sizes, at_most=pair.d_3)
    round_off("tip_length", "l_t", MM, whole, at_least=least(0.5 * pair.d, 0.25 * l))
    if d_t < pair.d:
        table.step("screw_chamfer", "c_s", (pair.d - d_t) / 2, MM)
    b_u = size_undercut(table, pair)
    l_s = round_off("shank_length", "l_s", MM, whole, at_least=l + pair.H + b_u)

    d_x = table.step("handle_hole_diameter", "d_x", d_h + 1, MM)
    roomy = largest(1.5 * pair.d, d_x / 0.6)
    round_off("head_diameter", "D_h", MM, sizes, at_least=roomy)
    h_1 = round_off("head_height", "h_1", MM, whole, at_least=roomy)
    table.step("screw_length", "L_s", l_s + h_1, MM)
    if given.starts > 1:
        table.step("thread_lead", "P_h", pair.lead, MM)
    sheet.figure("parts", draw_parts)
    sheet.figure("profile", draw_profile)


METHOD = Method(
    __file__,
    PullerInputs,
    design_puller,
    main_results=(
        "thread",
        "thread_lead",
        "tip_diameter",
        "screw_length",
        "nut_diameter",
        "nut_height",
        "collar_diameter",
        "collar_height",
        "total_torque",
        "efficiency",
        "handle_length",
        "handle_diameter",
        "worker_force",
    ),
)
