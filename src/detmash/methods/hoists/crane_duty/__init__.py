"""Cycle time, output and duty of a crane's mechanism; or the output of a continuous machine."""

from enum import StrEnum
from math import inf
from typing import Any

from detmash.calc import (
    RECALLED,
    RULE,
    Given,
    Inputs,
    Method,
    Sheet,
    Value,
    band,
    cbrt,
    only,
    option,
    quantity,
    rows,
    text,
    total,
)
from detmash.calc.inputs import loosely
from detmash.errors import unknown
from detmash.methods.hoists.crane_duty.continuous import FlowInputs, continuous_output
from detmash.methods.hoists.crane_duty.figures import draw_cycle, draw_spectrum
from detmash.methods.hoists.duty import DUTY_WORDS, Duty, DutyClass, duty_figure
from detmash.methods.hoists.lifting import (
    LIFTING_WORDS,
    LoadInputs,
    capacity_input,
    load_input,
    rated_load,
    say_approval,
)
from detmash.methods.hoists.spectrum import SPECTRUM_WORDS, Level, require_whole
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import (
    HOUR,
    KN,
    M_S,
    ONE,
    PER_HOUR,
    PER_SECOND,
    SECOND,
    T_PER_H,
    TONNE,
    M,
    N,
)

_UTILIZATION = {
    hours: number
    for number, hours in enumerate((200, 400, 800, 1600, 3200, 6300, 12_500, 25_000, 50_000, inf))
}
_LOADING = {0.125: 1, 0.25: 2, 0.5: 3, 1: 4}
_LIVES = {
    Duty.LIGHT: ((10, 15, 25), (1000, 1500, 2500)),
    Duty.MEDIUM: ((5, 10, 15), (3500, 7000, 10_000)),
    Duty.HEAVY: ((3, 8, 10), (5000, 13_000, 16_000)),
    Duty.VERY_HEAVY: ((3, 5, 10), (10_000, 16_000, 32_000)),
}
"""Years and running hours of bearings, gears and shafts, from the lightest class on."""


class Kind(StrEnum):
    CYCLIC = "cyclic"
    CONTINUOUS = "continuous"


class Move(Inputs):
    mechanism: str = text()
    distance: Given = quantity("S_#", M)
    speed: Given = quantity("v_#", M_S)


def _cyclic(field: Any) -> Any:
    return only(lambda given: given.kind is Kind.CYCLIC, field)


def _share(symbol: str, default: float, least: float) -> Any:
    return _cyclic(
        quantity(symbol, ONE, default, recommended=(least, 1), at_most=1, basis=TEXTBOOK)
    )


class DutyInputs(LoadInputs, FlowInputs):
    kind: Kind = option(Kind, Kind.CYCLIC)
    capacity = _cyclic(capacity_input((0.25, 1250)))
    load = _cyclic(load_input())
    moves: tuple[Move, ...] = _cyclic(rows(Move))
    mechanism: str = _cyclic(text("hoist"))
    move_allowance: Given = _cyclic(
        quantity("t_a", SECOND, 3.5, recommended=(3, 4), at_least=0, basis=TEXTBOOK)
    )
    handling_time: Given = _cyclic(quantity("t_h", SECOND, 0, recommended=(0, 3600), at_least=0))
    overlap_factor: Given = _share("ε", 1, 0.7)
    load_use: Given = _share("K_q", 0.6, 0.25)
    time_use: Given = _share("K_t", 1, 0.1)
    hours_per_day: Given = _cyclic(quantity("t_d", HOUR, 8, at_most=24, basis=RULE))
    days_per_year: Given = _cyclic(quantity("D", ONE, 250, at_most=366, basis=RULE))
    service_years: Given = _cyclic(quantity("Y", ONE, 10, basis=RULE))
    spectrum: tuple[Level, ...] = _cyclic(rows(Level, least=0))

    @property
    def is_continuous(self) -> bool:
        return self.kind is Kind.CONTINUOUS


