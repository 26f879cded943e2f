"""What a task for a roller conveyor may state."""

from enum import StrEnum

from detmash.calc import RULE, Given, only, option, quantity
from detmash.methods.conveyors.drive import PowerInputs, efficiency_input, reserve_input
from detmash.methods.conveyors.slope import SlopeInputs
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, M_S, MM, ONE, PER_HOUR


class Kind(StrEnum):
    GRAVITY = "gravity"
    DRIVEN = "driven"


def is_driven(given: "RollerInputs") -> bool:
    return given.kind is Kind.DRIVEN


class RollerInputs(SlopeInputs, PowerInputs):
    kind: Kind = option(Kind, Kind.GRAVITY)
    piece_mass: Given = quantity("m", KG, recommended=(1, 5000))
    piece_length: Given = quantity("l", MM, recommended=(150, 6000))
    piece_width: Given = quantity("b", MM, recommended=(50, 1150))
    length = SlopeInputs.length
    rise = SlopeInputs.rise
    pieces_per_hour: Given = only(is_driven, quantity("Z", PER_HOUR, recommended=(1, 3000)))

    speed: Given = quantity("v", M_S, 0.3, at_most=10, basis=RULE)
    rolling_friction: Given = quantity("μ", MM, 0.5, recommended=(0.5, 4), basis=TEXTBOOK)
    bearing_friction: Given = quantity(
        "f", ONE, 0.04, recommended=(0.02, 0.25), at_most=1, basis=TEXTBOOK
    )
    journal_ratio: Given = quantity(
        "k_d", ONE, 0.22, recommended=(0.2, 0.25), at_most=1, basis=TEXTBOOK
    )
    power_reserve: Given = only(is_driven, reserve_input(1, RULE))
    efficiency: Given = only(is_driven, efficiency_input(0.85, RULE))
