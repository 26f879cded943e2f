"""What `--vary` takes: `load=30,40`, `nut_height_factor=1,2..2,5:0,1`, or a key alone."""

import math
import re
from typing import Any, NamedTuple

from detmash.calc import Method, Multiples, Series
from detmash.calc.entries import Choice, Label, Scope, key_pattern, option_name
from detmash.calc.inputs import Flag, Option, Quantities, Quantity, read_flag, read_option_name
from detmash.calc.sheet import PIN_TABLE
from detmash.errors import quoted, refusal, unknown
from detmash.figures.plot import round_step
from detmash.methods.outline import outline
from detmash.task.task import tidy_key
from detmash.units.reading import read_quantity, typed_unit, with_unit
from detmash.units.unit import Amount, Unit
from detmash.words import Language, Message

MOST_DESIGNS = 100_000
_INTERVALS = 20
"""At most, in a range that names no step."""
_RANGE = re.compile(r"([^:]+?)(?:\.{2,3}|…|:)([^:]+)(?::([^:]+))?")


class Sweep(NamedTuple):
    key: str
    """As in a task: `load`, `accept.thread`."""
    name: Message
    unit: Unit | None = None
    """None where the values are no numbers."""
    values: tuple[Any, ...] = ()
    options: dict[object, Message] = {}  # noqa: RUF012 a tuple's field, and never changed

    def typed(self, value: object) -> object:
        return with_unit(value, self.unit.name) if self.unit else value

    def plain(self, value: object) -> str:
        """As it is typed, without the unit."""
        return f"{value:g}" if self.unit else str(value)

    def worded(self, value: Any, language: Language) -> str:
        if self.unit:
            return Amount(value, self.unit).text(language)
        return self.options[value].text(language) if self.options else str(value)


class _Spacing(NamedTuple):
    """What a range without a step, or a key without values, falls back on."""

    sizes: list[float] | None = None
    least_step: float = 0
    ends: tuple[float, float] | None = None


def read_sweeps(method: Method[Any], texts: tuple[str, ...]) -> list[Sweep]:
    sweeps: dict[str, Sweep] = {}
    for text in texts:
        key, _, values = text.partition("=")
        sweep = _read(method, tidy_key(key).removeprefix("inputs."), values.strip())
        if sweeps.setdefault(sweep.key, sweep) is not sweep:
            raise refusal(sweep.key, "repeated_key")
    _check_count("--vary", math.prod(len(sweep.values) for sweep in sweeps.values()))
    return list(sweeps.values())


def _read(method: Method[Any], key: str, text: str) -> Sweep:
    choices, bare = outline(method).choices, key.removeprefix(PIN_TABLE)
    if declared := method.declared.get(key_pattern(key)):
        field, sweep = declared.field, Sweep(key, declared.name)
        if isinstance(field, Quantity) and not isinstance(field, Quantities):
            spacing = _Spacing(None, field.whole, field.recommended)
            return _numbers(sweep._replace(unit=field.unit), field.unit, text, spacing)
        if isinstance(field, Option):
            scope = Scope(declared.owner.catalogue)
            return _options(sweep, scope, declared.local_key, field.names, text)
        if isinstance(field, Flag):
            flags = (read_flag(key, item) for item in _items(key, text or "false,true"))
            return sweep._replace(values=tuple(dict.fromkeys(flags)))
    elif entry := choices.get(key_pattern(bare)):
        sweep = Sweep(PIN_TABLE + bare, entry.full_name)
        if isinstance(entry, Choice):
            return _numbers(sweep._replace(unit=entry.unit), entry.unit, text, _spacing_of(entry))
        if isinstance(entry, Label) and entry.options:
            return _options(sweep, entry.scope, entry.local_key, entry.options, text)
    else:
        raise unknown(quoted(key), "cannot_vary", key, [*method.declared, *choices])
    if ".." in text:
        raise refusal(sweep.key, "list_not_range")
    return sweep._replace(values=tuple(dict.fromkeys(_items(sweep.key, text))))


def _spacing_of(choice: Choice) -> _Spacing:
    if isinstance(choice.rounding, Series):
        return _Spacing(choice.rounding.sizes)
    if isinstance(choice.rounding, Multiples):
        return _Spacing(None, choice.rounding.step)
    return _Spacing(None, not choice.unit.name and choice.value.is_integer())


def _options(sweep: Sweep, scope: Scope, key: str, names: tuple[str, ...], text: str) -> Sweep:
    items = _items(sweep.key, text) if text else names
    chosen = dict.fromkeys(read_option_name(scope, key, item, names) for item in items)
    return sweep._replace(
        values=tuple(chosen), options={name: option_name(scope, key, name) for name in chosen}
    )


def _numbers(sweep: Sweep, unit: Unit, text: str, spacing: _Spacing) -> Sweep:
    key = sweep.key
    if not text and spacing.ends:
        values = _range(key, *spacing.ends, None, spacing)
    elif match := _RANGE.fullmatch(text):
        low, high, *step = _quantities(key, [part for part in match.groups() if part], unit)
        values = _range(key, low, high, step[0] if step else None, spacing)
    else:
        values = _quantities(key, _items(key, text), unit)
        if len(set(values)) < len(values):
            raise refusal(key, "repeated_value", value=quoted(text))
    return sweep._replace(values=tuple(float(f"{value:.12g}") for value in values))


def _items(key: str, text: str) -> list[str]:
    """Commas part the items, unless semicolons do, or commas with a space after them."""
    separator = ";" if ";" in text else ", " if re.search(r"\d,\d.*, |, .*\d,\d", text) else ","
    if items := [item.strip() for item in text.split(separator) if item.strip()]:
        return items
    raise refusal(key, "no_values", key=key)


def _quantities(key: str, items: list[str], unit: Unit) -> list[float]:
    """In `3,4,5 t` the unit is that of all three."""
    shared = next(filter(None, map(typed_unit, reversed(items))), "")
    return [read_quantity(key, with_unit(item, shared), unit) for item in items]


def _range(key: str, low: float, high: float, step: float | None, spacing: _Spacing) -> list[float]:
    if high <= low or (step is not None and step <= 0):
        raise refusal(key, "bad_range")
    if step is not None:
        count = math.floor((high - low) / step + 1e-9) + 1
        _check_count(key, count)
        return [low + n * step for n in range(count)]
    if sizes := [size for size in spacing.sizes or () if low <= size <= high]:
        return sizes
    step = max(round_step((high - low) / _INTERVALS), spacing.least_step)
    inner = range(math.floor(low / step + 1e-9) + 1, math.ceil(high / step - 1e-9))
    return [low, *(n * step for n in inner), high]


def _check_count(key: str, count: int) -> None:
    if count > MOST_DESIGNS:
        raise refusal(key, "too_many_designs", count=float(count), limit=float(MOST_DESIGNS))
