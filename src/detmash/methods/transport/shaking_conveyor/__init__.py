"""A level shaking trough, in which the load slides and never leaves the floor.

On inclined struts the load's pressure on the floor varies over the cycle. On rollers it is
constant, and an uneven drive throws the load forward.
"""

from typing import NamedTuple

from detmash.calc import Basis, Method, Origin, Sheet, Value, cos, gravity, pi, sin, tan
from detmash.calc.rotation import angular_speed
from detmash.methods.conveyors.bulk import BULK_WORDS, bulk_density, mass_flow, material_figure
from detmash.methods.conveyors.drive import DRIVE_WORDS, choose_motor, motor_demand
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.shaking_conveyor.figures import draw_harmonic, draw_uneven
from detmash.methods.transport.shaking_conveyor.inputs import ShakingInputs, is_on_struts
from detmash.methods.transport.trough import (
    SIXTY,
    load_area,
    load_mass,
    trough_width,
    usual_trough_mass,
)
from detmash.units.table import KW, M_S, M_S2, MM, MM2, RAD_S, M, N, W
from detmash.units.unit import Amount

_SOURCE = TEXTBOOK.at("11.6.1")
# The power of ten in this formula cannot be read; this one gives the size of the sliding loss.
_PROBABLE_READING = Basis(Origin.ESTIMATED, TEXTBOOK.source, "11.10")
_STEADY_SLIDING = 2.5
"""Times the slip acceleration. Below it the load rests for part of each cycle."""


class _Usual(NamedTuple):
    default: float
    low: float
    high: float


_ON_STRUTS = {"crank_radius": _Usual(15, 10, 20), "crank_speed": _Usual(350, 300, 400)}
_ON_ROLLERS = {"crank_radius": _Usual(100, 50, 150), "crank_speed": _Usual(45, 40, 50)}


class _Motion(NamedTuple):
    r: Value
    n: Value
    f_w: Value
    f: Value


def design_shaking_conveyor(sheet: Sheet, given: ShakingInputs) -> None:
    on_struts = is_on_struts(given)
    sheet.section("on_struts" if on_struts else "on_rollers", _SOURCE)
    r, n = _crank(sheet, given, "crank_radius").to(M), _crank(sheet, given, "crank_speed")
    f_w, g = material_figure(sheet, given, "wall_friction"), gravity(sheet)
    f = given.sliding_friction or sheet.default("sliding_friction", 0.8 * f_w, _SOURCE)
    design = _design_on_struts if on_struts else _design_on_rollers
    choose_motor(sheet, given, design(sheet, given, _Motion(r, n, f_w, f), g), n)


def _crank(sheet: Sheet, given: ShakingInputs, key: str) -> Value:
    default, low, high = (_ON_STRUTS if is_on_struts(given) else _ON_ROLLERS)[key]
    value: Value = getattr(given, key) or sheet.default(key, default, _SOURCE)
    if value < low or value > high:
        ends = {"low": Amount(low, value.unit), "high": Amount(high, value.unit)}
        sheet.warn(key, "unusual_crank", value=value, **ends)
    return value


def _design_on_struts(sheet: Sheet, given: ShakingInputs, motion: _Motion, g: Value) -> Value:
    (r, n, f_w, f), gamma = motion, given.strut_angle
    omega = sheet.step("angular_speed", "ω", angular_speed(n), RAD_S)
    j = sheet.step("peak_acceleration", "j", r * omega**2, M_S2)
    j_s = sheet.step("slip_acceleration", "j_s", f_w * g / (cos(gamma) + f_w * sin(gamma)), M_S2)
    sheet.check("load_slides", j > j_s)
    j_l = sheet.step("lift_off_acceleration", "j_l", g / sin(gamma), M_S2)
    sheet.check("no_lift_off", j < j_l)
    if j < _STEADY_SLIDING * j_s:
        sheet.warn("load_speed", "slides_in_part", fact=j < _STEADY_SLIDING * j_s)
    v = sheet.step("load_speed", "v", 0.21 * n * r * f * tan(gamma), M_S, empirical=True)
    sheet.figure("harmonic", draw_harmonic)
    m, m_t = _size_trough(sheet, given, v)

    sheet.section("drive")
    sliding = 2 * f * m * g * r * omega * cos(gamma) / pi
    P_f = sheet.step("friction_power", "P_f", sliding, W, shown=KW)
    P_0 = sheet.step(
        "idle_power", "P_0", given.loss_factor * m_t * r**2 * omega**3 / 2, W, shown=KW
    )
    sheet.step("rod_force", "F", m_t * j + f_w * m * g, N)
    return sheet.step("required_power", "P_req", motor_demand(given, P_f.to(KW) + P_0.to(KW)), KW)


def _design_on_rollers(sheet: Sheet, given: ShakingInputs, motion: _Motion, g: Value) -> Value:
    v = sheet.step("load_speed", "v", given.advance_per_cycle.to(M) * motion.n / SIXTY, M_S)
    sheet.figure("uneven", draw_uneven)
    m, m_t = _size_trough(sheet, given, v)

    sheet.section("uneven_drive", _SOURCE)
    power = 1.4e-4 * (m_t + m) * g
    return sheet.step("required_power", "P_req", power, KW, basis=_PROBABLE_READING, empirical=True)


def _size_trough(sheet: Sheet, given: ShakingInputs, v: Value) -> tuple[Value, Value]:
    """Gives the masses of the load and of the trough."""
    sheet.section("trough")
    Q_m, h = mass_flow(sheet, given.capacity), given.layer_height
    S = load_area(sheet, Q_m, v, bulk_density(sheet, given))
    trough_width(sheet, S.to(MM2) / h)
    sheet.step("side_height", "h_s", h / given.fill_factor, MM)
    m = load_mass(sheet, Q_m, given.length, v)
    return m, given.trough_mass or usual_trough_mass(sheet, given.length)


METHOD = Method(
    __file__,
    ShakingInputs,
    design_shaking_conveyor,
    main_results=(
        "load_speed",
        "trough_width",
        "side_height",
        "rod_force",
        "required_power",
        "ratio",
    ),
    words=(BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
