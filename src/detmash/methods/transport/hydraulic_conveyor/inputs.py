"""What a task for a slurry line may state."""

from enum import StrEnum

from detmash.calc import RECALLED, Given, option, quantity
from detmash.methods.conveyors.bulk import BulkInputs
from detmash.methods.conveyors.drive import efficiency_input
from detmash.methods.conveyors.slope import LONGEST_PATH, SlopeInputs
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.lumps import UnsortedInputs
from detmash.units.table import KPA, ONE, T_M3, T_PER_H, M


class Soil(StrEnum):
    CLAY = "clay"
    FINE_SAND = "fine-sand"
    SAND_GRAVEL_10 = "sand-gravel-10"
    SAND_GRAVEL_45 = "sand-gravel-45"
    GRAVEL = "gravel"


class SpeedSource(StrEnum):
    TABLE = "table"
    FORMULA = "formula"


class SlurryInputs(SlopeInputs):
    capacity: Given = quantity("Q", T_PER_H, recommended=(10, 3000))
    length: Given = quantity("L", M, recommended=(20, 10_000), at_most=LONGEST_PATH)
    rise = SlopeInputs.rise
    soil: Soil = option(Soil, Soil.FINE_SAND)
    lump_size: Given = BulkInputs.lump_size
    sorted: bool = UnsortedInputs.sorted
    particle_density: Given = quantity(
        "ρ_s", T_M3, 2.65, recommended=(1.2, 5.5), at_most=25, basis=RECALLED
    )

    concentration: Given = quantity(
        "s", ONE, 0.2, recommended=(0.14, 0.25), at_most=0.7, basis=TEXTBOOK
    )
    critical_speed_from: SpeedSource = option(SpeedSource, SpeedSource.TABLE)
    speed_reserve: Given = quantity(
        "k", ONE, 1.15, recommended=(1.1, 1.2), at_least=1, basis=TEXTBOOK
    )
    wall_friction: Given = quantity(
        "f", ONE, 0.35, recommended=(0.1, 0.7), at_most=2, basis=TEXTBOOK
    )
    suction_loss: Given = quantity(
        "Δp_s", KPA, 25, recommended=(20, 30), at_least=0, basis=TEXTBOOK
    )
    outlet_pressure: Given = quantity(
        "p_e", KPA, 40, recommended=(30, 50), at_least=0, basis=TEXTBOOK
    )
    efficiency: Given = efficiency_input(0.55, TEXTBOOK)
