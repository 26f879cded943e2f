"""Toleranced sizes as people write them: `75H7`, `Ø75 H7/g6`, `480 0/-0,25`, `20±0,1`."""

import math
import re
from enum import StrEnum
from typing import Any, NamedTuple

from detmash.calc import Sheet
from detmash.calc.entries import Scope
from detmash.calc.inputs import REQUIRED, Reader, Text, read_text
from detmash.errors import DetmashError, quoted
from detmash.standards.fits import Limits, limits
from detmash.units.table import MM, UM
from detmash.words import NO_BREAK_SPACE, Language, number_text

_NUMBER = r"\d{1,6}(?:[.,]\d{1,20})?"
_FIELD = r"[^\W\d_]{1,2}\d{1,2}"
_DEVIATION = rf"[-+]{_NUMBER}|0(?:[.,]0+)?"
_UNIT = r"(?: ?(?:mm|мм))?"
_FIELDS = re.compile(rf"({_FIELD})(?: ?/ ?({_FIELD}))?")
_SIZE = re.compile(
    rf"(?P<round>[Øø⌀∅ФфΦφ] ?)?(?P<nominal>{_NUMBER})(?![\d.,]){_UNIT}"
    rf" ?(?P<fields>{_FIELDS.pattern}(?!\d))? ?(?P<deviations>.*?){_UNIT}"
)
_SYMMETRIC = re.compile(rf"(?:±|\+/?-) ?({_NUMBER})")
_PAIR = re.compile(rf"({_DEVIATION})(?:(?: ?[/;] ?| |(?=[-+]))({_DEVIATION}))?")
_LOOK_ALIKES = str.maketrans("АВСЕНКМРТасекр", "ABCEHKMPTacekp")
# These look like fields of ISO 286, but on a drawing they are those of the old OST system:
# А3 is about H8, and В7 is h14. A Cyrillic х may be x or h.
_OST_FIELD = re.compile(r"[АВС](?:\d|10)|[ABC][1-7]|X[1-4]|[НТ][12]")
_DIGITS = 9


class Side(StrEnum):
    HOLE = "hole"
    SHAFT = "shaft"


class Fields(NamedTuple):
    """One tolerance field, or the two of a fit."""

    hole: str = ""
    shaft: str = ""

    def __str__(self) -> str:
        return "/".join(filter(None, self))


class Toleranced(NamedTuple):
    """Fields, deviations in micrometres, or both, as a drawing has them."""

    key: str
    nominal: float
    fields: Fields = Fields()
    deviations: Limits | None = None
    is_diameter: bool = False

    def limits(self, sheet: Sheet, side: Side | None = None) -> Limits:
        """Of a fit it gives the side that is asked for."""
        named = [field for field in self.fields if field]
        if self.deviations and not named:
            return self.deviations
        field = getattr(self.fields, side) if side else named[0] if len(named) == 1 else ""
        if not field:
            raise sheet.refusal(self.key, f"needs_{side or 'one'}_field", size=self)
        found = field_limits(sheet, sheet.scope.prefix + self.key, self.nominal, field)
        if self.deviations and not all(map(math.isclose, found, self.deviations)):
            by_table = self._replace(deviations=found)
            raise sheet.refusal(self.key, "field_disagrees", size=self, by_table=by_table)
        return found

    def __str__(self) -> str:
        """As a task would have it."""
        text = "".join(self.pieces(Language.EN)).replace("−", "-")
        return re.sub(rf"(?<=\d){NO_BREAK_SPACE}(?=\d{{3}})", "", text).replace(NO_BREAK_SPACE, " ")

    def pieces(self, language: Language, style: str = "") -> list[str]:
        text = "Ø" * self.is_diameter + number_text(self.nominal, language, _DIGITS)
        text += str(self.fields)
        if not self.deviations:
            return [text]
        upper, lower = (_signed(UM.convert(each, MM), language) for each in self.deviations)
        is_symmetric = self.deviations.upper == -self.deviations.lower
        both = f"±{upper.lstrip('+')}" if is_symmetric else f"{upper}/{lower}"
        return [text + NO_BREAK_SPACE + (f"({both})" if any(self.fields) else both)]


