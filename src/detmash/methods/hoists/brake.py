"""A shoe brake on the motor's shaft, and the coupling that carries its wheel, chosen as a pair."""

from collections.abc import Callable
from functools import cache
from math import inf
from typing import NamedTuple

from detmash.calc import Expr, Given, Inputs, Sheet, Value, largest, quantity
from detmash.calc.sheet import PIN_TABLE
from detmash.calc.table import Row
from detmash.calc.trials import Trial
from detmash.methods.hoists.catalogues import check_rating, covering
from detmash.methods.hoists.duty import duty_margin
from detmash.methods.hoists.motor import Motor, MotorInputs, driven, rotor_inertia
from detmash.methods.hoists.reducer import ReducerInputs
from detmash.methods.hoists.variants import given_with
from detmash.methods.sources import TEXTBOOK
from detmash.standards.catalogue import Items
from detmash.units.table import KG_M2, MM, N_M, ONE, SECOND

WHEELS_TRIED = 3
_BRAKES = Items("brakes_shoe", {"TKT": "ТКТ", "TKG": "ТКГ"})
_COUPLINGS = Items("couplings_brake_wheel", {"MUVPT": "МУВПТ", "MZT": "МЗТ"})
_LONG_DUTY = 0.4
"""Above this duty factor an electromagnet's brake is rated as if it were always on."""


class _PairInputs(Inputs):
    brake_rated_torque: Given | None = driven(quantity("[T_b]", N_M, None))
    coupling_inertia: Given | None = driven(quantity("J_c", KG_M2, None, at_least=0))
    coupling_rated_torque: Given | None = given_with(
        "coupling_inertia", quantity("[T_c]", N_M, None)
    )


class DriveInputs(MotorInputs, ReducerInputs, _PairInputs):
    pass


class _HoldingInputs(Inputs):
    brake_factor: Given | None = driven(
        quantity("K_b", ONE, None, recommended=(1.5, 2.5), at_least=1)
    )


class HoldingDriveInputs(DriveInputs, _HoldingInputs):
    pass


class Braking(NamedTuple):
    J_r: Value
    T_b: Value


class _Pair(NamedTuple):
    """None stands for an item that is given by its figures."""

    brake: Row | None
    coupling: Row | None

    @property
    def wheels(self) -> set[float]:
        columns = zip(self, ("drum_diameter_mm", "wheel_diameter_mm"), strict=True)
        return {row.numbers[column] for row, column in columns if row}

    @property
    def wheel(self) -> float:
        return min(self.wheels, default=0)


def coupling_torque(sheet: Sheet, motor: Motor) -> Value | None:
    if not motor.T_max:
        return None
    return sheet.step("coupling_torque", "T_c", 1.25 * motor.T_max, N_M, basis=TEXTBOOK)


def choose_brake(
    sheet: Sheet,
    trial: Trial,
    given: DriveInputs,
    PV: Value,
    motor: Motor,
    setting: Callable[[Sheet, Value], Value],
    T_req: Value | None = None,
) -> Braking:
    """`setting` works out on the sheet the brake's torque for an inertia of the motor's shaft."""
    T_c = coupling_torque(sheet, motor)

    @cache
    def needed(J_c: float) -> Value:
        scratch = sheet.scratch()
        tried = scratch.constant("coupling_inertia", "J_c", J_c, KG_M2, basis=None)
        return setting(scratch, rotor_inertia(scratch, given, motor, tried))

    pair = trial.pick("brake_wheel_diameter", _pairs_by_wheel(sheet, given, PV, needed, T_c))
    T_rated, J_c, T_c_rated = _record(sheet.tabulated("brake"), given, PV, pair)
    check_rating(sheet, "coupling_capacity", T_c, T_c_rated)
    J_r = rotor_inertia(sheet, given, motor, J_c)
    T_b = setting(sheet, J_r)
    sheet.check("brake_capacity", T_b <= T_rated, *([T_b >= T_req] if T_req else []))
    return Braking(J_r, T_b)


