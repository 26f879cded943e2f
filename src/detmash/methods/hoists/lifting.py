"""What every calculation of lifting equipment starts from: the rated load, gravity, a caution."""

from pathlib import Path
from typing import NamedTuple

from detmash.calc import Given, Inputs, Sheet, Value, gravity, quantity
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KN, TONNE, N

LIFTING_WORDS = Path(__file__).with_suffix(".words.toml")
_HOOK_SHARE = 0.025


def capacity_input(recommended: tuple[float, float] | None = None) -> Given | None:
    """For a method that declares `capacity` anew, with a range of its own."""
    field: Given | None = quantity("Q", TONNE, None, works_in=KG, recommended=recommended)
    return field


def load_input() -> Given | None:
    field: Given | None = quantity("F_Q", KN, None, works_in=N)
    return field


class LoadInputs(Inputs):
    """A task gives one of the two."""

    capacity: Given | None = capacity_input()
    load: Given | None = load_input()


class Load(NamedTuple):
    Q: Value
    """A mass, in kg."""
    g: Value


def say_approval(sheet: Sheet) -> None:
    """Every note on lifting equipment carries this sentence, under its first heading."""
    sheet.say("approval")


def rated_load(sheet: Sheet, given: LoadInputs) -> Load:
    """Call it under a heading: a load that is given as a force makes a step."""
    g = gravity(sheet)
    if given.capacity and given.load:
        raise sheet.refusal("load", "capacity_and_load")
    if given.load:
        return Load(sheet.default("capacity", given.load / g, None), g)
    if not given.capacity:
        raise sheet.refusal("capacity", "no_capacity")
    return Load(given.capacity, g)


def hook_mass(sheet: Sheet, given: Given | None, Q: Value) -> Value:
    """The method declares `hook_mass` as an optional input that works in kg."""
    return given or sheet.default("hook_mass", _HOOK_SHARE * Q, TEXTBOOK)
