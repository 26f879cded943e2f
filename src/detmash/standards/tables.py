"""Tables from packaged CSV files, or from the user's files of the same names."""

import csv
import io
import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from detmash.calc.basis import Basis, Origin
from detmash.calc.table import Row, Table
from detmash.errors import quoted, refusal, unknown
from detmash.textfiles import read_text
from detmash.units.reading import read_quantity
from detmash.units.table import ONE

MOST_MEGABYTES = 5
_PACKAGE = Path(__file__).parent.parent
_ORIGIN, _RECALLED = "origin", "recalled_columns"


class Packaged(NamedTuple):
    file: Path
    source: str
    filled: list[str]
    signed: bool


class Tables:
    """The packaged tables, less those that a file in `folder` replaces."""

    def __init__(self, folder: Path | None = None) -> None:
        self._own = {} if folder is None else dict(_read_folder(folder))

    def __getitem__(self, name: str) -> Table:
        return self._own.get(name) or _packaged_table(name)


@cache
def packaged() -> dict[str, Packaged]:
    """The shared tables and those that a family keeps in its own `data` folder."""
    found = {}
    indexes = [_PACKAGE / "standards/data/tables.toml"]
    for index in indexes + sorted(_PACKAGE.glob("methods/*/data/tables.toml")):
        about: dict[str, Any]
        for name, about in tomllib.loads(index.read_text("utf-8")).items():
            file = index.with_name(f"{name}.csv")
            found[name] = Packaged(
                file, about["source"], about["filled"], about.get("signed", False)
            )
    return found


@cache
def _packaged_lines(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(packaged()[name].file.read_text("utf-8"))))


@cache
def _numeric_columns(name: str) -> list[str]:
    lines = _packaged_lines(name)
    columns = [column for column in lines[0] if column not in (_ORIGIN, _RECALLED)]
    # A designation such as 8205 is a name, however it looks.
    return [
        column
        for column in columns
        if column != "designation" and all(_is_number(line[column] or "0") for line in lines)
    ]


@cache
def _packaged_table(name: str) -> Table:
    rows = []
    for line in _packaged_lines(name):
        numbers = {column: float(line[column]) for column in _numeric_columns(name) if line[column]}
        basis = Basis(Origin(line[_ORIGIN]), packaged()[name].source)
        rows.append(_row(next(iter(line.values())), line, numbers, basis))
    return Table(name, tuple(rows))


def _row(key: str, line: dict[str, str], numbers: dict[str, float], basis: Basis) -> Row:
    return Row(key, numbers, line, basis, frozenset(line.get(_RECALLED, "").split()))


def _is_number(text: str) -> bool:
    return text.lstrip("-").replace(".", "", 1).isdigit()


def _read_folder(folder: Path) -> Iterator[tuple[str, Table]]:
    files = sorted(folder.glob("*.[cC][sS][vV]")) if folder.is_dir() else []
    if not files:
        raise refusal(str(folder), "no_tables")
    for file in files:
        name = file.stem.casefold()
        if name not in packaged():
            raise unknown(str(file), "unknown_table", file.stem, packaged())
        yield name, _read_replacement(name, file)


def _read_replacement(name: str, file: Path) -> Table:
    """Has the packaged table's columns, in any order; its origins are optional."""
    wanted = [column for column in _packaged_lines(name)[0] if column not in (_ORIGIN, _RECALLED)]
    rows: dict[str, Row] = {}
    for place, line in _lines(file, wanted):
        for column in (wanted[0], *packaged()[name].filled):
            if not line[column]:
                raise refusal(place, "empty_cell", row=quoted(line[wanted[0]]), column=column)
        numbers = {}
        for column in filter(line.get, _numeric_columns(name)):
            numbers[column] = read_quantity(f"{place}, {column}", line[column], ONE)
            if numbers[column] <= 0 and not packaged()[name].signed:
                raise refusal(f"{place}, {column}", "not_positive", value=line[column])
        key = quoted(line[wanted[0]])
        if key in rows:
            raise refusal(place, "repeated_row", row=key)
        rows[key] = _row(key, line, numbers, Basis(_own_origin(line), "", quoted(file.name)))
    if not rows:
        raise refusal(str(file), "no_rows")
    return Table(name, tuple(rows.values()))


def _own_origin(line: dict[str, str]) -> Origin:
    """A row copied from the packaged table keeps its mark until the user clears it."""
    marked = [origin for origin in Origin if origin == line.get(_ORIGIN, "").casefold()]
    return marked[0] if marked and Basis(marked[0]).unconfirmed else Origin.USER


def _lines(file: Path, wanted: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each filled line under the header, with its place for messages."""
    text = read_text(file, MOST_MEGABYTES)
    header_line = next((line for line in text.split("\n") if wanted[0] in line), "")
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=header_line.count))
    header: list[str] = []
    try:
        for cells in ([cell.strip() for cell in line] for line in reader):
            place = f"{file}:{reader.line_num}"
            if not header and wanted[0] in cells:
                header = cells
                if missing := [column for column in wanted if header.count(column) != 1]:
                    raise refusal(place, "missing_columns", names=missing)
            elif header and any(cells):
                if any(cells[len(header) :]):
                    raise refusal(place, "extra_cells")
                yield place, dict(zip(header, cells + [""] * len(header), strict=False))
    except csv.Error as error:
        raise refusal(str(file), "unreadable", reason=str(error)) from None
    if not header:
        raise refusal(str(file), "missing_columns", names=wanted)
