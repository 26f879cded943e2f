"""A vertical bucket elevator on a belt or on chains."""

from detmash.calc import DERIVED, Method, Sheet, Value, gravity
from detmash.calc.rotation import angular_speed
from detmash.methods.conveyors.belting import BELTING_WORDS
from detmash.methods.conveyors.bought import name_reducer
from detmash.methods.conveyors.bucket_elevator.buckets import choose_bucket, lay_out
from detmash.methods.conveyors.bucket_elevator.inputs import Discharge, ElevatorInputs
from detmash.methods.conveyors.bucket_elevator.pictures import draw_head
from detmash.methods.conveyors.bucket_elevator.traction import Line, design_belt, design_chains
from detmash.methods.conveyors.bulk import BULK_WORDS
from detmash.methods.conveyors.chain import CHAIN_WORDS
from detmash.methods.conveyors.drive import DRIVE_WORDS
from detmash.methods.conveyors.shaft import Shaft, design_drive
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.conveyors.speed import at_first_speed, load_per_metre
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import N_M, RAD_S, M

_FAST, _SLOW = (1.6, 2), (0.63, 0.8)
_POLE_RATIOS = {
    Discharge.CENTRIFUGAL: 1,
    Discharge.FAST_MIXED: 1.4,
    Discharge.MIXED: 3,
    Discharge.GRAVITY: 3,
}


def design_elevator(sheet: Sheet, given: ElevatorInputs) -> None:
    load, g, H = lay_out(sheet, given), gravity(sheet), given.lift

    def at_speed(trial: Sheet, v: Value) -> tuple[Line, Value, Shaft]:
        bucket = choose_bucket(trial, given, load, v)
        line = Line(bucket, v, load_per_metre(trial, load.Q_m, v), g)
        design = design_belt if given.runs_on_belt else design_chains
        F, shaft = design(trial, given, line)
        _check_discharge(trial, given.way_out, shaft, g)
        return line, F, shaft

    sheet.section("buckets")
    speeds = _FAST if given.buckets.is_spaced else _SLOW
    judges = ["capacity_ok", "discharge_ok"]
    line, F, shaft = at_first_speed(sheet, given.speed, speeds, TEXTBOOK, at_speed, judges)
    motor, T = design_drive(sheet, given, F, line.v, shaft)
    name_reducer(sheet, motor.u, T)

    sheet.section("take_up")
    sheet.step("take_up_travel", "x", 0.025 * H, M, basis=TEXTBOOK.at("10.3"))
    sheet.step("holdback_torque", "T_h", line.q * g * H * shaft.D.to(M) / 2, N_M, basis=DERIVED)


def _check_discharge(sheet: Sheet, discharge: Discharge, shaft: Shaft, g: Value) -> None:
    sheet.section("discharge", TEXTBOOK.at("10.1"))
    omega = sheet.step("angular_speed", "ω", angular_speed(shaft.n), RAD_S)
    h_p = sheet.step("pole_distance", "h_p", g / omega**2, M)
    k_p = sheet.step("pole_ratio", "k_p", 2 * h_p / shaft.D.to(M))
    limit = sheet.constant("pole_ratio_limit", "[k_p]", _POLE_RATIOS[discharge], basis=TEXTBOOK)
    sheet.check("discharge_ok", k_p >= limit if discharge is Discharge.GRAVITY else k_p <= limit)
    sheet.figure("head", draw_head)


METHOD = Method(
    __file__,
    ElevatorInputs,
    design_elevator,
    main_results=(
        "running_speed",
        "bucket_width",
        "bucket_pitch",
        "belt_width",
        "plies",
        "ply_strength",
        "drum_diameter",
        "chain",
        "chain_pitch",
        "sprocket_diameter",
        "max_tension",
        "traction_force",
        "required_power",
        "rated_power",
        "ratio",
        "holdback_torque",
    ),
    words=(BELTING_WORDS, CHAIN_WORDS, BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
