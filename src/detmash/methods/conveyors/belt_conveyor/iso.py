"""The drum force once more, by the resistances of ISO 5048."""

from detmash.calc import RECALLED, RULE, Basis, Expr, Origin, Sheet, Value, read_off, total
from detmash.methods.conveyors.belt_conveyor.inputs import BeltInputs
from detmash.methods.conveyors.belt_conveyor.machinery import USUAL_FRICTION
from detmash.methods.conveyors.belt_conveyor.traction import Line, Traction
from detmash.methods.conveyors.bulk import material_figure
from detmash.methods.conveyors.segments import Kind, Spot
from detmash.units.table import KW, M3_PER_S, N_PER_M, M, N, W

ISO_5048 = Basis(Origin.PUBLIC, "iso-5048")
_LENGTHS = (80, 100, 150, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1500, 2000)
_FACTORS = (1.92, 1.78, 1.58, 1.45, 1.31, 1.25, 1.2, 1.17, 1.14, 1.12, 1.1, 1.09, 1.06, 1.05)
_AGREEMENT = (0.75, 1.35)


def cross_check(
    sheet: Sheet, given: BeltInputs, line: Line, traction: Traction, P: Value, mu_1: Value
) -> None:
    route, (_, _, L_hl, L_he), g = line.route, line.lengths, line.g
    q, q_b, F = line.stream.q, traction.belt.q_b, traction.S.F
    sheet.section("iso", ISO_5048)
    mass = line.idlers_mass + (q_b + q) * L_hl + q_b * L_he
    F_H = sheet.step("iso_main_resistance", "F_H", given.iso_friction * g * mass, N)

    chute = _Chute(sheet, given, line) if route.number_of(Kind.LOADING) else None
    F_N = _secondary(sheet, given, line, F_H, chute, mu_1)
    F_S = _special(sheet, given, line, chute)
    F_U = sheet.step("iso_traction_force", "F_U", F_H + F_N + F_S + q * g * route.H, N)
    P_A = sheet.step("iso_shaft_power", "P_A", F_U * line.stream.v, W, shown=KW)
    ratio = sheet.step("iso_ratio", "k_F", F / F_U)
    rows = [[sheet.words("by_walk"), F, P], [sheet.words("by_iso"), F_U, P_A]]
    sheet.grid("iso", ("way", "force", "power"), rows)

    low, high = _AGREEMENT
    if low <= ratio <= high:
        sheet.say("iso_agrees", low=low, high=high)
    elif abs(F_U) > abs(F):
        sheet.warn("iso_ratio", "iso_is_larger", ratio=ratio, power=P_A)
    else:
        sheet.warn("iso_ratio", "iso_is_smaller", ratio=ratio, power=P_A)


class _Chute:
    """The load between the skirts of a loading point."""

    def __init__(self, sheet: Sheet, given: BeltInputs, line: Line) -> None:
        Q_m, self.rho, B, *_ = line.stream
        self.I = sheet.step("volume_flow", "I_V", Q_m / self.rho, M3_PER_S)
        self.b_s = given.skirt_width or sheet.default("skirt_width", 2 * B.to(M) / 3, RULE)
        self.f_w = material_figure(sheet, given, "wall_friction", USUAL_FRICTION)

    @property
    def rubbing(self) -> Expr:
        return self.f_w * self.I**2 * self.rho


def _secondary(
    sheet: Sheet, given: BeltInputs, line: Line, F_H: Value, chute: _Chute | None, mu_1: Value
) -> Value:
    route, L_c, (Q_m, _, B, v, _) = line.route, line.lengths.L_c, line.stream
    if L_c >= _LENGTHS[0] and not given.iso_itemised:
        points = zip(_LENGTHS, _FACTORS, strict=True)
        C = read_off(sheet, "iso_length_factor", "C", L_c, points, basis=ISO_5048, open_above=True)
        drag: Expr = (C - 1) * F_H
    else:
        sheet.say("iso_itemised")
        p_d = sheet.constant("iso_drum_drag", "p_d", 300, N_PER_M, basis=ISO_5048)
        drag = _times(route.number_of(Kind.TURN) + 1, p_d * B.to(M))
        if chute:
            speeding_up = Q_m * v + 2 * chute.rubbing / (mu_1 * chute.b_s**2)
            drag = _times(route.number_of(Kind.LOADING), speeding_up) + drag
    return sheet.step("iso_secondary_resistance", "F_N", drag, N)


def _special(sheet: Sheet, given: BeltInputs, line: Line, chute: _Chute | None) -> Value:
    route, g, (_, _, B, v, q) = line.route, line.g, line.stream
    drags: list[Expr] = []
    if chute:
        skirts = chute.rubbing * g * given.skirt_length / (v * chute.b_s) ** 2
        drags.append(_times(route.number_of(Kind.LOADING), skirts))
    if ploughs := route.number_of(Kind.PLOUGH):
        p_p = sheet.constant("iso_plough_drag", "p_p", 1500, N_PER_M, basis=RECALLED)
        drags.append(_times(ploughs, p_p * B.to(M)))
    if trippers := route.number_of(Kind.TRIPPER):
        drags.append(_times(trippers, q * g * given.tripper_height))
    drags += [each.force for each in route.segments if isinstance(each, Spot) and each.force]
    return sheet.step("iso_special_resistance", "F_S", total(drags) if drags else 0, N)


def _times(count: int, each: Expr) -> Expr:
    return each if count == 1 else count * each
