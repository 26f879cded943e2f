"""A conveyor whose tube or trough moves the load in small throws."""

from typing import NamedTuple

from detmash.calc import (
    RULE,
    CappedSeries,
    Method,
    Sheet,
    Value,
    cos,
    gravity,
    largest,
    least,
    pi,
    sin,
    sqrt,
)
from detmash.calc import Series as Series
from detmash.calc.rotation import rotational_speed
from detmash.methods.conveyors.bulk import BULK_WORDS, bulk_density, mass_flow
from detmash.methods.conveyors.drive import DRIVE_WORDS
from detmash.methods.conveyors.slope import SLOPE_WORDS, incline
from detmash.methods.transport.trough import load_area, load_mass, trough_width, usual_trough_mass
from detmash.methods.transport.vibrating_conveyor import factors
from detmash.methods.transport.vibrating_conveyor.factors import SOURCE
from detmash.methods.transport.vibrating_conveyor.figures import draw_throw
from detmash.methods.transport.vibrating_conveyor.inputs import (
    Shape,
    VibratingInputs,
    has_crank,
    is_fine,
    is_tube,
)
from detmash.units.table import (
    KG,
    KG_TIMES_M,
    KN_PER_M,
    KW,
    M_S,
    MM,
    MM2,
    N_PER_M,
    RAD_S,
    RPM,
    M,
    N,
)

_TUBES = CappedSeries.of((160, 220, 320, 400), SOURCE)
_LONGEST_THROW = 3.3
"""√(π² + 1): the throw factor at which a flight lasts one whole period."""
_STEEPEST, _STEEPEST_FINE = 12, 5


class _Motion(NamedTuple):
    A: Value
    omega: Value
    v: Value


def design_vibrating_conveyor(sheet: Sheet, given: VibratingInputs) -> None:
    motion = _find_motion(sheet, given)
    m = _size_carrier(sheet, given, motion.v)
    _find_power(sheet, given)
    _size_springs(sheet, given, motion, m)


def _find_motion(sheet: Sheet, given: VibratingInputs) -> _Motion:
    sheet.section("motion", SOURCE)
    beta, g, gamma = incline(sheet, given.length, given.rise), gravity(sheet), given.vibration_angle
    if abs(given.rise) >= given.length:
        raise sheet.refusal("rise", "upright")
    sheet.check("incline_ok", beta <= (_STEEPEST_FINE if is_fine(given) else _STEEPEST))
    Gamma = given.throw_factor or factors.usual_throw_factor(sheet, given)
    if Gamma <= 1:
        raise sheet.refusal("throw_factor", "no_throw", value=Gamma)
    A = (given.amplitude or factors.usual_amplitude(sheet, given)).to(M)
    frequency = sqrt(Gamma * g * cos(beta) / (A * sin(gamma)))
    omega = sheet.step("angular_frequency", "ω", frequency, RAD_S)
    sheet.step("exciter_speed", "n", rotational_speed(omega), RPM)
    sheet.check("regime_ok", Gamma > 1, Gamma <= _LONGEST_THROW)
    sheet.figure("throw", draw_throw)

    k_1, k_2 = factors.speed_factors(sheet, given)
    speed = (k_1 - k_2 * sin(beta)) * A * omega * cos(gamma) * sqrt(1 - 1 / Gamma**2)
    v = sheet.step("load_speed", "v", speed, M_S)
    if v <= 0:
        raise sheet.refusal("rise", "falls_back", incline=beta)
    return _Motion(A, omega, v)


def _size_carrier(sheet: Sheet, given: VibratingInputs, v: Value) -> Value:
    """Gives the mass of the load on it."""
    sheet.section("carrier", SOURCE)
    if given.shape is None:
        sheet.state("shape", Shape.TUBE if is_tube(given) else Shape.TROUGH, RULE)
    Q_m = mass_flow(sheet, given.capacity)
    S = load_area(sheet, Q_m, v, bulk_density(sheet, given))
    B_a = sheet.step("size_by_lump", "B_a", 4 * given.lump_size, MM)
    if is_tube(given):
        _choose_tubes(sheet, given, S, B_a)
    else:
        trough_width(sheet, largest(S.to(MM2) / given.layer_height, B_a))
    return load_mass(sheet, Q_m, given.length, v)


def _choose_tubes(sheet: Sheet, given: VibratingInputs, S: Value, B_a: Value) -> None:
    psi = given.fill_factor
    if given.tubes is None:
        one_will_do = sqrt(4 * S.to(MM2) / (pi * psi)) <= _TUBES.sizes[-1]
        z = sheet.constant("tube_count", "z", 1 if one_will_do else 2, basis=RULE)
    else:
        z = sheet.step("tube_count", "z", given.tubes)
    needed = sqrt(4 * S / (pi * z * psi))
    D_req = sheet.step("required_diameter", "D_req", needed, M, shown=MM).to(MM)
    D = sheet.choose("tube_diameter", "D", MM, _TUBES, at_least=largest(D_req, B_a))
    sheet.check("size_ok", D >= D_req, D >= B_a)


def _find_power(sheet: Sheet, given: VibratingInputs) -> None:
    sheet.section("power", SOURCE)
    Q, L, H = given.capacity, given.length, given.rise
    k_t, k_3, k_4 = factors.power_factors(sheet, given)
    L_1 = sheet.step("first_length", "L_1", least(L, 10), M)
    power = k_t * Q * (k_3 * L_1 + k_4 * (L - L_1) + H / 0.367) / (1000 * given.efficiency)
    sheet.step("required_power", "P_req", power, KW, empirical=True)


def _size_springs(sheet: Sheet, given: VibratingInputs, motion: _Motion, m: Value) -> None:
    sheet.section("springs")
    A, omega, _ = motion
    m_t = given.trough_mass or usual_trough_mass(sheet, given.length)
    m_v = sheet.step("vibrating_mass", "m_v", m_t + given.attached_share * m, KG)
    tuning = given.tuning or factors.usual_tuning(sheet, given)
    omega_0 = sheet.step("natural_frequency", "ω_0", omega / tuning, RAD_S)
    C = sheet.step("spring_stiffness", "C", m_v * omega_0**2, N_PER_M, shown=KN_PER_M)
    force = A * sqrt((C - m_v * omega**2) ** 2 + (given.loss_factor * C) ** 2)
    F = sheet.step("exciting_force", "F", force, N)
    if has_crank(given):
        sheet.step("start_rod_force", "F_0", C * A, N)
    else:
        sheet.step("unbalance_moment", "M_u", F / omega**2, KG_TIMES_M)


METHOD = Method(
    __file__,
    VibratingInputs,
    design_vibrating_conveyor,
    main_results=(
        "exciter_speed",
        "load_speed",
        "tube_count",
        "tube_diameter",
        "trough_width",
        "required_power",
        "spring_stiffness",
        "exciting_force",
        "start_rod_force",
        "unbalance_moment",
    ),
    words=(BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
