"""A picture in millimetres of paper, with y running down."""

import math
import re
from collections.abc import Iterable, Sequence
from enum import StrEnum
from html import escape
from typing import Literal, TypeAlias
from unicodedata import normalize

from detmash.fonts import SERIF, text_width
from detmash.words import Symbol

Point: TypeAlias = tuple[float, float]
THICK, THIN = 0.5, 0.2
TEXT_SIZE = 4.0
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 3.0, 0.55
_ARC_STEP = 5
_NEGATIVE_POWER = re.compile("⁻[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP = 0.7, 0.22


class Dash(StrEnum):
    SOLID = "none"
    DASHED = "2.5 1.2"
    AXIS = "7 1.2 0.6 1.2"


class Fill(StrEnum):
    NONE = "none"
    WHITE = "white"
    BLACK = "black"
    RISING = "url(#rising)"
    FALLING = "url(#falling)"
    LEVEL = "url(#level)"
    UPRIGHT = "url(#upright)"
    GREY = "#ddd"


_HATCHES = {
    Fill.RISING: (-45, 1.6),
    Fill.FALLING: (45, 1.0),
    Fill.LEVEL: (0, 1.5),
    Fill.UPRIGHT: (90, 1.5),
}


class Picture:
    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self._elements: list[str] = []

    def line(
        self, *points: Point, weight: float = THIN, dash: Dash = Dash.SOLID, faint: bool = False
    ) -> None:
        colour = "#aaa" if faint else "black"
        self._elements.append(
            f'<polyline points="{_points(points)}" fill="none" stroke="{colour}" '
            f'stroke-width="{weight}" stroke-dasharray="{dash}"/>'
        )

    def shape(
        self, points: Iterable[Point], fill: Fill = Fill.WHITE, weight: float = THICK
    ) -> None:
        """A closed outline, which hides what was drawn before it."""
        outline = _points(points)
        if fill in _HATCHES:
            self._elements.append(f'<polygon points="{outline}" fill="white"/>')
        self._elements.append(
            f'<polygon points="{outline}" fill="{fill}" stroke="black" stroke-width="{weight}"/>'
        )

    def box(
        self, corner: Point, opposite: Point, fill: Fill = Fill.WHITE, weight: float = THICK
    ) -> None:
        (x1, y1), (x2, y2) = corner, opposite
        self.shape([corner, (x2, y1), opposite, (x1, y2)], fill, weight)

    def circle(
        self,
        centre: Point,
        radius: float,
        fill: Fill = Fill.BLACK,
        weight: float = THIN,
        dash: Dash = Dash.SOLID,
    ) -> None:
        self._elements.append(
            f'<circle cx="{centre[0]:.2f}" cy="{centre[1]:.2f}" r="{radius:.2f}" fill="{fill}" '
            f'stroke="black" stroke-width="{weight}" stroke-dasharray="{dash}"/>'
        )

    def arrow(self, tail: Point, tip: Point, weight: float = THIN) -> None:
        length = math.dist(tail, tip)
        if not length:
            return
        along_x, along_y = (tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length
        scale = math.sqrt(weight / THIN)
        back, side = _ARROW_LENGTH * scale, _ARROW_HALF_WIDTH * scale
        x, y = tip[0] - along_x * back, tip[1] - along_y * back
        self.line(tail, (x, y), weight=weight)
        barbs = (x - along_y * side, y + along_x * side), (x + along_y * side, y - along_x * side)
        self.shape([tip, *barbs], Fill.BLACK, weight=0)

    def vertical_dimension(self, x: float, top: float, bottom: float, label: Sequence[str]) -> None:
        middle = (top + bottom) / 2
        self.arrow((x, middle), (x, top))
        self.arrow((x, middle), (x, bottom))
        self.text((x - 1.5, middle), label, angle=90)

    def text(
        self,
        at: Point,
        pieces: Sequence[str],
        anchor: Literal["start", "middle", "end"] = "middle",
        *,
        angle: float = 0,
    ) -> None:
        """Plain strings and symbols on one baseline, turned counter-clockwise by the angle."""
        turn = f" rotate({-angle:.1f})" if angle else ""
        self._elements.append(
            f'<text transform="translate({at[0]:.2f} {at[1]:.2f}){turn}" text-anchor="{anchor}" '
            f'xml:space="preserve">{"".join(map(_text_span, pieces))}</text>'
        )

    def svg(self) -> str:
        patterns = "".join(
            f'<pattern id="{fill.name.lower()}" patternUnits="userSpaceOnUse" width="10" '
            f'height="{gap}" patternTransform="rotate({angle})"><path d="M0 {gap / 2}h10" '
            f'stroke="black" stroke-width="{THIN}"/></pattern>'
            for fill, (angle, gap) in _HATCHES.items()
        )
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width}mm" '
            f'height="{self.height}mm" viewBox="0 0 {self.width} {self.height}" '
            f'font-family="{SERIF}, \'Times New Roman\', serif" font-size="{TEXT_SIZE}" '
            f'stroke-linejoin="round"><defs>{patterns}</defs>{"".join(self._elements)}</svg>'
        )


def polar(centre: Point, radius: float, angle: float) -> Point:
    """The angle is in degrees, counter-clockwise from the right as the reader sees it."""
    turn = math.radians(angle)
    return centre[0] + radius * math.cos(turn), centre[1] - radius * math.sin(turn)


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points for `line` or `shape`, between two angles as `polar` takes them."""
    count = max(2, math.ceil(abs(end - start) / _ARC_STEP))
    return [polar(centre, radius, start + (end - start) * n / count) for n in range(count + 1)]


def label_width(pieces: Sequence[str]) -> float:
    return text_width("".join(pieces), TEXT_SIZE)


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)


def _raised(power: re.Match[str]) -> str:
    """The font has no raised minus."""
    size, rise = TEXT_SIZE * _SUBSCRIPT_SIZE, TEXT_SIZE * 0.35
    digits = normalize("NFKC", power[0])
    return f'<tspan font-size="{size:.2f}" baseline-shift="{rise:.2f}">{digits}</tspan>'


def _text_span(piece: str) -> str:
    if not isinstance(piece, Symbol):
        return _NEGATIVE_POWER.sub(_raised, escape(piece))
    letter, subscript, allowable = piece.split_up()
    span = f'<tspan font-style="italic">{escape(letter)}</tspan>'
    if subscript:
        span += (
            f'<tspan font-size="{TEXT_SIZE * _SUBSCRIPT_SIZE:.2f}" '
            f'baseline-shift="{-TEXT_SIZE * _SUBSCRIPT_DROP:.2f}">{escape(subscript)}</tspan>'
        )
    return f"[{span}]" if allowable else span
