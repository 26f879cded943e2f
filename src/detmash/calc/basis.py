"""Where a figure or a formula comes from, and how far it can be trusted."""

from enum import StrEnum
from typing import NamedTuple


class Origin(StrEnum):
    SOURCE = "source"
    """Printed in one of the cited books."""
    PUBLIC = "public"
    """Seen in a public transcription of the standard."""
    TWO_PUBLIC = "two-public"
    DERIVED = "derived"
    """Follows from mechanics or geometry."""
    RULE = "rule"
    """A design rule of detmash. Never cited as a standard."""
    USER = "user"
    """From the user's own table."""
    RECALLED = "recalled"
    ESTIMATED = "estimated"
    STAND_IN = "stand-in"


_UNCONFIRMED = frozenset({Origin.RECALLED, Origin.ESTIMATED, Origin.STAND_IN})


class Basis(NamedTuple):
    origin: Origin
    source: str = ""
    """A key under `sources` in a catalogue."""
    clause: str = ""
    """The formula or section of the source; for a user's table, its file name."""

    @property
    def unconfirmed(self) -> bool:
        return self.origin in _UNCONFIRMED

    def at(self, clause: str) -> "Basis":
        return Basis(self.origin, self.source, clause)


def cited(source: str) -> Basis:
    return Basis(Origin.SOURCE, source)


DERIVED = Basis(Origin.DERIVED)
RULE = Basis(Origin.RULE)
RECALLED = Basis(Origin.RECALLED)
