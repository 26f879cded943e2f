"""A hand hydraulic jack: its ram, the plunger of its pump, and the force on its lever."""

from detmash.calc import (
    DERIVED,
    RULE,
    Basis,
    Given,
    Inputs,
    Method,
    Origin,
    Series,
    Sheet,
    Value,
    largest,
    least,
    pi,
    quantity,
    sqrt,
)
from detmash.calc.shapes import circle_area
from detmash.methods.jacks.hydraulic_jack.scheme import draw_scheme
from detmash.methods.sources import TEXTBOOK, THESIS
from detmash.standards.sizes import linear_sizes
from detmash.units.table import CM3, KN, MM, MM3, MPA, ONE, N
from detmash.units.unit import Amount

PISTONS = Series.of(
    (20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320), Basis(Origin.RECALLED, "gost-12447")
)
PLUNGERS = Series.of((6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32), RULE)


class HydraulicJackInputs(Inputs):
    load: Given = quantity("Q", KN, works_in=N, recommended=(9.8, 2000))
    lift: Given = quantity("L", MM, 150, recommended=(150, 700), basis=TEXTBOOK)
    max_pressure: Given = quantity("[p]", MPA, 50, basis=THESIS)
    lever_length: Given = quantity("l", MM, 600, recommended=(500, 800), basis=TEXTBOOK)
    arm_ratio: Given = quantity("k_a", ONE, 0.05, at_most=1, basis=TEXTBOOK)
    efficiency: Given = quantity("η", ONE, 0.8, recommended=(0.8, 0.85), at_most=1, basis=TEXTBOOK)
    hand_force: Given = quantity("[F]", N, 300, recommended=(150, 300), basis=THESIS)
    plunger_stroke: Given = quantity("s", MM, 20, basis=RULE)
    volumetric_efficiency: Given = quantity("η_v", ONE, 0.95, at_most=1, basis=RULE)
    allowable_cylinder_stress: Given = quantity("[σ]", MPA, 150, basis=RULE)


def design_hydraulic_jack(sheet: Sheet, given: HydraulicJackInputs) -> None:
    sheet.section("layout", TEXTBOOK.at("5.2"))
    sheet.figure("scheme", draw_scheme)
    D, p = _ram(sheet, given)
    d = _pump(sheet, given, D, p)

    sheet.section("travel")
    per_stroke = given.plunger_stroke * given.volumetric_efficiency * (d / D) ** 2
    h = sheet.step("lift_per_stroke", "h", per_stroke, MM, basis=DERIVED)
    sheet.step("strokes_for_lift", "n", given.lift / h)
    sheet.step("oil_volume", "V", circle_area(D) * given.lift, MM3, shown=CM3)

    _cylinder(sheet, given, D, p)


def _ram(sheet: Sheet, given: HydraulicJackInputs) -> tuple[Value, Value]:
    Q, p_allowed = given.load, given.max_pressure
    sheet.section("ram")
    D_min = sheet.step("min_piston_diameter", "D_min", sqrt(4 * Q / (pi * p_allowed)), MM)
    D = sheet.choose("piston_diameter", "D", MM, PISTONS, at_least=D_min)
    p = sheet.step("pressure", "p", 4 * Q / (pi * D**2), MPA, basis=TEXTBOOK.at("5.8"))
    sheet.check("pressure_limit", p <= p_allowed)
    return D, p


def _pump(sheet: Sheet, given: HydraulicJackInputs, D: Value, p: Value) -> Value:
    k_a, eta, F_allowed = given.arm_ratio, given.efficiency, given.hand_force
    sheet.section("pump")
    sheet.step("plunger_arm", "a", k_a * given.lever_length, MM)
    widest = sqrt(4 * F_allowed * eta / (pi * p * k_a))
    d_max = sheet.step("max_plunger_diameter", "d_max", widest, MM)
    bound = largest(least(d_max, D / 2), PLUNGERS.sizes[0])
    d = sheet.choose("plunger_diameter", "d", MM, PLUNGERS, at_most=bound)
    F_p = sheet.step("plunger_force", "F_p", p * circle_area(d), N)
    F = sheet.step("worker_force", "F", F_p * k_a / eta, N)
    sheet.check("hand_force_limit", F <= F_allowed)
    sheet.step("force_ratio", "u", given.load / F)
    return d


def _cylinder(sheet: Sheet, given: HydraulicJackInputs, D: Value, p: Value) -> None:
    """Lamé's thick wall, by von Mises at its bore."""
    allowed, at_endless_wall = given.allowable_cylinder_stress, sqrt(3) * p
    if allowed <= at_endless_wall:
        least_stress = Amount(at_endless_wall.value, MPA)
        raise sheet.refusal(
            "allowable_cylinder_stress", "no_wall", value=allowed, pressure=p, least=least_stress
        )
    sheet.section("cylinder")
    thinnest = D * sqrt(allowed / (allowed - at_endless_wall))
    Do_min = sheet.step("min_cylinder_diameter", "D_o min", thinnest, MM, basis=DERIVED)
    sizes = linear_sizes(sheet.tables)
    D_o = sheet.choose("cylinder_diameter", "D_o", MM, sizes, at_least=largest(Do_min, D + 6))
    sheet.require(D_o > D, blame=D_o)
    sigma = sheet.step("cylinder_stress", "σ", at_endless_wall * D_o**2 / (D_o**2 - D**2), MPA)
    sheet.check("cylinder_strength", sigma <= allowed)


METHOD = Method(
    __file__,
    HydraulicJackInputs,
    design_hydraulic_jack,
    main_results=(
        "piston_diameter",
        "cylinder_diameter",
        "pressure",
        "plunger_diameter",
        "worker_force",
        "force_ratio",
        "strokes_for_lift",
        "oil_volume",
    ),
)
