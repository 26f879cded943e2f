"""What a task for a vibrating conveyor may state."""

from enum import StrEnum

from detmash.calc import RECALLED, RULE, Given, only, option, quantity
from detmash.methods.conveyors.bulk import BulkInputs
from detmash.methods.conveyors.drive import efficiency_input
from detmash.methods.conveyors.slope import SlopeInputs
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.lumps import UnsortedInputs
from detmash.units.table import DEG, KG, MM, ONE, T_PER_H, M

_LIGHT_DUTY = 50
"""t/h: the textbook's tables part light conveyors from heavy ones here."""


class Design(StrEnum):
    SUSPENDED = "suspended"
    SUPPORTED = "supported"
    ECCENTRIC_RIGID = "eccentric-rigid"
    ECCENTRIC_ELASTIC = "eccentric-elastic"


class LoadForm(StrEnum):
    LUMP = "lump"
    GRANULAR = "granular"
    POWDER = "powder"
    DUST = "dust"


class Shape(StrEnum):
    TUBE = "tube"
    TROUGH = "trough"


def has_crank(given: "VibratingInputs") -> bool:
    return given.design in (Design.ECCENTRIC_RIGID, Design.ECCENTRIC_ELASTIC)


def is_fine(given: "VibratingInputs") -> bool:
    return given.load_form in (LoadForm.POWDER, LoadForm.DUST)


def is_heavy(given: "VibratingInputs") -> bool:
    return bool(given.capacity > _LIGHT_DUTY)


def is_tube(given: "VibratingInputs") -> bool:
    return given.shape is Shape.TUBE if given.shape else is_fine(given) or not is_heavy(given)


class VibratingInputs(UnsortedInputs, SlopeInputs):
    capacity: Given = quantity("Q", T_PER_H, recommended=(1, 400))
    material = BulkInputs.material
    load_form: LoadForm = option(LoadForm, LoadForm.GRANULAR)
    length: Given = quantity("L", M, recommended=(1, 60))
    rise = SlopeInputs.rise
    design: Design = option(Design, Design.SUPPORTED)

    throw_factor: Given | None = quantity("Γ", ONE, None, recommended=(1.2, 3.3), at_most=20)
    amplitude: Given | None = quantity("A", MM, None, recommended=(0.5, 15))
    vibration_angle: Given = quantity(
        "γ", DEG, 30, recommended=(20, 35), at_most=80, basis=TEXTBOOK
    )
    shape: Shape | None = option(Shape, None)
    tubes: Given | None = only(
        is_tube, quantity("z_t", ONE, None, recommended=(1, 2), at_least=1, whole=True)
    )
    fill_factor: Given = only(is_tube, quantity("ψ", ONE, 0.5, at_most=1, basis=RECALLED))
    layer_height: Given = only(
        lambda given: not is_tube(given), quantity("h", MM, 75, basis=TEXTBOOK)
    )
    efficiency: Given = efficiency_input(0.95, TEXTBOOK)
    trough_mass: Given | None = quantity("m_t", KG, None)
    attached_share: Given = quantity("λ", ONE, 0.15, at_least=0, at_most=1, basis=RECALLED)
    tuning: Given | None = quantity("k_ω", ONE, None, recommended=(0.85, 10))
    loss_factor: Given = quantity("χ", ONE, 0.1, basis=RULE)
