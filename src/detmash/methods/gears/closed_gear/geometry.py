"""The teeth that a centre distance and a module leave room for, and the sizes that follow."""

from typing import NamedTuple

from detmash.calc import Expr, Sheet, Value, acos, atan, cos, pi, tan
from detmash.methods.gears.bending import FEWEST_WITHOUT_UNDERCUT
from detmash.methods.gears.closed_gear.sizing import Demand
from detmash.methods.gears.cylindrical_figure import draw_cylindrical_pair
from detmash.methods.gears.pair import (
    FEWEST_TEETH,
    WHOLE,
    Both,
    Circles,
    actual_ratio,
    both,
    circles,
    pinion_width,
    pressure_angle,
)
from detmash.units.table import DEG, MM, ONE, RAD

_RATIO_TOLERANCE = 0.04
_LEAST_HELIX, _GREATEST_HELIX = 8, 20


class Teeth(NamedTuple):
    m: Value
    z: Both
    z_v: Both
    u: Value
    beta: Value
    is_helical: bool

    def transverse(self, normal: Expr) -> Expr:
        """A quantity of the normal section, as it is in the plane of rotation."""
        return normal / cos(self.beta) if self.is_helical else normal


class Geometry(NamedTuple):
    circles: Circles
    b: Both
    psi_d: Value
    alpha: Value


def count_teeth(sheet: Sheet, u: Value, beta_0: Value | None, a: Value, m: Value) -> Teeth:
    room = 2 * a * cos(beta_0) / m if beta_0 else 2 * a / m
    z_s = sheet.choose("total_teeth", "z_Σ", ONE, WHOLE, at_most=room, pinnable=False)
    z_1 = sheet.choose("pinion_teeth", "z_1", ONE, WHOLE, near=z_s / (u + 1), whole=True)
    z_2 = sheet.coefficient("wheel_teeth", "z_2", z_s - z_1, whole=True)
    spanned = (z_1 + z_2) * m / 2

    needs = [z_1 >= FEWEST_TEETH, z_2 >= FEWEST_TEETH, *([spanned <= a] if beta_0 else [])]
    if not all(needs):
        pinned = (k for k in ("wheel_teeth", "pinion_teeth", "module") if sheet.pin(k))
        unmet = next(need for need in needs if not need)
        raise sheet.refusal(next(pinned, "centre_distance"), "no_room", a=a, m=m, fact=unmet)

    if beta_0:
        beta = sheet.step("helix_angle", "β", acos((z_1 + z_2) * m / (2 * a)), DEG)
        sheet.check("teeth_fit", beta >= _LEAST_HELIX, beta <= _GREATEST_HELIX)
    else:
        beta = sheet.constant("helix_angle", "β", 0, DEG, basis=None)
        sheet.check("teeth_fit", spanned >= a, spanned <= a)

    u_a = actual_ratio(sheet, z_1, z_2)
    deviation = sheet.step("ratio_deviation", "Δu", u_a / u - 1)
    sheet.check("ratio_within_tolerance", abs(deviation) <= _RATIO_TOLERANCE)

    virtual = (z / cos(beta) ** 3 if beta_0 else z for z in (z_1, z_2))
    z_v = both(sheet, "virtual_teeth", "z_v#", virtual)
    sheet.check("no_undercut", z_v[0] >= FEWEST_WITHOUT_UNDERCUT)
    return Teeth(m, (z_1, z_2), z_v, u_a, beta, beta_0 is not None)


def size_gears(sheet: Sheet, needed: Demand, a: Value, teeth: Teeth) -> Geometry:
    sheet.section("geometry")
    m = teeth.m
    diameters = circles(sheet, m, (teeth.transverse(m * z) for z in teeth.z))
    b_2 = sheet.choose("wheel_width", "b_2", MM, WHOLE, near=needed.psi * a)
    sheet.require(b_2 > 0, needed.psi)
    b_1 = pinion_width(sheet, b_2, wider_by=5)
    psi_d = sheet.step("width_to_diameter", "ψ_bd", b_1 / diameters.d[0])
    sheet.figure("pair", draw_cylindrical_pair)
    return Geometry(diameters, (b_1, b_2), psi_d, pressure_angle(sheet))


def measure_teeth(sheet: Sheet, teeth: Teeth, alpha: Value) -> None:
    """The base tangent length, by which a workshop checks the thickness of the teeth."""
    sheet.section("base_tangent")
    table = sheet.tabulated("base_tangent")
    inv_alpha = table.step("involute", "inv α", _involute(alpha))
    z = teeth.z
    if teeth.is_helical:
        in_plane = atan(teeth.transverse(tan(alpha)))
        alpha_t = table.step("transverse_pressure_angle", "α_t", in_plane, DEG)
        inv_alpha_t = table.step("transverse_involute", "inv α_t", _involute(alpha_t))
        z = both(table, "equivalent_teeth", "z′_#", (n * inv_alpha_t / inv_alpha for n in z))
    z_w = [
        table.choose(f"{name}_span_teeth", symbol, ONE, WHOLE, near=n / 9 + 0.5, pinnable=False)
        for name, symbol, n in zip(("pinion", "wheel"), ("z_w1", "z_w2"), z, strict=True)
    ]
    lengths = (
        teeth.m * cos(alpha) * (pi * (span - 0.5) + n * inv_alpha)
        for span, n in zip(z_w, z, strict=True)
    )
    both(table, "base_tangent", "W_#", lengths, MM)


def _involute(angle: Value) -> Expr:
    return tan(angle) - angle.to(RAD)
