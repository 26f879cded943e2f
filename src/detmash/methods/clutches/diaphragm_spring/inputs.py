"""What a task for a diaphragm spring may state."""

from detmash.calc import RULE, Given, Inputs, quantities, quantity
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import MM, MPA, ONE, N


class SpringInputs(Inputs):
    clamp_force: Given = quantity("P", N, recommended=(500, 40_000))
    outer_diameter: Given = quantity("D", MM, recommended=(150, 450), at_least=50, at_most=1000)
    driven_discs: Given = quantity("z", ONE, 1, at_least=1, at_most=2, whole=True)
    retract_factor: Given = quantity(
        "k_0", ONE, 0.065, recommended=(0.05, 0.08), at_least=0, basis=THESIS
    )
    release_gap: Given | None = quantity("Δ", MM, None, recommended=(0.5, 1))
    cushion_travel: Given | None = quantity("w", MM, None, recommended=(0.15, 1.5), at_least=0)
    wear_travel: Given | None = quantity("h_w", MM, None, recommended=(1, 8))
    release_rise: Given = quantity("k_r", ONE, 1.1, basis=RULE)
    elastic_modulus: Given = quantity("E", MPA, 200_000, basis=THESIS)
    poisson_ratio: Given = quantity("ν", ONE, 0.26, at_least=0, at_most=0.5, basis=THESIS)
    allowable_stress: Given = quantity("[σ]", MPA, 1175, basis=THESIS)
    table_deflections: tuple[Given, ...] | None = quantities("l_#", MM, None, at_least=0)
