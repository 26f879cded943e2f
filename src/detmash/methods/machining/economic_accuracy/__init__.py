"""The accuracy that a process normally holds, or the finishing process that a surface needs."""

from functools import partial

from detmash.calc import Basis, Condition, Method, Origin, Sheet, Value, first_passing
from detmash.calc.entries import option_name
from detmash.calc.notation import Comparison
from detmash.calc.table import Row
from detmash.methods.machining.economic_accuracy.demands import Demands, barred_by, read_demands
from detmash.methods.machining.economic_accuracy.figures import draw_route, draw_sketch
from detmash.methods.machining.economic_accuracy.inputs import (
    AccuracyInputs,
    FormKind,
    Group,
    Surface,
)
from detmash.methods.machining.economic_accuracy.processes import (
    TABLE,
    Process,
    process_rows,
    route_to,
)
from detmash.methods.machining.lookups import grade_tolerance, iso_band, roughness_class
from detmash.methods.machining.stand_ins import STAND_IN, report_stand_ins
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import MM, ONE, UM

_LEVEL_A = Basis(Origin.RECALLED, "gost-24643")
_BY_SLOPE = FormKind.PERPENDICULARITY, FormKind.AXIS_DRIFT
_OVERRIDES = "process_grade", "process_ra", "process_form_error"


def find_accuracy(sheet: Sheet, given: AccuracyInputs) -> None:
    sheet.section("demands", PROBLEM_BOOK.at("§3, §4"))
    rows = process_rows(sheet)
    pinned = _pinned_row(sheet, given, rows)
    surface = Surface(pinned.texts["surface"]) if pinned else given.surface or Surface.OUTER
    sheet.state("machined_surface", surface)
    if given.size.default:
        sheet.say("size_assumed", size=given.size)
        sheet.warn("size", "size_assumed", size=given.size)
    demands = read_demands(sheet, given, surface)

    sheet.section("process")
    attempt = partial(_attempt, given=given, demands=demands)
    candidates = [pinned] if pinned else _candidates(sheet, given, rows, surface)
    if not pinned:
        sheet.say("first_in_table")
        _refuse_if_none_passes(
            sheet, {row.key: attempt(sheet.scratch(), row)[1] for row in candidates}
        )
    row, _ = first_passing(sheet, "process", candidates, attempt)
    sheet.figure("sketch", draw_sketch)

    sheet.section("route")
    route = route_to(rows, row)
    names = [option_name(sheet.scope, "process", each.key) for each in route]
    sheet.state("route", [each.key for each in route], wording=names)
    if given.hardened and (
        first := next((r for r in route if r.texts["group"] == Group.ABRASIVE), None)
    ):
        sheet.say("heat_treatment", process=names[route.index(first)])
    sheet.figure("route", partial(draw_route, route=route, names=names))
    stand_ins = [] if pinned or row.basis.origin is Origin.USER else ["process"]
    if given.form_kind in _BY_SLOPE and not _override(sheet, given.process_form_error):
        stand_ins += ["process_form_error"] * _slope_basis(row).unconfirmed
    report_stand_ins(sheet, stand_ins)


def _pinned_row(sheet: Sheet, given: AccuracyInputs, rows: dict[str, Row]) -> Row | None:
    if not sheet.pin("process"):
        for key in _OVERRIDES:
            if getattr(given, key):
                sheet.warn(key, "needs_pin", key=key)
        return None
    name = sheet.scratch().select("process", Process.ROUGH_TURNING)
    if not (row := rows.get(name)):
        raise sheet.refusal(TABLE, "unknown_process", name=name.value)
    if given.surface and given.surface != row.texts["surface"]:
        sheet.warn("surface", "pin_overrules", key="surface")
    if restriction := barred_by(given, row):
        sheet.warn(restriction, "pin_overrules", key=restriction)
    return row


