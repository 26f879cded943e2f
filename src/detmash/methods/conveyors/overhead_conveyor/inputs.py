"""What a task for an overhead conveyor may state."""

from detmash.calc import RECALLED, RULE, Given, Inputs, quantity
from detmash.methods.conveyors.chain_conveyor import least_tension_input
from detmash.methods.conveyors.drive import PowerInputs, efficiency_input, reserve_input
from detmash.methods.conveyors.duty import DutyInputs
from detmash.methods.conveyors.route import RouteInputs
from detmash.methods.conveyors.walk import drive_loss_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, M_S, MM, ONE, M


class _Design(Inputs):
    pieces_per_hanger: Given = quantity("z", ONE, 1, recommended=(1, 20), whole=True)
    hanger_mass: Given = quantity("m_h", KG, 15, at_least=0, basis=RULE)
    speed: Given | None = quantity("v_0", M_S, None, recommended=(0.05, 0.4), at_most=5)
    clearance: Given = quantity(
        "Δ", M, 0.2, recommended=(0.15, 0.2), at_least=0, at_most=5, basis=TEXTBOOK
    )
    feed_unevenness: Given = quantity(
        "K_n", ONE, 1.15, recommended=(1.1, 1.2), at_least=1, basis=TEXTBOOK
    )
    return_share: Given = quantity(
        "k_r", ONE, 0.1, recommended=(0.08, 0.12), at_least=0, at_most=1, basis=TEXTBOOK
    )
    resistance_factor: Given = quantity(
        "w", ONE, 0.03, recommended=(0.02, 0.05), at_most=1, basis=TEXTBOOK
    )
    least_tension: Given = least_tension_input(750, (500, 3000))
    bend_radius: Given = quantity("R", M, 3.5, at_most=100, basis=RECALLED)
    drive_loss: Given = drive_loss_input(0, TEXTBOOK)
    power_reserve: Given = reserve_input(1.2, TEXTBOOK)
    efficiency: Given = efficiency_input(0.8, TEXTBOOK)


class OverheadInputs(RouteInputs, _Design, DutyInputs, PowerInputs):
    pieces_per_hour: Given = quantity("Z", ONE, recommended=(100, 6000))
    piece_mass: Given = quantity("m", KG, recommended=(0.5, 800))
    piece_length: Given = quantity("b", MM, recommended=(50, 4000))
