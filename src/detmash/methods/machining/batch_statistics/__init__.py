"""The scatter of a measured batch: expected rejects, capability and normality."""

from functools import partial

from detmash.calc import DERIVED, Method, Sheet, Value, exp, least, pi, sqrt
from detmash.methods.machining.batch_statistics.figure import draw_histogram
from detmash.methods.machining.batch_statistics.inputs import BatchInputs, Surface
from detmash.methods.machining.batch_statistics.moments import find_moments
from detmash.methods.machining.batch_statistics.pearson import check_normality
from detmash.methods.machining.lookups import iso_basis
from detmash.methods.machining.normal import read_share
from detmash.methods.machining.sums import noiseless
from detmash.methods.machining.toleranced import Side
from detmash.units.table import MM, PER_MM, UM
from detmash.units.unit import Amount


def study_batch(sheet: Sheet, given: BatchInputs) -> None:
    mean, sigma, histogram = find_moments(sheet, given)

    sheet.section("curve")
    sheet.step("scatter", "ω", 6 * sigma, UM)
    peak = sheet.step("peak_density", "y_max", 1 / (sigma.to(MM) * sqrt(2 * pi)), PER_MM)
    sheet.step("inflection_density", "y_σ", peak * exp(-0.5), PER_MM)

    sheet.section("rejects")
    lower, upper = _limits(sheet, given)
    z_1 = sheet.step("z_lower", "z_1", noiseless((lower - mean) / sigma.to(MM)))
    z_2 = sheet.step("z_upper", "z_2", noiseless((upper - mean) / sigma.to(MM)))
    _rejects(sheet, given.surface, z_1, z_2)
    sheet.figure("histogram", partial(draw_histogram, histogram=histogram))

    sheet.section("capability")
    shift = sheet.step("centre_shift", "E", noiseless(mean - (upper + lower) / 2), MM, shown=UM)
    if shift.value:
        by = -shift.to(UM).value
        sheet.say("reset", by=Amount(by, UM), half=Amount(by / 2, UM))
    cp = sheet.step("cp", "C_p", (upper - lower) / (6 * sigma.to(MM)), basis=DERIVED)
    tail = read_share(sheet, "centred_share", "Φ_0", -3 * cp.value)
    sheet.step("centred_reject_percent", "P_0", 200 * tail)
    cpk = sheet.step("cpk", "C_pk", least(-z_1, z_2) / 3, basis=DERIVED)
    sheet.check("capable", cpk >= given.min_cpk)

    if histogram:
        check_normality(sheet, histogram, mean, sigma, given.significance)


def _limits(sheet: Sheet, given: BatchInputs) -> tuple[Value, Value]:
    """Of a fit, those of the surface that was measured."""
    size, side = given.size, Side.HOLE if given.surface is Surface.HOLE else Side.SHAFT
    if any(size.fields) and not getattr(size.fields, side):
        sheet.warn("surface", "other_surface", size=size, surface=given.surface.value)
    found = size.limits(sheet, side if all(size.fields) else None)
    upper, lower = (round(size.nominal + UM.convert(each, MM), 9) for each in found)
    basis = iso_basis(sheet) if any(size.fields) else None
    return (
        sheet.constant("lower_limit", "d_min", lower, MM, basis=basis),
        sheet.constant("upper_limit", "d_max", upper, MM, basis=basis),
    )


def _rejects(sheet: Sheet, surface: Surface, z_1: Value, z_2: Value) -> None:
    below = read_share(sheet, "undersize_share", "Φ_1", z_1.value)
    under = sheet.step("undersize_percent", "P_1", 100 * below)
    above = read_share(sheet, "oversize_share", "Φ_2", -z_2.value)
    over = sheet.step("oversize_percent", "P_2", 100 * above)
    sheet.say(f"rework_{surface}")
    rework, scrap = (over, under) if surface is Surface.OUTER else (under, over)
    sheet.step("rework_percent", "P_r", rework)
    sheet.step("scrap_percent", "P_s", scrap)
    sheet.step("good_percent", "P_g", noiseless(100 - under - over))


METHOD = Method(
    __file__,
    BatchInputs,
    study_batch,
    main_results=(
        "mean",
        "std_dev",
        "scatter",
        "centre_shift",
        "good_percent",
        "rework_percent",
        "scrap_percent",
        "cp",
        "cpk",
    ),
    signed=("centre_shift",),
)
