"""The machining processes: their names, and their rows in the table."""

from enum import StrEnum

from detmash.calc import Sheet
from detmash.calc.table import Row

TABLE = "machining_processes"


class Process(StrEnum):
    ROUGH_TURNING = "rough-turning"
    SEMI_FINISH_TURNING = "semi-finish-turning"
    FINISH_TURNING = "finish-turning"
    ROUGH_GRINDING = "rough-grinding"
    FINISH_GRINDING = "finish-grinding"
    FINE_TURNING = "fine-turning"
    ROUGH_CENTRELESS_GRINDING = "rough-centreless-grinding"
    FINISH_CENTRELESS_GRINDING = "finish-centreless-grinding"
    FINE_GRINDING = "fine-grinding"
    SUPERFINISHING = "superfinishing"
    DRILLING = "drilling"
    JIG_DRILLING = "jig-drilling"
    ROUGH_BORING = "rough-boring"
    CORE_DRILLING = "core-drilling"
    FINISH_BORING = "finish-boring"
    REAMING = "reaming"
    FINE_REAMING = "fine-reaming"
    FINE_BORING = "fine-boring"
    BROACHING = "broaching"
    ROUGH_INTERNAL_GRINDING = "rough-internal-grinding"
    FINISH_INTERNAL_GRINDING = "finish-internal-grinding"
    HONING = "honing"
    HOLE_LAPPING = "hole-lapping"
    SAWING = "sawing"
    ROUGH_MILLING = "rough-milling"
    ROUGH_FACING = "rough-facing"
    ROUGH_PLANING = "rough-planing"
    SLOTTING = "slotting"
    FINISH_MILLING = "finish-milling"
    FINISH_FACING = "finish-facing"
    FINISH_PLANING = "finish-planing"
    FINE_MILLING = "fine-milling"
    FINE_FACING = "fine-facing"
    ROUGH_SURFACE_GRINDING = "rough-surface-grinding"
    FINISH_SURFACE_GRINDING = "finish-surface-grinding"
    FINE_SURFACE_GRINDING = "fine-surface-grinding"
    PLANE_LAPPING = "plane-lapping"


def process_rows(sheet: Sheet) -> dict[str, Row]:
    """Cheapest first. A user's table may drop, reorder or change rows, but not name new ones."""
    rows = {row.key: row for row in sheet.tables[TABLE].rows}
    for name, row in rows.items():
        if name not in tuple(Process) or row.texts["after"] not in ("", *rows):
            raise sheet.refusal(TABLE, "unknown_process", name=name)
    return rows


def route_to(rows: dict[str, Row], last: Row) -> list[Row]:
    """The first process comes first."""
    route = [last]
    while (before := rows.get(route[0].texts["after"])) and before not in route:
        route.insert(0, before)
    return route
