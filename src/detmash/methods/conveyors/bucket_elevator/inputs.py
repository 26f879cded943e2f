"""What a task for a bucket elevator may state. Several defaults depend on its buckets."""

from enum import StrEnum

from detmash.calc import RULE, Given, Inputs, only, option, quantity
from detmash.methods.conveyors.belting import BeltingInputs, has_belt
from detmash.methods.conveyors.bulk import BulkInputs
from detmash.methods.conveyors.chain import ChainInputs, has_chain
from detmash.methods.conveyors.chain_conveyor import least_tension_input
from detmash.methods.conveyors.drive import DriveInputs, efficiency_input, reserve_input
from detmash.methods.conveyors.walk import drive_loss_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG_PER_M, M_S, ONE, T_PER_H, M

SMALL_LUMP = 60
"""In mm."""


class BucketType(StrEnum):
    DEEP = "deep"
    SHALLOW = "shallow"
    ACUTE = "acute"
    ROUNDED = "rounded"

    @property
    def is_spaced(self) -> bool:
        """Spaced buckets run fast and throw their load; close ones pour it over the one ahead."""
        return self in (BucketType.DEEP, BucketType.SHALLOW)


class Traction(StrEnum):
    BELT = "belt"
    CHAIN = "chain"


class Discharge(StrEnum):
    CENTRIFUGAL = "centrifugal"
    FAST_MIXED = "fast-mixed"
    MIXED = "mixed"
    GRAVITY = "gravity"


class _Design(Inputs):
    bucket_type: BucketType | None = option(BucketType, None)
    traction: Traction | None = option(Traction, None)
    discharge: Discharge | None = option(Discharge, None)
    speed: Given | None = quantity("v_0", M_S, None, recommended=(0.32, 2), at_most=6)
    fill_factor: Given | None = quantity("ψ", ONE, None, recommended=(0.4, 0.85), at_most=1)
    scoop_factor: Given | None = quantity("k_s", M, None, recommended=(1.25, 4), at_least=0)
    least_tension: Given = least_tension_input(1000, (500, 2000))
    drum_friction: Given = only(
        has_belt, quantity("μ", ONE, 0.25, recommended=(0.1, 0.4), at_most=1, basis=RULE)
    )
    start_factor: Given = only(
        has_belt, quantity("ξ", ONE, 1.3, recommended=(1, 2), at_least=1, at_most=5, basis=RULE)
    )
    belt_safety_required: Given = only(
        has_belt, quantity("[n]", ONE, 12, recommended=(10, 12), at_least=1, basis=TEXTBOOK)
    )
    chain_mass: Given = only(has_chain, quantity("q_c", KG_PER_M, 8, basis=RULE))
    drive_loss: Given = drive_loss_input(0, TEXTBOOK)
    power_reserve: Given = reserve_input(1.2, TEXTBOOK)
    efficiency: Given = efficiency_input(0.9, TEXTBOOK)


class ElevatorInputs(BulkInputs, _Design, BeltingInputs, ChainInputs, DriveInputs):
    capacity: Given = quantity("Q", T_PER_H, recommended=(1, 400))
    lift: Given = quantity("H", M, recommended=(3, 50), at_most=500)

    @property
    def buckets(self) -> BucketType:
        usual = BucketType.DEEP if self.lump_size <= SMALL_LUMP else BucketType.ROUNDED
        return self.bucket_type or usual

    @property
    def way_out(self) -> Discharge:
        usual = Discharge.CENTRIFUGAL if self.buckets.is_spaced else Discharge.GRAVITY
        return self.discharge or usual

    @property
    def runs_on_belt(self) -> bool:
        return self.traction is Traction.BELT if self.traction else self.buckets.is_spaced

    @property
    def runs_on_chain(self) -> bool:
        return not self.runs_on_belt
