"""A tube with an inner helix that turns on pairs of rollers."""

from typing import NamedTuple

from detmash.calc import (
    RULE,
    Basis,
    Given,
    Method,
    Multiples,
    Origin,
    Sheet,
    Value,
    atan,
    cos,
    gravity,
    pi,
    quantity,
    sin,
    sqrt,
)
from detmash.calc.rotation import angular_speed
from detmash.methods.conveyors.bulk import (
    BULK_WORDS,
    BulkInputs,
    WallFrictionInputs,
    bulk_density,
    mass_flow,
    material_figure,
)
from detmash.methods.conveyors.drive import (
    DRIVE_WORDS,
    PowerInputs,
    efficiency_input,
    required_power,
    reserve_input,
    shaft_power,
)
from detmash.methods.conveyors.slope import SLOPE_WORDS, SlopeInputs, incline
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.lumps import LumplessInputs
from detmash.methods.transport.transport_tube.figures import draw_section
from detmash.methods.transport.trough import SIXTY, load_mass
from detmash.units.table import (
    DEG,
    KG,
    KG_M3,
    KG_PER_S,
    M_S,
    MM,
    N_M,
    ONE,
    RAD_S,
    RPM,
    T_PER_H,
    M,
    N,
)

_SOURCE = TEXTBOOK.at("11.3")
# The book prints 0.25...0.35, at which a steel tyre would slide over its rollers.
_CORRECTED = Basis(Origin.ESTIMATED, TEXTBOOK.source, "11.3")
_CRITICAL_CONSTANT = 42.3
"""Where ω²·D/2 = g, and the load clings to the wall."""
_GENTLE_INCLINE = 20


class TubeInputs(LumplessInputs, WallFrictionInputs, SlopeInputs, PowerInputs):
    capacity: Given = quantity("Q", T_PER_H, recommended=(1, 300))
    material = BulkInputs.material
    length = SlopeInputs.length
    rise = SlopeInputs.rise

    fill_factor: Given = quantity("ψ", ONE, 0.25, recommended=(0.2, 0.3), at_most=1, basis=TEXTBOOK)
    pitch_ratio: Given = quantity("ξ", ONE, 0.5, at_most=2, basis=TEXTBOOK)
    speed_constant: Given = quantity("k", ONE, 25, recommended=(20, 30), basis=TEXTBOOK)
    tube_mass: Given | None = quantity("m_t", KG, None)
    supports: Given = quantity("z", ONE, 2, at_least=1, whole=True, basis=TEXTBOOK)
    roller_angle: Given = quantity("α_0", DEG, 30, at_most=80, basis=TEXTBOOK)
    tyre_diameter: Given | None = quantity("D_t", M, None)
    roller_resistance: Given = quantity(
        "w", ONE, 0.03, recommended=(0.025, 0.035), at_most=1, basis=_CORRECTED
    )
    power_reserve: Given = reserve_input(1.2, RULE)
    efficiency: Given = efficiency_input(0.85, RULE)


class _Tube(NamedTuple):
    Q_m: Value
    D: Value
    n: Value
    v: Value


def design_tube(sheet: Sheet, given: TubeInputs) -> None:
    sheet.section("tube", _SOURCE)
    beta = incline(sheet, given.length, given.rise)
    if abs(beta) > _GENTLE_INCLINE:
        sheet.warn("rise", "steep", incline=beta)
    Q_m, D, n, v = _size_tube(sheet, given)

    sheet.section("rollers")
    sheet.figure("section", draw_section)
    g, z = gravity(sheet), given.supports
    m = load_mass(sheet, Q_m, given.length, v)
    m_0 = _rotating_mass(sheet, given, D)
    R = sheet.step("roller_reaction", "R", (m + m_0) * g / (2 * z * cos(given.roller_angle)), N)

    sheet.section("drive", _SOURCE)
    D_t = given.tyre_diameter or sheet.default("tyre_diameter", 1.2 * D, RULE)
    sheet.require(D_t >= D, D_t)
    M_1 = sheet.step("roller_torque", "M_1", R * z * D_t * given.roller_resistance, N_M)
    if given.roller_resistance.default:
        sheet.say("resistance_corrected")
    phi = sheet.step(
        "friction_angle", "φ", atan(material_figure(sheet, given, "wall_friction")), DEG
    )
    M_2 = sheet.step("load_torque", "M_2", m * g * D * sin(phi) / 2, N_M)
    omega = sheet.step("angular_speed", "ω", angular_speed(n), RAD_S)
    P = shaft_power(sheet, (M_1 + M_2) * omega + Q_m * g * given.rise)
    if P <= 0:
        raise sheet.refusal("rise", "runs_down", incline=beta)
    required_power(sheet, given, P)


def _size_tube(sheet: Sheet, given: TubeInputs) -> _Tube:
    psi, xi, k = given.fill_factor, given.pitch_ratio, given.speed_constant
    Q_m, rho = mass_flow(sheet, given.capacity), bulk_density(sheet, given)
    needed = (240 * Q_m / (pi * psi * rho * xi * k)) ** 0.4
    D_req = sheet.step("required_diameter", "D_req", needed, M, shown=MM, empirical=True).to(MM)
    D = sheet.choose("tube_diameter", "D", MM, Multiples(50), at_least=D_req, basis=RULE)
    sheet.check("capacity_ok", D >= D_req)
    D = D.to(M)
    n = sheet.step("tube_speed", "n", k / sqrt(D), RPM, empirical=True)
    sheet.check("below_critical", k < _CRITICAL_CONSTANT)
    v = sheet.step("load_speed", "v", xi * D * n / SIXTY, M_S)
    sheet.step("max_capacity", "Q_max", pi * D**2 * psi * rho * v / 4, KG_PER_S, shown=T_PER_H)
    return _Tube(Q_m, D, n, v)


def _rotating_mass(sheet: Sheet, given: TubeInputs, D: Value) -> Value:
    if given.tube_mass is not None:
        return sheet.step("rotating_mass", "m_0", given.tube_mass, KG)
    rho_s = sheet.constant("steel_density", "ρ_s", 7850, KG_M3, basis=None)
    delta = sheet.constant("wall_thickness", "δ", 6, MM, basis=RULE)
    k_m = sheet.constant("fittings_factor", "k_m", 1.3, basis=RULE)
    return sheet.step("rotating_mass", "m_0", k_m * rho_s * pi * D * delta.to(M) * given.length, KG)


METHOD = Method(
    __file__,
    TubeInputs,
    design_tube,
    main_results=(
        "tube_diameter",
        "tube_speed",
        "load_speed",
        "max_capacity",
        "roller_reaction",
        "required_power",
    ),
    words=(BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
