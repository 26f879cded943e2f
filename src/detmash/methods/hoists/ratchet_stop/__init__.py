"""One-way stops: a ratchet and pawl, a roller clutch, a friction cam."""

from enum import StrEnum

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    CappedSeries,
    Given,
    Inputs,
    Method,
    Sheet,
    Term,
    Value,
    cbrt,
    cos,
    largest,
    option,
    quantity,
    sqrt,
    tan,
)
from detmash.methods.hoists.lifting import LIFTING_WORDS, say_approval
from detmash.methods.hoists.ratchet_stop.figures import draw_cam, draw_ratchet, draw_roller
from detmash.methods.hoists.variants import of_type
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KN, MM, MPA, N_M, N_MM, N_PER_MM, ONE, N

_MODULES = CappedSeries.of((4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 30), RECALLED)


class Type(StrEnum):
    RATCHET = "ratchet"
    ROLLER = "roller"
    CAM = "cam"


class Material(StrEnum):
    CAST_IRON = "cast-iron"
    CAST_STEEL = "cast-steel"
    STEEL_45 = "steel-45"


_WHEELS = {
    Material.CAST_IRON: (3, 150, 30),
    Material.CAST_STEEL: (2, 300, 80),
    Material.STEEL_45: (1.5, 400, 120),
}
"""Width in modules, allowable edge load in N/mm, allowable bending stress in MPa."""


class StopInputs(Inputs):
    torque: Given = quantity("T", N_M, works_in=N_MM, recommended=(5, 10_000))
    type: Type = option(Type, Type.RATCHET)
    teeth: Given = of_type(
        quantity("z", ONE, 16, recommended=(10, 24), at_least=6, whole=True, basis=TEXTBOOK),
        Type.RATCHET,
    )
    material: Material = of_type(option(Material, Material.STEEL_45), Type.RATCHET)
    width_ratio: Given | None = of_type(quantity("ψ", ONE, None, recommended=(1, 6)), Type.RATCHET)
    race_diameter: Given = of_type(quantity("D", MM, recommended=(30, 600)), Type.ROLLER, Type.CAM)
    roller_diameter: Given = of_type(quantity("d", MM, recommended=(4, 50)), Type.ROLLER)
    rollers: Given = of_type(quantity("z", ONE, 4, at_least=1, whole=True), Type.ROLLER)
    roller_length: Given | None = of_type(quantity("l", MM, None), Type.ROLLER)
    wedge_angle: Given | None = of_type(
        quantity("α", DEG, None, recommended=(6, 8), at_most=45), Type.ROLLER, Type.CAM
    )
    friction: Given | None = of_type(
        quantity("f", ONE, None, recommended=(0.05, 0.4), at_most=1), Type.ROLLER, Type.CAM
    )


def design_stop(sheet: Sheet, given: StopInputs) -> None:
    design, draw = _STOPS[given.type]
    sheet.section(given.type, TEXTBOOK.at("2.6.2"))
    say_approval(sheet)
    sheet.figure(given.type, draw)
    design(sheet, given)


def _ratchet(sheet: Sheet, given: StopInputs) -> None:
    """The tooth is a cantilever 1.5 modules thick, loaded one module from its root."""
    T, z, (width, edge, bending) = given.torque, given.teeth, _WHEELS[given.material]
    psi = given.width_ratio or sheet.default("width_ratio", width, RECALLED)
    q_max = sheet.constant("allowable_edge_load", "[q]", edge, N_PER_MM, basis=RECALLED)
    sigma_max = sheet.constant("allowable_stress", "[σ]", bending, MPA, basis=RECALLED)
    m_q = sheet.step("min_module_edge", "m_q", sqrt(2 * T / (z * psi * q_max)), MM)
    by_bending = cbrt(16 * T / (3 * z * psi * sigma_max))
    m_sigma = sheet.step("min_module_bending", "m_σ", by_bending, MM, basis=RECALLED)
    m = sheet.choose("module", "m", MM, _MODULES, at_least=largest(m_q, m_sigma))
    D = sheet.step("wheel_diameter", "D", m * z, MM)
    b = sheet.step("wheel_width", "b", psi * m, MM)
    F = sheet.step("tooth_force", "F", 2 * T / D, N, shown=KN)
    sheet.check("edge_strength", sheet.step("edge_load", "q", F / b, N_PER_MM) <= q_max)
    sigma = sheet.step("bending_stress", "σ", 6 * F / (2.25 * m * b), MPA)
    sheet.check("tooth_strength", sigma <= sigma_max)


def _roller(sheet: Sheet, given: StopInputs) -> None:
    D, d = given.race_diameter, given.roller_diameter
    alpha = given.wedge_angle or sheet.default("wedge_angle", 6, TEXTBOOK)
    _check_locking(
        sheet, tan(alpha / 2), given.friction or sheet.default("friction", 0.06, TEXTBOOK)
    )
    wedged = 2 * given.torque / (given.rollers * D * tan(alpha / 2))
    N_r = sheet.step("normal_force", "N", wedged, N, shown=KN, basis=DERIVED)
    a = sheet.step("flat_distance", "a", ((D - d) * cos(alpha) - d) / 2, MM)
    sheet.require(a > 0, blame=d)
    q_max = sheet.constant("allowable_edge_load", "[q]", 460, N_PER_MM, basis=TEXTBOOK)
    sheet.step("min_roller_length", "l_min", N_r / q_max, MM)
    l = given.roller_length or sheet.default("roller_length", 1.5 * d, RULE)
    sheet.check("edge_strength", sheet.step("edge_load", "q", N_r / l, N_PER_MM) <= q_max)


def _cam(sheet: Sheet, given: StopInputs) -> None:
    alpha = given.wedge_angle or sheet.default("wedge_angle", 7, TEXTBOOK)
    _check_locking(sheet, tan(alpha), given.friction or sheet.default("friction", 0.15, RECALLED))
    wedged = 2 * given.torque / (given.race_diameter * tan(alpha))
    sheet.step("normal_force", "N", wedged, N, shown=KN, basis=DERIVED)


def _check_locking(sheet: Sheet, needed: Term, f: Value) -> None:
    sheet.check("self_locking", sheet.step("min_friction", "f_min", needed) <= f)


_STOPS = {
    Type.RATCHET: (_ratchet, draw_ratchet),
    Type.ROLLER: (_roller, draw_roller),
    Type.CAM: (_cam, draw_cam),
}

METHOD = Method(
    __file__,
    StopInputs,
    design_stop,
    main_results=(
        "module",
        "wheel_diameter",
        "wheel_width",
        "tooth_force",
        "normal_force",
        "flat_distance",
        "min_roller_length",
    ),
    words=(LIFTING_WORDS,),
)
