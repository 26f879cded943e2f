"""The files that a design can be saved as. Each writer is imported only when it is asked for."""

import json
from collections.abc import Callable, ItemsView, Iterable
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from detmash import fonts
from detmash.calc import Calculation, Method, View
from detmash.calc.entries import Scope
from detmash.errors import DetmashError, quoted, refusal, unknown
from detmash.eskd.document import Document
from detmash.output.records import json_of
from detmash.words import Language

if TYPE_CHECKING:
    from detmash.audit.findings import Audit
    from detmash.drawing.product import Product
    from detmash.drawing.sheets import Sheet
    from detmash.note.model import Note

FORMATS = ("docx", "pdf", "html", "json", "drawings", "step")
_DRAWN = ("drawings", "step")


def read_formats(typed: Iterable[str]) -> list[str]:
    names = typed.split(",") if isinstance(typed, str) else typed
    asked = [quoted(name).strip(" .").casefold() for name in names]
    for name in asked:
        if name not in FORMATS:
            raise unknown("format", "unknown_option", name, FORMATS)
    return [name for name in FORMATS if name in asked]


def check_formats(method: Method[Any], formats: Iterable[str]) -> None:
    """That the method and the install have them."""
    for name in formats:
        if name in _DRAWN and not method.has_drawings:
            raise refusal("format", "no_drawings", method=method.id, value=name)
        if name == "step" and not find_spec("OCP"):
            raise refusal("step", "needs_step", reason="OCP")


class Outputs:
    """The files of one calculation in one language, by their paths in the output folder."""

    def __init__(
        self,
        calculation: Calculation,
        document: Document,
        language: Language,
        audit: "Audit | None" = None,
    ) -> None:
        self.calculation = calculation
        self.audit = audit
        self.document = document
        self.language = language
        self.left_out: list[str] = []
        """Why a default format could not be made."""

    def files(self, formats: Iterable[str] | None) -> dict[str, bytes]:
        """By default all that the method and the install have, and that this design allows."""
        if formats:
            return {path: data for name in read_formats(formats) for path, data in self._make(name)}
        files: dict[str, bytes] = {}
        for name in self._available():
            try:
                files.update(self._make(name))
            except DetmashError as error:
                error.language = self.language
                self.left_out.append(str(error))
        return files

    def _available(self) -> list[str]:
        if not self.calculation.method.has_drawings:
            return [name for name in FORMATS if name not in _DRAWN]
        return [name for name in FORMATS if name != "step" or find_spec("OCP")]

    def _make(self, name: str) -> ItemsView[str, bytes]:
        check_formats(self.calculation.method, [name])
        maker: Callable[[], dict[str, bytes]] = getattr(self, f"_{name}")
        return maker().items()

    @cached_property
    def product(self) -> "Product":
        method = self.calculation.method
        view = View(self.calculation, Scope(method.drawing_catalogue), self.language)
        product: Product = import_module(f"{method.calculate.__module__}.drawings").product(view)
        for item in product.items:
            if not item.shape.is_possible:
                raise refusal("drawings", "cannot_draw", name=item.name)
        return product

    @cached_property
    def sheets(self) -> list["Sheet"]:
        from detmash.drawing.album import album

        return album(self.product, self.document, self.language, passed=self.calculation.passed)

    @cached_property
    def note(self) -> "Note":
        from detmash.note.compose import compose

        return compose(self.calculation, self.document, self.language, self.audit)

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
        content = json_of(self.calculation, self.language, self.audit)
        text = json.dumps(content, ensure_ascii=False, indent=2)
        return {"result.json": f"{text}\n".encode()}

    def _drawings(self) -> dict[str, bytes]:
        from detmash.drawing.dxf import dxf_of
        from detmash.drawing.pdf import pdf_of

        files = {}
        for sheet in self.sheets:
            files[f"drawings/{sheet.file}.dxf"] = dxf_of(sheet)
            files[f"drawings/{sheet.file}.pdf"] = pdf_of(sheet)
        # A DXF only names its font, so the font goes with it.
        for name in (fonts.FILES["drawing"], "LICENSE-osifont.txt"):
            files[f"drawings/font/{name}"] = (fonts.FOLDER / name).read_bytes()
        return files

    def _step(self) -> dict[str, bytes]:
        try:
            from detmash.drawing.step import step_of
        except ImportError as error:
            raise refusal("step", "needs_step", reason=quoted(error)) from None
        return {"model.step": step_of(self.product, self.document.title or self.product.name)}
