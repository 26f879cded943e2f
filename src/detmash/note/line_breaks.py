"""Sizes of formulas, and the breaking of long ones. No format wraps an equation by itself.

Sizes are in ems, estimated for Word's Cambria Math, the widest of the fonts that set them.
"""

from itertools import pairwise

from detmash.calc.notation import (
    SEPARATOR,
    TIMES,
    Brackets,
    Fraction,
    Line,
    Node,
    Number,
    Power,
    Root,
    Sign,
    Word,
)
from detmash.fonts import text_width
from detmash.words import Symbol

_DIGIT, _LETTER, _SMALL_MARK, _SIGN, _DOT = 0.56, 0.68, 0.25, 1.25, 0.72
_SCRIPT = 0.73
_RELATIONS = frozenset("=≤≥<>")
_BREAKS = (_RELATIONS, frozenset(";"), frozenset("+−"), frozenset("·/"))


def width(line: Line) -> float:
    return sum(map(_width, line))


def height(line: Line) -> float:
    return max(map(_height, line), default=0)


def broken(line: Line, limit: float) -> list[Line]:
    """Lines no wider than the limit. As GOST 2.105 asks, the sign at a break is repeated."""
    lines: list[Line] = [[]]
    # A piece may end in a sign, and a dot at its start grows into a cross.
    for piece in _pieces(line, limit - 2 * _SIGN + _DOT, 0):
        if lines[-1] and width(lines[-1] + piece) + _SIGN > limit:
            sign = Sign("×") if piece[0] == TIMES else piece[0]
            lines[-1].append(sign)
            lines.append(piece[1:] if sign == SEPARATOR else [sign, *piece[1:]])
        else:
            lines[-1] += piece
    return lines


def _pieces(line: Line, limit: float, level: int) -> list[Line]:
    """Cuts before the weakest signs that make every piece fit."""
    if width(line) <= limit:
        return [line]
    if level < len(_BREAKS):
        return [p for part in _cut(line, _BREAKS[level]) for p in _pieces(part, limit, level + 1)]
    opened = [part for node in line for part in _opened(node)]
    return [line] if len(opened) == len(line) else _pieces(opened, limit, 1)


def _cut(line: Line, signs: frozenset[str]) -> list[Line]:
    parts: list[Line] = [[line[0]]]
    for before, node in pairwise(line):
        is_binary = not isinstance(before, Sign) and before != Word("(")
        if isinstance(node, Sign) and node.text in signs and is_binary:
            parts.append([])
        parts[-1].append(node)
    return parts


def _opened(node: Node) -> Line:
    """The same formula with one level of structure laid flat, so that it can be broken inside."""
    match node:
        case Brackets(body, left, right):
            return [Word(left), *body, Word(right)]
        case Fraction(top, bottom):
            return [Brackets(top), Sign("/"), Brackets(bottom)]
        case Root(body, degree):
            return [
                Word("("),
                *body,
                Power([Word(")")], [Number("1"), Sign("/"), Number(f"{degree}")]),
            ]
        case Power([Brackets(body, left, right)], exponent):
            return [Word(left), *body, Power([Word(right)], exponent)]
    return [node]


def _width(node: Node) -> float:
    match node:
        case Symbol():
            letter, subscript, allowable = node.split_up()
            brackets = 0.75 if allowable else 0
            return _LETTER * len(letter) + text_width(subscript, _SCRIPT * 1.1) + brackets
        case Number(text):
            return sum(_DIGIT if character.isdigit() else _SMALL_MARK for character in text)
        case Sign(text):
            return _SIGN if text in _RELATIONS or text in "+−×" else _DOT
        case Word(text):
            return text_width(text, 1.08)
        case Fraction(top, bottom):
            return max(width(top), width(bottom)) + 0.3
        case Root(body, _):
            return width(body) + 1.0
        case Power(base, exponent):
            return width(base) + _SCRIPT * width(exponent) + 0.05
        case Brackets(body, _, _):
            return width(body) + (0.85 if height(body) < 2 else 1.2)


def _height(node: Node) -> float:
    match node:
        case Fraction(top, bottom):
            return height(top) + height(bottom) + 0.1
        case Root(body, _):
            return height(body) + 0.4
        case Power(base, exponent):
            return height(base) + _SCRIPT * height(exponent) - 0.7
        case Brackets(body, _, _):
            return height(body) + 0.1
    return 1.25
