"""What the cases of the hoisting family miss. Expected values are worked by hand in each test."""

import math
import random
import re
import tomllib
from itertools import product
from pathlib import Path

import pytest
from support.designs import failed, warned
from support.drawings import faults, sheets_of, words
from support.tasks import calculation, example, note

import detmash
from detmash.methods import listing
from detmash.note.html import fragment_of
from detmash.standards.tables import Tables

FAMILY = [listed.id for listed in listing() if listed.family == "hoists"]
HOIST = {"capacity": 10, "lift": 12.5, "lift_speed": "8 m/min"}
TROLLEY = {"capacity": 16, "own_mass": 5.5, "travel_speed": "40 m/min"}
MOTOR = {"motor_power": 5, "motor_speed": 930, "motor_inertia": 0.07}


def main_inputs(method):
    return dict(example(method, "main").problem.inputs)


def values(method, inputs, *keys, accept=None):
    results = detmash.run(method, inputs, accept=accept).results
    return pytest.approx([results[key].value for key in keys], rel=1e-3)


def text_of(calculated):
    html = fragment_of(note(calculated)).partition("</style>")[2]
    return " ".join(re.sub("<[^>]+>", "", html).split())


def hoist_task(draw):
    """1 to 32 t at 0.1 to 0.6 m/s, with no more than 130 kW of static power."""
    while True:
        capacity, speed = round(32 ** draw.random(), 2), round(draw.uniform(0.1, 0.6), 3)
        if 1.025 * capacity * 9.81 * speed / 0.87 <= 130:
            return {"capacity": capacity, "lift": draw.randint(6, 20), "lift_speed": speed}


def travel_task(draw):
    """A trolley with one drive, or a bridge with two."""
    capacity = round(32 ** draw.random(), 2)
    if draw.random() < 0.5:
        mass, speed, drives = capacity * draw.uniform(0.3, 0.5), draw.uniform(0.4, 1), 1
    else:
        mass, speed, drives = 4 + capacity * draw.uniform(0.7, 1.5), draw.uniform(1, 2), 2
    return {"capacity": capacity, "own_mass": mass, "travel_speed": speed, "drives": drives}


@pytest.mark.parametrize(
    ("method", "task"), [("hoist-mechanism", hoist_task), ("travel-mechanism", travel_task)]
)
def test_unpinned_tasks_pass_their_checks(method, task):
    draw = random.Random(7)
    tasks = [task(draw) for _ in range(40)]
    assert [inputs for inputs in tasks if not calculation(method, inputs).passed] == []


@pytest.mark.parametrize("method", FAMILY)
def test_each_note_says_once_that_it_is_no_approval(method):
    assert text_of(example(method, "main")).count("does not replace the approval") == 1


def test_the_search_finds_what_pinning_every_combination_in_order_finds():
    """No reducer suits this winch, so nothing passes and the whole search runs."""
    inputs = main_inputs("luffing-mechanism") | {"luffing_time": 170}
    found = calculation("luffing-mechanism", inputs)
    motors = ["MTF211-6", "MTF311-8", "MTF311-6", "MTF312-8"]  # from 6.4 kW up, at 25 %
    trials = [
        calculation("luffing-mechanism", inputs | {"reducer_family": family}, {"motor": motor})
        for motor, family in product(motors, ("Ts2", "RM"))
    ]
    best = min(trials, key=lambda trial: len(trial.failed_checks))
    assert not found.passed
    for key in "motor", "reducer", "brake", "coupling":
        assert found.results[key].value == best.results[key].value


def test_the_note_tells_which_choice_left_its_rule_and_why():
    text = text_of(calculation("hoist-mechanism", HOIST))
    assert "failed these checks: nearness to the stated speed" in text
    assert "Reeving ratio: 3 (in the first trial, 2)." in text


