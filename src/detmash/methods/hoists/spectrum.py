"""A load spectrum: which parts of the rated load are lifted, and how often."""

from collections.abc import Sequence
from pathlib import Path

from detmash.calc import Given, Inputs, Sheet, quantity
from detmash.units.table import ONE

SPECTRUM_WORDS = Path(__file__).with_suffix(".words.toml")
_ROUNDING = 0.0101
"""Three shares of 0.33 are a whole."""


class Level(Inputs):
    load_ratio: Given = quantity("q_#", ONE, at_least=0, at_most=1)
    share: Given = quantity("w_#", ONE, at_least=0, at_most=1)


def require_whole(sheet: Sheet, spectrum: Sequence[Level]) -> None:
    shares = sum(level.share.value for level in spectrum)
    if spectrum and abs(shares - 1) > _ROUNDING:
        raise sheet.refusal("spectrum", "shares", total=shares)
