"""The loads on a pair of known sizes, and its checks for contact and bending."""

from math import inf
from typing import NamedTuple

from detmash.calc import Basis, Factor, Sheet, Value, band, read_off, sqrt, tan
from detmash.calc.rotation import rim_speed
from detmash.methods.gears.bending import Layout, check_bending, face_factor, form_factors
from detmash.methods.gears.closed_gear.geometry import Geometry, Teeth
from detmash.methods.gears.closed_gear.inputs import ClosedInputs, Placement, ToothForm
from detmash.methods.gears.contact import check_contact
from detmash.methods.gears.force_figure import draw_cylindrical_forces
from detmash.methods.gears.pair import Both
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN
from detmash.units.table import M_S, MPA, N


class Grade(NamedTuple):
    """An accuracy grade, with its load factors by pitch line speed."""

    number: int
    K_Ha: tuple[tuple[float, float], ...]
    K_Ha_basis: Basis
    K_Hv: dict[float, float]
    K_Fv: dict[float, float]


_GRADES = {
    ToothForm.SPUR: {
        inf: Grade(8, ((0, 1), (inf, 1)), CHERNAVSKY, {inf: 1.05}, {3: 1.25, inf: 1.45}),
    },
    ToothForm.HELICAL: {
        10: Grade(
            8,
            ((1, 1.06), (5, 1.09), (10, 1.13)),
            CHERNAVSKY_SEEN,
            {5: 1, inf: 1.01},
            {3: 1.1, 8: 1.3, inf: 1.4},
        ),
        inf: Grade(7, ((10, 1.07), (15, 1.10)), CHERNAVSKY, {inf: 1.02}, {inf: 1.2}),
    },
}
_TOP_SPEEDS = {ToothForm.SPUR: 5, ToothForm.HELICAL: 12.5}
_STRESS_FACTORS = {ToothForm.HELICAL: (270, CHERNAVSKY_SEEN), ToothForm.SPUR: (310, CHERNAVSKY)}

_WIDTHS_TO_DIAMETER = (0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0)
_CONTACT_FACE_FACTORS = {
    Placement.SYMMETRIC: (1.00, 1.02, 1.03, 1.04, 1.05, 1.07, 1.09, 1.11, 1.14),
    Placement.ASYMMETRIC: (1.04, 1.06, 1.08, 1.11, 1.15, 1.18, 1.22, 1.25, 1.30),
}


class Running(NamedTuple):
    v: Value
    grade: Grade
    n_g: Value
    F_t: Value
    F_r: Value
    F_a: Value


def running(sheet: Sheet, given: ClosedInputs, teeth: Teeth, sizes: Geometry) -> Running:
    sheet.section("forces")
    d_1, d_2 = sizes.circles.d
    v = sheet.step("pitch_line_speed", "v", rim_speed(d_1, given.pinion_speed), M_S)
    grade = band(v, _GRADES[given.tooth_form])
    n_g = sheet.constant("accuracy_grade", "n_g", grade.number, basis=None)
    if teeth.is_helical:
        sheet.say("grade", grade=n_g)
    sheet.check("speed_limit", v <= _TOP_SPEEDS[given.tooth_form])

    F_t = sheet.step("tangential_force", "F_t", 2 * given.wheel_torque / d_2, N)
    F_r = sheet.step("radial_force", "F_r", teeth.transverse(F_t * tan(sizes.alpha)), N)
    F_a = sheet.step("axial_force", "F_a", F_t * tan(teeth.beta), N)
    sheet.figure("forces", draw_cylindrical_forces)
    return Running(v, grade, n_g, F_t, F_r, F_a)


def check_flanks(
    sheet: Sheet,
    given: ClosedInputs,
    a: Value,
    u: Value,
    sizes: Geometry,
    run: Running,
    allowed: Value,
) -> None:
    sheet.section("contact")
    grade, seen = run.grade, CHERNAVSKY_SEEN
    points = zip(_WIDTHS_TO_DIAMETER, _CONTACT_FACE_FACTORS[given.layout], strict=True)
    K_Hb = read_off(sheet, "contact_face_factor", "K_Hβ", sizes.psi_d, points, basis=seen)
    K_Ha = read_off(
        sheet, "contact_share_factor", "K_Hα", run.v, grade.K_Ha, basis=grade.K_Ha_basis
    )
    K_Hv = sheet.coefficient("contact_dynamic_factor", "K_Hv", band(run.v, grade.K_Hv), basis=seen)
    K_H = sheet.step("contact_load_factor", "K_H", K_Hb * K_Ha * K_Hv)

    factor, basis = _STRESS_FACTORS[given.tooth_form]
    Z = sheet.constant("contact_stress_factor", "Z", factor, basis=basis)
    stress = Z / a * sqrt(given.wheel_torque * K_H * (u + 1) ** 3 / (sizes.b[1] * u**2))
    sigma_H = sheet.step("contact_stress", "σ_H", stress, MPA, empirical=True)
    check_contact(sheet, sigma_H, allowed, given.contact_overload)


def check_roots(
    sheet: Sheet, given: ClosedInputs, teeth: Teeth, sizes: Geometry, run: Running, allowed: Both
) -> None:
    sheet.section("bending")
    K_Fb = face_factor(sheet, "bending_face_factor", Layout(given.layout), sizes.psi_d)
    dynamic = band(run.v, run.grade.K_Fv)
    K_Fv = sheet.coefficient("bending_dynamic_factor", "K_Fv", dynamic, basis=CHERNAVSKY_SEEN)
    K_F = sheet.step("bending_load_factor", "K_F", K_Fb * K_Fv)
    if teeth.is_helical:
        Y_b = sheet.step("helix_factor", "Y_β", 1 - teeth.beta / Factor.of(140, "deg"))
        eps = sheet.constant("contact_ratio", "ε_α", 1.5, basis=CHERNAVSKY)
        shared = (4 + (eps - 1) * (run.n_g - 5)) / (4 * eps)
        K_Fa = sheet.coefficient("bending_share_factor", "K_Fα", shared)
    else:
        Y_b = sheet.constant("helix_factor", "Y_β", 1, basis=None)
        K_Fa = sheet.coefficient("bending_share_factor", "K_Fα", 1)
    b_2, Y_F = sizes.b[1], form_factors(sheet, teeth.z_v)
    check_bending(sheet, (run.F_t * K_F * Y * Y_b * K_Fa / (b_2 * teeth.m) for Y in Y_F), allowed)
