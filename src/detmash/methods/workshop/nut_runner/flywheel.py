"""The flywheel whose blow undoes the nut."""

from detmash.calc import DERIVED, RULE, Expr, Multiples, Sheet, Value, pi, root
from detmash.methods.sources import GUIDE
from detmash.methods.workshop.nut_runner.figures import draw_flywheel
from detmash.methods.workshop.nut_runner.inputs import Flywheel, RunnerInputs
from detmash.units.table import JOULE, KG, KG_M2, M_S, MM, N_M, RAD_S2, M

_DIAMETERS = Multiples(5)


def design_flywheel(sheet: Sheet, given: RunnerInputs, T_d: Value, omega: Value) -> Value:
    """Gives the energy that it stores."""
    epsilon = sheet.step("deceleration", "ε", omega / given.braking_time, RAD_S2)
    I = sheet.step("required_inertia", "I", T_d.to(N_M) / epsilon, KG_M2)

    sheet.section(given.flywheel.value, GUIDE.at("3.1.6"))
    D_o, I_a = (_rim if given.flywheel is Flywheel.RIM else _disc)(sheet, given, I)
    sheet.figure(given.flywheel.value, draw_flywheel)
    sheet.check("flywheel_enough", I_a >= I)
    v = sheet.step("rim_speed", "v", omega * D_o / 2, M_S)
    sheet.check("rim_speed_limit", v <= given.max_rim_speed)
    return sheet.step("flywheel_energy", "W", I_a * omega**2 / 2, JOULE)


def _rim(sheet: Sheet, given: RunnerInputs, I: Value) -> tuple[Value, Value]:
    beta, xi, rho = given.rim_width_factor, given.rim_thickness_factor, given.density
    D = _diameter(sheet, root(4 * I / (pi * rho * beta * xi), 5))
    b = sheet.step("rim_width", "b", beta * D, MM).to(M)
    h = sheet.step("rim_thickness", "h", xi * D, MM)
    D_o = sheet.step("flywheel_outer_diameter", "D_o", D + h, MM).to(M)
    D_i = sheet.step("flywheel_inner_diameter", "D_i", D - h, MM).to(M)
    m = sheet.step("flywheel_mass", "m", rho * b * pi * (D_o**2 - D_i**2) / 4, KG)
    return D_o, sheet.step("flywheel_inertia", "I_a", m * (D_o**2 + D_i**2) / 8, KG_M2)


def _disc(sheet: Sheet, given: RunnerInputs, I: Value) -> tuple[Value, Value]:
    b, rho = given.disc_width.to(M), given.density
    D = _diameter(sheet, root(32 * I / (pi * rho * b), 4))
    D_o = sheet.step("flywheel_outer_diameter", "D_o", D, MM).to(M)
    m = sheet.step("flywheel_mass", "m", rho * b * pi * D_o**2 / 4, KG)
    return D_o, sheet.step("flywheel_inertia", "I_a", m * D_o**2 / 8, KG_M2)


def _diameter(sheet: Sheet, in_metres: Expr) -> Value:
    D_min = sheet.step("min_flywheel_diameter", "D_min", in_metres, M, shown=MM, basis=DERIVED)
    return sheet.choose("flywheel_diameter", "D", MM, _DIAMETERS, at_least=D_min.to(MM), basis=RULE)