def classify(sheet: Sheet, given: DutyInputs) -> None:
    if given.is_continuous:
        continuous_output(sheet, given)
        return
    require_whole(sheet, given.spectrum)
    sheet.section("cycle", TEXTBOOK.at("1.5"))
    say_approval(sheet)
    Q, g = rated_load(sheet, given)
    table = sheet.tabulated("moves")
    times = [
        table.step(
            f"move_{n}_time", f"t_{n}", move.distance / move.speed + given.move_allowance, SECOND
        )
        for n, move in enumerate(given.moves, 1)
    ]
    T = sheet.step(
        "cycle_time", "T", given.overlap_factor * (total(times) + given.handling_time), SECOND
    )
    sheet.figure("cycle", draw_cycle)
    n = sheet.step("cycles_per_hour", "n", 1 / T, PER_SECOND, shown=PER_HOUR).to(PER_HOUR)
    P = sheet.step("hourly_output", "P", Q.to(TONNE) * n * given.load_use * given.time_use, T_PER_H)
    sheet.step("yearly_output", "P_y", P * given.hours_per_day * given.days_per_year, TONNE)

    wanted = loosely(given.mechanism)
    own = [
        t for t, move in zip(times, given.moves, strict=True) if loosely(move.mechanism) == wanted
    ]
    if not own:
        raise unknown(
            "mechanism", "unknown_option", given.mechanism, (m.mechanism for m in given.moves)
        )
    PV = _duty_class(sheet, given, own, T, n)
    _group(sheet, given, PV, Q, g)


def _duty_class(sheet: Sheet, given: DutyInputs, own: list[Value], T: Value, n: Value) -> Value:
    sheet.section("duty_class", TEXTBOOK.at("1.6"))
    PV = sheet.step("duty_factor", "PV", total(own) / T)
    moves = sheet.constant("own_moves", "z", len(own), basis=None)
    starts = sheet.step("starts_per_hour", "n_s", n * moves, PER_HOUR)
    sheet.step("year_use", "K_y", given.days_per_year / 365)
    day = sheet.constant("day_length", "t_0", 24, HOUR, basis=None)
    sheet.step("day_use", "K_d", given.hours_per_day / day)

    def covers(duty: Duty) -> bool:
        demands = {"duty_factor": PV, "starts_per_hour": starts}
        return all(value <= duty_figure(sheet, duty, key)[0] for key, value in demands.items())

    duty = next(filter(covers, _LIVES), Duty.VERY_HEAVY)
    sheet.state("duty_class", DutyClass(duty.value))
    most, basis = duty_figure(sheet, duty, "duty_factor")
    PV_max = sheet.constant("class_duty_factor", "[PV]", most, basis=basis)
    most, basis = duty_figure(sheet, duty, "starts_per_hour")
    starts_max = sheet.constant("class_starts", "[n_s]", most, PER_HOUR, basis=basis)
    sheet.check("within_classes", PV <= PV_max, starts <= starts_max)
    parts = (sheet.words(part) for part in ("bearings", "gears", "shafts"))
    lives = [
        [part, years, float(hours)] for part, years, hours in zip(parts, *_LIVES[duty], strict=True)
    ]
    sheet.grid("lives", ("part", "years", "hours"), lives)
    return PV


def _group(sheet: Sheet, given: DutyInputs, PV: Value, Q: Value, g: Value) -> None:
    sheet.section("group")
    hours = PV * given.time_use * given.hours_per_day * given.days_per_year * given.service_years
    t = sheet.step("running_hours", "t_Σ", hours, HOUR)
    cubes = [level.share * level.load_ratio**3 for level in given.spectrum]
    K_m = sheet.step("spectrum_factor", "K_m", total(cubes or [given.load_use**3]))
    sheet.step("equivalent_load", "G_e", Q * g * cbrt(K_m), N, shown=KN)
    sheet.figure("spectrum", draw_spectrum)
    use, loading = band(t, _UTILIZATION), band(K_m, _LOADING)
    sheet.state("utilization_class", f"T{use}", RECALLED)
    sheet.state("loading_class", f"L{loading}", RECALLED)
    sheet.state("mechanism_group", f"M{min(max(use + loading - 2, 1), 8)}", RECALLED)


METHOD = Method(
    __file__,
    DutyInputs,
    classify,
    main_results=(
        "cycle_time",
        "line_load",
        "hourly_output",
        "duty_factor",
        "starts_per_hour",
        "duty_class",
        "running_hours",
        "spectrum_factor",
        "mechanism_group",
    ),
    words=(SPECTRUM_WORDS, DUTY_WORDS, LIFTING_WORDS),
)
