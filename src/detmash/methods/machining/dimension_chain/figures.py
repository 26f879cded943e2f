"""The chain as a loop of arrows, the fields of its closing link, and the links' shares."""

from typing import NamedTuple

from detmash.calc import View
from detmash.figures.picture import THICK, THIN, Fill, Picture, label_width
from detmash.methods.machining.sketches import WIDTH, Bars, Zone, ZoneChart, bar_chart
from detmash.units.table import MM, UM
from detmash.words import Symbol, number_text

_MARGIN, _UPPER, _LOWER = 5.0, 12.0, 24.0


class Arrow(NamedTuple):
    length: float
    name: list[str]
    size: float
    is_closing: bool = False


def draw_chain(view: View, count: int) -> Picture:
    """Increasing links run to the right above; the others and the closing link come back below."""
    rows: dict[bool, list[Arrow]] = {True: [], False: []}
    closing = 0.0
    for n in range(1, count + 1):
        key = f"link_{n}_nominal" if f"link_{n}_nominal" in view else f"links.{n}.nominal"
        ratio = view[f"links.{n}.ratio"]
        length, factor = ratio * view[key], f"{number_text(abs(ratio), view.language)}·"
        name = [factor] * (abs(ratio) != 1) + [Symbol(f"A_{n}")]
        rows[ratio > 0].append(Arrow(abs(length), name, abs(length)))
        closing = round(closing + length, 9)
    is_above = closing < 0 or not rows[True]
    rows[is_above].append(Arrow(abs(closing), [Symbol("A_Δ")], closing, is_closing=True))

    picture = Picture(WIDTH, _LOWER + 12)
    for x in _MARGIN, WIDTH - _MARGIN:
        picture.line((x, _UPPER - 2), (x, _LOWER + 2))
    _row(view, picture, rows[True], _UPPER, 1)
    _row(view, picture, rows[False], _LOWER, -1)
    return picture


def _row(view: View, picture: Picture, arrows: list[Arrow], y: float, way: int) -> None:
    """Each arrow has room for its label; what is left is shared by length."""
    room = WIDTH - 2 * _MARGIN
    labels = [[*a.name, f" = {number_text(a.size, view.language, 7)}"] for a in arrows]
    if sum(label_width(label) + 2 for label in labels) > room:
        labels = [arrow.name[-1:] for arrow in arrows]
    needs = [label_width(label) + 2 for label in labels]
    is_crowded = sum(needs) > room
    if is_crowded:
        needs = [room / len(arrows)] * len(arrows)
    whole, x = sum(arrow.length for arrow in arrows), WIDTH / 2 - way * room / 2
    for place, (arrow, label, need) in enumerate(zip(arrows, labels, needs, strict=True)):
        share = arrow.length / whole if whole else 1 / len(arrows)
        end = x + way * (need + (room - sum(needs)) * share)
        picture.arrow((x, y), (end, y), THICK if arrow.is_closing else THIN)
        picture.line((end, y - 2), (end, y + 2))
        lift = 3 + 4.5 * (is_crowded and place % 2)
        picture.text(((x + end) / 2, y - way * (lift + 1.3) + 1.3), label)
        x = end


def draw_fields(view: View) -> Picture:
    shift = MM.convert(round(view["closing_nominal"] - view["required_nominal"], 9), UM)
    required = view["required_upper"], view["required_lower"]
    obtained = view["closing_upper"] + shift, view["closing_lower"] + shift
    zones = [
        Zone(view.words("required"), *required, Fill.RISING),
        Zone(view.words("obtained"), *obtained, Fill.FALLING),
    ]
    chart = ZoneChart(view, zones, view.equation("required_nominal"))
    for left, zone in zip((50, 105), zones, strict=True):
        chart.zone(left, zone)
    return chart


def draw_shares(view: View, shares: list[float]) -> Picture:
    percents = [100 * share / sum(shares) for share in shares]
    bars = [(percent, f"{number_text(percent, view.language, 3)} %") for percent in percents]
    names = [[Symbol(f"A_{n}")] for n in range(1, len(shares) + 1)]
    return bar_chart(names, [Bars(view.words("share"), bars)])
