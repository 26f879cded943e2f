"""A picture in millimetres of paper, with y running down."""

import math
from collections.abc import Iterable, Sequence
from enum import StrEnum
from html import escape
from typing import Literal, TypeAlias

from detmash.fonts import SERIF, text_width
from detmash.words import Symbol

Point: TypeAlias = tuple[float, float]
THICK, THIN = 0.5, 0.2
TEXT_SIZE = 4.0
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 3.0, 0.55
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


_HATCHES = {Fill.RISING: (-45, 1.6), Fill.FALLING: (45, 1.0), Fill.LEVEL: (0, 1.5)}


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

    def circle(self, centre: Point, radius: float, fill: Fill = Fill.BLACK) -> None:
        self._elements.append(
            f'<circle cx="{centre[0]:.2f}" cy="{centre[1]:.2f}" r="{radius:.2f}" fill="{fill}" '
            f'stroke="black" stroke-width="{THIN}"/>'
        )

    def arrow(self, tail: Point, tip: Point, weight: float = THIN) -> None:
        length = math.dist(tail, tip)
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
        self.text((x - 1.5, middle), label, upright=False)

    def text(
        self,
        at: Point,
        pieces: Sequence[str],
        anchor: Literal["start", "middle", "end"] = "middle",
        *,
        upright: bool = True,
    ) -> None:
        """Plain strings and symbols on one baseline; if not upright, it reads from the right."""
        turn = "" if upright else " rotate(-90)"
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


def label_width(pieces: Sequence[str]) -> float:
    return text_width("".join(pieces), TEXT_SIZE)


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)


def _text_span(piece: str) -> str:
    if not isinstance(piece, Symbol):
        return escape(piece)
    letter, subscript, allowable = piece.split_up()
    span = f'<tspan font-style="italic">{escape(letter)}</tspan>'
    if subscript:
        span += (
            f'<tspan font-size="{TEXT_SIZE * _SUBSCRIPT_SIZE:.2f}" '
            f'baseline-shift="{-TEXT_SIZE * _SUBSCRIPT_DROP:.2f}">{escape(subscript)}</tspan>'
        )
    return f"[{span}]" if allowable else span
