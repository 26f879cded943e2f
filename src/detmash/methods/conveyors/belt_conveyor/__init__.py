"""A troughed or flat belt conveyor with a fabric belt and one drive drum."""

from detmash.calc import Method, Sheet, gravity
from detmash.methods.conveyors.belt_conveyor.inputs import BeltInputs, Discharge
from detmash.methods.conveyors.belt_conveyor.iso import cross_check
from detmash.methods.conveyors.belt_conveyor.machinery import (
    check_start,
    design_drive,
    design_drums,
)
from detmash.methods.conveyors.belt_conveyor.traction import Line, design_traction, measure_strands
from detmash.methods.conveyors.belt_conveyor.width import check_incline, design_idlers, design_width
from detmash.methods.conveyors.belting import BELTING_WORDS
from detmash.methods.conveyors.bulk import BULK_WORDS
from detmash.methods.conveyors.drive import DRIVE_WORDS
from detmash.methods.conveyors.route import lay_route
from detmash.methods.conveyors.segments import Kind
from detmash.methods.conveyors.slope import SLOPE_WORDS

_SPOTS = (Kind.LOADING, Kind.PLOUGH, Kind.TRIPPER)
_UNLOADERS = {Discharge.PLOUGH: [Kind.PLOUGH], Discharge.TRIPPER: [Kind.TRIPPER]}


def design_conveyor(sheet: Sheet, given: BeltInputs) -> None:
    unloaders = _UNLOADERS.get(given.discharge, [])
    route = lay_route(sheet, given, _SPOTS, [Kind.LOADING], unloaders)
    lengths = measure_strands(sheet, route)
    stream = design_width(sheet, given, route, check_incline(sheet, given, route))
    line = Line(route, lengths, stream, design_idlers(sheet, given, stream), gravity(sheet))
    traction = design_traction(sheet, given, line)
    shaft = design_drums(sheet, given, line, traction)
    P = design_drive(sheet, given, line, traction, shaft)
    mu_1 = check_start(sheet, given, line, traction)
    cross_check(sheet, given, line, traction, P, mu_1)


METHOD = Method(
    __file__,
    BeltInputs,
    design_conveyor,
    main_results=(
        "belt_width",
        "belt_speed",
        "plies",
        "ply_strength",
        "max_tension",
        "traction_force",
        "iso_traction_force",
        "drum_diameter",
        "required_power",
        "rated_power",
        "ratio",
        "take_up_force",
        "take_up_travel",
        "holdback_torque",
    ),
    words=(BELTING_WORDS, BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
    signed=("loaded_rise",),
)