def test_items_are_pinned_by_name_in_either_alphabet():
    pins = {"rope": "16,5 мм", "hook": 17, "motor": "mtf 412-8", "reducer": "Ц2-500-41,34"}
    pins |= {"brake": "ТКГ-300", "coupling": "МУВПТ-300", "clamp_bolt": "М24"}
    keys = ("rope_breaking_force", "hook_capacity", "motor_power", "reducer_rated_torque")
    keys += ("brake_rated_torque", "coupling_inertia", "clamp_bolt_minor_diameter")
    expected = [152, 12.5, 26, 15_000, 800, 0.6, 20.752]
    assert values("hoist-mechanism", HOIST, *keys, accept=pins) == expected


@pytest.mark.parametrize(
    ("pins", "check"),
    [
        ({"rope": "9.1 mm"}, "line_strength"),
        ({"hook": 12}, "hook_rating"),
        ({"motor": "MTF211-6"}, "motor_size"),
        ({"reducer": "Ts2-250-50.94"}, "reducer_capacity"),
        ({"brake": "TKT-100"}, "brake_capacity"),
        ({"coupling": "MUVPT-160"}, "coupling_capacity"),
        ({"drum_diameter": 200}, "drum_size"),
        ({"clamp_bolt": "M10"}, "clamp_strength"),
    ],
)
def test_a_pinned_item_that_is_too_small_is_kept_and_fails(pins, check):
    design = detmash.run("hoist-mechanism", HOIST, accept=pins | {"reeving_ratio": 3})
    assert check in failed(design)
    assert {key: design.results[key].value for key in pins} == pins


def test_a_time_that_would_be_negative_is_left_out_and_fails_its_checks():
    inputs = HOIST | MOTOR | {"reducer_ratio": 50}
    design = detmash.run("hoist-mechanism", inputs, accept={"brake_torque": 20})
    assert not {"start_time", "brake_time", "rms_torque"} & design.results.keys()
    late = {"start_duration", "smooth_start", "motor_heating", "brake_duration", "smooth_stop"}
    assert late | {"motor_starts", "brake_capacity"} <= failed(design)


def test_a_check_without_its_figure_is_skipped_with_a_warning():
    design = detmash.run("hoist-mechanism", HOIST | MOTOR | {"rope_diameter": 15})
    skipped = {"line_strength", "motor_overload", "coupling_capacity"}
    assert not skipped & design.checks.keys() and skipped <= warned(design)


@pytest.mark.parametrize(
    ("method", "key", "asked"),
    [
        ("hoist-mechanism", "safety_factor", 6),
        ("pulley-block", "safety_factor", 6),
        ("hoist-mechanism", "brake_factor", 2),
        ("hoist-brake", "brake_factor", 2),
        ("luffing-mechanism", "brake_factor", 2),
    ],
)
def test_a_margin_below_the_duty_is_warned_of(method, key, asked):
    inputs = main_inputs(method) | {"duty": "heavy"}
    assert key in warned(detmash.run(method, inputs | {key: asked - 0.25}), "advice")
    assert key not in warned(detmash.run(method, inputs | {key: asked}))


def test_a_hoist_takes_the_inputs_of_a_pulley_block_with_a_rope():
    block = HOIST | {"element": "rope", "drum_branches": 2}
    for method in ("pulley-block", "hoist-mechanism"):
        pull = 1.025 * 98.1 / (2 * 2 * 0.99)
        assert values(method, block, "line_tension", accept={"reeving_ratio": 2}) == [pull]


@pytest.mark.parametrize(
    ("capacity", "diameter", "is_overloaded"), [(16, 250, True), (16, 320, False), (1, 160, False)]
)
def test_a_given_wheel_is_held_against_the_table(capacity, diameter, is_overloaded):
    """With 16 t a wheel carries 66 kN, for which the table asks 320 mm."""
    inputs = TROLLEY | {"capacity": capacity, "wheel_diameter": diameter}
    assert ("wheel" in warned(detmash.run("travel-mechanism", inputs))) is is_overloaded


