"""What a task to compare blanks may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import Given, Inputs, option, quantity
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import KG, KG_M3, KG_MM3, MM, ONE, PER_KG


class StampingClass(StrEnum):
    T2 = "T2"
    T3 = "T3"
    T4 = "T4"
    T5 = "T5"


class SteelGroup(StrEnum):
    M1 = "M1"
    M2 = "M2"
    M3 = "M3"


def _roughness(symbol: str) -> Any:
    return quantity(symbol, ONE, 6, at_least=1, at_most=14, whole=True, recommended=(1, 14))


def _allowance(symbol: str) -> Any:
    return quantity(symbol, MM, None, at_least=0, recommended=(0, 80))


class BlankInputs(Inputs):
    diameter: Given = quantity("D", MM, recommended=(8, 360))
    length: Given = quantity("L", MM, recommended=(20, 2400))
    part_mass: Given | None = quantity("m", KG, None)
    roughness_class: Given = _roughness("K_D")
    face_roughness_class: Given = _roughness("K_L")
    density: Given = quantity("ρ", KG_M3, 7850, works_in=KG_MM3, recommended=(7600, 8100))
    stamping_class: StampingClass = option(StampingClass, StampingClass.T4)
    steel_group: SteelGroup = option(SteelGroup, SteelGroup.M2)
    forged_yield: Given = quantity("y_2", ONE, 0.7, at_most=1, basis=PROBLEM_BOOK)
    stamped_yield: Given = quantity("y_3", ONE, 0.8, at_most=1, basis=PROBLEM_BOOK)
    rolled_price: Given = quantity("p_1", PER_KG, 0.11, basis=PROBLEM_BOOK)
    forged_price: Given = quantity("p_2", PER_KG, 0.3, basis=PROBLEM_BOOK)
    stamped_price: Given = quantity("p_3", PER_KG, 0.2, basis=PROBLEM_BOOK)
    # Below zero where the chips are worth more than cutting them costs.
    removal_cost: Given = quantity("c", PER_KG, 0, at_least=-1e12)

    rolled_diameter_allowance: Given | None = _allowance("Z_D1")
    rolled_length_allowance: Given | None = _allowance("Z_L1")
    cut_width: Given | None = _allowance("b")
    forged_diameter_allowance: Given | None = _allowance("Z_D2")
    forged_length_allowance: Given | None = _allowance("Z_L2")
    forged_deviation: Given | None = quantity("δ", MM, None, recommended=(1, 20))
    stamped_diameter_allowance: Given | None = _allowance("Z_D3")
    stamped_length_allowance: Given | None = _allowance("Z_L3")
