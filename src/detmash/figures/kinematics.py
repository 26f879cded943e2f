"""A kinematic scheme in the symbols of GOST 2.770, drawn along the flow of power.

Shafts run right or down, and each stage steps down or right, so a scheme never meets itself.
"""

from enum import Enum, auto

from detmash.figures.pen import Label, Pen
from detmash.figures.picture import THIN, Dash, Fill

_SHAFT = 0.6
_SMALL, _LARGE = 3.5, 8.5
"""Radii of a driving and a driven member."""


class Link(Enum):
    """What runs between two pulleys or sprockets."""

    V_BELT = auto()
    FLAT_BELT = auto()
    CHAIN = auto()


class Train(Pen):
    """Each call adds an element where the last one ended. Its label stands on a leader."""

    # Things on one shaft

    def motor(self, label: Label = ()) -> None:
        self._box(-8j, 20 + 8j)
        self._line(6 + 3j, 6 - 3j, 10 + 1.5j, 14 - 3j, 14 + 3j, weight=THIN * 2)
        self._leader(10 - 8j, label)
        self._advance(20)

    def shaft(self, label: Label = (), length: float = 7) -> None:
        """A bare stretch, with the shaft's number beside it."""
        self._line(0, length, weight=_SHAFT)
        if label:
            self._write(length / 2 + 0.3j, 1j, label)
        self._advance(length)

    def bearing(self) -> None:
        self._line(0, 6, weight=_SHAFT)
        self._bearing(3)
        self._advance(6)

    def coupling(self, label: Label = (), *, flexible: bool = True) -> None:
        for ends in (0, 2), (6, 8):
            self._line(*ends, weight=_SHAFT)
        for x in 2, 6:
            self._line(x - 4.5j, x + 4.5j)
        for y in 3j, -3j:
            zigzag = (2.7 + 1j, 4 - 1j, 5.3 + 1j) if flexible else ()
            self._line(*(point + y for point in (2, *zigzag, 6)), weight=THIN * 1.5)
        self._leader(6 - 4.5j, label)
        self._advance(8)

    def brake(self, label: Label = ()) -> None:
        """A wheel between two shoes."""
        self._line(0, 9, weight=_SHAFT)
        self._wheel(4.5, 5.5, 2.5)
        for side in 1j, -1j:
            self._box(2.5 + 6.3 * side, 6.5 + 7.6 * side, Fill.BLACK)
        self._leader(6.5 - 7.6j, label)
        self._advance(9)

    def crank(self, label: Label = ()) -> None:
        """A handle that is turned by hand."""
        self._line(-9j, 8 - 9j, 8, 12, weight=_SHAFT)
        self._box(-10.2j, 5 - 7.8j)
        self._leader(8 - 9j, label)
        self._advance(12)

    def drum(self, label: Label = (), *, rope: bool = False, twin: bool = False) -> None:
        """Between its two bearings; it carries a rope, or else a belt."""
        self.bearing()
        self._line(0, 28, weight=_SHAFT)
        self._box(2 - 7j, 26 + 7j)
        if rope and twin:
            for x in range(4, 11, 2):
                self._line(x - 7j, x + 1 + 7j, weight=THIN)
                self._line(28 - x - 7j, 27 - x + 7j, weight=THIN)
            for x in 11, 17:
                self._line(x + 7j, x + 15j, weight=THIN * 1.5)
        elif rope:
            for x in range(6, 22, 2):
                self._line(x - 7j, x + 1 + 7j, weight=THIN)
            self._line(21 + 7j, 21 + 15j, weight=THIN * 1.5)
        else:
            for x in 5, 23:
                self._line(x - 7j, x + 15j, weight=THIN * 1.5)
            self._line(5 + 15j, 11 + 16j, 17 + 14j, 23 + 15j, weight=THIN)
            self._cross(14)
        self._leader(25 - 7j, label)
        self._advance(28)
        self.bearing()

    def wheel(self, label: Label = (), *, flanged: bool = False) -> None:
        """A running wheel between its two bearings; unflanged, any working member."""
        self.bearing()
        self._line(0, 10, weight=_SHAFT)
        self._wheel(5, _LARGE, 2.5)
        for x in (2.5, 7.5) if flanged else ():
            self._line(x - (_LARGE + 2) * 1j, x + (_LARGE + 2) * 1j)
        self._leader(7.5 - _LARGE * 1j, label)
        self._advance(10)
        self.bearing()

    def ratchet(self, label: Label) -> None:
        """The wheel, and the pawl that rests on it."""
        self._line(0, 8)
        self._wheel(4, 6, 1.6)
        self._shape(4 - 6j, 2.4 - 10j, 5.6 - 10j, fill=Fill.BLACK)
        self._leader(5 - 10j, label)
        self._advance(8)

    def rack(self, pinion: Label, rack: Label, load: Label) -> None:
        """The rack stands behind its pinion, with a head above and a toe below."""
        self._box(8.5 - 30j, 13.5 + 18j)
        for y in range(-26, 16, 2):
            self._line(8.5 + y * 1j, 13.5 + y * 1j, weight=THIN)
        self._box(5 - 32.5j, 17 - 30j)
        self._box(8.5 + 18j, 22 + 20.5j)
        self._line(0, 26, weight=_SHAFT)
        self._wheel(11, 4.5, 3.5)
        self._bearing(23)
        self._line(11 - 43j, 11 - 36j)
        self._shape(11 - 32.8j, 10.1 - 37j, 11.9 - 37j, fill=Fill.BLACK, weight=0)
        self._write(11 - 43j, -1j, load)
        for target, label in (14 - 3j, pinion), (13 - 17j, rack):
            self._line(target, target + 6 - 4j, weight=THIN)
            self._write(target + 6.5 - 3.5j, -1j, label)

    def flywheel(self, label: Label) -> None:
        self.bearing()
        self._line(0, 12, weight=_SHAFT)
        self._wheel(6, 13, 3.5)
        self._leader(8 - 13j, label)
        self._advance(12)

    def dog_clutch(self, label: Label) -> None:
        for ends in (0, 3), (10, 13):
            self._line(*ends, weight=_SHAFT)
        self._line(7.5 - 4.5j, 3 - 4.5j, 3 + 2.5j, 7.5 + 2.5j)
        self._line(5.5 - 2.5j, 10 - 2.5j, 10 + 4.5j, 5.5 + 4.5j)
        self._leader(6 - 4.5j, label)
        self._advance(13)

    def socket(self, label: Label) -> None:
        """With the nut in it."""
        self.bearing()
        self._line(0, 3, weight=_SHAFT)
        self._line(11 - 4j, 3 - 4j, 3 + 4j, 11 + 4j, weight=_SHAFT)
        self._box(6 - 3j, 11 + 3j, Fill.GREY)
        self._box(11 - 1.5j, 17 + 1.5j)
        self._leader(7 - 4j, label)
        self._advance(17)

    # Stages

    def gears(
        self, label: Label = (), *, enclosed: bool = True, stages: int = 1, helical: bool = False
    ) -> None:
        """Cylindrical pairs on parallel shafts."""
        step, length = (_SMALL + _LARGE) * 1j, 13 + 7 * stages
        if enclosed:
            self._housing(3 - 7j, length - 3 + stages * step + (_LARGE + 2) * 1j)
        for shaft in range(stages + 1):
            self._line(shaft * step, length + shaft * step, weight=_SHAFT)
            for x in 3, length - 3:
                self._bearing(x + shaft * step)
        for stage in range(stages):
            pinion = 10 + 7 * stage + stage * step
            self._wheel(pinion, _SMALL)
            self._wheel(pinion + step, _LARGE)
            for y in (4j, 5.2j, 6.4j) if helical else ():
                self._line(pinion + step + y - 2, pinion + step + y + 2 + 1j, weight=THIN)
        self._leader(length - 5 - 7j if enclosed else 11 - _SMALL * 1j, label)
        self._advance(length + stages * step)

    def bevel_gears(self, label: Label = (), *, enclosed: bool = True) -> None:
        apex = 21
        if enclosed:
            self._housing(3 - 12j, 33 + 11j)
        self._line(0, 11, weight=_SHAFT)
        self._line(apex - 15j, apex + 14j, weight=_SHAFT)
        self._bearing(3)
        for y in -12j, 11j:
            self._bearing(apex + y, 1j)
        self._shape(11 - 5j, 15 - 3j, 15 + 3j, 11 + 5j)
        self._shape(11 + 5j, 15 + 3j, 27 + 3j, 31 + 5j)
        self._cross(13)
        self._leader(30 - 12j if enclosed else 12 - 4.5j, label)
        self._turn(apex + 14j)

    def worm_gear(self, label: Label = ()) -> None:
        """From above: the worm lies over its wheel."""
        middle = 18
        self._housing(3 - 9j, 33 + 9j)
        self._line(middle - 12j, middle + 12j, weight=_SHAFT)
        self._box(7 - 4j, 29 + 4j)
        self._line(0, 36, weight=_SHAFT)
        self._box(12 - 2.3j, 24 + 2.3j)
        for x in 15.5, 17.5, 19.5:
            self._line(x + 2.3j, x + 1.2 - 2.3j, weight=THIN)
        for x in 3, 33:
            self._bearing(x)
        for y in -9j, 9j:
            self._bearing(middle + y, 1j)
        self._leader(30 - 9j, label)
        self._turn(middle + 12j)

    def linked(self, link: Link, label: Label = (), *, enclosed: bool = False) -> None:
        """A belt or a chain, seen along the plane of its wheels."""
        first, second = 5, 5 + 26j
        if enclosed:
            self._housing(1 - 6j, 9 + 37j)
        self._line(0, first, weight=_SHAFT)
        self._line(second, second + 5, weight=_SHAFT)
        if link is Link.CHAIN:
            self._line(first, second, weight=THIN * 1.5, dash=Dash.AXIS)
            for centre, radius in (first, _SMALL * 1j), (second, _LARGE * 1j):
                side = [centre - radius + 1.2, centre + radius + 1.2]
                tips = centre + radius + 2j, centre - radius - 2j
                self._shape(*side, tips[0], side[1] - 2.4, side[0] - 2.4, tips[1])
                self._cross(centre)
        else:
            for x in -1.2, 1.2:
                self._line(first + x, second + x, weight=THIN * 1.5)
            if link is Link.V_BELT:
                self._shape(3 + 9j, 7 + 9j, 6 + 12j, 4 + 12j, weight=THIN * 1.5)
            self._wheel(first, _SMALL)
            self._wheel(second, _LARGE)
        self._leader(6 - _SMALL * 1j, label)
        self._advance(second + 5)

    # Parts of symbols

    def _housing(self, corner: complex, opposite: complex) -> None:
        self._box(corner, opposite, Fill.NONE, THIN)

    def _wheel(self, centre: complex, radius: float, half_width: float = 2) -> None:
        reach = complex(half_width, radius)
        self._box(centre - reach, centre + reach)
        self._cross(centre)

    def _cross(self, at: complex) -> None:
        """The member is fixed on its shaft."""
        for reach in 1 + 1j, 1 - 1j:
            self._line(at - reach, at + reach, weight=THIN * 1.5)

    def _bearing(self, at: complex, along: complex = 1) -> None:
        self._box(at - (1.8 + 1.5j) * along, at + (1.8 + 1.5j) * along, weight=0)
        self._line(at - 2 * along, at + 2 * along, weight=_SHAFT)
        for side in 1.5j, -1.5j:
            self._line(at + (side - 1.8) * along, at + (side + 1.8) * along)
