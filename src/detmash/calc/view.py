"""A finished calculation as a figure or a drawing sees it."""

from typing import TYPE_CHECKING

from detmash.calc.entries import Check, Label, Scope, Value
from detmash.units.unit import Unit
from detmash.words import Catalogue, Language

if TYPE_CHECKING:
    from detmash.calc.calculation import Calculation


class View:
    """One method's inputs and results by their local keys, and its words in one language."""

    def __init__(self, calculation: "Calculation", scope: Scope, language: Language) -> None:
        self._calculation = calculation
        self._values = calculation.values
        self._checks = calculation.checks
        self._scope = scope
        self.tables = calculation.problem.tables
        self.language = language

    def __contains__(self, key: str) -> bool:
        return self._scope.prefix + key in self._values

    def __getitem__(self, key: str) -> float:
        """The number in the unit that formulas use."""
        return self.value(key).value

    def value(self, key: str) -> Value:
        value = self._values[self._scope.prefix + key]
        assert isinstance(value, Value), f"{key} is not a number"
        return value

    def label(self, key: str) -> Label:
        label = self._values[self._scope.prefix + key]
        assert isinstance(label, Label), f"{key} is a number"
        return label

    def is_unconfirmed(self, key: str) -> bool:
        return self._scope.prefix + key in self._calculation.unconfirmed_keys

    def part(self, prefix: str, catalogue: Catalogue) -> "View":
        """An included method's values, with the words of that catalogue."""
        scope = Scope(catalogue, self._scope.prefix + prefix)
        return View(self._calculation, scope, self.language)

    def check(self, key: str) -> Check:
        return self._checks[self._scope.prefix + key]

    def text(self, key: str, /, **parameters: object) -> str:
        return "".join(self.words(key, **parameters))

    def symbol(self, key: str) -> list[str]:
        return [self.value(key).symbol_in(self.language)]

    def axis_label(self, key: str, unit: Unit) -> list[str]:
        """`Load, kN`."""
        return [*self.words(key), f", {unit.label(self.language)}"]

    def equation(self, key: str) -> list[str]:
        """`Q = 42 kN`."""
        return self.value(key).pieces(self.language, "=")

    def words(self, key: str, /, **parameters: object) -> list[str]:
        return self._scope.catalogue.message(f"labels.{key}", **parameters).pieces(self.language)
