"""The text of a DOCX note: title page, contents and blocks."""

from html import escape

from detmash.fonts import MM_PER_POINT
from detmash.note import page
from detmash.note.docx import markup, styles
from detmash.note.docx.equations import display
from detmash.note.docx.markup import emus, paragraph, run, runs, twips
from detmash.note.docx.pagination import Pages, equation_height
from detmash.note.model import (
    CONTENTS_DEPTH,
    Block,
    Equation,
    Heading,
    Illustration,
    Note,
    Paragraph,
    Table,
    Text,
    Where,
)
from detmash.words import core

_KEEP_NEXT, _NEW_PAGE = "<w:keepNext/>", "<w:pageBreakBefore/>"
_CENTRED, _RIGHT = '<w:jc w:val="center"/>', '<w:jc w:val="right"/>'
_TAB = "<w:r><w:tab/></w:r>"


class Body:
    def __init__(self, note: Note, pages: Pages) -> None:
        self.note = note
        self.pages = pages
        self.width = page.margins(note.document.frame).text_width

    def title_page(self, section: str) -> str:
        """Its last paragraph carries the properties of its section."""
        lines = list(page.title_page(self.note))
        paragraphs = []
        for line in lines:
            layout = styles.spacing(line.space_above / MM_PER_POINT)
            layout += f'<w:ind w:left="{twips(5)}" w:right="{twips(5)}"/>'
            layout += (_RIGHT if line.at_right else _CENTRED) + (
                section if line is lines[-1] else ""
            )
            text = run(line.text, markup.size(line.size))
            paragraphs.append(paragraph(text, "Title" if line.bold else "", layout))
        return "".join(paragraphs)

    def contents(self) -> str:
        entries: list[str] = []
        for index, heading in self.note.contents.items():
            number = markup.field(
                f"PAGEREF {_bookmark(index)} \\h", str(self.pages.of_block[index])
            )
            line = run(heading.label) + _TAB + number
            link = f'<w:hyperlink w:anchor="{_bookmark(index)}">{line}</w:hyperlink>'
            if not entries:
                link = markup.field_start(f'TOC \\o "1-{CONTENTS_DEPTH}" \\h \\z') + link
            if len(entries) == len(self.note.contents) - 1:
                link += markup.FIELD_END
            entries.append(paragraph(link, f"TOC{heading.level}"))
        title = paragraph(run(core("note.contents").text(self.note.language)), "TOCHeading")
        return title + "".join(entries)

    def blocks(self) -> str:
        return "".join(self._block(index, block) for index, block in enumerate(self.note.blocks))

    def _block(self, index: int, block: Block) -> str:
        new_page = _NEW_PAGE if index in self.pages.forced_breaks else ""
        match block:
            case Heading():
                return _heading(index, block, new_page)
            case Paragraph(text, leads):
                above = 0 if new_page else page.space_above(self.note.blocks, index)
                layout = (f"{_KEEP_NEXT}<w:keepLines/>" if leads else "") + new_page
                return paragraph(
                    runs(text), "BodyText", layout + (styles.spacing(above) if above else "")
                )
            case Equation():
                return self._equation(block)
            case Where():
                return _where(block)
            case Table():
                return self._table(block)
            case Illustration():
                return _illustration(index, block, new_page)

    def _equation(self, equation: Equation) -> str:
        """A table without borders keeps the equation displayed, and its number at the right."""
        widths = [self.width - page.NUMBER_COLUMN, page.NUMBER_COLUMN]
        lines = "".join(paragraph(display(line), "Formula") for line in equation.lines)
        number = ""
        if equation.number:
            number = (
                run("(") + markup.field("SEQ Formula \\* ARABIC", str(equation.number)) + run(")")
            )
        cells = markup.cell(lines, widths[0]) + markup.cell(
            paragraph(number, "", _RIGHT), widths[1]
        )
        least = f'<w:trHeight w:val="{round(20 * equation_height(equation))}" w:hRule="atLeast"/>'
        return markup.table(widths, markup.row(cells, least))

    def _table(self, table: Table) -> str:
        widths = page.column_widths(table, self.width)

        def cell(text: Text | str, place: int, layout: str) -> str:
            content = run(text) if isinstance(text, str) else runs(text)
            return markup.cell(paragraph(content, "TableText", layout), widths[place])

        heads = (cell(c.title, n, _KEEP_NEXT + _CENTRED) for n, c in enumerate(table.columns))
        rows = [markup.row("".join(heads), "<w:tblHeader/>")]
        layouts = [_CENTRED if column.centred else "" for column in table.columns]
        for texts in table.rows:
            rows.append(markup.row("".join(cell(t, n, layouts[n]) for n, t in enumerate(texts))))
        above = _KEEP_NEXT + styles.spacing(styles.GAP, styles.GAP / 2)
        grid = markup.table(widths, "".join(rows), style="TableGrid", padding=page.CELL_PADDING)
        return paragraph(run(table.caption), "Caption", above) + grid


def image_name(index: int) -> str:
    return f"figure{index}"


def _bookmark(index: int) -> str:
    return f"_Toc{index:08}"


def _heading(index: int, heading: Heading, new_page: str) -> str:
    layout = new_page if heading.level > 1 else ""
    if not heading.number:
        layout += f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="2"/></w:numPr>{_CENTRED}'
    marked = (
        f'<w:bookmarkStart w:id="{index}" w:name="{_bookmark(index)}"/>'
        f'{run(heading.title)}<w:bookmarkEnd w:id="{index}"/>'
    )
    return paragraph(marked, f"Heading{heading.level}", layout)


def _where(where: Where) -> str:
    indent = twips(page.where_indent(where.word))
    first, *others = map(runs, where.lines)
    hanging = f'<w:ind w:left="{indent}" w:hanging="{indent}"/>'
    return paragraph(run(where.word) + _TAB + first, "Where", hanging) + "".join(
        paragraph(line, "Where", f'<w:ind w:left="{indent}"/>') for line in others
    )


def _illustration(index: int, illustration: Illustration, new_page: str) -> str:
    picture, caption, legend = illustration
    extent, name = f'cx="{emus(picture.width)}" cy="{emus(picture.height)}"', image_name(index)
    drawing = (
        '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
        f"<wp:extent {extent}/>"
        f'<wp:docPr id="{100 + index}" name="{name}" descr="{escape(caption)}"/>'
        '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
        f'<pic:pic><pic:nvPicPr><pic:cNvPr id="0" name="{name}"/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{name}"/>'
        "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
        f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
        "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )
    key = paragraph(runs(legend), "TableText", _KEEP_NEXT + _CENTRED) if legend else ""
    under = paragraph(run(caption), "Caption", styles.spacing(styles.GAP, styles.GAP) + _CENTRED)
    return paragraph(drawing, "Figure", new_page) + key + under
