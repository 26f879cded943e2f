"""The drums, the take-up, the drive and what holds the belt at a stop."""

from detmash.calc import DERIVED, RECALLED, RULE, Sheet, Value, band, cos, largest, sin
from detmash.calc.rotation import angular_speed, torque_of
from detmash.methods.conveyors.belt_conveyor.inputs import BeltInputs
from detmash.methods.conveyors.belt_conveyor.traction import Line, Traction
from detmash.methods.conveyors.belting import DRUMS, GOST_22644, design_drum
from detmash.methods.conveyors.bought import name_brake, name_coupling, name_reducer
from detmash.methods.conveyors.bulk import material_figure
from detmash.methods.conveyors.drive import Motor, motor_demand, shaft_power
from detmash.methods.conveyors.route import summed
from detmash.methods.conveyors.shaft import Shaft, fit_drive
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KW, M_S2, MM, N_M, RAD_S, SECOND, M, N, W

USUAL_FRICTION = 0.6
"""Of a load that has no name, on the belt and on steel."""
_DRUM_MARGIN_BY_WIDTH = {650.0: 100, 1000: 150, 2000: 200}
_LONGEST_RIGID_BELT = 500


def design_drums(sheet: Sheet, given: BeltInputs, line: Line, traction: Traction) -> Shaft:
    belt, S = traction.belt, traction.S
    sheet.section("drums", TEXTBOOK.at("8.2.2"))
    k_D = sheet.look_up("drum_per_ply", "k_D", belt.fabric, "drum_per_ply_mm", MM)
    shaft = design_drum(sheet, belt, S, line.stream.v, k_D, given.allowed_drum_pressure)
    table = sheet.tabulated("drums")
    table.choose("take_up_drum_diameter", "D_t", MM, DRUMS, near=0.8 * shaft.D)
    table.choose("bend_drum_diameter", "D_b", MM, DRUMS, near=0.65 * shaft.D)
    length = belt.B + band(belt.B, _DRUM_MARGIN_BY_WIDTH)
    l_d = table.step("drum_length", "l_d", length, MM, basis=GOST_22644)
    table.step("drum_crown", "f_d", l_d / 200, MM, basis=RECALLED)

    sheet.section("take_up", TEXTBOOK.at("8.2.2"))
    eta_s = sheet.constant("sheave_efficiency", "η_s", 0.95, basis=RECALLED)
    sheet.step("take_up_mass", "m_t", S.F_t / (eta_s * line.g), KG)
    travel = 0.63 * given.belt_stretch * line.lengths.L_c + 1.2 * belt.B.to(M)
    sheet.step("take_up_travel", "x", travel, M)
    return shaft


def design_drive(
    sheet: Sheet, given: BeltInputs, line: Line, traction: Traction, shaft: Shaft
) -> Value:
    """Gives the power on the drum."""
    F, v, eta, D = traction.S.F, line.stream.v, given.efficiency, shaft.D.to(M)
    F_b = _holdback_force(sheet, line, F)
    sheet.step("holdback_torque", "T_h", F_b * D / 2, N_M)

    sheet.section("drive", TEXTBOOK.at("8.2.2"))
    P = shaft_power(sheet, F * v)
    if F < 0:
        sheet.say("motor_brakes")
    P_empty = sheet.step("empty_shaft_power", "P′", traction.F_0 * v, W, shown=KW)
    demands = [motor_demand(given, P.to(KW)), motor_demand(given, P_empty.to(KW))]
    if line.route.H < 0:
        P_b = sheet.step("braking_power", "P_b", F_b * v, W, shown=KW, basis=DERIVED)
        demands.append(given.power_reserve * P_b.to(KW) * eta)
    P_req = sheet.step("required_power", "P_req", largest(*demands), KW)
    motor, T = fit_drive(sheet, given, P_req, F, shaft)

    sheet.section("transmission", TEXTBOOK.at("8.2.2"))
    T_r = sheet.step("reducer_torque", "T_r", 1.1 * T, N_M)
    # Downhill the empty belt, or a load that meets less resistance, may pull harder.
    peak = traction.F_0 if line.route.H >= 0 or traction.F_0 > F_b else F_b
    if peak > abs(F):
        T_r = sheet.step("peak_reducer_torque", "T_rmax", 1.1 * peak * D / 2, N_M, basis=DERIVED)
    name_reducer(sheet, motor.u, T_r)
    _choose_couplings_and_brake(sheet, given, motor, shaft, F_b)
    return P


