"""Lettering that points at something: notes, roughness signs and item numbers."""

from collections.abc import Sequence
from itertools import combinations

from detmash.drawing.dimensions import no_room
from detmash.drawing.geometry import LEFT, RIGHT, UP, Point, heading, segments_cross
from detmash.drawing.lettering import LARGE, Caption, caption
from detmash.drawing.marks import Circle, Mark, Pen, Stroke, arrowhead
from detmash.drawing.paper import Paper

_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)
# None of these is 45 degrees from the frame, so no leader runs along the hatching.
_SPREAD = (30, -30, 60, -60, 15, -15, 75, -75)
_LENGTHS = (9, 13, 18, 24, 31, 39, 48, 58, 70, 85, 105, 130)
_ITEM_PITCH, _SHELF = 13.0, 13.0


def place_note(
    paper: Paper, targets: Sequence[Point], outward: Point, text: Caption, *, arrow: bool = True
) -> None:
    """On the shelf of the shortest leader that crosses least, from any one of the targets."""
    best: tuple[float, Point, Point, Point] | None = None
    for length in _LENGTHS:
        if best and best[0] <= length:
            break
        for target in targets:
            for angle in _SPREAD:
                knee = target + outward * heading(angle) * length
                origin = _origin(target, knee, text)
                shelf_end = _shelf_end(target, knee, text)
                if not paper.has_room(text.box_at(origin)._replace(bottom=knee.imag - 0.6)):
                    continue
                if not (
                    paper.spares_text(target, knee, 0.8) and paper.spares_text(knee, shelf_end)
                ):
                    continue
                cost = length + abs(angle) / 30 + 7 * paper.lines_crossed(target, knee)
                cost += 25 * paper.guides_crossed(target, knee)
                if best is None or cost < best[0]:
                    best = cost, target, knee, origin
    if best is None:
        raise no_room()
    _, target, knee, origin = best
    marks: list[Mark] = [Stroke([target, knee, _shelf_end(target, knee, text)], Pen.THIN)]
    paper.add([*marks, arrowhead(target, target - knee)] if arrow else marks)
    paper.add_guide(target, knee)
    paper.write(text.at(origin))


def place_roughness(
    paper: Paper, surface: tuple[Point, Point], outward: Point, sign: Caption
) -> None:
    """On the surface itself where the sign would stand upright or read from the right."""
    start, end = surface
    points = [start + (end - start) * share for share in _SHARES]
    if min(abs(outward - UP), abs(outward - LEFT)) < 1e-6:
        direction = RIGHT if outward.imag > 0.5 else UP
        tip = sign.marks[0].points[1] if isinstance(sign.marks[0], Stroke) else 0
        for point in points:
            lettered = sign.at(point - tip * direction, direction)
            if paper.has_room(lettered.box):
                paper.write(lettered)
                return
    place_note(paper, points[:3], outward, sign)


def place_items(paper: Paper, targets: dict[int, Point]) -> None:
    """In one column at the right, with leaders that do not cross."""
    x = paper.box.right + 8
    numbers = sorted(targets, key=lambda number: targets[number].imag)
    levels = _spread([targets[number].imag + 7 for number in numbers])
    knees = {number: complex(x, level) for number, level in zip(numbers, levels, strict=True)}
    # To swap the ends of two crossing leaders shortens them, so this comes to an end.
    while crossing := next(
        (
            (a, b)
            for a, b in combinations(numbers, 2)
            if segments_cross(targets[a], knees[a], targets[b], knees[b])
        ),
        None,
    ):
        a, b = crossing
        knees[a], knees[b] = knees[b], knees[a]
    for number, knee in knees.items():
        target, text = targets[number], caption(str(number), LARGE)
        leader = Stroke([target, knee, knee + _SHELF], Pen.THIN)
        paper.add([leader, Circle(target, 0.5, Pen.THIN, filled=True)])
        paper.write(text.at(knee + (_SHELF - text.box.width) / 2 + 1.5j))


def _spread(wanted: list[float]) -> list[float]:
    """Levels at least a pitch apart, each crowd centred on where its members would like to be."""
    crowds: list[list[float]] = []

    def lowest(crowd: list[float]) -> float:
        return sum(crowd) / len(crowd) - _ITEM_PITCH * (len(crowd) - 1) / 2

    for level in wanted:
        crowds.append([level])
        while len(crowds) > 1 and lowest(crowds[-2]) + _ITEM_PITCH * len(crowds[-2]) > lowest(
            crowds[-1]
        ):
            crowds[-2:] = [crowds[-2] + crowds[-1]]
    return [lowest(crowd) + _ITEM_PITCH * n for crowd in crowds for n in range(len(crowd))]


def _shelf_end(target: Point, knee: Point, text: Caption) -> Point:
    return knee + (text.box.width + 2) * (RIGHT if knee.real >= target.real else LEFT)


def _origin(target: Point, knee: Point, text: Caption) -> Point:
    left = min(knee.real, _shelf_end(target, knee, text).real)
    # A roughness sign stands on the shelf; lettering stands clear of it.
    return complex(left + 1, knee.imag + (0 if text.box.bottom > 0 else 1.3))
