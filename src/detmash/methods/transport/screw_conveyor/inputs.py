"""What a task for a screw conveyor may state."""

from enum import StrEnum

from detmash.calc import RECALLED, Given, option, quantity
from detmash.methods.conveyors.bulk import BulkInputs, WallFrictionInputs
from detmash.methods.conveyors.drive import DriveInputs, efficiency_input, reserve_input
from detmash.methods.conveyors.slope import SlopeInputs
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import MM, MPA, ONE, T_PER_H, M


class ScrewClass(StrEnum):
    LIGHT = "light"
    LIGHT_ABRASIVE = "light-abrasive"
    HEAVY = "heavy"
    HEAVY_ABRASIVE = "heavy-abrasive"


class ScrewInputs(BulkInputs, WallFrictionInputs, SlopeInputs, DriveInputs):
    capacity: Given = quantity("Q", T_PER_H, recommended=(0.5, 200))
    material = BulkInputs.material
    screw_class: ScrewClass | None = option(ScrewClass, None)
    length: Given = quantity("L", M, recommended=(1, 60))
    rise = SlopeInputs.rise

    fill_factor: Given | None = quantity("ψ", ONE, None, recommended=(0.125, 0.45), at_most=1)
    resistance_factor: Given | None = quantity("w", ONE, None, recommended=(1.2, 4))
    pitch_ratio: Given | None = quantity("ξ", ONE, None, recommended=(0.8, 1), at_most=2)
    bearing_span: Given = quantity("l_max", M, 2.5, recommended=(2.5, 4), basis=TEXTBOOK)
    clearance: Given = quantity("Δ", MM, 6, recommended=(3, 8), basis=TEXTBOOK)
    allowed_stress: Given = quantity("[σ]", MPA, 60, basis=RECALLED)
    power_reserve: Given = reserve_input(1.25, TEXTBOOK)
    efficiency: Given = efficiency_input(0.85, TEXTBOOK)
