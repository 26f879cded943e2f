"""A rack-and-pinion jack: its gear ratio, and the force on its crank."""

from detmash.calc import (
    DERIVED,
    RULE,
    Given,
    Inputs,
    Method,
    Multiples,
    Sheet,
    Value,
    largest,
    ln,
    pi,
    quantity,
)
from detmash.methods.jacks.rack_jack.scheme import draw_scheme
from detmash.methods.sources import TEXTBOOK, THESIS
from detmash.units.table import KN, MM, N_M, N_MM, ONE, N


class RackJackInputs(Inputs):
    load: Given = quantity("Q", KN, works_in=N, recommended=(4.9, 100))
    pinion_radius: Given = quantity("r", MM, recommended=(10, 80))
    lift: Given = quantity("L", MM, 350, recommended=(300, 400), basis=TEXTBOOK)
    handle_radius: Given = quantity("R", MM, 250, recommended=(200, 250), basis=TEXTBOOK)
    efficiency: Given = quantity(
        "η", ONE, 0.75, recommended=(0.65, 0.85), at_most=1, basis=TEXTBOOK
    )
    hand_force: Given = quantity("[F]", N, 300, recommended=(150, 300), basis=THESIS)
    max_stage_ratio: Given = quantity("[u_1]", ONE, 6, at_least=1.5, basis=RULE)


def design_rack_jack(sheet: Sheet, given: RackJackInputs) -> None:
    Q, r, R, eta = given.load, given.pinion_radius, given.handle_radius, given.efficiency
    sheet.section("layout", TEXTBOOK.at("5.2"))
    sheet.figure("scheme", draw_scheme)

    sheet.section("ratio")
    T = sheet.step("pinion_torque", "T", Q * r, N_MM, shown=N_M)
    needed = T / (given.hand_force * R * eta)
    u_min = sheet.step("min_gear_ratio", "u_min", needed, basis=TEXTBOOK.at("5.7"))
    u = sheet.choose("gear_ratio", "u", ONE, Multiples(), at_least=u_min)
    _stages(sheet, given, u)

    sheet.section("crank")
    T_h = sheet.step("handle_torque", "T_h", T / (u * eta), N_MM, shown=N_M)
    F = sheet.step("worker_force", "F", T_h / R, N)
    sheet.check("hand_force_limit", F <= given.hand_force)

    sheet.section("holding")
    sheet.step("holding_torque", "T_b", T / u, N_MM, shown=N_M, basis=DERIVED)

    sheet.section("travel")
    h = sheet.step("lift_per_turn", "h", 2 * pi * r / u, MM)
    sheet.step("turns_for_lift", "n", given.lift / h)
    sheet.step("toe_load", "Q_t", Q / 2, N, shown=KN, basis=TEXTBOOK.at("5.2"))


def _stages(sheet: Sheet, given: RackJackInputs, u: Value) -> None:
    fewest = largest(ln(u) / ln(given.max_stage_ratio), 1)
    k = sheet.choose("stages", "k", ONE, Multiples(), at_least=fewest, whole=True)
    u_1 = sheet.step("stage_ratio", "u_1", u ** (1 / k))
    most = sheet.constant("max_stages", "k_max", 3, basis=TEXTBOOK.at("5.2"))
    sheet.check("stage_limit", k <= most, u_1 <= given.max_stage_ratio)


METHOD = Method(
    __file__,
    RackJackInputs,
    design_rack_jack,
    main_results=(
        "gear_ratio",
        "stages",
        "stage_ratio",
        "worker_force",
        "holding_torque",
        "turns_for_lift",
        "toe_load",
    ),
)
