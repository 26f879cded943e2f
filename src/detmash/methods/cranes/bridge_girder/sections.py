"""The cross-section of a girder: a welded box, a rolled beam, or a beam given by its figures."""

from functools import partial
from typing import NamedTuple

from detmash.calc import RULE, Expr, Multiples, Sheet, Value, largest
from detmash.calc.trials import Trial
from detmash.methods.cranes.bridge_girder.inputs import GirderInputs, Section
from detmash.methods.cranes.bridge_girder.section_scheme import draw_beam, draw_box
from detmash.methods.materials import STEEL
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import CM2, CM3, CM4, KG_M3, KG_PER_M, M2, MM, MM2, MM3, MM4

_HEIGHTS, _HEIGHT_STEP, _WIDTH_STEP = 21, 50, 10
_WEBS, _FLANGES = (6, 8, 10, 12), tuple(range(8, 25, 2))
_THINNEST_WEB, _THICKEST_FLANGE_IN_WEBS = 5, 2.5
_FLANGE_OVERHANGS = 50
_SLENDEREST_BARE_WEB = 160
_DIAPHRAGM_FACTOR = 1.15


class Box(NamedTuple):
    h: Value
    B: Value
    t_w: Value
    t_f: Value
    c: Value

    def inertia(self, height: Value) -> Expr:
        """About the horizontal axis, where the girder is so high."""
        _, B, t_w, t_f, _ = self
        return (B * height**3 - (B - 2 * t_w) * (height - 2 * t_f) ** 3) / 12


class Profile(NamedTuple):
    """A beam that is given by its figures may lack any but the first."""

    I_x: Value
    W_x: Value | None
    W_y: Value | None
    mass: Value | None
    box: Box | None = None


def varied(sheet: Sheet, given: GirderInputs) -> dict[str, int]:
    """How many values the search may try of each choice."""
    if given.section is Section.ROLLED:
        return {} if given.inertia_x else {"beam": len(sheet.tables["i_beams"].rows)}
    thicknesses = {"web_thickness": len(_WEBS), "flange_thickness": len(_FLANGES)}
    return {"girder_height": _HEIGHTS, "girder_width": 2} | thicknesses


def profile(sheet: Sheet, given: GirderInputs, trial: Trial) -> Profile:
    if given.section is Section.BOX:
        return _box_profile(sheet, _box(sheet, given, trial))
    if given.inertia_x:
        sheet.say("own_beam")
        for key in "modulus_x", "modulus_y", "mass_per_length":
            if getattr(given, key) is None:
                sheet.warn(key, "strength_not_checked", key=key)
        return Profile(given.inertia_x, given.modulus_x, given.modulus_y, given.mass_per_length)
    return _rolled_beam(sheet, trial)


def _box(sheet: Sheet, given: GirderInputs, trial: Trial) -> Box:
    def size(key: str, symbol: str, values: tuple[float, ...]) -> Value:
        proposed = values[0] if sheet.pin(key) else trial.pick(key, values)
        return sheet.adopt(key, symbol, proposed, MM)

    L = given.span.to(MM)
    h_0 = sheet.step("suggested_height", "h_0", L / 16, MM, basis=TEXTBOOK.at("7.2"))
    lowest = Multiples(_HEIGHT_STEP).up(h_0.value)
    h = size("girder_height", "h", tuple(lowest + _HEIGHT_STEP * n for n in range(_HEIGHTS)))
    B_0 = sheet.step("suggested_width", "B_0", largest(h / 3, L / 50), MM, basis=TEXTBOOK.at("7.2"))
    widths = B_0.value, largest(h / 2, B_0).value
    B = size("girder_width", "B", tuple(map(Multiples(_WIDTH_STEP).up, widths)))
    t_w = size("web_thickness", "t_w", _WEBS)
    t_f = size("flange_thickness", "t_f", _FLANGES)
    if not (sheet.pin("web_thickness") or sheet.pin("flange_thickness")):
        for suits_the_web in (t_f >= t_w, t_f <= _THICKEST_FLANGE_IN_WEBS * t_w):
            sheet.require(suits_the_web, blame=t_f)
    if t_w < _THINNEST_WEB:
        sheet.warn("web_thickness", "thin_web", thickness=t_w)
    sheet.require(B > t_w + _FLANGE_OVERHANGS, blame=B)
    sheet.require(h > 4 * t_f, blame=h)
    return Box(
        h, B, t_w, t_f, sheet.step("web_spacing", "c", B - _FLANGE_OVERHANGS, MM, basis=RULE)
    )


def _box_profile(sheet: Sheet, box: Box) -> Profile:
    h, B, t_w, t_f, c = box
    sheet.figure("box", draw_box)
    h_w = sheet.step("web_height", "h_w", h - 2 * t_f, MM)
    A = sheet.step("section_area", "A", 2 * (B * t_f + h_w * t_w), MM2, shown=CM2)
    I_x = sheet.step("inertia_x", "I_x", box.inertia(h), MM4, shown=CM4)
    sideways = t_f * B**3 / 6 + h_w * t_w * (t_w**2 / 6 + c**2 / 2)
    I_y = sheet.step("inertia_y", "I_y", sideways, MM4, shown=CM4)
    W_x = sheet.step("modulus_x", "W_x", 2 * I_x / h, MM3, shown=CM3)
    W_y = sheet.step("modulus_y", "W_y", 2 * I_y / B, MM3, shown=CM3)
    k = sheet.constant("diaphragm_factor", "k_d", _DIAPHRAGM_FACTOR, basis=RULE)
    rho = sheet.constant("density", "ρ", STEEL, KG_M3, basis=None)
    mass = sheet.step("mass_per_length", "μ_0", k * rho * A.to(M2), KG_PER_M)
    slenderness = sheet.step("web_slenderness", "λ_w", h / t_w)
    if is_slender := slenderness > _SLENDEREST_BARE_WEB:
        sheet.say("stiffeners", fact=is_slender)
    return Profile(I_x, W_x, W_y, mass, box)


def _rolled_beam(sheet: Sheet, trial: Trial) -> Profile:
    rows = {row.numbers["number"]: row for row in sheet.tables["i_beams"].rows}
    numbers = tuple(sorted(rows, key=lambda number: rows[number].numbers["mass_kg_per_m"]))
    proposed = numbers[0] if sheet.pin("beam") else trial.pick("beam", numbers)
    table = sheet.tabulated("beam")
    row = rows[table.adopt("beam", "№", proposed, basis=rows[proposed].basis, among=numbers).value]
    beam = Profile(
        table.look_up("inertia_x", "I_x", row, "Ix_cm4", CM4),
        table.look_up("modulus_x", "W_x", row, "Wx_cm3", CM3),
        table.look_up("modulus_y", "W_y", row, "Wy_cm3", CM3),
        table.look_up("mass_per_length", "μ_0", row, "mass_kg_per_m", KG_PER_M),
    )
    sheet.figure("beam", partial(draw_beam, row))
    return beam
