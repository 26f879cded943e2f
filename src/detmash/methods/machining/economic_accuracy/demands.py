"""What the drawing asks of the surface, and which processes the task allows."""

from typing import NamedTuple

from detmash.calc import RECALLED, Sheet, Value
from detmash.calc.table import Row
from detmash.methods.machining.economic_accuracy.inputs import (
    AccuracyInputs,
    Group,
    OstClass,
    Surface,
)
from detmash.methods.machining.lookups import row_or_last
from detmash.units.table import UM

SHAFT_GRADES = dict(zip(OstClass, (5, 6, 7, 9, 10, 11, 12, 14, 15, 16, 17), strict=True))
HOLE_GRADES = SHAFT_GRADES | {OstClass.FIRST: 6, OstClass.SECOND: 7, OstClass.SECOND_A: 8}


class Demands(NamedTuple):
    grade: Value | None
    ra: Value | None
    form: Value | None


def read_demands(sheet: Sheet, given: AccuracyInputs, surface: Surface) -> Demands:
    grade: Value | None = given.required_grade
    ra: Value | None = given.required_ra
    if given.required_ost_class:
        if grade:
            raise sheet.refusal("required_ost_class", "one_of_two", other="required_grade")
        grades = HOLE_GRADES if surface is Surface.HOLE else SHAFT_GRADES
        grade = sheet.default("required_grade", grades[given.required_ost_class], RECALLED)
    if given.required_roughness_class:
        if ra:
            raise sheet.refusal("required_roughness_class", "one_of_two", other="required_ra")
        classes = sheet.tables["roughness_classes"].rows
        row = row_or_last(classes, "roughness_class", given.required_roughness_class)
        ra = sheet.look_up("required_ra", "[Ra]", row, "ra_um", UM)
    if given.form_tolerance and not given.form_kind:
        raise sheet.refusal("form_kind", "no_form_kind")
    return Demands(grade, ra, given.form_tolerance)


def barred_by(given: AccuracyInputs, row: Row) -> str | None:
    """The key of the restriction that rules the process out."""
    group = row.texts["group"]
    if given.hardened and group != Group.ABRASIVE:
        return "hardened"
    if not given.allow_abrasive and group == Group.ABRASIVE:
        return "allow_abrasive"
    return None if given.machine_group in (Group.ANY, group) else "machine_group"
