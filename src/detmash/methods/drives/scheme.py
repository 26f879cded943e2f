"""The kinematic scheme of any chain of stages."""

from collections.abc import Sequence

from detmash.calc import Sheet, View
from detmash.calc.entries import option_name
from detmash.figures.kinematics import Link, Train
from detmash.figures.picture import Picture
from detmash.methods.drives.stages import StageType
from detmash.words import Symbol

_LINKS = {
    StageType.OPEN_CHAIN: Link.CHAIN,
    StageType.CLOSED_CHAIN: Link.CHAIN,
    StageType.V_BELT: Link.V_BELT,
    StageType.FLAT_BELT: Link.FLAT_BELT,
}


def show_scheme(
    sheet: Sheet, types: Sequence[StageType], *, has_drum: bool, helical: bool = False
) -> None:
    """A stage bears its own number, and a shaft the symbol of its speed."""

    def draw(_: View) -> Picture:
        train = Train()
        train.motor()
        for number, kind in enumerate(types, 1):
            train.shaft([Symbol(f"n_{number}")])
            _add_stage(train, kind, [str(number)], helical)
        train.shaft([Symbol(f"n_{len(types) + 1}")])
        if has_drum:
            train.drum()
        else:
            train.wheel()
        return train.picture()

    names = (option_name(sheet.scope, "stages.N.type", kind) for kind in types)
    items = [sheet.words("item", number=n, name=name) for n, name in enumerate(names, 1)]
    sheet.figure("scheme", draw, stages=items)


def _add_stage(train: Train, kind: StageType, label: list[str], helical: bool) -> None:
    enclosed = kind.startswith("closed")
    if kind is StageType.COUPLING:
        train.coupling(label)
    elif kind is StageType.WORM:
        train.worm_gear(label)
    elif kind in _LINKS:
        train.linked(_LINKS[kind], label, enclosed=enclosed)
    elif kind.endswith("bevel"):
        train.bevel_gears(label, enclosed=enclosed)
    else:
        train.gears(label, enclosed=enclosed, helical=helical)
