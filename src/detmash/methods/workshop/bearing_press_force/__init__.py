"""The axial force that mounts a rolling bearing's inner ring on a solid shaft, or removes it."""

from detmash.calc import (
    DERIVED,
    Basis,
    Expr,
    Given,
    Method,
    Origin,
    Sheet,
    Value,
    band,
    only,
    pi,
    quantity,
    text,
)
from detmash.errors import quoted
from detmash.methods.sources import GUIDE
from detmash.methods.workshop import press_fit
from detmash.methods.workshop.bearing_press_force.scheme import draw_scheme
from detmash.units.table import KN, MM, MPA, UM, N
from detmash.units.unit import Amount

# Of a bore in the normal class, in micrometres, by the greatest bore of each range.
_UNDERSIZES: dict[float, float] = {18: 8, 30: 10, 50: 12, 80: 15, 120: 20, 180: 25}
_GOST_520 = Basis(Origin.RECALLED, "gost-520")
_NORMAL_RING = "L0"


class BearingInputs(press_fit.PressFitInputs):
    bore: Given = quantity("d", MM, recommended=(3, 500))
    outer_diameter: Given = quantity("D", MM, recommended=(10, 1000))
    width: Given = quantity("B", MM, recommended=(3, 300))
    interference: Given | None = quantity("i_0", UM, None, recommended=(2, 300), at_least=0)
    shaft_tolerance: str = only(press_fit.has_no_known_interference, text("k6"))
    elastic_modulus: Given = quantity("E", MPA, 200_000, basis=GUIDE)


def find_bearing_force(sheet: Sheet, given: BearingInputs) -> None:
    d, D, B, E = given.bore, given.outer_diameter, given.width, given.elastic_modulus
    sheet.require(D > d, blame=D)
    sheet.section("layout", GUIDE.at("3.1"))
    sheet.figure("scheme", draw_scheme)
    i = _interference(sheet, given)

    sheet.section("ring", GUIDE.at("3.1"))
    d_0 = sheet.step("ring_diameter", "d_0", d + (D - d) / 4, MM)
    factor = sheet.step("ring_factor", "N", 1 / (1 - (d / d_0) ** 2), basis=DERIVED)
    sheet.step("contact_pressure", "p", i.to(MM) * E / (2 * factor * d), MPA, basis=DERIVED)
    f = press_fit.friction(sheet, given)

    def force(interference: Value) -> Expr:
        return interference.to(MM) * f * E * pi * B / (2 * factor)

    sheet.step("press_force", "F", force(i), N, shown=KN)

    sheet.section("known_force" if given.interference else "design_force")
    greatest = i if given.interference else i + _bore_undersize(sheet, d)
    i_max = sheet.step("max_interference", "i_max", greatest, UM)
    sheet.step("design_force", "F_max", force(i_max), N, shown=KN)


def _interference(sheet: Sheet, given: BearingInputs) -> Value:
    if given.interference:
        sheet.section("known_interference")
        return press_fit.design_interference(sheet, given.interference, "interference")
    sheet.section("interference")
    ring, field = press_fit.read_fit(sheet, given.shaft_tolerance)
    if ring not in ("", _NORMAL_RING):
        raise sheet.refusal("shaft_tolerance", "not_a_ring", value=quoted(ring))
    es = press_fit.upper_deviation(sheet, press_fit.zone(sheet, field, given.bore))
    return press_fit.design_interference(sheet, es, "shaft_tolerance")


def _bore_undersize(sheet: Sheet, d: Value) -> Value:
    if d > (largest_bore := max(_UNDERSIZES)) and not sheet.pin("bore_undersize"):
        raise sheet.refusal("interference", "large_bore", bore=d, limit=Amount(largest_bore, MM))
    tabled = band(d, _UNDERSIZES)
    return sheet.coefficient("bore_undersize", "Δ", tabled, UM, basis=_GOST_520, at_least=0)


METHOD = Method(
    __file__,
    BearingInputs,
    find_bearing_force,
    main_results=(
        "design_interference",
        "contact_pressure",
        "press_force",
        "max_interference",
        "design_force",
    ),
    signed=("shaft_upper_deviation",),
)
