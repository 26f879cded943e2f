"""The blanks side by side over the part's outline, and bars of their mass, metal and cost."""

from collections.abc import Sequence

from detmash.calc import View
from detmash.figures.marks import dimension
from detmash.figures.picture import THIN, Dash, Fill, Picture
from detmash.methods.machining.blank_comparison.blank import Blank, Kind, Merits
from detmash.methods.machining.sketches import WIDTH, Bars, bar_chart, bar_of

_LONGEST, _SHORTEST, _WIDEST, _NARROWEST, _LAYER = 75.0, 42.0, 30.0, 10.0, 3.0


def draw_blanks(view: View, blanks: Sequence[Blank]) -> Picture:
    """They stand on end. The allowances have a larger scale of their own, the same for all."""
    D, L = view["diameter"], view["length"]
    half_width = min(max(_LONGEST * D / L, _NARROWEST), _WIDEST) / 2
    half_length = min(max(_WIDEST * L / D, _SHORTEST), _LONGEST) / 2
    layers = [(b.diameter.nominal.value - D, b.length.nominal.value - L) for b in blanks]
    scale = _LAYER / (max(map(max, layers)) or 1)
    y = half_length + _LAYER + 15
    picture, room = Picture(WIDTH, y + half_length + _LAYER + 10), WIDTH / len(blanks)
    for place, (blank, (across, along)) in enumerate(zip(blanks, layers, strict=True)):
        x = room * (place + 0.5) + 3
        left, right = (x + side * (half_width + scale * across) for side in (-1, 1))
        top, bottom = (y + side * (half_length + scale * along) for side in (-1, 1))
        picture.box((left, top), (right, bottom), Fill.FALLING)
        picture.box(
            (x - half_width, y - half_length), (x + half_width, y + half_length), weight=THIN
        )
        picture.line((x, top - 2), (x, bottom + 2), dash=Dash.AXIS)
        dimension(picture, (left, top), (right, top), [], 5)
        diameter = blank.diameter.toleranced._replace(is_diameter=True)
        picture.text((x, top - 8), diameter.pieces(view.language))
        dimension(
            picture, (left, bottom), (left, top), blank.length.toleranced.pieces(view.language), 5
        )
        picture.text((x, picture.height - 2), view.words(blank.kind))
    return picture


def draw_merits(view: View, merits: dict[Kind, Merits]) -> Picture:
    columns = [
        Bars(view.words(what), [bar_of(view, getattr(each, what)) for each in merits.values()])
        for what in ("mass", "consumption", "cost")
    ]
    return bar_chart([view.words(kind) for kind in merits], columns)
