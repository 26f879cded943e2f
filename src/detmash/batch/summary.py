"""The summary of many variants. Its rows wait on the disk, so memory does not grow with them."""

import pickle
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from detmash.audit.findings import Verdict
from detmash.batch.rows import Cells, Column, Group, Status
from detmash.methods.outline import merged_order
from detmash.spreadsheets.writing import NARROW, Tint, Tinted, csv_of, xlsx_of
from detmash.words import Language, core

_TINTS: dict[object, Tint] = {
    Status.PASSED: Tint.GREEN,
    Status.FAILED: Tint.YELLOW,
    Status.ERROR: Tint.RED,
    Verdict.RIGHT: Tint.GREEN,
    Verdict.CARRIED: Tint.YELLOW,
    Verdict.WRONG: Tint.RED,
}
_WIDE = 40
_LONG_TEXTS = ("error", "failed_checks", "unsafe_checks", "review", "warnings", "unconfirmed")


class Summary:
    def __init__(self) -> None:
        self.statuses: Counter[Status] = Counter()
        self._shapes: dict[tuple[Column, ...], int] = {}
        """Variants differ in their results; each set of columns is kept once."""

    def __enter__(self) -> "Summary":
        self._spool = tempfile.TemporaryFile()
        return self

    def __exit__(self, *error: object) -> None:
        self._spool.close()

    def add(self, status: Status, cells: Cells) -> None:
        self.statuses[status] += 1
        shape = self._shapes.setdefault(tuple(cells), len(self._shapes))
        pickle.dump((shape, list(cells.values())), self._spool)

    def csv(self) -> bytes:
        """For programs: keys, and words that are the same in every language."""
        columns = self._columns()
        return csv_of(chain([[column.header for column in columns]], self._rows(columns)))

    def xlsx(self, language: Language) -> bytes:
        """For people: names, and verdicts in words and in colour."""
        columns = self._columns()
        header = [
            (f"{each.title}\n{each.key}", _WIDE if each.key in _LONG_TEXTS else NARROW)
            for each in columns
        ]
        marks: dict[object, str] = {
            each: core(f"statuses.{each}").text(language) for each in Status
        }
        marks |= {verdict: verdict.word.text(language) for verdict in Verdict}
        marked = [n for n, column in enumerate(columns) if _holds_verdicts(column)]
        worded = {n: dict(column.words) for n, column in enumerate(columns) if column.words}

        def for_people(row: list[object]) -> list[object]:
            for place, words in worded.items():
                row[place] = words.get(str(row[place]), row[place])
            for place in marked:
                if tint := _TINTS.get(row[place]):
                    row[place] = Tinted(marks[row[place]], tint)
                    if columns[place].group is Group.CLAIM:
                        row[place - 1] = Tinted(row[place - 1], tint)
            return row

        title = core("summary.sheet").text(language)
        return xlsx_of(title, header, map(for_people, self._rows(columns)))

    def _columns(self) -> list[Column]:
        in_groups = (sorted(shape, key=lambda column: column.group) for shape in self._shapes)
        return sorted(merged_order(in_groups), key=lambda column: column.group)

    def _rows(self, columns: list[Column]) -> Iterator[list[object]]:
        place_of = {column: place for place, column in enumerate(columns)}
        places = [[place_of[column] for column in shape] for shape in self._shapes]
        self._spool.seek(0)
        for _ in range(self.statuses.total()):
            shape, values = pickle.load(self._spool)
            row: list[object] = [None] * len(columns)
            for place, value in zip(places[shape], values, strict=True):
                row[place] = value
            yield row


def _holds_verdicts(column: Column) -> bool:
    return column.key.startswith("verdict.") or (column.group, column.key) == (Group.LEAD, "status")
