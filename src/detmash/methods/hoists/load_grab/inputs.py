"""What a task for a grab may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import RULE, Given, Inputs, only, option, quantity
from detmash.methods.hoists.lifting import LoadInputs, capacity_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KPA, MM, MPA, ONE, T_M3, TONNE


class Type(StrEnum):
    TONGS = "tongs"
    ECCENTRIC = "eccentric"
    MAGNET = "magnet"
    VACUUM = "vacuum"
    CLAMSHELL = "clamshell"


class Material(StrEnum):
    SLAB = "slab"
    SCRAP = "scrap"
    CHIPS = "chips"


def _of(field: Any, *types: Type) -> Any:
    return only(lambda given: given.type in types, field)


def _tongs_size(symbol: str) -> Any:
    return _of(quantity(symbol, MM, recommended=(30, 2000)), Type.TONGS)


class _Grab(Inputs):
    type: Type = option(Type)
    link_angle: Given = _of(quantity("α", DEG, recommended=(30, 80), at_most=89), Type.TONGS)
    link_arm: Given = _tongs_size("a")
    jaw_arm: Given = _tongs_size("b")
    load_width: Given = _tongs_size("c")
    cam_angle: Given = _of(quantity("α", DEG, 10, at_most=60, basis=TEXTBOOK), Type.ECCENTRIC)
    friction: Given | None = _of(
        quantity("f", ONE, None, recommended=(0.1, 0.6), at_most=2), Type.TONGS, Type.ECCENTRIC
    )
    back_friction: Given = _of(quantity("f_2", ONE, 0.15, at_least=0, at_most=2), Type.ECCENTRIC)
    magnet_capacity: Given = _of(quantity("Q_m", TONNE, recommended=(6, 30)), Type.MAGNET)
    material: Material = _of(option(Material, Material.SLAB), Type.MAGNET)
    material_factor: Given | None = _of(quantity("k_m", ONE, None, at_most=1), Type.MAGNET)
    pad_diameter: Given = _of(quantity("D", MM, recommended=(50, 1200)), Type.VACUUM)
    vacuum: Given = _of(quantity("Δp", KPA, 70, works_in=MPA, at_most=101, basis=RULE), Type.VACUUM)
    count: Given = _of(
        quantity("z", ONE, 1, recommended=(1, 24), at_least=1, whole=True), Type.MAGNET, Type.VACUUM
    )
    grip_factor: Given | None = _of(
        quantity("k", ONE, None, recommended=(1.1, 3), at_least=1),
        Type.TONGS,
        Type.ECCENTRIC,
        Type.VACUUM,
    )
    bulk_density: Given = _of(quantity("ρ", T_M3, recommended=(0.4, 4)), Type.CLAMSHELL)
    mass_ratio: Given = _of(
        quantity("φ", ONE, 1.1, recommended=(1, 1.2), basis=TEXTBOOK), Type.CLAMSHELL
    )
    fill_factor: Given = _of(quantity("ψ", ONE, 1), Type.CLAMSHELL)


class GrabInputs(LoadInputs, _Grab):
    capacity = capacity_input((0.02, 50))
