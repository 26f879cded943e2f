"""Wind on a crane and its load, and the total loads of the three design cases."""

from functools import partial
from typing import NamedTuple

from detmash.calc import RECALLED, Method, Sheet, Value, cbrt, interpolate, read_off, total
from detmash.methods.cranes.common import force_step, moment_step, open_note
from detmash.methods.cranes.crane_loads import wind_tables
from detmash.methods.cranes.crane_loads.inputs import CraneLoadsInputs
from detmash.methods.cranes.crane_loads.scheme import draw_pressure, draw_wind
from detmash.methods.hoists.lifting import LIFTING_WORDS, Load
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KN, M2, M3, PA, TONNE, M, N

_LOAD_DRAG = 1.2


class Exposure(NamedTuple):
    """Areas that give a force when multiplied by the wind's pressure at the ground."""

    parts: list[Value]
    crane: Value
    crane_moment: Value
    load: Value


def find_loads(sheet: Sheet, given: CraneLoadsInputs) -> None:
    load = open_note(sheet, given, "3.1")
    m_c = given.crane_mass or _estimated_mass(sheet, given, load.Q)
    exposure = _exposure(sheet, given, load.Q)
    W_s = _wind(sheet, given, exposure)
    _design_cases(sheet, given, load, m_c, exposure, W_s)


def _estimated_mass(sheet: Sheet, given: CraneLoadsInputs, capacity: Value) -> Value:
    if not given.outreach:
        raise sheet.refusal("crane_mass", "no_crane_mass")
    Q, L, H = capacity.to(TONNE), given.outreach, given.lift
    sheet.say("mass_estimate")
    estimate = 0.31 * Q * L * cbrt(H / Q)
    m_c = sheet.step("crane_mass", "m_c", estimate, TONNE, basis=RECALLED, empirical=True)
    sheet.warn("crane_mass", "rough_mass", mass=m_c)
    return m_c.to(KG)


def _exposure(sheet: Sheet, given: CraneLoadsInputs, Q: Value) -> Exposure:
    beta = given.gust_factor
    sheet.section("areas", TEXTBOOK.at("3.1"))
    table, areas, moments = sheet.tabulated("parts"), [], []
    for n, part in enumerate(given.parts, 1):
        k = _height_factor(table, f"part_{n}_height_factor", f"k_{n}", part.height)
        exposed = beta * part.area * part.solidity * part.drag * k
        areas.append(table.step(f"part_{n}_wind_area", f"s_{n}", exposed, M2))
        moments.append(areas[-1] * part.height)
    s = sheet.step("wind_area", "s", total(areas), M2)
    S = sheet.step("wind_area_moment", "S", total(moments), M3)
    sheet.step("wind_centre_height", "h_w", S / s, M)

    A_q = given.load_wind_area or _tabled_load_area(sheet, Q.to(TONNE))
    k_q = _height_factor(sheet, "load_height_factor", "k_q", given.lift)
    c_q = sheet.constant("load_drag", "c_q", _LOAD_DRAG, basis=TEXTBOOK)
    return Exposure(areas, s, S, sheet.step("load_design_area", "s_q", beta * A_q * c_q * k_q, M2))


def _height_factor(sheet: Sheet, key: str, symbol: str, height: Value) -> Value:
    points = wind_tables.HEIGHT_FACTORS
    return read_off(sheet, key, symbol, height, points, basis=wind_tables.UNSEEN, open_below=True)


def _tabled_load_area(sheet: Sheet, Q: Value) -> Value:
    if Q > wind_tables.LOAD_AREAS[-1][0]:
        sheet.warn("load_wind_area", "load_past_table")
    area = interpolate(Q, wind_tables.LOAD_AREAS, M2)
    return sheet.default("load_wind_area", area, wind_tables.UNSEEN)


def _wind(sheet: Sheet, given: CraneLoadsInputs, exposure: Exposure) -> Value:
    """Gives the force of the storm."""
    q_2, (areas, s, S, s_q) = given.working_pressure, exposure
    sheet.section("working_wind")
    table = sheet.tabulated("forces")
    for n, area in enumerate(areas, 1):
        table.step(f"part_{n}_wind_force", f"W_{n}", q_2 * area, N, shown=KN)
    force_step(sheet, "working_wind_force", "W_w", q_2 * s)
    moment_step(sheet, "working_wind_moment", "M_w", q_2 * S)
    force_step(sheet, "load_wind_force", "W_q", q_2 * s_q)
    sheet.figure("wind", partial(draw_wind, len(areas)))

    sheet.section("storm")
    pressure = wind_tables.STORM_PRESSURES[given.wind_region]
    q_3 = sheet.coefficient("storm_pressure", "q_3", pressure, PA, basis=wind_tables.SEEN)
    W_s = force_step(sheet, "storm_wind_force", "W_s", q_3 * s)
    moment_step(sheet, "storm_wind_moment", "M_s", q_3 * S)
    sheet.figure("pressure", partial(draw_pressure, len(areas)))
    return W_s


def _design_cases(
    sheet: Sheet, given: CraneLoadsInputs, load: Load, m_c: Value, exposure: Exposure, W_s: Value
) -> None:
    (Q, g), area = load, exposure.crane + exposure.load
    sheet.section("cases", TEXTBOOK.at("3.1"))
    F = force_step(sheet, "inertia_force", "F", (m_c + Q) * given.travel_acceleration)
    cases = (
        (m_c * g + Q * (g + given.lift_acceleration), given.normal_pressure * area + F),
        ((m_c + given.dynamic_factor * Q) * g, given.working_pressure * area + 2 * F),
        (m_c * g, W_s),
    )
    rows = []
    for n, (vertical, horizontal) in enumerate(cases, 1):
        V = force_step(sheet, f"case_{n}_vertical", f"V_{n}", vertical)
        P = force_step(sheet, f"case_{n}_horizontal", f"P_{n}", horizontal)
        rows.append([sheet.words(f"case_{n}"), sheet.words(f"use_{n}"), V, P])
    sheet.grid("cases", ("case", "use", "vertical", "horizontal"), rows, flush_left=2)


METHOD = Method(
    __file__,
    CraneLoadsInputs,
    find_loads,
    main_results=(
        "working_wind_force",
        "working_wind_moment",
        "load_wind_force",
        "storm_wind_force",
        "storm_wind_moment",
        "case_2_vertical",
        "case_2_horizontal",
    ),
    words=(LIFTING_WORDS,),
)
