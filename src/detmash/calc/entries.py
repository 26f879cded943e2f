"""What a sheet records. Every output (JSON, terminal, note) is made from these entries."""

import re
from collections.abc import Callable, Mapping, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple, Protocol, TypeAlias, cast

from detmash.calc.basis import Basis
from detmash.calc.expression import SLACK, Condition, Expr, Term, leaves, value_of
from detmash.calc.series import Rounding
from detmash.units.table import ONE
from detmash.units.unit import Amount, Unit
from detmash.words import Catalogue, Language, Message, Symbol, core
from detmash.words.catalogue import pieces_of

if TYPE_CHECKING:
    from detmash.calc.view import View

_INDEX = re.compile(r"(?<![^_.])\d+(?![^_.])")
_TYPED_DIGITS = 7


def key_pattern(key: str) -> str:
    """`tension_3` and `links.2.size` share words with their kin: `tension_N`, `links.N.size`."""
    return _INDEX.sub("N", key)


class Scope(NamedTuple):
    """Where on the sheet an entry stands."""

    catalogue: Catalogue
    prefix: str = ""
    depth: int = 0
    """How many methods deep it is included."""
    heading: tuple[Catalogue, str] | None = None
    """Where the words for the included method's heading are."""
    table: str = ""
    """The key of the compact table that gathers it, if it gets no formula line of its own."""


class Keyed:
    """An entry that has a key, and a name under that key in its method's catalogue."""

    __slots__ = ()
    key: str
    scope: Scope
    words_group = "names"

    @property
    def local_key(self) -> str:
        return self.key[len(self.scope.prefix) :]

    @property
    def name(self) -> Message:
        return self.words(self.words_group)

    @property
    def full_name(self) -> Message:
        """For lists that mix the entries of several included methods."""
        if not self.scope.heading:
            return self.name
        return core("note.within", part=Message(*self.scope.heading, {}), name=self.name)

    def words(self, group: str) -> Message:
        catalogue, key = self.scope.catalogue, self.local_key
        if f"{group}.{key}" in catalogue:
            return catalogue.message(f"{group}.{key}")
        return catalogue.message(f"{group}.{key_pattern(key)}", n=".".join(_INDEX.findall(key)))


class Value(Expr, Keyed):
    """A named number. Formulas use it in `unit`; summaries and the JSON give it in `shown`."""

    __slots__ = ("basis", "formula", "key", "scope", "shown", "symbol", "unit")
    digits: int | None = _TYPED_DIGITS

    def __init__(
        self,
        scope: Scope,
        key: str,
        symbol: str,
        value: float,
        unit: Unit,
        shown: Unit | None = None,
        basis: Basis | None = None,
        formula: "Term | None" = None,
    ) -> None:
        self.scope = scope
        self.key = scope.prefix + key
        self.symbol = symbol
        self.value = value
        self.unit = unit
        self.shown = shown or unit
        self.basis = basis
        self.formula = formula

    @property
    def original(self) -> "Value":
        """The entry on the sheet that this value stands for."""
        return self

    @property
    def amount(self) -> Amount:
        return Amount(self.unit.convert(self.value, self.shown), self.shown, self.digits)

    def to(self, unit: Unit) -> "Value":
        """The same value in the unit that a formula needs."""
        return self if unit is self.unit else Converted(self.original, unit)

    def symbol_in(self, language: Language) -> Symbol:
        entry = self.scope.catalogue.find(self.name.key) or {}
        return Symbol(entry.get("symbol", {}).get(language, self.symbol))

    def pieces(self, language: Language, style: str = "") -> list[str]:
        amount = self.amount.text(language)
        return [self.symbol_in(language), f"\u00a0=\u00a0{amount}"] if style == "=" else [amount]


class Step(Value):
    """The result of a formula.

    Only its subclasses are made, as are only those of `Choice`: Python would turn `a <= b` round if
    b were of a subclass of a's class, and a check would be printed back to front.
    """

    __slots__ = ()
    digits: int | None = None
    # The commonest entry: the sheet fills its slots, as a constructor would cost a tenth more.
    __init__ = object.__init__


class PlainStep(Step):
    __slots__ = ()


class FineStep(Step):
    """Its last digits matter, as in a limit size of 480.025 mm."""

    __slots__ = ()
    digits: int | None = _TYPED_DIGITS


class EmpiricalStep(Step):
    """Its formula holds only in the units that it states."""

    __slots__ = ()


class Constant(Value):
    """A coefficient, or a cell of a standard table."""

    __slots__ = ()


class Given(Value):
    """An input. One that an enclosing method supplied has that method's value as its formula."""

    __slots__ = ("default", "typed")
    default: bool
    typed: object

    @property
    def digits(self) -> int | None:  # type: ignore[override]
        """One typed in another unit, as 8 m/min for m/s, may have no end of them."""
        is_exact = self.formula is None and float(f"{self.value:.7g}") == float(
            f"{self.value:.12g}"
        )
        return _TYPED_DIGITS if is_exact else None


class Choice(Value):
    """A figure that the designer settles. Its formula, if any, is the bound that was rounded."""

    __slots__ = ("among", "pinnable", "pinned", "relation", "rounding")
    among: tuple[float, ...]
    """The only values that may be pinned; empty if any may."""
    pinnable: bool
    pinned: bool
    rounding: Rounding
    relation: str
    """Of the size to its formula: ≥, ≤ or ≈."""

    def round_off(self, bound: float) -> float | None:
        """The size that another bound would give."""
        return self.rounding.toward(self.relation, bound)


class Accepted(Choice):
    """A size that was rounded or proposed."""

    __slots__ = ()


