"""All the sheets of a product: its parts, its assembly and its parts list."""

from detmash.drawing.parts_list import Entry, parts_list
from detmash.drawing.product import Product, Subject, designations
from detmash.drawing.sheets import Sheet, drawing_sheet
from detmash.eskd.document import Document
from detmash.words import Language, core


def album(product: Product, document: Document, language: Language, *, passed: bool) -> list[Sheet]:
    """A design that fails a check says so on every drawing."""

    def word(key: str) -> str:
        return core(key).text(language)

    def sheet(subject: Subject, designation: str) -> Sheet:
        if not passed:
            subject = subject._replace(requirements=(word("drawing.failed"), *subject.requirements))
        return drawing_sheet(subject, document._replace(designation=designation), language)

    name = document.title or product.name
    of_list, of_assembly, of_parts = designations(
        document.designation, word("drawing.assembly_code"), len(product.items)
    )
    if product.assembly is None:
        numbered = zip(product.items, of_parts, strict=True)
        return [sheet(item.drawing, designation) for item, designation in numbered if item.drawing]
    assembly = sheet(
        product.assembly._replace(name=f"{name}\n{word('drawing.assembly')}"), of_assembly
    )
    sheets, parts, standard = [assembly], [], []
    for number, (item, designation) in enumerate(zip(product.items, of_parts, strict=True), 1):
        entry = Entry(item=str(number), name=item.name, quantity=str(len(item.places)))
        if item.drawing:
            sheets.append(sheet(item.drawing, designation))
            parts.append(entry._replace(format=sheets[-1].format.name, designation=designation))
        else:
            standard.append(entry._replace(remark="*"))
    if standard:
        standard += [Entry(), Entry(name=word("list.unconfirmed"))]
    documents = [
        Entry(assembly.format.name, designation=of_assembly, name=word("drawing.assembly"))
    ]
    sections = {"documents": documents, "parts": parts, "standard": standard}
    return sheets + parts_list(sections, name, document._replace(designation=of_list), language)
