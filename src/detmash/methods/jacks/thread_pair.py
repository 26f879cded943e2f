"""A power screw and its nut as a pair: thread geometry, friction and wear."""

from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple, Protocol

from detmash.calc import (
    DERIVED,
    EXACT,
    RECALLED,
    Basis,
    Expr,
    Given,
    Multiples,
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
from detmash.standards.threads import Thread, ThreadType, crest_clearance, read_thread
from detmash.units.table import DEG, MM, MPA, N_M, N_MM


class PairInputs(Protocol):
    load: Given
    thread_type: ThreadType
    nut_height_factor: Given
    max_nut_turns: Given
    allowable_thread_pressure: Given
    thread_friction: Given
    allowable_nut_shear: Given


class Profile(NamedTuple):
    depth_factor: float
    """The working depth of the thread over its pitch."""
    flanks: tuple[float, float]
    """The loaded one and the other, in degrees."""
    root_fullness: float


PROFILES = {
    ThreadType.BUTTRESS: Profile(0.75, (3, 30), 0.75),
    ThreadType.TRAPEZOIDAL: Profile(0.5, (15, 15), 0.65),
    ThreadType.SQUARE: Profile(0.5, (0, 0), 0.5),
}


class Pair(NamedTuple):
    thread: Thread
    d: Value
    P: Value
    d_2: Value
    d_3: Value
    D_1: Value
    psi: Value
    rho: Value
    T_t: Value
    H: Value
    lead: Expr
    """The travel in one turn."""


def lead_angle(lead: Expr, d_2: Value) -> Expr:
    return atan(lead / (pi * d_2))


def friction_angle(f: Value, gamma: Value) -> Expr:
    return atan(f / cos(gamma))


def thread_torque(force: Value, d_2: Value, angle: Expr) -> Expr:
    """The angle is ψ + ρ against the force, and ρ − ψ with it."""
    return 0.5 * force * d_2 * tan(angle)


def thread_in_task(sheet: Sheet, given: PairInputs) -> tuple[Thread | None, ThreadType]:
    """The thread that is pinned, if any, and the profile to design with."""
    if not (pin := sheet.pin("thread")):
        return None, given.thread_type
    pinned = read_thread(*pin, sheet.tables, given.thread_type)
    if pinned.type is not given.thread_type:
        sheet.say("profile_from_pin", thread=pinned)
    return pinned, pinned.type


def wear_demand(sheet: Sheet, given: PairInputs, kind: ThreadType) -> tuple[Value, Value]:
    """The profile's working depth factor, and the least pitch diameter that wear allows."""
    Q, psi_H, p_allowed = given.load, given.nut_height_factor, given.allowable_thread_pressure
    psi_h = sheet.constant("thread_depth_factor", "ψ_h", PROFILES[kind].depth_factor, basis=THESIS)
    formula = sqrt(Q / (pi * psi_H * psi_h * p_allowed))
    return psi_h, sheet.step("min_pitch_diameter", "d_2min", formula, MM)


def large_enough(threads: Iterable[Thread], d2_min: Value, d3_min: Term = 0) -> list[Thread]:
    d_2, d_3 = d2_min.value * (1 - SLACK), value_of(d3_min) * (1 - SLACK)
    return [t for t in threads if (sizes := _diameters(t))[0] >= d_2 and sizes[1] >= d_3]


def thread_pair(
    sheet: Sheet, given: PairInputs, thread: Thread, psi_h: Value, starts: Value | None = None
) -> Pair:
    Q, f, kind = given.load, given.thread_friction, thread.type

    sheet.designate("thread", thread.name, thread.basis, thread)
    if thread.basis is None:
        sheet.warn("thread", "thread_not_standard", thread=thread)
    d = sheet.constant("major_diameter", "d", thread.diameter, MM, basis=thread.basis)
    P = sheet.constant("pitch", "P", thread.pitch, MM, basis=thread.basis)
    d_2, d_3 = screw_diameters(sheet, kind, d, P)
    minor = d - 1.5 * P if kind is ThreadType.BUTTRESS else d - P
    D_1 = sheet.step("nut_minor_diameter", "D_1", minor, MM)

    sheet.section("thread_friction")
    gamma = sheet.constant("flank_angle", "γ", PROFILES[kind].flanks[0], DEG, basis=None)
    lead = P if starts is None else starts * P
    psi = sheet.step("lead_angle", "ψ", lead_angle(lead, d_2), DEG, basis=THESIS.at("2.4"))
    rho = sheet.step("friction_angle", "ρ", friction_angle(f, gamma), DEG)
    sheet.require(psi + rho < 90, blame=starts or f)
    sheet.check("self_locking", psi < rho)
    torque = thread_torque(Q, d_2, psi + rho)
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
    return Pair(thread, d, P, d_2, d_3, D_1, psi, rho, T_t, H, lead)


def screw_diameters(sheet: Sheet, kind: ThreadType, d: Value, P: Value) -> tuple[Value, Value]:
    """At the pitch line and at the root."""
    a_c: Term = 0
    if kind is ThreadType.TRAPEZOIDAL:
        basis = Basis(Origin.RECALLED, "gost-9484")
        a_c = sheet.constant("crest_clearance", "a_c", crest_clearance(P.value), MM, basis=basis)
    d_2 = sheet.step("pitch_diameter", "d_2", _pitch_diameter(kind, d, P), MM)
    return d_2, sheet.step("root_diameter", "d_3", _root_diameter(kind, d, P, a_c), MM)


def size_undercut(sheet: Sheet, pair: Pair) -> Value:
    """Below the root, so that the threading tool runs out clear. Gives its width."""
    round_off = partial(sheet.choose, pinnable=False)
    round_off("undercut_diameter", "d_u", MM, Multiples(0.5), at_most=pair.d_3 - 0.2)
    return round_off("undercut_width", "b_u", MM, Multiples(), at_least=1.5 * pair.P)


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
