"""A design's sheets, and what the checker finds on them."""

from detmash.drawing.dxf import dxf_of
from detmash.eskd.document import Document
from detmash.output.formats import Outputs
from detmash.words import Language
from support.drawing_checker import Sheet

DOCUMENT = Document(None, "", "ДП.26.114.00.00.ПЗ", "Автор", "Тексеруші", "Колледж", "21.12.2026")


def sheets_of(calculated, language="ru", document=DOCUMENT):
    return {s.file: s for s in Outputs(calculated, document, Language(language)).sheets}


def read(sheet):
    return Sheet(dxf_of(sheet))


def words(sheet):
    return " ".join(text for text, _ in read(sheet).texts)


def faults(calculated, language="ru"):
    values = {key: entry.value for key, entry in calculated.values.items()}
    found = {
        name: read(sheet).faults(values) for name, sheet in sheets_of(calculated, language).items()
    }
    return {name: listed for name, listed in found.items() if listed}
