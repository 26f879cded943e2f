"""The walls, flanges and bolts of the reducer's cast-iron housing."""

from detmash.calc import RULE, Multiples, Series, Sheet, Value, largest
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN
from detmash.units.table import LITRE, MM

_BOLTS = Series.of((8, 10, 12, 16, 20, 24, 30, 36, 42), RULE)
_THINNEST_CASTING = 8


def size_housing(sheet: Sheet, a: Value, power: Value, *, has_worm: bool) -> Value:
    """Gives the thickness of its wall."""
    sheet.section("housing", CHERNAVSKY)
    table, seen = sheet.tabulated("housing"), CHERNAVSKY_SEEN
    walls = (0.04 * a + 2, 0.032 * a + 2) if has_worm else (0.025 * a + 1, 0.02 * a + 1)
    wall, cover = (
        table.choose(
            key,
            symbol,
            MM,
            Multiples(),
            at_least=largest(formula, _THINNEST_CASTING),
            basis=CHERNAVSKY if has_worm else seen,
        )
        for key, symbol, formula in zip(
            ("housing_wall", "cover_wall"), ("δ", "δ_1"), walls, strict=True
        )
    )
    table.step("housing_flange", "b", 1.5 * wall, MM, basis=seen)
    table.step("cover_flange", "b_1", 1.5 * cover, MM, basis=seen)
    table.step("foot_flange", "p", 2.35 * wall, MM, basis=seen)
    d_1 = table.choose("foundation_bolt", "d_1", MM, _BOLTS, at_least=0.036 * a + 12, basis=seen)
    table.choose("bearing_bolt", "d_2", MM, _BOLTS, at_least=0.7 * d_1, basis=seen)
    table.choose("flange_bolt", "d_3", MM, _BOLTS, at_least=0.5 * d_1, basis=CHERNAVSKY)
    sheet.step("oil_volume", "V", 0.5 * power, LITRE, basis=CHERNAVSKY, empirical=True)
    return wall
