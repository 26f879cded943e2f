"""Bought items, which are chosen and pinned by their designations."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from detmash.calc import Sheet
from detmash.calc.inputs import loosely
from detmash.calc.table import Row
from detmash.errors import quoted, unknown
from detmash.words import Language


class Designation(NamedTuple):
    latin: str
    cyrillic: str

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return [self.cyrillic if language in (Language.RU, Language.KK) else self.latin]


class Items(NamedTuple):
    """One kind of item. Tables and the JSON name it in Latin letters."""

    table: str
    cyrillic: Mapping[str, str] = {}
    """The beginnings of designations that Russian and Kazakh spell otherwise: AIR, АИР."""

    def rows(self, sheet: Sheet) -> tuple[Row, ...]:
        return sheet.tables[self.table].rows

    def designation(self, name: str) -> Designation:
        start = max(filter(name.startswith, self.cyrillic), key=len, default="")
        return Designation(
            name, self.cyrillic.get(start, "") + name[len(start) :].replace(".", ",")
        )

    def pinned(self, sheet: Sheet, key: str, among: Iterable[Row] | None = None) -> Row | None:
        """The row that the user named in either alphabet, if any."""
        if not (pin := sheet.pin(key)):
            return None
        rows = list(self.rows(sheet) if among is None else among)
        wanted = _plain(quoted(pin.typed))
        for row in rows:
            if wanted in map(_plain, self.designation(row.key)):
                return row
        raise unknown(pin.key, "unknown_option", pin.typed, (row.key for row in rows))

    def designate(self, sheet: Sheet, key: str, row: Row) -> None:
        sheet.designate(key, row.key, row.basis, self.designation(row.key))


def _plain(name: str) -> str:
    return loosely(name.replace(",", "."))