@pytest.mark.parametrize(("rating", "holds"), [(125, True), (124, False)])
def test_a_slewing_coupling_is_checked_if_its_rating_is_given(rating, holds):
    figures = MOTOR | {"motor_max_torque": 100, "coupling_rated_torque": rating}
    design = detmash.run("slewing-mechanism", main_inputs("slewing-mechanism") | figures)
    assert design.checks["coupling_capacity"].passed is holds


def test_a_rope_without_its_length_is_left_out_of_the_dynamics_with_a_warning():
    inputs = main_inputs("drive-dynamics")
    del inputs["hanging_length"]
    design = detmash.run("drive-dynamics", inputs)
    assert "start_time" in design.results and "stiffness" not in design.results
    assert "hanging_length" in warned(design)


def test_motors_and_brakes_are_read_at_the_duty():
    pins = {"motor": "MTF411-6", "brake": "TKT-300"}
    keys = "motor_power", "motor_duty_factor", "brake_rated_torque"
    for duty, expected in (
        ("M5", [27, 0.25, 500]),
        ("heavy", [22, 0.4, 500]),
        ("M8", [22, 0.4, 200]),
    ):
        assert values("hoist-mechanism", HOIST | {"duty": duty}, *keys, accept=pins) == expected


def test_heating_over_a_spectrum():
    case = Path(__file__).parent / "cases/hoist-mechanism/bridge-crane-10t.toml"
    levels = [{"load_ratio": 1, "share": 0.3}, {"load_ratio": 0.4, "share": 0.7}]
    inputs = tomllib.loads(case.read_text("utf-8"))["inputs"] | {"spectrum": levels}
    r, eta, J, T_s, omega, t_r = 0.4165 / 200, 0.89258, 1.265, 418.47, 100.007, 6.25 / 0.20827
    heat = time = 0
    for m, share in (10_250, 0.3), (4250, 0.7):
        up, low = m * 9.81 * r / eta, m * 9.81 * r * eta
        t = omega * ((J + m * r * r / eta) / (T_s - up) + (J + m * r * r * eta) / (T_s + low))
        heat += share * (T_s**2 * t + (up**2 + low**2) * t_r)
        time += share * (t + 2 * t_r)
    assert values("hoist-mechanism", inputs, "rms_torque") == [math.sqrt(heat / time)]


def test_without_a_limiter_a_light_trolley_spins_its_wheels():
    assert "torque_limiter" in warned(detmash.run("travel-mechanism", TROLLEY))
    design = detmash.run("travel-mechanism", TROLLEY | {"torque_limiter": False})
    assert failed(design) == {"no_wheel_slip"} and "empty_torque_limit" not in design.results


def test_a_gale_overcomes_the_travel_brake():
    inputs = TROLLEY | {"wind_pressure": 250, "own_wind_area": 40, "load_wind_area": 30}
    design = detmash.run("travel-mechanism", inputs)
    assert "stops_loaded" in failed(design) and "empty_brake_time" not in design.results


def test_welded_chain():
    # 20.5 kN on two falls at 0.975 is 10.51 kN; four times that needs the 46 kN chain.
    inputs = {"load": 20, "element": "welded-chain", "duty": "hand"}
    diameter = math.hypot(31 / math.sin(math.pi / 16), 11 / math.cos(math.pi / 16))
    keys = "chain_pitch", "sprocket_diameter", "min_sheave_pitch_diameter", "proof_load"
    assert values("pulley-block", inputs, *keys) == [31, diameter, 220, 23]


def test_iso_groups_have_their_own_factors():
    # 52.8 kN at k = 7.1 needs 375 kN: the rope of 27 mm, on a sheave of 25 diameters.
    keys = "safety_factor", "rope_diameter", "min_sheave_pitch_diameter", "sheave_diameter"
    inputs = {"load": 104.5, "hook_mass": 0, "duty": "M7"}
    assert values("pulley-block", inputs, *keys, accept={"reeving_ratio": 2}) == [7.1, 27, 675, 710]


