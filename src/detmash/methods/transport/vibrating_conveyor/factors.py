"""The textbook's tables 11.4 to 11.7. Each figure is the middle of the range printed there."""

from detmash.calc import RECALLED, Basis, Origin, Sheet, Value
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.vibrating_conveyor.inputs import (
    Design,
    LoadForm,
    VibratingInputs,
    has_crank,
    is_fine,
    is_heavy,
)

SOURCE = TEXTBOOK.at("11.7.2")
# The book leaves the cell blank, and the figure is its neighbour's.
_COPIED = Basis(Origin.ESTIMATED, TEXTBOOK.source, "11.7.2")
_SHORT_CRANK_CONVEYOR = 20
"""In metres."""

_SPEED_FACTORS = {
    LoadForm.LUMP: (1.0, 1.75),
    LoadForm.GRANULAR: (0.9, 2.05),
    LoadForm.POWDER: (0.45, 2.4),
    LoadForm.DUST: (0.35, 3.5),
}
_LIGHT_POWER_FACTORS = {
    Design.SUSPENDED: ((6.5, SOURCE), (6.5, _COPIED)),
    Design.SUPPORTED: ((8.5, SOURCE), (5.5, SOURCE)),
    Design.ECCENTRIC_RIGID: ((11, SOURCE), (9, SOURCE)),
    Design.ECCENTRIC_ELASTIC: ((4.75, SOURCE), (3.75, SOURCE)),
}
_HEAVY_POWER_FACTORS = {
    Design.SUSPENDED: ((8.5, SOURCE), (8.5, _COPIED)),
    Design.SUPPORTED: ((5.5, SOURCE), (3.75, SOURCE)),
    Design.ECCENTRIC_RIGID: ((11, _COPIED), (9, _COPIED)),
    Design.ECCENTRIC_ELASTIC: ((5.25, SOURCE), (3.25, SOURCE)),
}


def usual_throw_factor(sheet: Sheet, given: VibratingInputs) -> Value:
    if not has_crank(given):
        fine, coarse = (2.25, 2.05) if is_heavy(given) else (3.15, 2.9)
    elif is_heavy(given) or given.length > _SHORT_CRANK_CONVEYOR:
        fine, coarse = 1.9, 1.6
    else:
        fine, coarse = 2.2, 2.0
    return sheet.default("throw_factor", fine if is_fine(given) else coarse, SOURCE)


def usual_amplitude(sheet: Sheet, given: VibratingInputs) -> Value:
    fine, coarse = (10, 6) if has_crank(given) else (3, 2.5)
    return sheet.default("amplitude", fine if is_fine(given) else coarse, SOURCE)


def usual_tuning(sheet: Sheet, given: VibratingInputs) -> Value:
    """A crank drive works at resonance, and an unbalance drive far above it."""
    tuning, basis = (0.95, SOURCE) if has_crank(given) else (5, RECALLED)
    return sheet.default("tuning", tuning, basis)


def speed_factors(sheet: Sheet, given: VibratingInputs) -> tuple[Value, Value]:
    k_1, k_2 = _SPEED_FACTORS[given.load_form]
    return (
        sheet.coefficient("speed_factor", "k_1", k_1, basis=SOURCE),
        sheet.coefficient("incline_factor", "k_2", k_2, basis=SOURCE),
    )


def power_factors(sheet: Sheet, given: VibratingInputs) -> tuple[Value, Value, Value]:
    table = _HEAVY_POWER_FACTORS if is_heavy(given) else _LIGHT_POWER_FACTORS
    (k_3, first_basis), (k_4, further_basis) = table[given.design]
    return (
        sheet.coefficient("load_factor", "k_t", 1.75 if is_fine(given) else 1, basis=SOURCE),
        sheet.coefficient("first_power_factor", "k_3", k_3, basis=first_basis),
        sheet.coefficient("further_power_factor", "k_4", k_4, basis=further_basis),
    )
