"""Works a recorded formula again with pint quantities, which checks dimension and scale."""

import math

import pint

from detmash.calc.entries import Value
from detmash.calc.expression import Factor, Operation

UNITS = pint.UnitRegistry()


def quantity(value, unit_name):
    return UNITS.Quantity(
        value, unit_name.replace("PS", "metric_horsepower").replace("%", "percent")
    )


def with_units(term):
    if isinstance(term, Value):
        return quantity(term.value, term.unit.name)
    if isinstance(term, Factor):
        return quantity(float(term), term.unit_name)
    if not isinstance(term, Operation):
        return term
    name, parts = term.name, [with_units(part) for part in term.operands]
    if name in ("+", "-", "max", "min"):
        # A bare number beside a size is in that size's unit, as in "d + 8".
        unit = next((part.units for part in parts if isinstance(part, pint.Quantity)), "")
        parts = [p if isinstance(p, pint.Quantity) else UNITS.Quantity(p, unit) for p in parts]
    return OPERATIONS[name](*parts)


def _pure(number):
    return number.to("").magnitude if isinstance(number, pint.Quantity) else number


def _of_angle(function):
    def apply(angle):
        if isinstance(angle, pint.Quantity) and dict(angle.unit_items()):
            return function(angle.to("rad").magnitude)
        return function(math.radians(_pure(angle)))

    return apply


def _to_angle(function):
    return lambda ratio: UNITS.Quantity(function(_pure(ratio)), "rad").to("deg")


OPERATIONS = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a ** _pure(b),
    "neg": lambda a: -a,
    "abs": abs,
    "max": max,
    "min": min,
    "pi": lambda: math.pi,
    "sqrt": lambda a: a**0.5,
    "cbrt": lambda a: a ** (1 / 3),
    "exp": lambda a: math.exp(_pure(a)),
    "ln": lambda a: math.log(_pure(a)),
    "lg": lambda a: math.log10(_pure(a)),
    **{name: _of_angle(getattr(math, name)) for name in ("sin", "cos", "tan")},
    **{name: _to_angle(getattr(math, name)) for name in ("asin", "acos", "atan")},
}


def number_in(term, unit):
    """The formula's value in that unit. Raises if its dimension is another."""
    result = with_units(term)
    if not isinstance(result, pint.Quantity):
        return result
    # A cube root leaves exponents such as 0.9999999999999999.
    base = result.to_base_units()
    powers = {name: round(power, 9) for name, power in base.unit_items()}
    tidy = UNITS.Quantity(
        base.magnitude, UNITS.UnitsContainer({n: p for n, p in powers.items() if p})
    )
    return tidy.to(quantity(1, unit.name).units).magnitude
