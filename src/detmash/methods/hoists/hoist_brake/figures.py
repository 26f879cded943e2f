"""The levers of a brake with their forces, and the tension of a band around its wheel."""

from math import copysign, exp, radians, tan

from detmash.calc import View
from detmash.figures.marks import (
    centre_lines,
    dimension,
    force,
    ground,
    support,
    text_beside,
    turning_arrow,
)
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, arc, polar
from detmash.methods.hoists.sketch import BAR, hinge

_RADIUS = 20.0


def _wheel(picture: Picture, brake: View, centre: Point) -> None:
    picture.circle(centre, _RADIUS, Fill.WHITE, THICK)
    centre_lines(picture, centre, 1)
    turning_arrow(picture, centre, 9, 330, 210)
    text_beside(picture, polar(centre, 9, 270), 270, brake.symbol("brake_torque"))


def _shoe(picture: Picture, brake: View, centre: Point, at: float) -> None:
    ends = at - brake["shoe_angle"] / 2, at + brake["shoe_angle"] / 2
    picture.shape([*arc(centre, _RADIUS, *ends), *arc(centre, _RADIUS + 3, *ends)[::-1]], Fill.GREY)
    picture.arrow(polar(centre, _RADIUS, at), polar(centre, _RADIUS - 11, at), THICK * 0.7)
    text_beside(
        picture,
        polar(centre, _RADIUS - 6, at),
        90 if at % 180 == 0 else 0,
        brake.symbol("shoe_force"),
    )


def _figures(picture: Picture, brake: View, at: Point, *keys: str) -> None:
    for n, key in enumerate(keys):
        picture.text((at[0], at[1] + 6 * n), brake.equation(key), "start")


def draw_double_shoe(brake: View) -> Picture:
    picture, centre, foot, top = Picture(160, 86), (66.0, 46.0), 76.0, 8.0
    _wheel(picture, brake, centre)
    for angle in 0, 180:
        x = polar(centre, _RADIUS + 7, angle)[0]
        _shoe(picture, brake, centre, angle)
        picture.line((x, top), (x, foot), weight=BAR)
        picture.line((x, centre[1]), polar(centre, _RADIUS + 3, angle), weight=BAR)
        hinge(picture, (x, centre[1]))
        support(picture, (x, foot))
        force(picture, (x, top), angle + 180, brake.symbol("closing_force"))
    x = centre[0] - _RADIUS - 7
    dimension(picture, (x, foot), (x, centre[1]), brake.equation("shoe_arm"), 10)
    dimension(picture, (x, foot), (x, top), brake.equation("lever_arm"), 20)
    _figures(
        picture, brake, (108, 36), "wheel_diameter", "brake_torque", "shoe_force", "closing_force"
    )
    return picture


def draw_single_shoe(brake: View) -> Picture:
    picture, centre = Picture(160, 84), (62.0, 60.0)
    rim, level, l_2 = centre[1] - _RADIUS, centre[1] - _RADIUS - 11, brake["friction_arm"]
    pivot, end = (24.0, rim + (copysign(8, l_2) if l_2 else 0)), (130.0, level)
    _wheel(picture, brake, centre)
    _shoe(picture, brake, centre, 90)
    picture.line(pivot, (pivot[0], level), end, weight=BAR)
    picture.line((centre[0], level), (centre[0], rim - 3), weight=BAR)
    support(picture, pivot)
    force(picture, end, 270, brake.symbol("closing_force"), 10)
    dimension(picture, (pivot[0], level), (centre[0], level), brake.equation("shoe_arm"), 8)
    dimension(picture, (pivot[0], level), end, brake.equation("lever_arm"), 18)
    if l_2:
        picture.line((pivot[0], rim), (centre[0], rim), dash=Dash.DASHED, faint=True)
        dimension(picture, pivot, (pivot[0], rim), brake.symbol("friction_arm"), copysign(10, l_2))
    _figures(
        picture, brake, (98, 58), "wheel_diameter", "brake_torque", "shoe_force", "closing_force"
    )
    return picture


