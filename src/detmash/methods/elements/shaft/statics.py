"""The reactions of the supports, and the bending moments, as the sheet records them."""

from collections.abc import Sequence
from typing import NamedTuple

from detmash.calc import Expr, Sheet, Term, Value, sqrt, total
from detmash.methods.elements.shaft.beam import Action, Beam, Moments, balance
from detmash.methods.elements.shaft.inputs import ShaftInputs
from detmash.units.table import N_M, N_MM, N
from detmash.units.unit import Unit


class Supports(NamedTuple):
    beam: Beam
    R_A: Value
    R_B: Value
    F_x: Value


def record(
    sheet: Sheet, key: str, symbol: str, formula: Expr | None, unit: Unit, shown: Unit | None = None
) -> Value:
    """A step, or a plain zero where nothing acts."""
    if formula is None:
        return sheet.constant(key, symbol, 0, shown or unit, basis=None)
    return sheet.step(key, symbol, formula, unit, shown=shown)


def acting(value: Value | None) -> Value | None:
    return value if value and value.value else None


def find_reactions(sheet: Sheet, given: ShaftInputs) -> Supports:
    vertical, horizontal = [], []
    for load in given.loads:
        F_x, y, z = map(acting, (load.axial, load.vertical_offset, load.horizontal_offset))
        vertical.append(Action(load.position, acting(load.vertical), F_x and y and F_x * y))
        horizontal.append(Action(load.position, acting(load.horizontal), F_x and z and F_x * z))
    R_Ay, R_By = _support(sheet, given.span, vertical, "vertical", "y")
    R_Az, R_Bz = _support(sheet, given.span, horizontal, "horizontal", "z")

    unknown, on_a, on_b = [], [], []
    for n, load in enumerate(given.loads, 1):
        if force := acting(load.any_direction):
            unknown.append([Action(load.position, force)])
            R_Au, R_Bu = _support(sheet, given.span, unknown[-1], f"load_{n}", f"u{n}")
            on_a += [abs(R_Au)] if R_Au else []
            on_b += [abs(R_Bu)] if R_Bu else []
    if unknown:
        sheet.say("unknown_direction")
    R_A = record(sheet, "reaction_a", "R_A", _resultant(R_Ay, R_Az, on_a), N)
    R_B = record(sheet, "reaction_b", "R_B", _resultant(R_By, R_Bz, on_b), N)
    axial = balance([force for load in given.loads if (force := acting(load.axial))])
    F_a = record(sheet, "axial_force", "F_a", axial, N)
    return Supports(Beam(vertical, horizontal, unknown), R_A, R_B, F_a)


def _support(
    sheet: Sheet, l: Value, plane: list[Action], name: str, index: str
) -> tuple[Value | None, Value | None]:
    """Finds the two reactions in a plane, and adds them to it."""
    forces = [force for _, force, _ in plane if force]
    about_a = balance(
        [couple for _, _, couple in plane if couple], [force * x for x, force, _ in plane if force]
    )
    R_B = acting(record(sheet, f"reaction_b_{name}", f"R_B{index}", about_a and about_a / l, N))
    rest = balance([], [*forces, R_B] if R_B else forces)
    R_A = acting(record(sheet, f"reaction_a_{name}", f"R_A{index}", rest, N))
    plane += [Action(0, R_A), Action(l, R_B)]
    return R_A, R_B


def _resultant(first: Value | None, second: Value | None, added: Sequence[Expr]) -> Expr | None:
    """What has no known direction is added in full: the worst case."""
    if first and second:
        return total([sqrt(first**2 + second**2), *added])
    known = first or second
    return balance([abs(known), *added] if known else added)


def record_moment(sheet: Sheet, key: str, index: str, moments: Moments) -> Value:
    def size(part: str, letter: str, formula: Expr | None) -> Value | None:
        return acting(record(sheet, f"{key}_{part}", f"M_{letter}{index}", formula, N_MM, N_M))

    M_z = size("vertical", "z", moments.vertical and abs(moments.vertical))
    M_y = size("horizontal", "y", moments.horizontal and abs(moments.horizontal))
    sizes = [abs(each) for each in moments.unknown]
    M_u = size("any_direction", "u", total(sizes)) if sizes else None
    resultant = _resultant(M_z, M_y, [M_u] if M_u else [])
    return record(sheet, key, f"M_{index.strip()}", resultant, N_MM, N_M)


def find_max_moment(sheet: Sheet, given: ShaftInputs, beam: Beam) -> Value:
    places: list[Term] = [0, given.span, *(load.position for load in given.loads)]
    worst = max(map(beam.worst_moments, places), key=lambda moments: moments.resultant)
    return record_moment(sheet.tabulated("max_moment"), "max_moment", " max", worst)


def carries_torque(given: ShaftInputs, x: Value) -> bool:
    """Both ends of the stretch are included, and may be given in either order."""
    start, end = given.torque_from, given.torque_to
    if start and end and start > end:
        start, end = end, start
    return bool((not start or x >= start) and (not end or x <= end))
