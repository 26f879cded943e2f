"""The height of feed marks in turning, or Rz from a profilogram, and the roughness class."""

from functools import partial

from detmash.calc import (
    DERIVED,
    Given,
    Inputs,
    Method,
    Sheet,
    Value,
    only,
    quantities,
    quantity,
    total,
)
from detmash.methods.machining.lookups import roughness_class
from detmash.methods.machining.sums import noiseless
from detmash.methods.machining.surface_roughness.figures import draw_marks, draw_profile
from detmash.methods.machining.surface_roughness.marks import Cutting, Tool
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import DEG, MM, UM

POINTS = 5
_LAST_ROUGH_CLASS = 6
_ANY_HEIGHT = -1e5


def _is_turned(given: "RoughnessInputs") -> bool:
    return given.feed is not None


class RoughnessInputs(Inputs):
    feed: Given | None = quantity("s", MM, None, recommended=(0.02, 3))
    nose_radius: Given = only(_is_turned, quantity("r", MM, 0, at_least=0, recommended=(0, 5)))
    lead_angle: Given = only(_is_turned, quantity("φ", DEG, 90, recommended=(10, 95), at_most=135))
    trail_angle: Given = only(_is_turned, quantity("φ_1", DEG, 90, recommended=(1, 90), at_most=90))
    peaks: tuple[Given, ...] | None = quantities("h_#", UM, None, at_least=_ANY_HEIGHT)
    valleys: tuple[Given, ...] | None = quantities("h′_#", UM, None, at_least=_ANY_HEIGHT)
    sampling_length: Given | None = quantity("l", MM, None, recommended=(0.08, 25))
    required_rz: Given | None = quantity("[Rz]", UM, None, recommended=(0.025, 400))


def calculate_roughness(sheet: Sheet, given: RoughnessInputs) -> None:
    if bool(given.feed) == bool(given.peaks or given.valleys):
        raise sheet.refusal("feed", "feed_or_profile")
    tool = _tool(given) if given.feed else None
    Rz = _from_feed(sheet, tool, given.feed) if tool and given.feed else _from_profile(sheet, given)

    sheet.section("class")
    row = roughness_class(sheet, "rz_um", Rz.value)
    if given.feed:
        sheet.say("real_class")
    is_fine = row and row.numbers["roughness_class"] > _LAST_ROUGH_CLASS
    sheet.step("ra_estimate", "Ra", Rz / (5 if is_fine else 4), UM, basis=DERIVED)
    if row:
        l_s = sheet.look_up("standard_sampling_length", "l_s", row, "sampling_length_mm", MM)
        if l := given.sampling_length:
            sheet.check("sampling_length", l >= l_s, l <= l_s)
    else:
        sheet.warn("roughness_class", "no_class", rz=Rz)

    if given.required_rz:
        sheet.section("demand")
        sheet.check("roughness", Rz <= given.required_rz)
        if tool:
            sheet.step("max_feed", "s_max", tool.width(given.required_rz.to(MM)), MM, basis=DERIVED)


def _tool(given: RoughnessInputs) -> Tool:
    """With no trailing angle given, a leading edge past 90° leaves the nose to cut alone."""
    lead, trail = given.lead_angle, given.trail_angle
    return Tool(given.nose_radius, trail if trail.default and lead > trail else lead, trail)


def _from_feed(sheet: Sheet, tool: Tool, s: Value) -> Value:
    sheet.section("feed_marks", PROBLEM_BOOK.at("§4"))
    if tool.lead + tool.trail > 180:
        raise sheet.refusal("trail_angle", "no_point", lead=tool.lead, trail=tool.trail)
    if not (mark := tool.mark(s)):
        raise sheet.refusal("feed", "wider_than_nose", feed=s, radius=tool.r)
    cutting, height = mark
    sheet.figure("marks", partial(draw_marks, tool=tool))
    sheet.state("cutting_part", cutting)
    basis = PROBLEM_BOOK if cutting in (Cutting.NOSE, Cutting.EDGES) else DERIVED
    return sheet.step("rz", "Rz", height, MM, shown=UM, basis=basis).to(UM)


def _from_profile(sheet: Sheet, given: RoughnessInputs) -> Value:
    peaks, valleys = given.peaks or (), given.valleys or ()
    for key, heights in ("peaks", peaks), ("valleys", valleys):
        if len(heights) != POINTS:
            raise sheet.refusal(key, "five_heights", count=len(heights))
    sheet.section("profile", PROBLEM_BOOK.at("§4"))
    sheet.figure("profile", partial(draw_profile, peaks=peaks, valleys=valleys))
    high = sheet.step("peak_sum", "H", noiseless(total(peaks)), UM)
    low = sheet.step("valley_sum", "H′", noiseless(total(valleys)), UM)
    if high <= low:
        raise sheet.refusal("peaks", "peaks_under_valleys")
    return sheet.step("rz", "Rz", (high - low) / POINTS, UM, basis=PROBLEM_BOOK.at("4.3"))


METHOD = Method(
    __file__,
    RoughnessInputs,
    calculate_roughness,
    main_results=("rz", "roughness_class", "ra_estimate", "standard_sampling_length", "max_feed"),
    signed=("peak_sum", "valley_sum"),
)
