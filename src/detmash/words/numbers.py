"""Rounding and printing of numbers."""

import math
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from detmash.words.language import Language

NO_BREAK_SPACE = "\u00a0"
DIGITS = 4
EXACT_DIGITS = 10
_REMEMBERED = 4096
"""A note prints each number several times."""
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def usual_digits(value: float) -> int:
    """Four significant digits; five for 145 580, and for 58,125, which ends there."""
    ends_at_five = math.isclose(value, float(f"{value:.5g}"), rel_tol=1e-11)
    return DIGITS + 1 if ends_at_five or 1e4 <= abs(value) < 1e7 else DIGITS


@lru_cache(_REMEMBERED)
def rounded(value: float, digits: int | None = None) -> float:
    return float(_decimal(value, digits))


def last_place(value: float, digits: int | None = None) -> float:
    """One unit of the last significant digit that is printed."""
    return 10.0 ** (Decimal(value).adjusted() + 1 - (digits or usual_digits(value)))


@lru_cache(_REMEMBERED)
def number_parts(value: float, language: Language, digits: int | None = None) -> tuple[str, int]:
    """The digits to print, and the power of ten that follows them (0 for none)."""
    number = _decimal(value, digits)
    power = 0 if -4 <= number.adjusted() < 7 else number.adjusted()
    number = number.scaleb(-power).normalize()
    text = format(number, ",f" if abs(number) >= 10_000 else "f")
    text = text.replace(",", NO_BREAK_SPACE).replace("-", "−")
    return text if language is Language.EN else text.replace(".", ","), power


def number_text(value: float, language: Language, digits: int | None = None) -> str:
    text, power = number_parts(value, language, digits)
    return f"{text}·10{superscript(str(power))}" if power else text


def superscript(digits: str) -> str:
    return digits.translate(_SUPERSCRIPTS)


def _decimal(value: float, digits: int | None) -> Decimal:
    if value == 0:
        return Decimal(0)
    # Twelve digits drop binary noise, so that a half rounds up, as it does by hand.
    number = Decimal(f"{value:.12g}")
    place = number.adjusted() + 1 - (digits or usual_digits(value))
    return number.quantize(Decimal(1).scaleb(place), ROUND_HALF_UP)
