"""Which fit it is: the one that the task names, or a preferred one for the required clearances."""

from typing import NamedTuple

from detmash.calc import Basis, Origin, Sheet, Value
from detmash.methods.machining.fit.inputs import FitInputs
from detmash.methods.machining.toleranced import Fields, Side, field_limits, read_fields
from detmash.standards.fits import Limits

PREFERRED = tuple(
    Fields(hole, shaft)
    for hole, shafts in (
        ("H7", ("e8", "f7", "g6", "h6", "js6", "k6", "n6", "p6", "r6", "s6")),
        ("H8", ("e8", "h7", "h8", "d9")),
        ("H9", ("d9",)),
        ("H11", ("d11", "h11")),
    )
    for shaft in shafts
)
_PREFERRED_LIST = Basis(Origin.RECALLED, "gost-25347")


class Candidate(NamedTuple):
    fields: Fields
    least: float
    most: float


def choose_fit(sheet: Sheet, given: FitInputs) -> dict[Side, Limits]:
    least, most = given.required_min_clearance, given.required_max_clearance
    if least and most and least > most:
        raise sheet.refusal("required_min_clearance", "clearances_swapped", least=least, most=most)
    (D, written), key, basis = given.size, sheet.scope.prefix + "size", None
    if pin := sheet.pin("fit"):
        fields, key = read_fields(sheet.scope, pin.key, pin.typed), pin.key
        if written and written.fields != fields:
            sheet.warn("fit", "two_fits", size=written, fit=str(fields))
    elif written:
        fields = written.fields
        if written.deviations:
            written.limits(sheet)  # refuses deviations that are not the field's
    elif least and most:
        fields, basis = _preferred(sheet, D, least, most), _PREFERRED_LIST
    else:
        raise sheet.refusal("fit", "no_fit")
    sheet.designate("fit", str(fields), basis)
    named = zip(Side, fields, strict=True)
    return {side: field_limits(sheet, key, D.value, field) for side, field in named if field}


def _preferred(sheet: Sheet, D: Value, least: Value, most: Value) -> Fields:
    """The widest that lies within the demand, since it is the cheapest to make."""

    def overshoot(fit: Candidate) -> float:
        return round(max(least.value - fit.least, 0) + max(fit.most - most.value, 0), 6)

    def rank(fit: Candidate) -> tuple[float, float, float]:
        off_centre = abs(fit.least + fit.most - least.value - most.value)
        return overshoot(fit), fit.least - fit.most, round(off_centre, 6)

    ranked = sorted((_candidate(sheet, D, fields) for fields in PREFERRED), key=rank)
    if within := [fit for fit in ranked if not overshoot(fit)]:
        sheet.say("preferred")
        rows = [[str(fit.fields), fit.least, fit.most, fit.most - fit.least] for fit in within]
        sheet.grid("preferred", ("fit", "least", "most", "fit_tolerance"), rows)
    else:
        sheet.say("nearest")
        sheet.warn("fit", "none_within", fit=str(ranked[0].fields), least=least, most=most)
    return ranked[0].fields


def _candidate(sheet: Sheet, D: Value, fields: Fields) -> Candidate:
    hole, shaft = (field_limits(sheet, D.key, D.value, field) for field in fields)
    return Candidate(fields, float(hole.lower - shaft.upper), float(hole.upper - shaft.lower))
