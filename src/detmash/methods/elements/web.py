"""The web between the hub and the rim of a wheel or a pulley.

A method that uses it names `WEB_WORDS`, which has the prefixes `wheel_`, `driver_` and `driven_`.
"""

from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import NamedTuple

from detmash.calc import RULE, Expr, Multiples, Sheet, Value
from detmash.units.table import MM

WEB_WORDS = Path(__file__).with_name("web.words.toml")
_ROOM_FOR_DISC, _ROOM_FOR_HOLES = 20, 80
_LARGEST_WITH_FOUR_HOLES = 300


class WebForm(StrEnum):
    SOLID = "solid"
    DISC = "disc"
    DISC_WITH_HOLES = "disc-with-holes"


class Web(NamedTuple):
    form: WebForm
    D_0: Value | None


def design_web(sheet: Sheet, prefix: str, under_rim: Expr, d_h: Value, index: str = "") -> Web:
    """`under_rim` is the rim's inner diameter before rounding; `index` ends each symbol."""
    room = Multiples().down(under_rim.value) - d_h.value
    form = WebForm.DISC if room < _ROOM_FOR_HOLES else WebForm.DISC_WITH_HOLES
    if room < _ROOM_FOR_DISC:
        sheet.state(f"{prefix}form", WebForm.SOLID, RULE)
        return Web(WebForm.SOLID, None)
    sheet.state(f"{prefix}form", form, RULE)

    size = partial(sheet.choose, unit=MM, rounding=Multiples(), pinnable=False)
    D_0 = size(f"{prefix}rim_inner_diameter", f"D_0{index}", at_most=under_rim)
    if form is WebForm.DISC_WITH_HOLES:
        size(f"{prefix}hole_circle", f"D_c{index}", near=(D_0 + d_h) / 2)
        size(
            f"{prefix}hole_diameter", f"d_o{index}", rounding=Multiples(5), at_most=(D_0 - d_h) / 4
        )
        count = 4 if D_0 <= _LARGEST_WITH_FOUR_HOLES else 6
        sheet.constant(f"{prefix}hole_count", f"n_o{index}", count, basis=RULE)
    return Web(form, D_0)
