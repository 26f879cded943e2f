"""The note as PDF. `note.typ` holds the look; this file turns blocks into calls of its functions.

All text reaches typst as string literals, never as markup.
"""

import re
from pathlib import Path

from detmash import fonts
from detmash.calc.notation import Brackets, Fraction, Line, Node, Number, Power, Root, Sign, Word
from detmash.eskd import title_block
from detmash.eskd.title_block import Cell, Counter, TitleBlock
from detmash.figures.typesetter import pdf_of as typeset
from detmash.note import page
from detmash.note.model import (
    CONTENTS_DEPTH,
    Block,
    Equation,
    Face,
    Heading,
    Illustration,
    Note,
    Paragraph,
    Table,
    Text,
    Where,
)
from detmash.words import Symbol, core

_FUNCTIONS = {Face.ITALIC: "emph", Face.SUBSCRIPT: "sub", Face.BOLD: "strong"}
_SIGNS = {"·": "dot.op", ";": "\\; med", "/": "slash"}
_COUNTERS = {Counter.SHEET: "sheet-number", Counter.SHEETS: "sheet-count"}


def pdf_of(note: Note) -> bytes:
    template = Path(__file__).with_name("note.typ").read_text("utf-8")
    title_lines = "".join(
        f"#title-line({_string(line.text)}, {line.size}pt, {line.space_above}mm, "
        f"{_boolean(line.bold)}, {_boolean(line.at_right)})\n"
        for line in page.title_page(note)
    )
    contents = f"#contents({_string(core('note.contents').text(note.language))}, {CONTENTS_DEPTH})"
    width = page.margins(note.document.frame).text_width
    body = "\n".join(
        _block(block, page.space_above(note.blocks, index), width)
        for index, block in enumerate(note.blocks)
    )
    return typeset(f"{_settings(note)}\n{template}\n{title_lines}\n{contents}\n{body}\n")


def _settings(note: Note) -> str:
    document, language = note.document, note.language
    margins = ", ".join(
        f"{side}: {mm}mm" for side, mm in page.margins(document.frame)._asdict().items()
    )
    settings = {
        "title": _string(note.title),
        "author": _string(document.author),
        "language": _string(language),
        "font": _string(fonts.SERIF),
        "framed": _boolean(document.frame),
        "margins": f"({margins})",
        "body-size": f"{page.BODY_SIZE}pt",
        "body-line": f"{page.BODY_LINE}pt",
        "table-size": f"{page.TABLE_SIZE}pt",
        "indent": f"{page.INDENT}mm",
        "number-column": f"{page.NUMBER_COLUMN}mm",
        "cell-padding": f"{page.CELL_PADDING}mm",
        "block-padding": f"{page.BLOCK_PADDING}mm",
        "frame-left": f"{title_block.FRAME_LEFT}mm",
        "frame-other": f"{title_block.FRAME_OTHER_SIDES}mm",
        "thick": f"{title_block.THICK_LINE}mm",
        "thin": f"{title_block.THIN_LINE}mm",
        "first-block": _cells(
            title_block.first_text_sheet(document, page.block_name(note), language)
        ),
        "later-block": _cells(title_block.later_sheet(document, language)),
    }
    return f"#let settings = ({', '.join(f'{name}: {value}' for name, value in settings.items())})"


def _cells(block: TitleBlock) -> str:
    return f"({''.join(map(_cell, block.cells))})"


def _cell(cell: Cell) -> str:
    content = cell.content
    counter, text = (_COUNTERS[content], "") if isinstance(content, Counter) else ("", content)
    return (
        f"(x: {cell.left}mm, y: {cell.bottom}mm, width: {cell.right - cell.left}mm, "
        f"height: {cell.top - cell.bottom}mm, text: {_string(text)}, counter: {_string(counter)}, "
        f"size: {page.lettering_size(cell)}pt, flush-left: {_boolean(cell.flush_left)}, "
        f"thin: {_string(cell.thin_sides)}),"
    )


def _block(block: Block, above: float, width: float) -> str:
    match block:
        case Heading(level, number, title):
            return f"#section({level}, {_string(number)}, {_string(title)})"
        case Paragraph(text, leads):
            return f"#paragraph({_text(text)}, {_boolean(leads)}, {above}pt)"
        case Equation(lines, number, leads):
            maths = "".join(f"$ {_line(line)} $," for line in lines)
            return f"#formula(({maths}), {number or 'none'}, {_boolean(leads)})"
        case Where(word, lines):
            return (
                f"#explanation({_string(word)}, ({''.join(f'{_text(line)},' for line in lines)}))"
            )
        case Table(caption, continued, columns, rows):
            heads = "".join(
                f"({_string(column.title)}, {share:.3f}fr, {_boolean(column.centred)}),"
                for column, share in zip(columns, page.column_widths(block, width), strict=True)
            )
            cells = "".join(f"{_text(cell)}," for row in rows for cell in row)
            return f"#data-table({_string(caption)}, {_string(continued)}, ({heads}), ({cells}))"
        case Illustration(picture, caption, legend):
            key = _text(legend) if legend else "none"
            return f"#illustration({_string(picture.svg())}, {_string(caption)}, {key})"


def _text(text: Text) -> str:
    spans = (f"#{_FUNCTIONS.get(span.face, 'text')}({_unbroken(span.text)})" for span in text)
    return f"[{''.join(spans)}]"


def _line(line: Line) -> str:
    # Between spaces, typst would keep a gap round each quoted number and word.
    return "#none;".join(map(_node, line))


def _node(node: Node) -> str:
    match node:
        case Symbol():
            letter, subscript, allowable = node.split_up()
            symbol = f"italic({_string(letter)})"
            if subscript:
                symbol = f"attach({symbol}, br: upright({_string(subscript)}))"
            return f"lr(\\[{symbol}\\], size: #1em)" if allowable else symbol
        case Number(text) | Word(text):
            return f"upright({_string(text)})"
        case Sign(text):
            return _SIGNS.get(text, text)
        case Fraction(top, bottom):
            return f"frac({_line(top)}, {_line(bottom)})"
        case Root(body, degree):
            return f"sqrt({_line(body)})" if degree == 2 else f"root({degree}, {_line(body)})"
        case Power(base, exponent):
            return f"attach({_line(base)}, tr: {_line(exponent)})"
        case Brackets(body, left, right):
            return f"lr(\\{left}{_line(body)}\\{right})"


def _unbroken(text: str) -> str:
    """A line must not end at the slash of a unit."""
    return _string(
        re.sub(r"(?<=[\u00a0 ])((?:[^\W\d]·)?[^\W\d]{1,3}/)(?=[^\W\d])", "\\1\u2060", text)
    )


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _boolean(value: bool) -> str:
    return "true" if value else "false"
