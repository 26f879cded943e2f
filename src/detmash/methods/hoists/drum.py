"""A rope drum: its diameter and length, and its wall."""

from bisect import bisect_left
from enum import StrEnum
from math import ceil
from pathlib import Path
from typing import NamedTuple

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Expr,
    Given,
    Inputs,
    Multiples,
    Sheet,
    Term,
    Value,
    band,
    largest,
    only,
    option,
    pi,
    quantity,
    sqrt,
)
from detmash.calc.expression import SLACK
from detmash.calc.trials import Trial
from detmash.methods.hoists.catalogues import DIAMETERS
from detmash.methods.hoists.duty import Duty, duty_constant
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import MM, MM3, MPA, N_M, N_MM, ONE

DRUM_WORDS = Path(__file__).with_suffix(".words.toml")
_LONGEST = 6
"""In diameters."""
_PACKING = 0.9
_LAYER_FACTORS: dict[float, float] = {2: 1.4, 3: 1.8, 4: 2.0}


class DrumMaterial(StrEnum):
    WELDED_STEEL = "welded-steel"
    CAST_STEEL = "cast-steel"
    CAST_IRON = "cast-iron"


class _Wall(NamedTuple):
    crushing: float
    bending: float
    per_diameter: float
    allowance: float
    thinnest: float


_WALLS = {
    DrumMaterial.WELDED_STEEL: _Wall(120, 100, 0.01, 3, 10),
    DrumMaterial.CAST_STEEL: _Wall(120, 100, 0.02, 8, 10),
    DrumMaterial.CAST_IRON: _Wall(75, 45, 0.02, 8, 12),
}


class DrumInputs(Inputs):
    """The method declares `drum_branches` before these."""

    drum_branches: Given
    layers: Given = quantity("m", ONE, 1, recommended=(1, 6), at_least=1, at_most=12, whole=True)
    drum_material: DrumMaterial = option(DrumMaterial, DrumMaterial.WELDED_STEEL)
    spare_turns: Given = quantity(
        "z_s", ONE, 2, recommended=(1.5, 3), at_least=0, at_most=20, basis=TEXTBOOK
    )
    clamp_turns: Given = only(
        lambda given: given.layers.value == 1, quantity("z_c", ONE, 3, at_least=0, basis=RECALLED)
    )
    middle_length: Given = only(
        lambda given: given.drum_branches.value == 2,
        quantity("l_0", MM, 200, recommended=(0, 500), at_least=0, basis=RULE),
    )
    rope_friction: Given = quantity(
        "f", ONE, 0.15, recommended=(0.1, 0.16), at_most=1, basis=RECALLED
    )
    clamp_bolt_count: Given | None = quantity(
        "z_b", ONE, None, recommended=(2, 8), at_least=1, whole=True
    )


class Rope(NamedTuple):
    S: Value
    d: Value
    L_w: Value


class _Barrel(NamedTuple):
    p: Value
    D: Value
    D_w: Value
    L: Value


def top_layer(sheet: Sheet, D: Value, d: Value, m: Value) -> Value:
    formula = D + d if m.value == 1 else D + d * (2 * m - 1)
    return sheet.step("winding_diameter", "D_w", formula, MM, basis=TEXTBOOK.at("5.13"))


def design_drum(sheet: Sheet, trial: Trial, given: DrumInputs, duty: Duty, rope: Rope) -> Value:
    """Gives the diameter at the centre of the rope's top layer."""
    barrel = _size_barrel(sheet, trial, given, duty, rope)
    delta = _size_wall(sheet, given, rope.S, barrel)
    table = sheet.tabulated("shell")
    table.choose("shell_length", "L_d", MM, Multiples(), at_least=barrel.L, pinnable=False)
    table.step("drum_bore", "D_i", barrel.D - 2 * delta, MM)
    if given.layers.value == 1:
        h_g = table.step("groove_depth", "h_g", 0.3 * rope.d, MM, basis=RULE)
        table.step("drum_outer_diameter", "D_o", barrel.D + 2 * h_g, MM)
    return barrel.D_w


