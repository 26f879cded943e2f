"""Formulas as they are set in print, in no particular file format.

The brackets are placed here, by precedence; a method never writes one for show.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from detmash.calc.entries import Choice, Value, measures
from detmash.calc.expression import (
    Condition,
    Expr,
    Operation,
    Term,
    applied,
    compare,
    evaluate,
    value_of,
)
from detmash.calc.series import EXACT
from detmash.units.table import DEG
from detmash.units.unit import Amount, suffix
from detmash.words import Language, Symbol, rounded
from detmash.words.numbers import EXACT_DIGITS, last_place, number_parts, superscript


class Number(NamedTuple):
    text: str


class Sign(NamedTuple):
    text: str


class Word(NamedTuple):
    """Upright text: a function's name, a unit, punctuation."""

    text: str


class Fraction(NamedTuple):
    top: "Line"
    bottom: "Line"


class Root(NamedTuple):
    body: "Line"
    degree: int


class Power(NamedTuple):
    base: "Line"
    exponent: "Line"


class Brackets(NamedTuple):
    body: "Line"
    left: str = "("
    right: str = ")"


Node: TypeAlias = Number | Symbol | Sign | Word | Fraction | Root | Power | Brackets
Line: TypeAlias = list[Node]

EQUALS, TIMES, MINUS, SEPARATOR = Sign("="), Sign("·"), Sign("−"), Sign(";")
_MORE_DIGITS = (None, *range(5, EXACT_DIGITS + 1))
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_POST_SOVIET_NAMES = {"tan": "tg", "atan": "arctg", "asin": "arcsin", "acos": "arccos"}
_ENGLISH_NAMES = {"atan": "arctan", "asin": "arcsin", "acos": "arccos"}


def in_symbols(term: Term, language: Language) -> Line:
    return _Setter(language, lambda value: [value.symbol_in(language)]).line(term)


def in_numbers(term: Term, language: Language, result_digits: int | None = None) -> Line:
    """The formula with its numbers put in, to as many digits as give the printed result."""
    extra_digits = _digits_needed(term, result_digits)

    def substitute(value: Value) -> Line:
        line = number(value.value, language, _digits(value, extra_digits))
        return [*line, Word("°")] if value.unit is DEG else line

    return _Setter(language, substitute).line(term)


def among_results(term: Term, digits: int | None = None) -> Operation | None:
    """`min(130 760; 210 590)`: a choice among long formulas, with each of them worked out."""
    if not isinstance(term, Operation) or term.name not in ("min", "max"):
        return None
    inner = (
        part for each in term.operands if isinstance(each, Operation) for part in each.operands
    )
    if not any(isinstance(part, Operation) for part in inner):
        return None
    return applied(
        term.name, tuple(rounded(value_of(t), digits) for t in term.operands), term.value
    )


def number(value: float, language: Language, digits: int | None = None) -> Line:
    text, power = number_parts(abs(value), language, digits)
    line: Line = [MINUS, Number(text)] if value < 0 else [Number(text)]
    if power:
        line += [TIMES, Power([Number("10")], number(power, language))]
    return line


def with_unit(amount: Amount, language: Language) -> Line:
    unit = suffix(amount.unit, language)
    return number(amount.value, language, amount.digits) + ([Word(unit)] if unit else [])


def bound_digits(choice: Choice) -> int | None:
    """More digits than usual where a bound of 63,001 would print as 63 and seem to allow 63."""
    if choice.formula is None or choice.rounding is EXACT:
        return None
    bound, round_off = value_of(choice.formula), choice.round_off
    fitting = (n for n in _MORE_DIGITS if round_off(rounded(bound, n)) == round_off(bound))
    return next(fitting, EXACT_DIGITS)


def sides(condition: Condition) -> tuple[Amount, Amount]:
    """Both sides in one unit, with digits enough to show why the verdict is what it is."""
    terms = (condition.left, condition.right)
    left, right, unit = measures(condition)
    for digits in _MORE_DIGITS:
        left_digits, right_digits = (_digits(term, digits) for term in terms)
        printed = rounded(left, left_digits), rounded(right, right_digits)
        if compare(printed[0], condition.relation, printed[1]) == condition.holds:
            break
    return Amount(left, unit, left_digits), Amount(right, unit, right_digits)


def comparison(condition: Condition, language: Language) -> Line:
    """`τ = 17,68 МПа ≤ [τ] = 25 МПа`, with the sign that is true."""

    def side(term: Term, amount: Amount) -> Line:
        lead = [*in_symbols(term, language), EQUALS] if isinstance(term, Expr) else []
        return lead + with_unit(amount, language)

    left, right = map(side, (condition.left, condition.right), sides(condition))
    return [*left, Sign(condition.actual_relation), *right]


