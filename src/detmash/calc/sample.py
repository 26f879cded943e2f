"""An input of very many numbers, such as the measurements of a batch of parts."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from detmash.calc.inputs import MOST_VALUES, REQUIRED, Quantities, Reader, list_items
from detmash.errors import quoted, refusal
from detmash.units.unit import Unit
from detmash.words import core

FILE_KEYS = ("file", "column", "sheet")
_FILE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class Column(NamedTuple):
    """Numbers that were read from a file, in the input's unit."""

    numbers: tuple[float, ...]
    place: str


class Sample(Quantities):
    """A list, or a column of a table file. The method gets floats, and the sheet one entry."""

    def __init__(self, unit: Unit, default: Any = REQUIRED) -> None:
        super().__init__("", unit, default)

    def record(self, reader: Reader, key: str, typed: Any, default: bool) -> tuple[float, ...]:
        full_key = reader.scope.prefix + key
        if names_file(typed):
            raise refusal(full_key, "no_files", value=quoted(typed))
        if isinstance(typed, Column):
            numbers = typed.numbers
            wording = core("note.values_from", count=float(len(numbers)), place=typed.place)
        else:
            items = list_items(typed) if isinstance(typed, str) else typed
            items = list(items) if isinstance(items, Iterable) else [items]
            if not 0 < len(items) <= MOST_VALUES:
                raise refusal(full_key, "list_length", least=1, most=MOST_VALUES)
            numbered = enumerate(items, 1)
            numbers = tuple(self._number(reader, f"{full_key}.{n}", item) for n, item in numbered)
            wording = core("note.values", count=float(len(numbers)))
        self.label(reader, key, f"{len(numbers)} values", default).wording = wording
        return numbers


def sample(unit: Unit, default: Any = REQUIRED) -> Any:
    return Sample(unit, default)


def names_file(typed: object) -> bool:
    return isinstance(typed, str) and typed.strip().casefold().endswith(_FILE_ENDINGS)
