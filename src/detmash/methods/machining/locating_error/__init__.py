"""The errors of locating, clamping and setting up a part in a fixture."""

from detmash.calc import (
    DERIVED,
    RECALLED,
    Expr,
    Method,
    Sheet,
    Value,
    band,
    largest,
    sin,
    sqrt,
    total,
)
from detmash.methods.machining.locating_error.figure import draw_scheme
from detmash.methods.machining.locating_error.inputs import (
    MANDRELS,
    Direction,
    LocatingInputs,
    Scheme,
    Start,
)
from detmash.methods.machining.lookups import iso_basis, row_of
from detmash.methods.machining.sums import noiseless
from detmash.methods.machining.toleranced import Side, Toleranced
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import MM, UM

DEPTH_SCATTER = {
    2.5: (110, RECALLED),
    6: (140, RECALLED),
    10: (180, PROBLEM_BOOK),
    15: (210, RECALLED),
    30: (250, RECALLED),
}
"""Of a centre hole, in micrometres, by its diameter."""
_OF_OUTER_SURFACE = Start.AXIS, Start.TOP, Start.BOTTOM
_STARTS = dict.fromkeys(Scheme, _OF_OUTER_SURFACE) | {
    Scheme.V_BLOCK: (*_OF_OUTER_SURFACE, Start.LATERAL),
    **dict.fromkeys(MANDRELS, (*_OF_OUTER_SURFACE, Start.HOLE_WALL, Start.OUTER_AXIS)),
}


def calculate_errors(sheet: Sheet, given: LocatingInputs) -> None:
    sheet.section("locating", PROBLEM_BOOK.at("§5"))
    is_axial = given.direction is Direction.AXIAL
    if not is_axial and given.measured_from not in _STARTS[given.scheme]:
        starts = list(map(str, _STARTS[given.scheme]))
        raise sheet.refusal(
            "measured_from", "no_such_start", scheme=given.scheme.value, names=starts
        )
    sheet.figure("scheme", draw_scheme)
    if terms := (_axial_terms if is_axial else _radial_terms)(sheet, given):
        e_b = sheet.step("locating_error", "ε_b", total(terms), UM, basis=DERIVED)
    else:
        sheet.say("datums_coincide")
        e_b = sheet.constant("locating_error", "ε_b", 0, UM, basis=None)

    sheet.section("setup")
    e_c = _clamping_error(sheet, given)
    if is_axial or given.scheme in (Scheme.PLANE, Scheme.V_BLOCK):
        e_s = sheet.step("setup_error", "ε_s", e_b + e_c, UM, basis=PROBLEM_BOOK.at("5.2"))
    else:
        vector_sum = sqrt(e_b**2 + e_c**2)
        e_s = sheet.step("setup_error", "ε_s", vector_sum, UM, basis=PROBLEM_BOOK.at("5.1"))
    error = sheet.step("total_error", "ε_Σ", e_s + given.process_error, UM)
    if given.tolerance:
        sheet.check("within_tolerance", error <= given.tolerance)


def _axial_terms(sheet: Sheet, given: LocatingInputs) -> list[Expr]:
    if given.scheme is Scheme.CHUCK:
        return []
    if not given.centre_hole:
        return [given.datum_tolerance]
    if given.floating_centre:
        sheet.say("floating_centre")
        return [given.datum_tolerance]
    if given.centre_hole > max(DEPTH_SCATTER):
        raise sheet.refusal("centre_hole", "past_centre_holes", most=max(DEPTH_SCATTER))
    scatter, basis = band(given.centre_hole, DEPTH_SCATTER)
    if basis.unconfirmed:
        sheet.say("depth_recalled")
    return [given.datum_tolerance, sheet.constant("depth_scatter", "Δ_c", scatter, UM, basis=basis)]


