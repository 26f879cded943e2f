"""What the cross-sections share."""

from collections.abc import Iterable

from detmash.figures.marks import Scale, dimension, midpoint, text_beside
from detmash.figures.picture import THIN, Fill, Picture, Point

_WIDTH, _SIDE, _ABOVE, _BELOW = 160.0, 38.0, 8.0, 16.0


def framed(points: Iterable[Point], tallest: float = 45) -> tuple[Picture, Scale]:
    """A picture that holds these true points to scale, with room round them for dimensions."""
    points = list(points)
    heights = [y for _, y in points]
    ratio = Scale(points, (0, 0), (_WIDTH - 2 * _SIDE, tallest)).ratio
    bottom = _ABOVE + ratio * (max(heights) - min(heights))
    picture = Picture(_WIDTH, round(bottom + _BELOW, 1))
    return picture, Scale(points, (_SIDE, _ABOVE), (_WIDTH - _SIDE, bottom))


def mirrored(half: Iterable[Point]) -> list[Point]:
    """The right half, from the axis outward, with its mirror image before it."""
    right = list(half)
    return [(-x, y) for x, y in reversed(right)] + right


def draw_load(picture: Picture, place: Scale, outline: Iterable[Point]) -> None:
    picture.shape((place(*point) for point in outline), Fill.GREY, THIN)


def draw_height(
    picture: Picture, place: Scale, x: float, heights: Point, label: list[str], side: int
) -> None:
    """A dimension to the left (-1) or right (1), with level text that a low one has room for."""
    low, high = (place(x, y) for y in heights)
    dimension(picture, low, high, [], -5 * side)
    middle = midpoint(low, high)
    text_beside(picture, (middle[0] + 6 * side, middle[1]), 0 if side > 0 else 180, label)
