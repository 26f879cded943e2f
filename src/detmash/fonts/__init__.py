"""The shipped fonts, and the width of text in them.

Liberation Serif has the metrics of Times New Roman, so one table serves PDF and DOCX.
"""

import json
from functools import cache, lru_cache
from pathlib import Path

FOLDER = Path(__file__).parent
SERIF = "Liberation Serif"
FILES = {
    "regular": "LiberationSerif-Regular.ttf",
    "bold": "LiberationSerif-Bold.ttf",
    "italic": "LiberationSerif-Italic.ttf",
    "drawing": "osifont.ttf",
}
MM_PER_POINT = 25.4 / 72
_UNITS_PER_EM = 2048
_UNKNOWN_LETTER = 1600


@lru_cache(4096)
def text_width(text: str, size: float, style: str = "regular") -> float:
    """In the unit of `size`. The style is a key of `FILES`."""
    widths = _widths(style)
    return sum(widths.get(letter, _UNKNOWN_LETTER) for letter in text) * size / _UNITS_PER_EM


def has_letter(letter: str, style: str) -> bool:
    return letter in _widths(style)


@cache
def _widths(style: str) -> dict[str, int]:
    groups = json.loads((FOLDER / "widths.json").read_text("utf-8"))[style]
    return {letter: int(width) for width, letters in groups.items() for letter in letters}
