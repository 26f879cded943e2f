"""Writes the table of letter widths that detmash lays text out by. Run it if the font changes."""

import json
from pathlib import Path

from fontTools.ttLib import TTFont

from detmash.fonts import FILES

FOLDER = Path(__file__).parent.parent / "src/detmash/fonts"


def letters_by_width(file: str) -> dict[int, str]:
    font = TTFont(FOLDER / file)
    found: dict[int, str] = {}
    for code, glyph in sorted(font.getBestCmap().items()):
        width = font["hmtx"][glyph][0]
        found[width] = found.get(width, "") + chr(code)
    return found


if __name__ == "__main__":
    table = {style: letters_by_width(file) for style, file in FILES.items()}
    (FOLDER / "widths.json").write_text(json.dumps(table, ensure_ascii=False) + "\n", "utf-8")
