"""The V-belt drive: its rating against the standard's table, its loops, pins and refusals."""

import math
from itertools import product

import pytest
from support.tasks import calculation

from detmash import DetmashError
from detmash.calc import Sheet
from detmash.calc.entries import Scope, is_pinned
from detmash.calc.sheet import Problem
from detmash.methods import find_method
from detmash.standards.tables import Tables

GUIDE = {"power": 15, "driver_speed": 730, "ratio": 3}
# GOST 1284.3-80 at a ratio of 3 or more, as a public transcription has it, in kW.
RATINGS = {
    ("A", 100): (0.53, 0.94, 1.08, 1.30, 1.50),
    ("A", 160): (1.07, 1.93, 2.22, 2.69, 3.11),
    ("B", 140): (1.20, 2.08, 2.37, 2.82, 3.21),
    ("B", 224): (2.47, 4.40, 5.04, 6.00, 6.81),
    ("C", 224): (3.41, 5.83, 6.58, 7.69, 8.49),
    ("C", 355): (6.90, 11.92, 13.36, 15.16, 16.09),
    ("D", 400): (13.04, 21.04, 22.86, 24.16),
}


def drive(accept=None, **inputs):
    return calculation("v-belt", GUIDE | inputs, accept)


def values(calculated, *keys):
    return [calculated.results[key].value for key in keys]


def failed(calculated):
    return {check.key for check in calculated.failed_checks}


@pytest.mark.parametrize(("section", "diameter"), RATINGS)
def test_the_fit_gives_the_standard_s_ratings(section, diameter):
    pins = {"section": section, "driver_diameter": diameter}
    for speed, rating in zip((400, 800, 950, 1200, 1450), RATINGS[section, diameter], strict=False):
        (found,) = values(drive(pins, driver_speed=speed, ratio=3.5), "belt_rating")
        assert found == pytest.approx(rating, rel=0.006, abs=0.005)


@pytest.mark.parametrize(
    ("typed", "section"),
    [("В", "C"), ("B", "B"), ("б", "B"), ("C(В)", "C"), ("О", "Z"), ("А", "A"), ("Г", "D")],
)
def test_a_cyrillic_letter_is_never_taken_for_its_latin_twin(typed, section):
    assert values(drive({"section": typed}), "section") == [section]


@pytest.mark.parametrize(
    ("power", "speed", "section"),
    [(1, 1450, "Z"), (2.2, 2900, "A"), (1.5, 700, "A"), (7.5, 1450, "B"), (45, 730, "D")],
)
def test_the_section_follows_from_power_and_torque(power, speed, section):
    assert values(drive(power=power, driver_speed=speed), "section") == [section]


def test_the_loop_takes_larger_pulleys_and_then_larger_sections():
    assert values(drive(max_belts=3), "section", "driver_diameter") == ["C", 250]
    assert values(drive(max_belts=1), "section", "belt_count") == ["D", 1]


@pytest.mark.parametrize("pin", [{"driven_diameter": 250}, {"belt_length": 2500, "belt_count": 1}])
def test_if_nothing_passes_the_first_design_is_shown(pin):
    calculated = drive(pin)
    assert values(calculated, "section", "driver_diameter") == ["C", 224]
    assert not calculated.passed


def test_a_pulley_too_small_to_pull_fails_its_checks():
    calculated = drive({"section": "D", "driver_diameter": 140})
    assert {"min_pulley_diameter", "belt_capacity"} <= failed(calculated)


def test_a_pinned_factor_or_count_moves_the_other():
    assert values(drive({"belt_count": 2, "driver_diameter": 224}), "belt_count_factor") == [0.85]
    assert values(drive({"belt_count_factor": 0.6}), "belt_count") == [6]


def test_ordinary_tasks_give_a_belt_that_goes_round_its_pulleys():
    for power, speed, ratio in product((0.55, 3, 11, 22), (720, 1450, 2900), (1, 2.24, 4.5)):
        calculated = drive(power=power, driver_speed=speed, ratio=ratio)
        keys = "driver_diameter", "driven_diameter", "centre_distance", "belt_length"
        d_1, d_2, a, length = values(calculated, *keys)
        slant = math.asin((d_2 - d_1) / (2 * a))
        exact = 2 * a * math.cos(slant) + math.pi * (d_1 + d_2) / 2 + slant * (d_2 - d_1)
        assert exact == pytest.approx(length, rel=0.002)
        assert calculated.passed, (power, speed, ratio)


def test_the_loop_never_goes_down_so_a_fast_belt_needs_a_pinned_pulley():
    fast = {"power": 30, "driver_speed": 2900}
    assert failed(drive(**fast)) == {"speed_limit"}
    assert "speed_limit" not in failed(drive({"driver_diameter": 160}, **fast))


def test_proposed_bores_are_no_pins_and_yield_to_them():
    method, entries = find_method("v-belt"), []
    sheet = Sheet(
        method, Problem(GUIDE, {"driven_bore": 50}, Tables()), Scope(method.catalogue), entries
    )
    found = sheet.run(method, driver_bore=48, driven_bore=45, driven_hub_length=110)
    sizes = found.driver.bore, found.driven.bore, found.driven.hub_length
    assert [(size.value, is_pinned(size)) for size in sizes] == [
        (48, False),
        (50, True),
        (110, False),
    ]


def test_a_small_pulley_is_solid():
    calculated = drive(power=0.55, driver_speed=1450)
    assert values(calculated, "driver_form", "driven_form") == ["solid", "disc-with-holes"]
    assert "driver_rim_inner_diameter" not in calculated.results


@pytest.mark.parametrize(
    ("inputs", "accept", "blamed"),
    [
        (GUIDE | {"driven_speed": 240}, None, "ratio"),
        ({"power": 15, "driver_speed": 730}, None, "ratio"),
        ({"power": 15, "driver_speed": 730, "driven_speed": 900}, None, "driven_speed"),
        (GUIDE, {"section": "Е"}, "accept.section"),
        (GUIDE, {"belt_length": 1000}, "belt_length"),
        (GUIDE, {"belt_count": 2.5}, "accept.belt_count"),
    ],
)
def test_a_refusal_names_its_key(inputs, accept, blamed):
    with pytest.raises(DetmashError, match=f"^{blamed}: "):
        calculation("v-belt", inputs, accept)
