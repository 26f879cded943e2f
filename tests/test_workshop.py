"""The workshop methods: what their worked cases do not reach."""

import math
from pathlib import Path

import pytest
from support.tasks import calculation, note

import detmash
from detmash.methods import find_method
from detmash.note.html import fragment_of

HUB = {"shaft_diameter": 50, "hub_diameter": 80, "hub_length": 60}
BEARING = {"bore": 30, "outer_diameter": 72, "width": 19}
WHEEL_NUT = {"thread": "M20x1.5"}


def results(method, inputs, **accept):
    design = detmash.run(method, inputs, accept=accept)
    return {key: result.value for key, result in design.results.items()}


def warned(design, kind="advice"):
    return {warning.key for warning in design.warnings if warning.kind == kind}


@pytest.mark.parametrize(
    ("diameter", "fit", "micrometres"),
    [
        (50, "s6", 59),
        (50, "H7/r6", 50),
        (50, "Н7 / р6", 42),  # in Cyrillic
        (50, "P7/h6", 42),
        (51, "p6", 51),
        (25, "js7", 10),
        (100, "n6", 45),
    ],
)
def test_a_hubs_interference_is_the_greatest_of_its_fit(diameter, fit, micrometres):
    inputs = HUB | {"shaft_diameter": diameter, "hub_diameter": 160, "shaft_tolerance": fit}
    assert results("hub-press-force", inputs)["design_interference"] == micrometres


@pytest.mark.parametrize("fit", ["g6", "h6", "F8/k6"])
def test_a_clearance_gives_no_force_and_a_warning(fit):
    design = detmash.run("hub-press-force", HUB | {"shaft_tolerance": fit})
    assert design.results["design_force"].value == 0
    assert "implied_friction" not in design.results
    assert warned(design) == {"shaft_tolerance"}


def test_a_known_interference_takes_the_place_of_the_fit():
    inputs = HUB | {"interference": "0.021 mm", "shaft_tolerance": "s6"}
    design = detmash.run("hub-press-force", inputs)
    assert design.results["design_force"].value == pytest.approx(96.486 / 2, rel=1e-4)
    assert warned(design, "unused") == {"shaft_tolerance"}


@pytest.mark.parametrize("material", ["steel", "cast-iron"])
@pytest.mark.parametrize("outer", [75, 100, 150])
def test_the_empirical_formula_is_lames_with_an_oiled_fit(material, outer):
    found = results("hub-press-force", HUB | {"hub_diameter": outer, "hub_material": material})
    assert 0.08 < found["implied_friction"] < 0.11


def test_the_greater_force_of_the_two_is_taken():
    pressed_on = results("hub-press-force", HUB | {"operation": "assembly"})
    assert pressed_on["design_force"] == pytest.approx(96.486 * 0.12 / 0.2, rel=1e-4)
    slippery = results("hub-press-force", HUB | {"operation": "assembly", "friction": 0.05})
    assert slippery["design_force"] == pytest.approx(45.17, rel=1e-4)


@pytest.mark.parametrize(
    ("bore", "field", "greatest"),
    [(18, "k6", 20), (20, "L0/k6", 25), (50, "m6", 37), (180, "n6", 77), (30, "g6", 10)],
)
def test_a_bearings_undersize_adds_to_the_interference(bore, field, greatest):
    inputs = BEARING | {"bore": bore, "outer_diameter": 280, "shaft_tolerance": field}
    assert results("bearing-press-force", inputs)["max_interference"] == greatest


def test_a_bearings_ring_is_a_thin_hub():
    ring = results("bearing-press-force", BEARING | {"interference": 20})
    as_hub = {"shaft_diameter": 30, "hub_diameter": 40.5, "hub_length": 19, "interference": 20}
    assert ring["design_force"] == pytest.approx(results("hub-press-force", as_hub)["lame_force"])


def test_the_guides_bearing_has_one_slip_and_its_consequence():
    folder = find_method("bearing-press-force").folder
    audit = detmash.run_file(Path(folder, "examples/audit/design-guide.toml")).audit
    assert [finding.verdict for finding in audit.values()] == ["right", "right", "wrong", "carried"]


@pytest.mark.parametrize(
    ("weight", "ratio", "passes"),
    [(300, 1, True), (301, 8, True), (9000, 31.5, True), (24_000, 80, True), (24_100, 80, False)],
)
def test_a_stand_takes_the_next_ratio_or_the_last(weight, ratio, passes):
    # A crank gives 150 N × 250 mm × 0.8, which is 300 N at 100 mm.
    design = detmash.run("turnover-stand", {"weight": weight, "offset": 100})
    assert (design.results["gear_ratio"].value, design.passed) == (ratio, passes)
    assert warned(design) == (set() if passes else {"hand_force_limit"})


