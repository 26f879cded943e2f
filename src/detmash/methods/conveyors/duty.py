"""The reserve of capacity for an uneven feed and for stops."""

from detmash.calc import Expr, Given, Inputs, Value, quantity
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import ONE


class DutyInputs(Inputs):
    """A method may declare them again, with its own defaults and ranges."""

    feed_unevenness: Given = quantity(
        "K_n", ONE, 1.2, recommended=(1.1, 1.5), at_least=1, basis=TEXTBOOK
    )
    time_use: Given = quantity("K_t", ONE, 0.9, recommended=(0.8, 0.95), at_most=1, basis=TEXTBOOK)
    availability: Given = quantity("K_a", ONE, 0.96, at_most=1, basis=TEXTBOOK)


def with_reserve(given: DutyInputs, rate: Value) -> Expr:
    return rate * given.feed_unevenness / (given.time_use * given.availability)
