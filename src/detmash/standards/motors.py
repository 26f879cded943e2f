"""Three-phase cage motors for general use."""

from collections.abc import Iterable

from detmash.calc import Term
from detmash.calc.expression import compare, value_of
from detmash.calc.table import Row
from detmash.standards.catalogue import Items

MOTORS_4A = Items("motors_4a", {"4A": "4А"})
MOTORS_AIR = Items("motors_air", {"AIR": "АИР"})


def smallest_motor(motors: Iterable[Row], synchronous_speed: float, power: Term) -> Row | None:
    """The smallest of that speed that gives the power, in kW; the largest if none does."""
    of_speed = (row for row in motors if row.numbers["sync_speed_rpm"] == synchronous_speed)
    rising = sorted(of_speed, key=lambda row: row.numbers["power_kW"])
    enough = (row for row in rising if compare(row.numbers["power_kW"], "≥", value_of(power)))
    return next(enough, rising[-1] if rising else None)