def holding_brake(
    sheet: Sheet,
    trial: Trial,
    given: HoldingDriveInputs,
    PV: Value,
    motor: Motor,
    T_low: Value,
    J_L: Expr,
    longest_stop: float,
) -> Braking:
    """It holds the load with a margin, and stops it within so many seconds."""
    K_b = duty_margin(sheet, given.duty, "brake_factor", given.brake_factor)
    T_req = sheet.step("required_brake_torque", "T_b min", K_b * T_low, N_M)
    J_load = sheet.step("load_inertia", "J_L", J_L, KG_M2)
    t_max = sheet.constant("max_brake_time", "[t_b]", longest_stop, SECOND, basis=TEXTBOOK)

    def setting(on: Sheet, J_r: Value) -> Value:
        in_time = T_low + (J_r + J_load) * motor.omega_m / t_max
        return on.coefficient("brake_torque", "T_b", largest(T_req, in_time), N_M)

    return choose_brake(sheet, trial, given, PV, motor, setting, T_req)


def _pairs_by_wheel(
    sheet: Sheet,
    given: DriveInputs,
    PV: Value,
    needed: Callable[[float], Value],
    T_c: Value | None,
) -> list[_Pair]:
    """The smallest pair that will do, then the smallest at each larger wheel."""

    def figure(row: Row | None, column: str, stated: Value | None) -> float:
        return row.numbers[column] if row else stated.value if stated else inf

    def brake_rating(pair: _Pair) -> float:
        return figure(pair.brake, _torque_column(pair.brake, PV), given.brake_rated_torque)

    def coupling_rating(pair: _Pair) -> float:
        return figure(pair.coupling, "torque_N_m", given.coupling_rated_torque)

    def setting(pair: _Pair) -> Value:
        return needed(figure(pair.coupling, "inertia_kg_m2", given.coupling_inertia))

    brakes = _candidates(sheet, _BRAKES, "brake", given.brake_rated_torque)
    couplings = _candidates(sheet, _COUPLINGS, "coupling", given.coupling_inertia)
    every = (_Pair(brake, coupling) for brake in brakes for coupling in couplings)
    pairs = [pair for pair in every if len(pair.wheels) <= 1]
    if not pairs:
        raise sheet.refusal(PIN_TABLE + "coupling", "wheels_differ")
    pairs.sort(key=lambda pair: (pair.wheel, brake_rating(pair), coupling_rating(pair)))
    kept = covering(covering(pairs, brake_rating, setting), coupling_rating, T_c or 0)
    by_wheel: dict[float, _Pair] = {}
    for pair in kept:
        by_wheel.setdefault(pair.wheel, pair)
    return list(by_wheel.values())


def _candidates(sheet: Sheet, items: Items, key: str, stated: Value | None) -> list[Row | None]:
    if stated:
        return [None]
    pinned = items.pinned(sheet, key)
    return [pinned] if pinned else list(items.rows(sheet))


def _torque_column(brake: Row | None, PV: Value) -> str:
    always_on = "torque_duty100_N_m"
    return always_on if brake and always_on in brake.numbers and PV > _LONG_DUTY else "torque_N_m"


def _record(
    figures: Sheet, given: DriveInputs, PV: Value, pair: _Pair
) -> tuple[Value, Value, Value | None]:
    T_rated: Value | None = given.brake_rated_torque
    J_c: Value | None = given.coupling_inertia
    T_c_rated: Value | None = given.coupling_rated_torque
    if pair.wheel:
        figures.constant("brake_wheel_diameter", "D_b", pair.wheel, MM, basis=None)
    if brake := pair.brake:
        _BRAKES.designate(figures, "brake", brake)
        column = _torque_column(brake, PV)
        T_rated = figures.look_up("brake_rated_torque", "[T_b]", brake, column, N_M)
    if coupling := pair.coupling:
        _COUPLINGS.designate(figures, "coupling", coupling)
        J_c = figures.look_up("coupling_inertia", "J_c", coupling, "inertia_kg_m2", KG_M2)
        T_c_rated = figures.look_up("coupling_rated_torque", "[T_c]", coupling, "torque_N_m", N_M)
    assert T_rated and J_c, "each item is either given or chosen"
    return T_rated, J_c, T_c_rated
