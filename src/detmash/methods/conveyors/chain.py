"""A traction chain of GOST 588 on its sprockets."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from detmash.calc import (
    RECALLED,
    RULE,
    Factor,
    Fallback,
    Given,
    Inputs,
    Sheet,
    Value,
    first_passing,
    only,
    quantity,
    sin,
)
from detmash.calc.table import Row
from detmash.methods.conveyors.shaft import Shaft
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, MM, ONE, RPM, M, N

CHAIN_WORDS = Path(__file__).with_name("chain.words.toml")
OutcomeT = TypeVar("OutcomeT")
_SIXTY = Factor.of(60, "rpm*s")
_TWO_CHAINS_CARRY = 1.8
"""Of the load of one: they never share it evenly."""


def has_chain(given: "ChainInputs") -> bool:
    return given.runs_on_chain


class ChainInputs(Inputs):
    sprocket_teeth: Given = only(
        has_chain,
        quantity(
            "z", ONE, 8, recommended=(6, 13), at_least=4, at_most=60, whole=True, basis=TEXTBOOK
        ),
    )
    chain_safety_required: Given = only(
        has_chain, quantity("[n_c]", ONE, 8, recommended=(8, 10), at_least=1, basis=TEXTBOOK)
    )

    @property
    def runs_on_chain(self) -> bool:
        return True


class Running(NamedTuple):
    """What the chains move: a speed, the load and the gear on a metre, and the loaded length."""

    v: Value
    q: Value
    q_0: Value
    L: Value
    chains: float


def at_first_pitch(
    sheet: Sheet, pitches: Sequence[float], design: Callable[[Sheet, Value], OutcomeT]
) -> OutcomeT:
    """The first pitch in which a strong enough chain is made."""

    def attempt(trial: Sheet, pitch: float) -> OutcomeT:
        return design(trial, trial.adopt("chain_pitch", "t", pitch, MM, basis=RULE))

    sheet.section("chain_pitch")
    return first_passing(
        sheet,
        "chain_pitch",
        pitches,
        attempt,
        judged_by=["chain_pitch_ok"],
        otherwise=Fallback.LAST,
    )


def design_chain(
    sheet: Sheet, given: ChainInputs, running: Running, t: Value, S_max: Value
) -> Shaft:
    v, q, q_0, L, chains = running
    z, n_allowed = given.sprocket_teeth, given.chain_safety_required
    sheet.section("chain", TEXTBOOK.at("9.2.1"))
    share = 2 if L < 25 else 1.5 if L <= 60 else 1
    lam = sheet.constant("moving_share", "λ", share, basis=RECALLED)
    jerk = 60 * v**2 * (q + lam * q_0) * L / (z**2 * t.to(M))
    S_d = sheet.step("dynamic_load", "S_d", jerk, N)
    pull = (S_max + S_d) / _TWO_CHAINS_CARRY if chains == 2 else S_max + S_d
    S_c = sheet.step("chain_load", "S_c", pull, N)
    need = sheet.step("required_breaking_load", "F_req", n_allowed * S_c, N, shown=KN)

    F_br, row = _choose_chain(sheet, need.to(KN), t)
    sheet.check("chain_strength", sheet.step("chain_safety", "n_c", F_br.to(N) / S_c) >= n_allowed)
    t_min = sheet.look_up("least_chain_pitch", "t_min", row, "pitch_min_mm", MM)
    t_max = sheet.look_up("greatest_chain_pitch", "t_max", row, "pitch_max_mm", MM)
    sheet.check("chain_pitch_ok", t >= t_min, t <= t_max)

    D = sheet.step("sprocket_diameter", "D", t / sin(180 / z), MM)
    return Shaft(D, sheet.step("shaft_speed", "n", _SIXTY * v / (z * t.to(M)), RPM))


def _choose_chain(sheet: Sheet, need: Value, t: Value) -> tuple[Value, Row]:
    rows = {row.numbers["breaking_load_kN"]: row for row in sheet.tables["chains_traction"].rows}
    loads = tuple(sorted(rows))
    fit = (load for load in loads if need <= load and t <= rows[load].numbers["pitch_max_mm"])
    first = next(fit, loads[-1])
    F_br = sheet.adopt(
        "chain_breaking_load", "F_br", first, KN, basis=rows[first].basis, among=loads
    )
    sheet.state("chain", rows[F_br.value].key)
    return F_br, rows[F_br.value]