class Coefficient(Choice):
    """A figure from a table or a rule, taken as it comes out, which the user may pin."""

    __slots__ = ()

    @property
    def digits(self) -> int | None:  # type: ignore[override]
        return _TYPED_DIGITS if self.formula is None else None


class Converted(Value):
    __slots__ = ("_original",)

    def __init__(self, original: Value, unit: Unit) -> None:
        value = original.unit.convert(original.value, unit)
        super().__init__(original.scope, original.local_key, original.symbol, value, unit)
        self._original = original

    @property
    def original(self) -> Value:
        return self._original


class Role(StrEnum):
    GIVEN = "given"
    DEFAULT = "default"
    SUPPLIED = "supplied"
    FOUND = "found"
    CHOSEN = "chosen"
    PINNED = "pinned"


class Label(Keyed):
    """An input, result or choice that is not a number: an option, a designation, a list."""

    __slots__ = ("basis", "key", "options", "role", "scope", "value", "wording")
    unit = shown = ONE

    def __init__(
        self,
        scope: Scope,
        key: str,
        value: str | bool | list[str],
        role: Role,
        basis: Basis | None = None,
        wording: object = None,
        options: tuple[str, ...] = (),
    ) -> None:
        self.scope = scope
        self.key = scope.prefix + key
        self.value = value
        self.role = role
        self.basis = basis
        self.wording = wording
        self.options = options

    def pieces(self, language: Language, style: str = "") -> list[str]:
        if self.options:
            return option_name(self.scope, self.local_key, str(self.value)).pieces(language)
        return pieces_of(self.wording or self.value, language)


def option_name(scope: Scope, key: str, option: str) -> Message:
    return scope.catalogue.message(f"options.{key_pattern(key)}.{option}")


def measures(condition: Condition) -> tuple[float, float, Unit]:
    """Both sides in the unit of the first that has a name, or else of the first value in them."""
    left, right = condition.left, condition.right
    named = left if isinstance(left, Value) else right
    reference = named if isinstance(named, Value) else cast(Value, next(leaves(left)))
    unit, shown = reference.unit, reference.shown
    if unit is shown:
        return left.value, value_of(right), unit
    return unit.convert(left.value, shown), unit.convert(value_of(right), shown), shown


class Check(Keyed):
    __slots__ = ("conditions", "key", "passed", "scope")
    words_group = "checks"

    def __init__(self, scope: Scope, key: str, conditions: tuple[Condition, ...]) -> None:
        self.scope = scope
        self.key = scope.prefix + key
        self.conditions = conditions
        self.passed = conditions[0].holds if len(conditions) == 1 else all(conditions)

    @property
    def governing(self) -> Condition:
        """The condition that fails worst, or else the one nearest to failing."""
        if len(self.conditions) == 1:
            return self.conditions[0]
        return max(self.conditions, key=lambda each: (not each.holds, each.utilisation or 0))

    @property
    def percent(self) -> str:
        """The utilisation, rounded so that only a failed check reads over 100."""
        utilisation = self.governing.utilisation
        if utilisation is None:
            return "–"
        return str(max(round(100 * utilisation), 101 if utilisation > 1 + SLACK else 0))

    @property
    def advice(self) -> Message | None:
        """What to do about a failed check, where its method has words for that."""
        advice = self.words("advice")
        return advice if not self.passed and advice.key in advice.catalogue else None


class NoticeKind(StrEnum):
    RANGE = "range"
    PIN = "pin"
    UNUSED = "unused"
    ADVICE = "advice"
    UNCONFIRMED = "unconfirmed"


class Notice(NamedTuple):
    """A warning: the design stands, but the user should know."""

    key: str
    kind: NoticeKind
    message: Message


class Section(NamedTuple):
    scope: Scope
    key: str
    parameters: Mapping[str, object]
    sources: tuple[Basis, ...]


class Remark(NamedTuple):
    """A sentence in the note."""

    message: Message


class Drawn(Protocol):
    """A picture, with its size in millimetres."""

    width: float
    height: float

    def svg(self) -> str: ...


class Figure(NamedTuple):
    scope: Scope
    key: str
    draw: Callable[["View"], Drawn]
    """Called only when a note is written, so it may use results from further down the sheet."""
    legend: Mapping[str, object]


class Grid(NamedTuple):
    """A table that sets results side by side. It adds no result of its own."""

    scope: Scope
    key: str
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]
    flush_left: int = 1


class Rejection(NamedTuple):
    candidate: Value | Label
    failed: list[Check]


class Trials(NamedTuple):
    """What a design loop tried and turned down."""

    rejections: list[Rejection]


Result: TypeAlias = Value | Label
Entry: TypeAlias = Value | Label | Check | Notice | Section | Remark | Figure | Grid | Trials


def is_input(entry: Result) -> bool:
    if isinstance(entry, Label):
        return entry.role in (Role.GIVEN, Role.DEFAULT, Role.SUPPLIED)
    return isinstance(entry, Given)


def is_default(entry: Result) -> bool:
    if isinstance(entry, Label):
        return entry.role is Role.DEFAULT
    return isinstance(entry, Given) and entry.default


def is_supplied(entry: Result) -> bool:
    """By an enclosing method."""
    if isinstance(entry, Label):
        return entry.role is Role.SUPPLIED
    return isinstance(entry, Given) and entry.formula is not None


def is_pinnable(entry: Entry) -> bool:
    if isinstance(entry, Label):
        return entry.role in (Role.CHOSEN, Role.PINNED)
    return isinstance(entry, Choice) and entry.pinnable


def is_pinned(entry: Entry) -> bool:
    if isinstance(entry, Label):
        return entry.role is Role.PINNED
    return isinstance(entry, Choice) and entry.pinned