def test_past_the_catalogue_the_largest_rope_is_taken_and_fails():
    design = detmash.run("pulley-block", {"capacity": 60}, accept={"reeving_ratio": 2})
    assert (design.results["rope"].value, failed(design)) == ("42 mm", {"line_strength"})


def test_a_long_rope_enlarges_the_drum_and_a_heavy_one_adds_bolts():
    # With an 11 mm rope, 200 m take 2079 mm of a 400 mm drum, but 2296 mm of a 360 mm one.
    long = {"line_tension": 10, "rope_diameter": 11, "wound_length": 200}
    assert values("rope-drum", long, "drum_diameter", "drum_length") == [400, 2078.6]
    # Two M36 bolts would bear 149 MPa.
    heavy = {"line_tension": 150, "rope_diameter": 42, "wound_length": 50}
    assert values("rope-drum", heavy, "clamp_bolt_count") == [4]
    assert failed(detmash.run("rope-drum", heavy | {"clamp_bolt_count": 2})) == {"clamp_strength"}


def test_a_cylinder_is_sized_by_its_end_positions_and_a_peak_between_them_is_told():
    inputs = {"actuator": "cylinder", "capacity": 2, "hook_mass": 0, "jib_length": 8, "jib_mass": 1}
    inputs |= {"min_angle": 0, "max_angle": 60, "luffing_time": 30, "attachment_length": 4}
    inputs |= {"anchor_back": -1, "anchor_height": -4}
    inputs |= {"hoist_anchor_back": 0, "hoist_anchor_height": 0}
    # Level, the cylinder is the long side of a 3-4-5 triangle, and its arm is 4·4/5 m.
    # Raised, its ends are at (1, -4) and (2, 2√3), and the weights have half their moment.
    moment, length = 2.5 * 9.81 * 8, math.hypot(1, 4 + 2 * math.sqrt(3))
    push, stroke = moment / 2 * length / (8 + 2 * math.sqrt(3)), length - 5
    bore = math.sqrt(4000 * push / (0.95 * math.pi * 16))
    keys = "low_arm", "low_force", "high_force", "stroke", "min_bore", "max_power"
    expected = [-3.2, -moment / 3.2, -push, stroke, bore, push * stroke / 30 / 0.85]
    assert values("luffing-mechanism", inputs, *keys) == expected
    assert "max_force" in warned(detmash.run("luffing-mechanism", inputs))
    assert "max_force" not in warned(
        detmash.run("luffing-mechanism", main_inputs("luffing-mechanism"))
    )


def test_slewing_ring():
    inputs = {"support": "ring", "capacity": 4, "outreach": 10, "slewing_speed": 1}
    inputs |= {"slewing_mass": 6, "mass_radius": -1, "ring_diameter": 2}
    V, M = 98.1, 34 * 9.81
    keys = "eccentricity", "front_reaction", "rear_reaction", "friction_torque"
    expected = [3.4, V / 2 + M / 2, V / 2 - M / 2, 10 * M]
    assert values("slewing-mechanism", inputs, *keys) == expected
    assert "rear_reaction" in warned(detmash.run("slewing-mechanism", inputs))


SHOE = {"type": "single-shoe", "brake_torque": 70, "lever_arm": 600, "shoe_arm": 200}
DISC = {"type": "disc", "brake_torque": 150, "outer_diameter": 160, "inner_diameter": 120}
FLOW = {"kind": "continuous", "flow_speed": 2}
WINCH = {"load": 20, "winding_diameter": 300, "motor_inertia": 0.2, "stages": [{"ratio": 30}]}


