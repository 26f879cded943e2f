"""Pearson's test of whether the sizes follow the normal law."""

import math
from typing import NamedTuple

from detmash.calc import DERIVED, Sheet, Value
from detmash.methods.machining.batch_statistics.moments import Histogram, Interval
from detmash.methods.machining.normal import share_below
from detmash.units.table import MM
from detmash.words import rounded

LEAST_EXPECTED, LEAST_GROUPS = 5, 4
_DIGITS = 4


class Group(NamedTuple):
    sizes: Interval
    observed: int
    expected: float

    @property
    def misfit(self) -> float:
        return (self.observed - self.expected) ** 2 / self.expected


def check_normality(
    sheet: Sheet, histogram: Histogram, mean: Value, sigma: Value, alpha: Value
) -> None:
    sheet.section("normality")
    groups = _groups(histogram, mean.value, sigma.to(MM).value)
    if len(groups) < LEAST_GROUPS:
        sheet.say("not_tested", least=LEAST_GROUPS)
        return
    rows = [[*group, group.misfit] for group in groups]
    sheet.grid("pearson", ("interval", "observed", "expected", "misfit"), rows, flush_left=0)
    chi_square = math.fsum(group.misfit for group in groups)
    sheet.constant("chi_square", "χ²", rounded(chi_square, _DIGITS), basis=DERIVED)
    r = sheet.constant("group_count", "r", len(groups), basis=None)
    sheet.step("degrees_of_freedom", "f", r - 3)
    chance = rounded(chance_over(chi_square, len(groups) - 3), _DIGITS)
    sheet.check("normal", sheet.constant("p_value", "p", chance, basis=DERIVED) >= alpha)


def _groups(histogram: Histogram, mean: float, sigma: float) -> list[Group]:
    """The end bins are open to infinity, and a remainder joins the last group."""
    n, last = sum(histogram.counts), len(histogram.counts) - 1

    def group(low: float, high: float, observed: int) -> Group:
        share = share_below((high - mean) / sigma) - share_below((low - mean) / sigma)
        return Group(Interval(low, high), observed, n * share)

    groups: list[Group] = []
    low, observed = -math.inf, 0
    for number, (span, count) in enumerate(histogram.bins):
        observed += count
        found = group(low, math.inf if number == last else span.high, observed)
        if found.expected >= LEAST_EXPECTED:
            groups.append(found)
            low, observed = found.sizes.high, 0
    if groups and low < math.inf:
        groups[-1] = group(groups[-1].sizes.low, math.inf, groups[-1].observed + observed)
    return groups


def chance_over(chi_square: float, freedom: int) -> float:
    """The upper tail of the χ² law, which for whole degrees of freedom is a finite sum."""
    if chi_square <= 0:
        return 1.0
    y, is_odd = chi_square / 2, freedom % 2
    powers = (n + is_odd / 2 for n in range(freedom // 2))
    terms = (math.exp(power * math.log(y) - y - math.lgamma(power + 1)) for power in powers)
    return is_odd * math.erfc(math.sqrt(y)) + math.fsum(terms)
