"""Stresses in a single hook that is not standard, or in a built-up lifting eye."""

from enum import StrEnum

from detmash.calc import (
    DERIVED,
    RECALLED,
    Given,
    Inputs,
    Method,
    Sheet,
    Value,
    cos,
    ln,
    option,
    pi,
    quantity,
    sqrt,
    tan,
)
from detmash.methods.hoists.crane_hook.figures import draw_eye, draw_hook
from detmash.methods.hoists.lifting import (
    LIFTING_WORDS,
    LoadInputs,
    capacity_input,
    rated_load,
    say_approval,
)
from detmash.methods.hoists.variants import of_type
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import CM2, CM3, DEG, KN, MM, MM2, MM3, MPA, N_M, N_MM, TONNE, N

_USUAL_SHANK_STRESS = 70
_LARGEST_METRIC = 10
"""Tonnes; a heavier hook has a trapezoidal thread."""


class Type(StrEnum):
    HOOK = "hook"
    EYE = "eye"


class _Shape(Inputs):
    type: Type = option(Type, Type.HOOK)
    mouth_diameter: Given = of_type(quantity("a", MM, recommended=(20, 320)), Type.HOOK)
    section_height: Given = of_type(quantity("h", MM, recommended=(15, 320)), Type.HOOK)
    inner_width: Given = of_type(quantity("b_1", MM, recommended=(10, 220)), Type.HOOK)
    outer_width: Given = of_type(quantity("b_2", MM, recommended=(4, 120), at_least=0), Type.HOOK)
    thread_minor_diameter: Given | None = of_type(quantity("d_1", MM, None), Type.HOOK)
    allowable_shank_stress: Given = of_type(
        quantity("[σ_t]", MPA, 100, recommended=(50, 100), basis=TEXTBOOK), Type.HOOK
    )
    eye_angle: Given = of_type(quantity("α", DEG, recommended=(20, 90), at_most=170), Type.EYE)
    bar_span: Given = of_type(quantity("l", MM, recommended=(100, 1500)), Type.EYE)
    bar_area: Given = of_type(quantity("A", CM2, works_in=MM2), Type.EYE)
    bar_modulus: Given = of_type(quantity("W", CM3, works_in=MM3), Type.EYE)
    bar_offset: Given = of_type(quantity("e", MM, 0, recommended=(0, 200), at_least=0), Type.EYE)
    allowable_stress: Given | None = quantity("[σ]", MPA, None, recommended=(60, 250))


class HookInputs(LoadInputs, _Shape):
    capacity = capacity_input((0.25, 500))


def check_hook(sheet: Sheet, given: HookInputs) -> None:
    sheet.section(given.type, TEXTBOOK.at("2.5.4"))
    say_approval(sheet)
    sheet.figure(given.type, draw_hook if given.type is Type.HOOK else draw_eye)
    Q, g = rated_load(sheet, given)
    G = sheet.step("weight", "G", Q * g, N, shown=KN)
    if given.type is Type.HOOK:
        _check_body(sheet, given, G)
        _check_shank(sheet, given, Q, G)
    else:
        _check_eye(sheet, given, G)


def _check_body(sheet: Sheet, given: HookInputs, G: Value) -> None:
    """A curved beam of trapezoidal section."""
    h, b_1, b_2 = given.section_height, given.inner_width, given.outer_width
    r_1 = sheet.step("inner_radius", "r_1", given.mouth_diameter / 2, MM)
    r_2 = sheet.step("outer_radius", "r_2", r_1 + h, MM)
    A = sheet.step("section_area", "A", h * (b_1 + b_2) / 2, MM2)
    r = sheet.step("centroid_radius", "r", r_1 + h * (b_1 + 2 * b_2) / (3 * (b_1 + b_2)), MM)
    neutral = A / ((b_2 + r_2 * (b_1 - b_2) / h) * ln(r_2 / r_1) - (b_1 - b_2))
    r_0 = sheet.step("neutral_radius", "r_0", neutral, MM, basis=DERIVED)
    z = sheet.step("neutral_shift", "z", r - r_0, MM)
    M = sheet.step("bending_moment", "M", G * r, N_MM, shown=N_M)
    inner = sheet.step("inner_stress", "σ_1", G / A + M * (r_0 - r_1) / (A * z * r_1), MPA)
    outer = sheet.step("outer_stress", "σ_2", G / A - M * (r_2 - r_0) / (A * z * r_2), MPA)
    allowed = given.allowable_stress or sheet.default("allowable_stress", 150, RECALLED)
    sheet.check("body_strength", inner <= allowed, abs(outer) <= allowed)


def _check_shank(sheet: Sheet, given: HookInputs, Q: Value, G: Value) -> None:
    allowed = given.allowable_shank_stress
    sheet.section("shank")
    sheet.step("min_thread_minor_diameter", "d_1 min", sqrt(4 * G / (pi * allowed)), MM)
    if allowed > _USUAL_SHANK_STRESS:
        sheet.say("generous_shank")
    sheet.say("metric_thread" if Q.to(TONNE) <= _LARGEST_METRIC else "trapezoidal_thread")
    if d_1 := given.thread_minor_diameter:
        sigma = sheet.step("shank_stress", "σ_t", 4 * G / (pi * d_1**2), MPA)
        sheet.check("shank_strength", sigma <= allowed)


def _check_eye(sheet: Sheet, given: HookInputs, G: Value) -> None:
    alpha = given.eye_angle
    sheet.step("side_force", "F", G / (2 * cos(alpha / 2)), N, shown=KN)
    P = sheet.step("bar_thrust", "P", G / 2 * tan(alpha / 2), N, shown=KN, basis=DERIVED)
    moment = G * given.bar_span / 4 + P * given.bar_offset
    M = sheet.step("bending_moment", "M", moment, N_MM, shown=N_M)
    sigma = sheet.step("bar_stress", "σ", M / given.bar_modulus + P / given.bar_area, MPA)
    allowed = given.allowable_stress or sheet.default("allowable_stress", 80, TEXTBOOK)
    sheet.check("bar_strength", sigma <= allowed)


METHOD = Method(
    __file__,
    HookInputs,
    check_hook,
    main_results=(
        "bending_moment",
        "inner_stress",
        "outer_stress",
        "min_thread_minor_diameter",
        "shank_stress",
        "side_force",
        "bar_stress",
    ),
    words=(LIFTING_WORDS,),
)
