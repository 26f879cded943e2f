"""A method's inputs as a form: those that a task needs first, and the rest folded away."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from detmash.calc.entries import Scope, key_pattern, option_name
from detmash.calc.inputs import REQUIRED, Flag, Inputs, Option, Quantities, Quantity, Reader, Rows
from detmash.calc.method import Declared
from detmash.errors import DetmashError
from detmash.methods.outline import MAIN_EXAMPLE, examples
from detmash.task.task import TABLES
from detmash.units.unit import Amount
from detmash.web.address import Address
from detmash.web.controls import Control
from detmash.words import Language, Message, Symbol, core, number_text

_DIGITS = 7


class Row(NamedTuple):
    number: int
    controls: list[Control]
    folded: list[Control]


class RowList(NamedTuple):
    name: str
    title: Message
    """Of one of its rows."""
    rows: list[Row]


class Group(NamedTuple):
    title: Message
    controls: list[Control]


class Form:
    def __init__(self, address: Address) -> None:
        self.address = address
        method = address.method
        self._in_example = set(map(key_pattern, examples(method)[MAIN_EXAMPLE].inputs))
        self._of_other_variants = set(self._unused(method.inputs, ""))
        plain = [key for key in method.declared if ".N." not in key and self._shows(key)]
        self.main = [self._control(key) for key in plain if self._is_main(key)]
        self.main.sort(key=lambda control: not control.is_required)
        rest = [key for key in plain if not self._is_main(key)]
        self.groups = [
            Group(within or core("web.more_inputs"), list(map(self._control, keys)))
            for within, keys in groupby(rest, lambda key: method.declared[key].within)
        ]
        names = dict.fromkeys(key.partition(".N.")[0] for key in method.declared if ".N." in key)
        say = method.catalogue.message
        self.lists = [RowList(name, say(f"rows.{name}"), list(self._rows(name))) for name in names]
        self.main += [
            Control(key, key, value)
            for key, value in address.typed.items()
            if value and key_pattern(key) not in method.declared and not is_in_table(key)
        ]

    def _is_main(self, key: str) -> bool:
        pattern = key_pattern(key)
        return (
            self.address.method.declared[pattern].field.default is REQUIRED
            or pattern in self._in_example
        )

    def _shows(self, key: str) -> bool:
        """What was typed stays in sight, even if this variant does not use it."""
        return key not in self._of_other_variants or bool(self.address.typed.get(key))

    def _rows(self, name: str) -> Iterator[Row]:
        patterns = [key for key in self.address.method.declared if key.startswith(f"{name}.N.")]
        for number in range(1, self.address.rows(name) + 1):
            keys = [key.replace(".N.", f".{number}.", 1) for key in patterns]
            keys = list(filter(self._shows, keys))
            main = [self._control(key) for key in keys if self._is_main(key)]
            yield Row(number, main, [self._control(key) for key in keys if not self._is_main(key)])

    def _unused(self, declared: type[Inputs], path: str) -> Iterator[str]:
        """Reads as much of the task as can be read, to tell which variant it is."""
        typed = {key: value for key, value in self.address.typed.items() if value.strip()}
        reader, inputs = Reader(Scope(self.address.method.catalogue), typed, []), declared()
        for name, field in declared.fields.items():
            key = path + name
            setattr(inputs, name, None)
            if isinstance(field, Rows):
                for number in range(1, self.address.rows(key) + 1):
                    yield from self._unused(field.row, f"{key}.{number}.")
            # A condition may rest on an input that is still blank or wrong.
            with suppress(DetmashError, AttributeError, TypeError, KeyError):
                if field.when and not field.when(inputs):
                    yield key
                else:
                    setattr(inputs, name, field.read(reader, key, typed.get(key)))

    def _control(self, key: str) -> Control:
        declared, language = self.address.method.declared[key_pattern(key)], self.address.language
        field, number = declared.field, "".join(part for part in key.split(".") if part.isdigit())
        name = declared.own_name._replace(parameters={"n": number or "N"})
        control = Control(key, name, self.address.typed.get(key, ""))
        control = control._replace(is_required=field.default is REQUIRED)
        hints = (
            [core("terminal.unconfirmed_default")]
            if field.basis and field.basis.unconfirmed
            else []
        )
        if isinstance(field, Quantity):
            return _numeric(control, declared, field, number, language, hints)
        names = _option_names(declared, language)
        default = str(field.default).lower() if isinstance(field, Flag) else str(field.default)
        shown = "" if field.default in (None, REQUIRED) else names.get(default, default)
        if names and shown:
            shown = core("web.default_option", name=shown).text(language)
        return control._replace(options=list(names.items()), placeholder=shown, hints=hints)


def is_in_table(key: str) -> bool:
    """A pin, a claim or a line of the title block."""
    return "." in key and key.partition(".")[0] in TABLES


def _numeric(
    control: Control,
    declared: Declared,
    field: Quantity,
    row: str,
    language: Language,
    hints: list[Message],
) -> Control:
    words = declared.owner.catalogue.find(declared.own_name.key) or {}
    symbol = words.get("symbol", {}).get(language, field.symbol).replace("#", row).rstrip("_")
    if field.recommended:
        low, high = field.recommended
        ends = number_text(low, language, _DIGITS), Amount(high, field.unit, _DIGITS)
        hints.insert(0, core("web.range", low=ends[0], high=ends[1]))
    if isinstance(field, Quantities):
        hints.insert(0, core("web.list"))
    default = field.default
    return control._replace(
        symbol=Symbol(symbol) if symbol else None,
        unit=field.unit.label(language),
        placeholder=number_text(default, language, _DIGITS)
        if isinstance(default, int | float)
        else "",
        hints=hints,
    )


def _option_names(declared: Declared, language: Language) -> dict[str, str]:
    if isinstance(declared.field, Flag):
        return {"true": core("note.yes").text(language), "false": core("note.no").text(language)}
    names = declared.field.names if isinstance(declared.field, Option) else ()
    scope = Scope(declared.owner.catalogue)
    return {name: option_name(scope, declared.local_key, name).text(language) for name in names}
