"""The hoist's kinematic scheme, and its speed and torque over a cycle."""

from itertools import accumulate, pairwise

from detmash.calc import View
from detmash.figures.kinematics import Train
from detmash.figures.marks import diagram, dimension
from detmash.figures.picture import Dash, Picture, Point
from detmash.methods.hoists.train import motor_to_reducer

_PHASES = (15, 32, 15, 8, 15, 32, 15)
"""Widths of start, run and stop up, the pause, and the same down. The runs are cut short."""
_TIMES = ("start_time", "running_time", "hoisting_brake_time", "")
_TIMES_DOWN = ("lowering_start_time", "running_time", "brake_time")
_LEFT, _SPEED_LEVEL, _TORQUE_LEVEL = 16.0, 22.0, 74.0


def draw_scheme(hoist: View) -> Picture:
    train = Train()
    motor_to_reducer(train, hoist)
    train.drum(["5"], rope=True, twin=hoist["drum_branches"] == 2)
    return train.picture()


def draw_cycle(hoist: View) -> Picture:
    picture = Picture(160, 112)
    xs = list(accumulate(_PHASES, initial=_LEFT))
    for x in xs:
        picture.line((x, 6), (x, 108), dash=Dash.DASHED, faint=True)
    speeds = (0, 1, 1, 0, 0, -1, -1, 0)
    diagram(
        picture, _SPEED_LEVEL, [(x, _SPEED_LEVEL - 13 * v) for x, v in zip(xs, speeds, strict=True)]
    )
    picture.text(((xs[1] + xs[2]) / 2, _SPEED_LEVEL - 14.5), hoist.equation("actual_speed"))
    _axes(picture, hoist, _SPEED_LEVEL, 18, "speed_axis")

    # The motor holds the load back in lowering, but drives it down while it starts.
    torques = (("start_torque", 1), ("static_torque", 1), None, None)
    down = (("start_torque", -1), ("lowering_torque", 1), None)
    scale = 20 / hoist["start_torque"]
    outline: list[Point] = []
    for (start, end), phase in zip(pairwise(xs), (*torques, *down), strict=True):
        level = _TORQUE_LEVEL - (scale * hoist[phase[0]] * phase[1] if phase else 0)
        outline += [(start, level), (end, level)]
        if phase:
            label = hoist.equation(phase[0]) if end - start > 20 else hoist.symbol(phase[0])
            picture.text(((start + end) / 2, level + (-2 if phase[1] > 0 else 4.5)), label)
    diagram(picture, _TORQUE_LEVEL, outline)
    _axes(picture, hoist, _TORQUE_LEVEL, 26, "torque_axis")
    for (start, end), key in zip(pairwise(xs), (*_TIMES, *_TIMES_DOWN), strict=True):
        if key:
            dimension(picture, (start, 106), (end, 106), hoist.symbol(key))
    return picture


def _axes(picture: Picture, hoist: View, level: float, reach: float, name: str) -> None:
    label = hoist.words(name)
    picture.arrow((_LEFT, level + reach - 4), (_LEFT, level - reach))
    picture.text((_LEFT - 2, level - reach + 3), label, "end")
    picture.arrow((_LEFT, level), (156, level))
    picture.text((155, level + 5), hoist.words("time_axis"))
