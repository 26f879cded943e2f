"""The masses of the parts, without chamfers, fasteners and the bearing."""

from functools import partial

from detmash.calc import RECALLED, Expr, Sheet, Value, pi, total
from detmash.calc.shapes import frustum_volume
from detmash.methods.jacks.screw_jack.body import Body
from detmash.methods.jacks.screw_jack.cup import Support
from detmash.methods.jacks.screw_jack.details import Details
from detmash.methods.jacks.screw_jack.handle import Handle
from detmash.methods.jacks.screw_jack.nut import Nut
from detmash.methods.jacks.screw_jack.screw import Screw
from detmash.methods.materials import BRONZE, CAST_IRON, STEEL
from detmash.units.table import KG, KG_M3, KG_MM3, MM, MM3


def weigh(
    sheet: Sheet,
    screw: Screw,
    nut: Nut,
    support: Support,
    handle: Handle,
    details: Details,
    body: Body,
) -> None:
    sheet.section("mass")
    steel = sheet.constant("steel_density", "ρ_s", STEEL, KG_M3, basis=RECALLED)
    bronze = sheet.constant("bronze_density", "ρ_b", BRONZE, KG_M3, basis=RECALLED)
    iron = sheet.constant("iron_density", "ρ_i", CAST_IRON, KG_M3, basis=RECALLED)
    d_2, H, d_0, D_h, quarter_pi = screw.pair.d_2, screw.pair.H, support.d_0, handle.D_h, pi / 4
    masses: list[Value] = []
    volume = partial(sheet.step, unit=MM3)

    def part(key: str, density: Value, size: Expr) -> None:
        masses.append(sheet.step(key, f"m_{len(masses) + 1}", density.to(KG_MM3) * size, KG))

    h_k = sheet.step("body_cone_height", "h_k", body.H_b - nut.l_s, MM)
    rings = (body.D_t**2 - nut.D**2) * nut.l_s + (body.D_g**2 - body.D_f**2) * body.t_f
    cone = volume("body_cone_volume", "V_1", frustum_volume(body.D_t, body.D_f, h_k))
    cavity = volume("body_cavity_volume", "V_2", frustum_volume(body.d_c, body.d_m, h_k))
    walls = volume("body_rings_volume", "V_3", quarter_pi * rings)
    part("body_mass", iron, cone - cavity + walls)

    sleeve = nut.D**2 * nut.l_s + nut.D_c**2 * nut.h_c - d_2**2 * H
    part("nut_mass", bronze, quarter_pi * sleeve)

    steps = d_2**2 * details.l_r + D_h**2 * screw.h_1 + d_0**2 * details.l_0
    part("screw_mass", steel, quarter_pi * (steps - handle.d_x**2 * D_h))

    socket = quarter_pi * (details.D_b**2 - d_0**2) * details.t_b
    crown = frustum_volume(details.D_b, details.D_q, details.h_q - details.t_b)
    part("cup_mass", steel, socket + volume("cup_crown_volume", "V_4", crown))

    part("handle_mass", steel, quarter_pi * handle.d_h**2 * details.l_t)
    part("washer_mass", steel, quarter_pi * (details.D_w**2 - (details.d_b + 1) ** 2) * details.t_w)
    sheet.step("total_mass", "m", total(masses), KG)
