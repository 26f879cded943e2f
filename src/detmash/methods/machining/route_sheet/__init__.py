"""A list of machining steps, numbered and worded as a route card."""

from collections.abc import Iterator
from functools import partial
from string import ascii_uppercase

from detmash.calc import Method, Sheet
from detmash.methods.machining.route_sheet.figure import MOST_BRANCHES, Branch, draw_tree
from detmash.methods.machining.route_sheet.inputs import RouteInputs
from detmash.methods.machining.route_sheet.structure import Operation, group_steps, letter, roman
from detmash.methods.machining.route_sheet.wording import Work, card_rows
from detmash.methods.sources import PROBLEM_BOOK

_COLUMNS = "operation", "setup", "position", "transition", "work"


def write_route(sheet: Sheet, given: RouteInputs) -> None:
    route = group_steps(sheet, given)
    branches = list(_branches(route))
    transitions = [transition for operation in route for transition in operation.transitions]
    compound = sum(len(transition.steps) > 1 for transition in transitions)

    sheet.section("card", PROBLEM_BOOK.at("§1"))
    for operation in route:
        work = [Work(sheet.scope.catalogue, each, is_brief=True) for each in operation.transitions]
        sheet.say("operation", number=operation.number, machine=operation.machine, work=work)
    rows = [row for operation in route for row in card_rows(sheet, operation)]
    sheet.grid("card", _COLUMNS, rows, flush_left=len(_COLUMNS))
    if compound:
        sheet.say("compound")

    sheet.section("structure")
    for start in range(0, len(branches), MOST_BRANCHES):
        sheet.figure("tree", partial(draw_tree, branches=branches[start : start + MOST_BRANCHES]))
    table = sheet.tabulated("structure")
    for key, symbol, count in (
        ("operation_count", "n_o", len(route)),
        ("setup_count", "n_s", sum(len(operation.setups) for operation in route)),
        ("position_count", "n_p", len(branches)),
        ("transition_count", "n_t", len(transitions)),
        ("compound_count", "n_c", compound),
        ("stroke_count", "n_i", sum(transition.strokes for transition in transitions)),
    ):
        table.constant(key, symbol, count, basis=None)
    codes = (
        f"{operation}.{letter(setup, ascii_uppercase)}.{roman(position)}.{transition.number}"
        for operation, setup, position, within in branches
        for transition in within
        for _ in transition.steps
    )
    for n, code in enumerate(codes, 1):
        table.state(f"step_{n}_code", code)


def _branches(route: list[Operation]) -> Iterator[Branch]:
    for operation in route:
        for number, setup in enumerate(operation.setups, 1):
            for place, position in enumerate(setup.positions, 1):
                yield Branch(operation.number, number, place, position)


METHOD = Method(
    __file__,
    RouteInputs,
    write_route,
    main_results=(
        "operation_count",
        "setup_count",
        "position_count",
        "transition_count",
        "compound_count",
        "stroke_count",
    ),
)
