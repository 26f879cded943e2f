"""A worm pair at work: friction, forces, the strength of the wheel and the worm's stiffness."""

from math import inf
from typing import NamedTuple

from detmash.calc import Sheet, Value, atan, band, cbrt, cos, pi, read_off, sqrt, tan
from detmash.calc.rotation import angular_speed, power_of_torque, rim_speed
from detmash.methods.gears.contact import check_contact
from detmash.methods.gears.force_figure import draw_worm_forces
from detmash.methods.gears.pair import WHOLE, pressure_angle
from detmash.methods.gears.worm_gear.geometry import Geometry, Teeth
from detmash.methods.gears.worm_gear.inputs import WormInputs
from detmash.methods.gears.worm_gear.rim import Rim
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN
from detmash.units.table import DEG, KW, M_S, MM, MM4, MPA, N_M, N_MM, RAD_S, N

_STEEL_ON_BRONZE = 170
_DIAMETER_FACTORS = (8, 10, 12.5, 14, 16, 20)
_DEFORMATION_BY_STARTS = {
    1.0: (72, 108, 154, 176, 225, 248),
    2.0: (57, 86, 121, 140, 171, 197),
    4.0: (47, 70, 98, 122, 137, 157),
}
_DYNAMIC_FACTORS = {3: 1, 7.5: 1.1, inf: 1.2}
_VIRTUAL_TEETH = (28, 30, 35, 40, 45, 50, 65, 80, 100, 150)
_FORM_FACTORS = (2.43, 2.41, 2.32, 2.27, 2.22, 2.19, 2.12, 2.09, 2.08, 2.04)


class Running(NamedTuple):
    v_s: Value
    eta: Value
    P_1: Value
    F_t1: Value
    F_t2: Value
    F_r: Value


def module_needed(sheet: Sheet, T_2: Value, teeth: Teeth, sigma_H: Value) -> Value:
    sheet.section("module")
    z_2, q = teeth.z[1], teeth.q
    K = sheet.coefficient("trial_load_factor", "K′", 1.2, basis=CHERNAVSKY_SEEN)
    needed = (z_2 / q + 1) * cbrt((_STEEL_ON_BRONZE * q / (z_2 * sigma_H)) ** 2 * T_2 * K)
    a_min = sheet.step("min_centre_distance", "a′_w", needed, MM, empirical=True)
    return sheet.step("min_module", "m′", 2 * a_min / (z_2 + q), MM)


def running(sheet: Sheet, given: WormInputs, u: Value, rim: Rim, sizes: Geometry) -> Running:
    sheet.section("efficiency")
    T_2, n_1, gamma, (d_1, d_2) = given.wheel_torque, given.worm_speed, sizes.gamma, sizes.circles.d
    v_1 = sheet.step("pitch_line_speed", "v_1", rim_speed(d_1, n_1), M_S)
    v_s = sheet.step("sliding_speed", "v_s", v_1 / cos(gamma), M_S)
    sheet.check("sliding_speed_limit", v_s <= rim.top_speed)
    f = rim.friction(sheet, v_s)
    rho = sheet.step("friction_angle", "ρ", atan(f), DEG)
    sheet.require(gamma + rho < 90, f)
    eta_0 = sheet.constant("idle_efficiency", "η_0", 0.95, basis=CHERNAVSKY)
    eta = sheet.step("efficiency", "η", eta_0 * tan(gamma) / tan(gamma + rho))
    T_1 = sheet.step("worm_torque", "T_1", T_2 / (u * eta), N_MM, shown=N_M)
    omega_1 = sheet.step("worm_angular_speed", "ω_1", angular_speed(n_1), RAD_S)
    P_1 = sheet.step("worm_power", "P_1", power_of_torque(T_1, omega_1), KW)

    sheet.section("forces")
    F_t1 = sheet.step("worm_tangential_force", "F_t1", 2 * T_1 / d_1, N)
    F_t2 = sheet.step("wheel_tangential_force", "F_t2", 2 * T_2 / d_2, N)
    F_r = sheet.step("radial_force", "F_r", F_t2 * tan(pressure_angle(sheet)), N)
    sheet.figure("forces", draw_worm_forces)
    return Running(v_s, eta, P_1, F_t1, F_t2, F_r)


def check_wheel(
    sheet: Sheet, given: WormInputs, teeth: Teeth, rim: Rim, sizes: Geometry, v_s: Value
) -> None:
    sheet.section("contact")
    T_2, z_2, q = given.wheel_torque, teeth.z[1], teeth.q
    K = _load_factor(sheet, teeth, given.load_constancy, v_s)
    allowed = rim.allowable_contact(sheet, v_s)
    stress = _STEEL_ON_BRONZE * q / z_2 * sqrt(T_2 * K * (z_2 / q + 1) ** 3 / sizes.a**3)
    sigma_H = sheet.step("contact_stress", "σ_H", stress, MPA, empirical=True)
    check_contact(sheet, sigma_H, allowed, given.contact_overload)

    sheet.section("bending")
    z_v = sheet.step("virtual_teeth", "z_v", z_2 / cos(sizes.gamma) ** 3)
    points = zip(_VIRTUAL_TEETH, _FORM_FACTORS, strict=True)
    Y_F = read_off(sheet, "form_factor", "Y_F", z_v, points, basis=CHERNAVSKY_SEEN)
    bending = 1.2 * T_2 * K * Y_F / (z_2 * sizes.b[1] * sizes.m**2)
    sigma_F = sheet.step("bending_stress", "σ_F", bending, MPA)
    sheet.check("bending_strength", sigma_F <= rim.sigma_F)


def _load_factor(sheet: Sheet, teeth: Teeth, x: Value, v_s: Value) -> Value:
    (z_1, z_2), seen = teeth.z, CHERNAVSKY_SEEN
    points = zip(_DIAMETER_FACTORS, _DEFORMATION_BY_STARTS[z_1.value], strict=True)
    theta = read_off(sheet, "deformation_factor", "θ", teeth.q, points, basis=seen)
    K_b = sheet.coefficient("face_load_factor", "K_β", 1 + (z_2 / theta) ** 3 * (1 - x))
    K_v = sheet.coefficient("dynamic_factor", "K_v", band(v_s, _DYNAMIC_FACTORS), basis=seen)
    return sheet.step("load_factor", "K", K_b * K_v)


def check_worm(sheet: Sheet, sizes: Geometry, run: Running) -> Value:
    """Gives the span between the worm's bearings."""
    sheet.section("stiffness")
    d_a1, d_f1 = sizes.circles.d_a[0], sizes.circles.d_f[0]
    l = sheet.choose("worm_span", "l", MM, WHOLE, at_least=sizes.d_aM2)
    threaded = pi * d_f1**4 / 64 * (0.375 + 0.625 * d_a1 / d_f1)
    J = sheet.step("worm_second_moment", "J", threaded, MM4, basis=CHERNAVSKY)
    E = sheet.constant("elastic_modulus", "E", 210_000, MPA, basis=None)
    sag = l**3 * sqrt(run.F_t1**2 + run.F_r**2) / (48 * E * J)
    sheet.check("worm_stiffness", sheet.step("worm_deflection", "y", sag, MM) <= 0.01 * sizes.m)
    return l
