"""The kinematics of any chain of stages: its motor, its ratios and the loads on its shafts."""

from detmash.calc import (
    Fallback,
    Given,
    Inputs,
    Method,
    Sheet,
    first_passing,
    option,
    quantity,
    rows,
)
from detmash.calc.rotation import power_of_torque
from detmash.methods.drives.kinematics import (
    Demand,
    DriveInputs,
    drum_demand,
    output_angular_speed,
    speeds_to_try,
    work_kinematics,
)
from detmash.methods.drives.scheme import show_scheme
from detmash.methods.drives.stages import TRAITS, Stage, StageType
from detmash.units.table import KW, M_S, MM, N_M, ONE, RPM, N

_MOST_STAGES = 6
_WAYS_TO_ASK = (
    ("output_power", "output_speed"),
    ("output_torque", "output_speed"),
    ("drum_force", "belt_speed", "drum_diameter"),
)


class StageInputs(Inputs):
    type: StageType = option(StageType)
    ratio: Given | None = quantity("i_#", ONE, None, at_most=1000)
    efficiency: Given | None = quantity("η_#", ONE, None, at_most=1)
    bearing_pairs: Given = quantity("k_#", ONE, 1, at_least=0, at_most=2, whole=True)


class KinematicsInputs(DriveInputs):
    output_power: Given | None = quantity("P_out", KW, None, recommended=(0.1, 100))
    output_torque: Given | None = quantity("T_out", N_M, None)
    output_speed: Given | None = quantity("n_out", RPM, None, recommended=(1, 1500))
    drum_force: Given | None = quantity("F", N, None)
    belt_speed: Given | None = quantity("v", M_S, None)
    drum_diameter: Given | None = quantity("D", MM, None)
    stages: tuple[StageInputs, ...] = rows(StageInputs)


def design_kinematics(sheet: Sheet, given: KinematicsInputs) -> None:
    sheet.section("demand")
    stages = _stages(sheet, given)
    show_scheme(sheet, [stage.type for stage in stages], has_drum=bool(given.drum_force))
    demand = _demand(sheet, given)
    first_passing(
        sheet,
        "synchronous_speed",
        speeds_to_try(sheet, given, demand, stages),
        lambda trial, speed: work_kinematics(trial, given, demand, stages, speed),
        judged_by=("output_speed_within_tolerance", "ratios_in_range"),
        otherwise=Fallback.FIRST,
    )


def _stages(sheet: Sheet, given: KinematicsInputs) -> list[Stage]:
    if len(given.stages) > _MOST_STAGES:
        raise sheet.refusal("stages", "too_many_stages", most=_MOST_STAGES)
    for number, stage in enumerate(given.stages, 1):
        if stage.type is StageType.COUPLING and stage.ratio and stage.ratio.value != 1:
            raise sheet.refusal(f"stages.{number}.ratio", "coupling_ratio")
        low, high = TRAITS[stage.type].usual_efficiencies
        if (eta := stage.efficiency) and (eta < low or eta > high):
            key = f"stages.{number}.efficiency"
            sheet.warn(key, "unusual_efficiency", efficiency=eta, low=float(low), high=float(high))
    return [Stage(s.type, s.ratio, s.efficiency, s.bearing_pairs.value) for s in given.stages]


def _demand(sheet: Sheet, given: KinematicsInputs) -> Demand:
    stated = {key for way in _WAYS_TO_ASK for key in way if getattr(given, key)}
    nearest = min(_WAYS_TO_ASK, key=lambda way: len(stated ^ set(way)))
    if amiss := sorted(stated ^ set(nearest)):
        raise sheet.refusal(amiss[0], "demand")
    if given.drum_force and given.belt_speed and given.drum_diameter:
        return drum_demand(sheet, given.drum_force, given.belt_speed, given.drum_diameter)
    assert given.output_speed
    # The speed and the power are results whichever way the load was stated.
    n = sheet.default("output_speed", given.output_speed.value, None)
    omega = output_angular_speed(sheet, n)
    if given.output_torque:
        P = sheet.step("output_power", "P_out", power_of_torque(given.output_torque, omega), KW)
        return Demand(P, n)
    assert given.output_power
    return Demand(sheet.default("output_power", given.output_power.value, None), n)


METHOD = Method(
    __file__,
    KinematicsInputs,
    design_kinematics,
    main_results=(
        "required_power",
        "motor",
        "motor_power",
        "motor_speed",
        "total_efficiency",
        "total_ratio",
        *(f"stage_{number}_ratio" for number in range(1, _MOST_STAGES + 1)),
    ),
)
