"""One field of a form, whatever it is for: an input, a pin, a claim or the title block."""

from collections.abc import Sequence
from hashlib import sha1
from typing import NamedTuple

from detmash.units.reading import typed_unit


class Control(NamedTuple):
    """Labels and hints are anything that has words: a message, a value, a list of them."""

    key: str
    label: object
    value: str
    symbol: object = None
    unit: str = ""
    placeholder: str = ""
    hints: Sequence[object] = ()
    options: Sequence[tuple[str, str]] = ()
    """Value and name of each, where nothing else may be typed."""
    suggestions: Sequence[str] = ()
    is_required: bool = False

    @property
    def has_own_unit(self) -> bool:
        """Then the field's is not shown, or "4.2 kN" would be followed by "N"."""
        return bool(typed_unit(self.value))

    @property
    def all_options(self) -> list[tuple[str, str]]:
        """An address may name an option in other words, or one that does not exist."""
        options = [("", self.placeholder or "–"), *self.options]
        return options if self.value in dict(options) else [*options, (self.value, self.value)]

    @property
    def id(self) -> str:
        """A list whose options change is a new element, so that its choice is not carried over."""
        options = repr(self.all_options) if self.options else ""
        mark = (
            f"-{sha1(options.encode(), usedforsecurity=False).hexdigest()[:6]}" if options else ""
        )
        return f"f-{self.key}{mark}"
