"""The body of a nut that hangs by its collar."""

from typing import NamedTuple, Protocol

from detmash.calc import Given, Sheet, Value, largest, pi
from detmash.calc.shapes import ring_diameter, ring_stress
from detmash.methods.jacks.thread_pair import Pair
from detmash.standards.sizes import linear_sizes
from detmash.units.table import MM, MPA


class NutInputs(Protocol):
    load: Given
    torsion_factor: Given
    allowable_nut_tension: Given
    allowable_nut_crushing: Given
    allowable_nut_shear: Given


class NutBody(NamedTuple):
    D: Value
    D_i: Value
    D_c: Value
    h_c: Value


def nut_body(
    sheet: Sheet, given: NutInputs, pair: Pair, c: Value | None, least_wall: float
) -> NutBody:
    """`c` is any chamfer of the seat, which takes its width from the collar's bearing face."""
    Q, beta, d, H = given.load, given.torsion_factor, pair.d, pair.H
    tension, crushing = given.allowable_nut_tension, given.allowable_nut_crushing
    shear = given.allowable_nut_shear
    sizes = linear_sizes(sheet.tables)

    D_min = sheet.step("min_nut_diameter", "D_min", ring_diameter(beta * Q, tension, d), MM)
    D = sheet.choose("nut_diameter", "D", MM, sizes, at_least=largest(D_min, d + 2 * least_wall))
    sheet.require(D > d, blame=D)
    sigma_t = sheet.step("nut_tensile_stress", "σ_t", ring_stress(beta * Q, D, d), MPA)
    sheet.check("nut_tension", sigma_t <= tension)

    D_i = sheet.step("collar_inner_diameter", "D_i", D if c is None else D + 2 * c, MM)
    Dc_min = sheet.step("min_collar_diameter", "D_c min", ring_diameter(Q, crushing, D_i), MM)
    D_c = sheet.choose("collar_diameter", "D_c", MM, sizes, at_least=largest(Dc_min, D_i + 6))
    sheet.require(D_c > D_i, blame=D_c)
    sigma_c = sheet.step("collar_crushing_stress", "σ_c", ring_stress(Q, D_c, D_i), MPA)
    sheet.check("collar_crushing", sigma_c <= crushing)

    thinnest = largest(0.2 * H, Q / (pi * D * shear), 5)
    h_c = sheet.choose("collar_height", "h_c", MM, sizes, at_least=thinnest)
    sheet.require(h_c < H, blame=h_c)
    tau = sheet.step("collar_shear_stress", "τ_c", Q / (pi * D * h_c), MPA)
    sheet.check("collar_shear", tau <= shear)
    return NutBody(D, D_i, D_c, h_c)
