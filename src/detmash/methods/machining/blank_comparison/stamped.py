"""A blank stamped in dies. It lies in the parting plane, so its diameter is a thickness."""

import math
from collections.abc import Sequence

from detmash.calc import Basis, Expr, Multiples, Origin, Sheet, Value, band
from detmash.calc.table import Row
from detmash.methods.machining.blank_comparison.blank import Blank, Kind, Size
from detmash.methods.machining.blank_comparison.inputs import BlankInputs
from detmash.methods.machining.lookups import row_or_last
from detmash.units.table import KG, MM

GOST_7505 = Basis(Origin.PUBLIC, "gost-7505")
MASS_BANDS = 0.5, 1, 1.8, 3.2, 5.6, 10, 20, 50, 125, 250
LENGTH_BANDS = 40, 100, 160, 250, 400, 630, 1000, 1600
THICKNESS_BANDS = 25, 40, 63, 100, 160, 250
"""For allowances; for limits the first two are one band."""
LONGEST = 2480
_COLUMNS = {3: "rough_mm", 6: "medium_mm", math.inf: "fine_mm"}
_HALF_MILLIMETRES = Multiples(0.5)


def stamped_blank(sheet: Sheet, given: BlankInputs, m: Value) -> Blank | None:
    D, L = given.diameter, given.length
    sheet.section("stamped")
    G_e = sheet.step("estimated_mass", "G_e", m / 0.8, KG)
    if G_e > MASS_BANDS[-1] or L > LONGEST:
        return None
    k = sheet.constant("mass_band", "k", _passed(G_e, MASS_BANDS) + 1, basis=GOST_7505)
    M = sheet.constant("steel_number", "M", int(given.steel_group[1]), basis=None)
    T = sheet.constant("class_number", "T", int(given.stamping_class[1]), basis=None)
    index = sheet.step("stamping_index", "I", k + (M - 1) + 2 * (T - 1), basis=GOST_7505)

    def line(size: Value, bands: Sequence[float]) -> Row:
        """Each band of size moves one line down the table."""
        rows = sheet.tables["stamping_allowances"].rows
        return row_or_last(rows, "line", index.value + _passed(size, bands))

    def per_side(key: str, symbol: str, row: Row, roughness: Value) -> Value:
        return sheet.look_up(key, symbol, row, band(roughness, _COLUMNS), MM)

    def rounded_up(name: str, letter: str, least: Expr, bands: Sequence[float]) -> Size:
        key = f"stamped_{name}"
        size = sheet.choose(
            key, f"{letter}_3", MM, _HALF_MILLIMETRES, at_least=least, pinnable=False
        )
        upper = sheet.look_up(f"{key}_upper", f"es_{letter}3", line(size, bands), "upper_mm", MM)
        lower = sheet.look_up(f"{key}_lower", f"ei_{letter}3", line(size, bands), "lower_mm", MM)
        return Size(size, (upper.value, lower.value))

    Z_D: Value | None = given.stamped_diameter_allowance
    if not Z_D:
        z = per_side("side_allowance", "z_D", line(D, THICKNESS_BANDS), given.roughness_class)
        bows = row_or_last(
            sheet.tables["stamping_bow"].rows, "size_up_to_mm", max(D.value, L.value)
        )
        e = sheet.look_up("bow_allowance", "e", bows, f"{given.stamping_class}_mm", MM)
        Z_D = sheet.default("stamped_diameter_allowance", 2 * (z + e), None)
    diameter = rounded_up("diameter", "d", D + Z_D, THICKNESS_BANDS[1:])

    Z_L: Value | None = given.stamped_length_allowance
    if not Z_L:
        z = per_side("face_allowance", "z_L", line(L, LENGTH_BANDS), given.face_roughness_class)
        Z_L = sheet.default("stamped_length_allowance", 2 * z, None)
    length = rounded_up("length", "l", L + Z_L, LENGTH_BANDS)
    return Blank(Kind.STAMPED, diameter, length, given.stamped_yield, given.stamped_price)


def _passed(size: Value, bounds: Sequence[float]) -> int:
    return sum(bool(size > bound) for bound in bounds)
