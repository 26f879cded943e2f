"""The methods, found by their folders: `methods/FAMILY/METHOD`. One is imported only when used."""

from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from detmash.calc.method import FAMILY_FILE, Method
from detmash.errors import quoted, unknown
from detmash.words import Catalogue, Message
from detmash.words.catalogue import read_entries

_FOLDER = Path(__file__).parent


class Listed(NamedTuple):
    id: str
    family: str
    title: Message
    family_title: Message


@cache
def listing() -> tuple[Listed, ...]:
    """Every method, in the order of its family's file."""
    found = []
    for file in sorted(_FOLDER.glob(f"*/{FAMILY_FILE}")):
        say = Catalogue(file).message
        for key in read_entries(file):
            group, _, method_id = key.partition(".")
            if group == "methods":
                found.append(Listed(method_id, file.parent.name, say(key), say("family")))
    return tuple(found)


def find_method(name: object) -> Method[Any]:
    method = _load(quoted(name).strip().casefold().replace("-", "_").replace(" ", "_"))
    if method is None:
        raise unknown("method", "unknown_method", name, (listed.id for listed in listing()))
    return method


@lru_cache(maxsize=256)
def _load(module: str) -> Method[Any] | None:
    for words in _FOLDER.glob(f"*/{module}/words.toml") if module.isidentifier() else ():
        method: Method[Any] = import_module(f"{__name__}.{words.parts[-3]}.{module}").METHOD
        return method
    return None
