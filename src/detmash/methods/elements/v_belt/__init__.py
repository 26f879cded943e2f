"""A speed-reducing drive with classical V-belts, and both its pulleys."""

from typing import NamedTuple

from detmash.calc import Expr, Fallback, Method, Sheet, Value, cbrt, first_passing
from detmash.calc.rotation import angular_speed, torque_of
from detmash.calc.table import Row
from detmash.methods.elements.keys import KEY_WORDS
from detmash.methods.elements.v_belt.belts import check_belts, count_belts
from detmash.methods.elements.v_belt.figures import draw_chart, draw_drive
from detmash.methods.elements.v_belt.geometry import Geometry, driver_diameters, lay_out
from detmash.methods.elements.v_belt.inputs import BeltInputs
from detmash.methods.elements.v_belt.pulley_section import draw_pulley
from detmash.methods.elements.v_belt.pulleys import Duty, Pulley, design_pulley, design_rim
from detmash.methods.elements.v_belt.sections import Belt, candidates, section_row, take_figures
from detmash.methods.elements.web import WEB_WORDS
from detmash.methods.sources import GUIDE
from detmash.units.table import KW, MM, N_M, N_MM, RAD_S


class BeltDrive(NamedTuple):
    geometry: Geometry
    actual_ratio: Value
    belt_count: Value
    shaft_load: Value
    driver: Pulley
    driven: Pulley


def design_belt_drive(
    sheet: Sheet,
    given: BeltInputs,
    *,
    driver_bore: float | None = None,
    driven_bore: float | None = None,
    driven_hub_length: float | None = None,
) -> BeltDrive:
    """The keywords are an enclosing method's proposals, in millimetres. A pin overrides them."""
    sheet.section("section", GUIDE.at("3.3.3"))
    i, tau = _ratio(sheet, given), given.allowable_shear_stress
    omega = sheet.step("angular_speed", "ω_1", angular_speed(given.driver_speed), RAD_S)
    T_1 = sheet.step("driver_torque", "T_1", torque_of(given.power, omega), N_M)
    table, root = sheet.tabulated("duty"), cbrt(T_1.to(N_MM))
    P_d = table.step("design_power", "P_d", given.power * given.service_factor, KW)
    T_d = table.step("design_torque", "T_d", T_1 * given.service_factor, N_M)
    sheet.figure("chart", draw_chart)
    sheet.step("driver_diameter_low", "d_1 min", 3 * root, MM, empirical=True)
    d_high = sheet.step("driver_diameter_high", "d_1 max", 4 * root, MM, empirical=True)

    def with_pulley(trial: Sheet, belt: Belt, diameter: float) -> BeltDrive:
        drive = lay_out(trial, given, i, belt, diameter)
        trial.figure("drive", draw_drive)
        K, C_a = count_belts(trial, given, belt, drive)
        F_s = check_belts(trial, given, belt, drive, K, C_a)

        trial.section("pulleys")
        torque = given.driven_torque or T_1 * drive.i_a * given.efficiency
        T_2 = _given_or_found(trial, "driven_torque", torque)
        rim = design_rim(trial, section_row(trial, "v_belt_grooves", belt.name), K)
        driver = design_pulley(trial, rim, Duty("driver", 1, drive.d_1, T_1, driver_bore), tau)
        duty = Duty("driven", 2, drive.d_2, T_2, driven_bore, driven_hub_length)
        driven = design_pulley(trial, rim, duty, tau)
        trial.figure("pulley", draw_pulley)
        return BeltDrive(drive, drive.i_a, K, F_s, driver, driven)

    def with_section(trial: Sheet, row: Row) -> BeltDrive:
        belt = take_figures(trial, row)
        return first_passing(
            trial,
            "driver_diameter",
            driver_diameters(d_high, belt),
            lambda inner, diameter: with_pulley(inner, belt, diameter),
            otherwise=Fallback.FIRST,
            skip_impossible=True,
        )

    sections = candidates(sheet, P_d, T_d)
    return first_passing(
        sheet, "section", sections, with_section, otherwise=Fallback.FIRST, skip_impossible=True
    )


def _ratio(sheet: Sheet, given: BeltInputs) -> Value:
    if given.ratio and not given.driven_speed:
        return _given_or_found(sheet, "ratio", given.ratio)
    if given.ratio or not given.driven_speed:
        raise sheet.refusal("ratio", "ratio_or_speed")
    sheet.require(given.driven_speed <= given.driver_speed, blame=given.driven_speed)
    return _given_or_found(sheet, "ratio", given.driver_speed / given.driven_speed)


def _given_or_found(sheet: Sheet, key: str, found: Expr) -> Value:
    """An input that is a result as well, whether the task gave it or not."""
    return sheet.default(key, found.value if isinstance(found, Value) else found, None)


METHOD = Method(
    __file__,
    BeltInputs,
    design_belt_drive,
    main_results=(
        "section",
        "belt_length",
        "belt_count",
        "driver_diameter",
        "driven_diameter",
        "actual_ratio",
        "centre_distance",
        "initial_tension",
        "shaft_load",
    ),
    words=(KEY_WORDS, WEB_WORDS),
)
