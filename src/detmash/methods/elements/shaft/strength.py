"""Fatigue and static safety of the sections."""

from math import inf
from typing import NamedTuple

from detmash.calc import Expr, Sheet, Value, least, pi, sqrt
from detmash.methods.elements.shaft.beam import Beam
from detmash.methods.elements.shaft.concentration import concentration, keyway_loss
from detmash.methods.elements.shaft.inputs import ShaftInputs
from detmash.methods.elements.shaft.statics import acting, carries_torque, record, record_moment
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN, DUNAEV
from detmash.units.table import MM3, MPA, N_M, N_MM


class Limits(NamedTuple):
    sigma_1: Value
    tau_1: Value
    psi: Value
    static_safety: Value


def check_sections(sheet: Sheet, given: ShaftInputs, beam: Beam) -> Value | None:
    """The least fatigue safety, if any section is stressed."""
    sheet.section("strength", CHERNAVSKY, DUNAEV)
    limits = _limits(sheet.tabulated("limits"), given)
    numbers = range(1, len(given.sections) + 1)
    drafts = {n: sheet.scratch() for n in numbers}
    safeties = {n: _check_section(drafts[n], given, beam, limits, n) for n in numbers}
    weakest = min(numbers, key=lambda n: S.value if (S := safeties[n]) else inf)
    for n in numbers:
        if n == weakest:
            safeties[n] = _check_section(sheet, given, beam, limits, n, in_full=True)
        else:
            sheet.keep(drafts[n])
    found = [S for S in safeties.values() if S]
    if not found:
        return None
    return sheet.step("min_safety_factor", "S_min", least(*found) if found[1:] else found[0])


def endurance_limits(sheet: Sheet, given: ShaftInputs) -> tuple[Value, Value]:
    """In bending and in torsion."""
    sigma_1 = sheet.coefficient(
        "bending_endurance_limit",
        "σ_−1",
        0.43 * given.ultimate_strength,
        MPA,
        basis=CHERNAVSKY_SEEN,
    )
    torsion = 0.58 * sigma_1
    tau_1 = sheet.coefficient("torsion_endurance_limit", "τ_−1", torsion, MPA, basis=CHERNAVSKY)
    return sigma_1, tau_1


def _limits(sheet: Sheet, given: ShaftInputs) -> Limits:
    return Limits(
        *endurance_limits(sheet, given),
        sheet.coefficient("mean_stress_factor", "ψ_τ", 0.1, basis=CHERNAVSKY),
        sheet.constant("required_static_safety", "[S_y]", 1.5, basis=DUNAEV),
    )


def _check_section(
    sheet: Sheet, given: ShaftInputs, beam: Beam, limits: Limits, n: int, *, in_full: bool = False
) -> Value | None:
    section, key = given.sections[n - 1], f"section_{n}"
    x, d = section.position, section.diameter
    sheet.say("section", n=n, x=x, d=d, feature=sheet.words(section.feature))
    table = sheet.tabulated("factors" if in_full else "section")
    steps = sheet if in_full else table

    loss = keyway_loss(table, n, section)
    K_sigma, K_tau = concentration(table, n, section, given.ultimate_strength)
    torque = acting(given.torque) if carries_torque(given, x) else None
    T = acting(record(table, f"{key}_torque", f"T_{n}", torque, N_MM, N_M))
    M = acting(record_moment(steps, f"{key}_moment", str(n), beam.worst_moments(x)))

    def modulus(whole: Expr) -> Expr:
        if loss:
            sheet.require(loss < whole, blame=section.key_count)
        return whole - loss if loss else whole

    W = steps.step(f"{key}_bending_modulus", f"W_{n}", modulus(pi * d**3 / 32), MM3)
    W_k = steps.step(f"{key}_torsion_modulus", f"W_k{n}", modulus(pi * d**3 / 16), MM3)
    sigma = record(steps, f"{key}_bending_amplitude", f"σ_a{n}", M and M / W, MPA)
    tau = record(steps, f"{key}_torsion_amplitude", f"τ_a{n}", T and T / (2 * W_k), MPA)
    if not (M or T):
        sheet.check(f"{key}_fatigue", sigma <= limits.sigma_1)
        sheet.check(f"{key}_static", sigma <= given.yield_strength)
        return None

    beta, safeties = given.surface_factor, []
    if M:
        by_bending = beta * limits.sigma_1 / (K_sigma * sigma)
        safeties.append(steps.step(f"{key}_bending_safety", f"S_σ{n}", by_bending))
    if T:
        by_torsion = beta * limits.tau_1 / ((K_tau + beta * limits.psi) * tau)
        safeties.append(steps.step(f"{key}_torsion_safety", f"S_τ{n}", by_torsion))
    S = steps.step(f"{key}_safety_factor", f"S_{n}", _combined(*safeties))
    equivalent = sqrt(sigma**2 + 3 * (2 * tau) ** 2) if T else sigma
    static = given.yield_strength / (given.overload_factor * equivalent)
    S_y = steps.step(f"{key}_static_safety", f"S_y{n}", static)
    sheet.check(f"{key}_fatigue", S >= given.required_safety_factor)
    sheet.check(f"{key}_static", S_y >= limits.static_safety)
    return S


def _combined(first: Value, second: Value | None = None) -> Expr:
    return first * second / sqrt(first**2 + second**2) if second else first
