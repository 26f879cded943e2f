"""The motor's torques, and a crane reducer between the motor and a drum or a wheel."""

from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from detmash.calc import Expr, Given, Inputs, Sheet, Value, only, option, quantity
from detmash.calc.expression import SLACK
from detmash.calc.rotation import torque_of
from detmash.calc.table import Row, Table
from detmash.calc.trials import Trial
from detmash.methods.hoists.catalogues import check_rating, covering, some
from detmash.methods.hoists.duty import Duty
from detmash.methods.hoists.motor import Motor, MotorInputs, driven
from detmash.methods.hoists.variants import given_with
from detmash.standards.catalogue import Items
from detmash.units.table import M_S, N_M, ONE

_REDUCERS = Items("reducers_crane", {"Ts2": "Ц2", "Ts3vk": "Ц3вк", "RM": "РМ", "VK": "ВК"})
_MOST_SPEED_ERROR = 0.1


class Family(StrEnum):
    TS2 = "Ts2"
    RM = "RM"
    TS3VK = "Ts3vk"
    VK = "VK"


class ReducerInputs(Inputs):
    """The method declares the motor's inputs before these."""

    duty: Duty
    reducer_ratio: Given | None = driven(quantity("U", ONE, None))
    reducer_rated_torque: Given | None = given_with("reducer_ratio", quantity("[T_g]", N_M, None))
    reducer_family: Family | None = only(
        lambda given: given.has_motor and not given.reducer_ratio, option(Family, None)
    )


class Gearing(NamedTuple):
    U: Value
    v_a: Value


def start_torque(sheet: Sheet, given: MotorInputs, motor: Motor) -> Value:
    T_n = sheet.step("rated_torque", "T_n", torque_of(motor.P_m, motor.omega_m), N_M)
    T_s = sheet.step("start_torque", "T_s", given.start_torque_ratio * T_n, N_M)
    check_rating(sheet, "motor_overload", T_s, motor.T_max)
    return T_s


def required_ratio(sheet: Sheet, motor: Motor, omega_out: Expr) -> Value:
    return sheet.step("required_ratio", "U_req", motor.omega_m / omega_out)


def check_speed(sheet: Sheet, U_req: Value, U: Value) -> None:
    error = sheet.step("speed_error", "Δ", abs(U_req / U - 1))
    sheet.check("speed_match", error <= _MOST_SPEED_ERROR)


def choose_reducer(
    sheet: Sheet,
    trial: Trial,
    given: ReducerInputs,
    families: Sequence[Family],
    U_req: Value,
    torque: Expr,
    v: Value,
) -> Gearing:
    """`torque` is at the output shaft, in N·m; `v` is the speed that the required ratio gives."""
    T_g = sheet.step("reducer_torque", "T_g", torque, N_M)
    U: Value | None = given.reducer_ratio
    T_rated: Value | None = given.reducer_rated_torque
    if not U:
        column = f"torque_{given.duty.duty_class.replace('-', '_')}_N_m"
        rows = _with_ratios(sheet.tables[_REDUCERS.table], sheet.tables["reducer_ratios"])
        row = _REDUCERS.pinned(sheet, "reducer", rows)
        if not row:
            family = given.reducer_family or trial.pick("reducer", families)
            kin = some(sheet, "reducer", [row for row in rows if row.texts["family"] == family])
            row = _by_rule(kin, column, U_req.value, T_g)
        U, T_rated = _record(sheet.tabulated("reducer"), row, column)
    check_rating(sheet, "reducer_capacity", T_g, T_rated)
    v_a = sheet.step("actual_speed", "v_a", v * U_req / U, M_S)
    check_speed(sheet, U_req, U)
    return Gearing(U, v_a)


def _by_rule(rows: Sequence[Row], column: str, U_req: float, T_g: Value) -> Row:
    def error(row: Row) -> float:
        return abs(U_req / row.numbers["ratio"] - 1)

    strong = covering(rows, lambda row: row.numbers[column], T_g)
    tolerated = max(_MOST_SPEED_ERROR, min(map(error, strong))) * (1 + SLACK)
    near = (row for row in strong if error(row) <= tolerated)
    return min(near, key=lambda row: (row.numbers[column], error(row)))


def _record(figures: Sheet, row: Row, column: str) -> tuple[Value, Value]:
    _REDUCERS.designate(figures, "reducer", row)
    U = figures.look_up("reducer_ratio", "U", row, "ratio")
    return U, figures.look_up("reducer_rated_torque", "[T_g]", row, column, N_M)


@cache
def _with_ratios(sizes: Table, ratios: Table) -> tuple[Row, ...]:
    """A row for each size with each of its ratios: Ts2-500-41.34."""
    return tuple(
        size._replace(
            key=f"{size.key}-{ratio.numbers['ratio']:g}",
            numbers={**size.numbers, **ratio.numbers},
            recalled_columns=size.recalled_columns | {"ratio"}
            if ratio.basis.unconfirmed
            else size.recalled_columns,
        )
        for size in sizes.rows
        for ratio in ratios.rows
        if ratio.texts["family"] == size.texts["ratio_family"]
    )
