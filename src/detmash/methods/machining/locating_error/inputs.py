"""What a task on locating may state. Each scheme reads only what bears on it."""

from collections.abc import Callable
from enum import StrEnum

from detmash.calc import Given, Inputs, flag, only, option, quantity
from detmash.methods.machining.toleranced import Toleranced, toleranced
from detmash.units.table import DEG, MM, UM


class Scheme(StrEnum):
    PLANE = "plane"
    V_BLOCK = "v-block"
    MANDREL = "mandrel"
    TIGHT_MANDREL = "tight-mandrel"
    CENTRES = "centres"
    CHUCK = "chuck"


class Direction(StrEnum):
    RADIAL = "radial"
    AXIAL = "axial"


class Start(StrEnum):
    """Where the held size starts."""

    AXIS = "axis"
    TOP = "top"
    BOTTOM = "bottom"
    LATERAL = "lateral"
    HOLE_WALL = "hole-wall"
    OUTER_AXIS = "outer-axis"


class Gripped(StrEnum):
    SAND_CASTING = "sand-casting"
    PERMANENT_MOULD_CASTING = "permanent-mould-casting"
    SHELL_CASTING = "shell-casting"
    INVESTMENT_CASTING = "investment-casting"
    STAMPING = "stamping"
    ROLLED = "rolled"
    PRECISION_ROLLED = "precision-rolled"
    ROUGH_MACHINED = "rough-machined"
    FINISH_MACHINED = "finish-machined"
    GROUND = "ground"


MANDRELS = Scheme.MANDREL, Scheme.TIGHT_MANDREL


def _radial(*schemes: Scheme) -> Callable[["LocatingInputs"], bool]:
    return lambda given: given.direction is Direction.RADIAL and given.scheme in schemes


def _on_a_stop(given: "LocatingInputs") -> bool:
    return given.direction is Direction.AXIAL and given.scheme is not Scheme.CHUCK


def _shift_by_table(given: "LocatingInputs") -> bool:
    return given.scheme is Scheme.CHUCK and given.clamping_error is None


class LocatingInputs(Inputs):
    scheme: Scheme = option(Scheme)
    direction: Direction = option(Direction, Direction.RADIAL)
    measured_from: Start = only(_radial(*Scheme), option(Start, Start.AXIS))
    outer_size: Toleranced | None = only(_radial(*Scheme), toleranced(None))
    hole_size: Toleranced | None = only(_radial(*MANDRELS), toleranced(None))
    mandrel_size: Toleranced | None = only(_radial(Scheme.MANDREL), toleranced(None))
    datum_tolerance: Given = only(
        lambda given: given.scheme is Scheme.PLANE or _on_a_stop(given),
        quantity("T_0", MM, 0, works_in=UM, at_least=0, recommended=(0, 2)),
    )
    vee_angle: Given = only(
        _radial(Scheme.V_BLOCK), quantity("α", DEG, 90, recommended=(60, 120), at_most=180)
    )
    eccentricity: Given = only(
        _radial(*MANDRELS), quantity("e", MM, 0, works_in=UM, at_least=0, recommended=(0, 1))
    )
    centre_hole: Given | None = only(_on_a_stop, quantity("d_c", MM, None, recommended=(0.5, 30)))
    floating_centre: bool = only(_on_a_stop, flag(False))
    clamping_error: Given | None = quantity(
        "ε_c", MM, None, works_in=UM, at_least=0, recommended=(0, 1)
    )
    diameter: Given = only(_shift_by_table, quantity("d", MM, recommended=(3, 500)))
    gripped_surface: Gripped = only(_shift_by_table, option(Gripped))
    process_error: Given = quantity("ε_p", MM, 0, works_in=UM, at_least=0, recommended=(0, 1))
    tolerance: Given | None = quantity("T", MM, None, works_in=UM, recommended=(0.002, 5))
