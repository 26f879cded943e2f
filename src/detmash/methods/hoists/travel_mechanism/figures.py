"""The schemes of both drives, the forces on a wheel, and the resistances side by side."""

from detmash.calc import View
from detmash.figures.kinematics import Train
from detmash.figures.marks import dimension, force, ground, leader, text_beside, turning_arrow
from detmash.figures.picture import THICK, Dash, Fill, Picture, polar
from detmash.figures.plot import Axis, Plot
from detmash.methods.hoists.sketch import ROPE, hook, sheave
from detmash.methods.hoists.train import motor_to_reducer
from detmash.units.table import N

_RESISTANCES = {
    "friction_resistance": Fill.RISING,
    "slope_resistance": Fill.GREY,
    "wind_resistance": Fill.LEVEL,
    "sheave_resistance": Fill.FALLING,
}


def draw_scheme(travel: View) -> Picture:
    train = Train()
    motor_to_reducer(train, travel)
    train.wheel(["5"], flanged=True)
    if travel["driven_wheels"] > travel["drives"]:
        train.shaft(length=8)
        train.wheel(["5"], flanged=True)
    return train.picture()


def draw_haulage(travel: View) -> Picture:
    picture, rail = Picture(160, 74), 32.0
    picture.line((26, rail), (138, rail), weight=THICK * 1.4)
    for centre, radius in ((15, 16), 9), ((146, 16), 9):
        sheave(picture, centre, radius)
    picture.line((15, 7), (146, 7), weight=ROPE)
    picture.line((15, 25), (66, 25), weight=ROPE)
    picture.line((94, 25), (146, 25), weight=ROPE)
    picture.box((66, 21), (94, 28))
    for x in 71, 89:
        sheave(picture, (x, rail - 3), 3)
    for x in 73, 87:
        picture.line((x, rail), (x, 40), weight=THICK)
        sheave(picture, (x, 40), 3)
    picture.line((26, 37), (73, 37), weight=ROPE)
    picture.line((87, 37), (138, 37), weight=ROPE)
    ground(picture, (138, 40), (138, 34))
    for x in 76, 84:
        picture.line((x, 40), (x, 52), weight=ROPE)
    sheave(picture, (80, 52), 4)
    text_beside(picture, hook(picture, (80, 56)), 270, travel.equation("capacity"))
    picture.arrow((64, 25), (44, 25), THICK)
    picture.text((46, 22), travel.equation("line_tension"))
    picture.text((116, 22), travel.equation("sag_tension"))
    for number, target, shelf in (
        ("1", (12, 21), (8, 36)),
        ("2", (90, 23), (96, 15)),
        ("3", (148, 21), (151, 36)),
        ("4", (50, 37), (45, 48)),
    ):
        leader(picture, target, shelf, [number])
    return picture


def draw_wheel(travel: View) -> Picture:
    picture, centre, R = Picture(150, 76), (70.0, 34.0), 22.0
    x, rail = centre[0], centre[1] + R
    r = R * travel["journal_diameter"] / travel["wheel_diameter"]
    picture.circle(centre, R, Fill.WHITE, THICK)
    picture.circle(centre, r, Fill.GREY, THICK)
    ground(picture, (x - 34, rail), (x + 34, rail))
    picture.line((x, centre[1] - r), (x, rail + 17), dash=Dash.AXIS)
    force(picture, (x, centre[1] - r), 270, travel.equation("wheel_load"), R - r + 5, pushes=True)
    force(picture, (x + r, centre[1]), 0, travel.symbol("travel_speed"), R - r + 12)
    picture.arrow((x + 7, rail + 17), (x + 7, rail), THICK * 0.7)
    text_beside(picture, (x + 7, rail + 8), 0, travel.symbol("wheel_load"))
    dimension(picture, (x, rail + 16), (x + 7, rail + 16), travel.symbol("rolling_friction"))
    turning_arrow(picture, centre, R + 4, 70, 30)
    leader(picture, polar(centre, R, 145), (x - 28, 14), travel.equation("wheel_diameter"))
    leader(picture, polar(centre, r, 200), (x - 28, 44), travel.equation("journal_diameter"))
    return picture


def draw_resistances(travel: View) -> Picture:
    keys = [key for key in _RESISTANCES if key in travel]
    plot = Plot(
        Axis([], 0, 0, names=[str(n) for n in range(1, len(keys) + 1)]),
        Axis(travel.axis_label("resistance", N), 0, travel["static_resistance"]),
        travel.language,
    )
    for n, key in enumerate(keys, 1):
        bar = [(n - 0.3, 0), (n - 0.3, travel[key]), (n + 0.3, travel[key]), (n + 0.3, 0)]
        plot.areas(
            [bar], [f"{n} – ", *travel.words(key), ", ", *travel.equation(key)], _RESISTANCES[key]
        )
    level = [(x, travel["static_resistance"]) for x in (0, len(keys) + 1)]
    plot.curve(level, travel.equation("static_resistance"), Dash.DASHED)
    return plot
