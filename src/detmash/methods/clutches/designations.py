"""A part that is named by its sizes, as the lining 380x200 and the spline 10x32x40x5 are."""

import re
from typing import NamedTuple

from detmash.calc import Sheet
from detmash.errors import DetmashError, quoted
from detmash.words import Language, number_text
from detmash.words.numbers import EXACT_DIGITS

_TIMES = re.compile(r"\s*[xх×*]\s*", re.IGNORECASE)
_SIZE = re.compile(r"[0-9]{1,4}(?:[.,][0-9]{1,3})?")
_UNIT = re.compile(r"\s*(?:mm|мм)$", re.IGNORECASE)


class Sizes(NamedTuple):
    numbers: tuple[float, ...]

    @property
    def name(self) -> str:
        return "x".join(f"{number:.{EXACT_DIGITS}g}" for number in self.numbers)

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return ["×".join(number_text(number, language, EXACT_DIGITS) for number in self.numbers)]


def pinned_sizes(sheet: Sheet, key: str) -> tuple[float, ...] | None:
    """The numbers of a pin: none of them if it is not a row of sizes, None if there is no pin."""
    if not (pin := sheet.pin(key)):
        return None
    parts = _TIMES.split(_UNIT.sub("", quoted(pin.typed).strip()))
    if not all(map(_SIZE.fullmatch, parts)):
        return ()
    numbers = tuple(float(part.replace(",", ".")) for part in parts)
    return numbers if all(numbers) else ()


def pin_refusal(sheet: Sheet, key: str, text: str) -> DetmashError:
    pin = sheet.pin(key)
    assert pin, f"{key} is not pinned"
    return DetmashError(pin.key, sheet.refusal(key, text, value=quoted(pin.typed)).message)
