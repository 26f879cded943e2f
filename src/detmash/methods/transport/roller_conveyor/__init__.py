"""A roller conveyor for piece goods: its rollers, and the slope or the drive that it needs."""

from detmash.calc import Factor, Method, Sheet, Value, atan, cos, gravity, largest, sin, tan
from detmash.calc.rotation import power_of_force, speed_for_rim
from detmash.methods.conveyors.drive import DRIVE_WORDS, motor_demand, required_power
from detmash.methods.conveyors.slope import SLOPE_WORDS, incline
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.descent import speed_from_square
from detmash.methods.transport.roller_conveyor.figures import draw_side_view
from detmash.methods.transport.roller_conveyor.inputs import RollerInputs, is_driven
from detmash.methods.transport.roller_conveyor.rollers import Rollers, choose_rollers
from detmash.units.table import DEG, KW, M_S, N_M, N_MM, RPM, T_PER_H, TONNE, M, N

_SOURCE = TEXTBOOK.at("11.4.1")
_SECONDS_IN_HOUR = Factor.of(3600, "s/h")
_STEEPEST_DRIVEN, _STEEPEST_GRAVITY = 6, 7


def design_roller_conveyor(sheet: Sheet, given: RollerInputs) -> None:
    sheet.section("layout", TEXTBOOK.at("11.4"))
    sheet.figure("side_view", draw_side_view)
    beta, g = incline(sheet, given.length, given.rise), gravity(sheet)
    rollers = choose_rollers(sheet, given, g)
    if is_driven(given):
        _size_drive(sheet, given, rollers, beta, g)
    else:
        _find_slope(sheet, given, rollers, beta, g)


def _journal_resistance(sheet: Sheet, given: RollerInputs) -> Value:
    return sheet.step("journal_resistance", "j", given.bearing_friction * given.journal_ratio)


def _find_slope(sheet: Sheet, given: RollerInputs, rollers: Rollers, beta: Value, g: Value) -> None:
    sheet.section("slope", _SOURCE)
    m, L, v, mu = given.piece_mass, given.length, given.speed, given.rolling_friction
    D, m_r, z_1, z = rollers
    j = _journal_resistance(sheet, given)
    W_s = sheet.step("steady_resistance", "W_s", g * (2 * mu * m / D + (m + m_r * z_1) * j), N)
    k_r = sheet.constant("rim_share", "k_r", 0.85, basis=_SOURCE)
    W = sheet.step("piece_resistance", "W", W_s + k_r * m_r * z * v**2 / L, N)
    w = sheet.step("overall_resistance", "w", W / (m * g))
    beta_req = sheet.step("required_slope", "β_req", atan(w), DEG)
    sheet.step("required_drop", "H_req", L * sin(beta_req), M)
    if beta > 0:
        sheet.warn("rise", "uphill", rise=given.rise)
    if beta >= 0:
        return
    sheet.check("slope_ok", tan(abs(beta)) >= w)
    gain = 2 * g * L * (sin(abs(beta)) - cos(beta) * W_s / (m * g))
    v_e = sheet.step("exit_speed", "v_e", speed_from_square(v**2 + gain), M_S)
    sheet.say("upper_bound")
    if beta < -_STEEPEST_GRAVITY:
        sheet.warn("rise", "too_fast", incline=beta, speed=v_e)


def _size_drive(sheet: Sheet, given: RollerInputs, rollers: Rollers, beta: Value, g: Value) -> None:
    sheet.section("flow")
    m, v, mu = given.piece_mass, given.speed, given.rolling_friction
    Z, (D, m_r, z_1, z) = given.pieces_per_hour, rollers
    sheet.step("mass_capacity", "Q", Z * m.to(TONNE), T_PER_H)
    a = sheet.step("piece_spacing", "a", _SECONDS_IN_HOUR * v / Z, M)
    sheet.check("spacing_ok", a >= given.piece_length.to(M))
    n = sheet.step("pieces_on_conveyor", "n", largest(1, given.length / a))
    sheet.check("incline_ok", beta <= _STEEPEST_DRIVEN)

    sheet.section("drive", _SOURCE)
    j = _journal_resistance(sheet, given)
    of_pieces = n * m * g * ((2 * mu / D + j) * cos(beta) + sin(beta))
    of_rollers = m_r * g * z * j
    W = sheet.step("traction_force", "W", of_pieces + of_rollers, N)
    if W < 0:
        sheet.warn("rise", "motor_brakes", force=W)
    P_req = required_power(sheet, given, sheet.step("shaft_power", "P", power_of_force(W, v), KW))
    if of_pieces < 0:
        # Downhill the pieces help, and may all but cancel the load on the motor.
        W_0 = sheet.step("idle_force", "W_0", of_rollers, N)
        P_0 = sheet.step("idle_power", "P_0", motor_demand(given, power_of_force(W_0, v)), KW)
        if P_0 > P_req:
            sheet.warn("required_power", "idles_harder", power=P_0)
    sheet.step("roller_speed", "n_r", speed_for_rim(v, D), RPM)
    k_u = sheet.constant("uneven_factor", "k_u", 1.2, basis=_SOURCE)
    torque = k_u * m * g / z_1 * (mu + (j + sin(beta)) * D / 2) + m_r * g * j * D / 2
    sheet.step("roller_torque", "T_r", torque, N_MM, shown=N_M)


METHOD = Method(
    __file__,
    RollerInputs,
    design_roller_conveyor,
    main_results=(
        "roller_diameter",
        "roller_length",
        "roller_pitch",
        "roller_count",
        "required_slope",
        "required_drop",
        "exit_speed",
        "traction_force",
        "required_power",
        "roller_speed",
    ),
    words=(SLOPE_WORDS, DRIVE_WORDS),
)
