"""What a task says about its documents."""

from typing import NamedTuple

from detmash.words import Language


class Document(NamedTuple):
    language: Language | None = None
    title: str = ""
    designation: str = ""
    author: str = ""
    checker: str = ""
    organisation: str = ""
    date: str = ""
    frame: bool = True
