"""A folder for each variant, whatever it is called."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable

_LONGEST = 50
_DEVICES = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)


def folder_names(names: Iterable[str], taken: Iterable[str]) -> list[str]:
    """Each is one step down from the output folder, and its own even where case is ignored."""
    used, repeats, folders = set(map(_folded, taken)), Counter[str](), []
    for name in names:
        folder = stem = _safe(name)
        while _folded(folder) in used:
            repeats[_folded(stem)] += 1
            folder = f"{stem} ({repeats[_folded(stem)] + 1})"
        used.add(_folded(folder))
        folders.append(folder)
    return folders


def _safe(name: str) -> str:
    """By the rules of Windows, which are the strictest."""
    plain = re.sub(r'[<>:"/\\|?*~]', "_", name)[:_LONGEST].strip(". ") or "_"
    return f"_{plain}" if _DEVICES.match(plain) else plain


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).upper().casefold()
