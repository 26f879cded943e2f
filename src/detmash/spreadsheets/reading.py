"""A table file by what is in it, whatever its name ends with."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from detmash.errors import refusal
from detmash.spreadsheets.grid import MOST_MEGABYTES, Grid, Line, column_letters
from detmash.textfiles import decoded, read_bytes

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SEPARATORS = ";\t,|"
"""Where two fit alike the first wins, so a decimal comma does not split a single column."""


def read_grids(path: Path) -> list[Grid]:
    """A grid for each visible sheet, or for each separator. The caller knows which makes sense."""
    data = read_bytes(path, MOST_MEGABYTES)
    if data.startswith(_OLD_EXCEL):
        raise refusal(str(path), "not_a_workbook")
    if data.startswith(_ZIP):
        from detmash.spreadsheets.workbook import workbook_grids

        return workbook_grids(str(path), data)
    text = decoded(data, path)
    return [Grid(str(path), "", each, partial(_rows, path, text, each)) for each in _SEPARATORS]


def _rows(path: Path, text: str, separator: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
    next_cell = re.compile(rf"{re.escape(separator)} ?\d")
    number = 0
    try:
        for number, texts in enumerate(reader, 1):
            cells: list[object] = [cell.strip() for cell in texts]
            if reader.line_num > number:
                for index in (n for n, cell in enumerate(texts) if "\n" in cell):
                    if next_cell.search(texts[index]):
                        cells[index] = refusal(f"{column_letters(index + 1)}{number}", "open_quote")
            yield Line(number, cells)
    except csv.Error:
        yield Line(number + 1, [refusal(f"A{number + 1}", "open_quote")])
