"""What a task for the loads on a crane may state."""

from detmash.calc import Given, Inputs, only, option, quantity, rows, text
from detmash.methods.cranes.crane_loads.wind_tables import UNSEEN, WindRegion
from detmash.methods.hoists.lifting import LoadInputs, capacity_input, load_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, M2, M_S2, ONE, PA, TONNE, M


class WindwardPart(Inputs):
    name: str | None = text(None)
    area: Given = quantity("A_#", M2)
    solidity: Given = quantity("φ_#", ONE, 1, at_most=1)
    drag: Given = quantity("c_#", ONE, 1.2, recommended=(0.35, 2.4), basis=TEXTBOOK)
    height: Given = quantity("h_#", M, at_most=1000)


class CraneLoadsInputs(LoadInputs):
    capacity: Given | None = capacity_input((0.5, 100))
    load: Given | None = load_input()
    lift: Given = quantity("H", M, recommended=(3, 150), at_most=1000)
    crane_mass: Given | None = quantity("m_c", TONNE, None, works_in=KG, recommended=(1, 1000))
    outreach: Given | None = only(
        lambda given: given.crane_mass is None, quantity("L", M, None, recommended=(5, 80))
    )
    parts: tuple[WindwardPart, ...] = rows(WindwardPart)
    load_wind_area: Given | None = quantity("A_q", M2, None)

    normal_pressure: Given = quantity("q_1", PA, 50, recommended=(50, 80), basis=TEXTBOOK)
    working_pressure: Given = quantity("q_2", PA, 125, recommended=(80, 250), basis=UNSEEN)
    wind_region: WindRegion = option(WindRegion, WindRegion.III)
    gust_factor: Given = quantity("β", ONE, 1, recommended=(1, 2.05), at_least=1)
    lift_acceleration: Given = quantity("a_h", M_S2, 0.1, at_least=0, basis=TEXTBOOK)
    travel_acceleration: Given = quantity("a_t", M_S2, 0.35, at_least=0, basis=TEXTBOOK)
    dynamic_factor: Given = quantity(
        "ψ", ONE, 1.3, recommended=(1.2, 1.4), at_least=1, basis=TEXTBOOK
    )
