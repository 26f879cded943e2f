"""What the two press forces share: the fit that the task names, and the friction in it."""

import re
from enum import StrEnum
from typing import NamedTuple

from detmash.calc import Expr, Given, Inputs, Sheet, Value, cited, largest, option, quantity
from detmash.errors import DetmashError, quoted
from detmash.methods.sources import GUIDE
from detmash.standards.fits import Limits, limits
from detmash.units.reading import latin_skeleton
from detmash.units.table import ONE, UM

ISO_286 = cited("gost-25346")
_FIT = re.compile(r"(?:(\w+)/)?(\w+)")


class Operation(StrEnum):
    REMOVAL = "removal"
    ASSEMBLY = "assembly"


_FRICTION = {Operation.REMOVAL: 0.2, Operation.ASSEMBLY: 0.12}


class PressFitInputs(Inputs):
    """Each method declares the first two itself, for it has its own usual field."""

    interference: Given | None
    shaft_tolerance: str
    operation: Operation = option(Operation, Operation.REMOVAL)
    friction: Given | None = quantity("f", ONE, None, recommended=(0.1, 0.25), at_most=1)


class Zone(NamedTuple):
    field: str
    limits: Limits


def has_no_known_interference(given: PressFitInputs) -> bool:
    return given.interference is None


def friction(sheet: Sheet, given: PressFitInputs) -> Value:
    usual = _FRICTION[given.operation]
    return given.friction or sheet.default("friction", usual, GUIDE.at("3.1.2"))


def read_fit(sheet: Sheet, typed: str) -> tuple[str, str]:
    """The fields of hole and shaft in `H7/p6`; the hole's is empty in `p6`."""
    match = _FIT.fullmatch("".join(typed.split()))
    # Case tells a hole from a shaft, and P7 is far from p7: it is never guessed.
    if not match or not match[2].islower() or (match[1] and not match[1].isupper()):
        raise sheet.refusal("shaft_tolerance", "bad_fit", value=quoted(typed))
    return latin_skeleton(match[1] or "").upper(), latin_skeleton(match[2])


def zone(sheet: Sheet, field: str, size: Value) -> Zone:
    try:
        return Zone(field, limits(sheet.tables, size.value, field))
    except DetmashError:
        raise sheet.refusal("shaft_tolerance", "no_zone", value=quoted(field), size=size) from None


def upper_deviation(sheet: Sheet, shaft: Zone) -> Value:
    return sheet.constant("shaft_upper_deviation", "es", shaft.limits.upper, UM, basis=ISO_286)


def design_interference(sheet: Sheet, found: Expr, key: str) -> Value:
    """A clearance counts as no interference. `key` is the input that it came from."""
    if found <= 0:
        sheet.warn(key, "no_interference")
    return sheet.step("design_interference", "i", largest(found, 0) if found < 0 else found, UM)
