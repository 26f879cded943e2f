"""The calculation core. A method imports what it writes with from here."""

from detmash.calc.basis import DERIVED, RECALLED, RULE, Basis, Origin, cited
from detmash.calc.calculation import Calculation
from detmash.calc.coefficients import band, gravity, read_off
from detmash.calc.entries import Given, Value
from detmash.calc.expression import (
    Condition,
    Expr,
    Factor,
    Term,
    acos,
    asin,
    atan,
    cbrt,
    cos,
    exp,
    largest,
    least,
    lg,
    ln,
    pi,
    product,
    ratio,
    root,
    sin,
    sqrt,
    tan,
    total,
)
from detmash.calc.inputs import Inputs, flag, only, option, quantities, quantity, rows, text
from detmash.calc.method import Method, Part
from detmash.calc.sample import sample
from detmash.calc.search import Fallback, first_passing
from detmash.calc.series import EXACT, CappedSeries, Multiples, Series, interpolate
from detmash.calc.sheet import Sheet
from detmash.calc.view import View

__all__ = [
    "DERIVED",
    "EXACT",
    "RECALLED",
    "RULE",
    "Basis",
    "Calculation",
    "CappedSeries",
    "Condition",
    "Expr",
    "Factor",
    "Fallback",
    "Given",
    "Inputs",
    "Method",
    "Multiples",
    "Origin",
    "Part",
    "Series",
    "Sheet",
    "Term",
    "Value",
    "View",
    "acos",
    "asin",
    "atan",
    "band",
    "cbrt",
    "cited",
    "cos",
    "exp",
    "first_passing",
    "flag",
    "gravity",
    "interpolate",
    "largest",
    "least",
    "lg",
    "ln",
    "only",
    "option",
    "pi",
    "product",
    "quantities",
    "quantity",
    "ratio",
    "read_off",
    "root",
    "rows",
    "sample",
    "sin",
    "sqrt",
    "tan",
    "text",
    "total",
]
