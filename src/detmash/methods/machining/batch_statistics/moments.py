"""The mean and the standard deviation, from whichever form the data come in."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from detmash.calc import Multiples, Sheet, Value, lg, sqrt
from detmash.methods.machining.batch_statistics.inputs import BatchInputs
from detmash.methods.machining.sums import noiseless
from detmash.methods.sources import PROBLEM_BOOK
from detmash.units.table import MM, ONE, UM, UM2
from detmash.units.unit import Amount
from detmash.words import Language, number_text

MOST_BINS = 60
_NOISE_MM = 1e-9
_DIGITS = 7
_FORMS = ("measurements",), ("bin_start", "bin_width", "counts"), ("mean", "std_dev")


class Interval(NamedTuple):
    low: float
    high: float

    def pieces(self, language: Language, style: str = "") -> list[str]:
        ends = ("∞" if math.isinf(end) else number_text(end, language, _DIGITS) for end in self)
        return ["−" * (self.low == -math.inf) + " … ".join(ends)]


class Histogram(NamedTuple):
    start: float
    width: float
    counts: Sequence[int]

    def edge(self, number: float) -> float:
        return self.start + number * self.width

    @property
    def bins(self) -> list[tuple[Interval, int]]:
        return [(Interval(self.edge(n), self.edge(n + 1)), m) for n, m in enumerate(self.counts)]

    @property
    def middles(self) -> list[tuple[float, int]]:
        return [(self.edge(n + 0.5), m) for n, m in enumerate(self.counts)]


class Moments(NamedTuple):
    mean: Value
    sigma: Value
    histogram: Histogram | None = None


def find_moments(sheet: Sheet, given: BatchInputs) -> Moments:
    _refuse_mixed_forms(sheet, given)
    sheet.section("moments", PROBLEM_BOOK.at("§3"))
    if given.mean and given.std_dev:
        sheet.say("known")
        mean = sheet.constant("mean", "x_m", given.mean.value, MM, basis=None)
        return Moments(mean, sheet.constant("std_dev", "σ", given.std_dev.value, UM, basis=None))
    if given.bin_start and given.bin_width and given.counts:
        n, histogram = _grouped(sheet, given.bin_start, given.bin_width, given.counts)
        weighted = histogram.middles
    else:
        n, histogram = _binned(sheet, given.measurements or ())
        weighted = [(x, 1) for x in given.measurements or ()]
    rows = [[span, Amount(sum(span) / 2, ONE, _DIGITS), m] for span, m in histogram.bins]
    sheet.grid("bins", ("interval", "middle", "observed"), rows, flush_left=0)

    S = sheet.constant("size_sum", "S", math.fsum(x * m for x, m in weighted), MM, basis=None)
    mean = sheet.step("mean", "x_m", S / n, MM, fine=True)
    squares = math.fsum(m * MM.convert(x - mean.value, UM) ** 2 for x, m in weighted)
    Q = sheet.constant("square_sum", "Q", squares, UM2, basis=None)
    sigma = sheet.step("std_dev", "σ", sqrt(Q / (n - 1 if given.bessel else n)), UM)
    return Moments(mean, sigma, histogram)


def _refuse_mixed_forms(sheet: Sheet, given: BatchInputs) -> None:
    begun = [form for form in _FORMS if any(getattr(given, key) for key in form)]
    if len(begun) != 1:
        raise sheet.refusal(begun[-1][0] if begun else "measurements", "one_form")
    for key in begun[0]:
        if not getattr(given, key):
            raise sheet.refusal(key, "form_incomplete", keys=list(begun[0]))


def _grouped(
    sheet: Sheet, start: Value, width: Value, counts: Sequence[Value]
) -> tuple[Value, Histogram]:
    if len(counts) > MOST_BINS:
        raise sheet.refusal("counts", "too_many_rows", most=MOST_BINS)
    if sum(count.value > 0 for count in counts) < 2:
        raise sheet.refusal("counts", "no_scatter")
    sheet.say("grouped")
    n = sheet.constant("count", "n", sum(count.value for count in counts), basis=None)
    k = sheet.constant("bin_count", "k", len(counts), basis=None)
    sheet.step("range", "R", k * width, MM, shown=UM)
    return n, Histogram(start.value, width.value, [round(count.value) for count in counts])


def _binned(sheet: Sheet, sizes: Sequence[float]) -> tuple[Value, Histogram]:
    """By Sturges's rule. A size on an edge goes up, and the greatest into the last bin."""
    least, greatest = min(sizes), max(sizes)
    if greatest - least <= _NOISE_MM:
        raise sheet.refusal("measurements", "no_scatter")
    sheet.say("raw")
    n = sheet.constant("count", "n", len(sizes), basis=None)
    x_max = sheet.constant("greatest", "x_max", greatest, MM, basis=None)
    x_min = sheet.constant("least", "x_min", least, MM, basis=None)
    R = sheet.step("range", "R", noiseless(x_max - x_min), MM, shown=UM)
    k = sheet.choose("bin_count", "k", ONE, Multiples(), at_least=1 + lg(n) / lg(2), pinnable=False)
    sheet.step("bin_width", "h", R / k, MM, shown=UM)
    # From the sizes themselves, so that an audit's slip in k cannot lose any of them.
    counts = [0] * math.ceil(1 + math.log2(len(sizes)))
    width = (greatest - least) / len(counts)
    for size in sizes:
        counts[min(int((size - least + _NOISE_MM) / width), len(counts) - 1)] += 1
    return n, Histogram(least, width, counts)
