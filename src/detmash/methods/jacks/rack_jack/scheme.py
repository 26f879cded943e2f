"""The kinematic scheme, from the crank to the rack."""

from detmash.calc import View
from detmash.figures.kinematics import Label, Train
from detmash.figures.picture import THIN, Fill, Picture

_MOST_STAGES_DRAWN = 8


class _JackTrain(Train):
    def crank(self, label: Label = ()) -> None:
        self._line(-14j, 8 - 14j, 8, 12, weight=0.6)
        self._box(-15.2j, 6 - 12.8j)
        self._leader(3 - 15.2j, label)
        self._advance(12)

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
        self._line(0, 26, weight=0.6)
        self._wheel(11, 4.5, 3.5)
        self._bearing(23)
        self._line(11 - 43j, 11 - 36j)
        self._shape(11 - 32.8j, 10.1 - 37j, 11.9 - 37j, fill=Fill.BLACK, weight=0)
        self._write(11 - 43j, -1j, load)
        for target, label in (14 - 3j, pinion), (13 - 17j, rack):
            self._line(target, target + 6 - 4j, weight=THIN)
            self._write(target + 6.5 - 3.5j, -1j, label)


def draw_scheme(jack: View) -> Picture:
    train = _JackTrain()
    train.crank(["1"])
    train.ratchet(["2"])
    train.gears(["3"], enclosed=False, stages=min(round(jack["stages"]), _MOST_STAGES_DRAWN))
    train.shaft()
    train.rack(["4"], ["5"], jack.equation("load"))
    return train.picture()