class TolerancedSize(Text):
    def record(self, reader: Reader, key: str, typed: object, default: bool) -> Any:
        text = read_text(reader.scope.prefix + key, typed)
        size = read_toleranced(reader.scope, key, text)
        self.label(reader, key, text, default).wording = size
        return size


def toleranced(default: Any = REQUIRED) -> Any:
    """Declares an input, as `quantity` does."""
    return TolerancedSize(default)


def with_deviations(nominal: float, upper: float, lower: float) -> Toleranced:
    """A calculated size, to be printed. Its deviations are in micrometres."""
    return Toleranced("", nominal, deviations=Limits(round(upper, 1), round(lower, 1)))


def names_a_field(typed: object) -> bool:
    match = _SIZE.fullmatch(_tidy(typed)) if isinstance(typed, str) else None
    return bool(match and match["fields"])


def read_toleranced(scope: Scope, key: str, typed: str) -> Toleranced:
    match = _SIZE.fullmatch(_tidy(typed))
    written = match["deviations"].strip("() ") if match else ""
    deviations = _deviations(written)
    if not match or (deviations is None and (written or not match["fields"])):
        raise _refusal(scope, scope.prefix + key, "not_toleranced", typed)
    if deviations and deviations.upper < deviations.lower:
        raise _refusal(scope, scope.prefix + key, "upper_first", typed)
    named = match["fields"]
    fields = read_fields(scope, scope.prefix + key, named) if named else Fields()
    return Toleranced(key, _number(match["nominal"]), fields, deviations, bool(match["round"]))


def read_fields(scope: Scope, full_key: str, typed: object) -> Fields:
    """`H7/g6`, `H7` or `g6`, in Latin letters or in Cyrillic ones that look the same."""
    match = _FIELDS.fullmatch(_tidy(quoted(typed)))
    if not match:
        raise _refusal(scope, full_key, "not_a_fit", typed)
    found = []
    is_iso_fit = bool(match[2]) and match[0].isascii()  # OST has no shafts in small letters
    for written in filter(None, match.groups()):
        field = written.translate(_LOOK_ALIKES).replace("Js", "JS")
        if (_OST_FIELD.fullmatch(written) and not is_iso_fit) or not field.isascii():
            raise _refusal(scope, full_key, "not_iso_letters", written)
        found.append(field)
    match [field[0].isupper() for field in found]:
        case [True] | [True, False]:
            return Fields(*found)
        case [False]:
            return Fields(shaft=found[0])
    raise _refusal(scope, full_key, "not_a_fit", typed)


def field_limits(sheet: Sheet, full_key: str, size: float, field: str) -> Limits:
    """As the drawings find them, but an error names the task's key."""
    try:
        return limits(sheet.tables, size, field)
    except DetmashError as error:
        message = sheet.scope.catalogue.message("errors.in_field", error=error)
        raise DetmashError(full_key, message) from None


def _deviations(written: str) -> Limits | None:
    """A lone deviation leaves the other at zero. Only a zero may go without its sign."""
    if symmetric := _SYMMETRIC.fullmatch(written):
        half = _micrometres(symmetric[1])
        return Limits(half, 0 - half)
    pair = _PAIR.fullmatch(re.sub(r"(?<=[-+]) ", "", written))
    if not pair or (pair[2] is None and not _number(pair[1])):
        return None
    first = _micrometres(pair[1])
    if pair[2] is None:
        return Limits(max(first, 0), min(first, 0))
    return Limits(first, _micrometres(pair[2]))


def _tidy(typed: str) -> str:
    return re.sub("[−–—‑]", "-", " ".join(typed.split()))


def _number(digits: str) -> float:
    """A program may write 30 as 30.000000000000004, which must stay in its band of sizes."""
    return round(float(digits.replace(",", ".")), _DIGITS)


def _micrometres(digits: str) -> float:
    return round(MM.convert(_number(digits), UM), 6) + 0.0


def _signed(deviation: float, language: Language) -> str:
    return "+" * (deviation > 0) + number_text(deviation, language, _DIGITS)


def _refusal(scope: Scope, full_key: str, reason: str, typed: object) -> DetmashError:
    return DetmashError(full_key, scope.catalogue.message(f"errors.{reason}", value=quoted(typed)))
