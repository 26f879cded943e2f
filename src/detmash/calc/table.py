"""A standard table as the calculation sees it. `standards` reads them from CSV."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from detmash.calc.basis import Basis, Origin


class Row(NamedTuple):
    key: str
    numbers: Mapping[str, float]
    """An empty cell is absent: it means "not known", never zero."""
    texts: Mapping[str, str]
    basis: Basis
    recalled_columns: frozenset[str]

    def basis_of(self, column: str) -> Basis:
        if column in self.recalled_columns:
            return self.basis._replace(origin=Origin.RECALLED)
        return self.basis


class Table:
    """Compared by identity, so that what is derived from a table can be cached on it."""

    def __init__(self, name: str, rows: tuple[Row, ...]) -> None:
        self.name = name
        self.rows = rows


class TableSource(Protocol):
    def __getitem__(self, name: str) -> Table: ...
