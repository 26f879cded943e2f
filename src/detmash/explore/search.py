"""`detmash explore`: every combination is designed, and those that pass are ranked."""

from collections import Counter
from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import product
from math import prod
from pathlib import Path
from typing import Any

from detmash.batch.rows import Cells, Column, Group, Status
from detmash.batch.summary import Summary
from detmash.batch.work import Order, Variant, row_maker, worked
from detmash.explore.objective import Candidate, Objective
from detmash.explore.sweeps import Sweep
from detmash.output.writing import check_writable, fingerprint, write_files
from detmash.task.task import Task
from detmash.task.template import task_file

TABLE, WINNER, PLOTS = "designs.csv", "best.toml", ("plot.svg", "plot.png")
_MEASURED = (Group.INPUT, Group.MAIN, Group.RESULT)


class Search:
    def __init__(self, order: Order, sweeps: list[Sweep], objective: Objective, out: Path) -> None:
        self.order = order._replace(task=order.task._replace(claimed={}))
        self.sweeps, self.objective, self.out = sweeps, objective, out
        self.count = prod(len(sweep.values) for sweep in sweeps)
        self.ranked: list[Candidate] = []
        """The designs that pass, the best first."""
        self.failed_checks: Counter[str] = Counter()
        self.refusals: list[tuple[tuple[Any, ...], str]] = []
        self.written: list[str] = []
        self.stale: list[str] = []
        self.order.check()
        check_writable(out, (TABLE, WINNER, *PLOTS), force=order.force)

    def run(self) -> Generator[None, None, None]:
        """Yields after each design, and writes its files after the last."""
        own = row_maker(self.order.language).own
        varied = [Column(Group.LEAD, s.key, s.unit.name if s.unit else "", "") for s in self.sweeps]
        keys = {sweep.key for sweep in self.sweeps}
        variants = (Variant(self._typed(values)) for values in self._combinations())
        with Summary() as summary, closing(worked(self.order, variants, self.count)) as outcomes:
            for values, (status, cells, key, text) in zip(
                self._combinations(), outcomes, strict=True
            ):
                error = f"{key}: {text}" if text else ""
                self._note(values, status, cells, error)
                lead: Cells = dict(zip(varied, values, strict=True))
                lead |= {own(Group.LEAD, "status"): status.value, own(Group.LEAD, "error"): error}
                summary.add(status, lead | {c: v for c, v in cells.items() if c.key not in keys})
                yield
            self.ranked.sort(key=self.objective.rank)
            files = {TABLE: summary.csv()} | (self._of_the_winner() if self.ranked else {})
        self.written = list(files)
        self.stale = write_files(self.out, files, fingerprint(files[TABLE]), force=self.order.force)

    def _combinations(self) -> Iterator[tuple[Any, ...]]:
        return product(*(sweep.values for sweep in self.sweeps))

    def _typed(self, values: tuple[Any, ...]) -> list[tuple[str, object]]:
        return [(s.key, s.typed(value)) for s, value in zip(self.sweeps, values, strict=True)]

    def _note(self, values: tuple[Any, ...], status: Status, cells: Cells, error: str) -> None:
        own = row_maker(self.order.language).own
        if status is Status.ERROR:
            self.refusals.append((values, error))
        elif status is Status.FAILED:
            self.failed_checks.update(str(cells[own(Group.LEAD, "failed_checks")]).split())
        else:
            wanted = (c for c in cells if c.key == self.objective.key and c.group in _MEASURED)
            measure = cells[column] if (column := next(wanted, None)) else None
            if isinstance(measure, int | float):
                self.ranked.append(Candidate(values, measure))

    def _of_the_winner(self) -> dict[str, bytes]:
        from detmash.explore.plot import plot_of
        from detmash.figures.typesetter import png_of

        best, language = self.ranked[0], self.order.language
        svg = plot_of(self.sweeps, self.ranked, self.objective, language).svg()
        lines = task_file(self.winner, self.objective.reached(best).text(language))
        return {
            WINNER: "".join(f"{line}\n" for line in lines).encode(),
            **dict(zip(PLOTS, (svg.encode(), png_of(svg)), strict=True)),
        }

    @property
    def winner(self) -> Task:
        return self.order.task.amended(self._typed(self.ranked[0].values))
