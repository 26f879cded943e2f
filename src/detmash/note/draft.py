"""A note in the making: its blocks so far, its running numbers and its list of sources."""

from collections.abc import Iterable, Mapping, Sequence

from detmash.calc.basis import Basis, Origin
from detmash.calc.entries import Accepted, Drawn, Result, is_pinned
from detmash.calc.notation import Line
from detmash.fonts import MM_PER_POINT
from detmash.note import page
from detmash.note.line_breaks import broken
from detmash.note.model import (
    Block,
    Column,
    Equation,
    Face,
    Heading,
    Illustration,
    Paragraph,
    Table,
    Text,
    text_of,
)
from detmash.words import NO_BREAK_SPACE, Catalogue, Language, Message, Symbol, capitalised, core
from detmash.words.catalogue import pieces_of


class Draft:
    def __init__(self, language: Language, frame: bool) -> None:
        self.language = language
        self.blocks: list[Block] = []
        self.sources: dict[str, Message] = {}
        self.formula_numbers: dict[str, int] = {}
        """By the key of the result."""
        line_width = page.margins(frame).text_width - page.NUMBER_COLUMN
        self._line_ems = line_width / (page.BODY_SIZE * MM_PER_POINT)
        self._section: list[int] = []
        self._tables = self._figures = 0

    def text(self, *items: object, face: Face = Face.REGULAR) -> Text:
        return text_of((piece for item in items for piece in pieces_of(item, self.language)), face)

    def sentence(self, *items: object, face: Face = Face.REGULAR) -> Text:
        """Text that starts with a capital, unless it starts with a symbol."""
        pieces = [piece for item in items for piece in pieces_of(item, self.language)]
        if not isinstance(pieces[0], Symbol):
            pieces[0] = capitalised(pieces[0])
        return text_of(pieces, face)

    def heading(self, title: Message, level: int = 1, *, numbered: bool = True) -> None:
        if numbered:
            self._section = [*self._section, 0, 0][:level]
            self._section[-1] += 1
        number = ".".join(map(str, self._section)) if numbered else ""
        self.blocks.append(Heading(level, number, title.text(self.language)))

    def paragraph(self, *items: object, leads: bool = False, face: Face = Face.REGULAR) -> None:
        self.blocks.append(Paragraph(self.sentence(*items, face=face), leads))

    def equation(self, line: Line, *, key: str = "", leads: bool) -> None:
        """The formula of a result has a key, and gets a number."""
        numbers = self.formula_numbers
        number = numbers.setdefault(key, len(numbers) + 1) if key else None
        self.blocks.append(Equation(broken(line, self._line_ems), number, leads))

    def table(
        self,
        kind: str,
        columns: Sequence[tuple[str | Message, float]],
        rows: Iterable[list[Text]],
        *,
        title: Message | None = None,
        flush_left: int = 1,
    ) -> None:
        """A table after the sentence that cites it. Columns after `flush_left` are centred."""
        self._tables += 1
        number, language = self._tables, self.language
        self.paragraph(core(f"note.{kind}_mention", number=number))
        caption = core("note.table", number=number, title=title or core(f"note.{kind}_title"))
        heads = []
        for index, (head, share) in enumerate(columns):
            name = core(f"columns.{head}") if isinstance(head, str) else head
            heads.append(Column(capitalised(name.text(language)), share, index >= flush_left))
        continued = core("note.table_continued", number=number).text(language)
        self.blocks.append(Table(caption.text(language), continued, heads, list(rows)))

    def illustration(
        self, picture: Drawn, catalogue: Catalogue, key: str, items: Mapping[str, object]
    ) -> None:
        self._figures += 1
        say, number = catalogue.message, self._figures
        self.paragraph(say(f"figures.{key}.mention", number=number))
        caption = core("note.figure", number=number, title=say(f"figures.{key}.caption"))
        legend = f"figures.{key}.legend"
        legend_text = self.text(say(legend, **items)) if legend in catalogue else []
        self.blocks.append(Illustration(picture, caption.text(self.language), legend_text))

    def citation(self, basis: Basis, catalogue: Catalogue) -> str:
        """`[2, 3.3.4]` or `GOST 6636 [4]`; a source is numbered when it is first cited."""
        key = f"sources.{basis.source}"
        self.sources.setdefault(basis.source, catalogue.message(f"{key}.entry"))
        number = list(self.sources).index(basis.source) + 1
        mark = f"[{number},{NO_BREAK_SPACE}{basis.clause}]" if basis.clause else f"[{number}]"
        if f"{key}.short" not in catalogue:
            return mark
        return catalogue.message(f"{key}.short").text(self.language) + NO_BREAK_SPACE + mark

    def grounds(self, basis: Basis | None, catalogue: Catalogue) -> list[str]:
        """What a reader should know of where a figure comes from."""
        if basis is None:
            return []
        found = []
        if basis.source:
            found.append(self.citation(basis, catalogue))
        elif basis.clause:
            found.append(core("note.own_table", name=basis.clause).text(self.language))
        if basis.origin is Origin.RULE:
            found.append(core("note.by_rule").text(self.language))
        if basis.unconfirmed:
            found.append(core("note.unconfirmed").text(self.language))
        return found

    def grounds_of_choice(self, entry: Result) -> list[str]:
        found = [core("note.pinned").text(self.language)] if is_pinned(entry) else []
        basis = entry.basis
        if isinstance(entry, Accepted) and entry.formula is not None:
            basis = entry.rounding.basis_of(entry.value)
        if found and basis and basis.origin is Origin.RULE:
            return found
        return found + self.grounds(basis, entry.scope.catalogue)


def aside(grounds: list[str]) -> str:
    """A bare reference stands as it is; anything else goes in brackets."""
    if len(grounds) == 1 and grounds[0].startswith("["):
        return NO_BREAK_SPACE + grounds[0]
    return f" ({'; '.join(grounds)})" if grounds else ""
