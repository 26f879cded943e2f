"""The scheme of the line, and where its pressure goes."""

from detmash.calc import View
from detmash.figures.marks import dimension, leader
from detmash.figures.picture import THICK, Fill, Picture, Point, label_width, polar
from detmash.methods.transport.schemes import WIDTH, facts_under
from detmash.units.table import KPA
from detmash.units.unit import Amount

_TOP, _RISE = 14.0, 36.0
_MACHINE, _FEEDER, _RISER, _SEPARATOR = 14.0, 38.0, 104.0, 126.0
_BAR_ROW, _ROOM_FOR_FIGURE = 7.0, 26.0
_LOSSES = ("entry_loss", "friction_loss", "lift_loss", "bend_loss", "cyclone_loss", "filter_loss")


def draw_line(line: View) -> Picture:
    """Not to scale: the task gives the sums of the level and the upright runs, not their order."""
    picture = Picture(WIDTH, 76)
    low, has_lift = _TOP + _RISE, bool(line["lift"])
    high = _TOP + 6 if has_lift else low - 8
    route = [(_MACHINE, low), (_RISER, low), (_RISER, high), (_SEPARATOR, high)]
    if not has_lift:
        low = high
        route = [(_MACHINE, low), (_SEPARATOR, low)]
    picture.line(*route, weight=2 * THICK)
    picture.arrow((62, low - 3), (78, low - 3))

    picture.circle((_MACHINE, low), 6, Fill.WHITE, THICK)
    picture.shape([polar((_MACHINE, low), 6, angle) for angle in (0, 140, 220)], weight=THICK / 2)
    _draw_feeder(picture, (_FEEDER, low))
    _draw_separator(picture, (_SEPARATOR, high))
    for number, (target, shelf) in enumerate(
        (
            ((_MACHINE - 1, low - 1), (_MACHINE + 3, low - 13)),
            ((_FEEDER + 2, low - 17), (_FEEDER + 13, low - 24)),
            ((86, low), (90, low - 10)),
            ((_SEPARATOR + 2, high + 7), (_SEPARATOR + 11, high + 15)),
            ((_SEPARATOR + 20, high - 6), (_SEPARATOR + 26, high - 14)),
        ),
        1,
    ):
        leader(picture, target, shelf, [str(number)])
    if line["horizontal_length"]:
        picture.line((_SEPARATOR, high + 21), (_SEPARATOR, max(low, high + 21)))
        start, end = ((x, max(low, high + 14)) for x in (_FEEDER, _SEPARATOR))
        picture.line((_FEEDER, low), start)
        dimension(picture, start, end, line.equation("horizontal_length"), -9)
    if has_lift:
        dimension(picture, (_RISER, low), (_RISER, high), line.equation("lift"), -9)
    facts_under(picture, line, "capacity", "pipe_diameter", "air_speed", "bends")
    return picture


def _draw_feeder(picture: Picture, inlet: Point) -> None:
    """A hopper over a rotary valve."""
    x, y = inlet
    valve = x, y - 7
    picture.line(inlet, valve, weight=2 * THICK)
    picture.shape([(x - 2, y - 10), (x + 2, y - 10), (x + 8, y - 20), (x - 8, y - 20)], Fill.GREY)
    picture.circle(valve, 3.8, Fill.WHITE, THICK)
    for angle in 0, 60, 120:
        picture.line(polar(valve, 3.8, angle), polar(valve, -3.8, angle))


def _draw_separator(picture: Picture, inlet: Point) -> None:
    """A cyclone, and the filter that its air leaves by."""
    x, y = inlet
    picture.line((x, y), (x, y - 7), (x + 16, y - 7), weight=THICK)
    outline = [(6, -3), (6, 6), (1.5, 15)]
    picture.shape([(x + side * dx, y + dy) for side in (1, -1) for dx, dy in outline[::side]])
    picture.arrow((x, y + 15), (x, y + 20))
    picture.box((x + 15, y - 11), (x + 23, y - 3), Fill.UPRIGHT)
    picture.arrow((x + 23, y - 7), (x + 30, y - 7))


def draw_losses(line: View) -> Picture:
    parts = {key: _kilopascals(line, key) for key in _LOSSES}
    return _bars(line, parts | {"reserve": _kilopascals(line, "total_loss") - sum(parts.values())})


def draw_pressures(line: View) -> Picture:
    keys = "atmosphere", "lift_loss", "start_pressure", "compressor_pressure"
    atmosphere, lift, start, compressor = (_kilopascals(line, key) for key in keys)
    friction, supply = start - atmosphere - lift, compressor - start
    return _bars(line, {"friction_loss": friction, "lift_loss": lift, "supply": supply})


def _kilopascals(line: View, key: str) -> float:
    return line.value(key).to(KPA).value


def _bars(line: View, parts: dict[str, float]) -> Picture:
    picture = Picture(WIDTH, _BAR_ROW * len(parts) + 4)
    base = max(label_width(line.words(key)) for key in parts) + 6
    scale = (WIDTH - base - _ROOM_FOR_FIGURE) / max(parts.values())
    for row, (key, loss) in enumerate(parts.items()):
        loss = round(loss, 6)
        y, end = 2 + _BAR_ROW * (row + 0.5), base + scale * loss
        picture.text((base - 2, y + 1.2), line.words(key), "end")
        picture.box((base, y - 2.2), (end, y + 2.2), Fill.GREY, THICK / 2)
        picture.text((end + 2, y + 1.2), [Amount(loss, KPA).text(line.language)], "start")
    picture.line((base, 1), (base, picture.height - 1), weight=THICK)
    return picture
