"""A fabric belt on its drive drum."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, TypeVar

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Basis,
    Expr,
    Fallback,
    Given,
    Inputs,
    Origin,
    Series,
    Sheet,
    Value,
    first_passing,
    largest,
    only,
    quantity,
)
from detmash.calc.rotation import speed_for_rim
from detmash.calc.table import Row
from detmash.methods.conveyors.shaft import Shaft
from detmash.methods.conveyors.walk import Tensions
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_M3, KG_PER_M, MM, MPA, N_PER_MM, RPM, M

BELTING_WORDS = Path(__file__).with_name("belting.words.toml")
GOST_22644 = Basis(Origin.PUBLIC, "gost-22644")
DRUMS = Series.of(
    (160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250, 1400, 1600, 2000, 2500), GOST_22644
)
STRENGTHS = (100, 200, 300, 400)
"""Of the fabrics that are tried, in N/mm. The table has others, which can be pinned."""
OutcomeT = TypeVar("OutcomeT")


def has_belt(given: "BeltingInputs") -> bool:
    return given.runs_on_belt


class BeltingInputs(Inputs):
    top_cover: Given = only(
        has_belt, quantity("δ_1", MM, 4.5, at_least=0, at_most=30, basis=RECALLED)
    )
    bottom_cover: Given = only(
        has_belt, quantity("δ_2", MM, 2, at_least=0, at_most=30, basis=RECALLED)
    )
    belt_mass: Given | None = only(has_belt, quantity("q_b0", KG_PER_M, None, recommended=(1, 60)))

    @property
    def runs_on_belt(self) -> bool:
        return True


class Belt(NamedTuple):
    B: Value
    sigma: Value
    i: Value
    fabric: Row
    q_b: Value

    @property
    def breaking_force(self) -> Expr:
        return self.sigma * self.B * self.i


def with_first_belt(
    sheet: Sheet,
    given: BeltingInputs,
    B: Value,
    carcasses: Iterable[tuple[float, float]],
    design: Callable[[Sheet, Belt], OutcomeT],
) -> OutcomeT:
    """Tries pairs of a fabric's strength and a number of plies, until the belt is strong enough."""
    # A pin stands for every figure that would be tried in its place.
    is_pinned = sheet.pin("ply_strength"), sheet.pin("plies")
    distinct = {
        (is_pinned[0] is None and s, is_pinned[1] is None and i): (s, i) for s, i in carcasses
    }

    def attempt(trial: Sheet, carcass: tuple[float, float]) -> OutcomeT:
        return design(trial, _belt(trial, given, B, *carcass))

    sheet.section("belt")
    return first_passing(
        sheet,
        "carcass",
        distinct.values(),
        attempt,
        judged_by=["belt_strength"],
        otherwise=Fallback.LAST,
    )


def start_grip(sheet: Sheet, c: Value, xi: Value) -> Value:
    """What is left of the grip for steady running, if the start asks ξ times the force."""
    return sheet.step("start_grip_factor", "c′", 1 + (c - 1) / xi, basis=DERIVED)


def check_belt(sheet: Sheet, belt: Belt, S_max: Value, n_allowed: Value) -> None:
    sheet.section("belt_strength", TEXTBOOK)
    sheet.step("required_plies", "i_req", S_max * n_allowed / (belt.sigma * belt.B))
    n_b = sheet.step("belt_safety", "n_b", belt.breaking_force / S_max)
    sheet.check("belt_strength", n_b >= n_allowed)


def design_drum(
    sheet: Sheet, belt: Belt, S: Tensions, v: Value, k_D: Value, p_allowed: Value, *bounds: Expr
) -> Shaft:
    """`bounds` are any other least diameters, in mm."""
    pull, by_bending = S.S_1 + S.S_n, k_D * belt.i
    need = largest(by_bending, pull / (p_allowed * belt.B), *bounds)
    D = sheet.choose("drum_diameter", "D", MM, DRUMS, at_least=need)
    p = sheet.step("drum_pressure", "p", pull / (D * belt.B), MPA, basis=DERIVED)
    sheet.check("drum_ok", D >= by_bending, p <= p_allowed)
    return Shaft(D, sheet.step("shaft_speed", "n", speed_for_rim(v, D), RPM))


def _belt(sheet: Sheet, given: BeltingInputs, B: Value, strength: float, plies: float) -> Belt:
    fabrics = {row.numbers["strength_N_mm"]: row for row in sheet.tables["belt_fabrics"].rows}
    sigma = sheet.adopt("ply_strength", "σ", strength, N_PER_MM, basis=RULE, among=tuple(fabrics))
    i = sheet.adopt("plies", "i", plies, basis=RULE, whole=True)
    if sigma.value not in fabrics:
        raise sheet.refusal("ply_strength", "fabric_not_in_table", strength=sigma)
    fabric = fabrics[sigma.value]
    sheet.state("carcass", f"{i.value:g} × {sigma.value:g}")
    delta_p = sheet.look_up("ply_thickness", "δ_p", fabric, "ply_thickness_mm", MM)
    thickness = i * delta_p + given.top_cover + given.bottom_cover
    delta = sheet.step("belt_thickness", "δ", thickness, MM)
    mass: Expr | None = given.belt_mass
    if mass is None:
        rho_b = sheet.constant("belt_density", "ρ_b", 1100, KG_M3, basis=TEXTBOOK)
        mass = rho_b * B.to(M) * delta.to(M)
    return Belt(B, sigma, i, fabric, sheet.step("belt_per_metre", "q_b", mass, KG_PER_M))
