"""What `detmash list` and `detmash show` print, all from the methods' declarations."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from detmash.calc import Method
from detmash.calc.entries import Keyed, key_pattern
from detmash.cli.console import columns, wrapped
from detmash.methods import listing
from detmash.methods.outline import outline
from detmash.task.template import describe_input, kind_of
from detmash.words import Language, core

_KEY_COLUMN = 30


def method_list(language: Language) -> Iterator[str]:
    for _, members in groupby(listing(), lambda listed: listed.family):
        family = list(members)
        yield family[0].family_title.text(language)
        yield from columns((listed.id, listed.title.text(language)) for listed in family)


def method_reference(method: Method[Any], language: Language) -> Iterator[str]:
    def title(key: str) -> str:
        return "\n" + core(f"terminal.{key}").text(language)

    known = outline(method)
    yield f"{method.title.text(language)} ({method.id})"
    yield title("inputs")
    for key, declared in method.declared.items():
        yield _entry(key, describe_input(declared, language))
    for heading, entries in (("choices", known.choices), ("results", known.results)):
        yield title(heading)
        for key, entry in entries.items():
            yield _entry(key, pattern_name(entry, language) + kind_of(entry))
    yield title("check_list")
    for key, check in known.checks.items():
        yield _entry(key, pattern_name(check, language))


def pattern_name(entry: Keyed, language: Language) -> str:
    name = entry.name
    if key_pattern(entry.key) != entry.key:
        name = name._replace(parameters={"n": "N"})
    return name.text(language)


def _entry(key: str, description: str) -> str:
    return wrapped(description, f"  {key} ".ljust(_KEY_COLUMN), " " * _KEY_COLUMN)
