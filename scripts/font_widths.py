"""Writes the table of letter widths that detmash lays text out by. Run it if the font changes."""

import json
from pathlib import Path

from fontTools.ttLib import TTFont

FOLDER = Path(__file__).parent.parent / "src/detmash/fonts"


def letters_by_width(style: str) -> dict[int, str]:
    font = TTFont(FOLDER / f"LiberationSerif-{style}.ttf")
    found: dict[int, str] = {}
    for code, glyph in sorted(font.getBestCmap().items()):
        width = font["hmtx"][glyph][0]
        found[width] = found.get(width, "") + chr(code)
    return found


if __name__ == "__main__":
    table = {style.lower(): letters_by_width(style) for style in ("Regular", "Bold", "Italic")}
    (FOLDER / "widths.json").write_text(json.dumps(table, ensure_ascii=False) + "\n", "utf-8")
