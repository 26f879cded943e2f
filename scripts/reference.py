"""Writes docs/reference from the methods' declarations and the tables. Run it when they change."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from detmash.calc import Method
from detmash.calc.entries import Keyed, Result
from detmash.calc.inputs import REQUIRED, Field, Flag, Option, Quantities, Quantity, Text
from detmash.calc.table import Row
from detmash.cli.reference import pattern_name
from detmash.methods import Listed, find_method, listing
from detmash.methods.outline import example_files, outline
from detmash.standards.tables import Tables, packaged
from detmash.task.template import kind_of, toml_value
from detmash.words import Language

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "docs/reference"
EN = Language.EN
MADE_BY = "<!-- Written by `python scripts/reference.py`. Do not edit. -->"
LEGEND = """\
Inputs go under `[inputs]` of a [task](../tasks.md), and choices may be pinned under `[accept]`.
`N` in a key is a number from 1: `links.N.size` is the field `size` of each row of the list `links`.
A default marked † is not confirmed. A design has only the results and checks of its own variant.
`detmash examples METHOD NAME` prints an example. [Validation](../validation.md) says what confirms
each method."""
ABOUT_TABLES = """\
`detmash tables NAME` prints a table; [Standard tables](../tables.md) explains the origins, and how
to replace one. A row is unconfirmed if it is `recalled`, `estimated` or a `stand-in`. The column
"Cells" counts the unconfirmed cells of the other rows. Empty cells are not counted."""


def pages() -> dict[str, str]:
    """The text of each page, by the name of its file."""
    families = {name: list(each) for name, each in groupby(listing(), lambda m: m.family)}
    blocks = {name: family_page(members) for name, members in families.items()}
    blocks |= {"README": index_page(families.values()), "tables": tables_page()}
    return {f"{name}.md": "\n\n".join((MADE_BY, *page)) + "\n" for name, page in blocks.items()}


def index_page(families: Iterable[list[Listed]]) -> Iterator[str]:
    yield "# Reference"
    yield "The keys of every method, and the sources of the [tables](tables.md)."
    rows = [
        (f"[{each[0].family_title.text(EN)}]({each[0].family}.md)", links(each))
        for each in families
    ]
    yield table(("Family", "Methods"), rows)


def family_page(members: list[Listed]) -> Iterator[str]:
    yield f"# {members[0].family_title.text(EN)}: reference"
    yield links(members)
    yield LEGEND
    for listed in members:
        yield from method_section(find_method(listed.id))


def method_section(method: Method[Any]) -> Iterator[str]:
    known = outline(method)
    yield f"## {method.id}"
    yield f"{method.title.text(EN)}. Examples: {codes(example_files(method))}."
    inputs = [
        (f"`{key}`", each.name.text(EN), *input_cells(each.field))
        for key, each in method.declared.items()
    ]
    yield table(("Input", "Name", "Unit or options", "Default", "Recommended"), inputs)
    for heading, entries in (("Choice", known.choices), ("Result", known.results)):
        if entries:
            rows = [(f"`{key}`", name_of(e), kind(e)) for key, e in entries.items()]
            yield table((heading, "Name", "Unit or options"), rows)
    checks = [(f"`{key}`", name_of(check)) for key, check in known.checks.items()]
    yield table(("Check", "Name"), checks) if checks else "It has no checks."


def input_cells(field: Field) -> tuple[str, str, str]:
    if isinstance(field, Quantity):
        unit = field.unit.name and f"`{field.unit.name}`"
        unit = f"list {unit}".strip() if isinstance(field, Quantities) else unit
        ends = map(toml_value, field.recommended or ())
        return unit, default(field), " to ".join(ends)
    if isinstance(field, Option):
        return codes(field.names), default(field), ""
    return {Flag: "`true`, `false`", Text: "text"}.get(type(field), ""), default(field), ""


def default(field: Field) -> str:
    if field.default is REQUIRED:
        return "**required**" if field.is_required else "required in some variants"
    if field.default is None:
        return "optional"
    mark = " †" if field.basis and field.basis.unconfirmed else ""
    return toml_value(field.default).strip('"') + mark


def name_of(entry: Keyed) -> str:
    return pattern_name(entry, EN)


def kind(entry: Result) -> str:
    return codes(filter(None, kind_of(entry)[2:].split(", ")))


def tables_page() -> Iterator[str]:
    yield "# Tables: sources and unconfirmed figures"
    yield ABOUT_TABLES
    every = [row for name in packaged() for row in Tables()[name].rows]
    yield (
        f"Of {len(every)} rows in {len(packaged())} tables, "
        f"{sum(row.basis.unconfirmed for row in every)} are unconfirmed, and "
        f"{sum(bool(recalled_cells(row)) for row in every)} more have an unconfirmed cell."
    )
    titles = {listed.family: listed.family_title.text(EN) for listed in listing()}
    header = "Table", "Standard or source", "Rows by origin", "Unconfirmed rows", "Cells"
    for owner, names in groupby(packaged(), lambda name: packaged()[name].file.parent.parent.name):
        yield f"## {titles.get(owner, 'Shared')}"
        yield table(header, [(f"`{name}`", source(name), *counts(name)) for name in names])


def source(name: str) -> str:
    """As a note cites it. A source's words may stand in the catalogue of any method."""
    if not packaged()[name].source:
        return "none cited"
    key = f"sources.{packaged()[name].source}.entry"
    catalogues = (find_method(listed.id).catalogue for listed in listing())
    return next(each for each in catalogues if key in each).message(key).text(EN)


def counts(name: str) -> tuple[str, str, str]:
    rows = Tables()[name].rows
    origins = Counter(row.basis.origin.value for row in rows)
    cells = Counter(column for row in rows for column in recalled_cells(row))
    return (
        ", ".join(f"{count} {origin}" for origin, count in origins.most_common()),
        f"{sum(row.basis.unconfirmed for row in rows)} of {len(rows)}",
        f"{cells.total()} in {codes(cells)}" if cells else "0",
    )


def recalled_cells(row: Row) -> list[str]:
    """The columns of a confirmed row that hold an unconfirmed figure."""
    marked = [
        column for column, text in row.texts.items() if text and column in row.recalled_columns
    ]
    return [] if row.basis.unconfirmed else marked


def links(members: Iterable[Listed]) -> str:
    return ", ".join(f"[{each.id}]({each.family}.md#{each.id})" for each in members)


def codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(c.replace('|', '&#124;') for c in line)} |" for line in lines)


if __name__ == "__main__":
    written = pages()
    FOLDER.mkdir(exist_ok=True)
    for file in FOLDER.glob("*.md"):
        file.unlink()
    for name, text in written.items():
        (FOLDER / name).write_text(text, "utf-8", newline="\n")
