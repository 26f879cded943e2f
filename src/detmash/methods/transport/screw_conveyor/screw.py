"""The screw: the smallest that passes the lumps and carries the load at an allowed speed."""

from typing import NamedTuple

from detmash.calc import (
    RECALLED,
    RULE,
    Basis,
    CappedSeries,
    Factor,
    Fallback,
    Origin,
    Sheet,
    Value,
    cbrt,
    first_passing,
    least,
    pi,
    sqrt,
)
from detmash.methods.conveyors.bulk import material_figure, material_row
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.screw_conveyor.inputs import ScrewClass, ScrewInputs
from detmash.units.table import MM, RPM, T_PER_H, M

_SOURCE = TEXTBOOK.at("11.2.1")
_GOST_2037 = Basis(Origin.SOURCE, "gost-2037")
_DIAMETERS = (100, 125, 160, 200, 250, 320, 400, 500, 630, 800)
_SPEEDS = CappedSeries.of(
    (6, 7.5, 9.5, 11.8, 15, 19, 23.6, 30, 37.5, 47.5, 60, 75, 95, 118, 150, 190), _SOURCE
)
_STEEPEST = 20
_SPEED_MARGIN = 1.01
"""The series of speeds is itself rounded."""
_FIFTEEN = Factor.of(15, "1/(h*rpm)")
"""Sixty minutes to the hour, over the 4 of a circle's area."""


class _Defaults(NamedTuple):
    fill: float
    speed_factor: float
    top_speed: float
    resistance: float
    pitch_ratio: float


# The textbook gives ranges, and their spread over the classes is ours; it gives no resistance.
_BY_CLASS = {
    ScrewClass.LIGHT: _Defaults(0.4, 65, 150, 1.2, 1.0),
    ScrewClass.LIGHT_ABRASIVE: _Defaults(0.32, 50, 100, 1.6, 0.8),
    ScrewClass.HEAVY: _Defaults(0.25, 45, 100, 2.5, 0.8),
    ScrewClass.HEAVY_ABRASIVE: _Defaults(0.15, 30, 50, 4.0, 0.8),
}


class Load(NamedTuple):
    rho: Value
    psi: Value
    w: Value
    xi: Value
    k: Value
    n_top: Value
    k_beta: Value
    D_a: Value


class Screw(NamedTuple):
    D: Value
    t: Value
    n: Value


def describe_load(sheet: Sheet, given: ScrewInputs, beta: Value) -> Load:
    k_beta = _incline_factor(sheet, beta)
    rho = material_figure(sheet, given, "bulk_density")
    usual = _BY_CLASS[given.screw_class or _class_of_material(sheet, given)]
    psi = given.fill_factor or sheet.default("fill_factor", usual.fill, RULE)
    w = given.resistance_factor or sheet.default("resistance_factor", usual.resistance, RECALLED)
    xi = given.pitch_ratio or sheet.default("pitch_ratio", usual.pitch_ratio, RULE)
    k = sheet.constant("speed_factor", "k", usual.speed_factor, basis=_SOURCE)
    n_top = sheet.constant("top_speed", "n_lim", usual.top_speed, RPM, basis=_SOURCE)
    D_a = sheet.step("diameter_by_lump", "D_a", (12 if given.sorted else 4) * given.lump_size, MM)
    return Load(rho, psi, w, xi, k, n_top, k_beta, D_a)


def _incline_factor(sheet: Sheet, beta: Value) -> Value:
    sheet.check("incline_ok", beta <= _STEEPEST)
    if beta < -_STEEPEST:
        sheet.warn("rise", "steep", incline=beta)
    if beta <= 0:
        return sheet.constant("incline_factor", "k_β", 1, basis=_SOURCE)
    k_beta = sheet.step("incline_factor", "k_β", 1 - 0.02 * beta, empirical=True)
    if k_beta <= 0:
        raise sheet.refusal("rise", "falls_back", incline=beta)
    return k_beta


def _class_of_material(sheet: Sheet, given: ScrewInputs) -> ScrewClass:
    row = material_row(sheet, given)
    if row is None:
        raise sheet.refusal("screw_class", "no_material", key="screw_class")
    if row.texts["screw_class"] not in _BY_CLASS:
        raise sheet.refusal("screw_class", "class_unknown", known=list(map(str, ScrewClass)))
    found = ScrewClass(row.texts["screw_class"])
    sheet.state("screw_class", found, RULE)
    return found


def choose_screw(sheet: Sheet, given: ScrewInputs, load: Load) -> Screw:
    sheet.section("screw", _SOURCE)
    Q, (rho, psi, _, xi, k, n_top, k_beta, D_a) = given.capacity, load

    def attempt(trial: Sheet, diameter: float) -> Screw:
        D = trial.adopt("screw_diameter", "D", diameter, MM, basis=_GOST_2037)
        trial.check("lump_ok", D >= D_a)
        t = trial.step("screw_pitch", "t", xi * D, MM)
        per_rpm = _FIFTEEN * pi * D.to(M) ** 2 * t.to(M) * psi * rho * k_beta
        n_req = trial.step("required_speed", "n_req", Q / per_rpm, RPM)
        n = trial.choose("screw_speed", "n", RPM, _SPEEDS, at_least=n_req)
        trial.check("capacity_ok", n >= n_req)
        allowed = least(k / sqrt(D.to(M)), n_top)
        n_max = trial.step("max_speed", "n_max", allowed, RPM, empirical=True)
        trial.check("speed_ok", n <= _SPEED_MARGIN * n_max)
        needed = cbrt(Q / (_FIFTEEN * pi * xi * n * psi * rho * k_beta))
        trial.step("required_diameter", "D_req", needed, M, shown=MM)
        trial.step("max_capacity", "Q_max", per_rpm * n, T_PER_H)
        return Screw(D, t, n)

    return first_passing(sheet, "screw_diameter", _DIAMETERS, attempt, otherwise=Fallback.LAST)
