"""The wheels, and what resists their rolling."""

from typing import NamedTuple

from detmash.calc import RULE, Expr, Sheet, Value
from detmash.calc.table import Row
from detmash.calc.trials import Trial
from detmash.methods.hoists.catalogues import pinned_size, size_name, smallest_covering
from detmash.methods.hoists.travel_mechanism.figures import draw_wheel
from detmash.methods.hoists.travel_mechanism.inputs import TravelInputs
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, MM, N
from detmash.units.unit import Amount

_WHEELS = (200, 250, 320, 400, 500, 560, 630, 710, 800, 900, 1000)
_LOAD, _LEAST_DIAMETER = "wheel_load_up_to_kN", "diameter_min_mm"


class Rolling(NamedTuple):
    m: Value
    g: Value
    D: Value
    d: Value
    w: Value
    W_f: Value
    W_i: Value
    W_w: Value


def find_resistances(
    sheet: Sheet, trial: Trial, given: TravelInputs, m: Value, g: Value
) -> Rolling:
    sheet.section("wheels")
    k = sheet.constant("unevenness", "k_z", 1.25, basis=RULE)
    F = sheet.step("wheel_load", "F", k * m * g / given.wheels, N, shown=KN)
    row = smallest_covering(sheet, "wheel", sheet.tables["crane_wheels"].rows, _LOAD, F.to(KN))
    D = given.wheel_diameter or _choose_wheel(sheet, trial, row)
    if _is_overloaded(D, F, row):
        sheet.warn("wheel", "wheel_overloaded", load=F)
    d = given.journal_diameter or sheet.default("journal_diameter", 0.25 * D, RULE)
    sheet.require(d < D, blame=d)
    sheet.say("contact_not_checked")

    sheet.section("resistance", TEXTBOOK.at("4.7.2"))
    sheet.figure("wheel", draw_wheel)
    rolling = (2 * given.rolling_friction + given.bearing_friction * d) / D
    w = sheet.step("resistance_factor", "w", rolling)
    W_f = sheet.step("friction_resistance", "W_f", m * g * w * given.flange_factor, N)
    W_i = sheet.step("slope_resistance", "W_i", m * g * given.slope, N)
    area = given.drag_coefficient * given.own_wind_area + given.load_wind_area
    W_w = sheet.step("wind_resistance", "W_w", given.wind_pressure * area, N)
    return Rolling(m, g, D, d, w, W_f, W_i, W_w)


def own_wind(given: TravelInputs) -> Expr:
    return given.wind_pressure * given.drag_coefficient * given.own_wind_area


def _is_overloaded(D: Value, F: Value, row: Row) -> bool:
    """The table sets no limit for the small wheels of loads within its first row."""
    is_small = D < row.numbers[_LEAST_DIAMETER] and row.numbers[_LEAST_DIAMETER] > _WHEELS[0]
    return bool(is_small or F.to(KN) > row.numbers[_LOAD])


def _choose_wheel(sheet: Sheet, trial: Trial, row: Row) -> Value:
    least = row.numbers[_LEAST_DIAMETER]
    sizes = [least, *(size for size in _WHEELS if size > least)]
    size = pinned_size(sheet, "wheel", [*_WHEELS, least]) or trial.pick("wheel", sizes)
    sheet.designate("wheel", size_name(size), row.basis, Amount(size, MM))
    return sheet.constant("wheel_diameter", "D", size, MM, basis=None)
