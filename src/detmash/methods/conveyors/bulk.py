"""A bulk load: named, or given by its figures. A figure that the task gives wins over the table."""

from enum import StrEnum
from pathlib import Path

from detmash.calc import RULE, Factor, Given, Inputs, Sheet, Value, flag, option, quantity
from detmash.calc.inputs import Quantity
from detmash.calc.table import Row
from detmash.units.table import DEG, KG_M3, KG_PER_S, MM, ONE, T_M3, T_PER_H

BULK_WORDS = Path(__file__).with_name("bulk.words.toml")
_HOURLY = Factor.of(3.6, "(t/h)/(kg/s)")
_COLUMNS = {
    "bulk_density": "bulk_density_t_m3",
    "repose_angle": "repose_angle_deg",
    "max_incline": "max_incline_deg",
    "wall_friction": "wall_friction",
    "belt_friction": "belt_friction",
}


class Material(StrEnum):
    ALABASTER = "alabaster"
    APATITE = "apatite"
    CEMENT = "cement"
    CLAY = "clay"
    COAL = "coal"
    CRUSHED_STONE = "crushed-stone"
    EARTH = "earth"
    FOUNDRY_SAND = "foundry-sand"
    GRAIN = "grain"
    GRAVEL = "gravel"
    LIME = "lime"
    LIMESTONE = "limestone"
    ORE = "ore"
    PEAT = "peat"
    POTASH = "potash"
    POTATOES = "potatoes"
    SAND = "sand"
    SAWDUST = "sawdust"
    SHALE = "shale"
    SLAG = "slag"
    SUPERPHOSPHATE = "superphosphate"


POWDERS = frozenset({Material.ALABASTER, Material.APATITE, Material.CEMENT})


class BulkInputs(Inputs):
    """A method that needs more of the material adds the classes below to its bases."""

    material: Material | None = option(Material, None)
    bulk_density: Given | None = quantity("ρ", T_M3, None, recommended=(0.1, 3.5), at_most=12)
    lump_size: Given = quantity("a", MM, 0, recommended=(0, 500), at_least=0)
    sorted: bool = flag(False)


class ReposeInputs(Inputs):
    repose_angle: Given | None = quantity("φ", DEG, None, recommended=(15, 50), at_most=80)


class WallFrictionInputs(Inputs):
    wall_friction: Given | None = quantity("f_w", ONE, None, recommended=(0.2, 1), at_most=2)


def material_row(sheet: Sheet, given: BulkInputs) -> Row | None:
    """None if the task names no material."""
    if given.material is None:
        return None
    for row in sheet.tables["bulk_materials"].rows:
        if row.key == given.material:
            return row
    raise sheet.refusal("material", "material_not_in_table", material=given.material.value)


def material_figure(
    sheet: Sheet, given: BulkInputs, key: str, otherwise: float | None = None
) -> Value:
    """The input `key` if it is given, else the named material's figure, else a figure of ours."""
    typed: Given | None = getattr(given, key)
    if typed is not None:
        return typed
    if row := material_row(sheet, given):
        field = given.fields[key]
        assert isinstance(field, Quantity)
        return sheet.look_up(key, field.symbol, row, _COLUMNS[key], field.unit)
    if otherwise is None:
        raise sheet.refusal(key, "no_material", key=key)
    return sheet.default(key, otherwise, RULE)


def bulk_density(sheet: Sheet, given: BulkInputs) -> Value:
    """In kg/m³."""
    return material_figure(sheet, given, "bulk_density").to(KG_M3)


def mass_flow(sheet: Sheet, capacity: Value) -> Value:
    """The capacity in kg/s."""
    return sheet.step("mass_flow", "Q_m", capacity.to(T_PER_H) / _HOURLY, KG_PER_S)
