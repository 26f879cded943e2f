"""Each dimension of a casting, with the part inside it and the allowance hatched."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from detmash.calc import Value, View
from detmash.figures.marks import dimension
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, label_width
from detmash.methods.machining.casting_blank.inputs import DimensionInputs, Kind
from detmash.methods.machining.sketches import WIDTH
from detmash.methods.machining.toleranced import Toleranced, with_deviations
from detmash.units.table import UM
from detmash.words import number_text

MOST_STRIPS = 15
_ACROSS, _HEIGHT = 3, 32.0
_HALF_SIZE, _LAYER, _WALL, _DEPTH = 19.0, 2.5, 3.0, 11.0


class Cast(NamedTuple):
    """A hole or a slot that is cast solid has no size."""

    number: int
    given: DimensionInputs
    allowance: Value
    size: Value | None = None
    deviation: Value | None = None

    @property
    def toleranced(self) -> Toleranced | None:
        if not (self.size and self.deviation):
            return None
        deviation = self.deviation.to(UM).value
        size = with_deviations(self.size.value, deviation, -deviation)
        return size._replace(is_diameter=self.given.kind is Kind.HOLE)


def draw_dimensions(view: View, casts: Sequence[Cast]) -> Picture:
    """Not to scale: an allowance would be too thin to see."""
    picture, room = Picture(WIDTH, _HEIGHT * math.ceil(len(casts) / _ACROSS)), WIDTH / _ACROSS
    for place, cast in enumerate(casts):
        row, column = divmod(place, _ACROSS)
        x, top = room * (column + 0.5), _HEIGHT * row + 11
        _strip(view, picture, cast, x, top)
        name = f"{cast.number}  {cast.given.name or ''}".strip()
        while label_width([name]) > room - 3:
            name = name[:-2] + "…"
        picture.text((x, top + _DEPTH + 6), [name])
    return picture


def _strip(view: View, picture: Picture, cast: Cast, x: float, top: float) -> None:
    kind, bottom = cast.given.kind, top + _DEPTH
    machined = 0 if not cast.allowance.value else len(cast.given.faces or (1, 1))
    if not (size := cast.toleranced):
        picture.box((x - _HALF_SIZE, top), (x + _HALF_SIZE, bottom), Fill.FALLING)
        picture.text((x, top - 3), view.words("solid"))
        return
    is_hollow = kind in (Kind.HOLE, Kind.INNER)
    for side, is_machined in (1, machined > 0), (-1, machined > 1):
        face = x + side * _HALF_SIZE
        if is_machined:
            finished = face + side * (_LAYER if is_hollow else -_LAYER)
            picture.box((face, top), (finished, bottom), Fill.FALLING, THIN)
        if is_hollow:
            picture.box((face, top), (face + side * (_LAYER + _WALL), bottom), Fill.NONE, THICK)
    if not is_hollow:
        picture.box((x - _HALF_SIZE, top), (x + _HALF_SIZE, bottom), Fill.NONE, THICK)
    elif kind is Kind.HOLE:
        picture.line((x, top - 2), (x, bottom + 1.5), dash=Dash.AXIS)
    label = size.pieces(view.language)
    if machined:
        label.append(f" ({number_text(cast.given.size.value, view.language, 7)})")
    dimension(picture, (x - _HALF_SIZE, top), (x + _HALF_SIZE, top), label, 4.5)
