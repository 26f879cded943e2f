"""A table of variants as teachers save it: where its header is, and which way it runs."""

import datetime
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from detmash.batch.headers import Header, Role, Vocabulary, is_total
from detmash.calc import Method
from detmash.calc.inputs import LONGEST_TEXT, list_items
from detmash.calc.sample import names_file
from detmash.errors import DetmashError, quoted, refusal, unknown
from detmash.spreadsheets.grid import (
    HEAD_ROWS,
    MOST_ROWS,
    Grid,
    Line,
    check_cell_count,
    column_letters,
    too_many_rows,
)
from detmash.spreadsheets.reading import read_grids
from detmash.units.reading import with_unit

_HEAD_COLUMNS, _MOST_HEADERS = 10, 1000
_BLANKS = ("", "-", "–", "—")


class Layout(NamedTuple):
    grid: Grid
    across: bool
    """Each variant is a column, as textbooks print them."""
    header: int
    """The number of the header's row, or of its column."""
    score: int
    heads_something: bool

    @property
    def rank(self) -> tuple[int, bool]:
        return self.score, self.heads_something


class VariantTable:
    def __init__(self, path: Path, method: Method[Any], sheet: str | None = None) -> None:
        self._vocabulary = Vocabulary(method)
        self._layout = layout = _find_layout(path, method, self._vocabulary, sheet)
        rows = layout.grid.rows()
        self._row_numbers = [row.number for row in rows]
        lines = _columns(layout.grid, rows) if layout.across else rows
        head, *self.lines = (line for line in lines if line.number >= layout.header)
        self._width = len(head.cells)
        self.lines = [line for line in self.lines if line.cells != head.cells]  # on each page
        self._names: list[int] = []
        self._headers: dict[int, Header] = {}
        self._passed_over: set[int] = set()
        self._read_headers(head)
        for above in [line for line in lines if line.number < head.number][-1:]:
            self._take_units(above)
        while self.lines and self._continues_header(self.lines[0]):
            self._take_units(self.lines.pop(0))
        self.lines = list(filter(self._is_variant, self.lines))
        if not self.lines:
            raise refusal(str(path), "no_variants")
        if len(self.lines) > MOST_ROWS:
            raise too_many_rows(str(path))
        self._width = max(self._width, min(len(line.cells) for line in self.lines))

    @property
    def keys(self) -> list[str]:
        return [header.key for header in self._headers.values()]

    def name_of(self, line: Line) -> str:
        """Empty where the table gives none."""
        cells = dict.fromkeys(_as_text(line.at(index)) for index in self._names)
        name = "".join(c if c.isprintable() else " " for c in " ".join(cells))
        return " ".join(name.split())[:LONGEST_TEXT]

    def values_of(self, line: Line) -> list[tuple[str, object]]:
        """Raises an error whose key is the cell's place."""
        is_split = self._layout.grid.separator == "," and not self._layout.across
        for index, cell in enumerate(line.cells):
            if isinstance(cell, DetmashError):
                raise DetmashError(self._place(line, index), cell.message)
            is_known = index in self._headers or index in self._passed_over or index in self._names
            if (cell != "" and not is_known) or (is_split and index >= self._width):
                raise refusal(self._place(line, index), "no_header")
        return [
            (header.key, self._value(line, index, header))
            for index, header in self._headers.items()
            if line.at(index) not in _BLANKS
        ]

    def place_of(self, line: Line, key: str) -> str:
        """The cell that an error's key stands for, or else the whole variant."""
        for index, header in self._headers.items():
            if header.key in (key, f"accept.{key}", key.rpartition(".")[0]):
                return self._place(line, index)
        return f"{self._place(line, 0)}:{self._address(line, self._width - 1)}"

    def _value(self, line: Line, index: int, header: Header) -> object:
        cell = line.at(index)
        if isinstance(cell, datetime.date | datetime.time) and header.unit:
            raise refusal(self._place(line, index), "cell_is_date")
        if header.is_list and isinstance(cell, str) and not names_file(cell):
            return [with_unit(item, header.spelling) for item in list_items(cell)]
        if isinstance(cell, float) and not header.unit:
            return _as_text(cell)
        is_own_unit = header.unit and header.spelling == header.unit.name
        return cell if is_own_unit else with_unit(cell, header.spelling)

    def _read_headers(self, head: Line) -> None:
        """Only the cells before the first value may go unheaded: they name the variant."""
        seen: dict[str, int] = {}
        for index, cell in enumerate(head.cells):
            header, place = self._vocabulary.find(cell), self._place(head, index)
            if self._is_title(index, cell, header):
                self._passed_over.add(index)
            elif header is None:
                raise self._vocabulary.error(place, cell)
            elif header.role is Role.VALUE:
                if seen.setdefault(header.key, index) != index:
                    other = self._address(head, seen[header.key])
                    raise refusal(place, "repeated_header", key=header.key, other=other)
                self._headers[index] = _checked(header, place)
            elif header.role in (Role.COMMENT, Role.TOTAL):
                self._passed_over.add(index)
            elif header.role is Role.NAME or not seen:
                self._names.append(index)

    def _is_title(self, index: int, cell: object, header: Header | None) -> bool:
        """A row of a textbook's table that holds only words: its title, or "Variants"."""
        if not self._layout.across or (header and header.role is Role.VALUE):
            return False
        others = {line.at(index) for line in self.lines} - {"", cell}
        return all(_is_caption(self._vocabulary.find(other)) for other in others)

    def _is_variant(self, line: Line) -> bool:
        """Under a second header, rows would be read by the columns and units of the first."""
        words = [cell for cell in line.cells if isinstance(cell, str) and not cell[:1].isdigit()]
        if len(words) == len(line.cells) and _score(line, self._vocabulary) >= 4:
            raise refusal(self._place(line, 0), "second_header")
        return not any(is_total(line.at(index)) for index in self._names)

    def _continues_header(self, line: Line) -> bool:
        """Textbooks give symbols and units a line each."""
        filled = [(h, line.at(n)) for n, h in self._headers.items() if line.at(n) not in _BLANKS]
        return bool(filled) and all(
            header.is_symbol(cell)
            or header.unit_named_in(cell)
            or self._vocabulary.find(cell) == header
            for header, cell in filled
        )

    def _take_units(self, line: Line) -> None:
        for index, header in self._headers.items():
            if spelling := header.unit_named_in(line.at(index)):
                changed = header._replace(spelling=spelling)
                if header.spelling and header.factor() != changed.factor():
                    raise refusal(self._place(line, index), "two_units")
                self._headers[index] = changed

    def _address(self, line: Line, index: int) -> str:
        if self._layout.across:
            return f"{column_letters(line.number)}{self._row_numbers[index]}"
        return f"{column_letters(index + 1)}{line.number}"

    def _place(self, line: Line, index: int) -> str:
        return self._layout.grid.place(self._address(line, index))


