"""The search for the thickness, cone height and ring diameter of a spring."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from detmash.calc import Multiples
from detmash.calc.expression import compare, value_of
from detmash.methods.clutches.diaphragm_spring import formulas

_SHEET_STEP, _DIAMETER_STEP = 0.1, 5
_USUAL_SLOPES = tuple(math.tan(math.radians(angle)) for angle in (10, 15))


class Demand(NamedTuple):
    """What every candidate must do, and the sizes that are settled before the search."""

    P_1: float
    h_r: float
    h_w: float
    k_r: float
    sigma_allowed: float
    E_r: float
    D: float
    d_f: float


class Pins(NamedTuple):
    t: float | None
    H: float | None
    d: float | None
    D_c: float | None


class Ring(NamedTuple):
    t: float
    H: float
    d: float


class _Merit(NamedTuple):
    """The larger the better. Of equals, one that is short of wear reserve beats one that breaks."""

    checks_passed: int
    fails_wear: bool
    short_reserve: float
    stress_negated: float


@lru_cache(maxsize=64)  # an audit or an exploration asks for the same spring many times
def best_ring(demand: Demand, pins: Pins) -> Ring:
    # Pins may leave no cone in the range of angles; then the range gives way.
    rings = list(_rings(demand, pins, *_USUAL_SLOPES)) or list(_rings(demand, pins, 0, math.inf))
    return max(rings, key=_Judge(demand, pins.D_c).merit)


def _rings(demand: Demand, pins: Pins, flattest: float, steepest: float) -> Iterator[Ring]:
    D = demand.D
    diameters = [pins.d] if pins.d else _multiples(_DIAMETER_STEP, D / 1.5, D / 1.15)
    diameters = [d for d in diameters if d > demand.d_f] or diameters[-1:]
    slopes_per_mm = {d: value_of(formulas.cone_slope(1, D, d)) for d in diameters}
    for t in [pins.t] if pins.t else _multiples(_SHEET_STEP, D / 130, D / 60):
        for H in [pins.H] if pins.H else _multiples(_SHEET_STEP, 1.6 * t, 2.2 * t):
            for d, slope in slopes_per_mm.items():
                if flattest <= H * slope <= steepest:
                    yield Ring(t, H, d)


def _multiples(step: float, low: float, high: float) -> list[float]:
    """At least one: the first that is not under `low`."""
    rounding = Multiples(step)
    first, last = round(rounding.up(low) / step), round(rounding.down(high) / step)
    return [round(n * step, 9) for n in range(first, max(first, last) + 1)]


class _Judge:
    def __init__(self, demand: Demand, pinned_fulcrum: float | None) -> None:
        self.demand = demand
        self.pinned_fulcrum = pinned_fulcrum
        self._by_section: dict[tuple[float, float], tuple[float, ...]] = {}

    def merit(self, ring: Ring) -> _Merit:
        P_1, h_r, h_w, k_r, sigma_allowed, E_r, D, d_f = self.demand
        t, H, d = ring
        c, k, i, D_m = self._section(t, d)
        if H <= t * math.sqrt(2) or i <= 0:
            return _Merit(0, True, -math.inf, -math.inf)
        curve = formulas.Curve(c, t, H, k)
        l_p, l_v = map(value_of, curve.turning_points())
        F_p, F_v = value_of(curve.force(l_p)), value_of(curve.force(l_v))
        sigma_e = formulas.edge_stress(E_r, D_m, d, t, formulas.cone_slope(H, D, d))
        sigma = value_of(formulas.stress(F_p / i, d, d_f, t, sigma_e))
        is_strong = compare(sigma, "≤", sigma_allowed)
        if not F_v < P_1 < F_p:
            return _Merit(is_strong, True, -math.inf, -sigma)
        phi = value_of(formulas.root_angle(F_p, F_v, P_1))
        l_n, l_w = map(value_of, formulas.roots(l_p, l_v, phi))
        lasts = compare(l_n - l_w, "≥", h_w)
        releases = compare(value_of(curve.force(l_n + h_r)), "≤", k_r * P_1)
        passed = 1 + is_strong + lasts + releases
        return _Merit(passed, not lasts, 0 if lasts else l_n - l_w, -sigma)

    def _section(self, t: float, d: float) -> tuple[float, ...]:
        """What does not depend on the cone's height: c, k, i and D_m."""
        if (t, d) not in self._by_section:
            D, d_f = self.demand.D, self.demand.d_f
            D_c = self.pinned_fulcrum or formulas.fulcrum_diameter(D, d)
            terms = (
                formulas.flat_rate(self.demand.E_r, t, D, d, D_c),
                formulas.travel_ratio(D, d, D_c),
                formulas.lever_ratio(D, D_c, d_f),
                formulas.neutral_diameter(D, d),
            )
            self._by_section[t, d] = tuple(map(value_of, terms))
        return self._by_section[t, d]
