"""The type of production from the part's mass and yearly output, with the takt and the batch."""

import math

from detmash.calc import Given, Inputs, Method, Multiples, Sheet, Value, band, quantity
from detmash.methods.machining.production_type.figure import draw_table
from detmash.methods.machining.production_type.kinds import (
    LIGHT_UP_TO,
    MEDIUM_UP_TO,
    MassClass,
    Production,
    production_of,
)
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import HOUR, KG, MINUTE, ONE

_MASS_CLASSES = {
    LIGHT_UP_TO: MassClass.LIGHT,
    MEDIUM_UP_TO: MassClass.MEDIUM,
    math.inf: MassClass.HEAVY,
}
_SMALL_BATCH, _BATCH_STEP = 10, 5


class ProductionInputs(Inputs):
    part_mass: Given = quantity("m", KG, recommended=(0.001, 5000))
    annual_output: Given = quantity("N", ONE, recommended=(1, 1_000_000), whole=True)
    stock_days: Given | None = quantity("t", ONE, None, recommended=(2, 10), at_most=366)
    working_days: Given = quantity(
        "F", ONE, 260, recommended=(240, 365), at_most=366, basis=PROBLEM_BOOK
    )
    time_fund: Given = quantity(
        "F_h",
        HOUR,
        4015,
        works_in=MINUTE,
        recommended=(1800, 6200),
        at_most=8784,
        basis=PROBLEM_BOOK,
    )


def find_type(sheet: Sheet, given: ProductionInputs) -> None:
    sheet.section("type", PROBLEM_BOOK.at("§1"))
    N, mass_class = given.annual_output, band(given.part_mass, _MASS_CLASSES)
    sheet.state("mass_class", mass_class)
    rows = {row.key: row for row in sheet.tables["production_types"].rows}
    if rows.keys() != set(MassClass):
        raise sheet.refusal("production_types", "three_classes", names=list(map(str, MassClass)))
    production = production_of(rows[mass_class], N.value)
    sheet.figure("table", draw_table)
    sheet.state("production_type", production, rows[mass_class].basis)

    sheet.section("takt")
    sheet.step("takt", "τ", given.time_fund / N, MINUTE)
    if production not in (Production.SINGLE, Production.MASS):
        days = 5 if mass_class is MassClass.LIGHT else 2.5
        sheet.section("batch")
        _batch(
            sheet,
            N,
            given.working_days,
            given.stock_days or sheet.default("stock_days", days, PROBLEM_BOOK),
        )


def _batch(sheet: Sheet, N: Value, F: Value, t: Value) -> None:
    n_c = sheet.step("calculated_batch", "n_c", N * t / F)
    rounding = Multiples(1 if n_c <= _SMALL_BATCH else _BATCH_STEP)
    n = sheet.choose("batch_size", "n", ONE, rounding, at_least=n_c, whole=True)
    sheet.step("launches_per_year", "k", N / n)
    sheet.step("launch_period_days", "T", n * F / N)


METHOD = Method(
    __file__,
    ProductionInputs,
    find_type,
    main_results=(
        "production_type",
        "takt",
        "batch_size",
        "launches_per_year",
        "launch_period_days",
    ),
)
