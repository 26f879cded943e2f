"""`detmash batch`: from a table of variants to their folders and the summary."""

from collections import Counter
from collections.abc import Generator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from detmash.batch.folders import folder_names
from detmash.batch.rows import Group, Status
from detmash.batch.summary import Summary
from detmash.batch.table import VariantTable
from detmash.batch.work import Order, Variant, row_maker, worked
from detmash.errors import DetmashError, refusal
from detmash.methods import find_method
from detmash.output.writing import LEDGER, check_writable, write_files
from detmash.spreadsheets.grid import Line

SUMMARIES = ("summary.xlsx", "summary.csv")


class Done(NamedTuple):
    name: str
    status: Status
    error: str
    """With its place in the table."""


class Batch:
    """All that can be refused is refused on making one, before any work is done."""

    def __init__(self, path: Path, sheet: str | None, order: Order, out: Path) -> None:
        self.order, self.out = order, out
        method = find_method(order.task.method)
        order.check()
        self.table = table = VariantTable(path, method, sheet)
        given = {*table.keys, *order.task.inputs}
        for key, declared in method.declared.items():
            if declared.field.is_required and "." not in key and key not in given:
                raise refusal(str(path), "no_column", key=key, name=declared.name)
        self.names = [table.name_of(line) or str(n) for n, line in enumerate(table.lines, 1)]
        self.statuses: Counter[Status] = Counter()
        check_writable(out, SUMMARIES, force=order.force)

    def run(self) -> Generator[Done, None, None]:
        """The summaries are written after the last variant; if it is stopped, they are not."""
        own = row_maker(self.order.language).own
        folders = folder_names(self.names, (*SUMMARIES, LEDGER))
        table = self.table
        variants = map(self._variant, table.lines, folders)
        outcomes = worked(self.order, variants, len(folders))
        with Summary() as summary, closing(outcomes):
            for line, name, folder, (status, cells, key, text) in zip(
                table.lines, self.names, folders, outcomes, strict=True
            ):
                error = f"{table.place_of(line, key)}: {key}: {text}" if key else text
                lead = {"variant": name, "status": status.value, "error": error}
                if self.order.formats:
                    lead["folder"] = "" if error else folder
                summary.add(status, {own(Group.LEAD, k): v for k, v in lead.items()} | cells)
                yield Done(name, status, error)
            self.statuses = summary.statuses
            contents = summary.xlsx(self.order.language), summary.csv()
            files = dict(zip(SUMMARIES, contents, strict=True))
            write_files(self.out, files, "batch", force=self.order.force)

    def _variant(self, line: Line, folder: str) -> Variant:
        try:
            values = self.table.values_of(line)
        except DetmashError as error:
            return Variant((), unreadable="".join(error.pieces(self.order.language)))
        return Variant(values, self.out / folder if self.order.formats else None)
