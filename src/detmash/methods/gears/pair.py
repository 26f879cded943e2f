"""What every pair has: two members, their teeth and circles, and the forces between them."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from detmash.calc import Basis, Multiples, Sheet, Term, Value
from detmash.units.table import DEG, MM, ONE
from detmash.units.unit import Unit

Both: TypeAlias = tuple[Value, Value]
"""Of the driver, then of the wheel."""

WHOLE = Multiples()
FEWEST_TEETH = 3
"""With fewer there is no root circle."""


class Member(NamedTuple):
    """A pinion, a worm or a wheel, with the forces that act on it."""

    z: Value
    d: Value
    d_a: Value
    d_f: Value
    b: Value
    """Of a worm, the length of its thread."""
    F_t: Value
    F_r: Value
    F_a: Value


class Circles(NamedTuple):
    d: Both
    d_a: Both
    d_f: Both


def members(z: Both, circles: Circles, b: Both, *forces: Both) -> tuple[Member, Member]:
    """The forces are tangential, radial and axial."""
    driver, wheel = map(Member, z, *circles, b, *forces)
    return driver, wheel


def both(
    sheet: Sheet,
    key: str,
    symbol: str,
    formulas: Iterable[Term],
    unit: Unit = ONE,
    *,
    driver: str = "pinion",
    basis: Basis | None = None,
) -> Both:
    """A step for each member. A `#` in the symbol is the member's number."""
    first, second = (
        sheet.step(f"{name}_{key}", symbol.replace("#", n), formula, unit, basis=basis)
        for name, n, formula in zip((driver, "wheel"), "12", formulas, strict=True)
    )
    return first, second


def wheel_teeth(sheet: Sheet, z_1: Value, u: Value) -> tuple[Value, Value]:
    """The wheel's teeth for a driver that is settled, and the ratio that they give."""
    z_2 = sheet.choose("wheel_teeth", "z_2", ONE, WHOLE, near=z_1 * u, whole=True)
    sheet.require(z_2 >= FEWEST_TEETH, z_2)
    return z_2, actual_ratio(sheet, z_1, z_2)


def actual_ratio(sheet: Sheet, z_1: Value, z_2: Value) -> Value:
    return sheet.step("actual_ratio", "u_a", z_2 / z_1)


def pinion_width(sheet: Sheet, b_2: Value, wider_by: float) -> Value:
    b_1 = sheet.coefficient("pinion_width", "b_1", b_2 + wider_by, MM)
    if b_1 < b_2:
        sheet.warn("pinion_width", "narrow_pinion")
    return b_1


def pressure_angle(sheet: Sheet) -> Value:
    return sheet.constant("pressure_angle", "α", 20, DEG, basis=None)


def circles(
    sheet: Sheet, m: Value, pitch: Iterable[Term], dedenda: float = 2.5, driver: str = "pinion"
) -> Circles:
    """Teeth with no shift: `dedenda` is twice the dedendum, in modules."""
    d = both(sheet, "pitch_diameter", "d_#", pitch, MM, driver=driver)
    d_a = both(sheet, "tip_diameter", "d_a#", (each + 2 * m for each in d), MM, driver=driver)
    roots = (each - dedenda * m for each in d)
    return Circles(d, d_a, both(sheet, "root_diameter", "d_f#", roots, MM, driver=driver))