@pytest.mark.parametrize(
    ("thread", "pitch_diameter", "area"),
    [
        ("M12x1.75", 10.863, 84.3),
        ("М 24×3", 22.051, 353),
        ("m16х1,5", 15.026, 167),
        ("Тр32х6", 29, 491),
    ],
)
def test_a_thread_has_its_tabled_pitch_diameter_and_stress_area(thread, pitch_diameter, area):
    found = results("nut-runner", {"thread": thread})
    assert found["pitch_diameter"] == pytest.approx(pitch_diameter, abs=5e-4)
    assert found["stress_area"] == pytest.approx(area, rel=2e-3)


def test_a_thread_that_no_table_has_gets_a_warning():
    assert warned(detmash.run("nut-runner", {"thread": "M20x1.3"})) == {"thread"}


def test_a_known_preload_sets_the_force_unless_the_guides_way_is_asked():
    inputs = WHEEL_NUT | {"preload": 52.13}
    assert results("nut-runner", inputs)["design_torque"] == pytest.approx(832.19 / 2, rel=1e-4)
    by_guide = detmash.run("nut-runner", inputs | {"force_basis": "thread-pressure"})
    assert (warned(by_guide), warned(by_guide, "unused")) == ({"force_basis"}, {"preload"})


@pytest.mark.parametrize("form", ["rim", "disc"])
def test_a_flywheels_momentum_covers_the_blow(form):
    for thread in ("M8x1.25", "M20x1.5", "M36x3"):
        found = results("nut-runner", {"thread": thread, "flywheel": form, "speed": 600})
        momentum = found["flywheel_inertia"] * 20 * math.pi
        assert 1 <= momentum / (found["design_torque"] * 0.02) < 1.2
        assert found["flywheel_diameter"] % 5 == 0


@pytest.mark.parametrize(
    ("inputs", "accept", "check"),
    [({"speed": 3000}, {}, "rim_speed_limit"), ({}, {"flywheel_diameter": 250}, "flywheel_enough")],
)
def test_a_flywheel_that_is_too_fast_or_too_small_fails_with_advice(inputs, accept, check):
    design = detmash.run("nut-runner", WHEEL_NUT | {"flywheel": "rim"} | inputs, accept=accept)
    assert {key for key, each in design.checks.items() if not each.passed} == {check}
    assert warned(design) == {check}


@pytest.mark.parametrize(
    ("method", "inputs", "key"),
    [
        ("hub-press-force", HUB | {"hub_diameter": 50}, "hub_diameter"),
        ("hub-press-force", HUB | {"shaft_tolerance": "P7"}, "shaft_tolerance"),
        ("hub-press-force", HUB | {"shaft_tolerance": "q6"}, "shaft_tolerance"),
        ("hub-press-force", HUB | {"shaft_tolerance": "p6/H7"}, "shaft_tolerance"),
        ("hub-press-force", HUB | {"shaft_diameter": 510, "hub_diameter": 800}, "shaft_tolerance"),
        ("bearing-press-force", BEARING | {"outer_diameter": 30}, "outer_diameter"),
        ("bearing-press-force", BEARING | {"shaft_tolerance": "H7/k6"}, "shaft_tolerance"),
        ("bearing-press-force", BEARING | {"bore": 190, "outer_diameter": 340}, "interference"),
        ("nut-runner", {"thread": "M20"}, "thread"),
        ("nut-runner", {"thread": "S44x7"}, "thread"),
        ("nut-runner", {"thread": "M1.5x20"}, "thread"),
        ("nut-runner", WHEEL_NUT | {"face_diameter": 22}, "face_diameter"),
        ("nut-runner", WHEEL_NUT | {"hole_diameter": 31}, "hole_diameter"),
    ],
    ids=str,
)
def test_an_impossible_task_is_refused_by_its_key(method, inputs, key):
    with pytest.raises(detmash.DetmashError) as refused:
        detmash.run(method, inputs)
    assert refused.value.key == key


def test_a_balanced_unit_needs_no_gear():
    inputs = {"weight": 5000, "offset": 0}
    found = results("turnover-stand", inputs)
    assert (found["torque"], found["gear_ratio"], found["worker_force"]) == (0, 1, 0)
    assert "Figure 2" in fragment_of(note(calculation("turnover-stand", inputs))).replace(
        "\xa0", " "
    )


def test_a_pinned_undersize_serves_a_bore_past_the_table():
    large = {"bore": 200, "outer_diameter": 360, "width": 58}
    assert results("bearing-press-force", large, bore_undersize=30)["max_interference"] == 33 + 30


def test_a_bronze_hub_is_had_by_pinning_its_constants():
    found = results("hub-press-force", HUB, hub_modulus=110_000, hub_poisson_ratio=0.35)
    compliance = 0.7 / 200_000 + (3.56 / 1.56 + 0.35) / 110_000
    assert found["contact_pressure"] == pytest.approx(0.042 / (50 * compliance))