def draw_band(brake: View) -> Picture:
    """The hatched ring is the band's tension; under it, the lever with both ends on it."""
    picture, centre = Picture(160, 112), (56.0, 36.0)
    wrap = min(brake["wrap_angle"], 300)
    tight, slack = 90 + wrap / 2, 90 - wrap / 2
    decay = brake["friction"] * radians(brake["wrap_angle"])
    ring = [
        polar(centre, _RADIUS + 16 * exp(-decay * n / 60), tight - wrap * n / 60) for n in range(61)
    ]
    picture.shape([*ring, *arc(centre, _RADIUS, slack, tight)], Fill.RISING, THICK * 0.5)
    _wheel(picture, brake, centre)
    picture.line(*arc(centre, _RADIUS, slack, tight), weight=BAR)
    for key, angle, turn in ("tight_tension", tight, 90), ("slack_tension", slack, -90):
        start = polar(centre, _RADIUS, angle)
        picture.arrow(start, polar(start, 11, angle + turn), THICK)
        text_beside(picture, polar(start, 11, angle + turn), 270, brake.symbol(key))
    _figures(
        picture,
        brake,
        (104, 20),
        "wheel_diameter",
        "wrap_angle",
        "tight_tension",
        "slack_tension",
        "closing_force",
    )

    level, a_2 = 88.0, brake["tight_arm"]
    pivot, end = (44.0, level), (140.0, level)
    on_slack, on_tight = (
        (pivot[0] + 42, level),
        (pivot[0] + (copysign(18, a_2) if a_2 else 0), level),
    )
    picture.line((min(pivot[0], on_tight[0]), level), end, weight=BAR)
    support(picture, pivot)
    force(picture, on_slack, 90, brake.symbol("slack_tension"), 9)
    force(picture, on_tight, 90, brake.symbol("tight_tension"), 12)
    force(picture, end, 270, [], 12, pushes=True)
    text_beside(picture, (end[0], level - 9), 0, brake.symbol("closing_force"))
    dimension(picture, pivot, on_slack, brake.equation("slack_arm"), -13)
    dimension(picture, pivot, end, brake.equation("lever_arm"), -21)
    if a_2:
        left, right = sorted((pivot, on_tight))
        dimension(picture, left, right, brake.symbol("tight_arm"), 4)
    return picture


def draw_axial(brake: View) -> Picture:
    picture, x, axis, R = Picture(160, 78), 62.0, 39.0, 30.0
    r = R * brake["inner_diameter"] / brake["outer_diameter"]
    if "cone_angle" in brake:
        length = min((R - r) / tan(radians(brake["cone_angle"] / 2)), 30)
        end = x + length
        for side in 1, -1:
            cup = [(x, R), (end, r), (end + 3, r), (end + 3, R + 4), (x, R + 4)]
            picture.shape([(at, axis + side * y) for at, y in cup], Fill.RISING)
        picture.shape([(x, axis - R), (end, axis - r), (end, axis + r), (x, axis + R)])
    else:
        plates = min(round(brake["friction_pairs"]), 20) + 1
        thickness = min(3, 30 / plates)
        end = x + plates * thickness
        for n in range(plates):
            for side in 1, -1:
                inner, outer = (min(2, r), R) if n % 2 else (r, R + 4)
                corners = (
                    (x + n * thickness, axis + side * inner),
                    (x + (n + 1) * thickness, axis + side * outer),
                )
                picture.box(*corners, Fill.WHITE if n % 2 else Fill.GREY, THICK * 0.6)
        ground(picture, (end + 2, axis - R - 4), (x - 2, axis - R - 4))
        ground(picture, (x - 2, axis + R + 4), (end + 2, axis + R + 4))
    picture.box((x - 8, axis - 2), (end + 6, axis + 2))
    force(picture, (x - 8, axis), 0, brake.symbol("axial_force"), pushes=True)
    dimension(picture, (x, axis + R), (x, axis - R), brake.equation("outer_diameter"), 32)
    dimension(picture, (end, axis + r), (end, axis - r), brake.symbol("inner_diameter"), -14)
    kind = "cone_angle" if "cone_angle" in brake else "friction_pairs"
    _figures(picture, brake, (118, 30), "inner_diameter", kind, "brake_torque", "axial_force")
    return picture
