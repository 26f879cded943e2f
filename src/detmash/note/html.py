"""The note as one HTML file: MathML, inline SVG and an embedded math font. It fetches nothing."""

from base64 import b64encode
from functools import cache
from html import escape
from pathlib import Path

from detmash import fonts
from detmash.calc.notation import Brackets, Fraction, Line, Node, Number, Power, Root, Sign, Word
from detmash.note.line_breaks import height
from detmash.note.model import (
    Block,
    Column,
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
from detmash.note.page import title_page
from detmash.words import Symbol, core

STYLESHEET = Path(__file__).with_name("note.css")
_TAGS = {Face.ITALIC: "i", Face.SUBSCRIPT: "sub", Face.BOLD: "b"}


def html_of(note: Note) -> bytes:
    return (
        f'<!DOCTYPE html>\n<html lang="{note.language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(note.title)}</title>\n</head>\n<body>\n{fragment_of(note)}\n</body>\n</html>\n"
    ).encode()


def fragment_of(note: Note) -> str:
    """The note with its styles, which touch nothing around it, for a page or a notebook."""
    return f"<style>\n{_styles()}</style>\n{article_of(note)}"


def article_of(note: Note) -> str:
    """For a page that has the stylesheet and the math font."""
    blocks = "\n".join(_block(block, place) for place, block in enumerate(note.blocks))
    return (
        f'<article class="detmash" lang="{note.language}">\n'
        f"{_title(note)}\n{_contents(note)}\n{blocks}\n</article>"
    )


@cache
def _styles() -> str:
    font = b64encode((fonts.FOLDER / "STIXTwoMath.woff2").read_bytes()).decode()
    face = f'@font-face {{ font-family: "detmash math"; src: url(data:font/woff2;base64,{font}); }}'
    return f"{face}\n{STYLESHEET.read_text('utf-8')}"


def _title(note: Note) -> str:
    lines = []
    for line in title_page(note):
        if line.text and not line.text.endswith("__"):
            tag = "h1" if line.bold else "p"
            lines.append(f"<{tag}>{escape(line.text)}</{tag}>")
    return f"<header>{''.join(lines)}</header>"


def _contents(note: Note) -> str:
    links = "".join(
        f'<a class="level-{heading.level}" href="#part-{place}">{escape(heading.label)}</a>'
        for place, heading in note.contents.items()
    )
    return f"<nav><h2>{core('note.contents').text(note.language)}</h2>{links}</nav>"


def _block(block: Block, place: int) -> str:
    match block:
        case Heading(level):
            return f'<h{level + 1} id="part-{place}">{escape(block.label)}</h{level + 1}>'
        case Paragraph(text):
            return f"<p>{html_of_text(text)}</p>"
        case Equation(lines, number):
            maths = "".join(f'<math display="block">{_row(line)}</math>' for line in lines)
            label = f"<span>({number})</span>" if number else ""
            return f'<div class="equation"><div>{maths}</div>{label}</div>'
        case Where(word, lines):
            explained = "".join(f"<div>{html_of_text(line)}</div>" for line in lines)
            return f'<div class="where"><span>{word}</span><div>{explained}</div></div>'
        case Table():
            return _table(block)
        case Illustration(picture, caption, legend):
            key = f'<div class="legend">{html_of_text(legend)}</div>' if legend else ""
            return (
                f"<figure>{picture.svg()}{key}<figcaption>{escape(caption)}</figcaption></figure>"
            )


def _table(table: Table) -> str:
    head = "".join(
        f'<th width="{column.share:.0%}">{escape(column.title)}</th>' for column in table.columns
    )
    rows = "\n".join(f"<tr>{''.join(map(_cell, row, table.columns))}</tr>" for row in table.rows)
    return (
        f'<div class="table"><table><caption>{escape(table.caption)}</caption>\n'
        f"<thead><tr>{head}</tr></thead>\n<tbody>{rows}</tbody></table></div>"
    )


def _cell(text: Text, column: Column) -> str:
    return ('<td class="centred">' if column.centred else "<td>") + f"{html_of_text(text)}</td>"


def html_of_text(text: Text) -> str:
    return "".join(
        f"<{tag}>{escape(span.text)}</{tag}>"
        if (tag := _TAGS.get(span.face))
        else escape(span.text)
        for span in text
    )


def _row(line: Line) -> str:
    return f"<mrow>{''.join(map(_node, line))}</mrow>"


def _node(node: Node) -> str:
    match node:
        case Symbol():
            letter, subscript, allowable = node.split_up()
            symbol = f"<mi>{escape(letter)}</mi>"
            if subscript:
                symbol = f"<msub>{symbol}<mtext>{escape(subscript)}</mtext></msub>"
            return _fenced("[", symbol, "]", stretchy=False) if allowable else symbol
        case Number(text):
            return f"<mn>{text}</mn>"
        case Sign(text):
            return f"<mo>{escape(text.replace('·', '⋅'))}</mo>"
        case Word(text):
            return f"<mtext>{escape(text)}</mtext>"
        case Fraction(top, bottom):
            return f"<mfrac>{_row(top)}{_row(bottom)}</mfrac>"
        case Root(body, degree):
            is_square = degree == 2
            return (
                f"<msqrt>{_row(body)}</msqrt>"
                if is_square
                else f"<mroot>{_row(body)}<mn>{degree}</mn></mroot>"
            )
        case Power(base, exponent):
            return f"<msup>{_row(base)}{_row(exponent)}</msup>"
        case Brackets(body, left, right):
            return _fenced(left, _row(body), right, stretchy=height(body) > 2)


def _fenced(left: str, body: str, right: str, *, stretchy: bool) -> str:
    tag = "<mo>" if stretchy else '<mo stretchy="false">'
    return f"<mrow>{tag}{left}</mo>{body}{tag}{right}</mo></mrow>"
