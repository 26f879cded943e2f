"""A method's inputs, declared as data. Help, the task template and reading all come from here."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import StrEnum
from functools import cache
from typing import Any, ClassVar, NamedTuple, ParamSpec, TypeVar

from detmash.calc.basis import Basis
from detmash.calc.entries import (
    Entry,
    Given,
    Label,
    Notice,
    NoticeKind,
    Role,
    Scope,
    Value,
    option_name,
)
from detmash.calc.expression import Expr, compare
from detmash.errors import DetmashError, quoted, refusal, unknown
from detmash.units.reading import latin_skeleton, read_quantity
from detmash.units.table import ONE
from detmash.units.unit import Amount, Unit
from detmash.words import Language, core

MOST_ROWS = 1000
MOST_VALUES = 100_000
LONGEST_TEXT = 200
REQUIRED: Any = object()
_YES = {"true", "yes", "1", "да", "иә", "ha"}
_NO = {"false", "no", "0", "нет", "жоқ", "yoʻq", "yo'q"}

Arguments = ParamSpec("Arguments")
InputsT = TypeVar("InputsT", bound="Inputs")
OptionT = TypeVar("OptionT", bound=StrEnum)


class Inputs:
    """Subclass it and declare each input: `load: Given = quantity("Q", KN, works_in=N)`."""

    fields: ClassVar[dict[str, "Field"]]

    def __init_subclass__(cls) -> None:
        cls.fields = {}
        for owner in cls.__mro__:
            for name, field in vars(owner).items():
                if isinstance(field, Field):
                    cls.fields.setdefault(name, field)

    @classmethod
    def key_patterns(cls) -> Iterator[tuple[str, "Field"]]:
        """Each key that a task may hold; the fields of a list come as `links.N.size`."""
        for name, field in cls.fields.items():
            if isinstance(field, Rows):
                yield from ((f"{name}.N.{key}", inner) for key, inner in field.row.key_patterns())
            else:
                yield name, field


class Default(NamedTuple):
    """What an enclosing method puts in the place of an input's own default."""

    value: object


class Supplied(NamedTuple):
    """A number, an option, or a formula in the working unit, that an enclosing method passes."""

    value: object


class Reader:
    """Reads typed inputs under one scope, and records them."""

    def __init__(self, scope: Scope, typed: Mapping[str, object], entries: list[Entry]) -> None:
        self.scope = scope
        self.typed = typed
        self.entries = entries

    def read(self, declared: type[InputsT], path: str = "") -> InputsT:
        inputs = declared()
        prefix, fields = self.scope.prefix, declared.fields.items()
        for name, field in fields:
            key = path + name
            is_used = field.when is None or field.when(inputs)
            typed = self.typed.get(prefix + key)
            if field.default is REQUIRED and typed is None and is_used and field.has_own_key:
                always = (path + n for n, f in fields if f.is_required and f.has_own_key)
                raise self.missing(key, always)
            setattr(inputs, name, field.read(self, key, typed) if is_used else None)
        return inputs

    def missing(self, key: str, required: Iterable[str] = ()) -> DetmashError:
        """Names the others that are left out too, so that they need not be found one by one."""
        prefix, name = self.scope.prefix, Label(self.scope, key, "", Role.GIVEN).name
        others = [prefix + k for k in required if k != key and self.typed.get(prefix + k) is None]
        reason = "missing_more" if others else "missing"
        return refusal(prefix + key, reason, name=name, others=others)


class Field:
    """`default` is REQUIRED, a value, or None for an input that the method can do without."""

    has_own_key = True

    def __init__(self, default: Any = REQUIRED, basis: Basis | None = None) -> None:
        self.default = default
        self.basis = basis
        self.when: Callable[[Any], bool] | None = None
        self._recorded: dict[tuple[Scope, str], tuple[object, list[Entry]]] = {}

    @property
    def is_required(self) -> bool:
        """Of every task, whatever its variant."""
        return self.default is REQUIRED and self.when is None

    def read(self, reader: Reader, key: str, typed: object) -> object:
        if typed is not None:
            if isinstance(typed, Default):
                return self.record(reader, key, typed.value, default=True)
            if not isinstance(typed, Supplied):
                return self.record(reader, key, typed, default=False)
            if typed.value is not None:
                return self._record_supplied(reader, key, typed.value)
        if self.default is REQUIRED:
            raise reader.missing(key)
        if self.default is None:
            return None
        # Entries never change, so designs share those of a default.
        place = reader.scope, key
        recorded = self._recorded.get(place)
        if recorded is None:
            blank = Reader(reader.scope, {}, [])
            recorded = self.record(blank, key, self.default, default=True), blank.entries
            self._recorded[place] = recorded
        value, entries = recorded
        reader.entries += entries
        return value

    def record(self, reader: Reader, key: str, typed: object, default: bool) -> object:
        raise NotImplementedError

    def _record_supplied(self, reader: Reader, key: str, value: object) -> object:
        start, formula = len(reader.entries), None
        if isinstance(value, Expr) and isinstance(self, Quantity):
            formula, value = value, self.works_in.convert(value.value, self.unit)
        found = self.record(reader, key, value, default=False)
        for entry in reader.entries[start:]:
            if isinstance(entry, Label):
                entry.role = Role.SUPPLIED
            elif isinstance(entry, Given):
                entry.formula = formula or entry.value
        return found

    def label(self, reader: Reader, key: str, value: str | bool, default: bool) -> Label:
        role, basis = (Role.DEFAULT, self.basis) if default else (Role.GIVEN, None)
        entry = Label(reader.scope, key, value, role, basis)
        reader.entries.append(entry)
        return entry


