"""The puller, the rack jack and the hydraulic jack: what their worked cases do not reach."""

import math
from pathlib import Path

import pytest
from support.designs import failed, values
from support.drawing_checker import Sheet
from support.tasks import calculation, note

import detmash
from detmash.drawing.dxf import dxf_of
from detmash.eskd.document import Document
from detmash.methods import find_method
from detmash.note.html import fragment_of
from detmash.output.formats import Outputs
from detmash.words import Language

RACK = {"load": "5 t", "pinion_radius": 25}


def advice(design):
    return {warning.key for warning in design.warnings if warning.kind == "advice"}


def puller_sheets(inputs, accept=None, language="ru"):
    calculated = calculation("screw-puller", inputs, accept)
    sheets = Outputs(calculated, Document(), Language(language)).sheets
    return calculated, {sheet.file: Sheet(dxf_of(sheet)) for sheet in sheets}


@pytest.mark.parametrize("kind", ["trapezoidal", "buttress", "square"])
def test_a_puller_passes_over_the_recommended_range(kind):
    for load in (1, 5, 14, 33, 60, 100, 150):
        for length in (30, 200, 600):
            inputs = {"load": load, "free_length": length, "thread_type": kind}
            assert failed(detmash.run("screw-puller", inputs)) == set(), inputs


def test_a_long_screw_is_thickened_against_buckling():
    # Wear alone would take Tr16x4. By Euler, 12.5 kN over 1200 mm needs a root of 20.8 mm.
    design = detmash.run("screw-puller", {"load": 5, "free_length": 600})
    assert values(design, "thread", "buckling_regime") == ("Tr28x5", "euler")
    euler = math.pi**3 * 200_000 * 22.5**4 / 64 / 1200**2
    assert values(design, "critical_load") == pytest.approx([euler / 1000])


def test_several_starts_steepen_the_thread_but_do_not_drive_the_choice():
    design = detmash.run("screw-puller", {"load": 20, "starts": 3})
    assert values(design, "thread", "thread_lead") == ("Tr28x5", 15)
    assert values(design, "lead_angle") == pytest.approx([10.605], abs=1e-3)
    assert failed(design) == advice(design) == {"self_locking"}
    (torque,) = values(design, "total_torque")
    assert values(design, "efficiency") == pytest.approx([20_000 * 0.015 / (2 * math.pi * torque)])


def test_one_start_is_thickened_until_it_locks():
    # With f = 0.08 the friction angle is 4.73°, and Tr16x4 rises at 5.20°.
    design = detmash.run("screw-puller", {"load": 2, "thread_friction": 0.08})
    assert values(design, "thread") == ("Tr20x4",)


def test_a_thrust_bearing_replaces_the_tip_and_shortens_the_handle():
    plain = detmash.run("screw-puller", {"load": 70})
    bearing = {"end_friction": 0.01, "end_friction_radius": 25}
    eased = detmash.run("screw-puller", {"load": 70} | bearing)
    assert "tip_diameter" not in eased.results
    assert values(eased, "end_torque") == pytest.approx([17.5])
    assert (advice(plain), advice(eased)) == ({"handle_length"}, set())


def test_the_stretch_by_the_handle_can_set_the_safety():
    design = detmash.run("screw-puller", {"load": 20, "end_friction_radius": 60})
    tau, sigma_e = values(design, "drive_torsion_stress", "equivalent_stress")
    assert math.sqrt(3) * tau > sigma_e
    assert values(design, "yield_safety") == pytest.approx([600 / (math.sqrt(3) * tau)])


def test_the_guides_puller_has_three_slips_of_its_own():
    folder = find_method("screw-puller").folder
    audit = detmash.run_file(Path(folder, "examples/audit/design-guide.toml")).audit
    wrong = {key for key, finding in audit.items() if finding.verdict == "wrong"}
    assert wrong == {"min_pitch_diameter", "root_diameter", "equivalent_stress"}


@pytest.mark.parametrize(
    ("inputs", "accept", "language"),
    [
        ({"load": 1, "free_length": 30}, None, "kk"),
        ({"load": 5}, {"thread": "Tr16x2", "tip_diameter": 14}, "en"),
        ({"load": 20, "thread_type": "square", "starts": 2}, {"tip_diameter": 10}, "uz"),
        ({"load": 150, "free_length": 600, "thread_type": "buttress"}, None, "ru"),
        ({"load": 150, "free_length": 30, "screw_yield_strength": 360}, None, "ru"),
    ],
    ids=str,
)
def test_the_pullers_sheets_pass_inspection(inputs, accept, language):
    calculated, sheets = puller_sheets(inputs, accept, language)
    numbers = {key: entry.value for key, entry in calculated.values.items()}
    faults = {name: sheet.faults(numbers) for name, sheet in sheets.items()}
    assert faults == {"screw": [], "nut": []}


