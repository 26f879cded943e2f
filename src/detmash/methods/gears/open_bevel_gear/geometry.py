"""The sizes and angles of a bevel pair, for an outer module."""

from typing import NamedTuple

from detmash.calc import Sheet, Value, atan, cos, sin
from detmash.methods.gears.open_bevel_gear.figure import draw_bevel_pair
from detmash.methods.gears.pair import WHOLE, Both, both
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import DEG, MM


class Face(NamedTuple):
    b: Value
    m_m: Value
    d_m1: Value


def size_cones(sheet: Sheet, z: Both, delta: Both, m_e: Value, b_trial: Value) -> Face:
    sheet.section("geometry")
    d_e = both(sheet, "pitch_diameter", "d_e#", (m_e * each for each in z), MM)
    cones = list(zip(d_e, delta, strict=True))
    both(sheet, "tip_diameter", "d_ae#", (d + 2 * m_e * cos(angle) for d, angle in cones), MM)
    both(sheet, "root_diameter", "d_fe#", (d - 2.4 * m_e * cos(angle) for d, angle in cones), MM)
    R_e = sheet.step("cone_distance", "R_e", d_e[0] / (2 * sin(delta[0])), MM)

    b = _face_width(sheet, b_trial, R_e)
    m_m = sheet.step("mean_module", "m_m", m_e - b * sin(delta[0]) / z[0], MM)
    d_m1, _ = both(sheet, "mean_diameter", "d_m#", (m_m * each for each in z), MM)

    theta_a = sheet.step("addendum_angle", "θ_a", atan(m_e / R_e), DEG)
    theta_f = sheet.step("dedendum_angle", "θ_f", atan(1.2 * m_e / R_e), DEG)
    both(sheet, "tip_angle", "δ_a#", (angle + theta_a for angle in delta), DEG)
    both(sheet, "root_angle", "δ_f#", (angle - theta_f for angle in delta), DEG)
    sheet.figure("pair", draw_bevel_pair)
    return Face(b, m_m, d_m1)


def _face_width(sheet: Sheet, b_trial: Value, R_e: Value) -> Value:
    """As wide as bending asks, unless the teeth would then run too near the apex."""
    widest = sheet.constant("face_share", "ψ_R", 0.3, basis=CHERNAVSKY) * R_e
    if widest >= WHOLE.up(b_trial.value):
        b = sheet.choose("face_width", "b", MM, WHOLE, at_least=b_trial)
    else:
        b = sheet.choose("face_width", "b", MM, WHOLE, at_most=widest)
    sheet.require(b > 0, b)
    sheet.require(b < R_e, b)
    sheet.check("face_width_limit", b <= widest)
    return b
