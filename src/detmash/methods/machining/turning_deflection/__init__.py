"""The error of diameter that comes of the give of lathe and shaft under the cutting force."""

from functools import partial

from detmash.calc import DERIVED, Method, Sheet, Value
from detmash.methods.machining.lookups import GRADES, grade_column, iso_band
from detmash.methods.machining.stand_ins import report_stand_ins
from detmash.methods.machining.sums import noiseless
from detmash.methods.machining.turning_deflection.figures import draw_errors, draw_scheme
from detmash.methods.machining.turning_deflection.inputs import DeflectionInputs
from detmash.methods.machining.turning_deflection.system import (
    Lathe,
    Shaft,
    describe_lathe,
    measure_shaft,
    part_compliance,
)
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import KGF, KN_PER_MM, MM, MM_PER_N, N_PER_MM, UM, UM_PER_KGF
from detmash.units.unit import Amount
from detmash.words import rounded

MOST_STEPS = 30
_INTERVALS = 100


def calculate_deflection(sheet: Sheet, given: DeflectionInputs) -> None:
    if len(given.steps) > MOST_STEPS:
        raise sheet.refusal("steps", "too_many_rows", most=MOST_STEPS)
    sheet.section("part", PROBLEM_BOOK.at("§3"))
    sheet.figure("scheme", partial(draw_scheme, given=given))
    shaft = measure_shaft(sheet, given)
    x = sheet.step("tool_position", "x", shaft.L if shaft.is_overhung else shaft.L / 2, MM)
    w_p = part_compliance(sheet, shaft, x)

    sheet.section("machine")
    lathe, estimated = describe_lathe(sheet, given)
    w_m = sheet.step("machine_compliance", "w_m", lathe.compliance(x, shaft.L), UM_PER_KGF)
    report_stand_ins(sheet, estimated)

    sheet.section("error")
    P = given.radial_force.to(KGF)
    W = sheet.step("system_compliance", "W", w_p + w_m, UM_PER_KGF)
    sheet.step("system_stiffness", "j", 1 / W.to(MM_PER_N), N_PER_MM, shown=KN_PER_MM)
    y = sheet.step("deflection", "y", P * W, UM)
    _grade(sheet, "grade", "IT", shaft, sheet.step("diameter_error", "Δd", 2 * y, UM))

    greatest = _along_shaft(sheet, P, shaft, lathe)
    _grade(sheet, "worst_grade", "IT_max", shaft, greatest)
    if given.tolerance:
        sheet.check("within_tolerance", greatest <= given.tolerance)


def _along_shaft(sheet: Sheet, P: Value, shaft: Shaft, lathe: Lathe) -> Value:
    sheet.section("along")
    places = [shaft.L.value * n / _INTERVALS for n in range(_INTERVALS + 1)]
    of_part = {x: shaft.compliance(x) for x in places}
    of_lathe = {x: lathe.compliance(x, shaft.L).value for x in places}
    sheet.figure("errors", partial(draw_errors, force=P.value, part=of_part, lathe=of_lathe))
    errors = []
    for name, prime, pick in ("max", "′", max), ("min", "″", min):
        place = pick(places, key=lambda x: of_part[x] + of_lathe[x])
        x = sheet.constant(f"{name}_position", f"x{prime}", place, MM, basis=None)
        bent = rounded(of_part[place], 6)
        w_p = sheet.constant(
            f"{name}_part_compliance", f"w{prime}_p", bent, UM_PER_KGF, basis=DERIVED
        )
        sheet.say(f"{name}_at", x=x)
        w_m = sheet.step(
            f"{name}_machine_compliance", f"w{prime}_m", lathe.compliance(x, shaft.L), UM_PER_KGF
        )
        errors.append(sheet.step(f"{name}_diameter_error", f"Δd_{name}", 2 * P * (w_p + w_m), UM))
    sheet.step("form_error", "Δ_f", noiseless(errors[0] - errors[1]), UM)
    return errors[0]


def _grade(sheet: Sheet, key: str, symbol: str, shaft: Shaft, error: Value) -> None:
    """The finest whose tolerance takes in the error."""
    if not (band := iso_band(sheet, shaft.d_r)):
        sheet.warn(key, "past_iso", size=shaft.d_r)
        return
    for grade in GRADES:
        if error <= (tolerance := band.numbers[grade_column(grade)]):
            sheet.say(
                "grade", error=error, grade=grade, tolerance=Amount(tolerance, UM), size=shaft.d_r
            )
            sheet.constant(key, symbol, grade, basis=band.basis)
            return
    sheet.warn(key, "no_grade", error=error)


METHOD = Method(
    __file__,
    DeflectionInputs,
    calculate_deflection,
    main_results=(
        "system_compliance",
        "system_stiffness",
        "diameter_error",
        "grade",
        "max_diameter_error",
        "worst_grade",
        "form_error",
    ),
)