def test_the_pullers_sheets_have_the_sizes_to_make_its_parts():
    _, sheets = puller_sheets({"load": 20, "free_length": 200, "starts": 2})
    # 200 free, 53 in the nut, 8 of undercut and 42 of head.
    screw = "Tr28×10(P5)-8e 303 42 ⌀42 8 ⌀22 14 3×45° ⌀25,5 ⌀22,5 5 30°"
    assert set(screw.split()) <= set(sheets["screw"].figures())
    assert {"Tr28×10(P5)-8H", "⌀48p6", "⌀60", "53", "11", "⌀23"} <= set(sheets["nut"].figures())
    assert any("600" in text for text, _ in sheets["screw"].texts)


def test_a_tip_that_cannot_pass_the_nut_is_told_and_not_drawn():
    inputs, accept = {"load": 20}, {"tip_diameter": 25}
    assert "tip_diameter" in advice(detmash.run("screw-puller", inputs, accept=accept))
    with pytest.raises(detmash.DetmashError, match="cannot be drawn"):
        puller_sheets(inputs, accept)


@pytest.mark.parametrize(("ratio", "stages"), [(1, 1), (6, 1), (7, 2), (36, 2), (216, 3), (217, 4)])
def test_a_rack_jack_takes_the_fewest_stages(ratio, stages):
    design = detmash.run("rack-jack", RACK, accept={"gear_ratio": ratio})
    assert values(design, "stages") == (stages,)
    assert design.checks["stage_limit"].passed == (stages <= 3)
    assert design.checks["hand_force_limit"].passed == (ratio > 21.8)


def test_too_few_stages_are_kept_and_fail():
    assert failed(detmash.run("rack-jack", RACK, accept={"stages": 1})) == {"stage_limit"}


@pytest.mark.parametrize(
    ("inputs", "sizes", "fails"),
    [
        ({"load": "10 t"}, (50, 10, 80), set()),
        # The force would allow 14 mm, but half the piston is 10.
        ({"load": 9.8}, (20, 10, 26), set()),
        ({"load": "200 t"}, (250, 12, 360), set()),
        ({"load": "10 t", "arm_ratio": 0.3}, (50, 6, 80), {"hand_force_limit"}),
    ],
    ids=str,
)
def test_a_hydraulic_jack_takes_its_sizes_from_the_series(inputs, sizes, fails):
    design = detmash.run("hydraulic-jack", inputs)
    assert values(design, "piston_diameter", "plunger_diameter", "cylinder_diameter") == sizes
    assert failed(design) == fails


@pytest.mark.parametrize(
    ("method", "inputs", "accept", "key"),
    [
        ("screw-puller", {"load": 500}, {}, "load"),
        ("screw-puller", {"load": 20, "starts": 1.5}, {}, "starts"),
        ("screw-puller", {"load": 20}, {"nut_diameter": 28}, "nut_diameter"),
        ("rack-jack", RACK, {"stages": 2.5}, "accept.stages"),
        ("rack-jack", RACK | {"efficiency": 1.2}, {}, "efficiency"),
        ("hydraulic-jack", {"load": "500 t"}, {}, "piston_diameter"),
        ("hydraulic-jack", {"load": 100}, {"piston_diameter": 32}, "allowable_cylinder_stress"),
        ("hydraulic-jack", {"load": 100}, {"cylinder_diameter": 63}, "cylinder_diameter"),
    ],
    ids=str,
)
def test_an_impossible_task_is_refused_by_its_key(method, inputs, accept, key):
    with pytest.raises(detmash.DetmashError) as refused:
        detmash.run(method, inputs, accept=accept)
    assert refused.value.key == key


@pytest.mark.parametrize("tip", [16, 40])
def test_a_tip_wider_than_the_thread_is_calculated_with_a_warning(tip):
    inputs, accept = {"load": 5}, {"tip_diameter": tip}
    design = detmash.run("screw-puller", inputs, accept=accept)
    assert values(design, "thread", "end_torque") == ("Tr16x4", pytest.approx(0.16 * 5 * tip / 3))
    assert "tip_diameter" in advice(design)
    assert "a separate part" in fragment_of(note(calculation("screw-puller", inputs, accept)))


def test_a_pointed_tip_has_no_friction_torque():
    design = detmash.run("screw-puller", {"load": 5, "end_friction_radius": 0})
    assert values(design, "end_torque", "total_torque") == (0, *values(design, "thread_torque"))