class Quantity(Field):
    def __init__(
        self,
        symbol: str,
        unit: Unit = ONE,
        default: float | None = REQUIRED,
        *,
        works_in: Unit | None = None,
        recommended: tuple[float, float] | None = None,
        at_least: float | None = None,
        at_most: float | None = None,
        whole: bool = False,
        basis: Basis | None = None,
    ) -> None:
        """All figures are in `unit`; formulas get the value in `works_in`.

        Outside `recommended` there is a warning; past `at_least` or `at_most`, an error.
        Without `at_least` the value must be above zero. A `#` in the symbol is the row's number.
        """
        super().__init__(default, basis)
        self.symbol = symbol
        self.unit = unit
        self.works_in = works_in or unit
        self.recommended = recommended
        self.at_least = at_least
        self.at_most = at_most
        self.whole = whole

    def record(self, reader: Reader, key: str, typed: Any, default: bool) -> Any:
        supplied = typed if isinstance(typed, Value) else None
        if supplied and supplied.key == reader.scope.prefix + key:
            return supplied.to(self.works_in)
        number = typed if default else self._number(reader, reader.scope.prefix + key, typed)
        symbol = self.symbol
        if "#" in symbol:
            symbol = symbol.replace("#", re.findall(r"\.(\d+)", key)[-1])
        value = self.unit.convert(float(number), self.works_in)
        basis = self.basis if default else None
        formula = None if supplied is None else supplied.to(self.works_in)
        given = Given(reader.scope, key, symbol, value, self.works_in, self.unit, basis, formula)
        given.default, given.typed = default, typed
        reader.entries.append(given)
        if self.recommended and not default and not _within(number, *self.recommended):
            low, high = (Amount(end, self.unit) for end in self.recommended)
            message = core("notices.out_of_range", name=given.name, value=given, low=low, high=high)
            reader.entries.append(Notice(given.key, NoticeKind.RANGE, message))
        return given

    def _number(self, reader: Reader, key: str, typed: object) -> float:
        if isinstance(typed, Value):
            number = typed.to(self.unit).value
        else:
            number = read_quantity(key, typed, self.unit, self._typical())
        check_limits(key, Amount(number, self.unit), self.at_least, self.at_most, self.whole)
        return number

    def _typical(self) -> float | None:
        if self.recommended and self.recommended[0] > 0:
            return float((self.recommended[0] * self.recommended[1]) ** 0.5)
        return None if self.default is REQUIRED else self.default


class Quantities(Quantity):
    """A list of numbers: a TOML array, or one text with `;` between them."""

    def record(self, reader: Reader, key: str, typed: Any, default: bool) -> Any:
        if isinstance(typed, str):
            typed = list_items(typed)
        items = typed if isinstance(typed, list | tuple) else [typed]
        if not 0 < len(items) <= MOST_VALUES:
            raise refusal(reader.scope.prefix + key, "list_length", least=1, most=MOST_VALUES)
        record = super().record
        return tuple(record(reader, f"{key}.{n}", item, default) for n, item in enumerate(items, 1))


class Option(Field):
    def __init__(
        self, options: type[StrEnum], default: Any = REQUIRED, basis: Basis | None = None
    ) -> None:
        super().__init__(default, basis)
        self.options = options
        self.names = option_ids(options)

    def record(self, reader: Reader, key: str, typed: Any, default: bool) -> StrEnum:
        chosen: StrEnum = typed if default else read_option(reader.scope, key, typed, self.options)
        self.label(reader, key, chosen.value, default).options = self.names
        return chosen


class Flag(Field):
    def record(self, reader: Reader, key: str, typed: object, default: bool) -> bool:
        value = read_flag(reader.scope.prefix + key, typed)
        self.label(reader, key, value, default).wording = core("note.yes" if value else "note.no")
        return value


