"""What a task for a grab may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import RULE, Given, Inputs, option, quantity
from detmash.methods.hoists.lifting import LoadInputs, capacity_input
from detmash.methods.hoists.variants import of_type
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


def _tongs_size(symbol: str) -> Any:
    return of_type(quantity(symbol, MM, recommended=(30, 2000)), Type.TONGS)


class _Grab(Inputs):
    type: Type = option(Type)
    link_angle: Given = of_type(quantity("α", DEG, recommended=(30, 80), at_most=89), Type.TONGS)
    link_arm: Given = _tongs_size("a")
    jaw_arm: Given = _tongs_size("b")
    load_width: Given = _tongs_size("c")
    cam_angle: Given = of_type(quantity("α", DEG, 10, at_most=60, basis=TEXTBOOK), Type.ECCENTRIC)
    friction: Given | None = of_type(
        quantity("f", ONE, None, recommended=(0.1, 0.6), at_most=2), Type.TONGS, Type.ECCENTRIC
    )
    back_friction: Given = of_type(
        quantity("f_2", ONE, 0.15, at_least=0, at_most=2), Type.ECCENTRIC
    )
    magnet_capacity: Given = of_type(quantity("Q_m", TONNE, recommended=(6, 30)), Type.MAGNET)
    material: Material = of_type(option(Material, Material.SLAB), Type.MAGNET)
    material_factor: Given | None = of_type(quantity("k_m", ONE, None, at_most=1), Type.MAGNET)
    pad_diameter: Given = of_type(quantity("D", MM, recommended=(50, 1200)), Type.VACUUM)
    vacuum: Given = of_type(
        quantity("Δp", KPA, 70, works_in=MPA, at_most=101, basis=RULE), Type.VACUUM
    )
    count: Given = of_type(
        quantity("z", ONE, 1, recommended=(1, 24), at_least=1, whole=True), Type.MAGNET, Type.VACUUM
    )
    grip_factor: Given | None = of_type(
        quantity("k", ONE, None, recommended=(1.1, 3), at_least=1),
        Type.TONGS,
        Type.ECCENTRIC,
        Type.VACUUM,
    )
    bulk_density: Given = of_type(quantity("ρ", T_M3, recommended=(0.4, 4)), Type.CLAMSHELL)
    mass_ratio: Given = of_type(
        quantity("φ", ONE, 1.1, recommended=(1, 1.2), basis=TEXTBOOK), Type.CLAMSHELL
    )
    fill_factor: Given = of_type(quantity("ψ", ONE, 1), Type.CLAMSHELL)


class GrabInputs(LoadInputs, _Grab):
    capacity = capacity_input((0.02, 50))
