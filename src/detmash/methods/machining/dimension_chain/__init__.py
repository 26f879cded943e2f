"""A linear dimension chain: its closing link, the sharing of a tolerance, or a change of datum."""

from functools import partial

from detmash.calc import Condition, Method, Sheet
from detmash.methods.machining.dimension_chain.figures import draw_chain, draw_fields, draw_shares
from detmash.methods.machining.dimension_chain.inputs import ChainInputs, LinkInputs, Task
from detmash.methods.machining.dimension_chain.links import (
    Adder,
    Demand,
    Field,
    Link,
    field_about,
    known_field,
    known_nominal,
)
from detmash.methods.machining.dimension_chain.solving import Chain, allocate, rebase, solved_for
from detmash.methods.machining.sums import noiseless, weighted_sum
from detmash.methods.machining.toleranced import with_deviations
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import MM, UM
from detmash.words import Symbol

MOST_LINKS = 30
_SLACK_MM = 1e-6


def calculate_chain(sheet: Sheet, given: ChainInputs) -> None:
    adjusting = _adjusting_number(sheet, given)
    sheet.section("links", PROBLEM_BOOK.at("§5"))
    sheet.figure("chain", partial(draw_chain, count=len(given.links)))
    table = sheet.tabulated("known_links")
    links, fields, demand = [], {}, None
    for n, link in enumerate(given.links, 1):
        if link.size:
            links.append(Link(n, link, known_nominal(table, f"link_{n}", n, link.size)))
            fields[links[-1]] = known_field(table, f"link_{n}", n, link.size)
        elif link.nominal and n != adjusting:
            links.append(Link(n, link, link.nominal))
    if given.closing:
        A_0 = known_nominal(table, "required", 0, given.closing)
        demand = Demand(A_0, known_field(table, "required", 0, given.closing))
    if demand and adjusting:
        found = _adjusting_link(sheet, adjusting, given.links[adjusting - 1], demand, links)
        links.insert(adjusting - 1, found)

    adder = Adder(sheet, given)
    if demand and adjusting:
        free = [link for link in links if link not in fields]
        chain = Chain(adder, demand, links[adjusting - 1], free, fields)
        if not (allocate if given.task is Task.ALLOCATE else rebase)(sheet, given, chain):
            return
        fields = chain.fields
    _close(sheet, adder, {link: fields[link] for link in links}, demand)


def _adjusting_number(sheet: Sheet, given: ChainInputs) -> int | None:
    """Refuses links that do not suit the task."""
    if len(given.links) > MOST_LINKS:
        raise sheet.refusal("links", "too_many_rows", most=MOST_LINKS)
    numbered = dict(enumerate(given.links, 1))
    free = [n for n, link in numbered.items() if not link.size]
    for n, link in numbered.items():
        if not link.ratio.value:
            raise sheet.refusal(f"links.{n}.ratio", "zero_ratio")
    if given.task is Task.CHECK:
        if free:
            raise sheet.refusal(f"links.{free[0]}.size", "unknown_link")
        return None
    if not given.closing:
        raise sheet.refusal("closing", "no_closing")
    if not free:
        raise sheet.refusal("links", "no_free_link")
    if given.task is Task.REBASE and len(free) > 1:
        raise sheet.refusal("links", "one_free_link", numbers=free)
    marked = [n for n in free if numbered[n].adjusting] or free[-1:]
    if len(marked) > 1:
        raise sheet.refusal(f"links.{marked[1]}.adjusting", "one_adjusting_link", numbers=marked)
    for n in free:
        if n != marked[0] and not numbered[n].nominal:
            raise sheet.refusal(f"links.{n}.nominal", "no_nominal")
    return marked[0]


def _adjusting_link(
    sheet: Sheet, n: int, given: LinkInputs, demand: Demand, others: list[Link]
) -> Link:
    nominal = solved_for(given.ratio, demand.A, [(link.ratio, link.A) for link in others])
    A = sheet.step(f"link_{n}_nominal", f"A_{n}", nominal, MM, fine=True)
    if A <= 0:
        raise sheet.refusal(f"links.{n}.ratio", "chain_not_closed", size=A)
    if given.nominal and abs(given.nominal - A) > _SLACK_MM:
        raise sheet.refusal(f"links.{n}.nominal", "nominal_disagrees", given=given.nominal, size=A)
    return Link(n, given, A)


def _close(sheet: Sheet, adder: Adder, fields: dict[Link, Field], demand: Demand | None) -> None:
    sheet.section("closing")
    nominal = weighted_sum([(link.ratio, link.A) for link in fields])
    A = sheet.step("closing_nominal", "A_Δ", noiseless(nominal), MM, fine=True)
    T = adder.sum(sheet, "closing_tolerance", "Δ", [(link, f.T) for link, f in fields.items()])
    middles = weighted_sum([(link.ratio, field.C) for link, field in fields.items()])
    C = sheet.step("closing_middle", "C_Δ", noiseless(middles), UM)
    upper, lower, *_ = field_about(sheet, "closing", "Δ", C, T)
    A_max = sheet.step("closing_max", "A_Δmax", noiseless(A + upper.to(MM)), MM, fine=True)
    A_min = sheet.step("closing_min", "A_Δmin", noiseless(A + lower.to(MM)), MM, fine=True)
    if demand:
        A_0, (U_0, L_0, T_0, _) = demand
        sheet.check("tolerance", _forgiving(T <= T_0, MM.convert(_SLACK_MM, UM)))
        most = sheet.step("required_max", "A_0max", noiseless(A_0 + U_0.to(MM)), MM, fine=True)
        least = sheet.step("required_min", "A_0min", noiseless(A_0 + L_0.to(MM)), MM, fine=True)
        sheet.check("limits", *(_forgiving(each) for each in (A_max <= most, A_min >= least)))
        sheet.figure("fields", draw_fields)

    rows: list[list[object]] = []
    for link, field in fields.items():
        size = link.given.size or with_deviations(
            link.A.value, field.upper.value, field.lower.value
        )
        rows.append([Symbol(f"A_{link.number}"), link.given.name, link.ratio, size, field.T])
    closing = with_deviations(A.value, upper.value, lower.value)
    rows.append([Symbol("A_Δ"), sheet.words("closing_link"), None, closing, T])
    sheet.grid("links", ("link", "name", "ratio", "size", "tolerance"), rows)
    shares = [adder.share(link, field.T) for link, field in fields.items()]
    if any(shares):
        sheet.figure("shares", partial(draw_shares, shares=shares))


def _forgiving(condition: Condition, slack: float = _SLACK_MM) -> Condition:
    """Deviations that were copied from a solved chain, to six places, still close it."""
    excess = condition.left - condition.right
    condition.holds |= abs(excess.value) <= slack
    return condition


METHOD = Method(
    __file__,
    ChainInputs,
    calculate_chain,
    main_results=(
        "grade",
        "mean_tolerance",
        "adjusting_size",
        "closing_error",
        "max_known_tolerance",
        "closing_nominal",
        "closing_upper",
        "closing_lower",
        "closing_tolerance",
    ),
    signed=(
        *(
            f"{of}_{part}"
            for of in ("link_N", "required", "closing")
            for part in ("upper", "lower", "middle")
        ),
        "closing_nominal",
        "closing_max",
        "closing_min",
        "required_max",
        "required_min",
    ),
)
