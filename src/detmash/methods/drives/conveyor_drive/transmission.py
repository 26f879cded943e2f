"""The open stage, the coupling and the shafts whose ends carry them."""

from typing import NamedTuple

from detmash.calc import Sheet, Value
from detmash.methods.drives.conveyor_drive.parts import BELT, CHAIN, COUPLING
from detmash.methods.drives.conveyor_drive.reducer import Reducer
from detmash.methods.drives.conveyor_drive.shafts import LEAST_END, Shafts, design_shafts
from detmash.units.table import M_S, RPM

_MOST_PASSES = 4
_FAST_SHAFT_LOAD_FACTOR, _SLOW_SHAFT_LOAD_FACTOR = 50, 125


class Ends(NamedTuple):
    """Of the reducer's shafts, in millimetres."""

    input_diameter: float
    input_length: float
    output_diameter: float


def design_transmission(sheet: Sheet, reducer: Reducer) -> Shafts:
    """Hubs load the shafts, and shafts give the hubs their bores: worked until the two agree."""
    ends = None
    for _ in range(_MOST_PASSES):
        trial = sheet.scratch()
        open_load = _open_stage(trial, reducer, ends)
        coupling_load = _coupling(trial, reducer, ends)
        loads = (open_load, coupling_load) if reducer.given.has_belt else (coupling_load, open_load)
        shafts = design_shafts(trial, reducer, *loads)
        found = Ends(shafts.input.d_e.value, shafts.input.l_e.value, shafts.output.d_e.value)
        if found == ends:
            break
        ends = found
    sheet.keep(trial)
    if reducer.given.has_belt:
        _warn_of_other_bore(sheet, "open_driver_bore", reducer.kinematics.motor_shaft)
        _warn_of_other_bore(sheet, "open_driven_bore", shafts.input.d_e)
    return shafts


def _open_stage(sheet: Sheet, reducer: Reducer, ends: Ends | None) -> Value:
    """Gives its load on the shaft."""
    given, kinematics, u_a = reducer.given, reducer.kinematics, reducer.pair.u
    motor, fast, slow, _ = kinematics.shafts
    sheet.section("remainder")
    u_o = sheet.step("remaining_ratio", "u_o", kinematics.total_ratio / u_a)
    if given.has_belt:
        seats = {"driver_bore": kinematics.motor_shaft and kinematics.motor_shaft.value}
        if ends:
            seats |= {"driven_bore": ends.input_diameter, "driven_hub_length": ends.input_length}
        sheet.include(
            BELT, "open_", "belt", options=seats, power=motor.P, driver_speed=motor.n, ratio=u_o
        )
    else:
        n = sheet.step("sprocket_speed", "n_s3", fast.n / u_a, RPM)
        sheet.include(CHAIN, "open_", "chain", driver_torque=slow.T, driver_speed=n, ratio=u_o)

    sheet.section("belt_speed")
    v = given.belt_speed
    v_a = sheet.step("actual_belt_speed", "v_a", v * u_o / sheet.value("open_actual_ratio"), M_S)
    deviation = sheet.step("belt_speed_deviation", "δ_v", v_a / v - 1)
    sheet.check("belt_speed_within_tolerance", abs(deviation) <= given.speed_tolerance)
    return sheet.value("open_shaft_load")


def _coupling(sheet: Sheet, reducer: Reducer, ends: Ends | None) -> Value:
    """Gives its load on the shaft, which does not depend on its size."""
    kinematics, is_slow = reducer.kinematics, reducer.given.has_belt
    shaft = kinematics.shafts[2 if is_slow else 0]
    bore = (ends.output_diameter if is_slow else ends.input_diameter) if ends else LEAST_END
    factor = _SLOW_SHAFT_LOAD_FACTOR if is_slow else _FAST_SHAFT_LOAD_FACTOR
    return sheet.include(
        COUPLING,
        "coupling_",
        "coupling",
        defaults={"shaft_load_factor": factor},
        torque=shaft.T,
        speed=shaft.n,
        shaft_diameter=bore,
        second_shaft_diameter=None if is_slow else kinematics.motor_shaft,
    ).shaft_load


def _warn_of_other_bore(sheet: Sheet, key: str, shaft: Value | None) -> None:
    bore = sheet.value(key)
    if shaft and bore.value != shaft.value:
        sheet.warn(key, "other_bore", bore=bore, shaft=shaft)
