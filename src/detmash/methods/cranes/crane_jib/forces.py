"""The forces on a jib at its working angle: in its own plane, and across it.

The origin is the hinge; x runs towards the load and y up. Stay and hoist rope both leave the tip.
"""

from typing import NamedTuple

from detmash.calc import DERIVED, Sheet, Value, cos, sin, sqrt
from detmash.calc.rotation import angular_speed
from detmash.methods.cranes.common import force_step, moment_step
from detmash.methods.cranes.crane_jib.inputs import JibInputs
from detmash.methods.hoists.jib_lines import line_arm, line_length
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_M2, KG_TIMES_M, RAD_S, RAD_S2, M


class Rope(NamedTuple):
    """A straight rope from the tip to an anchor."""

    back: Value
    height: Value
    length: Value
    arm: Value


class Jib(NamedTuple):
    g: Value
    m: Value
    """The load with its hook block."""
    x: Value
    y: Value
    R: Value
    stay: Rope
    hoist: Rope


class Slewing(NamedTuple):
    omega: Value
    S: Value
    """The masses times their radii, each weighted by its place along the jib."""


def rope(
    sheet: Sheet, name: str, index: str, L: Value, theta: Value, back: Value, height: Value
) -> Rope:
    length = sheet.step(f"{name}_length", f"l_{index}", line_length(L, theta, back, height), M)
    sheet.require(length > 0, blame=back)
    arm = line_arm(L, theta, back, height, length)
    return Rope(back, height, length, sheet.step(f"{name}_arm", f"e_{index}", arm, M))


def in_plane(sheet: Sheet, given: JibInputs, jib: Jib) -> tuple[Value, Slewing]:
    """Gives the axial force at the foot."""
    g, m, x, y, R, stay, hoist = jib
    L, m_j, theta, a = given.jib_length, given.jib_mass, given.jib_angle, given.hinge_offset
    W_q, W_j = given.load_wind_force, given.jib_wind_force
    a_t, a_l = given.travel_acceleration, given.tip_acceleration

    sheet.section("loads", TEXTBOOK.at("6.5.2"))
    omega = sheet.step("slewing_angular_speed", "ω", angular_speed(given.slewing_speed), RAD_S)
    F_c = force_step(sheet, "centrifugal_force", "F_c", omega**2 * (m * R + m_j * (a + x / 2)))
    F_l = force_step(sheet, "luffing_force", "F_l", (m + m_j / 2) * a_l)
    outward = W_q + W_j + F_c + (m + m_j) * a_t + F_l * sin(theta)
    F_x = force_step(sheet, "outward_force", "F_x", outward)
    F_y = force_step(sheet, "downward_force", "F_y", (m + m_j) * g + F_l * cos(theta))

    sheet.section("stay")
    S = sheet.step("mass_moment", "S", m * R + m_j * (a / 2 + x / 3), KG_TIMES_M, basis=DERIVED)
    M_g = moment_step(sheet, "weight_moment", "M_g", (m + m_j / 2) * g * x)
    inertia = (m + m_j / 2) * a_t * y + (m + m_j / 3) * a_l * L + omega**2 * S * y
    M_i = moment_step(sheet, "inertia_moment", "M_i", inertia)
    M_w = moment_step(sheet, "wind_moment", "M_w", (W_q + W_j / 2) * y)
    M_o = moment_step(sheet, "hinge_moment", "M", M_g + M_i + M_w)
    T = force_step(
        sheet, "hoist_tension", "T", m * g / (given.hoist_ratio * given.hoist_efficiency)
    )
    N = force_step(sheet, "stay_force", "N", (M_o - T * hoist.arm) / stay.arm)
    if N < 0:
        sheet.warn("stay_force", "slack_stay", force=N)

    sheet.section("hinge")
    pulls = ((N, stay), (T, hoist))
    back = [force * (x + line.back) / line.length for force, line in pulls]
    down = [force * (y - line.height) / line.length for force, line in pulls]
    R_x = force_step(sheet, "horizontal_reaction", "R_x", back[0] + back[1] - F_x)
    R_y = force_step(sheet, "vertical_reaction", "R_y", F_y + down[0] + down[1])
    force_step(sheet, "hinge_reaction", "R_O", sqrt(R_x**2 + R_y**2))
    P = force_step(sheet, "axial_force", "P", R_x * cos(theta) + R_y * sin(theta))
    return P, Slewing(omega, S)


def across(sheet: Sheet, given: JibInputs, jib: Jib, P: Value, slewing: Slewing) -> None:
    m, x, R = jib.m, jib.x, jib.R
    L, m_j, a = given.jib_length, given.jib_mass, given.hinge_offset
    W_q, W_j = given.load_wind_force, given.jib_wind_force

    sheet.section("across", TEXTBOOK.at("6.5.2"))
    eps = sheet.step("slewing_acceleration", "ε", slewing.omega / given.slewing_time, RAD_S2)
    inertia = m * R**2 + m_j * (a**2 + a * x + x**2 / 3)
    J = sheet.step("slewing_inertia", "J", inertia, KG_M2, basis=DERIVED)
    moment_step(sheet, "slewing_torque", "M_z", eps * J + W_q * R + W_j * (a + x / 2))
    M_s = moment_step(sheet, "side_moment", "M_s", L * (eps * slewing.S + W_q + W_j / 2))
    if given.foot_width:
        couple = force_step(sheet, "foot_couple", "P_s", M_s / given.foot_width)
        force_step(sheet, "foot_force", "P_f", P / 2 + couple)
