"""Limits of a hole and a shaft by ISO 286, and the clearances of their fit."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import DERIVED, Method, Sheet, Value, sqrt
from detmash.methods.machining.fit.figures import draw_fields, draw_scatter
from detmash.methods.machining.fit.inputs import FitInputs
from detmash.methods.machining.fit.selection import choose_fit
from detmash.methods.machining.lookups import iso_basis
from detmash.methods.machining.normal import read_share
from detmash.methods.machining.toleranced import Side
from detmash.standards.fits import Limits
from detmash.units.table import MM, UM

_DEVIATIONS = "hole_upper", "hole_lower", "shaft_upper", "shaft_lower"
_SYMBOLS = {Side.HOLE: ("ES", "EI", "D"), Side.SHAFT: ("es", "ei", "d")}


class FitType(StrEnum):
    CLEARANCE = "clearance"
    TRANSITION = "transition"
    INTERFERENCE = "interference"


class Part(NamedTuple):
    upper: Value
    lower: Value
    T: Value


def calculate_fit(sheet: Sheet, given: FitInputs) -> None:
    sheet.section("fields")
    sides = choose_fit(sheet, given)
    sheet.figure("fields", draw_fields)
    parts = [_limits(sheet, given.size.D, side, found) for side, found in sides.items()]
    if len(parts) == len(Side):
        _clearances(sheet, given, *parts)
    elif given.required_min_clearance or given.required_max_clearance:
        sheet.warn("fit", "one_field")


def _limits(sheet: Sheet, D: Value, side: Side, found: Limits) -> Part:
    sheet.section(side)
    upper_symbol, lower_symbol, d = _SYMBOLS[side]
    upper = sheet.constant(f"{side}_upper", upper_symbol, found.upper, UM, basis=iso_basis(sheet))
    lower = sheet.constant(f"{side}_lower", lower_symbol, found.lower, UM, basis=iso_basis(sheet))
    T = sheet.step(f"{side}_tolerance", f"T_{d}", upper - lower, UM)
    sheet.step(f"{side}_max", f"{d}_max", D + upper.to(MM), MM, fine=True)
    sheet.step(f"{side}_min", f"{d}_min", D + lower.to(MM), MM, fine=True)
    return Part(upper, lower, T)


def _clearances(sheet: Sheet, given: FitInputs, hole: Part, shaft: Part) -> None:
    sheet.section("clearances")
    S_max = sheet.step("max_clearance", "S_max", hole.upper - shaft.lower, UM)
    S_min = sheet.step("min_clearance", "S_min", hole.lower - shaft.upper, UM)
    kind = FitType.TRANSITION
    if S_min >= 0 or S_max <= 0:
        kind = FitType.CLEARANCE if S_min >= 0 else FitType.INTERFERENCE
    sheet.state("fit_type", kind)
    if kind is not FitType.CLEARANCE:
        sheet.step("max_interference", "N_max", -S_min, UM)
    if kind is FitType.INTERFERENCE:
        sheet.step("min_interference", "N_min", -S_max, UM)
    S_m = sheet.step("mean_clearance", "S_m", (S_max + S_min) / 2, UM)
    sheet.step("fit_tolerance", "T_S", hole.T + shaft.T, UM)

    least, most = given.required_min_clearance, given.required_max_clearance
    if demands := ([S_min >= least] if least else []) + ([S_max <= most] if most else []):
        sheet.check("within_required", *demands)

    sheet.section("probable")
    spread = sqrt(hole.T**2 + shaft.T**2) / 6
    sigma = sheet.step("clearance_std_dev", "σ", spread, UM, basis=DERIVED)
    sheet.step("probable_max_clearance", "S′_max", S_m + 3 * sigma, UM)
    sheet.step("probable_min_clearance", "S′_min", S_m - 3 * sigma, UM)
    if kind is FitType.TRANSITION:
        z = sheet.step("z_zero", "z", -S_m / sigma)
        Phi = read_share(sheet, "interference_share", "Φ", z.value)
        sheet.step("interference_percent", "P_N", 100 * Phi)
        sheet.figure("scatter", draw_scatter)


METHOD = Method(
    __file__,
    FitInputs,
    calculate_fit,
    main_results=(
        "fit",
        "fit_type",
        *_DEVIATIONS,
        "max_clearance",
        "min_clearance",
        "max_interference",
        "min_interference",
        "interference_percent",
    ),
    signed=(
        *_DEVIATIONS,
        "max_clearance",
        "min_clearance",
        "mean_clearance",
        "probable_max_clearance",
        "probable_min_clearance",
    ),
)
