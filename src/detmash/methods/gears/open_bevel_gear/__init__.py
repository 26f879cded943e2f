"""An open steel pair of straight bevel gears on shafts at 90°, sized by bending."""

from detmash.calc import Given, Method, Sheet, Value, atan, cos, quantity, sin, tan
from detmash.methods.gears import open_pair
from detmash.methods.gears.force_figure import draw_bevel_forces
from detmash.methods.gears.open_bevel_gear.geometry import size_cones
from detmash.methods.gears.open_pair import OPEN_WORDS, OpenInputs, hardness
from detmash.methods.gears.pair import both, pressure_angle
from detmash.methods.gears.series import gear_modules
from detmash.methods.sources import GUIDE
from detmash.units.table import DEG, MM, N


class BevelInputs(OpenInputs):
    # A subclass's inputs are listed first, so the load is named again to keep its place.
    pinion_torque = OpenInputs.pinion_torque
    pinion_speed = OpenInputs.pinion_speed
    pinion_angular_speed = OpenInputs.pinion_angular_speed
    ratio: Given = quantity("u", recommended=(1, 6.3), at_least=1, at_most=10)
    pinion_hardness: Given = hardness("HB_1", 240)
    wheel_hardness: Given = hardness("HB_2", 210)


def design_bevel_pair(sheet: Sheet, given: BevelInputs) -> None:
    sheet.section("teeth", GUIDE.at("3.3.1"))
    omega_1 = open_pair.pinion_angular_speed(sheet, given)
    z_1, z_2 = z = open_pair.teeth(sheet, given)
    delta_1 = sheet.step("pinion_cone_angle", "δ_1", atan(z_1 / z_2), DEG)
    delta_2 = sheet.step("wheel_cone_angle", "δ_2", 90 - delta_1, DEG)
    z_v = both(sheet, "virtual_teeth", "z_v#", (z_1 / cos(delta_1), z_2 / cos(delta_2)))

    strength = open_pair.strength(sheet, given, z_v)
    nu_F = sheet.constant("bevel_factor", "ν_F", 0.85, basis=GUIDE)
    needed = open_pair.module_for_bending(given, strength, nu_F)
    m_mean = sheet.step("min_mean_module", "m′_m", needed, MM)
    b_trial = sheet.step("trial_face_width", "b′", given.width_ratio * m_mean * z_1, MM)
    m_min = sheet.step("min_module", "m′_e", m_mean + b_trial * sin(delta_1) / z_1, MM)

    def attempt(trial: Sheet, m_e: Value) -> None:
        b, m_m, d_m1 = size_cones(trial, z, (delta_1, delta_2), m_e, b_trial)
        F_t = open_pair.tangential_force(trial, given.pinion_torque, omega_1, d_m1)
        separating = F_t * tan(pressure_angle(trial))
        trial.step("pinion_radial_force", "F_r1", separating * cos(delta_1), N)
        trial.step("pinion_axial_force", "F_a1", separating * sin(delta_1), N)
        trial.say("wheel_forces")
        trial.figure("forces", draw_bevel_forces)
        open_pair.check_teeth(trial, given, strength, F_t, b * m_m, nu_F)

    open_pair.try_modules(sheet, "m_e", gear_modules(sheet, second_row=True), m_min, attempt)


METHOD = Method(
    __file__,
    BevelInputs,
    design_bevel_pair,
    main_results=(
        "module",
        "wheel_teeth",
        "actual_ratio",
        "pinion_cone_angle",
        "wheel_cone_angle",
        "pinion_pitch_diameter",
        "wheel_pitch_diameter",
        "cone_distance",
        "face_width",
        "accuracy_grade",
        "tangential_force",
        "pinion_radial_force",
        "pinion_axial_force",
    ),
    words=(OPEN_WORDS,),
)