class Comparison(NamedTuple):
    """A condition as part of a sentence."""

    condition: Condition

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return linear(comparison(self.condition, language))


def linear(line: Line) -> list[str]:
    """A formula on one line of text, as plain strings and symbols."""
    pieces: list[str] = []
    for index, node in enumerate(line):
        match node:
            case Symbol():
                pieces.append(node)
            case Sign(text):
                tight = text == "·" or index == 0 or isinstance(line[index - 1], Sign)
                pieces.append(text if tight else "; " if text == ";" else f"\u00a0{text} ")
            case Number(text) | Word(text):
                pieces.append(text)
            case Brackets(body, left, right):
                pieces += [left, *linear(body), right]
            case Fraction(top, bottom):
                is_sum = any(isinstance(part, Sign) and part.text != "·" for part in top)
                pieces += [*linear([Brackets(top)] if is_sum else top), "/", *_grouped(bottom)]
            case Root(body, degree):
                pieces += ["√" if degree == 2 else "³√", *linear([Brackets(body)])]
            case Power(base, [Number(text)]) if text.isdigit():
                pieces += [*linear(base), superscript(text)]
            case Power(base, exponent):
                pieces += [*linear(base), "^", *_grouped(exponent)]
    return pieces


def _grouped(line: Line) -> list[str]:
    is_single = len(line) == 1 and not isinstance(line[0], Fraction)
    return linear(line if is_single else [Brackets(line)])


def _digits(term: Term, at_least: int | None) -> int | None:
    own = term.original.digits if isinstance(term, Value) else None
    return max(own, at_least) if own and at_least else own or at_least


def _digits_needed(term: Term, result_digits: int | None) -> int | None:
    """None if the usual digits do; a small difference of large numbers needs more."""
    result = rounded(value_of(term), result_digits)
    tolerance = last_place(value_of(term), result_digits)
    for digits in _MORE_DIGITS:

        def printed(leaf: Expr, digits: int | None = digits) -> float:
            return rounded(leaf.value, _digits(leaf, digits))

        try:
            if abs(evaluate(term, printed) - result) <= tolerance:
                return digits
        except (ArithmeticError, ValueError):
            continue
    return EXACT_DIGITS


class _Setter:
    def __init__(self, language: Language, set_value: Callable[[Value], Line]) -> None:
        self.language = language
        self.set_value = set_value

    def line(self, term: Term) -> Line:
        return self._ranked(term)[0]

    def _operand(self, term: Term, rank: int, *, leading: bool = False) -> Line:
        """In brackets if it binds more loosely than `rank`, or would put two signs together."""
        line, own_rank = self._ranked(term)
        signed = isinstance(line[0], Sign) and not leading
        return [Brackets(line)] if own_rank < rank or signed else line

    def _ranked(self, term: Term) -> tuple[Line, int]:
        if isinstance(term, Operation):
            return self._operation(term.name, term.operands)
        if isinstance(term, Value):
            line = self.set_value(term)
        else:
            line = number(value_of(term), self.language, EXACT_DIGITS)
        return line, _ATOM if len(line) == 1 else _PRODUCT

    def _operation(self, name: str, operands: tuple[Term, ...]) -> tuple[Line, int]:
        match name, operands:
            case "+", (a, b):
                return [*self.line(a), Sign("+"), *self._operand(b, _SUM)], _SUM
            case "-", (a, b):
                return [*self.line(a), MINUS, *self._operand(b, _PRODUCT)], _SUM
            case "*", (a, b):
                first = self._operand(a, _PRODUCT, leading=True)
                return [*first, TIMES, *self._operand(b, _PRODUCT)], _PRODUCT
            case "/", (a, b):
                return [Fraction(self.line(a), self.line(b))], _PRODUCT
            case "^", (a, b):
                return [Power(self._operand(a, _ATOM), self.line(b))], _POWER
            case "neg", (a,):
                return [MINUS, *self._operand(a, _PRODUCT)], _PRODUCT
            case "abs", (a,):
                return [Brackets(self.line(a), "|", "|")], _ATOM
            case (("sqrt" | "cbrt"), (a,)):
                return [Root(self.line(a), 2 if name == "sqrt" else 3)], _POWER
            case "pi", ():
                return [Symbol("π")], _ATOM
        names = _ENGLISH_NAMES if self.language is Language.EN else _POST_SOVIET_NAMES
        arguments = [node for operand in operands for node in (SEPARATOR, *self.line(operand))]
        return [Word(names.get(name, name)), Brackets(arguments[1:])], _POWER
