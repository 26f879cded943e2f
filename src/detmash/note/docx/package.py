"""The parts of a DOCX file, and the ZIP that holds them."""

import io
from html import escape
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from detmash.eskd import title_block
from detmash.figures.typesetter import png_of
from detmash.note import page
from detmash.note.docx import frame, styles
from detmash.note.docx.body import Body, image_name
from detmash.note.docx.markup import DECLARATION, part, twips
from detmash.note.docx.pagination import paginate
from detmash.note.model import Illustration, Note

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_PACKAGE_TYPE = "application/vnd.openxmlformats-package"
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="center"/></m:mathPr>'
)
_PLAIN_FOOTER_DISTANCE = 10


def docx_of(note: Note) -> bytes:
    pages = paginate(note)
    body = Body(note, pages)
    text = body.title_page(_section(note, title=True)) + body.contents() + body.blocks()
    parts = {
        "styles": styles.styles_part(note.language, body.width),
        "numbering": styles.numbering_part(),
        "fontTable": styles.font_table_part(),
        "theme": styles.theme_part(),
        "settings": part("w:settings", _SETTINGS),
        **_headers_and_footers(note, pages.total),
    }
    images = {
        image_name(index): png_of(block.picture.svg())
        for index, block in enumerate(note.blocks)
        if isinstance(block, Illustration)
    }
    links = [(name, f"{_RELATION}/{_kind(name)}", f"{name}.xml") for name in parts]
    links += [(name, f"{_RELATION}/image", f"media/{name}.png") for name in images]
    root_links = [
        ("document", f"{_RELATION}/officeDocument", "word/document.xml"),
        (
            "core",
            f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties",
            "docProps/core.xml",
        ),
    ]
    return _zipped(
        {
            "[Content_Types].xml": _content_types(parts),
            "_rels/.rels": _relationships(root_links),
            "docProps/core.xml": _properties(note),
            "word/document.xml": part("w:document", f"<w:body>{text}{_section(note)}</w:body>"),
            "word/_rels/document.xml.rels": _relationships(links),
            **{f"word/{name}.xml": content for name, content in parts.items()},
            **{f"word/media/{name}.png": image for name, image in images.items()},
        }
    )


def _headers_and_footers(note: Note, sheets: int) -> dict[str, str]:
    """Those numbered 1 are the title page's, 2 the next page's, and 3 all the others'."""
    document, language = note.document, note.language
    if document.frame:
        first = title_block.first_text_sheet(document, page.block_name(note), language)
        later = title_block.later_sheet(document, language)
        headers = [frame.frame_header(number) for number in (1, 2, 3)]
        footers = [frame.title_block_footer(b, n, sheets) for n, b in ((2, first), (3, later))]
    else:
        headers, footers = [frame.blank("w:hdr")] * 3, [frame.page_number_footer()] * 2
    parts = {f"header{number}": header for number, header in enumerate(headers, 1)}
    return parts | {f"footer{n}": f for n, f in enumerate([frame.blank("w:ftr"), *footers], 1)}


def _section(note: Note, *, title: bool = False) -> str:
    numbers = {"default": 1} if title else {"first": 2, "default": 3}
    references = "".join(
        f'<w:{kind}Reference w:type="{pages}" r:id="{kind}{number}"/>'
        for kind in ("header", "footer")
        for pages, number in numbers.items()
    )
    framed = note.document.frame
    distances = page.margins(framed)._asdict() | {
        "header": title_block.FRAME_OTHER_SIDES,
        "footer": frame.FOOTER_DISTANCE if framed else _PLAIN_FOOTER_DISTANCE,
        "gutter": 0,
    }
    margins = " ".join(f'w:{side}="{twips(distance)}"' for side, distance in distances.items())
    return (
        f"<w:sectPr>{references}"
        f'<w:pgSz w:w="{twips(page.PAGE_WIDTH)}" w:h="{twips(page.PAGE_HEIGHT)}"/>'
        f"<w:pgMar {margins}/>{'' if title else '<w:titlePg/>'}</w:sectPr>"
    )


def _kind(name: str) -> str:
    return name.rstrip("0123456789")


def _content_types(parts: dict[str, str]) -> str:
    types = {f"/word/{name}.xml": f"{_WORD_TYPE}.{_kind(name)}+xml" for name in parts}
    types["/word/document.xml"] = f"{_WORD_TYPE}.document.main+xml"
    types["/word/theme.xml"] = "application/vnd.openxmlformats-officedocument.theme+xml"
    types["/docProps/core.xml"] = f"{_PACKAGE_TYPE}.core-properties+xml"
    overrides = "".join(f'<Override PartName="{n}" ContentType="{t}"/>' for n, t in types.items())
    return (
        f'{DECLARATION}<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_PACKAGE_TYPE}.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Default Extension="png" ContentType="image/png"/>{overrides}</Types>'
    )


def _relationships(links: list[tuple[str, str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="{i}" Type="{kind}" Target="{to}"/>' for i, kind, to in links
    )
    return (
        f'{DECLARATION}<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
        f"{listed}</Relationships>"
    )


def _properties(note: Note) -> str:
    return (
        f"{DECLARATION}<cp:coreProperties "
        f'xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{escape(note.title)}</dc:title>'
        f"<dc:creator>{escape(note.document.author)}</dc:creator>"
        f"<dc:language>{styles.LOCALES[note.language]}</dc:language></cp:coreProperties>"
    )


def _zipped(files: dict[str, str | bytes]) -> bytes:
    """With no date and no mark of the system in it, so that one task gives one file."""
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, content, ZIP_STORED if name.endswith(".png") else ZIP_DEFLATED)
    return buffer.getvalue()
