"""An open steel spur pair, sized by the bending of its teeth."""

from detmash.calc import Method, Sheet, Value, tan
from detmash.methods.gears import open_pair
from detmash.methods.gears.cylindrical_figure import draw_cylindrical_pair
from detmash.methods.gears.force_figure import draw_cylindrical_forces
from detmash.methods.gears.open_pair import OPEN_WORDS, OpenInputs
from detmash.methods.gears.pair import WHOLE, circles, pinion_width, pressure_angle
from detmash.methods.gears.series import gear_modules
from detmash.methods.sources import GUIDE
from detmash.units.table import MM, N


def design_spur_pair(sheet: Sheet, given: OpenInputs) -> None:
    sheet.section("teeth", GUIDE.at("3.3.2"))
    omega_1 = open_pair.pinion_angular_speed(sheet, given)
    z = open_pair.teeth(sheet, given)
    strength = open_pair.strength(sheet, given, z)
    m_min = sheet.step("min_module", "m′", open_pair.module_for_bending(given, strength), MM)

    def attempt(trial: Sheet, m: Value) -> None:
        trial.section("geometry")
        d_1, d_2 = circles(trial, m, (m * each for each in z)).d
        b_2 = trial.choose("wheel_width", "b_2", MM, WHOLE, at_least=given.width_ratio * d_1)
        pinion_width(trial, b_2, wider_by=4)
        trial.step("centre_distance", "a_w", (d_1 + d_2) / 2, MM)
        trial.figure("pair", draw_cylindrical_pair)

        F_t = open_pair.tangential_force(trial, given.pinion_torque, omega_1, d_1)
        trial.step("radial_force", "F_r", F_t * tan(pressure_angle(trial)), N)
        trial.figure("forces", draw_cylindrical_forces)
        open_pair.check_teeth(trial, given, strength, F_t, b_2 * m)

    open_pair.try_modules(sheet, "m", gear_modules(sheet), m_min, attempt)


METHOD = Method(
    __file__,
    OpenInputs,
    design_spur_pair,
    main_results=(
        "module",
        "wheel_teeth",
        "actual_ratio",
        "centre_distance",
        "pinion_pitch_diameter",
        "wheel_pitch_diameter",
        "pinion_width",
        "wheel_width",
        "accuracy_grade",
        "tangential_force",
        "radial_force",
    ),
    words=(OPEN_WORDS,),
)
