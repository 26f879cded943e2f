"""A chute of one or more straight sections."""

from typing import NamedTuple

from detmash.calc import (
    RULE,
    Multiples,
    Sheet,
    Term,
    Value,
    atan,
    band,
    cos,
    largest,
    least,
    pi,
    ratio,
    sin,
    sqrt,
    total,
)
from detmash.methods.conveyors.bulk import bulk_density, mass_flow
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.descent import speed_from_square
from detmash.methods.transport.gravity_chute.figures import draw_profile, draw_speed
from detmash.methods.transport.gravity_chute.inputs import ChuteInputs, Kind, Shape
from detmash.units.table import DEG, M2, M_S, MM, M

_SOURCE = TEXTBOOK.at("12.2")
_AREA_SHARES: dict[Shape, Term] = {Shape.ROUND: pi / 4, Shape.OPEN: 0.5, Shape.CLOSED: ratio(2, 3)}
_WIDTH_IN_LUMPS = {60.0: 8, 160.0: 5, float("inf"): 4}


class _Section(NamedTuple):
    L: Value
    beta: Value
    f: Value


def drop_and_angle(sheet: Sheet, given: ChuteInputs) -> tuple[Value, Value]:
    if given.drop is None or given.angle is None:
        raise sheet.refusal("angle" if given.drop else "drop", "no_profile")
    return given.drop, given.angle


def design_straight(sheet: Sheet, given: ChuteInputs, f: Value, g: Value) -> None:
    is_bulk, v_0 = given.kind is Kind.BULK, given.entry_speed
    if is_bulk and v_0 <= 0:
        raise sheet.refusal("entry_speed", "enters_at_rest")
    sheet.figure("profile", draw_profile)
    sections, h = _lay_out(sheet, given, f)

    sheet.section("speeds")
    k = given.wall_factor or sheet.default("wall_factor", 1.5 if is_bulk else 1, _SOURCE)
    sheet.step("min_angle", "β_min", atan(k * f), DEG)
    speeds: list[Value] = [v_0]
    for number, (L, beta, f_i) in enumerate(sections, 1):
        square = speeds[-1] ** 2 + 2 * g * L * (sin(beta) - k * f_i * cos(beta))
        speeds.append(sheet.step(f"speed_{number}", f"v_{number}", speed_from_square(square), M_S))
    v_e = sheet.step("exit_speed", "v_e", speeds[-1], M_S)
    keeps_moving = sheet.check("keeps_moving", *(v > 0 for v in speeds[1:]))
    sheet.figure("speed", draw_speed)

    if not is_bulk:
        sheet.check("exit_speed_ok", v_e <= given.max_exit_speed)
        run = (2 * g * h + v_0**2 - given.max_exit_speed**2) / (2 * g * k * f)
        sheet.step("required_run", "L_req", run if run >= 0 else largest(0, run), M)
    elif keeps_moving:
        _size_cross_section(sheet, given, speeds)


def _lay_out(sheet: Sheet, given: ChuteInputs, f: Value) -> tuple[list[_Section], Value]:
    """Gives the sections, and their whole drop."""
    if not given.sections:
        h, beta = drop_and_angle(sheet, given)
        L = sheet.step("chute_length", "L", h / sin(beta), M)
        return [_Section(L, beta, f)], sheet.step("total_drop", "H", h, M)
    if other := given.drop or given.angle:
        raise sheet.refusal(other.local_key, "two_profiles")
    sections = [_Section(each.length, each.angle, each.friction or f) for each in given.sections]
    sheet.step("chute_length", "L", total([L for L, _, _ in sections]), M)
    drops = [L * sin(beta) for L, beta, _ in sections]
    return sections, sheet.step("total_drop", "H", total(drops), M)


def _size_cross_section(sheet: Sheet, given: ChuteInputs, speeds: list[Value]) -> None:
    sheet.section("cross_section", _SOURCE)
    Q_m, rho, a = mass_flow(sheet, given.capacity), bulk_density(sheet, given), given.lump_size
    v_min = sheet.step("least_speed", "v_min", least(*speeds), M_S)
    S = sheet.step("chute_area", "S", Q_m / (given.fill_factor * rho * v_min), M2)
    c = sheet.step("shape_factor", "c", _AREA_SHARES[given.shape])
    B_Q = sheet.step("width_by_capacity", "B_Q", sqrt(S / c), M, shown=MM).to(MM)
    B_a = sheet.step("width_by_lump", "B_a", band(a, _WIDTH_IN_LUMPS) * a, MM)
    B = sheet.choose("chute_width", "B", MM, Multiples(50), at_least=largest(B_Q, B_a), basis=RULE)
    sheet.check("width_ok", B >= B_Q, B >= B_a)
