"""A blank forged on a hammer, without dies."""

from detmash.calc import Sheet, Value
from detmash.methods.machining.blank_comparison.blank import Blank, Kind, Size
from detmash.methods.machining.blank_comparison.inputs import BlankInputs
from detmash.methods.machining.lookups import band_of, row_of
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import MM

_LEAST_SLENDERNESS = 1.5
_LENGTH_FACTOR = 3
"""The ends are forged less closely than the diameter."""


def forged_blank(sheet: Sheet, given: BlankInputs) -> Blank | None:
    D, L = given.diameter, given.length
    line = band_of(sheet.tables["forging_allowances"].rows, "length_up_to_mm", L)
    row = row_of(line, "diameter_up_to_mm", D)
    cell = row if row and "allowance_mm" in row.numbers and L > _LEAST_SLENDERNESS * D else None
    sheet.section("forged")
    a: Value | None = given.forged_diameter_allowance
    if not a and cell:
        a = sheet.look_up("forged_diameter_allowance", "Z_D2", cell, "allowance_mm", MM)
    if not a:
        return None
    d = sheet.step("forged_diameter", "d_2", D + a, MM, fine=True)
    Z_L = given.forged_length_allowance or sheet.default(
        "forged_length_allowance", _LENGTH_FACTOR * a, PROBLEM_BOOK
    )
    l = sheet.step("forged_length", "l_2", L + Z_L, MM, fine=True)

    key, symbol = "forged_diameter_deviation", "δ_d"
    if given.forged_deviation:
        across = sheet.constant(key, symbol, given.forged_deviation.value, MM, basis=None)
    elif cell:
        across = sheet.look_up(key, symbol, cell, "deviation_mm", MM)
    else:
        sheet.warn("forged_deviation", "no_forged_deviation")
        return Blank(
            Kind.FORGED, Size(d, None), Size(l, None), given.forged_yield, given.forged_price
        )
    along = sheet.step(
        "forged_length_deviation", "δ_l", _LENGTH_FACTOR * across, MM, basis=PROBLEM_BOOK
    )
    sizes = Size(d, (across.value, -across.value)), Size(l, (along.value, -along.value))
    return Blank(Kind.FORGED, *sizes, given.forged_yield, given.forged_price)
