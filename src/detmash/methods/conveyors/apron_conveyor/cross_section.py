"""The loaded deck between its two chains."""

from detmash.calc import View
from detmash.figures.marks import dimension
from detmash.figures.picture import THICK, Fill, Picture
from detmash.methods.conveyors.pictures.load import draw_height, draw_load, framed, mirrored


def draw_cross_section(conveyor: View) -> Picture:
    half, h, layer = conveyor["deck_width"] / 2, conveyor["side_height"], conveyor["layer_height"]
    peak, wheel = (0, layer + half * conveyor["heap_factor"]), 0.16 * half
    deck = mirrored([(half, 0), (half, h)])
    picture, place = framed([*deck, peak, (0, -wheel)])
    draw_load(picture, place, [*mirrored([(half, 0), (half, layer)]), peak])
    picture.line(*(place(*point) for point in deck), weight=THICK * 2)
    for x in -0.8 * half, 0.8 * half:
        picture.box(place(x - 0.45 * wheel, 0), place(x + 0.45 * wheel, -0.7 * wheel))
        picture.box(
            place(x - 0.2 * wheel, -0.1 * wheel), place(x + 0.2 * wheel, -wheel), Fill.BLACK
        )
    below = place(0, -wheel)[1] - place(0, 0)[1] + 9
    dimension(picture, place(-half, 0), place(half, 0), conveyor.equation("deck_width"), -below)
    draw_height(picture, place, half, (0, h), conveyor.equation("side_height"), 1)
    draw_height(picture, place, -half, (0, layer), conveyor.equation("layer_height"), -1)
    return picture
