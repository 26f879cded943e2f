"""The files that a design can be saved as. Each writer is imported only when it is asked for."""

import json
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from detmash.calc import Calculation
from detmash.errors import quoted, unknown
from detmash.eskd.document import Document
from detmash.output.records import json_of
from detmash.words import Language

if TYPE_CHECKING:
    from detmash.note.model import Note


class Outputs:
    """The files of one calculation in one language, by their paths in the output folder."""

    def __init__(self, calculation: Calculation, document: Document, language: Language) -> None:
        self.calculation = calculation
        self.document = document
        self.language = language

    def files(self, formats: Iterable[str] | None) -> dict[str, bytes]:
        makers: dict[str, Callable[[], dict[str, bytes]]] = {
            "docx": self._docx,
            "pdf": self._pdf,
            "html": self._html,
            "json": self._json,
        }
        asked = [quoted(name).strip(" .").casefold() for name in formats or makers]
        for name in asked:
            if name not in makers:
                raise unknown("format", "unknown_option", name, makers)
        return {
            path: data for n, make in makers.items() if n in asked for path, data in make().items()
        }

    @cached_property
    def note(self) -> "Note":
        from detmash.note.compose import compose

        return compose(self.calculation, self.document, self.language)

    def _docx(self) -> dict[str, bytes]:
        from detmash.note.docx import docx_of

        return {"note.docx": docx_of(self.note)}

    def _pdf(self) -> dict[str, bytes]:
        from detmash.note.pdf import pdf_of

        return {"note.pdf": pdf_of(self.note)}

    def _html(self) -> dict[str, bytes]:
        from detmash.note.html import html_of

        return {"note.html": html_of(self.note)}

    def _json(self) -> dict[str, bytes]:
        text = json.dumps(json_of(self.calculation, self.language), ensure_ascii=False, indent=2)
        return {"result.json": f"{text}\n".encode()}