def check_start(sheet: Sheet, given: BeltInputs, line: Line, traction: Traction) -> Value:
    """Gives the friction of the load on the belt."""
    belt, S, xi = traction.belt, traction.S, given.start_factor
    route, (L_c, L_r, *_) = line.route, line.lengths
    sheet.section("start")
    if S.F < 0:
        sheet.say("stop_for_start")
    if L_c > _LONGEST_RIGID_BELT:
        sheet.warn("start_factor", "elastic_belt", length=L_c)
    mass = line.stream.q * route.L + belt.q_b * (L_c + L_r) + 0.9 * line.idlers_mass
    m = sheet.step("moving_mass", "M", mass, KG)
    surplus = (xi - 1) * abs(S.F)
    j = sheet.step("start_acceleration", "j", surplus / m, M_S2)
    if j > 0:
        sheet.step("start_time", "t_s", line.stream.v / j, SECOND)
    mu_1 = material_figure(sheet, given, "belt_friction", USUAL_FRICTION)
    holds = line.g * (mu_1 * cos(route.beta) - sin(route.beta))
    sheet.check("start_no_slide", j <= sheet.step("allowed_acceleration", "[j]", holds, M_S2))
    S_s = sheet.step("start_tension", "S_s", S.S_max + surplus, N)
    n_s = sheet.step("start_safety", "n_s", belt.breaking_force / S_s)
    n_allowed = sheet.step("start_safety_required", "[n_s]", traction.n_allowed / 1.5, basis=RULE)
    sheet.check("start_strength", n_s >= n_allowed)
    return mu_1


def _holdback_force(sheet: Sheet, line: Line, F: Value) -> Value:
    """At worst only the climbs are loaded, or only the descents; half of the resistance helps."""
    route, q, g = line.route, line.stream.q, line.g
    sheet.section("holdback", TEXTBOOK.at("8.30"))
    rises = [each.h for each in route.straights(loaded=True) if each.h is not None]
    climbs, descents = [h for h in rises if h > 0], [abs(h) for h in rises if h < 0]
    H_w = summed(sheet, "worst_height", "H_w", climbs if route.H >= 0 else descents)
    unheld = q * g * H_w - 0.5 * (F - q * g * route.H)
    F_b = sheet.step("holdback_force", "F_b", largest(0, unheld), N)
    if not F_b.value:
        sheet.say("needs_no_holdback")
    elif descents:
        sheet.say("needs_brake")
    else:
        sheet.say("needs_holdback")
    return F_b


def _choose_couplings_and_brake(
    sheet: Sheet, given: BeltInputs, motor: Motor, shaft: Shaft, F_b: Value
) -> None:
    (P_r, n_m, u), eta = motor, given.efficiency
    omega = sheet.step("motor_angular_speed", "ω_m", angular_speed(n_m), RAD_S)
    K_c = sheet.constant("coupling_factor", "K_c", 1.3, basis=RECALLED)
    T_1 = sheet.step("motor_coupling_torque", "T_c1", K_c * torque_of(P_r, omega), N_M)
    name_coupling(sheet, "motor_coupling", T_1, n_m)
    T_2 = sheet.step("drum_coupling_torque", "T_c2", T_1 * u * eta, N_M)
    name_coupling(sheet, "drum_coupling", T_2, shaft.n)
    T_b = sheet.step("brake_torque", "T_b", F_b * shaft.D.to(M) * eta / (2 * u), N_M)
    if T_b > 0:
        name_brake(sheet, T_b)
