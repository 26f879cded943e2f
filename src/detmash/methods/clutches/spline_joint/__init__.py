"""A straight-sided splined hub on its shaft: crushing, shear and torsion."""

from detmash.calc import (
    DERIVED,
    RULE,
    Fallback,
    Given,
    Inputs,
    Method,
    Multiples,
    Sheet,
    Value,
    cbrt,
    first_passing,
    largest,
    least,
    option,
    pi,
    quantity,
)
from detmash.methods.clutches.spline_joint.scheme import draw_joint
from detmash.methods.clutches.spline_joint.sizes import Spline, SplineSeries, candidates
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import MM, MM2, MPA, N_M, N_MM, ONE, N


class SplineInputs(Inputs):
    torque: Given = quantity("T", N_M, works_in=N_MM, recommended=(5, 20_000))
    overload_factor: Given = quantity("β", ONE, 1, at_least=1)
    hubs: Given = quantity("n_h", ONE, 1, at_least=1, at_most=20, whole=True)
    series: SplineSeries = option(SplineSeries, SplineSeries.MEDIUM)
    contact_factor: Given = quantity("ψ", ONE, 0.75, at_most=1, basis=THESIS)
    chamfer: Given = quantity("c", MM, 0, recommended=(0, 0.5), at_least=0, basis=THESIS)
    allowable_crush: Given = quantity("[σ]", MPA, 30, recommended=(15, 140), basis=THESIS)
    allowable_shear: Given = quantity("[τ]", MPA, 15, recommended=(5, 15), basis=THESIS)
    allowable_torsion: Given = quantity("[τ_t]", MPA, 70, basis=THESIS)
    max_length_ratio: Given = quantity("k_l", ONE, 1.5, basis=RULE)


def design_joint(sheet: Sheet, given: SplineInputs) -> None:
    sheet.section("size", THESIS.at("3.3, 3.4"))
    least_core = cbrt(given.torque / (0.2 * given.allowable_torsion))
    d_min = sheet.step("min_root_diameter", "d_min", least_core, MM)

    def attempt(trial: Sheet, spline: Spline) -> None:
        _check_joint(trial, given, spline, d_min)

    splines = candidates(sheet, given.series, d_min, given.chamfer)
    first_passing(sheet, "size", splines, attempt, otherwise=Fallback.LAST)
    sheet.figure("joint", draw_joint)


def _check_joint(sheet: Sheet, given: SplineInputs, spline: Spline, d_min: Value) -> None:
    T, n_h, psi, c = given.torque, given.hubs, given.contact_factor, given.chamfer
    sigma_allowed, tau_allowed = given.allowable_crush, given.allowable_shear

    z, d, D, b = spline.record(sheet)
    sheet.require(D - d > 4 * c, blame=c)
    d_m = sheet.step("mean_diameter", "d_m", (D + d) / 2, MM)
    h = sheet.step("working_height", "h", (D - d) / 2 - 2 * c, MM)
    b_h = sheet.step("hub_tooth_width", "b_h", pi * D / z - b, MM, basis=DERIVED)
    F = sheet.step("force", "F", 2 * given.overload_factor * T / (n_h * d_m), N)

    sheet.section("length")
    weakest = least(h * sigma_allowed, b * tau_allowed, b_h * tau_allowed)
    l_min = sheet.step("min_length", "l_min", F / (psi * z * weakest), MM)
    l = sheet.choose("length", "l", MM, Multiples(5), at_least=largest(l_min, D / 2))
    sheet.check("proportion", l <= given.max_length_ratio * D)

    sheet.section("teeth", THESIS.at("3.3"))
    A = sheet.step("bearing_area", "A", h * l * z, MM2)
    sigma = sheet.step("crush_stress", "σ", F / (psi * A), MPA)
    sheet.check("crush", sigma <= sigma_allowed)
    tau = sheet.step("shear_stress", "τ", F / (psi * z * l * b), MPA)
    tau_h = sheet.step("hub_shear_stress", "τ_h", F / (psi * z * l * b_h), MPA, basis=DERIVED)
    sheet.check("shear", largest(tau, tau_h) <= tau_allowed)

    sheet.section("shaft", THESIS)
    sheet.step("torsion_stress", "τ_t", T / (0.2 * d**3), MPA)
    sheet.check("torsion", d >= d_min)
    sheet.say("nominal")
    sheet.step("nominal_crush_stress", "σ_0", 2 * T / (n_h * d_m * z * l * h), MPA)
    sheet.step("nominal_shear_stress", "τ_0", 2 * T / (n_h * d_m * z * l * b), MPA)


METHOD = Method(
    __file__,
    SplineInputs,
    design_joint,
    main_results=("size", "length", "crush_stress", "shear_stress", "torsion_stress"),
)
