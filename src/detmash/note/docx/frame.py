"""The ESKD frame, as a shape in the header, and the title block, as a table in the footer."""

from itertools import pairwise

from detmash.eskd import title_block
from detmash.eskd.title_block import Cell, Counter, TitleBlock
from detmash.fonts import MM_PER_POINT
from detmash.note import page
from detmash.note.docx import markup
from detmash.note.docx.markup import emus, paragraph, part, twips

_HAIRLINE = '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>'
FOOTER_DISTANCE = title_block.FRAME_OTHER_SIDES - MM_PER_POINT
"""A footer must end with a paragraph; that one is 1 pt high and lies under the frame."""
_SIDES = {"t": "top", "l": "left", "b": "bottom", "r": "right"}


def frame_header(shape_id: int) -> str:
    left, other = title_block.FRAME_LEFT, title_block.FRAME_OTHER_SIDES
    extent = (
        f'cx="{emus(page.PAGE_WIDTH - left - other)}" cy="{emus(page.PAGE_HEIGHT - 2 * other)}"'
    )
    shape = (
        '<w:r><w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" '
        'relativeHeight="1" behindDoc="1" locked="0" layoutInCell="1" allowOverlap="1">'
        '<wp:simplePos x="0" y="0"/>'
        f'<wp:positionH relativeFrom="page">'
        f"<wp:posOffset>{emus(left)}</wp:posOffset></wp:positionH>"
        f'<wp:positionV relativeFrom="page">'
        f"<wp:posOffset>{emus(other)}</wp:posOffset></wp:positionV>"
        f'<wp:extent {extent}/><wp:wrapNone/><wp:docPr id="{shape_id}" name="Frame {shape_id}"/>'
        "<a:graphic><a:graphicData "
        'uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">'
        f'<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/>'
        f'<a:ln w="{emus(title_block.THICK_LINE)}"><a:solidFill><a:srgbClr val="000000"/>'
        "</a:solidFill></a:ln></wps:spPr><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic>"
        "</wp:anchor></w:drawing></w:r>"
    )
    return part("w:hdr", paragraph(shape, "Header", _HAIRLINE))


def blank(root: str) -> str:
    return part(root, paragraph("", "", _HAIRLINE))


def page_number_footer() -> str:
    return part("w:ftr", paragraph(markup.field("PAGE", "2"), "Footer"))


def title_block_footer(block: TitleBlock, sheet: int, sheets: int) -> str:
    """A grid through every cell's edges; cells span and merge over it."""
    xs = sorted({x for cell in block.cells for x in (cell.left, cell.right)})
    ys = sorted({y for cell in block.cells for y in (cell.bottom, cell.top)}, reverse=True)
    fields = {Counter.SHEET: ("PAGE", str(sheet)), Counter.SHEETS: ("NUMPAGES", str(sheets))}
    rows = []
    for top, bottom in pairwise(ys):
        crossed = sorted(cell for cell in block.cells if cell.bottom <= bottom and cell.top >= top)
        cells = "".join(_cell(cell, xs, cell.top == top, fields) for cell in crossed)
        rows.append(
            markup.row(cells, f'<w:trHeight w:val="{twips(top - bottom)}" w:hRule="exact"/>')
        )
    table = markup.table(
        [right - left for left, right in pairwise(xs)],
        "".join(rows),
        indent=title_block.FRAME_LEFT - title_block.THICK_LINE / 2 - page.margins(frame=True).left,
        padding=page.BLOCK_PADDING,
    )
    return part("w:ftr", table + paragraph("", "", _HAIRLINE))


def _cell(cell: Cell, xs: list[float], starts: bool, fields: dict[Counter, tuple[str, str]]) -> str:
    points = page.lettering_size(cell)
    font = markup.size(points)
    if not starts:
        content = ""
    elif isinstance(cell.content, Counter):
        content = markup.field(*fields[cell.content])
    else:
        content = markup.run(cell.content, font)
    layout = (
        f'<w:spacing w:line="{round(20 * points * page.BLOCK_LINE_SPACING)}" w:lineRule="exact"/>'
        f'<w:jc w:val="{"left" if cell.flush_left else "center"}"/>'
    )
    merge = '<w:vMerge w:val="restart"/>' if starts else "<w:vMerge/>"
    span = f'<w:gridSpan w:val="{xs.index(cell.right) - xs.index(cell.left)}"/>'
    properties = f"{span}{merge}<w:tcBorders>{_borders(cell)}</w:tcBorders>"
    return markup.cell(paragraph(content, "TitleBlock", layout), cell.right - cell.left, properties)


def _borders(cell: Cell) -> str:
    borders = []
    for letter, side in _SIDES.items():
        weight = title_block.THIN_LINE if letter in cell.thin_sides else title_block.THICK_LINE
        eighths = round(8 * weight / MM_PER_POINT)
        borders.append(f'<w:{side} w:val="single" w:sz="{eighths}" w:space="0" w:color="000000"/>')
    return "".join(borders)
