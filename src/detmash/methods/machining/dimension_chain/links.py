"""The links of a chain, and how their tolerances add up."""

from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

from detmash.calc import DERIVED, RECALLED, Expr, Sheet, Value, sqrt, total
from detmash.methods.machining.dimension_chain.inputs import (
    ChainInputs,
    Distribution,
    LinkInputs,
    Summation,
)
from detmash.methods.machining.lookups import iso_basis
from detmash.methods.machining.sums import noiseless
from detmash.methods.machining.toleranced import Toleranced
from detmash.units.table import MM, UM, UM2
from detmash.words import rounded

_INVERSE_VARIANCES = {Distribution.NORMAL: 9, Distribution.TRIANGULAR: 6, Distribution.UNIFORM: 3}


class Link(NamedTuple):
    """Its size is not yet toleranced."""

    number: int
    given: LinkInputs
    A: Value

    @property
    def ratio(self) -> Value:
        return self.given.ratio


class Field(NamedTuple):
    upper: Value
    lower: Value
    T: Value
    C: Value
    """The deviation of its middle."""


class Demand(NamedTuple):
    """What the closing link must be."""

    A: Value
    field: Field


class Adder:
    """Sums tolerances for the worst case, or as squares under a root."""

    def __init__(self, sheet: Sheet, given: ChainInputs) -> None:
        self.q: Value | None = None
        if given.summation is Summation.PROBABILISTIC:
            sheet.section("probabilistic")
            quantile = -NormalDist().inv_cdf(given.risk_percent.value / 200)
            t = sheet.constant("risk_factor", "t", rounded(quantile, 7), basis=DERIVED)
            scatter = 1 / sqrt(_INVERSE_VARIANCES[given.distribution])
            factor = sheet.step("distribution_factor", "λ", scatter, basis=DERIVED)
            self.q = sheet.step("summation_factor", "q", t * factor, basis=RECALLED)

    def sum(self, sheet: Sheet, key: str, index: str, terms: Sequence[tuple[Link, Value]]) -> Value:
        """Records what the terms give at the closing link."""
        symbol = f"T_{index}"
        if not terms:
            return sheet.constant(key, symbol, 0, UM, basis=None)
        shares = [self.scaled(link, T) for link, T in terms]
        if not self.q:
            return sheet.step(key, symbol, total(shares), UM)
        K = sheet.step(f"{key}_squares", f"K_{index}", total([each**2 for each in shares]), UM2)
        return sheet.step(key, symbol, self.q * sqrt(K), UM)

    def left(self, whole: Value, taken: Value) -> Expr:
        """The part of the closing tolerance that the other links leave."""
        return sqrt(whole**2 - taken**2) if self.q else whole - taken

    def share(self, link: Link, T: Value) -> float:
        return self.scaled(link, T).value ** (2 if self.q else 1)

    @staticmethod
    def scaled(link: Link, T: Value) -> Expr:
        return T if abs(link.ratio.value) == 1 else abs(link.ratio) * T


def known_field(sheet: Sheet, key: str, index: object, size: Toleranced) -> Field:
    found = size.limits(sheet)
    basis = iso_basis(sheet) if any(size.fields) else None
    upper = sheet.constant(f"{key}_upper", f"ES_{index}", found.upper, UM, basis=basis)
    lower = sheet.constant(f"{key}_lower", f"EI_{index}", found.lower, UM, basis=basis)
    T = sheet.step(f"{key}_tolerance", f"T_{index}", noiseless(upper - lower), UM)
    return Field(upper, lower, T, middle(sheet, key, index, upper, lower))


def known_nominal(sheet: Sheet, key: str, index: object, size: Toleranced) -> Value:
    return sheet.constant(f"{key}_nominal", f"A_{index}", size.nominal, MM, basis=None)


def middle(sheet: Sheet, key: str, index: object, upper: Value, lower: Value) -> Value:
    return sheet.step(f"{key}_middle", f"C_{index}", noiseless((upper + lower) / 2), UM)


def field_about(sheet: Sheet, key: str, index: object, C: Value, T: Value) -> Field:
    upper = sheet.step(f"{key}_upper", f"ES_{index}", noiseless(C + T / 2), UM)
    lower = sheet.step(f"{key}_lower", f"EI_{index}", noiseless(C - T / 2), UM)
    return Field(upper, lower, T, C)
