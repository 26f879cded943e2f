"""The table of a gear's parameters, in the form of GOST 2.403."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from detmash.drawing.geometry import Box
from detmash.drawing.lettering import TEXT, Caption, fitted
from detmash.drawing.marks import Mark, Pen, Stroke

_COLUMNS = (0, 65, 75, 110)
_ROW, _UNDER_THE_FRAME = 8, 20


class Parameter(NamedTuple):
    name: str
    symbol: str
    value: str


def parameter_table(parts: Iterable[Sequence[Parameter]], frame: Box) -> Caption:
    """Against the frame's right side, with a thick line under each part."""
    xs = [frame.right - _COLUMNS[-1] + x for x in _COLUMNS]
    top = y = frame.top - _UNDER_THE_FRAME

    def rule(pen: Pen) -> Mark:
        return Stroke([complex(xs[0], y), complex(xs[-1], y)], pen)

    marks = [rule(Pen.FRAME)]
    for part in parts:
        for number, row in enumerate(part, 1):
            for text, (left, right) in zip(row, pairwise(xs), strict=True):
                marks += fitted(text, Box(left, y - _ROW, right, y), TEXT, flush_left=left == xs[0])
            y -= _ROW
            marks.append(rule(Pen.FRAME if number == len(part) else Pen.FRAME_THIN))
    marks += [Stroke([complex(x, top), complex(x, y)], Pen.FRAME) for x in xs[:-1]]
    return Caption(marks, Box(xs[0], y, xs[-1], top))
