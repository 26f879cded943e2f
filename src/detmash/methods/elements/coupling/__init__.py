"""A pin-and-bush flexible coupling (MUVP), with the checks of its pins and bushes."""

from typing import NamedTuple

from detmash.calc import (
    Basis,
    Expr,
    Fallback,
    Given,
    Inputs,
    Method,
    Origin,
    Sheet,
    Value,
    first_passing,
    quantity,
    sqrt,
)
from detmash.calc.table import Row
from detmash.methods.elements.bought import keeps_its_name
from detmash.methods.elements.coupling.half_section import draw_coupling
from detmash.methods.sources import CHERNAVSKY, SHEINBLIT
from detmash.standards.catalogue import Items
from detmash.units.table import MM, MPA, N_M, N_MM, ONE, RPM, N
from detmash.units.unit import Amount

COUPLINGS = Items("couplings_pin_bush", {"MUVP": "МУВП"})
_PUBLIC = Basis(Origin.PUBLIC)
_PIN_FIGURES = (
    ("pin_count", "z", "pin_count", ONE),
    ("pin_circle", "D_0", "pin_circle_mm", MM),
    ("pin_diameter", "d_p", "pin_diameter_mm", MM),
    ("bush_length", "l_b", "bush_length_mm", MM),
    ("gap", "c_g", "gap_mm", MM),
)
_FIGURES = ("max_speed", "max_bore", *(key for key, *_ in _PIN_FIGURES))


class CouplingInputs(Inputs):
    torque: Given = quantity("T", N_M, works_in=N_MM, recommended=(1, 10_000))
    speed: Given = quantity("n", RPM, recommended=(1, 6000))
    shaft_diameter: Given | None = quantity("d_1", MM, None, recommended=(9, 160))
    second_shaft_diameter: Given | None = quantity("d_2", MM, None, recommended=(9, 160))
    service_factor: Given = quantity("k", ONE, 1.5, recommended=(1.25, 3), basis=CHERNAVSKY)
    allowable_bush_pressure: Given = quantity("[p]", MPA, 2, recommended=(1.8, 2), basis=_PUBLIC)
    allowable_pin_stress: Given = quantity("[σ]", MPA, 80, recommended=(80, 90), basis=_PUBLIC)
    shaft_load_factor: Given = quantity("c", ONE, 50, recommended=(50, 125), basis=SHEINBLIT)


class Coupling(NamedTuple):
    row: Row
    rated_torque: Value
    D: Value
    shaft_load: Value


def misalignment_load(factor: Value, torque: Value) -> Expr:
    """On each shaft, in newtons and in any direction. Empirical; the size plays no part."""
    return factor * sqrt(torque.to(N_M))


def design_coupling(sheet: Sheet, given: CouplingInputs, *, illustrated: bool = True) -> Coupling:
    sheet.section("size", CHERNAVSKY)
    T_d = sheet.step("design_torque", "T_d", given.service_factor * given.torque, N_MM, shown=N_M)

    def attempt(trial: Sheet, row: Row) -> tuple[Row, Value, Value]:
        return row, *_check_size(trial, given, T_d, row)

    sizes = _sizes(sheet, given, T_d)
    row, rated, D = first_passing(sheet, "rated_torque", sizes, attempt, otherwise=Fallback.FIRST)
    load = misalignment_load(given.shaft_load_factor, given.torque)
    F_m = sheet.step("shaft_load", "F_m", load, N, basis=SHEINBLIT, empirical=True)
    if illustrated:
        sheet.figure("coupling", draw_coupling)
    return Coupling(row, rated, D, F_m)


def _sizes(sheet: Sheet, given: CouplingInputs, T_d: Value) -> list[Row]:
    if named := COUPLINGS.pinned(sheet, "designation"):
        return [named]
    by_torque = {row.numbers["torque_N_m"]: row for row in COUPLINGS.rows(sheet)}
    if sheet.pin("rated_torque"):
        typical, torques = T_d.amount.value, tuple(by_torque)
        rated = sheet.scratch().adopt("rated_torque", "", typical, N_M, among=torques)
        return [by_torque[rated.value]]
    if not given.shaft_diameter:
        raise sheet.refusal("shaft_diameter", "no_shaft")
    strong = [by_torque[torque] for torque in sorted(by_torque) if T_d.to(N_M) <= torque]
    return strong or [by_torque[max(by_torque)]]


def _check_size(sheet: Sheet, given: CouplingInputs, T_d: Value, row: Row) -> tuple[Value, Value]:
    if keeps_its_name(sheet, _FIGURES):
        COUPLINGS.designate(sheet, "designation", row)
    table = sheet.tabulated("coupling")
    rated = table.look_up("rated_torque", "[T]", row, "torque_N_m", N_M, pinnable=True)
    n_max = table.look_up("max_speed", "[n]", row, "max_speed_rpm", RPM, pinnable=True)
    d_max = table.look_up("max_bore", "d_max", row, "bore_max_mm", MM, pinnable=True)
    D = table.look_up("outer_diameter", "D", row, "outer_diameter_mm", MM)
    pins = []
    if all(column in row.numbers or sheet.pin(key) for key, _, column, _ in _PIN_FIGURES):
        pins = [
            table.coefficient(
                key,
                symbol,
                row.numbers.get(column, 0),
                unit,
                basis=row.basis_of(column),
                whole=unit is ONE,
            )
            for key, symbol, column, unit in _PIN_FIGURES
        ]

    sheet.check("torque_capacity", T_d <= rated.to(N_MM))
    sheet.check("speed_limit", given.speed <= n_max)
    if shafts := [d for d in (given.shaft_diameter, given.second_shaft_diameter) if d]:
        sheet.check("bore_fits", *(d <= d_max for d in shafts))
    least_bore = row.numbers["bore_min_mm"]
    if thin := [d for d in shafts if d < least_bore]:
        sheet.say("bored_to_order", shafts=thin, least=Amount(least_bore, MM))
    if pins:
        _check_pins(sheet, given, T_d, *pins)
    else:
        sheet.warn("rated_torque", "no_pin_figures")
    return rated, D


def _check_pins(
    sheet: Sheet,
    given: CouplingInputs,
    T_d: Value,
    z: Value,
    D_0: Value,
    d_p: Value,
    l_b: Value,
    c_g: Value,
) -> None:
    F = sheet.step("pin_force", "F", 2 * T_d / (z * D_0), N)
    p = sheet.step("bush_pressure", "p", F / (d_p * l_b), MPA)
    sheet.check("bush_crushing", p <= given.allowable_bush_pressure)
    sigma = sheet.step("pin_bending_stress", "σ", F * (l_b / 2 + c_g) / (0.1 * d_p**3), MPA)
    sheet.check("pin_bending", sigma <= given.allowable_pin_stress)


METHOD = Method(
    __file__,
    CouplingInputs,
    design_coupling,
    main_results=("designation", "design_torque", "rated_torque", "outer_diameter", "shaft_load"),
)