class Text(Field):
    def record(self, reader: Reader, key: str, typed: object, default: bool) -> str:
        value = read_text(reader.scope.prefix + key, typed)
        self.label(reader, key, value, default)
        return value


class Rows(Field):
    """A list whose items have inputs of their own: an array of tables, or `links.2.size` keys."""

    has_own_key = False

    def __init__(self, row: type[Inputs], least: int = 1) -> None:
        super().__init__(REQUIRED if least else None)
        self.row = row
        self.least = least

    def read(self, reader: Reader, key: str, typed: object) -> tuple[Inputs, ...]:
        full_key = reader.scope.prefix + key
        numbered = re.compile(re.escape(full_key) + r"\.(\d{1,9})\.")
        count = max((int(m[1]) for m in map(numbered.match, reader.typed) if m), default=0)
        if not self.least <= count <= MOST_ROWS:
            raise refusal(full_key, "list_length", least=self.least, most=MOST_ROWS)
        return tuple(reader.read(self.row, f"{key}.{n}.") for n in range(1, count + 1))


def _declaring(field: Callable[Arguments, Field]) -> Callable[Arguments, Any]:
    """As with dataclasses.field, the result is Any, so the annotation says what a method gets."""
    return field


quantity = _declaring(Quantity)
quantities = _declaring(Quantities)
option = _declaring(Option)
flag = _declaring(Flag)
text = _declaring(Text)
rows = _declaring(Rows)


def only(when: Callable[[Any], bool], field: Any) -> Any:
    """An input of some variants, which `when` tells from the inputs declared before it.

    The other variants neither require it nor list it, and warn if the task gives it.
    """
    field.when = when
    return field


def flat_keys(table: Mapping[Any, Any], prefix: str = "") -> dict[str, object]:
    """A list of tables becomes `links.1.size`, `links.2.size`; a list of numbers stays whole."""
    flat: dict[str, object] = {}
    for name, value in table.items():
        if isinstance(value, list | tuple) and value and all(isinstance(v, dict) for v in value):
            value = dict(enumerate(value, 1))
        if isinstance(value, dict):
            flat |= flat_keys(value, f"{prefix}{name}.")
        else:
            flat[f"{prefix}{name}"] = value
    return flat


def check_limits(
    key: str, amount: Amount, at_least: float | None, at_most: float | None, whole: bool
) -> None:
    value, unit = amount.value, amount.unit
    if at_least is None and value <= 0:
        raise refusal(key, "not_positive", value=amount)
    if at_least is not None and not compare(value, "≥", at_least):
        raise refusal(key, "too_small", value=amount, limit=Amount(at_least, unit))
    if at_most is not None and not compare(value, "≤", at_most):
        raise refusal(key, "too_large", value=amount, limit=Amount(at_most, unit))
    if whole and value != round(value):
        raise refusal(key, "not_whole", value=amount)


@cache
def option_ids(options: type[StrEnum]) -> tuple[str, ...]:
    return tuple(map(str, options))


def read_option(
    scope: Scope, key: str, typed: object, options: type[OptionT], table: str = ""
) -> OptionT:
    return options(read_option_name(scope, key, typed, option_ids(options), table))


def read_option_name(
    scope: Scope, key: str, typed: object, options: tuple[str, ...], table: str = ""
) -> str:
    """An option by its id, or by its name in any of the languages."""
    wanted = loosely(quoted(typed))
    for candidate in options:
        if wanted == loosely(candidate):
            return candidate
    for candidate in options:
        name = option_name(scope, key, candidate)
        also = (scope.catalogue.find(name.key) or {}).get("also", ())
        if any(wanted == loosely(text) for text in (*map(name.text, Language), *also)):
            return candidate
    raise unknown(table + scope.prefix + key, "unknown_option", typed, options)


def list_items(typed: str) -> list[str]:
    return typed.strip(" ;").split(";")


def read_flag(key: str, typed: object) -> bool:
    word = quoted(typed).strip().casefold()
    if word not in _YES | _NO:
        raise unknown(key, "unknown_option", typed, ("true", "false"))
    return word in _YES


def read_text(key: str, typed: object) -> str:
    """One line of the user's own words."""
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        raise refusal(key, "not_words", value=quoted(typed))
    line = " ".join(re.sub("[\u00ad\u200b-\u200f\ufeff]", "", str(typed)).split())
    if len(line) > LONGEST_TEXT or not line.isprintable():
        raise refusal(key, "bad_words", value=quoted(line), limit=LONGEST_TEXT)
    return line


def loosely(name: str) -> str:
    """The same for one name, however its case, gaps and apostrophes were typed."""
    return latin_skeleton(re.sub(r"[\s_ʻʼ'‘’`-]", "", name).casefold().replace("ё", "е"))


def _within(number: float, low: float, high: float) -> bool:
    return compare(number, "≥", low) and compare(number, "≤", high)
