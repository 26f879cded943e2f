"""The compliance of the shaft and of the lathe, with the tool anywhere along the shaft."""

from typing import NamedTuple

from detmash.calc import DERIVED, Expr, Origin, Sheet, Term, Value, cbrt, pi, sqrt, total
from detmash.calc.expression import value_of
from detmash.methods.machining.stand_ins import STAND_IN
from detmash.methods.machining.turning_deflection.inputs import DeflectionInputs, Mounting, StepRule
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import MM, MM2, MM3, MM4, MM_PER_N, UM_PER_KGF

BOOK_HEIGHT = 200
BOOK_COMPLIANCES = {"carriage": 0.416, "headstock": 0.334, "tailstock": 0.549}
"""μm/kgf, of the problem book's lathe."""


class Span(NamedTuple):
    """A length of one diameter."""

    start: Term
    end: Value
    I: Value


class Shaft(NamedTuple):
    L: Value
    d_r: Value
    E: Value
    spans: list[Span]
    is_overhung: bool

    def span_compliance(self, span: Span, x: Term) -> Term:
        """Mohr's integral over one span, for a unit force at x. In mm/N."""
        L, (a, b, I) = self.L, span
        is_before, is_beyond = value_of(a) < value_of(x), b > x
        cut = x if is_beyond else b
        if self.is_overhung:
            far = x - a if value_of(a) else x
            return _cubes(far, x - cut) / (3 * self.E * I) if is_before else 0
        parts = []
        if is_before:
            parts.append((1 - x / L) ** 2 * _cubes(cut, a))
        if is_beyond:
            parts.append((x / L) ** 2 * _cubes(L - (x if is_before else a), L - b))
        return total(parts) / (3 * self.E * I) if parts else 0

    def compliance(self, x: float) -> float:
        """In μm/kgf."""
        bent = sum(value_of(self.span_compliance(span, x)) for span in self.spans)
        return MM_PER_N.convert(bent, UM_PER_KGF)


class Lathe(NamedTuple):
    carriage: Value
    headstock: Value
    tailstock: Value | None = None

    def compliance(self, x: Term, L: Value) -> Expr:
        if not self.tailstock:
            return self.carriage + self.headstock
        return self.carriage + self.headstock * (1 - x / L) ** 2 + self.tailstock * (x / L) ** 2


def _cubes(greater: Term, less: Term) -> Term:
    return greater**3 - less**3 if abs(value_of(less)) > 1e-9 else greater**3


def measure_shaft(sheet: Sheet, given: DeflectionInputs) -> Shaft:
    L, d_r = _reduced(sheet, given)
    if given.step_rule is StepRule.EXACT:
        table, spans = sheet.tabulated("steps"), list[Span]()
        for n, step in enumerate(given.steps, 1):
            start: Term = spans[-1].end if spans else 0
            end = table.step(
                f"step_{n}_end", f"x_{n}", start + step.length if spans else step.length, MM
            )
            I = table.step(f"step_{n}_inertia", f"I_{n}", _inertia(step.diameter), MM4)
            spans.append(Span(start, end, I))
    else:
        spans = [Span(0, L, sheet.step("inertia", "I", _inertia(d_r), MM4))]
    return Shaft(L, d_r, given.elastic_modulus, spans, given.mounting is Mounting.CHUCK)


def _inertia(d: Value) -> Expr:
    return pi * d**4 / 64


def _reduced(sheet: Sheet, given: DeflectionInputs) -> tuple[Value, Value]:
    if not (steps := given.steps):
        return given.length, sheet.constant(
            "reduced_diameter", "d_r", given.diameter.value, MM, basis=None
        )
    L = sheet.step("total_length", "L", total([step.length for step in steps]), MM)
    if given.step_rule is StepRule.RMS:
        S = sheet.step("square_sum", "V", total([s.diameter**2 * s.length for s in steps]), MM3)
        # The squares of this formula are lost in the book's print.
        restored = PROBLEM_BOOK.at("3.7")._replace(origin=Origin.RECALLED)
        return L, sheet.step("reduced_diameter", "d_r", sqrt(S / L), MM, basis=restored)
    S = sheet.step("diameter_sum", "S", total([s.diameter * s.length for s in steps]), MM2)
    return L, sheet.step("reduced_diameter", "d_r", S / L, MM, basis=PROBLEM_BOOK.at("3.6"))


def part_compliance(sheet: Sheet, shaft: Shaft, x: Value) -> Value:
    """At mid-span, or at the end of an overhung shaft."""
    if len(shaft.spans) == 1:
        bent = shaft.L**3 / ((3 if shaft.is_overhung else 48) * shaft.E * shaft.spans[0].I)
    else:
        sheet.say("mohr")
        shares = [
            sheet.step(
                f"step_{n}_compliance",
                f"w_{n}",
                shaft.span_compliance(span, x),
                MM_PER_N,
                shown=UM_PER_KGF,
            )
            for n, span in enumerate(shaft.spans, 1)
        ]
        summed = total([share.to(UM_PER_KGF) for share in shares])
        return sheet.step("part_compliance", "w_p", summed, UM_PER_KGF)
    w_p = sheet.step("part_compliance", "w_p", bent, MM_PER_N, shown=UM_PER_KGF, basis=DERIVED)
    return w_p.to(UM_PER_KGF)


def describe_lathe(sheet: Sheet, given: DeflectionInputs) -> tuple[Lathe, list[str]]:
    """Also gives the keys of the compliances that had to be estimated."""
    typed: dict[str, Value | None] = {
        "carriage": given.carriage_compliance,
        "headstock": given.headstock_compliance,
    }
    if given.mounting is Mounting.CENTRES:
        typed["tailstock"] = given.tailstock_compliance
    H, k_H = given.centre_height, None
    if abs(H - BOOK_HEIGHT) > 1e-9 and not all(typed.values()):
        H_0 = sheet.constant("book_height", "H_0", BOOK_HEIGHT, MM, basis=None)
        k_H = sheet.step("height_factor", "k_H", cbrt(H_0 / H), basis=STAND_IN)
    units, estimated = [], []
    for unit, w in typed.items():
        key, figure = f"{unit}_compliance", BOOK_COMPLIANCES[unit]
        if not w and k_H:
            w_0 = sheet.constant(
                f"book_{key}", f"w_{unit[0]}0", figure, UM_PER_KGF, basis=PROBLEM_BOOK
            )
            w = sheet.default(key, w_0 * k_H, None)
            estimated.append(key)
        units.append(w or sheet.default(key, figure, PROBLEM_BOOK))
    return Lathe(*units), estimated
