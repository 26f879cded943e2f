"""A single-row roller chain, chosen by the pressure in its hinges, with its sprockets."""

from typing import NamedTuple

from detmash.calc import (
    Factor,
    Fallback,
    Method,
    Sheet,
    Value,
    cbrt,
    first_passing,
    gravity,
    product,
    read_off,
)
from detmash.calc.rotation import angular_speed
from detmash.methods.elements.chain_drive.chains import Candidate, Chain, candidates, take_figures
from detmash.methods.elements.chain_drive.geometry import (
    Layout,
    Teeth,
    choose_teeth,
    draw_drive,
    lay_out,
)
from detmash.methods.elements.chain_drive.inputs import ChainInputs
from detmash.methods.sources import CHERNAVSKY, SHEINBLIT
from detmash.units.table import GRAVITY as GRAVITY
from detmash.units.table import (
    M_S,
    MM,
    MPA,
    N_MM,
    PER_SECOND,
    RAD_S,
    M,
    N,
)
from detmash.units.table import M_S2 as M_S2

_SIXTY, _SIXTY_THOUSAND = Factor.of(60, "rpm*s"), Factor.of(60_000, "rpm*s*mm/m")
_SHIFT_FACTORS = {1: 1, 2: 1.25, 3: 1.5}
_SAG_FACTORS = ((0, 6), (45, 1.5), (90, 1))


class ChainDrive(NamedTuple):
    teeth: Teeth
    layout: Layout
    actual_ratio: Value
    pitch: Value
    shaft_load: Value


def design_chain(sheet: Sheet, given: ChainInputs) -> ChainDrive:
    sheet.section("chain", CHERNAVSKY)
    teeth = choose_teeth(sheet, given.ratio)
    K_e = _service_factor(sheet.tabulated("service"), given)
    omega = sheet.step("angular_speed", "ω_1", angular_speed(given.driver_speed), RAD_S)

    def attempt(trial: Sheet, candidate: Candidate) -> ChainDrive:
        chain = take_figures(trial, candidate)
        v, F_t = _check_wear(trial, given, candidate, chain, teeth.z_1, K_e, omega)
        trial.section("layout")
        layout = lay_out(trial, given, teeth, chain)
        trial.figure("drive", draw_drive, z_1=teeth.z_1, z_2=teeth.z_2, incline=given.incline)
        F_s = _check_strength(trial, given, candidate, chain, layout.a, v, F_t)
        _check_impacts(trial, given, chain, teeth.z_1, layout.links)
        return ChainDrive(teeth, layout, teeth.u, chain.t, F_s)

    return first_passing(
        sheet,
        "pitch",
        candidates(sheet, given.driver_speed),
        attempt,
        judged_by=("hinge_wear", "chain_strength", "impact_limit"),
        otherwise=Fallback.LAST,
        skip_impossible=True,
    )


def _service_factor(sheet: Sheet, given: ChainInputs) -> Value:
    def factor(key: str, symbol: str, value: float) -> Value:
        return sheet.constant(key, symbol, value, basis=None if value == 1 else CHERNAVSKY)

    factors = [
        given.dynamic_factor,
        factor("distance_factor", "k_a", 1.25 if given.centre_pitches <= 25 else 1),
        factor("incline_factor", "k_n", 1.25 if given.incline > 60 else 1),
        given.adjustment_factor,
        given.lubrication_factor,
        factor("shift_factor", "k_s", _SHIFT_FACTORS[round(given.shifts.value)]),
    ]
    return sheet.coefficient("service_factor", "K_e", product(factors))


def _check_wear(
    sheet: Sheet,
    given: ChainInputs,
    candidate: Candidate,
    chain: Chain,
    z_1: Value,
    K_e: Value,
    omega: Value,
) -> tuple[Value, Value]:
    T_1, n_1 = given.driver_torque, given.driver_speed
    pressures, basis = candidate.by_speed("p"), candidate.limits.basis
    table = sheet.tabulated("chain")
    p_0 = read_off(table, "base_pressure", "[p_0]", n_1, pressures, MPA, basis=basis)
    sheet.check("speed_limit", n_1 <= chain.n_max)
    allowed = sheet.coefficient("allowable_pressure", "[p]", p_0 * (1 + 0.01 * (z_1 - 17)), MPA)
    sheet.step("min_pitch", "t_min", 2.8 * cbrt(T_1.to(N_MM) * K_e / (z_1 * allowed)), MM)
    v = sheet.step("chain_speed", "v", z_1 * chain.t * n_1 / _SIXTY_THOUSAND, M_S)
    F_t = sheet.step("tangential_force", "F_t", T_1 * omega / v, N)
    p = sheet.step("hinge_pressure", "p", F_t * K_e / chain.A, MPA)
    sheet.check("hinge_wear", p <= allowed)
    return v, F_t


def _check_strength(
    sheet: Sheet,
    given: ChainInputs,
    candidate: Candidate,
    chain: Chain,
    a: Value,
    v: Value,
    F_t: Value,
) -> Value:
    """Gives the load on the shafts."""
    sheet.section("strength")
    table, q = sheet.tabulated("forces"), chain.q
    g = gravity(table)
    k_f = read_off(table, "sag_factor", "k_f", given.incline, _SAG_FACTORS, basis=CHERNAVSKY)
    F_v = table.step("centrifugal_tension", "F_v", q * v**2, N)
    F_f = table.step("sag_tension", "F_f", g * k_f * q * a.to(M), N)
    required = read_off(
        table,
        "required_safety_factor",
        "[s]",
        given.driver_speed,
        candidate.by_speed("s"),
        basis=candidate.limits.basis,
        open_below=True,
    )
    F_s = sheet.step("shaft_load", "F_s", F_t + 2 * F_f, N)
    s = sheet.step("safety_factor", "s", chain.Q / (F_t * given.dynamic_factor + F_v + F_f))
    sheet.check("chain_strength", s >= required)
    return F_s


def _check_impacts(sheet: Sheet, given: ChainInputs, chain: Chain, z_1: Value, L_t: Value) -> None:
    impacts = 4 * z_1 * given.driver_speed / (_SIXTY * L_t)
    U = sheet.step("impact_frequency", "U", impacts, PER_SECOND)
    limit = sheet.step(
        "allowable_impacts", "[U]", 508 / chain.t, PER_SECOND, basis=SHEINBLIT, empirical=True
    )
    sheet.check("impact_limit", U <= limit)


METHOD = Method(
    __file__,
    ChainInputs,
    design_chain,
    main_results=(
        "designation",
        "pitch",
        "driver_teeth",
        "driven_teeth",
        "links",
        "centre_distance",
        "driver_pitch_diameter",
        "driven_pitch_diameter",
        "shaft_load",
    ),
)
