"""A unit, and an amount in it, as each language prints them."""

import re
from functools import cache
from typing import NamedTuple

from detmash.words import NO_BREAK_SPACE, Language, number_text
from detmash.words.numbers import superscript

# fmt: off
_CYRILLIC = {
    "um": "мкм", "mm": "мм", "cm": "см", "dm": "дм", "m": "м", "km": "км", "L": "л",
    "mN": "мН", "N": "Н", "daN": "даН", "kN": "кН", "MN": "МН", "kgf": "кгс", "tf": "тс",
    "g": "г", "kg": "кг", "t": "т", "Pa": "Па", "kPa": "кПа", "MPa": "МПа", "GPa": "ГПа",
    "bar": "бар", "W": "Вт", "kW": "кВт", "MW": "МВт", "PS": "л.с.", "J": "Дж", "kJ": "кДж",
    "MJ": "МДж",
    "s": "с", "min": "мин", "h": "ч", "rad": "рад", "rpm": "об/мин", "rps": "об/с", "K": "К",
}
# fmt: on
_ATOMS = {
    Language.EN: {"um": "μm"},
    Language.RU: _CYRILLIC,
    Language.KK: _CYRILLIC | {"h": "сағ", "rpm": "айн/мин", "rps": "айн/с", "PS": "а.к."},
    Language.UZ: {"um": "mkm", "h": "soat", "rpm": "ayl/min", "rps": "ayl/s", "PS": "o.k."},
}


class Unit(NamedTuple):
    name: str
    """In ASCII, as in the JSON: `N*m`, `mm^2`; empty for a pure number."""
    kind: str
    factor: float
    """The size of this unit in the first unit of its kind."""
    aliases: tuple[str, ...] = ()

    def label(self, language: Language) -> str:
        return _label(self.name, language)

    def convert(self, value: float, target: "Unit") -> float:
        if target is self:
            return value
        if target.kind != self.kind:
            raise TypeError(f"{self.name} cannot be converted to {target.name}")
        return value * self.factor / target.factor


class Amount(NamedTuple):
    """A number with its unit, for printing."""

    value: float
    unit: Unit
    digits: int | None = None

    def text(self, language: Language) -> str:
        return number_text(self.value, language, self.digits) + suffix(self.unit, language)

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return [self.text(language)]


def suffix(unit: Unit, language: Language) -> str:
    """What follows a number: the degree sign at once, any other unit after a space."""
    label = unit.label(language)
    return label if label in ("", "°") else NO_BREAK_SPACE + label


@cache
def _label(name: str, language: Language) -> str:
    if name == "deg":
        return "°"
    name = re.sub(r"^1/(\w+)$", r"\1^-1", name)  # "16 1/s" reads as a fraction
    label = re.sub("[A-Za-z]+", lambda atom: _ATOMS[language].get(atom[0], atom[0]), name)
    return re.sub(r"\^(-?\d)", lambda power: superscript(power[1]), label).replace("*", "·")
