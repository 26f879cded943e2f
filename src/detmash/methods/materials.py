"""What a drawing's title block says of a part: its material and its mass."""

from detmash.calc import Inputs, View
from detmash.units.table import KG_M3, KG_MM3

STEEL, BRONZE, CAST_IRON = 7850, 8800, 7000
"""Densities in kg/m³. They are recalled."""


def mass_of(volume: float, density: float) -> float:
    """In kilograms, of so many cubic millimetres."""
    return volume * KG_M3.convert(density, KG_MM3)


def material(design: View, inputs: type[Inputs], usual: str, *keys: str) -> tuple[str, list[str]]:
    """The usual one, unless the task changed a figure that belongs to it; and any requirement."""
    if all(design[key] == inputs.fields[key].default for key in keys):
        return design.text(usual), []
    figures = [[value.name, value] for value in map(design.value, keys)]
    return design.text("own_material"), [design.text("material_must_give", figures=figures)]
