"""The rollers: their length, pitch and diameter, and how many there are."""

from typing import NamedTuple

from detmash.calc import (
    RECALLED,
    Basis,
    Multiples,
    Origin,
    Series,
    Sheet,
    Value,
    largest,
    least,
)
from detmash.calc.table import Row
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.roller_conveyor.inputs import RollerInputs
from detmash.units.table import KG, MM, ONE, N
from detmash.units.unit import Amount

_PITCHES = Series.of((50, 60, 80, 100, 125, 200, 250, 315, 400, 500, 630), Basis(Origin.PUBLIC))
_MOST_BEARING = 4
"""No piece is flat enough to load more rollers evenly."""
_WHOLE = Multiples()


class Rollers(NamedTuple):
    D: Value
    m_r: Value
    z_1: Value
    """Under one piece."""
    z: Value


def choose_rollers(sheet: Sheet, given: RollerInputs, g: Value) -> Rollers:
    sheet.section("rollers", TEXTBOOK.at("11.4.1"))
    of_length = _choose_length(sheet, given.piece_width)
    l = given.piece_length
    t = _choose_pitch(sheet, l)

    # A piece shorter than the pitch fails `pitch_ok`; meanwhile one roller bears it.
    pitches = l / t if l >= t else largest(l / t, 1)
    bearing = least(pitches, _MOST_BEARING)
    z_0 = sheet.choose("bearing_rollers", "z_0", ONE, _WHOLE, at_most=bearing, pinnable=False)
    F = sheet.step("roller_load", "F", given.piece_mass * g / z_0, N)
    D, roller = _choose_diameter(sheet, of_length, F)
    sheet.check(
        "roller_strength", F <= sheet.look_up("allowed_load", "[F]", roller, "allowed_load_N", N)
    )
    sheet.check("rollers_clear", D < t)
    m_r = sheet.look_up("roller_mass", "m_r", roller, "mass_kg", KG)

    z_1 = sheet.choose("rollers_under_piece", "z_1", ONE, _WHOLE, near=pitches, pinnable=False)
    along = given.length.to(MM) / t
    z = sheet.choose("roller_count", "z", ONE, _WHOLE, at_least=along, pinnable=False)
    return Rollers(D, m_r, z_1, z)


def _choose_length(sheet: Sheet, b: Value) -> list[Row]:
    """Gives the rollers that are made in that length."""
    rows = sheet.tables["conveyor_rollers"].rows
    rated = [row for row in rows if "allowed_load_N" in row.numbers] or rows
    lengths = Series({row.numbers["length_mm"]: row.basis for row in rated})
    needed = b + sheet.constant("side_margin", "Δ", 50, MM, basis=RECALLED)
    if lengths.up(needed.value) is None and not sheet.pin("roller_length"):
        raise sheet.refusal(b.local_key, "too_wide", width=b, longest=Amount(lengths.sizes[-1], MM))
    B = sheet.choose("roller_length", "B", MM, lengths, at_least=needed)
    if B.value not in lengths.sizes:
        raise sheet.refusal("roller_length", "length_not_made", length=B, known=lengths.sizes)
    return [row for row in rated if row.numbers["length_mm"] == B.value]


def _choose_pitch(sheet: Sheet, l: Value) -> Value:
    longest = l / sheet.constant("pitches_in_piece", "k_t", 3, basis=RECALLED)
    if _PITCHES.down(longest.value) is None:
        t = sheet.adopt("roller_pitch", "t", _PITCHES.sizes[0], MM)
    else:
        t = sheet.choose("roller_pitch", "t", MM, _PITCHES, at_most=longest)
    sheet.check("pitch_ok", t <= l / 2)
    return t


def _choose_diameter(sheet: Sheet, rollers: list[Row], F: Value) -> tuple[Value, Row]:
    made = {row.numbers["diameter_mm"]: row for row in rollers}
    strong = (size for size, row in made.items() if F <= row.numbers.get("allowed_load_N", 0))
    size = min(strong, default=max(made))
    D = sheet.adopt("roller_diameter", "D", size, MM, basis=made[size].basis, among=tuple(made))
    return D, made[D.value]
