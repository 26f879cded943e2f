"""Bending of steel teeth up to 350 HB, as open and enclosed pairs share it."""

from collections.abc import Iterable, Sequence
from enum import StrEnum

from detmash.calc import Basis, Expr, Factor, Sheet, Value, product, read_off
from detmash.methods.gears.pair import Both, both
from detmash.methods.sources import CHERNAVSKY_SEEN, GUIDE
from detmash.units.table import MPA

FEWEST_WITHOUT_UNDERCUT = 17
BENDING_CHECKS = ("pinion_bending", "wheel_bending")
_LIMIT_PER_HB = Factor.of(1.8, "MPa")


class Layout(StrEnum):
    """Where the gears sit between, or outside, their bearings."""

    SYMMETRIC = "symmetric"
    ASYMMETRIC = "asymmetric"
    CANTILEVER_BALL = "cantilever-ball"
    CANTILEVER_ROLLER = "cantilever-roller"


_TEETH = (17, 20, 25, 30, 40, 50, 60, 70, 80, 100)
_FORM_FACTORS = (4.28, 4.09, 3.90, 3.80, 3.70, 3.66, 3.62, 3.61, 3.61, 3.60)

_WIDTHS_TO_DIAMETER = (0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4, 1.6, 1.8)
_FACE_FACTORS = {
    Layout.SYMMETRIC: (1.00, 1.03, 1.05, 1.08, 1.10, 1.13, 1.19, 1.25, 1.32),
    Layout.ASYMMETRIC: (1.04, 1.07, 1.12, 1.17, 1.23, 1.30, 1.38, 1.45, 1.53),
    Layout.CANTILEVER_BALL: (1.18, 1.37, 1.62),
    Layout.CANTILEVER_ROLLER: (1.10, 1.21, 1.40, 1.59),
}


def allowable_bending(
    sheet: Sheet, hardness: Both, factors: Sequence[Value], S_F: Value, basis: Basis
) -> Both:
    by_hardness = (_LIMIT_PER_HB * HB for HB in hardness)
    limits = both(sheet, "bending_limit", "σ_Flim#", by_hardness, MPA, basis=basis)
    allowed = (product([limit, *factors]) / S_F for limit in limits)
    return both(sheet, "allowable_bending_stress", "[σ_F#]", allowed, MPA)


def form_factors(sheet: Sheet, teeth: Both) -> Both:
    def read(key: str, symbol: str, z: Value) -> Value:
        points = zip(_TEETH, _FORM_FACTORS, strict=True)
        return read_off(sheet, key, symbol, z, points, basis=GUIDE, open_above=True)

    return read("pinion_form_factor", "Y_F1", teeth[0]), read("wheel_form_factor", "Y_F2", teeth[1])


def face_factor(sheet: Sheet, key: str, layout: Layout, psi: Value) -> Value:
    points = zip(_WIDTHS_TO_DIAMETER, _FACE_FACTORS[layout], strict=False)
    return read_off(sheet, key, "K_Fβ", psi, points, basis=CHERNAVSKY_SEEN)


def check_bending(sheet: Sheet, stresses: Iterable[Expr], allowed: Both) -> None:
    sigma_F = both(sheet, "bending_stress", "σ_F#", stresses, MPA)
    for key, stress, limit in zip(BENDING_CHECKS, sigma_F, allowed, strict=True):
        sheet.check(key, stress <= limit)