def _find_layout(
    path: Path, method: Method[Any], vocabulary: Vocabulary, sheet: str | None
) -> Layout:
    """The row or column in which most cells are headers."""
    grids = read_grids(path)
    if sheet is not None:
        names = [grid.sheet for grid in grids if grid.sheet]
        grids = [grid for grid in grids if grid.sheet.casefold() == sheet.casefold()]
        if not grids:
            raise unknown("--sheet", "unknown_option", sheet, names)
    layouts = [layout for grid in grids for layout in _layouts(grid, vocabulary)]
    if not layouts:
        keys = [key for key, each in method.declared.items() if each.field.is_required]
        raise refusal(str(path), "no_header_row", keys=keys, method=method.id)
    sheets = list(dict.fromkeys(each.grid.sheet for each in layouts if each.score > 1))
    if len(sheets) > 1:
        raise refusal(str(path), "several_sheets", names=list(map(quoted, sheets)))
    best = max(layouts, key=lambda layout: layout.rank)
    for other in layouts:
        if (other.grid, other.rank) == (best.grid, best.rank) and other.across != best.across:
            corner = f"{column_letters(other.header)}{best.header}"
            raise refusal(best.grid.place(corner), "which_way")
    return best


def _layouts(grid: Grid, vocabulary: Vocabulary) -> Iterator[Layout]:
    """The best row and the best column."""
    rows = grid.rows(_MOST_HEADERS)
    columns = _columns(grid, [Line(n, cells[: _HEAD_COLUMNS + 1]) for n, cells in rows])
    for across, lines in (False, rows[: HEAD_ROWS + 1]), (True, columns):
        scores = [_score(line, vocabulary) for line in lines]
        if any(scores):
            best = lines[scores.index(max(scores))]
            yield Layout(grid, across, best.number, max(scores), best is not lines[-1])


def _score(line: Line, vocabulary: Vocabulary) -> int:
    """Two for each key, and one for a name: a name alone is too little to be a table."""
    found = filter(None, map(vocabulary.find, dict.fromkeys(line.cells[:_MOST_HEADERS])))
    roles = {header.key: header.role for header in found if header.role in (Role.VALUE, Role.NAME)}
    return sum(2 if role is Role.VALUE else 1 for role in roles.values())


def _columns(grid: Grid, rows: Sequence[Line]) -> list[Line]:
    check_cell_count(grid.file, len(rows) * max((len(row.cells) for row in rows), default=0))
    columns = enumerate(zip_longest(*(row.cells for row in rows), fillvalue=""), 1)
    return [Line(number, list(cells)) for number, cells in columns if set(cells) != {""}]


def _checked(header: Header, place: str) -> Header:
    try:
        header.factor()
    except DetmashError as error:
        raise DetmashError(place, error.message) from None
    return header


def _is_caption(header: Header | None) -> bool:
    return header is not None and header.role is not Role.VALUE


def _as_text(cell: object) -> str:
    if isinstance(cell, datetime.date):
        return f"{cell:%d.%m.%Y}"
    if isinstance(cell, DetmashError):
        return ""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)
