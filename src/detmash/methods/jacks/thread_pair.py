"""A power screw and its nut as a pair: thread geometry, friction and wear."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, Protocol

from detmash.calc import (
    DERIVED,
    EXACT,
    RECALLED,
    Basis,
    Given,
    Origin,
    Sheet,
    Term,
    Value,
    atan,
    cos,
    pi,
    sqrt,
    tan,
)
from detmash.calc.expression import SLACK, value_of
from detmash.methods.sources import THESIS
from detmash.standards.sizes import linear_sizes
from detmash.standards.threads import Thread, ThreadType, crest_clearance
from detmash.units.table import DEG, MM, MPA, N_M, N_MM


class PairInputs(Protocol):
    load: Given
    nut_height_factor: Given
    max_nut_turns: Given
    allowable_thread_pressure: Given
    thread_friction: Given
    allowable_nut_shear: Given


class Profile(NamedTuple):
    depth_factor: float
    """The working depth of the thread over its pitch."""
    flank_angle: float
    root_fullness: float


PROFILES = {
    ThreadType.BUTTRESS: Profile(0.75, 3, 0.75),
    ThreadType.TRAPEZOIDAL: Profile(0.5, 15, 0.65),
    ThreadType.SQUARE: Profile(0.5, 0, 0.5),
}


class Pair(NamedTuple):
    thread: Thread
    d: Value
    P: Value
    d_2: Value
    d_3: Value
    psi: Value
    rho: Value
    T_t: Value
    H: Value


def wear_demand(sheet: Sheet, given: PairInputs, kind: ThreadType) -> tuple[Value, Value]:
    """The profile's working depth factor, and the least pitch diameter that wear allows."""
    Q, psi_H, p_allowed = given.load, given.nut_height_factor, given.allowable_thread_pressure
    psi_h = sheet.constant("thread_depth_factor", "ψ_h", PROFILES[kind].depth_factor, basis=THESIS)
    formula = sqrt(Q / (pi * psi_H * psi_h * p_allowed))
    return psi_h, sheet.step("min_pitch_diameter", "d_2min", formula, MM)


def large_enough(threads: Iterable[Thread], d2_min: Value, d3_min: Value) -> list[Thread]:
    d_2, d_3 = d2_min.value * (1 - SLACK), d3_min.value * (1 - SLACK)
    return [t for t in threads if (sizes := _diameters(t))[0] >= d_2 and sizes[1] >= d_3]


def thread_pair(sheet: Sheet, given: PairInputs, thread: Thread, psi_h: Value) -> Pair:
    Q, f, kind = given.load, given.thread_friction, thread.type

    sheet.designate("thread", thread.name, thread.basis, thread)
    if thread.basis is None:
        sheet.warn("thread", "thread_not_standard", thread=thread)
    d = sheet.constant("major_diameter", "d", thread.diameter, MM, basis=thread.basis)
    P = sheet.constant("pitch", "P", thread.pitch, MM, basis=thread.basis)
    a_c: Term = 0
    if kind is ThreadType.TRAPEZOIDAL:
        basis = Basis(Origin.RECALLED, "gost-9484")
        a_c = sheet.constant("crest_clearance", "a_c", crest_clearance(P.value), MM, basis=basis)
    d_2 = sheet.step("pitch_diameter", "d_2", _pitch_diameter(kind, d, P), MM)
    d_3 = sheet.step("root_diameter", "d_3", _root_diameter(kind, d, P, a_c), MM)
    sheet.step(
        "nut_minor_diameter", "D_1", d - 1.5 * P if kind is ThreadType.BUTTRESS else d - P, MM
    )

    sheet.section("thread_friction")
    gamma = sheet.constant("flank_angle", "γ", PROFILES[kind].flank_angle, DEG, basis=None)
    psi = sheet.step("lead_angle", "ψ", atan(P / (pi * d_2)), DEG, basis=THESIS.at("2.4"))
    rho = sheet.step("friction_angle", "ρ", atan(f / cos(gamma)), DEG)
    sheet.check("self_locking", psi < rho)
    torque = 0.5 * Q * d_2 * tan(psi + rho)
    T_t = sheet.step("thread_torque", "T_t", torque, N_MM, shown=N_M, basis=THESIS.at("2.6"))
    sheet.step("thread_efficiency", "η_t", tan(psi) / tan(psi + rho), basis=DERIVED)

    sheet.section("thread_wear")
    H = _nut_height(sheet, given, d_2, P)
    z = sheet.step("nut_turns", "z", H / P)
    sheet.check("nut_turns_limit", z <= given.max_nut_turns)
    p = sheet.step("thread_pressure", "p", Q / (pi * d_2 * psi_h * P * z), MPA)
    sheet.check("thread_wear", p <= given.allowable_thread_pressure)
    k = sheet.constant("root_fullness", "k", PROFILES[kind].root_fullness, basis=RECALLED)
    tau = sheet.step("nut_thread_shear_stress", "τ_n", Q / (pi * d * k * H), MPA, basis=RECALLED)
    sheet.check("nut_thread_shear", tau <= given.allowable_nut_shear)
    return Pair(thread, d, P, d_2, d_3, psi, rho, T_t, H)


def _nut_height(sheet: Sheet, given: PairInputs, d_2: Value, P: Value) -> Value:
    sizes = linear_sizes(sheet.tables)
    H_min = sheet.step("min_nut_height", "H_min", given.nut_height_factor * d_2, MM)
    tallest = given.max_nut_turns * P
    standard = sizes.up(H_min.value)
    if standard is not None and tallest >= standard:
        return sheet.choose("nut_height", "H", MM, sizes, at_least=H_min)
    sheet.say("nut_height_capped")
    return sheet.choose("nut_height", "H", MM, EXACT, at_most=tallest)


@cache
def _diameters(thread: Thread) -> tuple[float, float]:
    kind, d, P, _ = thread
    root = _root_diameter(kind, d, P, crest_clearance(P))
    return value_of(_pitch_diameter(kind, d, P)), value_of(root)


def _pitch_diameter(kind: ThreadType, d: Term, P: Term) -> Term:
    return d - PROFILES[kind].depth_factor * P


def _root_diameter(kind: ThreadType, d: Term, P: Term, a_c: Term) -> Term:
    if kind is ThreadType.BUTTRESS:
        return d - 1.735534 * P
    return d - P - 2 * a_c if kind is ThreadType.TRAPEZOIDAL else d - P
