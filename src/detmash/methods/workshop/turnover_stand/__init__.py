"""The torque that turns an engine or another unit on a repair stand, and the drive it calls for."""

from detmash.calc import (
    DERIVED,
    RULE,
    Given,
    Inputs,
    Method,
    Series,
    Sheet,
    Value,
    least,
    quantity,
)
from detmash.calc.rotation import angular_speed
from detmash.methods.sources import GUIDE
from detmash.methods.workshop.turnover_stand.figures import draw_scheme, draw_torque
from detmash.units.table import MM, N_M, N_MM, ONE, RAD_S, RPM, N, W

# A direct crank, and the guide's worm gears.
RATIOS = Series({1: RULE} | dict.fromkeys((8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80), GUIDE))


class StandInputs(Inputs):
    weight: Given = quantity("G", N, recommended=(200, 50_000))
    offset: Given = quantity("X", MM, recommended=(5, 800), at_least=0)
    speed: Given = quantity("n", RPM, 3, basis=RULE)
    efficiency: Given = quantity("η", ONE, 0.8, at_most=1, basis=GUIDE)
    handle_radius: Given = quantity("R", MM, 250, basis=RULE)
    hand_force: Given = quantity("[F]", N, 150, basis=RULE)


def design_stand(sheet: Sheet, given: StandInputs) -> None:
    sheet.section("layout", GUIDE.at("3.1.4"))
    sheet.figure("scheme", draw_scheme)

    sheet.section("torque", GUIDE.at("3.1.4"))
    T = sheet.step("torque", "T", given.weight * given.offset, N_MM, shown=N_M)
    sheet.figure("torque", draw_torque)

    sheet.section("power", GUIDE.at("3.2"))
    omega = sheet.step("angular_speed", "ω", angular_speed(given.speed), RAD_S)
    P_2 = sheet.step("output_power", "P_2", T.to(N_M) * omega, W)
    sheet.step("input_power", "P_1", P_2 / given.efficiency, W)

    _hand_drive(sheet, given, T)


def _hand_drive(sheet: Sheet, given: StandInputs, T: Value) -> None:
    R, eta, F_allowed = given.handle_radius, given.efficiency, given.hand_force
    sheet.section("hand_drive")
    u_min = sheet.step("min_gear_ratio", "u_min", T / (F_allowed * R * eta), basis=DERIVED)
    greatest = RATIOS.sizes[-1]
    bound = least(u_min, greatest) if u_min > greatest else u_min
    u = sheet.choose("gear_ratio", "u", ONE, RATIOS, at_least=bound)
    F = sheet.step("worker_force", "F", T / (u * R * eta), N)
    sheet.check("hand_force_limit", F <= F_allowed)
    sheet.say("lock")


METHOD = Method(
    __file__,
    StandInputs,
    design_stand,
    main_results=("torque", "output_power", "input_power", "gear_ratio", "worker_force"),
)
