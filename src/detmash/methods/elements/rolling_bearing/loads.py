"""The axial and the equivalent loads of the two bearings of a shaft."""

from typing import NamedTuple

from detmash.calc import Sheet, Term, Value, interpolate, largest, read_off
from detmash.calc.table import Row
from detmash.methods.elements.rolling_bearing.inputs import BearingInputs, BearingType
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import N

SIDES = "ab"
_ANGULAR = {
    BearingType.BALL_ANGULAR_26: (0.68, 0.41, 0.87),
    BearingType.BALL_ANGULAR_36: (0.95, 0.37, 0.66),
}
_TAPERED_X = 0.4


class Factors(NamedTuple):
    e: Value
    X: Value
    Y: Value


def load_factors(
    sheet: Sheet, given: BearingInputs, row: Row | None, C_0: Value | None
) -> Factors | None:
    """None for a radial bearing that has no axial load and no static rating to find them by."""
    table = sheet.tabulated("bearing")
    if given.type is BearingType.BALL_RADIAL:
        if C_0 is None and given.axial_load.value:
            raise sheet.refusal("axial_load", "pin_missing", key="static_rating")
        return _radial_factors(table, given.axial_load, C_0) if C_0 else None
    if given.type in _ANGULAR:
        e, X, Y = _ANGULAR[given.type]
        e_basis = Y_basis = CHERNAVSKY
    elif row:
        e, X, Y = row.numbers["e"], _TAPERED_X, row.numbers["Y"]
        e_basis, Y_basis = row.basis_of("e"), row.basis_of("Y")
    else:
        for key in "e_limit", "y_factor":
            if not sheet.pin(key):
                raise sheet.refusal("type", "pin_missing", key=key)
        e, X, Y = 0, _TAPERED_X, 0
        e_basis = Y_basis = CHERNAVSKY
    return Factors(
        table.coefficient("e_limit", "e", e, basis=e_basis),
        table.coefficient("x_factor", "X", X, basis=CHERNAVSKY),
        table.coefficient("y_factor", "Y", Y, basis=Y_basis),
    )


def _radial_factors(sheet: Sheet, F_x: Value, C_0: Value) -> Factors:
    share = sheet.step("relative_axial_load", "f_a", abs(F_x) / C_0)
    rows = sheet.tables["bearings_ball_axial_factors"].rows
    e, X, Y = (
        sorted((row.numbers["Fa_over_C0"], row.numbers[column]) for row in rows) for column in "eXY"
    )
    e_basis, X_basis, Y_basis = map(rows[0].basis_of, "eXY")
    # The three share one table, so one warning about its ends is enough.
    return Factors(
        read_off(sheet, "e_limit", "e", share, e, basis=e_basis, open_below=not F_x.value),
        sheet.coefficient("x_factor", "X", interpolate(share, X), basis=X_basis),
        sheet.coefficient("y_factor", "Y", interpolate(share, Y), basis=Y_basis),
    )


def axial_loads(
    sheet: Sheet, given: BearingInputs, radial: tuple[Value, Value], factors: Factors | None
) -> tuple[Value, Value]:
    F_x = given.axial_load
    if factors is None or given.type is BearingType.BALL_RADIAL:
        table = sheet.tabulated("bearing")
        on_a: Term = abs(F_x) if F_x < 0 else 0
        on_b: Term = F_x if F_x > 0 else 0
        F_aA = table.step("axial_load_a", "F_aA", on_a, N)
        return F_aA, table.step("axial_load_b", "F_aB", on_b, N)
    share = 0.83 * factors.e if given.type is BearingType.TAPERED_ROLLER else factors.e
    S_A, S_B = (
        sheet.step(f"induced_load_{side}", f"S_{side.upper()}", share * F_r, N)
        for side, F_r in zip(SIDES, radial, strict=True)
    )
    F_aA = sheet.step("axial_load_a", "F_aA", largest(S_A, S_B - F_x), N)
    # F_aA + F_x is the same, but leaves noise where a bearing carries only its own induced load.
    return F_aA, sheet.step("axial_load_b", "F_aB", F_aA + F_x if S_A + F_x > S_B else S_B, N)


def equivalent_load(
    sheet: Sheet,
    given: BearingInputs,
    side: str,
    V: Value,
    F_r: Value,
    F_a: Value,
    factors: Factors | None,
) -> Value:
    load = V * F_r
    if factors and F_a > 0:
        counts = F_a > factors.e * V * F_r
        if counts:
            sheet.say("axial_counts", side=side.upper(), fact=counts)
            load = factors.X * V * F_r + factors.Y * F_a
        else:
            sheet.say("axial_is_small", side=side.upper(), fact=counts)
    P = load * given.service_factor * given.temperature_factor
    return sheet.step(f"equivalent_load_{side}", f"P_{side.upper()}", P, N)
