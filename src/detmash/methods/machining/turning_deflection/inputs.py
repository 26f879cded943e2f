"""What a task on the deflection in turning may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, only, option, quantity, rows
from detmash.units.table import GPA, MM, MPA, UM, UM_PER_KGF, N


class StepRule(StrEnum):
    EXACT = "exact"
    MEAN = "mean"
    RMS = "rms"


class Mounting(StrEnum):
    CENTRES = "centres"
    CHUCK = "chuck"


class StepInputs(Inputs):
    diameter: Given = quantity("d_#", MM)
    length: Given = quantity("l_#", MM)


def _is_plain(given: "DeflectionInputs") -> bool:
    return not given.steps


class DeflectionInputs(Inputs):
    radial_force: Given = quantity("P_y", N, recommended=(20, 10_000))
    steps: tuple[StepInputs, ...] = rows(StepInputs, least=0)
    length: Given = only(_is_plain, quantity("L", MM, recommended=(20, 3000)))
    diameter: Given = only(_is_plain, quantity("d", MM, recommended=(8, 400)))
    step_rule: StepRule = only(lambda given: bool(given.steps), option(StepRule, StepRule.EXACT))
    mounting: Mounting = option(Mounting, Mounting.CENTRES)
    centre_height: Given = quantity("H", MM, 200, recommended=(100, 630))
    carriage_compliance: Given | None = quantity(
        "w_c", UM_PER_KGF, None, at_least=0, recommended=(0, 3)
    )
    headstock_compliance: Given | None = quantity(
        "w_h", UM_PER_KGF, None, at_least=0, recommended=(0, 3)
    )
    tailstock_compliance: Given | None = only(
        lambda given: given.mounting is Mounting.CENTRES,
        quantity("w_t", UM_PER_KGF, None, at_least=0, recommended=(0, 3)),
    )
    elastic_modulus: Given = quantity("E", GPA, 206, works_in=MPA, recommended=(40, 220))
    tolerance: Given | None = quantity("T", MM, None, works_in=UM, recommended=(0.005, 3))
