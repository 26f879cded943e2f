"""The styles of a DOCX note. `pagination` counts on their spacing."""

from detmash.note import page
from detmash.note.docx.markup import FONT, part, size, twips
from detmash.words import Language

HEADING_LEVELS = 3
# Points.
HEADING_ABOVE, HEADING_BELOW = 12, 6
GAP = 6
CELL_GAP = 1.5
BORDER = 0.5
LOCALES = {
    Language.EN: "en-GB",
    Language.RU: "ru-RU",
    Language.KK: "kk-KZ",
    Language.UZ: "uz-Latn-UZ",
}
_KEEP = "<w:keepNext/><w:keepLines/>"


def spacing(above: float = 0, below: float = 0, line: float = page.BODY_LINE) -> str:
    """Lines are of a least height above the font's own, so that every program agrees on it."""
    return (
        f'<w:spacing w:before="{round(20 * above)}" w:after="{round(20 * below)}" '
        f'w:line="{round(20 * line)}" w:lineRule="atLeast"/>'
    )


def styles_part(language: Language, text_width: float) -> str:
    indented = f'<w:ind w:firstLine="{twips(page.INDENT)}"/>'
    centred = '<w:jc w:val="center"/>'
    small = spacing(CELL_GAP, CELL_GAP, page.TABLE_LINE)
    tab = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(text_width)}"/></w:tabs>'
    styles = [
        _defaults(language),
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>'
        "<w:qFormat/></w:style>",
        _style("BodyText", "Body Text", f'{indented}<w:jc w:val="both"/>'),
        *map(_heading, range(1, HEADING_LEVELS + 1)),
        _style("Title", "Title", centred, "<w:b/>"),
        _style("TOCHeading", "TOC Heading", _KEEP + spacing(0, HEADING_BELOW) + centred, "<w:b/>"),
        _style("TOC1", "toc 1", tab),
        _style("TOC2", "toc 2", f'{tab}<w:ind w:left="{twips(5)}"/>'),
        _style("Caption", "caption", "<w:keepLines/>" + spacing(0, 0)),
        _style("Header", "header", ""),
        _style("Footer", "footer", centred),
        _style("Formula", "Formula", spacing(1, 1), custom=True),
        _style("Where", "Where", "", custom=True),
        _style("Figure", "Figure", _KEEP + spacing(GAP, 0) + centred, custom=True),
        _style("TableText", "Table Text", small, size(page.TABLE_SIZE), custom=True),
        _style(
            "TitleBlock", "Title Block", "", "<w:i/>" + size(page.BLOCK_CAPTION_SIZE), custom=True
        ),
        _table_grid(),
    ]
    return part("w:styles", "".join(styles))


def numbering_part() -> str:
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
        f'<w:pStyle w:val="Heading{level + 1}"/><w:suff w:val="space"/>'
        f'<w:lvlText w:val="{".".join(f"%{n + 1}" for n in range(level + 1))}"/>'
        '<w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="0" w:firstLine="{twips(page.INDENT)}"/></w:pPr></w:lvl>'
        for level in range(HEADING_LEVELS)
    )
    unnumbered = (
        '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="none"/><w:suff w:val="nothing"/>'
        '<w:lvlText w:val=""/><w:pPr><w:ind w:left="0" w:firstLine="0"/></w:pPr></w:lvl>'
    )
    lists = {1: levels, 2: unnumbered}
    schemes = "".join(
        f'<w:abstractNum w:abstractNumId="{n}"><w:multiLevelType w:val="multilevel"/>{scheme}'
        "</w:abstractNum>"
        for n, scheme in lists.items()
    )
    uses = "".join(f'<w:num w:numId="{n}"><w:abstractNumId w:val="{n}"/></w:num>' for n in lists)
    return part("w:numbering", schemes + uses)


def font_table_part() -> str:
    names = (FONT, "Cambria Math")
    fonts = (f'<w:font w:name="{name}"><w:family w:val="roman"/></w:font>' for name in names)
    return part("w:fonts", "".join(fonts))


def theme_part() -> str:
    """A note uses no theme, but Word expects one: black on white, in the note's font."""
    accents = [f"accent{number}" for number in range(1, 7)]
    colours = "".join(
        f'<a:{name}><a:srgbClr val="{"FFFFFF" if name[:2] == "lt" else "000000"}"/></a:{name}>'
        for name in ("dk1", "lt1", "dk2", "lt2", *accents, "hlink", "folHlink")
    )
    faces = f'<a:latin typeface="{FONT}"/><a:ea typeface=""/><a:cs typeface=""/>'
    fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>'
    lists = {
        "fillStyleLst": fill,
        "lnStyleLst": f"<a:ln>{fill}</a:ln>",
        "effectStyleLst": "<a:effectStyle><a:effectLst/></a:effectStyle>",
        "bgFillStyleLst": fill,
    }
    formats = "".join(f"<a:{name}>{item * 3}</a:{name}>" for name, item in lists.items())
    return part(
        "a:theme",
        f'<a:themeElements><a:clrScheme name="Note">{colours}</a:clrScheme>'
        f'<a:fontScheme name="Note"><a:majorFont>{faces}</a:majorFont>'
        f"<a:minorFont>{faces}</a:minorFont></a:fontScheme>"
        f'<a:fmtScheme name="Note">{formats}</a:fmtScheme></a:themeElements>',
    )


def _defaults(language: Language) -> str:
    fonts = f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:eastAsia="{FONT}" w:cs="{FONT}"/>'
    return (
        f"<w:docDefaults><w:rPrDefault><w:rPr>{fonts}{size(page.BODY_SIZE)}"
        f'<w:lang w:val="{LOCALES[language]}"/></w:rPr></w:rPrDefault>'
        f"<w:pPrDefault><w:pPr><w:widowControl/>{spacing()}</w:pPr></w:pPrDefault></w:docDefaults>"
    )


def _heading(level: int) -> str:
    new_page = "<w:pageBreakBefore/>" if level == 1 else ""
    properties = (
        f'{_KEEP}{new_page}<w:numPr><w:ilvl w:val="{level - 1}"/><w:numId w:val="1"/></w:numPr>'
        f"{spacing(0 if level == 1 else HEADING_ABOVE, HEADING_BELOW)}"
        f'<w:outlineLvl w:val="{level - 1}"/>'
    )
    return _style(f"Heading{level}", f"heading {level}", properties, "<w:b/>", then="BodyText")


def _style(
    key: str, name: str, paragraph: str, font: str = "", *, custom: bool = False, then: str = ""
) -> str:
    origin = ' w:customStyle="1"' if custom else ""
    return (
        f'<w:style w:type="paragraph"{origin} w:styleId="{key}"><w:name w:val="{name}"/>'
        f'<w:basedOn w:val="Normal"/><w:next w:val="{then or key}"/><w:qFormat/>'
        f"<w:pPr>{paragraph}</w:pPr><w:rPr>{font}</w:rPr></w:style>"
    )


def _table_grid() -> str:
    borders = "".join(
        f'<w:{side} w:val="single" w:sz="{round(8 * BORDER)}" w:space="0" w:color="000000"/>'
        for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    return (
        '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
        f"<w:tblPr><w:tblBorders>{borders}</w:tblBorders></w:tblPr></w:style>"
    )
