"""Force, stroke and drive for raising a hinged jib by a rope tackle or a cylinder."""

from detmash.calc import DERIVED, RULE, Method, Sheet, pi, sqrt
from detmash.methods.hoists.catalogues import CATALOGUE_WORDS
from detmash.methods.hoists.duty import DUTY_WORDS
from detmash.methods.hoists.lifting import LIFTING_WORDS, hook_mass, rated_load, say_approval
from detmash.methods.hoists.luffing_mechanism.figures import draw_jib
from detmash.methods.hoists.luffing_mechanism.inputs import LuffingInputs
from detmash.methods.hoists.luffing_mechanism.jib import Stroke, find_stroke
from detmash.methods.hoists.luffing_mechanism.winch import design_winch
from detmash.methods.hoists.motor import DRIVE_WORDS
from detmash.methods.hoists.reeving import REEVING_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KW, MM, W


def design_luffing(sheet: Sheet, given: LuffingInputs) -> None:
    sheet.require(given.max_angle > given.min_angle, blame=given.max_angle)
    if l := given.attachment_length:
        sheet.require(l <= given.jib_length, blame=l)
    sheet.section("layout", TEXTBOOK.at("4.7.5"))
    say_approval(sheet)
    sheet.figure("jib", draw_jib)
    Q, g = rated_load(sheet, given)
    m = sheet.step("hoisted_mass", "m", Q + hook_mass(sheet, given.hook_mass, Q), KG)
    stroke = find_stroke(sheet, given, m, g)
    if given.has_motor:
        design_winch(sheet, given, m, stroke)
    else:
        _size_cylinder(sheet, given, stroke)


def _size_cylinder(sheet: Sheet, given: LuffingInputs, stroke: Stroke) -> None:
    sheet.section("cylinder")
    eta_c = sheet.constant("cylinder_efficiency", "η_c", 0.95, basis=RULE)
    bore = sqrt(4 * stroke.P / (eta_c * pi * given.oil_pressure))
    sheet.step("min_bore", "D_min", bore, MM, basis=DERIVED)
    power = stroke.P * stroke.s / (given.luffing_time * given.efficiency)
    sheet.step("max_power", "P_max", power, W, shown=KW)


METHOD = Method(
    __file__,
    LuffingInputs,
    design_luffing,
    main_results=(
        "max_force",
        "stroke",
        "min_bore",
        "line_tension",
        "min_breaking_force",
        "max_power",
        "motor",
        "reducer",
        "brake",
        "coupling",
        "brake_torque",
        "tip_acceleration",
    ),
    words=(DRIVE_WORDS, REEVING_WORDS, CATALOGUE_WORDS, DUTY_WORDS, LIFTING_WORDS),
    signed=("low_arm", "high_arm", "low_hoist_arm", "high_hoist_arm"),
)
