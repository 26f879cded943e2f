"""Formulas as Office Math, in the forms that both Word and LibreOffice read."""

from html import escape

from detmash.calc.notation import Brackets, Fraction, Line, Node, Number, Power, Root, Sign, Word
from detmash.note.docx.markup import FONT
from detmash.words import Symbol

_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_TEXT_FONT = f'<w:rPr><w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}"/></w:rPr>'


def display(line: Line) -> str:
    # LibreOffice prints an error mark for an operator that lacks an operand, so at a line's
    # ends a sign is set as text.
    first, *middle, last = line
    if isinstance(first, Sign):
        first = Word(f"{first.text}\u00a0")
    if isinstance(last, Sign):
        last = Word(last.text if last.text == ";" else f"\u00a0{last.text}")
    return f"<m:oMathPara><m:oMath>{_line([first, *middle, last])}</m:oMath></m:oMathPara>"


def _line(line: Line) -> str:
    return "".join(map(_node, line))


def _node(node: Node) -> str:
    match node:
        case Symbol():
            letter, subscript, allowable = node.split_up()
            # LibreOffice takes a run of Latin letters, such as IT, for one of its commands.
            symbol = "".join(map(_math_run, letter if letter.isascii() else [letter]))
            if subscript:
                symbol = (
                    f"<m:sSub><m:e>{symbol}</m:e><m:sub>{_text_run(subscript)}</m:sub></m:sSub>"
                )
            return _delimited("[", symbol, "]") if allowable else symbol
        case Number(text):
            return _math_run(text)
        case Sign(";"):
            return _text_run(";\u00a0")
        case Sign(text):
            return _math_run(text.replace("·", "⋅"))
        case Word(text):
            return _text_run(text)
        case Fraction(top, bottom):
            return f"<m:f><m:num>{_line(top)}</m:num><m:den>{_line(bottom)}</m:den></m:f>"
        case Root(body, 2):
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{hidden}<m:e>{_line(body)}</m:e></m:rad>"
        case Root(body, degree):
            return f"<m:rad><m:deg>{_math_run(str(degree))}</m:deg><m:e>{_line(body)}</m:e></m:rad>"
        case Power(base, exponent):
            return f"<m:sSup><m:e>{_line(base)}</m:e><m:sup>{_line(exponent)}</m:sup></m:sSup>"
        case Brackets(body, left, right):
            return _delimited(left, _line(body), right)
    raise TypeError(node)


def _delimited(left: str, body: str, right: str) -> str:
    marks = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
    return f"<m:d>{marks}<m:e>{body}</m:e></m:d>"


def _math_run(text: str) -> str:
    return f'<m:r>{_MATH_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _text_run(text: str) -> str:
    return (
        f"<m:r><m:rPr><m:nor/></m:rPr>{_TEXT_FONT}"
        f'<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
    )
