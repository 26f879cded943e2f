"""The two cast pulleys: rim, grooves, web and hub."""

from typing import NamedTuple

from detmash.calc import RULE, Multiples, Sheet, Value, cbrt, tan
from detmash.calc.table import Row
from detmash.methods.elements.keys import key_row
from detmash.methods.elements.shafts import SHAFT_DIAMETERS, edges
from detmash.methods.elements.web import WebForm, design_web
from detmash.units.table import DEG, MM, N_MM

_WIDER_ANGLES = (36, 38, 40)
_WIDEST_POSSIBLE_ANGLE = 45
_LEAST_WALL = 5
_LARGEST_WITHOUT_SPOKES = 350


class Rim(NamedTuple):
    row: Row
    w_p: Value
    b: Value
    h: Value
    delta: Value


class Duty(NamedTuple):
    """Of one pulley. An enclosing method may propose the bore and the hub of a real shaft."""

    name: str
    number: int
    d: Value
    torque: Value
    bore: float | None = None
    hub_length: float | None = None


class Pulley(NamedTuple):
    d: Value
    bore: Value
    hub_length: Value


def design_rim(sheet: Sheet, row: Row, K: Value) -> Rim:
    table = sheet.tabulated("rim")
    w_p = table.look_up("groove_pitch_width", "w_p", row, "pitch_width_mm", MM)
    b = table.look_up("groove_height", "b", row, "b_mm", MM)
    h = table.look_up("groove_depth", "h", row, "h_mm", MM)
    e = table.look_up("groove_pitch", "e", row, "e_mm", MM)
    f = table.look_up("groove_edge", "f", row, "f_mm", MM)
    table.step("rim_width", "B", (K - 1) * e + 2 * f, MM)
    thinnest = table.step("min_rim_thickness", "δ_min", 1.6 * h, MM)
    delta = table.choose("rim_thickness", "δ", MM, SHAFT_DIAMETERS, at_least=thinnest)
    table.choose("disc_thickness", "c", MM, Multiples(), at_least=1.2 * delta)
    return Rim(row, w_p, b, h, delta)


def design_pulley(sheet: Sheet, rim: Rim, duty: Duty, allowable_stress: Value) -> Pulley:
    name, n, d = duty.name, duty.number, duty.d
    table = sheet.tabulated(name)
    sheet.require(d > 2 * rim.h, blame=d)
    table.step(f"{name}_outside_diameter", f"d_e{n}", d + 2 * rim.b, MM)
    d_f = table.step(f"{name}_groove_root_diameter", f"d_f{n}", d - 2 * rim.h, MM)
    phi = _groove_angle(table, rim.row, duty)
    sheet.require(phi <= _WIDEST_POSSIBLE_ANGLE, blame=phi)
    table.step(f"{name}_groove_top_width", f"w_{n}", rim.w_p + 2 * rim.b * tan(phi / 2), MM)

    d_s, d_h, l_h = _design_hub(table, duty, allowable_stress)
    key = key_row(sheet, d_s)
    table.look_up(f"{name}_keyway_width", f"b_k{n}", key, "b_mm", MM)
    t_2 = table.look_up(f"{name}_keyway_depth", f"t_k{n}", key, "t2_hub_mm", MM)
    table.step(f"{name}_keyway_size", f"d_k{n}", d_s + t_2, MM)
    table.constant(f"{name}_bore_chamfer", f"c_{n}", edges(d_s).chamfer, MM, basis=RULE)
    web = design_web(table, f"{name}_", d_f - 2 * rim.delta, d_h, str(n))
    if web.form is WebForm.DISC_WITH_HOLES and d > _LARGEST_WITHOUT_SPOKES:
        sheet.say("no_spokes", d=d, limit=_LARGEST_WITHOUT_SPOKES)
    sheet.check(f"{name}_bore_fits", (d_f - d_s) / 2 - t_2 >= _LEAST_WALL)
    return Pulley(d, d_s, l_h)


def _groove_angle(sheet: Sheet, row: Row, duty: Duty) -> Value:
    """A belt bent round a small pulley narrows its own angle."""
    starts = {angle: row.numbers.get(f"from_{angle}_mm") for angle in _WIDER_ANGLES}
    reached = [angle for angle, start in starts.items() if start and duty.d >= start]
    angle, basis = max([row.numbers["least_angle_deg"], *reached]), row.basis_of("least_angle_deg")
    return sheet.coefficient(
        f"{duty.name}_groove_angle", f"φ_{duty.number}", angle, DEG, basis=basis
    )


def _design_hub(sheet: Sheet, duty: Duty, allowable_stress: Value) -> tuple[Value, Value, Value]:
    name, n = duty.name, duty.number
    by_torsion = cbrt(duty.torque.to(N_MM) / (0.2 * allowable_stress))
    least = sheet.step(f"{name}_min_bore", f"d_s{n} min", by_torsion, MM)
    key, symbol = f"{name}_bore", f"d_s{n}"
    if duty.bore is None:
        d_s = sheet.choose(key, symbol, MM, SHAFT_DIAMETERS, at_least=least)
    else:
        d_s = sheet.adopt(key, symbol, duty.bore, MM)
    d_h = sheet.choose(f"{name}_hub_diameter", f"d_h{n}", MM, Multiples(5), at_least=1.5 * d_s + 10)
    sheet.require(d_h > d_s, blame=d_h)
    key, symbol = f"{name}_hub_length", f"l_h{n}"
    if duty.hub_length is None:
        return d_s, d_h, sheet.choose(key, symbol, MM, Multiples(5), at_most=1.5 * d_s)
    return d_s, d_h, sheet.adopt(key, symbol, duty.hub_length, MM)
