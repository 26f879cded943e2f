"""A powered hoist, designed whole from its load, lift, speed and duty.

The motor drives the drum through a coupling, whose one half is the brake's wheel, and a reducer.
"""

from detmash.calc import Method, Sheet, Value
from detmash.calc.trials import Trial, search
from detmash.methods.hoists.anchorage import anchor_rope
from detmash.methods.hoists.brake import WHEELS_TRIED
from detmash.methods.hoists.catalogues import CATALOGUE_WORDS
from detmash.methods.hoists.drum import DRUM_WORDS, Rope, design_drum
from detmash.methods.hoists.drum_figure import draw_drum
from detmash.methods.hoists.duty import DUTY_WORDS, duty_margin
from detmash.methods.hoists.hoist_mechanism.drive import FAMILIES, Hoisted, design_drive
from detmash.methods.hoists.hoist_mechanism.figures import draw_scheme
from detmash.methods.hoists.hoist_mechanism.hook import choose_hook
from detmash.methods.hoists.hoist_mechanism.inputs import HoistInputs
from detmash.methods.hoists.hoist_mechanism.motion import check_motion
from detmash.methods.hoists.lifting import LIFTING_WORDS, hook_mass, rated_load, say_approval
from detmash.methods.hoists.motor import DRIVE_WORDS, MOTORS_TRIED, duty_factor
from detmash.methods.hoists.reeving import (
    REEVING_WORDS,
    ROPE_SHEAVE_EFFICIENCY,
    choose_rope,
    line_speed,
    reeve,
    size_sheaves,
    wound_length,
)
from detmash.methods.hoists.reeving_figures import draw_reeving
from detmash.methods.hoists.spectrum import SPECTRUM_WORDS, require_whole
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KN, N

_VARIED = {
    "motor": MOTORS_TRIED,
    "reeving_ratio": 5,
    "drum_diameter": 3,
    "reducer": len(FAMILIES),
    "brake_wheel_diameter": WHEELS_TRIED,
}
_BOUGHT = {
    "rope": ("min_breaking_force", "rope_breaking_force"),
    "hook": ("capacity", "hook_capacity"),
    "motor": ("required_power", "motor_power"),
    "reducer": ("reducer_torque", "reducer_rated_torque"),
    "brake": ("brake_torque", "brake_rated_torque"),
    "coupling": ("coupling_torque", "coupling_rated_torque"),
}
"""What is asked of each item, and what it is rated for."""


def design_hoist(sheet: Sheet, given: HoistInputs) -> None:
    require_whole(sheet, given.spectrum)
    if H_m := given.mean_lift:
        sheet.require(H_m <= given.lift, blame=H_m)
    sheet.section("layout", TEXTBOOK.at("4.6"))
    say_approval(sheet)
    sheet.figure("scheme", draw_scheme)
    PV = duty_factor(sheet, given)
    Q, g = rated_load(sheet, given)
    m_h = hook_mass(sheet, given.hook_mass, Q)
    m = sheet.step("hoisted_mass", "m_L", Q + m_h, KG)
    G = sheet.step("weight", "G", m * g, N, shown=KN)
    if m_h.value:
        choose_hook(sheet, given, Q)
    load = Hoisted(Q, m_h, m, g, G)
    sheet.section("order")
    search(sheet, _VARIED, lambda on, trial: _attempt(on, trial, given, load, PV))
    _list_bought_items(sheet)


def _attempt(sheet: Sheet, trial: Trial, given: HoistInputs, load: Hoisted, PV: Value) -> None:
    sheet.section("reeving", TEXTBOOK.at("5.3"))
    e = given.sheave_efficiency or sheet.default(
        "sheave_efficiency", ROPE_SHEAVE_EFFICIENCY, TEXTBOOK
    )
    reeving = reeve(sheet, trial, given, load.G, e)
    L_w = wound_length(sheet, reeving.u, given.lift)
    line_speed(sheet, reeving.u * given.lift_speed)
    sheet.figure("reeving", draw_reeving)
    k = duty_margin(sheet, given.duty, "safety_factor", given.safety_factor)
    rope = Rope(reeving.S, choose_rope(sheet, given, reeving.S, k), L_w)
    size_sheaves(sheet, given.duty, rope.d)
    D_w = design_drum(sheet, trial, given, given.duty, rope)
    anchor_rope(sheet, given, rope)
    sheet.figure("drum", draw_drum)
    check_motion(sheet, given, load, design_drive(sheet, trial, given, load, PV, reeving, D_w))


def _list_bought_items(sheet: Sheet) -> None:
    lines = [
        [
            sheet.words(item),
            sheet.find(item) or sheet.words("by_figures"),
            *map(sheet.find, figures),
        ]
        for item, figures in _BOUGHT.items()
        if item != "hook" or sheet.find("hook_capacity")
    ]
    sheet.section("bought_items")
    sheet.grid("bought_items", ("item", "designation", "needed", "rated"), lines)


METHOD = Method(
    __file__,
    HoistInputs,
    design_hoist,
    main_results=(
        "reeving_ratio",
        "rope",
        "hook",
        "sheave_diameter",
        "drum_diameter",
        "drum_length",
        "wall_thickness",
        "motor",
        "reducer",
        "brake",
        "coupling",
        "brake_torque",
        "actual_speed",
        "start_time",
        "brake_time",
    ),
    words=(
        REEVING_WORDS,
        DRUM_WORDS,
        DRIVE_WORDS,
        CATALOGUE_WORDS,
        SPECTRUM_WORDS,
        DUTY_WORDS,
        LIFTING_WORDS,
    ),
)
