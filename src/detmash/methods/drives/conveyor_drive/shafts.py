"""The reducer's shafts: the thinnest steps at which their keys, strength and bearings all hold."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple, TypeVar

from detmash.calc import (
    RECALLED,
    RULE,
    Expr,
    Fallback,
    Multiples,
    Sheet,
    Value,
    band,
    first_passing,
    largest,
    least,
)
from detmash.errors import quoted
from detmash.methods.drives.conveyor_drive.parts import SHAFT
from detmash.methods.drives.conveyor_drive.reducer import Reducer
from detmash.methods.drives.conveyor_drive.strength import (
    SEAT_SHORTER_THAN_HUB,
    Hub,
    Side,
    Steps,
    check_side,
    include_key,
)
from detmash.methods.elements.keys import key_lengths
from detmash.methods.elements.rolling_bearing.catalogue import CATALOGUES
from detmash.methods.elements.shafts import SHAFT_DIAMETERS, diameter_by_torsion
from detmash.methods.gears.worm_gear import WormPair
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN
from detmash.units.table import MM

OutcomeT = TypeVar("OutcomeT")
LEAST_END, _LARGEST_END, _LARGEST_SEAT = 16, 95, 100
_FIVES = Multiples(5)
_END_LENGTHS = {11: 23, 14: 30, 19: 40, 24: 50, 28: 60, 38: 80, 56: 110, 75: 140, 95: 170, inf: 210}
"""The long ends of GOST 12080, by their diameters."""
_SHEAR_UNDER_A_COUPLING, _SHEAR_UNDER_A_PULL = 25, 20
_BEARING_LIFE, _WORM_BEARING_LIFE = 10_000, 5000


class Shafts(NamedTuple):
    input: Steps
    output: Steps
    hub: Hub


def design_shafts(sheet: Sheet, reducer: Reducer, on_input: Value, on_output: Value) -> Shafts:
    """For the loads on their ends."""
    given, pair, (_, fast, slow, _) = reducer.given, reducer.pair, reducer.kinematics.shafts

    sheet.section("output_steps", CHERNAVSKY)
    usual_life = _WORM_BEARING_LIFE if given.has_worm else _BEARING_LIFE
    life = given.required_life or sheet.default("required_life", usual_life, RECALLED)
    side = Side("output", slow, pair.wheel, on_output, given.has_belt, given.has_worm, life)
    output, hub = _search(sheet, side, None, lambda *steps: _output(reducer, side, *steps))

    sheet.section("input_steps")
    side = Side("input", fast, pair.driver, on_input, not given.has_belt, given.has_worm, life)
    motor = None if given.has_belt else reducer.kinematics.motor_shaft
    span = pair.span if isinstance(pair, WormPair) else output.span
    return Shafts(
        _search(sheet, side, motor, lambda *steps: _input(span, side, *steps)), output, hub
    )


def _search(
    sheet: Sheet,
    side: Side,
    motor_shaft: Value | None,
    finish: Callable[[Sheet, Value, Value, Value, Value], OutcomeT],
) -> OutcomeT:
    """Tries ends up the series, and for each end a few bearing seats."""
    name, mark = side.name, side.mark
    shear = _SHEAR_UNDER_A_COUPLING if side.is_coupled else _SHEAR_UNDER_A_PULL
    tau = sheet.early_input(
        SHAFT, f"{name}_shaft_", f"{name}_shaft", "allowable_shear_stress", shear
    )
    d_min = sheet.step(
        f"{name}_min_diameter", f"d′_e{mark}", diameter_by_torsion(side.shaft.T, tau), MM
    )
    bound = _least_end(d_min, motor_shaft)
    ends = [size for size in SHAFT_DIAMETERS.starting_at(bound.value) if size <= _LARGEST_END]

    def counts(key: str) -> bool:
        """Only a larger reducer makes the pinion or the worm thicker."""
        return not key.startswith("input_shaft_section_1_")

    def with_end(outer: Sheet, size: float) -> OutcomeT:
        key, symbol = f"{name}_end_diameter", f"d_e{mark}"
        if size == ends[0]:
            d_e = outer.choose(key, symbol, MM, SHAFT_DIAMETERS, at_least=bound)
        else:
            d_e = outer.adopt(key, symbol, size, MM, basis=SHAFT_DIAMETERS.basis_of(size))
        length = band(d_e, _END_LENGTHS)
        l_e = outer.adopt(f"{name}_end_length", f"l_e{mark}", length, MM, basis=CHERNAVSKY_SEEN)
        named = _bore_of_named_bearing(outer, name)
        first = _FIVES.up(d_e.value + 4)
        seats = (
            [named]
            if named
            else [first, *range(int(first) + 5, min(int(first) + 15, _LARGEST_SEAT) + 1, 5)]
        )

        def with_seat(inner: Sheet, seat: float) -> OutcomeT:
            key, symbol = f"{name}_seat_diameter", f"d_b{mark}"
            if seat == first and not named:
                d_b = inner.choose(key, symbol, MM, _FIVES, at_least=d_e + 4)
            else:
                d_b = inner.adopt(key, symbol, seat, MM)
            if named or inner.pin(key):
                inner.check(f"{name}_bearing_passes_end", d_b >= d_e)
            return finish(inner, tau, d_e, l_e, d_b)

        return first_passing(
            outer,
            f"{name}_seat_diameter",
            seats,
            with_seat,
            judged_by=counts,
            otherwise=Fallback.FIRST,
            skip_impossible=True,
        )

    return first_passing(
        sheet,
        f"{name}_end_diameter",
        ends,
        with_end,
        judged_by=counts,
        wishes=(f"{name}_single_key",),
        otherwise=Fallback.FIRST,
        skip_impossible=True,
    )


def _least_end(by_torsion: Value, motor_shaft: Value | None) -> Expr:
    """Only the limits that bear on it are written."""
    bound: Expr = largest(by_torsion, 0.75 * motor_shaft) if motor_shaft else by_torsion
    if bound < LEAST_END:
        return largest(bound, LEAST_END)
    return least(bound, _LARGEST_END) if bound > _LARGEST_END else bound


def _bore_of_named_bearing(sheet: Sheet, side: str) -> float | None:
    pin = sheet.pin(f"{side}_bearing_designation")
    rows = (row for items in CATALOGUES.values() for row in items.rows(sheet)) if pin else ()
    named = (row for row in rows if pin and row.key == quoted(pin.typed).strip())
    return next((row.numbers["d_mm"] for row in named), None)


def _output(
    reducer: Reducer, side: Side, sheet: Sheet, tau: Value, d_e: Value, l_e: Value, d_b: Value
) -> tuple[Steps, Hub]:
    pair, T = reducer.pair, side.shaft.T
    d_w = sheet.coefficient("wheel_seat_diameter", "d_w", d_b + 5, MM)
    if sheet.pin("wheel_seat_diameter"):
        sheet.check("wheel_passes_seat", d_w >= d_b)
    d_h = sheet.choose("wheel_hub_diameter", "d_h", MM, _FIVES, at_least=1.6 * d_w)
    l_h = _hub_length(sheet, T, d_w, pair.wheel.b)

    sheet.say("span")
    widest = l_h if side.has_worm else largest(l_h, pair.driver.b)
    between = widest + 2.4 * reducer.wall + 20 + 0.5 * d_b
    span = sheet.choose("output_span", "l_3", MM, Multiples(2), at_least=between, basis=RULE)
    c = _overhang(sheet, side, l_e, d_b)
    # The keyway keeps clear of the seat's edges.
    hub = Hub(d_w, d_h, l_h, include_key(sheet, "wheel", T, d_w, l_h - 5))
    return check_side(sheet, side, tau, Steps(d_e, l_e, d_b, span, c), hub), hub


def _hub_length(sheet: Sheet, T: Value, d_w: Value, face_width: Value) -> Value:
    key, lengths = include_key(sheet.scratch(), "wheel", T, d_w, None), key_lengths(sheet.tables)
    needed = key.single_min_length
    l_k = sheet.choose("hub_key_length", "l_k", MM, lengths, at_least=needed, pinnable=False)
    bounds = [face_width, 1.2 * d_w, l_k + 10]
    usual_seat = _FIVES.up(largest(*bounds).value) - SEAT_SHORTER_THAN_HUB
    if sheet.pin("wheel_key_length") and key.l > usual_seat:
        pinned = sheet.constant("pinned_key_length", "l′_k", key.l.value, MM, basis=None)
        bounds.append(pinned + SEAT_SHORTER_THAN_HUB)
    return sheet.choose("wheel_hub_length", "l_h", MM, _FIVES, at_least=largest(*bounds))


def _input(
    like: Value, side: Side, sheet: Sheet, tau: Value, d_e: Value, l_e: Value, d_b: Value
) -> Steps:
    span = sheet.coefficient("input_span", "l_2", like, MM)
    c = _overhang(sheet, side, l_e, d_b)
    if side.member.d_f < d_b:
        sheet.say("teeth_cut_in", fact=side.member.d_f < d_b)
    return check_side(sheet, side, tau, Steps(d_e, l_e, d_b, span, c), None)


def _overhang(sheet: Sheet, side: Side, l_e: Value, d_b: Value) -> Value:
    key, reach = f"{side.name}_overhang", l_e / 2 + d_b / 4 + 30
    c = sheet.choose(key, f"c_{side.mark}", MM, Multiples(), at_least=reach, basis=RULE)
    sheet.require(c > l_e / 2, blame=c)
    return c
