"""The line pull of a pulley block, and its rope and sheaves or its load chain and sprocket."""

from detmash.calc import Given, Inputs, Method, Sheet, option, quantity
from detmash.calc.trials import Trial
from detmash.methods.hoists.catalogues import CATALOGUE_WORDS
from detmash.methods.hoists.duty import DUTY_WORDS, Duty, duty_input, duty_margin
from detmash.methods.hoists.lifting import (
    LIFTING_WORDS,
    LoadInputs,
    capacity_input,
    hook_mass,
    rated_load,
    say_approval,
)
from detmash.methods.hoists.pulley_block.chain import ChainInputs, Element, design_chain
from detmash.methods.hoists.reeving import (
    REEVING_WORDS,
    ROPE_SHEAVE_EFFICIENCY,
    ReevingInputs,
    choose_rope,
    line_speed,
    reeve,
    size_sheaves,
    wound_length,
)
from detmash.methods.hoists.reeving_figures import draw_groove, draw_reeving
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, M_S, M, N

_SPROCKET_EFFICIENCY = 0.95


class _Task(Inputs):
    element: Element = option(Element, Element.ROPE)
    duty: Duty = duty_input()
    lift: Given | None = quantity("H", M, None, recommended=(1, 300))
    lift_speed: Given | None = quantity("v", M_S, None, recommended=(0.005, 2))


class BlockInputs(LoadInputs, _Task, ReevingInputs, ChainInputs):
    capacity = capacity_input((0.25, 100))

    @property
    def is_rope(self) -> bool:
        return self.element is Element.ROPE


def design_block(sheet: Sheet, given: BlockInputs) -> None:
    sheet.section("reeving", TEXTBOOK.at("5.3"))
    say_approval(sheet)
    Q, g = rated_load(sheet, given)
    m_h = hook_mass(sheet, given.hook_mass, Q)
    G = sheet.step("weight", "G", (Q + m_h) * g, N, shown=KN)
    usual = ROPE_SHEAVE_EFFICIENCY if given.is_rope else _SPROCKET_EFFICIENCY
    e = given.sheave_efficiency or sheet.default("sheave_efficiency", usual, TEXTBOOK)
    u, _, S = reeve(sheet, Trial(), given, G, e)
    if given.lift:
        wound_length(sheet, u, given.lift)
    v_r = line_speed(sheet, u * given.lift_speed) if given.lift_speed else None
    sheet.figure("reeving", draw_reeving)
    sheet.say("speed_gaining")
    if given.is_rope:
        k = duty_margin(sheet, given.duty, "safety_factor", given.safety_factor)
        size_sheaves(sheet, given.duty, choose_rope(sheet, given, S, k))
        sheet.figure("groove", draw_groove)
    else:
        design_chain(sheet, given, given.duty is Duty.HAND, S, v_r)


METHOD = Method(
    __file__,
    BlockInputs,
    design_block,
    main_results=(
        "reeving_ratio",
        "reeving_efficiency",
        "line_tension",
        "rope",
        "chain",
        "actual_safety",
        "sheave_diameter",
        "sprocket_diameter",
        "wound_length",
    ),
    words=(REEVING_WORDS, CATALOGUE_WORDS, DUTY_WORDS, LIFTING_WORDS),
)
