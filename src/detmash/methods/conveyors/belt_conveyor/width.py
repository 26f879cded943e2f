"""The width and speed of the belt, and what each metre of the conveyor weighs."""

from typing import NamedTuple

from detmash.calc import (
    DERIVED,
    RECALLED,
    RULE,
    Factor,
    Fallback,
    Sheet,
    Value,
    band,
    cos,
    first_passing,
    read_off,
    sin,
    sqrt,
    tan,
)
from detmash.calc.table import Row
from detmash.methods.conveyors.belt_conveyor.cross_section import draw_cross_section
from detmash.methods.conveyors.belt_conveyor.inputs import BeltInputs, LoadClass
from detmash.methods.conveyors.belting import GOST_22644
from detmash.methods.conveyors.bulk import POWDERS, bulk_density, mass_flow, material_figure
from detmash.methods.conveyors.duty import with_reserve
from detmash.methods.conveyors.route import Route
from detmash.methods.conveyors.segments import Kind, Strand
from detmash.methods.conveyors.speed import load_per_metre, take_speed
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_PER_M, M_S, MM, T_M3, T_PER_H, M

_WIDTHS = (400, 500, 650, 800, 1000, 1200, 1400, 1600, 1800, 2000)
_CLASS_BY_LUMP = {10.0: LoadClass.GRANULAR, 160: LoadClass.LUMPY, 1000: LoadClass.LARGE}
_INCLINE_FACTORS = ((10, 1), (22, 0.8))
_PITCH_CUT_BY_DENSITY = {1.0: 0, 2: 0.1, 10: 0.2}
_IDLER_MASS = Factor.of(10, "kg/m")
_GENTLE_SPEED = 1.6
"""For a load that dusts, and for a plough."""


class Stream(NamedTuple):
    """The load as it runs on the belt."""

    Q_m: Value
    rho: Value
    B: Value
    v: Value
    q: Value


class Idlers(NamedTuple):
    """Those of one strand: their pitch, and the mass of their turning parts on a metre."""

    l: Value
    q_r: Value


def check_incline(sheet: Sheet, given: BeltInputs, route: Route) -> Value:
    """Gives the angle of repose."""
    phi = material_figure(sheet, given, "repose_angle")
    if given.material or given.max_incline:
        beta_allowed = material_figure(sheet, given, "max_incline")
    else:
        beta_allowed = sheet.default("max_incline", given.mobility_factor * phi, TEXTBOOK)
    sheet.check("incline_ok", route.beta <= beta_allowed)
    return phi


def design_width(sheet: Sheet, given: BeltInputs, route: Route, phi: Value) -> Stream:
    sheet.section("capacity", TEXTBOOK.at("8.2.2"))
    rho = bulk_density(sheet, given)
    Q_d = sheet.step("design_capacity", "Q_d", with_reserve(given, given.capacity), T_PER_H)
    Q_m = mass_flow(sheet, Q_d)

    lam = given.trough_angle
    theta = given.surcharge_angle or sheet.default("surcharge_angle", 0.4 * phi, None)
    k_T = sheet.step("top_width_share", "k_T", 0.4 + 0.6 * cos(lam), basis=DERIVED)
    heap, trough = k_T**2 * tan(theta) / 4, 0.15 * (0.4 + k_T) * sin(lam)
    K_p = sheet.step("area_factor", "K_p", 3600 * (heap + trough), basis=DERIVED)
    K_beta = read_off(
        sheet, "incline_factor", "K_β", route.beta, _INCLINE_FACTORS, basis=RULE, open_below=True
    )

    sheet.section("width", TEXTBOOK.at("8.2.2"))
    a, density = given.lump_size, rho.to(T_M3)
    load_class = given.load_class or band(a, _CLASS_BY_LUMP)
    if not given.load_class:
        sheet.state("load_class", load_class, RECALLED)
    B_a = sheet.step("width_by_lump", "B_a", (3.3 if given.sorted else 2) * a + 200, MM)

    def attempt(trial: Sheet, width: float) -> tuple[Value, Value]:
        B = trial.adopt("belt_width", "B", width, MM, basis=GOST_22644, among=_WIDTHS)
        speeds, low = _row_for(trial, "belt_speeds", B), f"{load_class}_low_m_s"
        v = take_speed(trial, "belt_speed", given.speed, speeds.numbers[low], speeds.basis_of(low))
        need = 1.1 * (sqrt(Q_d / (K_p * K_beta * v * density)) + 0.05)
        B_Q = trial.step("width_by_capacity", "B_Q", need, M, shown=MM, empirical=True)
        trial.check("width_ok", B >= B_Q.to(MM), B >= B_a)
        v_max = trial.look_up("max_speed", "[v]", speeds, f"{load_class}_high_m_s", M_S)
        trial.check("speed_ok", v <= v_max)
        return B, v

    B, v = first_passing(
        sheet, "belt_width", _WIDTHS, attempt, judged_by=["width_ok"], otherwise=Fallback.LAST
    )
    if v > _GENTLE_SPEED and (given.material in POWDERS or route.number_of(Kind.PLOUGH)):
        sheet.warn("speed", "too_fast_for_load", speed=v)
    carried = K_p * K_beta * (0.9 * B.to(M) - 0.05) ** 2 * v * density
    sheet.step("max_capacity", "Q_max", carried, T_PER_H, empirical=True)
    sheet.figure("cross_section", draw_cross_section)

    sheet.section("masses")
    return Stream(Q_m, rho, B, v, load_per_metre(sheet, Q_m, v))


def design_idlers(sheet: Sheet, given: BeltInputs, stream: Stream) -> dict[Strand, Idlers]:
    B, row = stream.B.to(M), _row_for(sheet, "belt_idlers", stream.B)
    sheet.look_up("idler_diameter", "d", row, "diameter_mm", MM)
    pitch = row.numbers["pitch_m"] - band(stream.rho.to(T_M3), _PITCH_CUT_BY_DENSITY)
    l_c = given.carry_idler_pitch or sheet.default("carry_idler_pitch", pitch, row.basis)
    l_r = given.return_idler_pitch or sheet.default("return_idler_pitch", 2 * l_c, None)
    m_c = given.carry_idler_mass or sheet.default("carry_idler_mass", _IDLER_MASS * B + 7, RECALLED)
    m_r = given.return_idler_mass or sheet.default(
        "return_idler_mass", _IDLER_MASS * B + 3, RECALLED
    )
    q_c = sheet.step("carry_idlers_per_metre", "q_c", m_c / l_c, KG_PER_M)
    q_r = sheet.step("return_idlers_per_metre", "q_r", m_r / l_r, KG_PER_M)
    return {Strand.CARRY: Idlers(l_c, q_c), Strand.RETURN: Idlers(l_r, q_r)}


def _row_for(sheet: Sheet, table: str, B: Value) -> Row:
    rows = {row.numbers["up_to_width_mm"]: row for row in sheet.tables[table].rows}
    return band(B, dict(sorted(rows.items())))
