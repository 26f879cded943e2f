"""The course project: a conveyor's drive, from the duty of its drum to the sizes of its parts.

Shaft 1 is the motor's, 2 the reducer's input, 3 its output and 4 the drum's. Round the loops of
the parts go three more: the motor's speed, the reducer's size and, in `shafts`, each shaft's.
"""

from detmash.calc import RULE, Fallback, Method, Multiples, Sheet, Value, first_passing
from detmash.methods.drives.conveyor_drive.details import size_output_shaft, size_wheel
from detmash.methods.drives.conveyor_drive.housing import size_housing
from detmash.methods.drives.conveyor_drive.inputs import ConveyorDriveInputs, ReducerType
from detmash.methods.drives.conveyor_drive.layout import draw_layout
from detmash.methods.drives.conveyor_drive.parts import PARTS
from detmash.methods.drives.conveyor_drive.reducer import Reducer, design_pair
from detmash.methods.drives.conveyor_drive.standard_parts import list_standard_parts
from detmash.methods.drives.conveyor_drive.transmission import design_transmission
from detmash.methods.drives.kinematics import (
    Demand,
    Kinematics,
    drum_demand,
    speeds_to_try,
    work_kinematics,
)
from detmash.methods.drives.scheme import show_scheme
from detmash.methods.drives.stages import TRAITS, Stage, StageType
from detmash.methods.elements.keys import KEY_WORDS
from detmash.methods.elements.web import WEB_WORDS
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import MM

_TOLERABLE_WORM_EFFICIENCY = 0.76
_LEAST_BEARING_GAP = 10
_MENDED_BY_A_LARGER_REDUCER = (
    "bearings_clear",
    "wheel_bore_fits",
    "input_shaft_section_1_",
    "reducer_",
)


def design_drive(sheet: Sheet, given: ConveyorDriveInputs) -> None:
    sheet.section("demand")
    stages, is_helical = _stages(given), given.reducer_type is ReducerType.HELICAL
    show_scheme(sheet, [stage.type for stage in stages], has_drum=True, helical=is_helical)
    demand = drum_demand(sheet, given.drum_force, given.belt_speed, given.drum_diameter)
    is_designed = first_passing(
        sheet,
        "synchronous_speed",
        speeds_to_try(sheet, given, demand, stages),
        lambda trial, speed: _at_motor_speed(trial, given, demand, speed),
        otherwise=Fallback.FIRST,
        preferring=bool,
        skip_impossible=True,
    )
    if is_designed:
        list_standard_parts(sheet)


def _stages(given: ConveyorDriveInputs, worm_efficiency: Value | None = None) -> list[Stage]:
    kind = StageType.WORM if given.has_worm else StageType.CLOSED_CYLINDRICAL
    reducer, coupling = Stage(kind, given.reducer_ratio, worm_efficiency), Stage(StageType.COUPLING)
    if given.has_belt:
        return [Stage(StageType.V_BELT), reducer, coupling]
    return [coupling, reducer, Stage(StageType.OPEN_CHAIN)]


def _at_motor_speed(sheet: Sheet, given: ConveyorDriveInputs, demand: Demand, speed: float) -> bool:
    """False where the stages cannot give the ratio, and nothing more is designed."""
    if given.has_worm:
        kinematics = _worm_kinematics(sheet, given, demand, speed)
    else:
        kinematics = work_kinematics(sheet, given, demand, _stages(given), speed)
    if not kinematics.ratios_in_range:
        sheet.say("ends_here")
        return False
    first_passing(
        sheet,
        "reducer_module" if given.has_worm else "reducer_centre_distance",
        range(2 if given.has_worm else 6),
        lambda trial, sizes_up: _at_reducer_size(trial, given, kinematics, sizes_up),
        judged_by=lambda key: key.startswith(_MENDED_BY_A_LARGER_REDUCER),
        otherwise=Fallback.FIRST,
        skip_impossible=True,
    )
    return True


def _worm_kinematics(
    sheet: Sheet, given: ConveyorDriveInputs, demand: Demand, speed: float
) -> Kinematics:
    """Worked once more, at the same ratio, if the worm turns out much worse than was assumed."""

    def work(on: Sheet, efficiency: float, kept_ratios: dict[int, float]) -> Kinematics:
        eta = on.adopt("assumed_worm_efficiency", "η_2", efficiency)
        on.require(eta <= 1, blame=eta)
        return work_kinematics(on, given, demand, _stages(given, eta), speed, kept_ratios)

    assumed, first = TRAITS[StageType.WORM].efficiency, sheet.scratch()
    kinematics = work(first, assumed, {})
    if kinematics.ratios_in_range and not sheet.pin("assumed_worm_efficiency"):
        trial = sheet.scratch()
        design_pair(trial, given, kinematics)
        if (found := trial.value("reducer_efficiency")) < _TOLERABLE_WORM_EFFICIENCY:
            ratio = kinematics.ratios[1].value
            sheet.say("poor_worm", assumed=assumed, ratio=ratio, found=found.value)
            return work(sheet, Multiples(0.01).down(found.value), {2: ratio})
    sheet.keep(first)
    return kinematics


def _at_reducer_size(
    sheet: Sheet, given: ConveyorDriveInputs, kinematics: Kinematics, sizes_up: int
) -> None:
    pair = design_pair(sheet, given, kinematics, sizes_up)
    wall = size_housing(sheet, pair.a, kinematics.shafts[1].P, has_worm=given.has_worm)
    shafts = design_transmission(sheet, Reducer(given, kinematics, pair, wall))

    sheet.section("layout", CHERNAVSKY)
    sheet.figure("worm_layout" if given.has_worm else "layout", draw_layout)
    if not given.has_worm and shafts.input.D and shafts.output.D:
        D_2 = sheet.step("input_bore", "D_2", shafts.input.D, MM)
        D_3 = sheet.step("output_bore", "D_3", shafts.output.D, MM)
        gap = sheet.step("bearing_gap", "Δ", pair.a - (D_2 + D_3) / 2, MM)
        least = sheet.constant("least_bearing_gap", "[Δ]", _LEAST_BEARING_GAP, MM, basis=RULE)
        sheet.check("bearings_clear", gap >= least)
    size_output_shaft(sheet, shafts.output, shafts.hub)
    size_wheel(sheet, pair, shafts.hub)


METHOD = Method(
    __file__,
    ConveyorDriveInputs,
    design_drive,
    main_results=(
        "required_power",
        "motor",
        "total_ratio",
        "reducer_actual_ratio",
        "reducer_centre_distance",
        "reducer_module",
        "reducer_pinion_teeth",
        "reducer_worm_starts",
        "reducer_wheel_teeth",
        "open_actual_ratio",
        "open_designation",
        "open_section",
        "open_belt_count",
        "open_centre_distance",
        "coupling_designation",
        "input_end_diameter",
        "input_bearing_designation",
        "output_end_diameter",
        "output_bearing_designation",
        "actual_belt_speed",
    ),
    parts=PARTS,
    words=(KEY_WORDS, WEB_WORDS),
    signed=("bearing_gap",),
)
