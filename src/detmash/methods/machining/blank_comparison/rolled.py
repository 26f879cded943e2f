"""A blank cut from hot-rolled round bar."""

import math

from detmash.calc import Series, Sheet, Value, band
from detmash.methods.machining.blank_comparison.blank import Blank, Kind, Size
from detmash.methods.machining.blank_comparison.inputs import BlankInputs
from detmash.methods.machining.lookups import grade_column, iso_band, row_of
from detmash.methods.machining.stand_ins import STAND_IN
from detmash.units.table import MM, UM

# All four are stand-ins, which give the problem book's figures for its 90 × 480 shaft.
DIAMETER_ALLOWANCES = {18: 3, 30: 4, 50: 5, 80: 6, 120: 8, 180: 10, math.inf: 12}
SLENDERNESS_FACTORS = {4: 1, 8: 1.25, math.inf: 1.5}
LENGTH_ALLOWANCES = {30: 4, 50: 5, 80: 6, 120: 8, math.inf: 10}
CUT_WIDTHS = {30: 3, 50: 4, 80: 5, 120: 6, math.inf: 7}
_CUT_OFF_GRADE = 14


def rolled_stand_ins(sheet: Sheet, given: BlankInputs) -> list[str]:
    known = {
        "rolled_diameter_allowance": given.rolled_diameter_allowance or sheet.pin("bar_diameter"),
        "rolled_length_allowance": given.rolled_length_allowance,
        "cut_width": given.cut_width,
    }
    return [key for key, value in known.items() if not value]


def rolled_blank(sheet: Sheet, given: BlankInputs) -> Blank | None:
    D, L, bars = given.diameter, given.length, sheet.tables["round_bars"].rows
    series = Series({row.numbers["diameter_mm"]: row.basis for row in bars})
    sheet.section("rolled")
    allowance: Value | None = given.rolled_diameter_allowance
    if not sheet.pin("bar_diameter"):
        allowance = allowance or _diameter_allowance(sheet, D, L)
        if D + allowance > series.sizes[-1]:
            return None
    bar = sheet.choose(
        "bar_diameter", "d_b", MM, series, at_least=D + allowance if allowance else D
    )
    sheet.require(bar >= D, bar)
    if not (row := row_of(bars, "diameter_mm", bar)):
        return None
    if row.basis.unconfirmed:
        sheet.say("bars_recalled")
    d = sheet.constant("rolled_diameter", "d_1", bar.value, MM, basis=None)
    upper = sheet.look_up("rolled_diameter_upper", "es_d1", row, "upper_mm", MM)
    lower = sheet.look_up("rolled_diameter_lower", "ei_d1", row, "lower_mm", MM)

    Z_L = given.rolled_length_allowance or sheet.default(
        "rolled_length_allowance", band(D, LENGTH_ALLOWANCES), STAND_IN
    )
    l = sheet.step("rolled_length", "l_1", L + Z_L, MM, fine=True)
    limits = None
    if iso := iso_band(sheet, l):
        tolerance = UM.convert(iso.numbers[grade_column(_CUT_OFF_GRADE)], MM)
        limits = (
            0,
            sheet.constant("rolled_length_lower", "ei_l1", -tolerance, MM, basis=iso.basis).value,
        )
    b = given.cut_width or sheet.default("cut_width", band(D, CUT_WIDTHS), STAND_IN)
    y = sheet.step("rolled_yield", "y_1", l / (l + b))
    return Blank(
        Kind.ROLLED, Size(d, (upper.value, lower.value)), Size(l, limits), y, given.rolled_price
    )


def _diameter_allowance(sheet: Sheet, D: Value, L: Value) -> Value:
    """A slender shaft needs more, since the bar is bowed."""
    slenderness = sheet.step("slenderness", "λ", L / D)
    Z_0 = sheet.constant("basic_allowance", "Z_0", band(D, DIAMETER_ALLOWANCES), MM, basis=STAND_IN)
    k = sheet.constant(
        "slenderness_factor", "k_λ", band(slenderness, SLENDERNESS_FACTORS), basis=STAND_IN
    )
    return sheet.default("rolled_diameter_allowance", Z_0 * k, None)
