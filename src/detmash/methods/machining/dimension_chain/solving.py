"""The links that are not known: their grade, and the field of the adjusting link."""

from dataclasses import dataclass

from detmash.calc import RECALLED, Condition, Expr, Sheet, Term, Value, cbrt, sqrt, total
from detmash.calc.table import Row
from detmash.methods.machining.dimension_chain.inputs import Allocation, ChainInputs, Kind
from detmash.methods.machining.dimension_chain.links import (
    Adder,
    Demand,
    Field,
    Link,
    field_about,
    middle,
)
from detmash.methods.machining.lookups import GRADES, grade_tolerance, iso_band, iso_basis
from detmash.methods.machining.sums import noiseless, weighted_sum
from detmash.methods.machining.toleranced import with_deviations
from detmash.units.table import MM, UM

UNITS_IN_GRADE = dict(
    zip(GRADES, (7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500), strict=True)
)


@dataclass
class Chain:
    """While it is being solved: `fields` holds the links that are fixed so far."""

    adder: Adder
    demand: Demand
    adjusting: Link
    free: list[Link]
    """With the adjusting link."""
    fields: dict[Link, Field]

    @property
    def others(self) -> list[Link]:
        return [link for link in self.free if link is not self.adjusting]

    def taken(self, sheet: Sheet, key: str, index: str, added: dict[Link, Field]) -> Value:
        terms = [(link, field.T) for link, field in (self.fields | added).items()]
        return self.adder.sum(sheet, key, index, terms)


def allocate(sheet: Sheet, given: ChainInputs, chain: Chain) -> bool:
    """False if the known links leave too little for the others."""
    sheet.section("allocation")
    T_0, T_k = chain.demand.field.T, chain.taken(sheet, "known_tolerance", "k", {})
    if not T_k < T_0:
        return sheet.check("solvable", T_k < T_0)
    if given.allocation is Allocation.EQUAL_TOLERANCE:
        chain.fields |= _equal_tolerances(sheet, chain, chain.adder.left(T_0, T_k))
    else:
        a = _tolerance_units(sheet, chain, chain.adder.left(T_0, T_k))
        if a < UNITS_IN_GRADE[GRADES[0]]:
            return sheet.check("solvable", a >= UNITS_IN_GRADE[GRADES[0]])
        chain.fields |= _equal_grade(sheet, chain, a)
    sheet.section("adjusting", n=chain.adjusting.number)
    return _adjust(sheet, chain, chain.taken(sheet, "fixed_tolerance", "f", {}))


def rebase(sheet: Sheet, given: ChainInputs, chain: Chain) -> bool:
    sheet.section("rebase")
    link, adder, T_0 = chain.adjusting, chain.adder, chain.demand.field.T
    if given.process_tolerance:
        T_p = sheet.constant(
            "process_tolerance", "T_p", given.process_tolerance.value, UM, basis=None
        )
    else:
        band = _band(sheet, link, "process_tolerance")
        T_p = grade_tolerance(sheet, "process_tolerance", "T_p", band, given.process_grade)
    terms = [(each, field.T) for each, field in chain.fields.items()]
    error = adder.sum(sheet, "closing_error", "Σ", [*terms, (link, T_p)])
    is_achievable = sheet.check("achievable", error <= T_0)

    whole, own, most = T_0 / adder.q if adder.q else T_0, adder.scaled(link, T_p), None
    if own < whole:
        spare = sqrt(whole**2 - own**2) if adder.q else whole - own
        most = sheet.step("max_known_tolerance", "[T_k]", spare, UM)
    if not is_achievable:
        sheet.say("widen", error=error)
        if most:
            sheet.say("tighten", most=most)
        sheet.say("other_remedies", process=T_p)

    sheet.section("adjusting", n=link.number)
    return _adjust(sheet, chain, chain.taken(sheet, "fixed_tolerance", "f", {}))


def _equal_tolerances(sheet: Sheet, chain: Chain, left: Expr) -> dict[Link, Field]:
    q, ratios = chain.adder.q, [abs(link.ratio) for link in chain.free]
    weights = total([ratio**2 for ratio in ratios] if q else ratios)
    n = sheet.step("free_weight", "n", weights)
    T_m = sheet.step("mean_tolerance", "T_m", left / (q * sqrt(n) if q else n), UM)
    table = sheet.tabulated("free_links")
    return {
        link: _placed(table, link, table.step(*_tolerance_of(link), T_m, UM))
        for link in chain.others
    }


