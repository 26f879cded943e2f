"""A level or gently inclined screw conveyor: its screw, drive, shaft and flight."""

from detmash.calc import Method, Sheet, Value, gravity
from detmash.calc.rotation import angular_speed, torque_of
from detmash.methods.conveyors.bulk import BULK_WORDS, mass_flow, material_figure
from detmash.methods.conveyors.drive import DRIVE_WORDS, choose_motor, required_power, shaft_power
from detmash.methods.conveyors.slope import SLOPE_WORDS, Slope, slope
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.screw_conveyor.figures import draw_side_view
from detmash.methods.transport.screw_conveyor.inputs import ScrewInputs
from detmash.methods.transport.screw_conveyor.screw import choose_screw, describe_load
from detmash.methods.transport.screw_conveyor.shaft import design_shaft, develop_flight
from detmash.units.table import N_M, RAD_S


def design_screw_conveyor(sheet: Sheet, given: ScrewInputs) -> None:
    sheet.section("layout", TEXTBOOK.at("11.2"))
    sheet.figure("side_view", draw_side_view)
    path = slope(sheet, given.length, given.rise)
    load = describe_load(sheet, given, path.beta)
    screw = choose_screw(sheet, given, load)
    T = _size_drive(sheet, given, path, load.w, screw.n)
    d = design_shaft(sheet, given, screw, T, material_figure(sheet, given, "wall_friction"))
    develop_flight(sheet, screw, d)


def _size_drive(sheet: Sheet, given: ScrewInputs, path: Slope, w: Value, n: Value) -> Value:
    sheet.section("drive", TEXTBOOK.at("11.2.1"))
    Q_m, g = mass_flow(sheet, given.capacity), gravity(sheet)
    P = shaft_power(sheet, Q_m * g * (w * path.L_h + given.rise))
    if P <= 0:
        raise sheet.refusal("rise", "runs_down", incline=path.beta)
    choose_motor(sheet, given, required_power(sheet, given, P), n)
    omega = sheet.step("angular_speed", "ω", angular_speed(n), RAD_S)
    return sheet.step("shaft_torque", "T", torque_of(P, omega), N_M)


METHOD = Method(
    __file__,
    ScrewInputs,
    design_screw_conveyor,
    main_results=(
        "screw_diameter",
        "screw_pitch",
        "screw_speed",
        "max_capacity",
        "required_power",
        "ratio",
        "shaft_torque",
        "axial_force",
        "shaft_diameter",
    ),
    words=(BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
