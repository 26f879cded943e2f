"""Hot-rolled bar, open-die forging and die stamping, compared as blanks for a plain steel shaft."""

from collections.abc import Callable
from functools import partial

from detmash.calc import Method, Sheet, Value
from detmash.methods.machining.blank_comparison.blank import (
    Blank,
    Kind,
    Merits,
    appraise,
    cylinder_mass,
)
from detmash.methods.machining.blank_comparison.figures import draw_blanks, draw_merits
from detmash.methods.machining.blank_comparison.forged import forged_blank
from detmash.methods.machining.blank_comparison.inputs import BlankInputs
from detmash.methods.machining.blank_comparison.rolled import rolled_blank, rolled_stand_ins
from detmash.methods.machining.blank_comparison.stamped import stamped_blank
from detmash.methods.machining.stand_ins import report_stand_ins
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import KG

MOST_MASS_DIFFERENCE = 5
"""Per cent."""


def compare_blanks(sheet: Sheet, given: BlankInputs) -> None:
    m = _part_mass(sheet, given)
    designs: list[Callable[[Sheet, BlankInputs], Blank | None]] = [
        rolled_blank,
        forged_blank,
        partial(stamped_blank, m=m),
    ]
    blanks: list[Blank] = []
    merits: dict[Kind, Merits] = {}
    for kind, design in zip(Kind, designs, strict=True):
        scratch = sheet.scratch()
        if blank := design(scratch, given):
            sheet.keep(scratch)
            blanks.append(blank)
            merits[kind] = appraise(sheet, given, m, blank)
        else:
            sheet.warn("diameter", f"no_{kind}")
    if not blanks:
        raise sheet.refusal("diameter", "no_blank", diameter=given.diameter, length=given.length)

    sheet.section("comparison")
    sheet.figure("blanks", partial(draw_blanks, blanks=blanks))
    rows = [[sheet.words(kind), *each] for kind, each in merits.items()]
    sheet.grid("comparison", ("blank", *Merits._fields), rows)
    sheet.figure("merits", partial(draw_merits, merits=merits))
    sheet.state("best_by_utilisation", max(merits, key=lambda k: merits[k].utilisation.value))
    sheet.state("best_by_consumption", min(merits, key=lambda k: merits[k].consumption.value))
    sheet.state("best_by_cost", min(merits, key=lambda k: merits[k].cost.value))
    prices = [blank.price for blank in blanks if blank.price.default]
    if len(prices) == len(blanks):
        sheet.say("old_prices")
    elif prices:
        sheet.warn(prices[0].local_key, "mixed_prices", keys=[price.key for price in prices])
    report_stand_ins(sheet, rolled_stand_ins(sheet, given) if Kind.ROLLED in merits else [])


def _part_mass(sheet: Sheet, given: BlankInputs) -> Value:
    sheet.section("part", PROBLEM_BOOK.at("§2"))
    mass = cylinder_mass(given.density, given.diameter, given.length)
    m_c = sheet.step("computed_part_mass", "m_c", mass, KG)
    if given.part_mass:
        m = sheet.constant("part_mass", "m", given.part_mass.value, KG, basis=None)
    else:
        m = sheet.step("part_mass", "m", m_c, KG)
    difference = sheet.step("mass_difference", "δ_m", 100 * abs(m - m_c) / m_c)
    sheet.check("mass_consistent", difference <= MOST_MASS_DIFFERENCE)
    return m


METHOD = Method(
    __file__,
    BlankInputs,
    compare_blanks,
    main_results=(
        *(f"{kind}_{what}" for kind in Kind for what in ("diameter", "length", "mass")),
        "best_by_utilisation",
        "best_by_consumption",
        "best_by_cost",
    ),
    signed=tuple(
        f"{kind}_{size}_lower"
        for kind in (Kind.ROLLED, Kind.STAMPED)
        for size in ("diameter", "length")
    ),
)
