"""The route as a tree: operation, set-up, position, transitions."""

from collections.abc import Sequence
from typing import NamedTuple

from detmash.calc import View
from detmash.figures.picture import THIN, Fill, Picture
from detmash.methods.machining.route_sheet.structure import Position, letter, roman
from detmash.methods.machining.sketches import WIDTH

MOST_BRANCHES = 18
_ROW, _BOX, _GAP, _HALF_HEIGHT = 9.5, 33.5, 8.0, 3.5


class Branch(NamedTuple):
    operation: str
    setup: int
    position: int
    transitions: Position


def draw_tree(view: View, branches: Sequence[Branch]) -> Picture:
    picture = Picture(WIDTH, _ROW * len(branches))
    levels: dict[tuple[object, ...], float] = {}
    for row, branch in enumerate(branches):
        first, last = branch.transitions[0].number, branch.transitions[-1].number
        labels = (
            view.words("operation", number=branch.operation),
            view.words("setup", letter=letter(branch.setup, view.text("alphabet"))),
            view.words("position", number=roman(branch.position)),
            view.words(
                "one_transition" if first == last else "transitions", first=first, last=last
            ),
        )
        y = _ROW * (row + 0.5)
        for depth, label in enumerate(labels):
            path = (*branch[:3], first)[: depth + 1]
            if path in levels:
                continue
            levels[path], x = y, 1 + depth * (_BOX + _GAP)
            if depth:
                parent, fork = levels[path[:-1]], x - _GAP / 2
                picture.line((x - _GAP, parent), (fork, parent), (fork, y), (x, y))
            fill = Fill.WHITE if depth else Fill.GREY
            picture.box((x, y - _HALF_HEIGHT), (x + _BOX, y + _HALF_HEIGHT), fill, 1.5 * THIN)
            picture.text((x + _BOX / 2, y + 1.3), label)
    return picture
