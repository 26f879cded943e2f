"""The travel drive of a crane or a trolley on rails, by driven wheels or by a hauling rope."""

from detmash.calc import Method, Sheet
from detmash.calc.trials import Trial, search
from detmash.methods.hoists.catalogues import CATALOGUE_WORDS
from detmash.methods.hoists.duty import DUTY_WORDS, refuse_hand
from detmash.methods.hoists.lifting import LIFTING_WORDS, rated_load, say_approval
from detmash.methods.hoists.motor import DRIVE_WORDS, MOTORS_TRIED, duty_factor
from detmash.methods.hoists.reeving import REEVING_WORDS
from detmash.methods.hoists.travel_mechanism.figures import draw_haulage, draw_scheme
from detmash.methods.hoists.travel_mechanism.hauling import haul
from detmash.methods.hoists.travel_mechanism.inputs import TravelInputs
from detmash.methods.hoists.travel_mechanism.resistance import find_resistances
from detmash.methods.hoists.travel_mechanism.wheel_drive import FAMILIES, drive_wheels
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG

_VARIED = {"motor": MOTORS_TRIED, "reducer": len(FAMILIES), "wheel": 5}


def design_travel(sheet: Sheet, given: TravelInputs) -> None:
    refuse_hand(sheet, given.duty)
    if given.has_motor:
        sheet.section("driven", TEXTBOOK.at("4.7.1"))
        say_approval(sheet)
        sheet.figure("scheme", draw_scheme)
    else:
        sheet.section("hauled", TEXTBOOK.at("4.7.4"))
        say_approval(sheet)
        sheet.figure("haulage", draw_haulage)
    Q, g = rated_load(sheet, given)
    m = sheet.step("total_mass", "m", given.own_mass + Q, KG)
    if not given.has_motor:
        haul(sheet, given, Q, find_resistances(sheet, Trial(), given, m, g))
        return
    sheet.require(given.driven_wheels <= given.wheels, blame=given.driven_wheels)
    PV = duty_factor(sheet, given)

    def attempt(on: Sheet, trial: Trial) -> None:
        drive_wheels(on, trial, given, PV, find_resistances(on, trial, given, m, g))

    search(sheet, _VARIED, attempt)


METHOD = Method(
    __file__,
    TravelInputs,
    design_travel,
    main_results=(
        "wheel",
        "static_resistance",
        "static_power",
        "motor",
        "reducer",
        "brake",
        "coupling",
        "brake_torque",
        "actual_speed",
        "start_time",
        "empty_torque_limit",
        "loaded_torque_limit",
        "brake_distance",
        "line_tension",
        "min_breaking_force",
        "drum_torque",
    ),
    words=(DRIVE_WORDS, REEVING_WORDS, CATALOGUE_WORDS, DUTY_WORDS, LIFTING_WORDS),
)
