"""Duty: the textbook's five classes and the groups M1 to M8, and the figures that they set."""

from enum import StrEnum
from pathlib import Path
from typing import Any

from detmash.calc import RULE, Basis, Sheet, Value
from detmash.calc.inputs import Option, Reader, loosely
from detmash.errors import DetmashError, quoted, refusal

DUTY_WORDS = Path(__file__).with_suffix(".words.toml")


class DutyClass(StrEnum):
    HAND = "hand"
    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"
    VERY_HEAVY = "very-heavy"


class Duty(StrEnum):
    HAND = "hand"
    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"
    VERY_HEAVY = "very-heavy"
    M1 = "M1"
    M2 = "M2"
    M3 = "M3"
    M4 = "M4"
    M5 = "M5"
    M6 = "M6"
    M7 = "M7"
    M8 = "M8"

    @property
    def is_group(self) -> bool:
        return self.name not in DutyClass.__members__

    @property
    def duty_class(self) -> DutyClass:
        """A group takes from this class whatever is given by class alone."""
        if not self.is_group:
            return DutyClass(self.value)
        return _CLASSES_OF_GROUPS.get(self, DutyClass.LIGHT)


_CLASSES_OF_GROUPS = {
    Duty.M6: DutyClass.MEDIUM,
    Duty.M7: DutyClass.HEAVY,
    Duty.M8: DutyClass.VERY_HEAVY,
}
_GOST_GROUPS = {f"{number}m": f"M{number + 2}" for number in range(1, 7)}
_BY_CLASS_ALONE = ("brake_factor", "duty_factor", "starts_per_hour")
_HAND_BRAKE_FACTOR = 1.5


class _DutyOption(Option):
    """4M of GOST 25835 is two groups heavier than M4, so it is never taken for a slip."""

    def record(self, reader: Reader, key: str, typed: Any, default: bool) -> StrEnum:
        if group := _GOST_GROUPS.get(loosely(quoted(typed))):
            message = reader.scope.catalogue.message("errors.gost_group", value=typed, group=group)
            raise DetmashError(reader.scope.prefix + key, message)
        return super().record(reader, key, typed, default)


def duty_input() -> Any:
    """Declare it as `duty: Duty = duty_input()`."""
    return _DutyOption(Duty, Duty.MEDIUM)


def refuse_hand(sheet: Sheet, duty: Duty) -> None:
    if duty is Duty.HAND:
        raise sheet.refusal("duty", "not_by_hand")


def duty_figure(sheet: Sheet, duty: Duty, column: str) -> tuple[float, Basis]:
    """A cell of `duty_classes` or `duty_groups`, as `sheet.default` takes it."""
    by_group = duty.is_group and column not in _BY_CLASS_ALONE
    table, name = ("duty_groups", duty) if by_group else ("duty_classes", duty.duty_class)
    for row in sheet.tables[table].rows:
        if row.key == name and column in row.numbers:
            return row.numbers[column], row.basis_of(column)
    if (duty, column) == (Duty.HAND, "brake_factor"):
        return _HAND_BRAKE_FACTOR, RULE
    raise refusal(f"{table}.csv", "empty_cell", row=name.value, column=column)


def duty_constant(sheet: Sheet, duty: Duty, key: str, symbol: str) -> Value:
    """Records the figure under the name of its column."""
    figure, basis = duty_figure(sheet, duty, key)
    return sheet.constant(key, symbol, figure, basis=basis)


def duty_margin(sheet: Sheet, duty: Duty, key: str, stated: Value | None) -> Value:
    """A safety factor: the duty's, or the task's own, with a warning if that is the lower."""
    if not stated:
        return duty_default(sheet, duty, key)
    if is_lower := stated < duty_figure(sheet, duty, key)[0]:
        sheet.warn(key, "below_duty", name=stated.name, fact=is_lower)
    return stated


def duty_default(sheet: Sheet, duty: Duty, key: str) -> Value:
    """For an optional input that has the name of a column."""
    return sheet.default(key, *duty_figure(sheet, duty, key))
