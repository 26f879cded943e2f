"""The shaft against the statics of a beam, worked apart from the method."""

import math
import random

import pytest
from support import calculator
from support.tasks import calculation, note

from detmash import DetmashError
from detmash.methods.outline import flat_keys
from detmash.note.html import fragment_of


def shaft(loads, sections=(), **inputs):
    task = {"span": 200, "torque": 100, "loads": loads} | inputs
    return calculation("shaft", flat_keys(task | ({"sections": sections} if sections else {})))


def at(position, feature="plain", diameter=40, **more):
    return {"position": position, "diameter": diameter, "feature": feature} | more


def shown(calculated, *keys):
    return [calculated.results[key].amount.value for key in keys]


def plane_moment(actions, x, past):
    """In N·mm, by the left part of the beam. An action is a place, a force and a couple."""
    R_B = -sum(place * force - couple for place, force, couple in actions) / 200
    R_A = -sum(force for _, force, _ in actions) - R_B
    whole = [*actions, (0, R_A, 0), (200, R_B, 0)]
    return sum(F * (x - p) + C for p, F, C in whole if p < x or (past and p == x))


def worst_moment(loads, x):
    def side(past):
        planes = (
            [(l["position"], l[name], l["axial"] * l[f"{name}_offset"]) for l in loads]
            for name in ("vertical", "horizontal")
        )
        unknown = (plane_moment([(l["position"], l["any_direction"], 0)], x, past) for l in loads)
        return math.hypot(*(plane_moment(p, x, past) for p in planes)) + sum(map(abs, unknown))

    return max(side(False), side(True)) / 1000


@pytest.mark.parametrize("seed", range(30))
def test_moments_of_any_loads(seed):
    draw, places = random.Random(seed), (-70, 0, 33.3, 100, 200, 260)
    sizes = dict.fromkeys(("vertical", "horizontal", "axial", "any_direction"), 3000)
    sizes |= {"vertical_offset": 150, "horizontal_offset": 150}
    loads = [
        {"position": draw.choice(places)}
        | {name: draw.choice((0, round(draw.uniform(-top, top), 1))) for name, top in sizes.items()}
        for _ in range(draw.randint(1, 5))
    ]
    calculated = shaft(loads, [at(x) for x in places])
    expected = [worst_moment(loads, x) for x in places]
    keys = [f"section_{n}_moment" for n in range(1, len(places) + 1)]
    assert shown(calculated, *keys, "max_moment") == pytest.approx(
        [*expected, max(expected)], abs=1e-6
    )
    equations = calculator.html_equations(fragment_of(note(calculated)))
    assert not any(map(calculator.mistakes, equations))


def test_a_section_reports_only_the_stresses_that_it_has():
    sections = [at(100), at(250), at(-20)]
    calculated = shaft([{"position": 100, "vertical": -1000.1}], sections, torque_from=150)
    safeties = {key for key in calculated.results if key.endswith(("ing_safety", "ion_safety"))}
    assert safeties == {"section_1_bending_safety", "section_2_torsion_safety"}
    assert "section_3_safety_factor" not in calculated.results
    assert calculated.passed and len(calculated.checks) == 6


def test_a_load_over_a_support_bends_nothing():
    calculated = shaft([{"position": 164.7, "vertical": 1234.56}], [at(50)], span=164.7)
    assert shown(calculated, "reaction_a", "max_moment") == [0, 0]


def test_the_torque_includes_both_its_ends_in_either_order():
    sections = [at(x) for x in (49, 50, 150, 151)]
    calculated = shaft([{"position": 100, "vertical": 1}], sections, torque_from=150, torque_to=50)
    assert shown(calculated, *(f"section_{n}_torque" for n in range(1, 5))) == [0, 100, 100, 0]


def test_two_standard_keyways_and_a_press_fit_between_the_table_s_points():
    sections = [at(100, "keyway", key_count=2), at(100, "press-fit", 45)]
    calculated = shaft([{"position": 100, "vertical": 1000}], sections, ultimate_strength=750)
    modulus = math.pi * 40**3 / 32 - 2 * 12 * 5 * 35**2 / 80
    assert shown(calculated, "section_1_bending_modulus", "section_2_bending_concentration") == (
        pytest.approx([modulus, (3.2 + 3.65 + 3.6 + 4.0) / 4])
    )


def test_a_thin_shaft_fails_both_checks():
    calculated = shaft([{"position": 100, "vertical": 5000}], [at(100, diameter=20)])
    assert [check.key for check in calculated.failed_checks] == [
        "section_1_fatigue",
        "section_1_static",
    ]


@pytest.mark.parametrize(
    ("sections", "inputs", "blamed"),
    [
        ([at(0, "keyway", keyway_depth=25)], {}, "sections.1.keyway_depth"),
        ([at(0, "keyway", diameter=300)], {}, "sections.1.diameter"),
        ([], {"yield_strength": 600}, "yield_strength"),
    ],
)
def test_a_refusal_names_its_key(sections, inputs, blamed):
    with pytest.raises(DetmashError, match=f"^{blamed}: "):
        shaft([{"position": 100, "vertical": 1}], sections, **inputs)


def test_the_endurance_limits_are_given_with_no_sections():
    calculated = shaft([{"position": 100, "vertical": 1000}], ultimate_strength=700)
    limits = shown(calculated, "bending_endurance_limit", "torsion_endurance_limit")
    assert limits == pytest.approx([301, 174.58])
