"""Threads: their series, and their names as people type them."""

import re
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from detmash.calc import RULE, Basis
from detmash.calc.table import Table, TableSource
from detmash.errors import quoted, refusal, unknown
from detmash.words import Language, number_text


class ThreadType(StrEnum):
    BUTTRESS = "buttress"
    TRAPEZOIDAL = "trapezoidal"
    SQUARE = "square"


_PREFIXES = {ThreadType.BUTTRESS: "S", ThreadType.TRAPEZOIDAL: "Tr", ThreadType.SQUARE: "Sq"}
_TYPED_PREFIXES = {
    **dict.fromkeys(("s", "уп"), ThreadType.BUTTRESS),
    **dict.fromkeys(("tr", "тr", "тр", "tр", "трап"), ThreadType.TRAPEZOIDAL),
    **dict.fromkeys(("sq", "прям"), ThreadType.SQUARE),
}
_NAME = re.compile(r"([^\W\d]*)\.?(\d{1,4}(?:[.,]\d{1,3})?)[xх×*](\d{1,3}(?:[.,]\d{1,3})?)")
_SMALLEST, _LARGEST = 16, 120


class Thread(NamedTuple):
    type: ThreadType
    diameter: float
    pitch: float
    basis: Basis | None
    """None for a pair of diameter and pitch that no table has."""

    @property
    def name(self) -> str:
        return f"{_PREFIXES[self.type]}{self.diameter:g}x{self.pitch:g}"

    def pieces(self, language: Language, style: str = "") -> list[str]:
        diameter, pitch = (number_text(size, language, 7) for size in (self.diameter, self.pitch))
        return [f"{_PREFIXES[self.type]}{diameter}×{pitch}"]


def thread_series(tables: TableSource, kind: ThreadType) -> tuple[Thread, ...]:
    """What an automatic choice runs through: the first row of diameters, at normal pitch."""
    return _series(_table(tables, kind), kind)


def read_thread(key: str, typed: object, tables: TableSource, usual: ThreadType) -> Thread:
    """Any diameter and pitch. A prefix decides the profile; without one it is `usual`."""
    match = _NAME.fullmatch("".join(quoted(typed).casefold().split()))
    if not match or (match[1] and match[1] not in _TYPED_PREFIXES):
        raise refusal(key, "bad_thread", value=quoted(typed))
    kind = _TYPED_PREFIXES.get(match[1], usual)
    diameter, pitch = (float(size.replace(",", ".")) for size in match.groups()[1:])
    if not 0 < 2 * pitch < diameter - 1:
        raise refusal(key, "bad_pitch", value=quoted(typed))
    if kind is ThreadType.SQUARE:
        return Thread(kind, diameter, pitch, RULE)
    for row in _table(tables, kind).rows:
        if (row.numbers["d_mm"], row.numbers["pitch_mm"]) == (diameter, pitch):
            return Thread(kind, diameter, pitch, row.basis)
    return Thread(kind, diameter, pitch, None)


class MetricThread(NamedTuple):
    diameter: float
    pitch: float

    @property
    def pitch_diameter(self) -> float:
        return self.diameter - 0.649519 * self.pitch

    @property
    def minor_diameter(self) -> float:
        return self.diameter - 1.082532 * self.pitch


def coarse_thread(key: str, tables: TableSource, diameter: float) -> MetricThread:
    coarse = {
        row.numbers["d_mm"]: row.numbers["pitch_mm"]
        for row in tables["threads_metric"].rows
        if row.texts["pitch_class"].casefold() == "coarse"
    }
    if diameter not in coarse:
        raise unknown(key, "unknown_option", f"{diameter:g}", (f"{size:g}" for size in coarse))
    return MetricThread(diameter, coarse[diameter])


def prefix_of(name: str) -> str:
    """Of a thread by its name in the results."""
    return name.rstrip("0123456789.x")


def type_of(name: str) -> ThreadType:
    return _TYPED_PREFIXES[prefix_of(name).casefold()]


def crest_clearance(pitch: float) -> float:
    """Of a trapezoidal thread, mm. Recalled from GOST 9484."""
    return next((gap for top, gap in ((1.5, 0.15), (5, 0.25), (12, 0.5)) if pitch <= top), 1.0)


def _table(tables: TableSource, kind: ThreadType) -> Table:
    return tables["threads_buttress" if kind is ThreadType.BUTTRESS else "threads_trapezoidal"]


@cache
def _series(table: Table, kind: ThreadType) -> tuple[Thread, ...]:
    threads = [
        Thread(kind, row.numbers["d_mm"], row.numbers["pitch_mm"], row.basis)
        for row in table.rows
        if row.numbers["diameter_row"] == 1
        and row.texts["pitch_class"].casefold() == "normal"
        and _SMALLEST <= row.numbers["d_mm"] <= _LARGEST
    ]
    if not threads:
        raise refusal(f"{table.name}.csv", "no_thread_series", least=_SMALLEST, most=_LARGEST)
    if kind is ThreadType.SQUARE:
        # No standard has a square thread: it borrows the diameters, with a pitch of about d/5.
        threads = [Thread(kind, d, float(round(d / 5)), RULE) for _, d, _, _ in threads]
    return tuple(sorted(threads, key=lambda thread: (thread.diameter, thread.pitch)))
