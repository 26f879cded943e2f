"""Writing CSV and XLSX in which no text can become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

# Excel with a decimal comma splits a line at semicolons, inside quotes too.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])""")
NARROW = 20
"""Letters. A column no wider than this is centred."""
_HEADING = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1}
_HEADER_HEIGHT, _NUMBER_DIGITS = 78, 10


class Tint(StrEnum):
    GREEN = "#D9EFD3"
    YELLOW = "#FFF0B8"
    RED = "#F8CDC9"


class Tinted(NamedTuple):
    """A cell with a background, where the format has one."""

    value: object
    tint: Tint


def csv_of(rows: Iterable[Sequence[object]]) -> bytes:
    """With a byte-order mark, without which Excel misreads Cyrillic."""
    data = io.BytesIO()
    with io.TextIOWrapper(data, "utf-8-sig", "replace", newline="") as stream:
        csv.writer(stream).writerows([_csv_cell(cell) for cell in row] for row in rows)
        stream.flush()
        return data.getvalue()


def _csv_cell(cell: object) -> object:
    if type(cell) is float:
        return f"{cell:.{_NUMBER_DIGITS}g}"
    return _FORMULA_START.sub(r"\1'", cell) if isinstance(cell, str) else cell


def xlsx_of(
    title: str, header: Sequence[tuple[str, float]], rows: Iterable[Sequence[object]]
) -> bytes:
    """`header` has each column's text and its width in letters. The first column stays in view."""
    from xlsxwriter import Workbook

    data = io.BytesIO()
    with Workbook(data, {"constant_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same table, the same bytes
        sheet = book.add_worksheet(title)
        centred = {"align": "center"}
        heading = book.add_format(centred | _HEADING)
        plain = book.add_format(centred)
        tints = {tint: book.add_format(centred | {"bg_color": tint.value}) for tint in Tint}
        sheet.set_row(0, _HEADER_HEIGHT)
        sheet.freeze_panes(1, 1)
        for column, (text, width) in enumerate(header):
            sheet.set_column(column, column, width, plain if width <= NARROW else None)
            sheet.write_string(0, column, text, heading)
        line = 0
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                value, look = (
                    (cell.value, tints[cell.tint]) if type(cell) is Tinted else (cell, None)
                )
                if type(value) is float or type(value) is int:
                    sheet.write_number(line, column, value, look)
                elif value is not None and value != "":
                    sheet.write_string(line, column, _as_plain_text(str(value)), look)
        sheet.autofilter(0, 0, line, len(header) - 1)
    return data.getvalue()


def _as_plain_text(text: str) -> str:
    """XlsxWriter takes a text between <r> and </r> for its own markup."""
    return f"{text} " if text.endswith("</r>") else text
