"""A standard single hook, which is picked by its capacity and not calculated."""

from detmash.calc import Sheet, Value
from detmash.methods.hoists.catalogues import smallest_covering
from detmash.methods.hoists.duty import DutyClass
from detmash.methods.hoists.hoist_mechanism.inputs import HoistInputs
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import TONNE


def choose_hook(sheet: Sheet, given: HoistInputs, Q: Value) -> None:
    sheet.section("hook", TEXTBOOK.at("2.5.4"))
    rating = given.hook_capacity or _from_catalogue(sheet, given.duty.duty_class, Q)
    sheet.check("hook_rating", Q.to(TONNE) <= rating.to(TONNE))


def _from_catalogue(sheet: Sheet, duty: DutyClass, Q: Value) -> Value:
    is_heavy = duty in (DutyClass.HEAVY, DutyClass.VERY_HEAVY)
    column = "capacity_heavy_t" if is_heavy else "capacity_light_medium_t"
    rows = sheet.tables["hooks_single"].rows
    by_number = {row.numbers["number"]: row for row in rows}
    smallest = smallest_covering(sheet, "hook", rows, column, Q.to(TONNE))
    figures = sheet.tabulated("hook")
    number = figures.adopt(
        "hook", "№", smallest.numbers["number"], basis=smallest.basis, among=tuple(by_number)
    )
    return figures.look_up("hook_capacity", "[Q]", by_number[number.value], column, TONNE)
