"""The smallest pieces of WordprocessingML."""

from html import escape

from detmash.note.model import Face, Text

FONT = "Times New Roman"
NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture" '
    'xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"'
)
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
_FACES = {
    Face.REGULAR: "",
    Face.ITALIC: "<w:i/>",
    Face.BOLD: "<w:b/>",
    Face.SUBSCRIPT: '<w:vertAlign w:val="subscript"/>',
}


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emus(millimetres: float) -> int:
    return round(millimetres * 36_000)


def part(root: str, content: str) -> str:
    return f"{DECLARATION}<{root} {NAMESPACES}>{content}</{root}>"


def size(points: float) -> str:
    return f'<w:sz w:val="{round(2 * points)}"/>'


def run(text: str, properties: str = "") -> str:
    content = escape(text, quote=False).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
    formatting = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{formatting}<w:t xml:space="preserve">{content}</w:t></w:r>'


def runs(text: Text) -> str:
    return "".join(run(span.text, _FACES[span.face]) for span in text)


def paragraph(content: str, style: str = "", properties: str = "") -> str:
    styled = f'<w:pStyle w:val="{style}"/>' if style else ""
    return f"<w:p><w:pPr>{styled}{properties}</w:pPr>{content}</w:p>"


def field(instruction: str, shown: str) -> str:
    """A field with the value that it shows until it is updated."""
    return field_start(instruction) + run(shown) + FIELD_END


def field_start(instruction: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


def table(
    widths: list[float], rows: str, *, style: str = "", indent: float = 0, padding: float = 0
) -> str:
    """Of fixed layout, so that every program keeps the column widths."""
    styled = f'<w:tblStyle w:val="{style}"/>' if style else ""
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    sides = "".join(
        f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right")
    )
    return (
        f'<w:tbl><w:tblPr>{styled}<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>'
        f'<w:tblInd w:w="{twips(indent)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar>{sides}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )


def row(cells: str, properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{cells}</w:tr>"


def cell(content: str, width: float, properties: str = "") -> str:
    return (
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{properties}'
        f'<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'
    )
