"""Names a reducer, a coupling or a brake where a table covers the need, and else says so."""

from collections.abc import Iterable

from detmash.calc import Sheet, Value
from detmash.calc.table import Row
from detmash.standards.catalogue import Items

_REDUCERS = Items("reducers_ts2u", {"Ts2U": "Ц2У"})
_COUPLINGS = Items("couplings_pin_bush", {"MUVP": "МУВП"})
_BRAKES = Items("brakes_shoe", {"TKG": "ТКГ"})
_REDUCER_RATIOS = (8, 10, 12.5, 16, 20, 25, 31.5, 40)
_RATIO_TOLERANCE = 0.04


def name_reducer(sheet: Sheet, u: Value, T: Value) -> None:
    nominal = min(_REDUCER_RATIOS, key=lambda ratio: abs(ratio / u.value - 1))
    is_near = abs(nominal / u.value - 1) <= _RATIO_TOLERANCE
    if is_near and (row := _smallest(_REDUCERS.rows(sheet), "output_torque_N_m", T)):
        _state(sheet, "reducer", _REDUCERS, row)
        sheet.say("reducer_ratio", ratio=float(nominal))
    else:
        sheet.say("no_reducer", ratio=u, torque=T)


def name_coupling(sheet: Sheet, key: str, T: Value, n: Value) -> None:
    fast_enough = (row for row in _COUPLINGS.rows(sheet) if n <= row.numbers["max_speed_rpm"])
    if row := _smallest(fast_enough, "torque_N_m", T):
        _state(sheet, key, _COUPLINGS, row)
    else:
        sheet.say("no_coupling", torque=T, speed=n)


def name_brake(sheet: Sheet, T: Value) -> None:
    """One with a thruster, which may stay released all day."""
    rows = (row for row in _BRAKES.rows(sheet) if row.texts["release"] == "thruster")
    if row := _smallest(rows, "torque_N_m", T):
        _state(sheet, "brake", _BRAKES, row)
    else:
        sheet.say("no_brake", torque=T)


def _smallest(rows: Iterable[Row], column: str, need: Value) -> Row | None:
    enough = (row for row in rows if need <= row.numbers[column])
    return min(enough, key=lambda row: row.numbers[column], default=None)


def _state(sheet: Sheet, key: str, items: Items, row: Row) -> None:
    # The words for the sources of these tables belong to other families.
    sheet.state(key, row.key, row.basis._replace(source=""), items.designation(row.key))
