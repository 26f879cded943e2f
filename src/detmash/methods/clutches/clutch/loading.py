"""The accepted lining beside the one that was rejected just before it: a table and bars."""

from typing import NamedTuple

from detmash.calc import Sheet, Value, View
from detmash.calc.entries import Check
from detmash.figures.picture import Dash, Fill, Picture
from detmash.figures.plot import Axis, Plot
from detmash.methods.clutches.designations import Sizes

_SPECIFIC_LOADS = 5
_BAR_WIDTH = 0.3


class Loading(NamedTuple):
    lining: Sizes
    z: Value
    checks: list[Check]
    """The five specific loads, and then the speed."""

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)


def compare_linings(sheet: Sheet, pair: list[Loading]) -> None:
    rejected, accepted = pair
    failed = [check.name for check in rejected.checks if not check.passed]
    sheet.say("rejected", lining=rejected.lining, discs=rejected.z, names=failed)
    if not accepted.passed:
        sheet.say("none_passes")
    rows: list[list[object]] = [
        [sheet.words("lining"), rejected.lining, accepted.lining, None],
        [sheet.words("discs"), rejected.z, accepted.z, None],
    ]
    for number in range(_SPECIFIC_LOADS):
        before, after = (each.checks[number].governing for each in pair)
        rows.append([sheet.words(f"k_{number + 1}"), before.left, after.left, after.right])
    sheet.grid("linings", ("quantity", "rejected", "accepted", "allowed"), rows)


def draw_loading(compared: list[Loading], clutch: View) -> Picture:
    """The accepted lining is the last of those compared."""
    shares = [
        [100 * (check.governing.utilisation or 0) for check in each.checks[:_SPECIFIC_LOADS]]
        for each in compared
    ]
    names = [f"k{digit}" for digit in "₁₂₃₄₅"]
    plot = Plot(
        Axis(clutch.words("specific_load"), 1, _SPECIFIC_LOADS, names),
        Axis(clutch.words("share"), 0, max(110, *map(max, shares))),
        clutch.language,
    )
    styles = (("rejected_bar", Fill.RISING), ("accepted_bar", Fill.GREY))[-len(compared) :]
    for place, (each, heights, (word, fill)) in enumerate(
        zip(compared, shares, styles, strict=True)
    ):
        start = _BAR_WIDTH * (place - len(compared) / 2)
        bars = [
            [(x, 0), (x, height), (x + _BAR_WIDTH, height), (x + _BAR_WIDTH, 0)]
            for x, height in ((n + start, height) for n, height in enumerate(heights, 1))
        ]
        plot.areas(bars, clutch.words(word, lining=each.lining, discs=each.z), fill)
    plot.curve([(0, 100), (plot.x_ticks[-1], 100)], clutch.words("limit"), Dash.DASHED)
    return plot