def _size_barrel(sheet: Sheet, trial: Trial, given: DrumInputs, duty: Duty, rope: Rope) -> _Barrel:
    d, m, is_grooved = rope.d, given.layers, given.layers.value == 1
    sheet.section("grooved_drum" if is_grooved else "smooth_drum", TEXTBOOK.at("2.5.3"))
    h_1 = duty_constant(sheet, duty, "drum_ratio", "h_1")
    D_min = sheet.step("min_drum_pitch_diameter", "D_min", h_1 * d, MM)
    p = _groove(sheet, d) if is_grooved else d

    def fits(D: float) -> bool:
        return bool(D + d >= D_min and _length(given, p, _turns(given, rope, D)) <= _LONGEST * D)

    sizes = [D for D in DIAMETERS.sizes if fits(D)] or DIAMETERS.sizes[-1:]
    proposed = sizes[0] if sheet.pin("drum_diameter") else trial.pick("drum_diameter", sizes)
    D = sheet.adopt("drum_diameter", "D", proposed, MM, basis=RULE)
    sheet.check("drum_size", D + d >= D_min)
    D_w = top_layer(sheet, D, d, m)
    z = sheet.step("working_turns", "z", _turns(given, rope, D))
    L = sheet.step(
        "drum_length", "L", _length(given, p, z), MM, basis=DERIVED if is_grooved else RECALLED
    )
    sheet.check("drum_proportion", L <= _LONGEST * D)
    if not is_grooved:
        sheet.step("flange_diameter", "D_f", D + 2 * d * (m + 2), MM, basis=RECALLED)
    return _Barrel(p, D, D_w, L)


def _groove(sheet: Sheet, d: Value) -> Value:
    p = sheet.choose("groove_pitch", "p", MM, Multiples(), at_least=d + 2)
    sheet.require(p >= d, blame=p)
    sheet.step("groove_radius", "r_g", 0.54 * d, MM)
    return p


def _turns(given: DrumInputs, rope: Rope, D: Term) -> Expr:
    """Of one branch; with several layers, in each layer."""
    d, m, L_w = rope.d, given.layers, rope.L_w.to(MM)
    if m.value == 1:
        return L_w / (pi * (D + d))
    return (L_w + given.spare_turns * pi * (D + d)) / (pi * m * (D + m * d))


def _length(given: DrumInputs, p: Value, z: Expr) -> Expr:
    a = given.drum_branches
    if given.layers.value == 1:
        wound = a * (z + given.spare_turns + given.clamp_turns) * p
    else:
        wound = a * z * p / _PACKING
    return wound + given.middle_length if a.value == 2 else wound


def _size_wall(sheet: Sheet, given: DrumInputs, S: Value, barrel: _Barrel) -> Value:
    (p, D, D_w, L), a, wall = barrel, given.drum_branches, _WALLS[given.drum_material]
    sheet.section("drum_wall", TEXTBOOK.at("2.5.3"))
    crushing = sheet.constant("allowable_crushing", "[σ_c]", wall.crushing, MPA, basis=TEXTBOOK)
    bending = sheet.constant("allowable_shell_stress", "[σ]", wall.bending, MPA, basis=TEXTBOOK)
    grip: Expr = S
    if given.layers.value > 1:
        c = band(given.layers, _LAYER_FACTORS)
        grip = sheet.constant("layer_factor", "c", c, basis=RECALLED) * S
    by_making = wall.per_diameter * D + wall.allowance
    thinnest = largest(grip / (p * crushing), by_making, wall.thinnest)
    delta_min = sheet.step("min_wall", "δ_min", thinnest, MM)
    T = sheet.step("rope_torque", "T_r", a * S * D_w / 2, N_MM, shown=N_M)
    moment = S * L / 4 if a.value == 1 else S * (L - given.middle_length) / 2
    M = sheet.step("drum_bending_moment", "M", moment, N_MM, shown=N_M, basis=DERIVED)

    def is_strong(delta: int) -> bool:
        return bool(_shell_stress(M, T, _modulus(D, delta)) <= bending)

    first = max(ceil(delta_min.value * (1 - SLACK)), 1)
    walls = range(first, max(ceil(D.value / 2), first + 1))
    proposed = walls[bisect_left(walls, True, hi=len(walls) - 1, key=is_strong)]
    delta = sheet.adopt("wall_thickness", "δ", proposed, MM)
    sheet.require(2 * delta < D, blame=delta if sheet.pin("wall_thickness") else D)
    if is_thin := delta < delta_min:
        sheet.warn("wall_thickness", "thin_wall", fact=is_thin)
    sigma_c = sheet.step("crushing_stress", "σ_c", grip / (delta * p), MPA)
    sheet.check("wall_crushing", sigma_c <= crushing)
    W = sheet.step("drum_modulus", "W", _modulus(D, delta), MM3)
    sigma_e = sheet.step("shell_stress", "σ_e", _shell_stress(M, T, W), MPA)
    sheet.check("shell_strength", sigma_e <= bending)
    return delta


def _modulus(D: Value, delta: Term) -> Expr:
    return pi * (D**4 - (D - 2 * delta) ** 4) / (32 * D)


def _shell_stress(M: Value, T: Value, W: Expr) -> Expr:
    return sqrt((M / W) ** 2 + 3 * (T / (2 * W)) ** 2)
