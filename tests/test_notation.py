"""Brackets, digits and line breaks."""

import pytest
from support import calculator

from detmash.calc import Multiples, Value, cbrt, exp, interpolate, largest, sqrt, tan, total
from detmash.calc.entries import (
    Accepted,
    Choice,
    Coefficient,
    Constant,
    EmpiricalStep,
    FineStep,
    Given,
    PlainStep,
    Scope,
)
from detmash.calc.notation import (
    EQUALS,
    Word,
    bound_digits,
    comparison,
    in_numbers,
    in_symbols,
    linear,
    number,
)
from detmash.note.html import _block
from detmash.note.line_breaks import broken, width
from detmash.note.model import Equation
from detmash.units.table import MM
from detmash.words import CORE, Language, Symbol, number_text


class Calculated(Value):
    digits = None


def value(symbol, number):
    return Calculated(Scope(CORE), symbol, symbol, number, MM)


def text(line):
    return "".join(linear(line)).replace("\u00a0", " ")


a, b, c, minus = value("a", 2), value("b", 3), value("c", 4), value("n", -5)


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (a * (b + c), "a·(b + c)", "2·(3 + 4)"),
        (a - (b - c), "a − (b − c)", "2 − (3 − 4)"),
        (a + (b - c), "a + b − c", "2 + 3 − 4"),
        ((a + b) / (b * c), "(a + b)/(b·c)", "(2 + 3)/(3·4)"),
        (a / (b / c), "a/(b/c)", "2/(3/4)"),
        ((a * b) ** 2, "(a·b)²", "(2·3)²"),
        ((a**2) ** 3, "(a²)³", "(2²)³"),
        (a - minus, "a − n", "2 − (−5)"),
        (minus**2, "n²", "(−5)²"),
        (minus * a + b * minus, "n·a + b·n", "−5·2 + 3·(−5)"),
        (-(a + b), "−(a + b)", "−(2 + 3)"),
        (-minus, "−n", "−(−5)"),
        (abs(minus) * exp(a), "|n|·exp(a)", "|−5|·exp(2)"),
        (largest(a, 0.5 * b), "max(a; 0,5·b)", "max(2; 0,5·3)"),
        (tan(a) ** 2, "(tg(a))²", "(tg(2))²"),
    ],
)
def test_the_printer_places_brackets(formula, symbols, numbers):
    assert text(in_symbols(formula, Language.RU)) == symbols
    assert text(in_numbers(formula, Language.RU)) == numbers


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (145579.6, "145 580"), (38.75, "38,75"), (58.125, "58,125"), (31.851262, "31,85"),
        (1435.52, "1436"), (0.0955512, "0,09555"), (0.2 * 60, "12"), (9999.96, "10 000"), (0, "0"),
        (-0.0, "0"), (-3.5, "−3,5"), (7.85e-6, "7,85·10⁻⁶"), (19_970_001, "1,997·10⁷"),
    ],
)  # fmt: skip
def test_numbers(number, printed):
    assert number_text(number, Language.RU).replace("\u00a0", " ") == printed


def test_english_has_a_decimal_point():
    assert number_text(38.75, Language.EN) == "38.75"


def test_a_small_difference_gets_more_digits():
    formula = value("a", 100.012345) - value("b", 100.001234)
    assert text(in_numbers(formula, Language.EN)) == "100.012345 − 100.001234"


def test_a_near_miss_is_visible():
    assert text(comparison(value("a", 9.00031) <= 9, Language.EN)) == "a = 9.0003 mm > 9 mm"


def test_a_bound_just_past_a_size_is_visible():
    choice = Choice(Scope(CORE), "d", "d", 64, MM, formula=value("a", 63.00113))
    choice.rounding, choice.relation = Multiples(), "≥"
    assert bound_digits(choice) == 5


def test_comparisons_and_roundings_forgive_binary_noise():
    twelve = value("a", 0.1 * 3 * 40)
    assert twelve.value > 12 and twelve <= 12 and not twelve > 12
    assert Multiples().up(twelve.value) == 12 == Multiples().down(12 - 1e-12)


def test_interpolation_is_level_past_the_ends():
    points = [(0, 10), (4, 2), (8, 6)]
    found = [interpolate(value("x", x), points) for x in (-1, 1, 6, 9)]
    assert [getattr(y, "value", y) for y in found] == [10, 8, 4, 6]


LONG = total([value("x", 1000.5 + n) * (n + 2) for n in range(12)])


@pytest.mark.parametrize(
    "formula",
    [LONG, a * LONG, LONG / (LONG - a), sqrt(LONG), cbrt(a / LONG), LONG**2, largest(LONG, a)],
)
def test_any_long_formula_breaks_to_fit_and_keeps_its_value(formula):
    line = [Symbol("y"), EQUALS, *in_numbers(formula, Language.EN), EQUALS]
    lines = broken([*line, *number(formula.value, Language.EN), Word(".")], 25)
    assert len(lines) > 2 and max(map(width, lines)) <= 25
    (equation,) = calculator.html_equations(_block(Equation(lines, 1), 0))
    assert calculator.substitutions(equation) == 1 and calculator.mistakes(equation) == []


def test_the_tests_calculator_sees_a_wrong_result():
    line = [Symbol("y"), EQUALS, *in_numbers(a / b, Language.EN), EQUALS]
    (equation,) = calculator.html_equations(
        _block(Equation([[*line, *number(0.667, Language.EN), Word(".")]], 1), 0)
    )
    assert len(calculator.mistakes(equation)) == 1


def test_a_condition_keeps_its_sides_whatever_their_kinds():
    kinds = (PlainStep, FineStep, EmpiricalStep, Accepted, Coefficient, Constant, Given)
    values = [object.__new__(kind) for kind in kinds]
    for each in values:
        Value.__init__(each, Scope(CORE), "a", "a", 1, MM)
    assert all((left <= right).left is left for left in values for right in values)
