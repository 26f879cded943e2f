"""A column of measurements from the table file that a task names."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from detmash.calc.inputs import MOST_VALUES, check_limits, loosely, read_text
from detmash.calc.sample import FILE_KEYS, Column, names_file
from detmash.errors import DetmashError, quoted, refusal, unknown
from detmash.spreadsheets.grid import HEAD_ROWS, Grid, Line, column_letters
from detmash.spreadsheets.reading import read_grids
from detmash.units.reading import factor_to, read_quantity, typed_unit, with_unit
from detmash.units.unit import Amount, Unit

_WITH_UNIT = re.compile(r"(.+?),? ?(?:\[(.*)\]|\((.*)\)|, ?([^,]+))")
_SPOILT_FIGURE = re.compile(r"#.*|nan|-?inf|n/a|н/д|\D*\d+[.,]\d+", re.IGNORECASE)
_DATE = re.compile(r"\d{1,4}([-./])\d{1,2}\1\d{1,4}\b.*")


class _Found(NamedTuple):
    letter: str
    header: str
    cells: list[tuple[int, object]]
    """The filled ones under the header, with their rows."""

    @property
    def name_and_unit(self) -> tuple[str, str]:
        match = _WITH_UNIT.fullmatch(self.header)
        return (match[1], match[match.lastindex or 0]) if match else (self.header, "")

    @property
    def is_running_number(self) -> bool:
        return all(str(cell) in (f"{n}", f"{n}.0") for n, (_, cell) in enumerate(self.cells, 1))


def with_column_read(
    inputs: Mapping[str, object], key: str, unit: Unit, folder: Path | None
) -> Mapping[str, object]:
    """The inputs, with the numbers in the place of a file's name. No folder means no files."""
    rest = dict(inputs)
    file, column, sheet = (rest.pop(f"{key}.{part}", None) for part in FILE_KEYS)
    if file is not None and key in rest:
        raise refusal(key, "repeated_key")
    if names_file(rest.get(key)):
        file = rest.pop(key)
    if file is None:
        if len(rest) < len(inputs):
            raise refusal(f"{key}.file", "column_without_file")
        return inputs
    if folder is None:
        raise refusal(key, "no_files", value=quoted(file))
    path = folder / str(file).strip()
    grid = _grid(f"{key}.sheet", path, sheet)
    found = _chosen(f"{key}.column", _columns(grid.rows(), unit), column, path)
    if len(found.cells) > MOST_VALUES:
        raise refusal(key, "list_length", least=1, most=MOST_VALUES)
    place = Grid(quoted(path.name), *grid[1:]).place(found.letter)
    return rest | {key: Column(_numbers(grid, found, unit), place)}


def _grid(key: str, path: Path, sheet: object) -> Grid:
    grids = read_grids(path)
    if grids[0].separator:
        return _by_separator(grids)
    names = [grid.sheet for grid in grids]
    if sheet is not None:
        grids = [grid for grid in grids if loosely(grid.sheet) == loosely(read_text(key, sheet))]
        if not grids:
            raise unknown(key, "unknown_option", sheet, names)
    filled = [grid for grid in grids if grid.rows(1)] or grids[:1]
    if len(filled) > 1:
        raise refusal(key, "several_to_choose", names=[grid.sheet for grid in filled])
    return filled[0]


def _by_separator(grids: list[Grid]) -> Grid:
    """A comma separates only where the lines are not numbers with a decimal comma."""
    for grid in grids:
        rows = grid.rows(HEAD_ROWS)
        if rows and len(rows[-1].cells) > 1:
            is_decimal = grid.separator == "," and all(
                re.fullmatch(r"\d+(,\d+)?( ?[^\d,.]*)", ",".join(map(str, row.cells)))
                for row in rows
                if _is_number(row.at(0))
            )
            if not is_decimal:
                return grid
    return grids[0]


def _is_number(cell: object) -> bool:
    if isinstance(cell, str):
        return typed_unit(cell) is not None and not _DATE.fullmatch(cell)
    return isinstance(cell, int | float)


def _is_figure(cell: object) -> bool:
    """A title such as "1 смена" starts like a number, so the first figure must be a bare one."""
    return _is_number(cell) and (not isinstance(cell, str) or len(typed_unit(cell) or "") <= 3)


def _is_unit(cell: object, unit: Unit) -> bool:
    try:
        factor_to("", str(cell).strip("[]()"), unit)
    except DetmashError:
        return False
    return cell != ""


def _columns(rows: list[Line], unit: Unit) -> list[_Found]:
    """Those that hold numbers. The header is the row above the first row that has one."""
    first = next((n for n, row in enumerate(rows) if any(map(_is_figure, row.cells))), len(rows))
    # A spoilt first measurement must be refused like any other, not taken for the header.
    while first > 1 and all(_SPOILT_FIGURE.fullmatch(str(c)) for c in rows[first - 1].cells if c):
        first -= 1
    above, body = [Line(0, []), *rows[:first]], rows[first:]
    found = []
    for index in range(max((len(row.cells) for row in body), default=0)):
        cells = [(row.number, row.at(index)) for row in body if row.at(index) != ""]
        if any(_is_number(cell) for _, cell in cells):
            header = quoted(above[-1].at(index))
            if first > 1 and _is_unit(header, unit):
                header = f"{quoted(above[-2].at(index))} [{header.strip('[]()')}]"
            found.append(_Found(column_letters(index + 1), header, cells))
    return found


def _chosen(key: str, columns: list[_Found], asked: object, path: Path) -> _Found:
    if not columns:
        raise refusal(str(path), "no_numbers")
    names = [column.header or column.letter for column in columns]
    if asked is None:
        fitting = [column for column in columns if not column.is_running_number] or columns
    else:
        wanted = loosely(read_text(key, asked))
        fitting = [c for c in columns if wanted in map(loosely, (c.header, c.name_and_unit[0]))]
        fitting = fitting or [column for column in columns if wanted == loosely(column.letter)]
        if not fitting:
            raise unknown(key, "unknown_option", asked, names)
    if len(fitting) > 1:
        listed = [f"{column.letter} {column.header}".strip() for column in fitting]
        raise refusal(key, "several_to_choose", names=listed)
    return fitting[0]


def _numbers(grid: Grid, column: _Found, unit: Unit) -> tuple[float, ...]:
    spelling = column.name_and_unit[1].strip()
    try:
        factor_to(grid.place(column.letter), spelling, unit)
    except DetmashError:
        # "Shaft (left)" names no unit, but square brackets and "d, kg" do.
        if "[" in column.header or len(spelling) <= 3:
            raise
        spelling = ""
    numbers = []
    for row, cell in column.cells:
        place = grid.place(f"{column.letter}{row}")
        if isinstance(cell, DetmashError):
            raise DetmashError(place, cell.message)
        numbers.append(read_quantity(place, with_unit(cell, spelling), unit))
        if numbers[-1] <= 0:
            check_limits(place, Amount(numbers[-1], unit), None, None, whole=False)
    return tuple(numbers)
