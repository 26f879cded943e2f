"""The types of production, and the classes of mass by which their table is entered."""

from enum import StrEnum

from detmash.calc.table import Row


class MassClass(StrEnum):
    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"


class Production(StrEnum):
    SINGLE = "single"
    SMALL_BATCH = "small-batch"
    MEDIUM_BATCH = "medium-batch"
    LARGE_BATCH = "large-batch"
    MASS = "mass"


LIGHT_UP_TO, MEDIUM_UP_TO = 8, 30
"""Kilograms."""
_BOUNDS = "single_below", "small_batch_up_to", "medium_batch_up_to", "large_batch_up_to"


def bounds_of(row: Row) -> list[float]:
    """The yearly outputs between one type and the next."""
    return [row.numbers[column] for column in _BOUNDS]


def production_of(row: Row, output: float) -> Production:
    first, *others = bounds_of(row)
    return list(Production)[(output >= first) + sum(output > bound for bound in others)]
