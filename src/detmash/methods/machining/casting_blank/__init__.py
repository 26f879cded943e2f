"""The sizes and limits of a grey-iron sand casting, from those of the finished part."""

import math
from functools import partial

from detmash.calc import RECALLED, Method, Sheet, Term, Value, band, total
from detmash.calc.table import Row
from detmash.methods.machining.casting_blank.figure import MOST_STRIPS, Cast, draw_dimensions
from detmash.methods.machining.casting_blank.inputs import (
    CastingInputs,
    DimensionInputs,
    Face,
    Kind,
    Production,
)
from detmash.methods.machining.lookups import band_of, row_or_last
from detmash.methods.machining.sums import noiseless
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import DEG, MM
from detmash.units.unit import Amount

ACCURACY_CLASSES = {Production.MASS: 1, Production.BATCH: 2, Production.SINGLE: 3}
LEAST_CORED_HOLES = {Production.MASS: 20, Production.BATCH: 30, Production.SINGLE: 50}
DRAFT_ANGLES = {20: 3, 50: 1.5, 100: 1, 200: 0.75, math.inf: 0.5}


class Cells:
    """The two tables, entered with the casting's class and overall size."""

    def __init__(self, sheet: Sheet, accuracy_class: Value, overall: Value) -> None:
        self._sheet, self._class, self._overall = sheet, accuracy_class, overall

    def at(self, table: str, size: Value, override: str) -> Row:
        rows = self._sheet.tables[table].rows
        of_class = [row for row in rows if row.numbers["accuracy_class"] == self._class.value]
        if not (line := band_of(of_class, "overall_up_to_mm", self._overall)):
            raise self._sheet.refusal(
                "overall_size", "past_tables", size=self._overall, key=override
            )
        return row_or_last(line, "size_up_to_mm", size)


def size_casting(sheet: Sheet, given: CastingInputs) -> None:
    sheet.section("accuracy", PROBLEM_BOOK.at("§2"))
    classes = tuple(ACCURACY_CLASSES.values())
    proposed = ACCURACY_CLASSES[given.production]
    accuracy_class = sheet.adopt("accuracy_class", "K", proposed, basis=RECALLED, among=classes)
    if accuracy_class.basis:
        sheet.say("class_recalled")
    if given.draft_height:
        angle = band(given.draft_height, DRAFT_ANGLES)
        if sheet.coefficient("draft_angle", "β", angle, DEG, basis=RECALLED, at_least=0).basis:
            sheet.say("draft_recalled")

    sheet.section("sizes")
    if sheet.tables["casting_allowances"].rows[0].basis.unconfirmed:
        sheet.say("tables_recalled")
    cells, table = Cells(sheet, accuracy_class, given.overall_size), sheet.tabulated("sizes")
    casts = [_cast(table, given, cells, n, each) for n, each in enumerate(given.dimensions, 1)]
    rows = [
        [
            cast.number,
            cast.given.name,
            cast.given.size,
            cast.allowance,
            cast.toleranced or sheet.words("solid"),
        ]
        for cast in casts
    ]
    sheet.grid("casting", ("number", "name", "part", "allowance", "casting"), rows, flush_left=2)
    sizes = [cast.toleranced for cast in casts if cast.toleranced]
    sheet.state(
        "casting_sizes", "; ".join(map(str, sizes)), wording=sheet.words("sizes", sizes=sizes)
    )
    for start in range(0, len(casts), MOST_STRIPS):
        sheet.figure(
            "dimensions", partial(draw_dimensions, casts=casts[start : start + MOST_STRIPS])
        )


def _cast(
    sheet: Sheet, given: CastingInputs, cells: Cells, n: int, dimension: DimensionInputs
) -> Cast:
    a, kind, key = dimension.size, dimension.kind, f"dimensions.{n}"
    if a > given.overall_size:
        sheet.warn(f"{key}.size", "over_overall", n=n, size=a, overall=given.overall_size)
    Z = sheet.step(f"dim_{n}_allowance", f"Z_{n}", _allowance(sheet, cells, n, dimension), MM)
    size = a if kind is Kind.RAW else noiseless(a + Z if kind is Kind.OUTER else a - Z)
    if size <= 0:
        sheet.warn(f"{key}.size", "cast_solid", n=n, size=a, allowance=Z)
        return Cast(n, dimension, Z)
    A = sheet.step(f"dim_{n}_size", f"A_{n}", size, MM, fine=True)
    if kind is Kind.HOLE and A < (least := LEAST_CORED_HOLES[given.production]):
        sheet.warn(f"{key}.size", "not_cored", n=n, size=A, least=Amount(least, MM))
    result = f"dim_{n}_deviation", f"δ_{n}"
    if dimension.deviation:
        return Cast(n, dimension, Z, A, sheet.step(*result, dimension.deviation, MM))
    row = cells.at("casting_deviations", A, f"{key}.deviation")
    return Cast(n, dimension, Z, A, sheet.look_up(*result, row, "deviation_mm", MM))


def _allowance(sheet: Sheet, cells: Cells, n: int, dimension: DimensionInputs) -> Term:
    """Dross rises, so a top face gets more; a hole counts as two of them wherever it lies."""
    if dimension.kind is Kind.RAW:
        return 0
    faces = dimension.faces or (Face.TOP, Face.TOP)
    if dimension.allowance:
        return 2 * dimension.allowance if len(faces) == 2 else dimension.allowance
    governing = dimension.governing_size or dimension.size
    row = cells.at("casting_allowances", governing, f"dimensions.{n}.allowance")
    tops, terms = faces.count(Face.TOP), []
    for place, prime, count in ("top", "′", tops), ("side", "″", len(faces) - tops):
        if count:
            z = sheet.look_up(f"dim_{n}_{place}_allowance", f"z{prime}_{n}", row, f"{place}_mm", MM)
            terms.append(2 * z if count == 2 else z)
    return total(terms)


METHOD = Method(
    __file__,
    CastingInputs,
    size_casting,
    main_results=("accuracy_class", "draft_angle", "casting_sizes"),
)