@pytest.mark.parametrize(
    ("method", "inputs", "expected"),
    [
        ("crane-duty", FLOW | {"piece_mass": 20, "pitch": 4}, {"hourly_output": 36}),
        ("crane-duty", FLOW | {"flow_area": 0.05, "bulk_density": 1.6}, {"hourly_output": 576}),
        (
            "load-grab",
            {"type": "eccentric", "load": 10},
            {"required_clamp_force": 27.78, "clamp_force": 30.64, "grip_safety": 1.379},
        ),
        (
            "load-grab",
            {
                "type": "magnet",
                "capacity": 1,
                "magnet_capacity": 20,
                "count": 3,
                "material": "chips",
            },
            {"max_load": 1.2},
        ),
        (
            "ratchet-stop",
            {"type": "cam", "torque": 50, "race_diameter": 200},
            {"normal_force": 4.072},
        ),
        (
            "ratchet-stop",
            {"torque": 400, "material": "cast-iron"},
            {"min_module_edge": 10.54, "min_module_bending": 11.4, "module": 12},
        ),
        (
            "hoist-brake",
            SHOE | {"friction_arm": 40},
            {"closing_force": 750.9, "reverse_closing_force": 652.6, "shaft_load": 2119},
        ),
        # The wheel of 200 mm gives 0.205 MPa, so the next one is taken.
        ("hoist-brake", SHOE | {"allowable_pressure": 0.2}, {"wheel_diameter": 300}),
        # Two pairs give 0.348 MPa.
        ("hoist-brake", DISC, {"friction_pairs": 4, "axial_force": 1531, "pressure": 0.174}),
        (
            "hand-hoist",
            {"type": "differential", "load": 2, "large_teeth": 12, "small_teeth": 11},
            {"velocity_ratio": 24, "hand_force": 208.3, "lift_speed": 1.25},
        ),
        (
            "hand-hoist",
            {"type": "shaft", "resisting_torque": 110},
            {"gear_ratio": 5, "hand_force": 183.3, "output_speed": 6.366},
        ),
        (
            "hand-hoist",
            {"type": "gear-hoist", "load": 20, "drum_diameter": 100, "reeving_ratio": 2},
            {"required_ratio": 18.52, "gear_ratio": 19},
        ),
        # 100 N·m for the weight, and (0.2 + 2039·0.005²) kg·m² at 60 rad/s².
        ("drive-dynamics", WINCH | {"acceleration": 0.3}, {"start_torque": 115.06}),
    ],
)
def test_variants_that_no_case_has(method, inputs, expected):
    assert values(method, inputs, *expected) == list(expected.values())


@pytest.mark.parametrize(
    ("method", "inputs", "check"),
    [
        ("load-grab", {"type": "eccentric", "load": 10, "friction": 0.15}, "holds"),
        ("hoist-brake", DISC | {"friction_pairs": 2}, "lining_pressure"),
        ("hoist-brake", DISC | {"type": "cone", "brake_torque": 50, "cone_angle": 36}, "releases"),
        ("hoist-brake", SHOE | {"friction_arm": -600}, "releases"),
        (
            "ratchet-stop",
            {"type": "cam", "torque": 5, "race_diameter": 99, "wedge_angle": 9},
            "self_locking",
        ),
        (
            "hand-hoist",
            {"type": "differential", "load": 1, "large_teeth": 9, "small_teeth": 8},
            "self_locking",
        ),
        (
            "crane-duty",
            {"capacity": 1, "moves": [{"mechanism": "hoist", "distance": 9, "speed": 1}]},
            "within_classes",
        ),
    ],
)
def test_an_unsafe_design_fails(method, inputs, check):
    assert failed(detmash.run(method, inputs)) == {check}


