"""Quantities as people type them: "4,2 т", "42 000 H", "2,1·10⁵ МПа", "3°29′"."""

import math
import re
import unicodedata
from functools import cache

from detmash.errors import quoted, refusal
from detmash.units.table import DEG, GRAVITY, KG, KINDS, N
from detmash.units.unit import Amount, Unit
from detmash.words import Language, core

LARGEST = 1e12
"""No figure in machine design is larger, or nearer to zero than its inverse."""
_LONGEST_TEXT = 100
_UNITS_SUGGESTED = 5
_TYPED_DIGITS = 12
_Spellings = dict[str, dict[float, Unit]]
"""By their factors: two units of one size leave no doubt."""

_QUANTITY = re.compile(
    r"""(?P<sign>[-+]?)\ ?
        (?: (?P<grouped>[1-9]\d{0,2}(?P<gap>[ '’_])\d{3}(?:(?P=gap)\d{3})*(?:[.,]\d+)?)
          | (?P<english>[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,}))
          | (?P<european>[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,}))
          | (?P<plain>\d+(?:[.,]\d*)?|[.,]\d+) )
        (?![\d.,])
        (?: [eEеЕ](?P<exponent>[-+]?\d+)
          | \ ?[·⋅*×xх]\ ?10(?:(?:\^|\*\*)(?P<power>[-+]?\d+)|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)) )?
        \ ?(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_PART = r"(\d+(?:[.,]\d+)?) ?"
_ANGLE = re.compile(rf"""([-+]?){_PART}[°º˚] ?(?:{_PART}['′’] ?(?:{_PART}(?:["″”]|''|′′))?)?""")
_THOUSANDS_OR_FRACTION = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_LOOK_ALIKES = str.maketrans("авекмнорстух", "abekmhopctyx")
_FILLERS = str.maketrans("", "", " *·⋅•∙×^.()")


def read_quantity(key: str, typed: object, unit: Unit, typical: float | None = None) -> float:
    """The typed quantity as a number of `unit`; a bare number is taken to be in that unit.

    `typical` is a usual value, which shows when "42,000" may have been meant as thousands.
    """
    if isinstance(typed, str):
        value = _read_text(key, typed, unit, typical)
    elif isinstance(typed, bool) or not hasattr(typed, "__float__") or hasattr(typed, "units"):
        raise refusal(key, "not_a_number", value=quoted(typed))
    else:
        try:
            value = float(typed)
        except (OverflowError, TypeError, ValueError):
            value = math.inf
    if value != 0 and not 1 / LARGEST <= abs(value) <= LARGEST:
        raise refusal(key, "not_finite", value=quoted(typed if isinstance(typed, str) else value))
    return value


def factor_to(key: str, spelling: str, unit: Unit) -> float:
    """What a number in the unit spelt so is multiplied by, to be in `unit`."""
    if not spelling:
        return 1.0
    return _factor(_unit_spelt(key, spelling, unit), unit.kind) / unit.factor


def _unit_spelt(key: str, spelling: str, unit: Unit) -> Unit:
    exact, folded = _spellings(unit.kind)
    bare = _bare(spelling)
    found = exact.get(bare) or folded.get(latin_skeleton(bare), {})
    if len(found) != 1:
        names = [known.name for known in KINDS[unit.kind][:_UNITS_SUGGESTED]]
        remedy = core("errors.use_one_of", names=names) if unit.name else core("errors.no_unit")
        reason = "ambiguous_unit" if found else "wrong_unit"
        raise refusal(key, reason, value=quoted(spelling), remedy=remedy)
    return next(iter(found.values()))


def _factor(unit: Unit, kind: str) -> float:
    """A unit of another kind is a mass that stands for its weight."""
    return unit.factor if unit.kind == kind else unit.factor * GRAVITY


def typed_factor(typed: object, unit: Unit) -> float:
    """What the number of a quantity that was read without error was multiplied by."""
    if not isinstance(typed, str) or (unit.kind == DEG.kind and _ANGLE.fullmatch(_tidy(typed))):
        return 1.0
    return factor_to("", typed_unit(typed) or "", unit)


def in_other_unit(typed: object, unit: Unit) -> Amount | None:
    """A quantity that was read without error, as it was typed; None if that was in `unit`."""
    if math.isclose(typed_factor(typed, unit), 1):
        return None
    match = _QUANTITY.fullmatch(_tidy(str(typed)))
    assert match
    return Amount(_number(match), _unit_spelt("", match["unit"], unit), _TYPED_DIGITS)


def typed_unit(typed: str) -> str | None:
    """What follows the number; None where the text is not a quantity."""
    text = _tidy(typed)
    match = _QUANTITY.fullmatch(text) if len(text) <= _LONGEST_TEXT else None
    return match["unit"] if match else None


def with_unit(typed: object, spelling: str) -> object:
    """A bare number gets the unit that its column or its list names. Anything else stays."""
    if not spelling or isinstance(typed, bool):
        return typed
    if isinstance(typed, int | float):
        return f"{as_text(typed)} {spelling}"
    return f"{typed} {spelling}" if isinstance(typed, str) and typed_unit(typed) == "" else typed


def as_text(number: float) -> str:
    """A true number is never ambiguous, so its text must not be."""
    digits = f"{number:.15g}"
    return f"{digits}0" if _THOUSANDS_OR_FRACTION.fullmatch(digits) else digits


def latin_skeleton(text: str) -> str:
    """The same for texts that look alike, whatever their case and alphabet: "kH", "кН", "КН"."""
    return text.casefold().translate(_LOOK_ALIKES)


def _tidy(typed: str) -> str:
    return " ".join(typed.split()).replace("−", "-").replace("–", "-")


def _read_text(key: str, typed: str, unit: Unit, typical: float | None) -> float:
    text = _tidy(typed)
    if len(text) > _LONGEST_TEXT:
        raise refusal(key, "not_a_number", value=quoted(typed))
    if unit.kind == DEG.kind and (angle := _ANGLE.fullmatch(text)):
        return DEG.convert(_degrees(key, angle), unit)
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise refusal(key, "not_a_number", value=quoted(typed))
    value = _number(match) * factor_to(key, match["unit"], unit)
    if typical and value and _THOUSANDS_OR_FRACTION.fullmatch(digits := match["plain"] or ""):
        # 31,851 mm is a fraction, but 42,000 N may not be: never settle that silently.
        meant_as_thousands = abs(typical / value) > math.sqrt(1000)
        if meant_as_thousands:
            whole = re.sub("[.,]", "", digits)
            raise refusal(key, "ambiguous_number", value=digits, whole=whole, short=digits + "0")
    return value


def _number(match: re.Match[str]) -> float:
    if match["english"]:
        digits = match["english"].replace(",", "")
    elif match["european"]:
        digits = match["european"].replace(".", "")
    else:
        digits = match["plain"] or match["grouped"].replace(match["gap"], "")
    power = match["exponent"] or match["power"] or _bare(match["raised"] or "0")
    return float(f"{match['sign']}{digits.replace(',', '.')}e{power}")


def _degrees(key: str, angle: re.Match[str]) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in angle.groups("0")[1:])
    if minutes >= 60 or seconds >= 60:
        raise refusal(key, "bad_minutes", value=angle[0])
    return (-1 if angle[1] == "-" else 1) * (degrees + minutes / 60 + seconds / 3600)


def _bare(spelling: str) -> str:
    """Without multiplication signs, spaces and superscripts: "Н·м" is "Нм", "мин⁻¹" is "мин-1"."""
    plain = unicodedata.normalize("NFKC", spelling).replace("−", "-").replace("\\", "/")
    return re.sub(r"(?<=\w)-(?=[^\W\d])", "", plain).translate(_FILLERS)


@cache
def _spellings(kind: str) -> tuple[_Spellings, _Spellings]:
    """The units of each spelling, as written and as a skeleton that several may share."""
    exact: _Spellings = {}
    folded: _Spellings = {}
    for unit in [*KINDS[kind], *(KINDS[KG.kind] if kind == N.kind else ())]:
        for spelling in filter(None, (unit.name, *unit.aliases, *map(unit.label, Language))):
            for table, form in (exact, _bare(spelling)), (folded, latin_skeleton(_bare(spelling))):
                table.setdefault(form, {}).setdefault(_factor(unit, kind), unit)
    return exact, folded
