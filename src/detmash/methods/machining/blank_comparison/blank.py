"""What the three kinds of blank have in common: their sizes, and what they weigh and cost."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import Expr, Given, Sheet, Value, pi
from detmash.methods.machining.blank_comparison.inputs import BlankInputs
from detmash.methods.machining.toleranced import Toleranced, with_deviations
from detmash.units.table import KG, MM, UM


class Kind(StrEnum):
    ROLLED = "rolled"
    FORGED = "forged"
    STAMPED = "stamped"


class Size(NamedTuple):
    nominal: Value
    limits: tuple[float, float] | None
    """The upper and lower deviations in millimetres, where they are known."""

    @property
    def toleranced(self) -> Toleranced:
        if not self.limits:
            return Toleranced("", self.nominal.value)
        return with_deviations(self.nominal.value, *(MM.convert(each, UM) for each in self.limits))


class Blank(NamedTuple):
    kind: Kind
    diameter: Size
    length: Size
    metal_yield: Value
    price: Given


class Merits(NamedTuple):
    mass: Value
    utilisation: Value
    consumption: Value
    overall_utilisation: Value
    cost: Value


def cylinder_mass(density: Value, diameter: Value, length: Value) -> Expr:
    return density * pi * diameter**2 * length / 4


def appraise(sheet: Sheet, given: BlankInputs, m: Value, blank: Blank) -> Merits:
    kind, y, n = blank.kind, blank.metal_yield, list(Kind).index(blank.kind) + 1
    mass = cylinder_mass(given.density, blank.diameter.nominal, blank.length.nominal)
    G = sheet.step(f"{kind}_mass", f"G_{n}", mass, KG)
    cost = blank.price * G
    if given.removal_cost.value:
        cost = cost + given.removal_cost * (G - m)
    return Merits(
        G,
        sheet.step(f"{kind}_utilisation", f"K_{n}", m / G),
        sheet.step(f"{kind}_consumption", f"Q_{n}", G / y, KG),
        sheet.step(f"{kind}_overall_utilisation", f"K′_{n}", m * y / G),
        sheet.step(f"{kind}_cost", f"C_{n}", cost),
    )
