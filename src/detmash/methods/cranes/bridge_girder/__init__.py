"""The main girder of an overhead crane, a welded box or a rolled beam on two supports."""

from detmash.calc import RECALLED, Method, Sheet, Value, least
from detmash.calc.trials import Trial, search
from detmash.methods.cranes.bridge_girder.inputs import GirderInputs, Section, is_fatigued
from detmash.methods.cranes.bridge_girder.loads import (
    Actions,
    Trolley,
    actions,
    inertia_loads,
    trolley_loads,
)
from detmash.methods.cranes.bridge_girder.sections import Box, Profile, profile, varied
from detmash.methods.cranes.common import open_note, steel_modulus
from detmash.methods.hoists.duty import DUTY_WORDS
from detmash.methods.hoists.lifting import LIFTING_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import CM2, CM3, CM4, MM, MM2, MM3, MM4, MPA, N_MM


def design_girder(sheet: Sheet, given: GirderInputs) -> None:
    load = open_note(sheet, given, "7.2–7.4")
    sheet.say(f"unchecked_{given.section}")
    trolley = trolley_loads(sheet, given, load)

    def attempt(trial_sheet: Sheet, trial: Trial) -> tuple[Value | None, bool]:
        beam = profile(trial_sheet, given, trial)
        mu, verdicts = None, []
        if beam.mass:
            found = actions(trial_sheet, given, trolley, beam.mass)
            mu, verdicts = found.mu, _check_strength(trial_sheet, given, beam, found)
        verdicts.append(_check_stiffness(trial_sheet, given, trolley, beam.I_x))
        return mu, all(verdicts)

    sheet.section(given.section.value)
    mu, passed = search(sheet, varied(sheet, given), attempt)
    if given.section is Section.ROLLED and not passed:
        sheet.warn("section", "weak_rolled_beam")
    inertia_loads(sheet, given, trolley, mu)


def _check_strength(sheet: Sheet, given: GirderInputs, beam: Profile, found: Actions) -> list[bool]:
    """Makes the checks that the beam's figures allow."""
    M, verdicts = found.M.to(N_MM), []
    if beam.W_x or beam.W_y:
        sheet.section("bending", TEXTBOOK)
    sigma_v = beam.W_x and sheet.step("vertical_stress", "σ_v", M / beam.W_x.to(MM3), MPA)
    sideways = beam.W_y and given.horizontal_factor * M / beam.W_y.to(MM3)
    sigma_h = sideways and sheet.step("horizontal_stress", "σ_h", sideways, MPA)
    if sigma_v and sigma_h:
        verdicts += _check_bending(sheet, given, sigma_v, sigma_h)
    if sigma_v and is_fatigued(given):
        verdicts.append(_check_fatigue(sheet, given, found, sigma_v))
    if beam.box:
        verdicts.append(_check_shear(sheet, given, beam.box, found.V))
    return verdicts


def _check_bending(sheet: Sheet, given: GirderInputs, sigma_v: Value, sigma_h: Value) -> list[bool]:
    sigma = sheet.step("total_stress", "σ", sigma_v + sigma_h, MPA)
    verdicts = [sheet.check("bending_strength", sigma <= given.allowable_stress)]
    if R := given.design_resistance:
        sheet.say("limit_state")
        factored = sheet.step("factored_stress", "σ_n", given.overload_factor * sigma, MPA)
        verdicts.append(sheet.check("limit_state", factored <= given.service_factor * R))
    return verdicts


def _check_fatigue(sheet: Sheet, given: GirderInputs, found: Actions, sigma_v: Value) -> bool:
    sheet.section("fatigue", TEXTBOOK.at("7.15"))
    r = sheet.step("stress_ratio", "r", found.M_d / found.M)
    endured = 2 * given.endurance_limit / (1.4 * ((1 - r) * given.notch_factor + 0.2 * (1 + r)))
    limit = least(given.allowable_stress, endured)
    allowed = sheet.step("allowable_fatigue_stress", "[σ_r]", limit, MPA, basis=RECALLED)
    return sheet.check("fatigue", sigma_v <= allowed)


def _check_shear(sheet: Sheet, given: GirderInputs, box: Box, V: Value) -> bool:
    h, B, t_w, t_f, c = box
    sheet.section("shear", TEXTBOOK)
    h_e = sheet.coefficient("end_height", "h_e", 0.6 * h, MM)
    for fits in h_e > 2 * t_f, h_e <= h:
        sheet.require(fits, blame=h_e)
    I_e = sheet.step("end_inertia", "I_e", box.inertia(h_e), MM4, shown=CM4)
    half_section = B * t_f * (h_e - t_f) / 2 + t_w * (h_e - 2 * t_f) ** 2 / 4
    S = sheet.step("end_first_moment", "S", half_section, MM3, shown=CM3)
    A_k = sheet.step("enclosed_area", "A_k", c * (h_e - t_f), MM2, shown=CM2)
    twisting = given.torsion_moment.to(N_MM) / (2 * t_w * A_k)
    tau = sheet.step("shear_stress", "τ", V * S / (2 * t_w * I_e) + twisting, MPA)
    allowed = sheet.step("allowable_shear_stress", "[τ]", 0.6 * given.allowable_stress, MPA)
    return sheet.check("shear_strength", tau <= allowed)


def _check_stiffness(sheet: Sheet, given: GirderInputs, trolley: Trolley, I_x: Value) -> bool:
    L, weight = given.span.to(MM), (trolley.Q + trolley.m_t) * trolley.g
    sheet.section("stiffness", TEXTBOOK)
    sag = weight * L**3 / (48 * steel_modulus(sheet) * I_x.to(MM4) * given.girders)
    f = sheet.step("deflection", "f", sag, MM)
    N = sheet.step("span_to_deflection", "N", L / f)
    return sheet.check("stiffness", N >= given.deflection_limit)


METHOD = Method(
    __file__,
    GirderInputs,
    design_girder,
    main_results=(
        "beam",
        "girder_height",
        "girder_width",
        "web_thickness",
        "flange_thickness",
        "mass_per_length",
        "vertical_moment",
        "total_stress",
        "deflection",
    ),
    words=(LIFTING_WORDS, DUTY_WORDS),
)