def _tolerance_units(sheet: Sheet, chain: Chain, left: Expr) -> Value:
    table, units = sheet.tabulated("tolerance_units"), []
    for link in chain.free:
        bounds, n = _band(sheet, link, "allocation").numbers, link.number
        mean = sqrt(max(bounds["over_mm"], 1) * bounds["up_to_mm"])
        D = table.constant(f"link_{n}_band", f"D_{n}", round(mean.value, 3), MM, basis=None)
        i = 0.45 * cbrt(D) + 0.001 * D
        unit = table.step(f"link_{n}_unit", f"i_{n}", i, UM, basis=iso_basis(sheet), empirical=True)
        units.append((link, unit))
    T_i = chain.adder.sum(sheet, "unit_sum", "i", units)
    return sheet.step("tolerance_units", "a", left / T_i, basis=RECALLED)


def _equal_grade(sheet: Sheet, chain: Chain, a: Value) -> dict[Link, Field]:
    """The coarsest grade within `a` units that leaves something for the adjusting link."""

    def attempt(trial: Sheet, proposed: int) -> tuple[dict[Link, Field], Condition]:
        grade = trial.adopt("grade", "IT", proposed, basis=iso_basis(sheet), among=tuple(GRADES))
        table, fields = trial.tabulated("free_links"), {}
        for link in chain.others:
            band = _band(sheet, link, "allocation")
            T = grade_tolerance(table, *_tolerance_of(link), band, grade)
            fields[link] = _placed(table, link, T)
        taken = chain.taken(sheet.scratch(), "fixed_tolerance", "f", fields)
        return fields, taken < chain.demand.field.T

    grade = max(grade for grade, units in UNITS_IN_GRADE.items() if a >= units)
    if not sheet.pin("grade"):
        sheet.say("grade_units", grade=grade, units=UNITS_IN_GRADE[grade])
        while grade > GRADES[0] and not attempt(sheet.scratch(), grade)[1]:
            sheet.say("finer_grade", grade=grade)
            grade -= 1
    return attempt(sheet, grade)[0]


def _placed(sheet: Sheet, link: Link, T: Value) -> Field:
    """Into the metal: a shaft's field lies under its nominal size, and a hole's over it."""
    key, n = f"link_{link.number}", link.number
    one_sided: dict[Kind | None, tuple[Term, Term]] = {Kind.OUTER: (0, -T), Kind.HOLE: (T, 0)}
    above, below = one_sided.get(link.given.kind, (T / 2, -T / 2))
    upper = sheet.step(f"{key}_upper", f"ES_{n}", above, UM)
    lower = sheet.step(f"{key}_lower", f"EI_{n}", below, UM)
    return Field(upper, lower, T, middle(sheet, key, n, upper, lower))


def _adjust(sheet: Sheet, chain: Chain, taken: Value) -> bool:
    link, demanded, q = chain.adjusting, chain.demand.field, chain.adder.q
    if not sheet.check("solvable", taken < demanded.T):
        return False
    tolerance = chain.adder.left(demanded.T, taken)
    if abs(link.ratio.value) != 1:
        tolerance = tolerance / (q * abs(link.ratio) if q else abs(link.ratio))
    elif q:
        tolerance = tolerance / q
    T = sheet.step(*_tolerance_of(link), tolerance, UM)
    middles = [(each.ratio, field.C) for each, field in chain.fields.items()]
    key, n = f"link_{link.number}", link.number
    C = sheet.step(f"{key}_middle", f"C_{n}", solved_for(link.ratio, demanded.C, middles), UM)
    chain.fields[link] = field = field_about(sheet, key, n, C, T)
    size = with_deviations(link.A.value, field.upper.value, field.lower.value)
    sheet.state("adjusting_size", str(size), wording=size)
    return True


def solved_for(ratio: Value, closing: Value, others: list[tuple[Value, Value]]) -> Expr:
    """The x that makes ξ·x and the others add up to the closing value."""
    if ratio.value == -1:
        return noiseless(weighted_sum(others) - closing if others else -closing)
    rest = closing - weighted_sum(others) if others else closing
    return noiseless(rest if ratio.value == 1 else rest / ratio)


def _tolerance_of(link: Link) -> tuple[str, str]:
    return f"link_{link.number}_tolerance", f"T_{link.number}"


def _band(sheet: Sheet, link: Link, remedy: str) -> Row:
    if band := iso_band(sheet, link.A):
        return band
    raise sheet.refusal(f"links.{link.number}.nominal", f"past_iso_{remedy}", size=link.A)
