"""Reading XLSX so that each cell is what the teacher sees in it."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from detmash.errors import DetmashError, refusal
from detmash.spreadsheets.grid import (
    HEAD_ROWS,
    MOST_ROWS,
    MOST_UNPACKED_MEGABYTES,
    Grid,
    Line,
    check_cell_count,
    column_letters,
    too_many_rows,
)
from detmash.textfiles import MEGABYTE

_LAST_ROW = 2**20
_FORMULA = re.compile(rb"<(?:\w+:)?f[ />]")
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell\s+ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE_END = re.compile(rb"</(?:\w+:)?(?:v|is)>")


def workbook_grids(file: str, data: bytes) -> list[Grid]:
    with _as_refusal(file):
        unpacked = sum(member.file_size for member in ZipFile(io.BytesIO(data)).infolist())
        if unpacked > MOST_UNPACKED_MEGABYTES * MEGABYTE:
            raise refusal(file, "unpacks_too_large", limit=MOST_UNPACKED_MEGABYTES)
        return [
            Grid(file, sheet.title, "", partial(_rows, file, data, sheet))
            for sheet in _open(data, values=True).worksheets
            if sheet.sheet_state == "visible"
        ]


def _open(data: bytes, *, values: bool) -> Any:
    from openpyxl import load_workbook

    return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)


def _rows(file: str, data: bytes, sheet: Any) -> Iterator[Line]:
    with _as_refusal(file):
        # Streaming gives neither the merged cells nor a quick count of rows; the XML does.
        with sheet._get_source() as source:
            xml = source.read()
        rows = _ROW_END.split(xml)
        if sum(map(bool, map(_VALUE_END.search, rows))) > MOST_ROWS + HEAD_ROWS:
            raise too_many_rows(file)
        merged, has_formulas = _Merged(file, _MERGED.findall(xml)), _FORMULA.search(xml)
        del xml, rows
        formulas = _cells(_open(data, values=False)[sheet.title]) if has_formulas else repeat(())
        for number, (cells, written) in enumerate(zip(_cells(sheet), formulas, strict=False), 1):
            if number > _LAST_ROW:
                raise refusal(file, "not_a_workbook")
            values = list(map(_value, cells))
            for index, cell in enumerate(written):
                # An empty cell takes the default, so a formula that was never worked must not.
                if cell.data_type == "f" and cells[index].value is None:
                    is_blank_text = cells[index].data_type == "str"
                    address = f"{column_letters(index + 1)}{number}"
                    values[index] = "" if is_blank_text else refusal(address, "no_saved_value")
            yield Line(number, merged.fill(number, values))


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs store a wrong size
    rows: Iterator[Any] = sheet.iter_rows()
    return rows


def _value(cell: Any) -> object:
    value = cell.value
    if value is None or isinstance(value, str):
        return (value or "").strip()
    if type(value) in (int, float) and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        return f"{100 * value:.15g} %"
    return value


class _Merged:
    """A merged cell holds for every row and column that it spans."""

    def __init__(self, file: str, ranges: list[bytes]) -> None:
        from openpyxl.utils import range_boundaries

        self._starting: dict[int, list[tuple[int, int, int]]] = {}
        self._open: list[tuple[int, int, int, object]] = []
        area = 0
        for text in ranges:
            left, top, right, bottom = (end or 1 for end in range_boundaries(text.decode()))
            self._starting.setdefault(top, []).append((left, right, bottom))
            area += (abs(right - left) + 1) * (abs(bottom - top) + 1)
            check_cell_count(file, area)

    def fill(self, number: int, values: list[object]) -> list[object]:
        for left, right, bottom in self._starting.get(number, ()):
            self._open.append((left, right, bottom, Line(number, values).at(left - 1)))
        self._open = [span for span in self._open if span[2] >= number]
        for left, right, _, value in self._open:
            values += [""] * (right - len(values))
            values[left - 1 : right] = [value] * (right - left + 1)
        return values


@contextmanager
def _as_refusal(file: str) -> Iterator[None]:
    """A damaged workbook raises whatever zip, XML or openpyxl first stumbles on."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except DetmashError:
        raise
    except Exception as error:
        raise refusal(file, "not_a_workbook") from error
