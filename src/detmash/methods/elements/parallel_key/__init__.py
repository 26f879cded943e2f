"""A parallel key between a shaft and a hub, checked for crushing and shear."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc import (
    Fallback,
    Given,
    Inputs,
    Method,
    Sheet,
    Value,
    first_passing,
    largest,
    least,
    option,
    quantity,
)
from detmash.calc.table import Row
from detmash.methods.elements.keys import (
    KEY_WORDS,
    key_force,
    key_lengths,
    key_row,
    least_key_length,
)
from detmash.methods.elements.parallel_key.joint import draw_joint
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import MM, MPA, N_M, N_MM, N

_COUNTS = (1, 2)
_HUB_MARGIN = 5


class Ends(StrEnum):
    ROUNDED = "rounded"
    FLAT = "flat"


class HubMaterial(StrEnum):
    STEEL = "steel"
    CAST_IRON = "cast-iron"


_CRUSHING = {HubMaterial.STEEL: 100, HubMaterial.CAST_IRON: 60}


class KeyInputs(Inputs):
    torque: Given = quantity("T", N_M, works_in=N_MM, recommended=(1, 20_000))
    shaft_diameter: Given = quantity("d", MM, recommended=(8, 200))
    hub_length: Given | None = quantity("l_hub", MM, None, recommended=(15, 400))
    ends: Ends = option(Ends, Ends.ROUNDED)
    hub_material: HubMaterial = option(HubMaterial, HubMaterial.STEEL)
    allowable_crushing_stress: Given | None = quantity("[σ_c]", MPA, None, recommended=(50, 120))
    allowable_shear_stress: Given = quantity("[τ]", MPA, 60, recommended=(60, 90), basis=CHERNAVSKY)


class Profile(NamedTuple):
    row: Row
    b: Value
    h: Value
    t_1: Value
    t_2: Value


class Key(NamedTuple):
    b: Value
    h: Value
    t_1: Value
    t_2: Value
    z: Value
    """The number of keys."""
    l: Value
    l_min: Value
    single_min_length: float
    """What one key alone would need, in millimetres, however many there are."""


def design_key(sheet: Sheet, given: KeyInputs, *, illustrated: bool = True) -> Key:
    sheet.section("key", CHERNAVSKY)
    row, table = key_row(sheet, given.shaft_diameter), sheet.tabulated("profile")
    profile = Profile(
        row,
        table.look_up("width", "b", row, "b_mm", MM, pinnable=True),
        table.look_up("height", "h", row, "h_mm", MM, pinnable=True),
        table.look_up("keyway_depth", "t_1", row, "t1_shaft_mm", MM, pinnable=True),
        table.look_up("hub_keyway_depth", "t_2", row, "t2_hub_mm", MM, pinnable=True),
    )
    _require_a_keyway(sheet, given.shaft_diameter, profile)
    allowed = given.allowable_crushing_stress or sheet.default(
        "allowable_crushing_stress", _CRUSHING[given.hub_material], CHERNAVSKY
    )

    def attempt(trial: Sheet, count: int) -> Key:
        return _check_keys(trial, given, profile, allowed, count)

    key = first_passing(sheet, "count", _COUNTS, attempt, otherwise=Fallback.LAST)
    if illustrated:
        sheet.figure("joint", draw_joint)
    return key


def _require_a_keyway(sheet: Sheet, d: Value, profile: Profile) -> None:
    _, b, h, t_1, t_2 = profile
    sheet.require(h > t_1, blame=h if sheet.pin("height") else t_1)
    sheet.require(t_1 < d / 2, blame=t_1)
    sheet.require(b < d, blame=b)
    if t_1 + t_2 < h:
        sheet.warn("hub_keyway_depth", "shallow_keyways", fact=t_1 + t_2 < h)


def _check_keys(sheet: Sheet, given: KeyInputs, profile: Profile, allowed: Value, n: int) -> Key:
    T, d, (row, b, h, t_1, t_2) = given.torque, given.shaft_diameter, profile
    ends = b if given.ends is Ends.ROUNDED else None
    count = sheet.adopt("count", "z", n, among=_COUNTS)
    if count > 1:
        sheet.say("two_keys")
    F = sheet.step("force", "F", key_force(T, d, count.value), N)
    l_min = sheet.step("min_length", "l_min", least_key_length(F, h, t_1, allowed, ends), MM)
    l = _choose_length(sheet, given.hub_length, row, l_min)
    if ends:
        blame = given.hub_length if given.hub_length and not sheet.pin("length") else l
        sheet.require(l > b, blame)
    l_p = sheet.step("working_length", "l_p", l - ends if ends else l, MM)

    sigma = sheet.step("crushing_stress", "σ_c", F / ((h - t_1) * l_p), MPA)
    sheet.check("crushing", sigma <= allowed)
    tau = sheet.step("shear_stress", "τ", F / (b * l_p), MPA)
    sheet.check("shear", tau <= given.allowable_shear_stress)
    single = least_key_length(key_force(T, d), h, t_1, allowed, ends)
    return Key(b, h, t_1, t_2, count, l, l_min, single.value)


def _choose_length(sheet: Sheet, hub: Value | None, row: Row, l_min: Value) -> Value:
    lengths = key_lengths(sheet.tables)
    shortest, longest = row.numbers["length_min_mm"], row.numbers["length_max_mm"]
    if hub is None:
        needed = largest(l_min, shortest) if l_min <= longest else least(l_min, longest)
        return sheet.choose("length", "l", MM, lengths, at_least=needed)
    if not sheet.pin("length"):
        sheet.require(hub - _HUB_MARGIN >= lengths.sizes[0], blame=hub)
    return sheet.choose("length", "l", MM, lengths, at_most=least(hub - _HUB_MARGIN, longest))


METHOD = Method(
    __file__,
    KeyInputs,
    design_key,
    main_results=("width", "height", "length", "count", "keyway_depth", "crushing_stress"),
    words=(KEY_WORDS,),
)
