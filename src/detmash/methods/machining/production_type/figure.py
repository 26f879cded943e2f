"""The table of production types, with the task's cell marked."""

from itertools import pairwise

from detmash.calc import View
from detmash.calc.entries import option_name
from detmash.figures.picture import THICK, THIN, Fill, Picture
from detmash.methods.machining.production_type.kinds import (
    LIGHT_UP_TO,
    MEDIUM_UP_TO,
    MassClass,
    Production,
    bounds_of,
)
from detmash.methods.machining.sketches import WIDTH
from detmash.words import capitalised

_FIRST, _COLUMN, _HEAD, _ROW = 40.0, 39.5, 19.0, 7.5


def draw_table(view: View) -> Picture:
    picture = Picture(WIDTH, _HEAD + _ROW * len(Production) + 1)
    chosen = view.label("mass_class"), view.label("production_type")

    def cell(
        x: float, y: float, width: float, height: float, *lines: str, marked: bool = False
    ) -> None:
        look = (Fill.GREY, 1.5 * THICK) if marked else (Fill.NONE, THIN)
        picture.box((x, y), (x + width, y + height), *look)
        for n, line in enumerate(lines):
            picture.text(
                (x + width / 2, y + height / 2 + 1.3 + 5 * (n - (len(lines) - 1) / 2)), [line]
            )

    def name(key: str, option: str) -> str:
        return capitalised(option_name(chosen[0].scope, key, option).text(view.language))

    cell(0.5, 0.5, _FIRST, _HEAD - 0.5, view.text("type"))
    cell(_FIRST + 0.5, 0.5, 3 * _COLUMN, 6.5, view.text("output"))
    for n, production in enumerate(Production):
        cell(0.5, _HEAD + n * _ROW, _FIRST, _ROW, name("production_type", production))
    rows = {row.key: row for row in view.tables["production_types"].rows}
    for place, mass_class in enumerate(MassClass):
        x = _FIRST + 0.5 + place * _COLUMN
        masses = view.text(mass_class, light=LIGHT_UP_TO, medium=MEDIUM_UP_TO)
        cell(x, 7, _COLUMN, _HEAD - 7, name("mass_class", mass_class), masses)
        bounds = bounds_of(rows[mass_class])
        outputs = [view.text("below", high=bounds[0])]
        outputs += [
            view.text("range", low=low + 1 if n else low, high=high)
            for n, (low, high) in enumerate(pairwise(bounds))
        ]
        outputs.append(view.text("over", low=bounds[-1]))
        for n, (production, text) in enumerate(zip(Production, outputs, strict=True)):
            marked = (mass_class, production) == tuple(label.value for label in chosen)
            cell(x, _HEAD + n * _ROW, _COLUMN, _ROW, text, marked=marked)
    return picture
