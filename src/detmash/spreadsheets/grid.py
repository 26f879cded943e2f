"""The filled rows of a sheet, and the limits on their number."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from detmash.errors import DetmashError, refusal

MOST_ROWS = 100_000
MOST_MEGABYTES, MOST_UNPACKED_MEGABYTES = 50, 100
MOST_CELLS = 10_000_000
HEAD_ROWS = 50
"""Room for a title and the header, on top of the limit of rows."""


class Line(NamedTuple):
    """A row or a column. An empty cell is "", and a cell that has no value is an error."""

    number: int
    cells: list[object]

    def at(self, index: int) -> object:
        return self.cells[index] if index < len(self.cells) else ""


class Grid(NamedTuple):
    """One way to read a file: a sheet of a workbook, or a text split at one separator."""

    file: str
    sheet: str
    separator: str
    read: Callable[[], Iterable[Line]]

    def rows(self, most: int | None = None) -> list[Line]:
        """The first `most` filled rows, or all."""
        rows = list(islice(self._filled(), most or MOST_ROWS + HEAD_ROWS + 1))
        if len(rows) > MOST_ROWS + HEAD_ROWS:
            raise too_many_rows(self.file)
        return rows

    def place(self, address: str) -> str:
        return f"{self.file}, {self.sheet}!{address}" if self.sheet else f"{self.file}, {address}"

    def _filled(self) -> Iterator[Line]:
        count = 0
        for row in self.read():
            count += len(row.cells)
            check_cell_count(self.file, count)
            if row.cells.count("") < len(row.cells):
                yield row


def too_many_rows(file: str) -> DetmashError:
    return refusal(file, "too_many_rows", limit=float(MOST_ROWS))


def check_cell_count(file: str, count: int) -> None:
    if count > MOST_CELLS:
        raise refusal(file, "too_many_cells", limit=MOST_CELLS // 10**6)


def column_letters(number: int) -> str:
    """1 is A, and 27 is AA."""
    before, last = divmod(number - 1, 26)
    return (column_letters(before) if before else "") + chr(ord("A") + last)
