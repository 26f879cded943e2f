"""The threads and teeth of a worm pair, and its sizes for a module."""

from math import inf
from typing import NamedTuple

from detmash.calc import Sheet, Value, atan, band, least
from detmash.methods.gears.pair import WHOLE, Both, Circles, circles, wheel_teeth
from detmash.methods.gears.series import diameter_factors
from detmash.methods.gears.worm_gear.figure import draw_worm_pair
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import DEG, MM, ONE

_STARTS_BY_RATIO = {14: 4, 30: 2, inf: 1}
_FEWEST_TEETH, _MOST_TEETH = 28, 80
_DEDENDA = 2.4


class Teeth(NamedTuple):
    z: Both
    u: Value
    q: Value


class Geometry(NamedTuple):
    m: Value
    a: Value
    circles: Circles
    b: Both
    d_aM2: Value
    gamma: Value


def count_teeth(sheet: Sheet, u: Value) -> Teeth:
    sheet.section("teeth", CHERNAVSKY)
    z_1 = sheet.adopt("worm_starts", "z_1", band(u, _STARTS_BY_RATIO), among=(1, 2, 4))
    z_2, u_a = wheel_teeth(sheet, z_1, u)
    sheet.check("wheel_teeth_range", z_2 >= _FEWEST_TEETH, z_2 <= _MOST_TEETH)
    factors = diameter_factors(sheet)
    stiff, largest = z_2 / 4, factors.sizes[-1]
    bound = stiff if stiff <= largest else least(stiff, largest)
    q = sheet.choose("diameter_factor", "q", ONE, factors, at_least=bound)
    sheet.require(q > _DEDENDA, q)
    return Teeth((z_1, z_2), u_a, q)


def size_pair(sheet: Sheet, teeth: Teeth, m: Value) -> Geometry:
    sheet.section("geometry")
    (z_1, z_2), q = teeth.z, teeth.q
    a = sheet.step("centre_distance", "a_w", m * (z_2 + q) / 2, MM)
    diameters = circles(sheet, m, (q * m, z_2 * m), _DEDENDA, driver="worm")
    d_a1, d_a2 = diameters.d_a

    has_four_starts = z_1.value == 4
    thread = (12.5 + 0.09 * z_2) * m if has_four_starts else (11 + 0.06 * z_2) * m
    run_out = 25 if m < 10 else 35 if m <= 16 else 50
    delta = sheet.constant("grinding_allowance", "Δb", run_out, MM, basis=None)
    b_1 = sheet.choose("worm_length", "b_1", MM, WHOLE, at_least=thread + delta)
    d_aM2 = sheet.step("wheel_outer_diameter", "d_aM2", d_a2 + 6 * m / (z_1 + 2), MM)
    widest = (0.67 if has_four_starts else 0.75) * d_a1
    b_2 = sheet.choose("wheel_width", "b_2", MM, WHOLE, at_most=widest)
    sheet.require(b_2 > 0, m)
    gamma = sheet.step("lead_angle", "γ", atan(z_1 / q), DEG)
    sheet.figure("pair", draw_worm_pair)
    return Geometry(m, a, diameters, (b_1, b_2), d_aM2, gamma)
