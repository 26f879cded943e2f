"""The chute to scale, and the speed of the load along it."""

import math
from collections.abc import Iterator
from itertools import count, groupby, takewhile
from typing import NamedTuple

from detmash.calc import View
from detmash.figures.marks import Scale, dimension, text_beside
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point
from detmash.figures.plot import Axis, Plot
from detmash.methods.transport.schemes import WIDTH, facts_under, label_within
from detmash.units.table import GRAVITY, M_S, M

_POINTS_IN_SECTION, _POINTS_IN_TURN, _POINTS_IN_SPIRAL = 40, 36, 200
_CLOSEST_NUMBERS = 7.0
_TALLEST, _DRAWN_TURNS = 62.0, 3


class _Section(NamedTuple):
    length: float
    angle: float
    """In radians."""
    friction: float


def _sections(chute: View) -> Iterator[_Section]:
    f = chute["wall_friction"]
    if "drop" in chute:
        yield _Section(chute["chute_length"], math.radians(chute["angle"]), f)
    for path in takewhile(lambda p: f"{p}length" in chute, (f"sections.{n}." for n in count(1))):
        own = chute[f"{path}friction"] if f"{path}friction" in chute else f  # noqa: SIM401
        yield _Section(chute[f"{path}length"], math.radians(chute[f"{path}angle"]), own)


def draw_profile(chute: View) -> Picture:
    """A point's number is that of the speed there."""
    corners = [(0.0, 0.0)]
    for length, angle, _ in _sections(chute):
        x, y = corners[-1]
        corners.append((x + length * math.cos(angle), y - length * math.sin(angle)))
    run, drop = corners[-1][0], -corners[-1][1]
    height = _TALLEST if _TALLEST * run <= 100 * drop else 100 * drop / run
    picture = Picture(WIDTH, round(height) + 26)
    scale = Scale(corners, (24, 11), (124, 11 + height))
    points = [scale(*corner) for corner in corners]
    picture.line(*points, weight=1.5 * THICK)
    numbered: list[Point] = []
    for number, point in reversed(list(enumerate(points))):
        if not numbered or math.dist(point, numbered[-1]) >= _CLOSEST_NUMBERS:
            numbered.append(point)
            picture.circle(point, 0.9, Fill.WHITE)
            text_beside(picture, (point[0] + 0.8, point[1] - 0.8), 50, [str(number)])
    if height > 1:
        foot = points[0][0], points[-1][1]
        picture.line(foot, points[-1])
        dimension(picture, foot, points[0], label_within(chute, "total_drop", height), 8)
    angle_key = ["angle"] if "drop" in chute else []
    facts_under(
        picture, chute, "chute_length", "total_drop", *angle_key, "entry_speed", "exit_speed"
    )
    return picture


def draw_speed(chute: View) -> Picture:
    """The curve ends where the load stops."""
    passed, square = 0.0, chute["entry_speed"] ** 2
    squares = [(passed, square)]
    for length, angle, friction in _sections(chute):
        gain = 2 * GRAVITY * (math.sin(angle) - chute["wall_factor"] * friction * math.cos(angle))
        stops = square + gain * length <= 0
        reach = (square / -gain if gain else 0) if stops else length
        steps = (reach * n / _POINTS_IN_SECTION for n in range(1, _POINTS_IN_SECTION + 1))
        squares += [(passed + step, square + gain * step) for step in steps]
        if stops:
            break
        passed, square = squares[-1]
    return _speed_plot(chute, squares)


def draw_spiral_speed(chute: View) -> Picture:
    """Friction on the outer wall grows with the speed squared, which so tends to a steady value."""
    beta, f, r = math.radians(chute["angle"]), chute["wall_friction"], chute["path_radius"]
    rate = 2 * f * math.cos(beta) ** 2 / r
    steady = 2 * GRAVITY * (math.sin(beta) - f * math.cos(beta)) / rate
    excess = chute["entry_speed"] ** 2 - steady
    places = (chute["chute_length"] * n / _POINTS_IN_SPIRAL for n in range(_POINTS_IN_SPIRAL + 1))
    return _speed_plot(chute, [(s, steady + excess * math.exp(-rate * s)) for s in places])


def _speed_plot(chute: View, squares: list[Point]) -> Plot:
    speeds = [(place, math.sqrt(max(square, 0))) for place, square in squares]
    limit = chute.value("max_exit_speed") if "max_exit_speed" in chute else None
    highest = max(limit.value if limit else 0, *(speed for _, speed in speeds))
    along = Axis(chute.axis_label("distance", M), 0, chute["chute_length"])
    plot = Plot(along, Axis(chute.axis_label("speed", M_S), 0, 1.05 * highest), chute.language)
    plot.curve(speeds, chute.words("load"))
    if limit:
        level = [(0, limit.value), (plot.x_ticks[-1], limit.value)]
        plot.curve(level, chute.words("limit", speed=limit), Dash.DASHED)
    return plot


def draw_spiral(chute: View) -> Picture:
    """The top turns of the chute's outer edge and of the path of the pieces, round the column."""
    R, r, pitch = chute["outer_radius"], chute["path_radius"], chute["spiral_pitch"]
    turns = min(chute["turns"], _DRAWN_TURNS)
    depth = turns * pitch
    picture = Picture(WIDTH, 108)
    scale = Scale([(-R, 0), (R, -depth)], (45, 16), (115, 96))

    def helix(radius: float, in_front: bool) -> Iterator[list[Point]]:
        last = max(math.ceil(turns * _POINTS_IN_TURN), 2)
        places = [turns * n / last for n in range(last + 1)]
        points = [scale(radius * math.cos(math.tau * at), -pitch * at) for at in places]
        for is_front, run in groupby(range(last), lambda n: places[n] % 1 < 0.5):
            numbers = list(run)
            if is_front == in_front:
                yield points[numbers[0] : numbers[-1] + 2]

    for in_front in False, True:
        for radius, weight, dash in (R, THICK, Dash.SOLID), (r, THIN, Dash.DASHED):
            for points in helix(radius, in_front):
                picture.line(*points, weight=weight, dash=dash, faint=not in_front)
        if not in_front:
            column = chute["inner_radius"]
            picture.box(scale(-column, 0), scale(column, -depth), Fill.GREY)
    (x, top), (_, bottom) = scale(0, 0), scale(0, -depth)
    picture.line((x, top - 3), (x, bottom + 3), dash=Dash.AXIS)
    dimension(
        picture, scale(0, 0), scale(R, 0), label_within(chute, "outer_radius", scale.ratio * R), 8
    )
    if turns >= 1:
        label = label_within(chute, "spiral_pitch", scale.ratio * pitch)
        dimension(picture, scale(R, -pitch), scale(R, 0), label, -10)
    facts_under(picture, chute, "drop", "angle", "outer_radius", "spiral_pitch", "turns")
    return picture
