"""What a task for a scraper conveyor may state. Several defaults depend on its kind."""

from enum import StrEnum

from detmash.calc import RECALLED, Given, Inputs, only, option, quantity
from detmash.methods.conveyors.bulk import BulkInputs, ReposeInputs, WallFrictionInputs
from detmash.methods.conveyors.chain import ChainInputs
from detmash.methods.conveyors.chain_conveyor import least_tension_input
from detmash.methods.conveyors.drive import DriveInputs, efficiency_input, reserve_input
from detmash.methods.conveyors.route import RouteInputs
from detmash.methods.conveyors.walk import drive_loss_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_PER_M, M_S, ONE, T_PER_H


class Dragging(StrEnum):
    PORTION = "portion"
    EN_MASSE = "en-masse"


class _Design(Inputs):
    kind: Dragging = option(Dragging, Dragging.PORTION)
    speed: Given | None = quantity("v", M_S, None, recommended=(0.1, 1), at_most=5)
    chains: Given | None = quantity("i", ONE, None, recommended=(1, 2), at_most=2, whole=True)
    aspect: Given | None = quantity("k", ONE, None, recommended=(2, 4), at_least=0.5, at_most=10)
    fill_factor: Given = only(
        lambda given: not given.is_en_masse,
        quantity("ψ", ONE, 0.6, recommended=(0.5, 0.8), at_most=1, basis=RECALLED),
    )
    speed_factor: Given | None = only(
        lambda given: given.is_en_masse,
        quantity("k_v", ONE, 0.8, recommended=(0.45, 0.9), at_most=1, basis=RECALLED),
    )
    compaction: Given = only(
        lambda given: given.is_en_masse,
        quantity("k_y", ONE, 1.05, recommended=(1, 1.1), at_most=2, basis=RECALLED),
    )
    internal_friction: Given | None = quantity("f", ONE, None, recommended=(0.3, 0.95), at_most=3)
    mobility: Given = quantity("k_s", ONE, 1, recommended=(1, 1.2), at_most=2, basis=TEXTBOOK)
    resistance_factor: Given | None = quantity("w", ONE, None, recommended=(0.1, 0.25), at_most=1)
    running_gear_mass: Given | None = quantity("q_g", KG_PER_M, None, recommended=(4, 250))
    least_tension: Given = least_tension_input(3000, (3000, 10_000))
    drive_loss: Given = drive_loss_input(0.08, TEXTBOOK)
    power_reserve: Given = reserve_input(1.2, TEXTBOOK)
    efficiency: Given = efficiency_input(0.75, TEXTBOOK)


class ScraperInputs(
    BulkInputs, ReposeInputs, WallFrictionInputs, RouteInputs, _Design, ChainInputs, DriveInputs
):
    capacity: Given = quantity("Q", T_PER_H, recommended=(2, 700))

    @property
    def is_en_masse(self) -> bool:
        return self.kind is Dragging.EN_MASSE
