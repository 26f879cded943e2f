"""What both systems share: the mixture, the speed at which it settles, and the choice of pipe."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from detmash.calc import (
    RECALLED,
    RULE,
    Basis,
    Fallback,
    Origin,
    Sheet,
    Value,
    first_passing,
    gravity,
    pi,
    sqrt,
)
from detmash.methods.conveyors.bulk import POWDERS, mass_flow
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.pneumatic_conveyor.inputs import (
    POWDER_SIZE,
    PneumaticInputs,
    has_compressor,
)
from detmash.units.table import KG_M3, M3_PER_S, M_S, MM, M

OutcomeT = TypeVar("OutcomeT")
_BORES = (50, 65, 80, 100, 125, 150, 175, 200, 250, 300, 350, 400)
_RIZK = Basis(Origin.PUBLIC, "rizk")


class Mixture(NamedTuple):
    Q_m: Value
    d_p: Value
    mu: Value
    rho_a: Value
    g: Value
    delta: Value
    chi: Value
    """With δ, the exponents of Rizk's correlation."""


class Flow(NamedTuple):
    d: Value
    v: Value
    V: Value
    mu_1: Value


def describe_mixture(sheet: Sheet, given: PneumaticInputs) -> Mixture:
    Q_m = mass_flow(sheet, given.capacity)
    usual_size = 0.05 if given.material in POWDERS else 2
    d_p = given.particle_size or sheet.default("particle_size", usual_size, RULE)
    usual = (30 if d_p <= POWDER_SIZE else 10) if has_compressor(given) else 3
    mu = given.concentration or sheet.default("concentration", usual, TEXTBOOK)
    rho_a = sheet.constant("air_density", "ρ_a", 1.244, KG_M3, basis=TEXTBOOK)
    delta = sheet.step("rizk_delta", "δ", 1.44 * d_p + 1.96, basis=_RIZK, empirical=True)
    chi = sheet.step("rizk_chi", "χ", 1.1 * d_p + 2.5, basis=_RIZK, empirical=True)
    return Mixture(Q_m, d_p, mu, rho_a, gravity(sheet), delta, chi)


def saltation_speed(sheet: Sheet, mixture: Mixture, d: Value, rho: Value) -> Value:
    """Below it the solids settle in a level pipe, in air of that density."""
    Q_m, _, _, _, g, delta, chi = mixture
    base = 4 * Q_m * 10**delta * (g * d) ** (chi / 2) / (pi * rho * d**2)
    return sheet.step("saltation_speed", "u", base ** (1 / (chi + 1)), M_S, basis=_RIZK)


def choose_pipe(sheet: Sheet, work_out: Callable[[Sheet, Value], OutcomeT]) -> OutcomeT:
    """`work_out` takes a bore in metres, and checks the flow and the pressure in it."""
    sheet.section("pipe")

    def attempt(trial: Sheet, bore: float) -> OutcomeT:
        return work_out(trial, trial.adopt("pipe_diameter", "d", bore, MM, basis=RECALLED).to(M))

    judges = "pipe_ok", "pressure_ok"
    return first_passing(
        sheet, "pipe_diameter", _BORES, attempt, judged_by=judges, otherwise=Fallback.LAST
    )


def flow_in(sheet: Sheet, mixture: Mixture, d: Value, v: Value) -> Flow:
    """The speed is held in the rounded-up pipe, so the mixture gets leaner."""
    Q_m, rho_a = mixture.Q_m, mixture.rho_a
    needed = sqrt(4 * Q_m / (pi * rho_a * mixture.mu * v))
    d_req = sheet.step("required_diameter", "d_req", needed, M, shown=MM)
    sheet.check("pipe_ok", d.to(MM) >= d_req.to(MM))
    V = sheet.step("air_flow", "V", pi * d**2 * v / 4, M3_PER_S)
    return Flow(d, v, V, sheet.step("actual_concentration", "μ_1", Q_m / (rho_a * V)))
