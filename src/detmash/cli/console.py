"""Plain text that any console or pipe can show: no colours, no box drawing, no lost letters."""

import sys
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import TextIO

WIDTH = 79
_ALWAYS = str.maketrans({"≤": "<=", "≥": ">=", "−": "-", "–": "-", "\u00a0": " "})
_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
# Each stand-in may lack a place in the code page too, and then gives way to its own.
_STAND_INS = {
    **dict(zip(_CYRILLIC, _LATIN.split(), strict=True)),
    **dict(zip("әғқңөұүһі", "агкноуухи", strict=True)),
    **dict(zip("ʻʼ‘’′«»″·×", "'''''\"\"\"*x", strict=True)),
    **{"°": " deg", "№": "No.", "…": "...", "√": "sqrt", "⁻": "^-", "μ": "u", "λ": "lambda"},
    **{digit: f"^{number}" for number, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
}


def say(text: str, stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    stream.write(printable(text, stream) + "\n")


def printable(text: str, stream: TextIO | None = None) -> str:
    encoding = (stream or sys.stdout).encoding or "utf-8"
    text = text.translate(_ALWAYS)
    return text if can_encode(text, encoding) else "".join(_fitted(c, encoding) for c in text)


def can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


def wrapped(text: str, first: str = "", later: str = "") -> str:
    """Numbers stay with their units, and keys and paths stay whole."""
    return textwrap.fill(
        text, WIDTH, initial_indent=first, subsequent_indent=later,
        break_long_words=False, break_on_hyphens=False,
    )  # fmt: skip


def columns(
    rows: Iterable[Sequence[str]], right: Sequence[int] = (), wrap: bool = False
) -> list[str]:
    """Indented and lined up; the columns that `right` numbers are set flush right.

    With `wrap`, the widest columns give way until the lines fit the console.
    """
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    while wrap and sum(widths) + 2 * len(widths) > WIDTH:
        widths[widths.index(max(widths))] -= 1
    return [
        "".join(
            "  " + (cell.rjust(width) if place in right else cell.ljust(width))
            for place, (cell, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for row in cells
        for line in zip_longest(*map(_lines, row, widths), fillvalue="")
    ]


def _lines(cell: str, width: int) -> list[str]:
    return [cell] if len(cell) <= width else textwrap.wrap(cell, width, subsequent_indent=" ")


def _fitted(character: str, encoding: str) -> str:
    if can_encode(character, encoding):
        return character
    name = unicodedata.name(character, "")
    greek = name.split()[-1].lower() if name.startswith("GREEK") else "?"
    stand_in = _STAND_INS.get(character.lower(), greek)
    fitted = "".join(_fitted(part, encoding) for part in stand_in)
    return fitted.capitalize() if character.isupper() else fitted
