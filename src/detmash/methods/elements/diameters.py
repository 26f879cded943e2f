"""A diameter of a part whose axis lies level in a figure."""

from collections.abc import Sequence

from detmash.figures.marks import dimension
from detmash.figures.picture import Picture, Point


def mark_diameter(
    picture: Picture, on_axis: Point, radius: float, x: float, label: Sequence[str]
) -> None:
    """The line stands at `x`, and the label past it: a long one clears the extension lines."""
    start, axis = on_axis
    dimension(picture, (start, axis + radius), (start, axis - radius), [], start - x)
    picture.text((x - 3 if x < start else x + 5.2, axis), label, angle=90)
