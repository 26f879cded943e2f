"""Chords and braces of a square four-chord lattice mast that is fixed at its foot."""

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Method,
    Multiples,
    Sheet,
    Value,
    pi,
    read_off,
    sqrt,
)
from detmash.methods.cranes.common import (
    force_step,
    moment_step,
    open_note,
    steel_modulus,
    warn_if_left_out,
)
from detmash.methods.cranes.tower_mast.inputs import MastInputs
from detmash.methods.cranes.tower_mast.scheme import draw_mast
from detmash.methods.hoists.lifting import LIFTING_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import CM, CM2, CM3, CM4, KN, MM, MM2, MM4, MPA, M, N

# The buckling factor of steel St3 at slenderness 0, 10, ... 200.
_FACTORS = (1, 0.99, 0.96, 0.94, 0.92, 0.89, 0.86, 0.81, 0.75, 0.69, 0.60)
_FACTORS_PAST_100 = (0.52, 0.45, 0.40, 0.36, 0.32, 0.29, 0.26, 0.23, 0.21, 0.19)
_PHI = [(10.0 * row, phi) for row, phi in enumerate(_FACTORS + _FACTORS_PAST_100)]
_MOST_SLENDER = _PHI[-1][0]
_BUCKLING_SAFETY = 2


def check_mast(sheet: Sheet, given: MastInputs) -> None:
    Q, g = open_note(sheet, given, "6.5.3")
    H = given.mast_height
    warn_if_left_out(sheet, given.unbalanced_moment)

    sheet.section("loads", TEXTBOOK.at("6.5.3"))
    suggested = sheet.step("suggested_width", "D_0", 0.9 * H / 25, M)
    D = sheet.choose("mast_width", "D", M, Multiples(0.1), at_least=suggested)
    l = given.panel_length or sheet.default("panel_length", D, RULE)
    weight = (given.mast_mass + given.jib_mass + Q) * g
    P = force_step(sheet, "axial_force", "P", weight + given.stay_force)
    wind = given.mast_wind_force * H / 2 + given.load_wind_force * H
    M_b = moment_step(sheet, "bending_moment", "M", wind + given.unbalanced_moment)
    sheet.figure("mast", draw_mast)

    P_e = _check_overall_buckling(sheet, given, D, P)
    _check_chords(sheet, given, D, l, P, M_b, P_e)
    _check_braces(sheet, given, D, l)


def _check_overall_buckling(sheet: Sheet, given: MastInputs, D: Value, P: Value) -> Value:
    A = given.chord_area
    sheet.section("overall")
    I = sheet.step("mast_inertia", "I", A * D.to(CM) ** 2, CM4)
    sheet.step("mast_modulus", "W", 2 * A * D.to(CM), CM3)
    euler = pi**2 * steel_modulus(sheet) * I.to(MM4) / (2 * given.mast_height.to(MM)) ** 2
    P_e = sheet.step("euler_load", "P_e", euler, N, shown=KN, basis=DERIVED)
    safety = sheet.constant("buckling_safety", "[s]", _BUCKLING_SAFETY, basis=RULE)
    sheet.check("overall_buckling", P_e >= safety * P)
    return P_e


def _check_chords(
    sheet: Sheet, given: MastInputs, D: Value, l: Value, P: Value, M_b: Value, P_e: Value
) -> None:
    allowed = given.allowable_stress
    sheet.section("chords", TEXTBOOK.at("6.5.3"))
    slenderness = sheet.step("chord_slenderness", "λ", l.to(CM) / given.chord_radius)
    if slenderness > _MOST_SLENDER:
        raise sheet.refusal("chord_radius", "slender_chord", slenderness=slenderness)
    phi = read_off(sheet, "chord_buckling_factor", "φ", slenderness, _PHI, basis=RECALLED)
    if not (stands := P < P_e):
        sheet.say("mast_buckles")
        sheet.check("chord_strength", stands)
        return
    k = sheet.step("amplification", "k", 1 / (1 - P / P_e), basis=DERIVED)
    F = force_step(sheet, "chord_force", "F", P / 4 + k * M_b / (sqrt(2) * D))
    sheet.step("min_chord_area", "A_min", F / (phi * allowed), MM2, shown=CM2)
    sigma = sheet.step("chord_stress", "σ", F / (phi * given.chord_area.to(MM2)), MPA)
    sheet.check("chord_strength", sigma <= allowed)


def _check_braces(sheet: Sheet, given: MastInputs, D: Value, l: Value) -> None:
    sheet.section("braces", TEXTBOOK.at("6.5.3"))
    wind = (given.mast_wind_force + given.load_wind_force) / 2
    V = force_step(sheet, "face_shear", "V", given.slewing_torque / (2 * D) + wind)
    l_b = sheet.step("brace_length", "l_b", sqrt(D**2 + l**2), M)
    F_b = force_step(sheet, "brace_force", "F_b", V * l_b / D)
    area, radius = given.brace_area, given.brace_radius
    slenderness = radius and sheet.step("brace_slenderness", "λ_b", l_b.to(CM) / radius)
    if not (area and slenderness):
        sheet.warn("brace_radius" if area else "brace_area", "braces_not_checked")
        return
    phi = read_off(sheet, "brace_buckling_factor", "φ_b", slenderness, _PHI, basis=RECALLED)
    sigma = sheet.step("brace_stress", "σ_b", F_b / (phi * area.to(MM2)), MPA)
    sheet.check("brace_strength", sigma <= given.allowable_stress, slenderness <= _MOST_SLENDER)


METHOD = Method(
    __file__,
    MastInputs,
    check_mast,
    main_results=(
        "mast_width",
        "axial_force",
        "bending_moment",
        "chord_force",
        "chord_stress",
        "brace_force",
        "brace_stress",
    ),
    words=(LIFTING_WORDS,),
)
