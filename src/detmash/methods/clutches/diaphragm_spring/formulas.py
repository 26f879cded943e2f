"""The formulas of a slotted conical spring.

The sheet puts its values into them. The search, which tries thousands of springs, and the plot
put in plain numbers.
"""

from typing import NamedTuple

from detmash.calc import Term, acos, cos, ln, pi, sin, sqrt


def fulcrum_diameter(D: Term, d: Term) -> Term:
    return d + (D - d) / 5


def cone_slope(H: Term, D: Term, d: Term) -> Term:
    return 2 * H / (D - d)


def travel_ratio(D: Term, d: Term, D_c: Term) -> Term:
    return (D - d) / (D - D_c)


def lever_ratio(D: Term, D_c: Term, d_f: Term) -> Term:
    return (D_c - d_f) / (D - D_c)


def neutral_diameter(D: Term, d: Term) -> Term:
    return (D - d) / ln(D / d)


def flat_rate(E_r: Term, t: Term, D: Term, d: Term, D_c: Term) -> Term:
    return 2 * pi * E_r * t**3 * ln(D / d) / (3 * (D - D_c) ** 2)


class Curve(NamedTuple):
    """Force on the pressure plate against the plate's travel from the free state."""

    c: Term
    t: Term
    H: Term
    k: Term

    def force(self, l: Term) -> Term:
        c, t, H, k = self
        return c * l * (1 + (H - k * l) * (H - 0.5 * k * l) / t**2)

    def turning_points(self) -> tuple[Term, Term]:
        """The travels of the peak and of the valley."""
        _, t, H, k = self
        spread = sqrt((H**2 - 2 * t**2) / 3)
        return (H - spread) / k, (H + spread) / k


def root_angle(F_p: Term, F_v: Term, P_1: Term) -> Term:
    """The angle of the trigonometric solution of the cubic F(l) = P_1."""
    return acos((F_p + F_v - 2 * P_1) / (F_p - F_v)) / 3


def roots(l_p: Term, l_v: Term, phi: Term) -> tuple[Term, Term]:
    """The travels at which the force is P_1: after the peak, and before it."""
    middle, span = (l_p + l_v) / 2, l_v - l_p
    return middle + span * (cos(phi) - sqrt(3) * sin(phi)) / 2, middle - span * cos(phi)


def edge_stress(E_r: Term, D_m: Term, d: Term, t: Term, a: Term) -> Term:
    return E_r * (0.5 * (D_m - d) * a**2 + t * a) / d


def stress(Q: Term, d: Term, d_f: Term, t: Term, sigma_e: Term) -> Term:
    return 2 * Q * d / (t**2 * (d_f + d)) + sigma_e / 2
