"""The sections of belts: which one suits a duty, and its figures."""

from math import inf
from typing import NamedTuple

from detmash.calc import RECALLED, Sheet, Value, band, cited
from detmash.calc.table import Row
from detmash.errors import quoted, unknown
from detmash.units.table import KG_PER_M, M_S, MM, MM2

# The borders of the standard's chart are lines of nearly constant torque, here in N·m.
TORQUE_BANDS = {38.0: "A", 150: "B", 380: "C", 950: "D", inf: "E"}
SMALLEST, SMALLEST_POWER, SMALLEST_TORQUE = "Z", 2, 20
_FAST = ("D", "E")
# Letters that look alike and mean the same section. Cyrillic В and Е do not.
_LOOKALIKES = {"O": "Z", "0": "Z", "С": "C"}


class Belt(NamedTuple):
    name: str
    d_min: Value
    h_b: Value
    A: Value
    q: Value
    y: Value
    L_min: Value
    L_max: Value
    v_max: Value


def both_letters(row: Row) -> str:
    """Cyrillic В is Latin C, and Cyrillic Б is Latin B: one letter alone would mislead."""
    return f"{row.key}({row.texts['cyrillic']})"


def section_row(sheet: Sheet, table: str, name: str) -> Row:
    for row in sheet.tables[table].rows:
        if row.key == name:
            return row
    raise sheet.refusal("section", "no_row", table=table, name=name)


def candidates(sheet: Sheet, power: Value, torque: Value) -> list[Row]:
    """The section for that design power and torque, and the larger ones after it."""
    rows = sheet.tables["v_belts"].rows
    if pin := sheet.pin("section"):
        wanted = quoted(pin.typed).replace(" ", "").upper()
        for row in rows:
            names = row.key, row.texts["cyrillic"], both_letters(row)
            if _LOOKALIKES.get(wanted, wanted) in names:
                return [row]
        raise unknown(pin.key, "unknown_option", pin.typed, map(both_letters, rows))
    is_light = power <= SMALLEST_POWER and torque <= SMALLEST_TORQUE
    first = section_row(sheet, "v_belts", SMALLEST if is_light else band(torque, TORQUE_BANDS))
    return list(rows[rows.index(first) :])


def take_figures(sheet: Sheet, row: Row) -> Belt:
    sheet.designate("section", row.key, cited("gost-1284"), both_letters(row))
    table = sheet.tabulated("belt")
    return Belt(
        row.key,
        table.look_up("min_pulley", "d_min", row, "min_pulley_mm", MM),
        table.look_up("belt_height", "h_b", row, "height_mm", MM, pinnable=True),
        table.look_up("belt_area", "A", row, "area_mm2", MM2, pinnable=True),
        table.look_up("belt_mass", "q", row, "mass_kg_per_m", KG_PER_M, pinnable=True),
        table.look_up("neutral_depth", "y", row, "neutral_depth_mm", MM, pinnable=True),
        table.look_up("shortest_belt", "L_min", row, "length_min_mm", MM),
        table.look_up("longest_belt", "L_max", row, "length_max_mm", MM),
        table.constant(
            "max_belt_speed", "[v]", 30 if row.key in _FAST else 25, M_S, basis=RECALLED
        ),
    )
