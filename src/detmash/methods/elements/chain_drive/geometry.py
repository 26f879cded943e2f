"""The teeth and diameters of the sprockets, and the length of the chain."""

from typing import NamedTuple

from detmash.calc import Multiples, Sheet, Value, View, largest, least, pi, sin, sqrt, tan
from detmash.figures.picture import Picture
from detmash.methods.elements.chain_drive.chains import Chain
from detmash.methods.elements.chain_drive.inputs import ChainInputs
from detmash.methods.elements.loop_drive import LoopDrive
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import MM, ONE

_FEWEST_TEETH, _MOST_TEETH = 13, 120
_FEWEST_POSSIBLE = 7
_RATIO_TOLERANCE = 0.04


class Teeth(NamedTuple):
    z_1: Value
    z_2: Value
    u: Value


class Layout(NamedTuple):
    links: Value
    a: Value
    d_1: Value
    d_2: Value


def choose_teeth(sheet: Sheet, u: Value) -> Teeth:
    wanted = 31 - 2 * u
    if (most := Multiples().down(_MOST_TEETH / u.value)) < wanted:
        sheet.say("teeth_capped", most=round(most), limit=_MOST_TEETH)
        wanted = least(wanted, most)
    if wanted < _FEWEST_TEETH:
        wanted = largest(wanted, _FEWEST_TEETH)
    z_1 = sheet.choose("driver_teeth", "z_1", ONE, Multiples(), near=wanted, whole=True)
    sheet.require(z_1 >= _FEWEST_POSSIBLE, blame=z_1)
    z_2 = sheet.choose("driven_teeth", "z_2", ONE, Multiples(), near=z_1 * u, whole=True)
    sheet.require(z_2 >= z_1, blame=z_2)
    sheet.check("driven_teeth_limit", z_2 <= _MOST_TEETH)
    u_a = sheet.step("actual_ratio", "u_a", z_2 / z_1)
    deviation = sheet.step("ratio_deviation", "δ_u", u_a / u - 1)
    sheet.check("ratio_within_tolerance", abs(deviation) <= _RATIO_TOLERANCE)
    return Teeth(z_1, z_2, u_a)


def lay_out(sheet: Sheet, given: ChainInputs, teeth: Teeth, chain: Chain) -> Layout:
    (z_1, z_2, _), t, a_t = teeth, chain.t, given.centre_pitches
    sheet.require(chain.d_r < t, blame=chain.d_r)
    table = sheet.tabulated("sprockets")
    pitch_diameters, tips = [], []
    for n, (name, z) in enumerate((("driver", z_1), ("driven", z_2)), 1):
        pitch_diameters.append(table.step(f"{name}_pitch_diameter", f"d_{n}", t / sin(180 / z), MM))
        tip = t * (1 / tan(180 / z) + 0.7) - 0.31 * chain.d_r
        tips.append(table.step(f"{name}_tip_diameter", f"D_e{n}", tip, MM))
    S = table.step("mean_teeth", "z_m", (z_1 + z_2) / 2)
    D = table.step("teeth_correction", "Δ", (z_2 - z_1) / (2 * pi))

    calculated = sheet.step("calculated_links", "L′_t", 2 * a_t + S + D**2 / a_t)
    L_t = sheet.choose("links", "L_t", ONE, Multiples(2), near=calculated, whole=True)
    if L_t.value % 2:
        sheet.warn("links", "odd_links")
    sheet.step("chain_length", "L", L_t * t, MM)
    blame = L_t if sheet.pin("links") else a_t
    sheet.require(L_t > S + sqrt(8) * D, blame)
    a = sheet.step("centre_distance", "a", t / 4 * (L_t - S + sqrt((L_t - S) ** 2 - 8 * D**2)), MM)
    sheet.require(a > (tips[0] + tips[1]) / 2, blame)
    sheet.step("mounting_distance", "a_m", 0.996 * a, MM, basis=CHERNAVSKY)
    return Layout(L_t, a, *pitch_diameters)


def draw_drive(drive: View) -> Picture:
    keys = "driver_pitch_diameter", "driven_pitch_diameter", "centre_distance"
    d_1, d_2, a = (drive[key] for key in keys)
    return LoopDrive((d_1, d_2), a, drive["incline"], [drive.equation(key) for key in keys])
