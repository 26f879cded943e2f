"""What a task for a hand-driven machine may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import Given, only, option, quantity
from detmash.methods.hoists.lifting import LoadInputs, capacity_input, load_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import M_S, MM, N_M, N_MM, ONE, N


class Type(StrEnum):
    WINCH = "winch"
    WORM_HOIST = "worm-hoist"
    GEAR_HOIST = "gear-hoist"
    DIFFERENTIAL = "differential"
    SHAFT = "shaft"


def _except(field: Any, *types: Type) -> Any:
    return only(lambda given: given.type not in types, field)


def _with_drum(field: Any) -> Any:
    return _except(field, Type.DIFFERENTIAL, Type.SHAFT)


def _teeth(symbol: str) -> Any:
    field = quantity(symbol, ONE, at_least=3, whole=True)
    return only(lambda given: given.type is Type.DIFFERENTIAL, field)


class HandInputs(LoadInputs):
    type: Type = option(Type, Type.WINCH)
    capacity = _except(capacity_input((0.1, 12.5)), Type.SHAFT)
    load = _except(load_input(), Type.SHAFT)
    resisting_torque: Given = only(
        lambda given: given.type is Type.SHAFT,
        quantity("T", N_M, works_in=N_MM, recommended=(10, 5000)),
    )
    workers: Given = quantity("z", ONE, 1, recommended=(1, 4), at_least=1, at_most=4, whole=True)
    worker_force: Given | None = quantity("p", N, None, recommended=(80, 200))
    handle_radius: Given | None = _except(
        quantity("R", MM, None, recommended=(80, 400)), Type.DIFFERENTIAL
    )
    hand_speed: Given = quantity("v_h", M_S, 0.5, recommended=(0.5, 1), basis=TEXTBOOK)
    efficiency: Given | None = quantity("η", ONE, None, recommended=(0.3, 0.92), at_most=1)
    drum_diameter: Given = _with_drum(quantity("D", MM, recommended=(50, 500)))
    rope_diameter: Given = _with_drum(quantity("d", MM, 0, recommended=(0, 24), at_least=0))
    layers: Given = _with_drum(quantity("m", ONE, 1, recommended=(1, 6), at_least=1, whole=True))
    reeving_ratio: Given = _with_drum(
        quantity("u", ONE, 1, recommended=(1, 8), at_least=1, whole=True)
    )
    large_teeth: Given = _teeth("z_1")
    small_teeth: Given = _teeth("z_2")