def _radial_terms(sheet: Sheet, given: LocatingInputs) -> list[Expr]:
    scheme, start = given.scheme, given.measured_from
    if scheme is Scheme.V_BLOCK:
        if start is Start.LATERAL:
            return []
        T_d, sine = _outer_tolerance(sheet, given), sin(given.vee_angle / 2)
        if start is Start.AXIS:
            return [T_d / (2 * sine)]
        return [T_d / 2 * (1 / sine + 1 if start is Start.TOP else 1 / sine - 1)]
    if scheme is Scheme.PLANE:
        if start is Start.BOTTOM or not given.outer_size:
            return [given.datum_tolerance]
        T_d = _outer_tolerance(sheet, given)
        return [given.datum_tolerance, T_d if start is Start.TOP else T_d / 2]
    terms = _on_mandrel(sheet, given) if scheme in MANDRELS else []
    if start in (Start.TOP, Start.BOTTOM):
        terms.append(_outer_tolerance(sheet, given) / 2)
    return terms


def _on_mandrel(sheet: Sheet, given: LocatingInputs) -> list[Expr]:
    terms: list[Expr] = []
    hole, start = given.hole_size, given.measured_from
    if given.scheme is Scheme.MANDREL:
        # `Ø75 H7/g6` as the hole's size names the mandrel too.
        mandrel = given.mandrel_size or (hole if hole and all(hole.fields) else None)
        D_max = _limit_size(sheet, "hole_size", hole, Side.HOLE)
        d_min = _limit_size(sheet, "mandrel_size", mandrel, Side.SHAFT)
        gap = noiseless(D_max - d_min)
        play = gap if gap.value >= 0 else largest(gap, 0)
        terms.append(sheet.step("max_clearance", "S_max", play, MM, shown=UM).to(UM))
    if start is Start.HOLE_WALL:
        size = _needed(sheet, "hole_size", hole)
        terms.append(_tolerance(sheet, "hole_tolerance", "T_D", size, Side.HOLE) / 2)
    elif start is not Start.AXIS:
        terms.append(2 * given.eccentricity)
    return terms


def _limit_size(sheet: Sheet, key: str, typed: Toleranced | None, side: Side) -> Value:
    """The greatest hole, or the least mandrel."""
    size = _needed(sheet, key, typed)
    upper, lower = size.limits(sheet, side)
    result, symbol, deviation = (
        ("hole_max", "D_max", upper) if side is Side.HOLE else ("mandrel_min", "d_min", lower)
    )
    basis = iso_basis(sheet) if any(size.fields) else None
    return sheet.constant(result, symbol, size.nominal + UM.convert(deviation, MM), MM, basis=basis)


def _outer_tolerance(sheet: Sheet, given: LocatingInputs) -> Value:
    if given.outer_size:
        return _tolerance(sheet, "outer_tolerance", "T_d", given.outer_size, Side.SHAFT)
    sheet.warn("outer_size", "no_outer_size")
    return sheet.constant("outer_tolerance", "T_d", 0, UM, basis=None)


def _tolerance(sheet: Sheet, key: str, symbol: str, size: Toleranced, side: Side) -> Value:
    upper, lower = size.limits(sheet, side)
    basis = iso_basis(sheet) if any(size.fields) else None
    return sheet.constant(key, symbol, upper - lower, UM, basis=basis)


def _needed(sheet: Sheet, key: str, size: Toleranced | None) -> Toleranced:
    if size is None:
        raise sheet.refusal(key, "size_needed")
    return size


def _clamping_error(sheet: Sheet, given: LocatingInputs) -> Value:
    if given.clamping_error or given.scheme is not Scheme.CHUCK:
        error = given.clamping_error.value if given.clamping_error else 0
        return sheet.constant("clamping_error", "ε_c", error, UM, basis=None)
    shifts = sheet.tables["chuck_shifts"].rows
    rows = [row for row in shifts if row.texts["gripped_surface"] == given.gripped_surface]
    if not (row := row_of(rows, "diameter_up_to_mm", given.diameter)):
        raise sheet.refusal("clamping_error", "past_chuck_table", diameter=given.diameter)
    column = f"{given.direction}_um"
    sheet.say("shift_recalled" if row.basis_of(column).unconfirmed else "shift_by_table")
    return sheet.look_up("clamping_error", "ε_c", row, column, UM)


METHOD = Method(
    __file__,
    LocatingInputs,
    calculate_errors,
    main_results=("locating_error", "clamping_error", "setup_error", "total_error"),
)
