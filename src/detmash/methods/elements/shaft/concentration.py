"""What weakens a section: its keyways, its notch and its size."""

from typing import NamedTuple

from detmash.calc import Expr, Sheet, Value, interpolate, read_off
from detmash.calc.expression import value_of
from detmash.methods.elements.keys import key_row
from detmash.methods.elements.shaft.inputs import CrossSection, Feature
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN
from detmash.units.table import MM

_STRENGTHS = (600, 700, 800, 900)
_DIAMETERS = (20, 30, 40, 50, 70, 100, 200)
_NOTCH_BASES = {Feature.KEYWAY: CHERNAVSKY_SEEN, Feature.FILLET: CHERNAVSKY}
_PRESS_FIT = {
    14: (2.0, 2.3, 2.6, 3.0),
    22: (2.35, 2.6, 3.0, 3.4),
    30: (2.6, 2.8, 3.3, 3.8),
    40: (2.7, 3.2, 3.65, 4.0),
    50: (3.3, 3.6, 4.0, 4.5),
}


class _Stress(NamedTuple):
    name: str
    letter: str
    notch: dict[Feature, tuple[float, ...]]
    """By the ultimate strength. The fillet has D/d near 1.1 and r/d = 0.02."""
    size: tuple[float, ...]
    """Of carbon steel, by the diameter."""


_BENDING = _Stress(
    "bending",
    "σ",
    {Feature.KEYWAY: (1.6, 1.75, 1.8, 1.9), Feature.FILLET: (1.96, 2.08, 2.2, 2.35)},
    (0.92, 0.88, 0.85, 0.82, 0.76, 0.70, 0.61),
)
_TORSION = _Stress(
    "torsion",
    "τ",
    {Feature.KEYWAY: (1.5, 1.6, 1.7, 1.9), Feature.FILLET: (1.3, 1.35, 1.41, 1.45)},
    (0.83, 0.77, 0.73, 0.70, 0.65, 0.59, 0.52),
)


def keyway_loss(sheet: Sheet, n: int, section: CrossSection) -> Expr | None:
    """What the keyways take from both moduli of the section."""
    if section.feature is not Feature.KEYWAY:
        return None
    d = section.diameter

    def standard(name: str, letter: str, column: str) -> Value:
        return sheet.look_up(f"section_{n}_{name}", f"{letter}_{n}", key_row(sheet, d), column, MM)

    b = section.key_width or standard("key_width", "b", "b_mm")
    t = section.keyway_depth or standard("keyway_depth", "t", "t1_shaft_mm")
    sheet.require(b < d, blame=b)
    sheet.require(t < d / 2, blame=t)
    return section.key_count * b * t * (d - t) ** 2 / (2 * d)


def concentration(
    sheet: Sheet, n: int, section: CrossSection, strength: Value
) -> tuple[Value, Value]:
    """In bending and in torsion, with the size factor."""
    if section.feature is not Feature.PRESS_FIT:
        K_sigma = _notched(sheet, n, section, strength, _BENDING)
        return K_sigma, _notched(sheet, n, section, strength, _TORSION)
    at_strength = [
        (d, round(value_of(interpolate(strength, list(zip(_STRENGTHS, row, strict=True)))), 12))
        for d, row in _PRESS_FIT.items()
    ]
    key = f"section_{n}_bending_concentration"
    K_sigma = read_off(
        sheet, key, f"K_σ{n}", section.diameter, at_strength, basis=CHERNAVSKY_SEEN, open_above=True
    )
    if strength > _STRENGTHS[-1] and not sheet.pin(key):
        sheet.warn(key, "stronger_than_table", n=n, strength=strength, last=_STRENGTHS[-1])
    key = f"section_{n}_torsion_concentration"
    return K_sigma, sheet.coefficient(key, f"K_τ{n}", 0.6 * K_sigma + 0.4, basis=CHERNAVSKY)


def _notched(
    sheet: Sheet, n: int, section: CrossSection, strength: Value, stress: _Stress
) -> Value:
    key, index = f"section_{n}_{stress.name}", f"{stress.letter}{n}"
    is_quiet = stress is _TORSION  # Bending has already warned of the ends of the same tables.
    k: Value | float = 1
    if section.feature in stress.notch:
        k = read_off(
            sheet,
            f"{key}_notch_factor",
            f"k_{index}",
            strength,
            zip(_STRENGTHS, stress.notch[section.feature], strict=True),
            basis=_NOTCH_BASES[section.feature],
            open_below=True,
            open_above=is_quiet,
        )
    epsilon = read_off(
        sheet,
        f"{key}_size_factor",
        f"ε_{index}",
        section.diameter,
        zip(_DIAMETERS, stress.size, strict=True),
        basis=CHERNAVSKY_SEEN,
        open_below=is_quiet,
        open_above=is_quiet,
    )
    return sheet.coefficient(f"{key}_concentration", f"K_{index}", k / epsilon)