def _candidates(
    sheet: Sheet, given: AccuracyInputs, rows: dict[str, Row], surface: Surface
) -> list[Row]:
    allowed = [
        row
        for row in rows.values()
        if row.texts["surface"] == surface
        and not barred_by(given, row)
        and (row.texts["group"] != Group.SAW or given.machine_group is Group.SAW)
    ]
    if not allowed:
        key = "allow_abrasive" if given.machine_group is Group.ANY else "machine_group"
        raise sheet.refusal(key, "no_process_allowed", surface=surface.value)
    return allowed


def _refuse_if_none_passes(sheet: Sheet, verdicts: dict[str, dict[str, Condition]]) -> None:
    def distance(name: str) -> tuple[int, float]:
        failed = [each.utilisation or 0 for each in verdicts[name].values() if not each]
        return len(failed), max(failed, default=0)

    nearest = min(verdicts, key=distance)
    if failed := {key: each for key, each in verdicts[nearest].items() if not each}:
        raise sheet.refusal(
            "process",
            "no_process",
            name=option_name(sheet.scope, "process", nearest),
            id=nearest,
            demands=[sheet.scope.catalogue.message(f"checks.{key}") for key in failed],
            facts=list(map(Comparison, failed.values())),
        )


def _attempt(
    sheet: Sheet, row: Row, given: AccuracyInputs, demands: Demands
) -> tuple[Row, dict[str, Condition]]:
    sheet.select("process", Process(row.key))
    if row.basis.unconfirmed:
        sheet.say("figures_recalled")
    grade = _figure(sheet, "grade", "IT", given.process_grade, row, "grade")
    band = iso_band(sheet, given.size)
    if band is None:
        raise sheet.refusal("size", "past_iso", size=given.size)
    T = grade_tolerance(sheet, "tolerance", "T", band, grade)
    sheet.state("field", f"{'H' if row.texts['surface'] == Surface.HOLE else 'h'}{grade.value:.0f}")
    Ra = _figure(sheet, "ra", "Ra", given.process_ra, row, "ra_um")
    roughness_class(sheet, "ra_um", Ra.value)
    form = _form_error(sheet, given, row, T) if given.form_kind else None
    pairs = {
        "grade": (grade, demands.grade),
        "roughness": (Ra, demands.ra),
        "form": (form, demands.form),
    }
    verdicts = {key: held <= asked for key, (held, asked) in pairs.items() if held and asked}
    for key, condition in verdicts.items():
        sheet.check(key, condition)
    return row, verdicts


def _override(sheet: Sheet, typed: Value | None) -> Value | None:
    return typed if sheet.pin("process") else None


def _figure(
    sheet: Sheet, key: str, symbol: str, typed: Value | None, row: Row, column: str
) -> Value:
    unit = UM if column.endswith("_um") else ONE
    if own := _override(sheet, typed):
        return sheet.constant(key, symbol, own.value, unit, basis=None)
    return sheet.look_up(key, symbol, row, column, unit)


def _slope_basis(row: Row) -> Basis:
    return STAND_IN if row.basis.unconfirmed else row.basis


def _form_error(sheet: Sheet, given: AccuracyInputs, row: Row, T: Value) -> Value:
    if own := _override(sheet, given.process_form_error):
        return sheet.constant("form_error", "Δ_f", own.value, UM, basis=None)
    if given.form_kind in _BY_SLOPE:
        slope = sheet.constant("slope", "Δ_0", row.numbers["slope_um"], UM, basis=_slope_basis(row))
        l_0 = sheet.constant("slope_length", "l_0", 100, MM, basis=None)
        return sheet.step("form_error", "Δ_f", slope * given.length / l_0, UM)
    sheet.say("level_a")
    if given.form_kind is FormKind.TAPER and given.length > 2 * given.size:
        sheet.warn("process_form_error", "long_taper", length=given.length, size=given.size)
    return sheet.step("form_error", "Δ_f", 0.6 * T, UM, basis=_LEVEL_A)


METHOD = Method(
    __file__,
    AccuracyInputs,
    find_accuracy,
    main_results=("process", "field", "tolerance", "ra", "roughness_class", "form_error"),
)
