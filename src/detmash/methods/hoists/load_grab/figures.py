"""The forces on a lever of the tongs, and on the cam of an eccentric grab. Not to scale."""

from detmash.calc import View
from detmash.figures.marks import (
    angle_mark,
    dimension,
    direction,
    force,
    ground,
    midpoint,
    text_beside,
)
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, polar
from detmash.methods.hoists.sketch import BAR, hinge


def draw_tongs(tongs: View) -> Picture:
    picture, x = Picture(150, 104), 75.0
    ring, pivot, pads = (x, 16.0), (x, 54.0), 82.0
    picture.box((x - 22, pads - 9), (x + 22, pads + 9), Fill.GREY)
    for side, weight in (1, THIN * 1.5), (-1, BAR):
        end = x + side * 30, 36.0
        picture.line(ring, end, weight=THIN * 1.5)
        picture.line(
            end,
            pivot,
            (x - side * 30, 66),
            (x - side * 30, pads),
            (x - side * 23, pads),
            weight=weight,
        )
        picture.box((x - side * 22, pads - 4), (x - side * 24, pads + 4), Fill.BLACK)
        hinge(picture, end)
    picture.line(ring, (x, pads), dash=Dash.AXIS)
    end = x - 30, 36.0
    along = direction(end, ring)
    picture.arrow(end, midpoint(end, ring), THICK)
    text_beside(picture, (x - 22, 28), 160, tongs.equation("link_force"))
    square = polar(pivot, 31.6, along + 90)
    picture.line(pivot, square, dash=Dash.DASHED)
    text_beside(picture, midpoint(pivot, square), along, tongs.symbol("link_arm"))
    angle_mark(picture, ring, 9, 270, 360 - along, tongs.symbol("link_angle"))
    force(picture, ring, 90, tongs.symbol("weight"), 9)
    force(picture, (x + 22, pads), 0, tongs.symbol("clamp_force"), 11, pushes=True)
    force(picture, (x, pads), 270, [], 7)
    text_beside(picture, (x, pads + 4), 180, tongs.symbol("weight"))
    dimension(picture, (x - 22, pads + 9), (x + 22, pads + 9), tongs.equation("load_width"), -9)
    dimension(picture, (x + 42, pads), (x + 42, pivot[1]), tongs.symbol("jaw_arm"))
    for start in pivot, (x + 30, pads):
        picture.line(start, (x + 44, start[1]))
    for point in ring, pivot:
        hinge(picture, point)
    return picture


def draw_cam(grab: View) -> Picture:
    """The angle is drawn larger than it is."""
    picture, contact = Picture(150, 78), (66.0, 38.0)
    centre = contact[0] + 20, contact[1]
    pivot = polar(contact, 32, -20)
    picture.box((contact[0] - 7, 8), (contact[0], 60), Fill.GREY)
    ground(picture, (contact[0] - 7, 18), (contact[0] - 7, 52))
    picture.circle(centre, 20, Fill.WHITE, THICK)
    picture.line(contact, polar(contact, 44, 0), dash=Dash.AXIS)
    picture.line(contact, pivot, dash=Dash.DASHED)
    hinge(picture, pivot)
    angle_mark(picture, contact, 24, -20, 0, grab.symbol("cam_angle"))
    picture.arrow(polar(contact, 14, 0), contact, THICK)
    picture.text((contact[0] + 11, contact[1] - 2.5), grab.symbol("clamp_force"))
    force(picture, (contact[0] - 9, contact[1]), 0, grab.equation("clamp_force"), pushes=True)
    force(picture, (contact[0] - 3.5, 60), 270, grab.equation("weight"), 10)
    return picture
