"""The rope's end on its drum, under clamp plates that each hold two turns."""

from math import ceil

from detmash.calc import DERIVED, RECALLED, RULE, Expr, Sheet, Term, exp, pi, sin
from detmash.calc.expression import SLACK
from detmash.calc.table import Row
from detmash.methods.hoists.catalogues import some
from detmash.methods.hoists.drum import DrumInputs, Rope
from detmash.methods.sources import TEXTBOOK
from detmash.standards.catalogue import Items
from detmash.standards.threads import MetricThread
from detmash.units.table import DEG, KN, MM, MPA, N

_THREADS = Items("threads_metric", {"M": "М"})
_BOLTS = (10, 12, 16, 20, 24, 30, 36)


def anchor_rope(sheet: Sheet, given: DrumInputs, rope: Rope) -> None:
    f, d = given.rope_friction, rope.d
    sheet.section("anchorage", TEXTBOOK.at("2.5.3"))
    held = rope.S / exp(2 * pi * f * given.spare_turns)
    S_a = sheet.step("anchor_tension", "S_a", held, N, shown=KN, basis=DERIVED)
    beta = sheet.constant("clamp_groove_angle", "β", 40, DEG, basis=RECALLED)
    f_1 = sheet.step("clamp_friction", "f_1", f / sin(beta))
    pressing = 2 * S_a / ((f + f_1) * (1 + exp(2 * pi * f)))
    N_c = sheet.step("clamp_force", "N", pressing, N, shown=KN, basis=DERIVED)

    def bolt_force(z_b: Term) -> Expr:
        return 1.5 * N_c / z_b

    def stress(F: Expr, d_1: Term) -> Expr:
        """Tension with the twist of tightening, and bending by the friction under the plate."""
        return 4 * (1.3 * F) / (pi * d_1**2) + f_1 * F * 1.4 * d / (0.1 * d_1**3)

    allowed = sheet.constant("allowable_bolt_stress", "[σ_b]", 120, MPA, basis=RECALLED)
    coarse = [row for row in _THREADS.rows(sheet) if row.texts["pitch_class"] == "coarse"]
    bolts = some(sheet, "clamp_bolt", [row for row in coarse if row.numbers["d_mm"] in _BOLTS])
    # Two bolts, and two more at a time for as long as even the largest would be overloaded.
    pairs = ceil(stress(bolt_force(2), _minor(bolts[-1])).value / allowed.value - SLACK)
    z_b = given.clamp_bolt_count or sheet.default("clamp_bolt_count", 2 * max(pairs, 1), RULE)
    F = sheet.step("clamp_bolt_force", "F_b", bolt_force(z_b), N, basis=RECALLED)
    strong = (row for row in bolts if stress(F, _minor(row)) <= allowed)
    bolt = _THREADS.pinned(sheet, "clamp_bolt", coarse) or next(strong, bolts[-1])
    _THREADS.designate(sheet, "clamp_bolt", bolt)
    d_1 = sheet.constant("clamp_bolt_minor_diameter", "d_1", _minor(bolt), MM, basis=bolt.basis)
    sigma = sheet.step("clamp_bolt_stress", "σ_b", stress(F, d_1), MPA, basis=RECALLED)
    sheet.check("clamp_strength", sigma <= allowed)
    d_b = sheet.constant("clamp_bolt_diameter", "d_b", bolt.numbers["d_mm"], MM, basis=None)
    if sheet.value("wall_thickness") < d_b:
        sheet.say("short_thread")


def _minor(bolt: Row) -> float:
    return round(MetricThread(bolt.numbers["d_mm"], bolt.numbers["pitch_mm"]).minor_diameter, 3)