@pytest.mark.parametrize(
    ("method", "changes", "pins", "message"),
    [
        ("hoist-mechanism", {"duty": "4М"}, {}, "duty: .*Write M6"),
        ("hoist-mechanism", {"duty": "hand"}, {}, "duty: .*hand-hoist"),
        ("hoist-mechanism", {"load": 98}, {}, "load: .*Keep one"),
        ("hoist-mechanism", {"motor_power": 20}, {}, "motor_speed: "),
        ("hoist-mechanism", {"rope_grade": 1600}, {}, "rope_grade: .*MPa"),
        ("hoist-mechanism", {"spectrum": [{"load_ratio": 1, "share": 0.5}]}, {}, "add up to 0.5"),
        ("hoist-mechanism", {}, {"brake": "TKG-300", "coupling": "MZT-200"}, "different diameters"),
        ("hoist-mechanism", {}, {"rope": "17 mm"}, "accept.rope: "),
        ("hoist-mechanism", {}, {"rope": "7.6 mm"}, "no rope of 7.6"),
        ("hoist-mechanism", {}, {"reeving_ratio": 2.5}, "accept.reeving_ratio: .*whole"),
        ("hoist-mechanism", {}, {"motor": "MTF412-7"}, "Did you mean MTF412-"),
        ("pulley-block", {"element": "plate-chain"}, {}, "chain_pitch: .*no table"),
        ("rope-drum", {}, {"wall_thickness": 200}, "wall_thickness: "),
        ("hoist-mechanism", {"mean_lift": 50}, {}, "mean_lift: "),
        ("hoist-mechanism", {"element": "welded-chain"}, {}, "element: .*rope"),
        ("travel-mechanism", {"driven_wheels": 6}, {}, "driven_wheels: "),
        ("luffing-mechanism", {"anchor_height": -3}, {}, "anchor_height: .*does not raise"),
        ("luffing-mechanism", {"max_angle": 10}, {}, "max_angle: "),
        ("crane-duty", {"mechanism": "slewing"}, {}, "mechanism: .*hoist, travel"),
        ("drive-dynamics", {"acceleration": 0.2}, {}, "exactly one"),
    ],
)
def test_a_bad_task_is_refused_by_its_key(method, changes, pins, message):
    with pytest.raises(detmash.DetmashError, match=message):
        detmash.run(method, main_inputs(method) | changes, accept=pins)


@pytest.mark.parametrize(
    "inputs",
    [
        {"line_tension": 2, "rope_diameter": 4.1, "wound_length": 6},
        {"line_tension": 110, "rope_diameter": 33.5, "wound_length": 130, "drum_branches": 2},
        {"line_tension": 50, "rope_diameter": 22.5, "wound_length": 400, "layers": 5},
    ],
)
def test_small_and_large_drums_are_drawn_without_faults(inputs):
    assert faults(calculation("rope-drum", inputs)) == {}


def test_the_drawing_of_a_twin_drum_says_how_its_grooves_run():
    text = words(sheets_of(example("hoist-mechanism", "main"), "en")["drum"])
    assert "one right-hand and one left-hand" in text and "M16" in text


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        ("ropes_2688", ["d_mm", "breaking_1570_kN", "breaking_1770_kN", "breaking_1960_kN"]),
        ("ropes_7668", ["d_mm", "breaking_1570_kN", "breaking_1770_kN", "breaking_1960_kN"]),
        ("chains_round_link", ["d_mm", "pitch_mm", "breaking_load_kN"]),
        ("hooks_single", ["number", "capacity_light_medium_t", "capacity_heavy_t"]),
        ("crane_wheels", ["wheel_load_up_to_kN", "diameter_min_mm"]),
        ("duty_groups", ["safety_factor", "drum_ratio", "sheave_ratio"]),
    ],
)
def test_figures_grow_down_a_table(table, columns):
    for column in columns:
        figures = [row.numbers[column] for row in Tables()[table].rows if column in row.numbers]
        assert figures == sorted(set(figures))


def test_catalogues_agree_with_each_other():
    tables = Tables()
    for motor in (row.numbers for row in tables["motors_crane"].rows):
        rated = 9550 * motor["power_duty40_kW"] / motor["speed_duty40_rpm"]
        assert 2 < motor["max_torque_N_m"] / rated < 4.1
    wheels = {row.numbers["wheel_diameter_mm"] for row in tables["couplings_brake_wheel"].rows}
    assert {row.numbers["drum_diameter_mm"] for row in tables["brakes_shoe"].rows} == wheels
    families = {row.texts["family"] for row in tables["reducer_ratios"].rows}
    assert {row.texts["ratio_family"] for row in tables["reducers_crane"].rows} == families
