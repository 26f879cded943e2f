"""The chains that may serve, and the figures of one of them."""

from typing import NamedTuple

from detmash.calc import Sheet, Value
from detmash.calc.table import Row
from detmash.methods.elements.bought import keeps_its_name, rated_force
from detmash.standards.catalogue import Items
from detmash.units.table import KG_PER_M, MM, MM2, RPM

CHAINS = Items("chains_roller", {"PR": "ПР"})
_FIGURES = ("breaking_load", "chain_mass", "roller_diameter", "hinge_area")


class Candidate(NamedTuple):
    row: Row
    limits: Row

    def by_speed(self, letter: str) -> list[tuple[float, float]]:
        """The points of the columns `p_50`, `p_100` and so on."""
        cells = ((column.partition("_"), cell) for column, cell in self.limits.numbers.items())
        return [(float(speed), cell) for (name, _, speed), cell in cells if name == letter]


class Chain(NamedTuple):
    t: Value
    n_max: Value
    Q: Value
    q: Value
    d_r: Value
    A: Value


def candidates(sheet: Sheet, speed: Value) -> list[Candidate]:
    """The widest chain of each pitch that may run at that speed, from the finest up."""
    limits = {row.numbers["pitch_mm"]: row for row in sheet.tables["chain_limits"].rows}
    rows = [row for row in CHAINS.rows(sheet) if row.numbers["pitch_mm"] in limits]
    if not rows:
        raise sheet.refusal("pitch", "no_chains")
    rows.sort(key=lambda row: (row.numbers["pitch_mm"], row.numbers["inner_width_mm"]))
    widest = {row.numbers["pitch_mm"]: row for row in rows}
    if sheet.pin("pitch"):
        pitch = sheet.scratch().adopt("pitch", "t", min(widest), MM, among=tuple(widest)).value
        rows = [row for row in rows if row.numbers["pitch_mm"] == pitch]
        widest = {pitch: widest[pitch]}
    if named := CHAINS.pinned(sheet, "designation", rows):
        widest = {named.numbers["pitch_mm"]: named}
    found = [Candidate(row, limits[pitch]) for pitch, row in widest.items()]
    return [each for each in found if speed <= each.limits.numbers["max_speed_rpm"]] or found[:1]


def take_figures(sheet: Sheet, candidate: Candidate) -> Chain:
    row, limits = candidate
    if keeps_its_name(sheet, _FIGURES):
        CHAINS.designate(sheet, "designation", row)
    table = sheet.tabulated("chain")
    return Chain(
        table.look_up("pitch", "t", row, "pitch_mm", MM, pinnable=True),
        table.look_up("max_speed", "[n_1]", limits, "max_speed_rpm", RPM),
        rated_force(table, "breaking_load", "Q", row, "breaking_load_kN"),
        table.look_up("chain_mass", "q", row, "mass_kg_per_m", KG_PER_M, pinnable=True),
        table.look_up("roller_diameter", "d_r", row, "roller_diameter_mm", MM, pinnable=True),
        table.look_up("hinge_area", "A", row, "bearing_area_mm2", MM2, pinnable=True),
    )
