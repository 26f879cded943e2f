"""What the conveyors with a chain share: the walk from the slackest point."""

from collections.abc import Callable

from detmash.calc import RULE, Basis, Expr, Given, Sheet, Value, quantity
from detmash.methods.conveyors.route import Route
from detmash.methods.conveyors.segments import Straight
from detmash.methods.conveyors.walk import (
    Bends,
    Tensions,
    carriage_drag,
    find_tensions,
    slack_by_floor,
    walk_round,
)
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import N

SPROCKET_FACTORS = (1.04, 1.08, 1.08)
CHAIN_RESULTS = (
    "max_tension",
    "traction_force",
    "chain",
    "chain_pitch",
    "sprocket_diameter",
    "required_power",
    "rated_power",
    "ratio",
    "take_up_force",
)


def least_tension_input(default: float, recommended: tuple[float, float]) -> Given:
    """Declares `least_tension`."""
    field: Given = quantity("[S]", N, default, recommended=recommended, basis=TEXTBOOK)
    return field


def rolling(straight: Straight, m: Expr, w: Value, g: Value) -> Expr:
    """The resistance to a mass per metre that runs on a track."""
    along = w * straight.L_h
    return g * m * (along if straight.h is None else along + straight.h)


def chain_tensions(
    sheet: Sheet,
    route: Route,
    on_straight: Callable[[Straight], Expr],
    bends: Bends,
    S_least: Value,
    k_d: Value,
    W_c: tuple[float, Basis] = (300, RULE),
) -> Tensions:
    sheet.section("resistances", TEXTBOOK)
    walk = walk_round(sheet, route.segments, on_straight, bends)
    S_1 = slack_by_floor(sheet, walk, S_least)
    return find_tensions(sheet, walk, [S_1], k_d, carriage_drag(sheet, *W_c))
