"""The trough with its layer of load, a scraper and the chains."""

from detmash.calc import View
from detmash.figures.marks import dimension
from detmash.figures.picture import THICK, THIN, Fill, Picture
from detmash.methods.conveyors.pictures.load import draw_height, draw_load, framed, mirrored
from detmash.units.table import MM


def draw_cross_section(conveyor: View) -> Picture:
    half, layer = conveyor["trough_width"] / 2, conveyor.value("layer_height").to(MM).value
    is_tall, gap = "scraper_height" in conveyor, 0.04 * half
    wall = conveyor["trough_height"] if is_tall else 1.3 * layer
    top = gap + (conveyor["scraper_height"] if is_tall else min(0.2 * half, 0.5 * layer))
    trough = mirrored([(half, 0), (half, wall)])
    picture, place = framed([*trough, (0, top + 3 * gap), (0, layer)])
    draw_load(picture, place, mirrored([(half, 0), (half, layer)]))
    picture.box(place(gap - half, gap), place(half - gap, top), Fill.NONE, THIN * 1.5)
    for x in (-0.75 * half, 0.75 * half) if conveyor["chains"] == 2 else (0,):
        picture.box(place(x - 2 * gap, top), place(x + 2 * gap, top + 3 * gap), Fill.BLACK)
    picture.line(*(place(*point) for point in trough), weight=THICK * 2)
    dimension(picture, place(-half, 0), place(half, 0), conveyor.equation("trough_width"), -10)
    draw_height(picture, place, -half, (0, layer), conveyor.equation("layer_height"), -1)
    if is_tall:
        draw_height(picture, place, half, (gap, top), conveyor.equation("scraper_height"), 1)
    return picture
