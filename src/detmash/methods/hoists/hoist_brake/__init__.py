"""Forces and lining pressure of a shoe, band, cone or disc brake."""

from detmash.calc import RECALLED, Method, Sheet, Value
from detmash.calc.rotation import angular_speed
from detmash.methods.hoists.duty import DUTY_WORDS, duty_margin
from detmash.methods.hoists.hoist_brake.axial import design_axial
from detmash.methods.hoists.hoist_brake.inputs import AXIAL, BrakeInputs
from detmash.methods.hoists.hoist_brake.wheel import design_on_wheel
from detmash.methods.hoists.lifting import LIFTING_WORDS, say_approval
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import M_S, MW_PER_M2, M


def design_brake(sheet: Sheet, given: BrakeInputs) -> None:
    sheet.section("torque", TEXTBOOK.at("2.6.3"))
    say_approval(sheet)
    T = given.brake_torque or _brake_torque(sheet, given)
    is_axial = given.type in AXIAL
    usual = (0.3, RECALLED) if is_axial else (0.6, TEXTBOOK)
    p_max = given.allowable_pressure or sheet.default("allowable_pressure", *usual)
    r, p = (design_axial if is_axial else design_on_wheel)(sheet, given, T, p_max)
    if given.shaft_speed:
        sheet.section("heat", TEXTBOOK.at("2.25"))
        v = sheet.step("rubbing_speed", "v", angular_speed(given.shaft_speed) * r.to(M), M_S)
        sheet.step("friction_power_density", "w", given.friction * p * v, MW_PER_M2)


def _brake_torque(sheet: Sheet, given: BrakeInputs) -> Value:
    if not given.static_torque:
        raise sheet.refusal("static_torque", "no_torque")
    K_b = duty_margin(sheet, given.duty, "brake_factor", given.brake_factor)
    return sheet.default("brake_torque", K_b * given.static_torque, None)


METHOD = Method(
    __file__,
    BrakeInputs,
    design_brake,
    main_results=(
        "brake_torque",
        "wheel_diameter",
        "shoe_force",
        "tight_tension",
        "closing_force",
        "reverse_closing_force",
        "spring_design_force",
        "friction_pairs",
        "axial_force",
        "pressure",
    ),
    words=(DUTY_WORDS, LIFTING_WORDS),
)
