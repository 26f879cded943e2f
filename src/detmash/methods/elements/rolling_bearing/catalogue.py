"""The bearings that may serve, and the figures of one of them."""

from math import isclose
from typing import NamedTuple

from detmash.calc import Sheet, Value
from detmash.calc.inputs import read_text
from detmash.calc.table import Row
from detmash.errors import quoted
from detmash.methods.elements.bought import keeps_its_name, rated_force
from detmash.methods.elements.rolling_bearing.inputs import BearingInputs, BearingType
from detmash.standards.catalogue import Items
from detmash.units.table import MM, N

CATALOGUES = {
    BearingType.BALL_RADIAL: Items("bearings_ball"),
    BearingType.TAPERED_ROLLER: Items("bearings_tapered"),
}
_FIGURES = (
    ("dynamic_rating", "C", N),
    ("static_rating", "C_0", N),
    ("outer_diameter", "D", MM),
    ("width", "B", MM),
)


class Figures(NamedTuple):
    """A bearing that is in no catalogue has only those that the user pinned."""

    C: Value
    C_0: Value | None
    D: Value | None
    B: Value | None


def candidates(sheet: Sheet, given: BearingInputs) -> list[Row | None]:
    """From the weakest up. None stands for a bearing that the user describes by pins."""
    items, bore = CATALOGUES.get(given.type), given.bore
    is_rated = sheet.pin("dynamic_rating")
    if pin := sheet.pin("designation"):
        return [_named(sheet, given, quoted(pin.typed).strip())]
    rows = items.rows(sheet) if items else ()
    fitting = [row for row in rows if bore and _has_bore(row, bore)]
    fitting.sort(key=lambda row: row.numbers["C_kN"])
    if fitting:
        return list(fitting[:1] if is_rated else fitting)
    if is_rated:
        return [None]
    if not items:
        raise sheet.refusal("type", "no_catalogue")
    if not bore:
        raise sheet.refusal("bore", "no_bore")
    bores = sorted({row.numbers["d_mm"] for row in rows})
    raise sheet.refusal("bore", "no_such_bore", bore=bore, bores=[f"{d:g}" for d in bores])


def _has_bore(row: Row, bore: Value) -> bool:
    return isclose(bore.value, row.numbers["d_mm"])


def _named(sheet: Sheet, given: BearingInputs, name: str) -> Row | None:
    for kind, items in CATALOGUES.items():
        for row in (row for row in items.rows(sheet) if row.key == name):
            if kind is not given.type:
                raise sheet.refusal("type", "other_type", name=name, type=kind.value)
            if given.bore and not _has_bore(row, given.bore):
                own = row.numbers["d_mm"]
                raise sheet.refusal("bore", "other_bore", name=name, own=own, bore=given.bore)
            return row
    if sheet.pin("dynamic_rating"):
        return None
    if given.type not in CATALOGUES:
        raise sheet.refusal("type", "no_catalogue")
    return CATALOGUES[given.type].pinned(sheet, "designation")


def is_named(sheet: Sheet, kind: BearingType) -> bool:
    own = ("e_limit", "y_factor") if kind is BearingType.TAPERED_ROLLER else ()
    return keeps_its_name(sheet, [*(key for key, _, _ in _FIGURES), *own])


def take_figures(sheet: Sheet, kind: BearingType, row: Row | None) -> Figures:
    table = sheet.tabulated("bearing")
    if row is None:
        if pin := sheet.pin("designation"):
            sheet.designate("designation", read_text(*pin), None)
        C, C_0, D, B = (
            table.coefficient(key, symbol, 0, unit) if sheet.pin(key) else None
            for key, symbol, unit in _FIGURES
        )
        assert C is not None
        return Figures(C, C_0, D, B)
    if is_named(sheet, kind):
        CATALOGUES[kind].designate(sheet, "designation", row)
    width = "T_mm" if kind is BearingType.TAPERED_ROLLER else "B_mm"
    return Figures(
        rated_force(table, "dynamic_rating", "C", row, "C_kN"),
        rated_force(table, "static_rating", "C_0", row, "C0_kN"),
        table.look_up("outer_diameter", "D", row, "D_mm", MM, pinnable=True),
        table.look_up("width", width[0], row, width, MM, pinnable=True),
    )
