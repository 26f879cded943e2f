"""Loops, branches and refusals of the transport family. Expected values are worked out here."""

import math
from itertools import pairwise, product
from xml.etree import ElementTree

import pytest
from support.designs import failed
from support.tasks import calculation

import detmash
from detmash.calc import View
from detmash.calc.entries import Figure
from detmash.methods.transport.shaking_conveyor.sliding import Friction, load_speeds
from detmash.methods.transport.vibrating_conveyor.figures import flight
from detmash.standards.tables import Tables
from detmash.words import Language

G = 9.81
SCREW, TUBE, ROLLER = "screw-conveyor", "transport-tube", "roller-conveyor"
SHAKING, VIBRATING, CHUTE = "shaking-conveyor", "vibrating-conveyor", "gravity-chute"
AIR, SLURRY = "pneumatic-conveyor", "hydraulic-conveyor"
SAND = {"capacity": 20, "material": "sand"}
TASKS = {
    SCREW: SAND | {"length": 15},
    TUBE: SAND | {"length": 12},
    ROLLER: {"piece_mass": 60, "piece_length": 700, "piece_width": 420, "length": 12},
    SHAKING: SAND | {"length": 15},
    VIBRATING: SAND | {"length": 8},
    CHUTE: SAND | {"drop": 4, "angle": 50},
    AIR: SAND | {"particle_density": 2.6, "horizontal_length": 100},
    SLURRY: {"capacity": 300, "length": 1000},
}
DRIVEN = {"kind": "driven", "pieces_per_hour": 300}
PIECES = {"kind": "piece", "capacity": None, "material": None, "wall_friction": 0.35}
SPIRAL = PIECES | {"kind": "spiral", "angle": 26, "piece_length": 800, "piece_width": 500}
FAN = {"system": "low-pressure", "capacity": 3}


def task(method, **changes):
    """None takes a key out."""
    return {key: value for key, value in (TASKS[method] | changes).items() if value is not None}


def run(method, accept=None, **changes):
    return detmash.run(method, task(method, **changes), accept=accept)


def values(design, *keys):
    return [design.results[key].value for key in keys]


def warned(design):
    return {warning.key for warning in design.warnings if warning.kind != "unconfirmed"}


@pytest.mark.parametrize(
    ("material", "rho", "psi", "k", "cap", "xi"),
    [
        ("grain", 0.75, 0.4, 65, 150, 1),
        ("lime", 0.95, 0.32, 50, 100, 0.8),
        ("coal", 0.85, 0.25, 45, 100, 0.8),
        ("sand", 1.5, 0.15, 30, 50, 0.8),
    ],
)
def test_the_screw_is_the_smallest_that_carries_the_load(material, rho, psi, k, cap, xi):
    speeds = (6, 7.5, 9.5, 11.8, 15, 19, 23.6, 30, 37.5, 47.5, 60, 75, 95, 118, 150, 190)
    for Q, H, lump in product((0.5, 3, 11, 26, 60), (-2, 0, 3), (0, 45)):
        k_beta = min(1, 1 - 0.02 * math.degrees(math.asin(H / 15)))
        fitting = (
            [D * 1000, n]
            for D in (0.1, 0.125, 0.16, 0.2, 0.25, 0.32, 0.4, 0.5, 0.63, 0.8)
            for n in speeds
            if 60 * n * xi * D * math.pi * D**2 / 4 * psi * rho * k_beta >= Q
            and n <= 1.01 * min(k / D**0.5, cap)
            and D * 1000 >= 4 * lump
        )
        design = run(SCREW, material=material, capacity=Q, rise=H, lump_size=lump)
        assert values(design, "screw_diameter", "screw_speed") == next(fitting)
        assert design.passed


def test_past_its_series_the_last_screw_is_kept_and_fails():
    design = run(SCREW, capacity=900)
    assert values(design, "screw_diameter", "screw_speed") == [800, 190]
    assert failed(design) == {"capacity_ok", "speed_ok"}


def test_a_pinned_speed_moves_the_screw_up_the_series():
    # At 19 rpm a screw of 500 mm carries 20.1 t/h of sand, and one of 400 mm half of that.
    assert values(run(SCREW, {"screw_speed": 19}), "screw_diameter") == [500]


def test_sorted_lumps_ask_three_times_the_screw():
    assert values(run(SCREW, lump_size=50, sorted=True), "screw_diameter") == [630]


def test_a_load_given_by_figures_is_the_named_one():
    figures = {"bulk_density": 1.5, "wall_friction": 0.6, "screw_class": "heavy-abrasive"}
    keys = "screw_diameter", "required_power", "axial_force"
    by_figures = run(SCREW, material=None, **figures)
    assert values(by_figures, *keys) == values(run(SCREW, material="песок"), *keys)


def test_the_blank_stretches_into_one_turn_of_the_flight():
    design = run(SCREW)
    D, d, t = values(design, "screw_diameter", "shaft_diameter", "screw_pitch")
    keys = "blank_outer_diameter", "blank_inner_diameter", "blank_cut_angle"
    outer, inner, cut = values(design, *keys)
    for flat, wound in (outer, D), (inner, d):
        assert flat / 2 * math.radians(360 - cut) == pytest.approx(math.hypot(math.pi * wound, t))


def test_a_short_screw_has_one_span_of_its_own_length():
    design = run(SCREW, length=2)
    T, D, F_r = values(design, "shaft_torque", "screw_diameter", "radial_force")
    assert F_r == pytest.approx(T / (0.375 * D / 1000))


def test_the_tube_takes_its_own_mass_tyres_and_supports():
    design = run(TUBE, tube_mass=2000, tyre_diameter=0.9, supports=3, roller_angle=45)
    m, R, M_1 = values(design, "load_mass", "roller_reaction", "roller_torque")
    assert 6 * R * math.cos(math.pi / 4) == pytest.approx((m + 2000) * G)
    assert M_1 == pytest.approx(6 * R * 0.03 * 0.45)


@pytest.mark.parametrize(
    ("mass", "length", "width", "sizes"),
    [
        (10, 120, 110, [160, 50, 42]),
        (10, 600, 111, [200, 200, 42]),
        (240, 599, 600, [650, 125, 60]),
        (500, 3000, 1150, [1200, 630, 108]),
        (4000, 1500, 400, [500, 500, 159]),
    ],
)
def test_rollers_follow_the_piece(mass, length, width, sizes):
    design = run(ROLLER, piece_mass=mass, piece_length=length, piece_width=width)
    assert values(design, "roller_length", "roller_pitch", "roller_diameter") == sizes
    assert design.passed


def test_a_driven_conveyor_moves_one_whole_piece_at_least():
    assert values(run(ROLLER, **DRIVEN | {"pieces_per_hour": 5}), "pieces_on_conveyor") == [1]


def test_a_descent_that_cancels_the_load_warns_of_the_empty_run():
    """Sixty rollers of 2.7 kg must turn even when no piece helps them."""
    design = run(ROLLER, **DRIVEN, rise=-0.47)
    loaded, empty = values(design, "required_power", "idle_power")
    assert empty == pytest.approx(60 * 2.7 * G * 0.04 * 0.22 * 0.3 / 0.85 / 1000)
    assert loaded < empty / 10
    assert warned(design) == {"required_power"}


def test_downhill_the_losses_help_a_motor_that_brakes():
    """A negative power could not size a motor, so the traction conveyors' rule serves."""
    design = run(ROLLER, **DRIVEN, rise=-1.2)
    W, P = values(design, "traction_force", "required_power")
    assert W < 0
    assert P == pytest.approx(-W * 0.3 * 0.85 / 1000)


def test_the_figure_integrates_nearly_the_textbooks_speed():
    gamma, omega = math.radians(20), 350 * math.pi / 30
    floor = [0.015 * omega * math.cos(gamma) * math.sin(math.tau * n / 360) for n in range(361)]
    speeds = load_speeds(floor, math.tau / omega, math.tan(gamma), Friction(0.45, 0.36))
    textbook = 0.21 * 350 * 0.015 * 0.36 * math.tan(gamma)
    assert 0.78 < sum(speeds[1:]) / 360 / textbook < 0.99


def test_at_the_limit_of_the_throw_factor_a_flight_lasts_one_period():
    path = flight(math.hypot(math.pi, 1))
    assert path[-1][0] - path[0][0] == pytest.approx(math.tau, abs=0.03)


@pytest.mark.parametrize(
    ("changes", "throw", "amplitude", "power_per_tonne"),
    [
        ({"capacity": 50}, 2.9, 2.5, 8.5 * 8),
        ({"capacity": 51, "length": 14}, 2.05, 2.5, 55 + 4 * 3.75),
        ({"design": "suspended", "load_form": "dust"}, 3.15, 3, 1.75 * 6.5 * 8),
        ({"design": "suspended", "load_form": "powder", "capacity": 60}, 2.25, 3, 1.75 * 8.5 * 8),
        ({"design": "eccentric-elastic", "length": 20}, 2, 6, 47.5 + 37.5),
        ({"design": "eccentric-rigid", "length": 21}, 1.6, 6, 110 + 99),
        ({"design": "eccentric-rigid", "load_form": "dust"}, 2.2, 10, 1.75 * 88),
        ({"design": "eccentric-elastic", "load_form": "dust", "capacity": 60}, 1.9, 10, 1.75 * 42),
    ],
)
def test_the_vibration_follows_the_drive_and_the_load(changes, throw, amplitude, power_per_tonne):
    design = run(VIBRATING, **changes)
    omega = math.sqrt(throw * G / (amplitude / 2000))
    power = changes.get("capacity", 20) * power_per_tonne / 950
    assert values(design, "angular_frequency", "required_power") == pytest.approx([omega, power])


def test_a_heavy_flow_takes_a_trough_or_if_it_is_fine_two_tubes():
    assert values(run(VIBRATING, capacity=51), "shape") == ["trough"]
    fine = run(VIBRATING, capacity=60, load_form="powder")
    assert values(fine, "shape", "tube_count", "tube_diameter") == ["tube", 2, 400]
    assert values(run(VIBRATING, tubes=3), "tube_count", "tube_diameter") == [3, 160]


def test_a_chute_of_the_required_run_lets_pieces_out_at_the_allowed_speed():
    (length,) = values(run(CHUTE, **PIECES), "required_run")
    design = run(CHUTE, **PIECES, angle=math.degrees(math.atan(4 / length)))
    assert values(design, "exit_speed") == pytest.approx([2])


def test_a_low_chute_needs_no_run_to_brake():
    assert values(run(CHUTE, **PIECES, drop=0.1), "required_run") == [0]


def test_a_bulk_chute_that_stops_its_load_gets_no_width():
    design = run(CHUTE, angle=30)
    assert failed(design) == {"keeps_moving"}
    assert "chute_width" not in design.results


def test_a_bulk_chute_is_sized_where_it_is_slowest():
    sections = [{"length": 1, "angle": 30}, {"length": 3, "angle": 90}]
    design = run(CHUTE, drop=None, angle=None, sections=sections, entry_speed=2.5, shape="closed")
    slowest = math.sqrt(2.5**2 + 2 * G * (0.5 - 0.9 * math.sqrt(3) / 2))
    width = 1000 * math.sqrt(1.5 * 20 / 3.6 / (0.5 * 1500 * slowest))
    assert values(design, "width_by_capacity") == pytest.approx([width])


@pytest.mark.parametrize(("lump", "width"), [(60, 480), (61, 305), (160, 800), (161, 644)])
def test_the_chutes_width_in_lumps(lump, width):
    assert values(run(CHUTE, lump_size=lump), "width_by_lump") == [width]


@pytest.mark.parametrize(("size", "alpha", "mu"), [(0.1, 12, 30), (1, 16, 10), (11, 25, 10)])
def test_the_pipe_is_the_smallest_that_passes_flow_and_pressure(size, alpha, mu):
    for Q, level in product((2, 20, 60), (0, 150, 700)):
        L = level + 20
        v = alpha * math.sqrt(2.6) + 3e-5 * L**2
        for bore in 50, 65, 80, 100, 125, 150, 175, 200, 250, 300, 350, 400:
            actual = Q / 3.6 / (1.244 * v * math.pi * (bore / 1000) ** 2 / 4)
            p = 0.1 * math.sqrt(1 + 3e-4 * actual * L * v**2 / bore) + 1.8e-6 * G * actual * 20
            if actual <= mu and p <= 0.6:
                break
        design = run(AIR, capacity=Q, horizontal_length=level, lift=20, particle_size=size)
        assert values(design, "pipe_diameter", "start_pressure") == pytest.approx([bore, p])


def test_only_a_level_line_is_held_above_the_saltation_speed():
    grain = FAN | {"particle_density": 1.3, "lift": 10}
    v, u = values(run(AIR, **grain), "air_speed", "saltation_speed")
    assert v == pytest.approx(1.2 * u)
    upright = run(AIR, **grain, horizontal_length=0)
    assert values(upright, "air_speed") == pytest.approx([1.4 * 5.33 * math.sqrt(2.6 / 1.244)])
    assert upright.passed


def test_the_pressure_is_called_an_estimate_unless_its_coefficient_is_given():
    assert "start_pressure" in warned(run(AIR))
    assert "start_pressure" not in warned(run(AIR, pressure_coefficient=3e-7))


def test_a_powder_may_flow_below_the_saltation_speed():
    assert "inlet_speed" not in warned(run(AIR, material="cement"))
    assert "inlet_speed" in warned(run(AIR))


@pytest.mark.parametrize(
    ("lump", "speed"),
    [(0.19, 1.25 * math.sqrt(1.65 * G * 0.4)), (0.2, 9 * math.sqrt(0.35 * 1.65 * G * 0.08))],
)
def test_the_critical_speed_by_formula(lump, speed):
    design = run(SLURRY, {"pipe_diameter": 400}, critical_speed_from="formula", lump_size=lump)
    assert values(design, "critical_speed") == pytest.approx([speed])


def test_gravel_drags_its_submerged_weight_along_the_pipe():
    design = run(SLURRY, soil="gravel", lump_size=110)
    solids = 300 / 3.6 / 2650 * 1000 / (1.15 * 4.2)
    drag = 0.35 * solids * 1650 * G / (math.pi * 0.2**2) / 1000
    assert values(design, "pipe_diameter", "bed_loss") == pytest.approx([400, drag])


def test_a_slurry_that_runs_down_needs_no_power():
    pressure, power = values(run(SLURRY, rise=-100), "pump_pressure", "required_power")
    assert pressure < 0 == power


@pytest.mark.parametrize(
    ("method", "changes", "accept", "checks"),
    [
        (SCREW, {"rise": 5.5}, {}, {"incline_ok"}),
        (SCREW, {}, {"shaft_diameter": 40}, {"shaft_ok"}),
        (SCREW, {"lump_size": 210}, {}, {"lump_ok"}),
        (SCREW, {}, {"screw_diameter": 320}, {"speed_ok"}),
        (TUBE, {}, {"tube_diameter": 300}, {"capacity_ok"}),
        (TUBE, {"speed_constant": 43}, {}, {"below_critical"}),
        (ROLLER, {"rise": -0.2}, {}, {"slope_ok"}),
        (ROLLER, {"piece_mass": 900}, {"roller_diameter": 42}, {"roller_strength"}),
        (ROLLER, {"piece_mass": 9000}, {}, {"roller_strength"}),
        (ROLLER, {}, {"roller_pitch": 800}, {"pitch_ok"}),
        # The textbook's rules alone would set rollers of 76 mm at a pitch of 60 mm.
        (ROLLER, {"piece_mass": 700, "piece_length": 200}, {}, {"rollers_clear"}),
        (ROLLER, DRIVEN | {"pieces_per_hour": 2000}, {}, {"spacing_ok"}),
        (ROLLER, DRIVEN | {"rise": 1.3}, {}, {"incline_ok"}),
        (SHAKING, {"crank_radius": 20, "crank_speed": 400}, {}, {"no_lift_off"}),
        (SHAKING, {"crank_speed": 150}, {}, {"load_slides"}),
        (VIBRATING, {"throw_factor": 3.5}, {}, {"regime_ok"}),
        (VIBRATING, {"load_form": "powder", "capacity": 5, "rise": 0.75}, {}, {"incline_ok"}),
        (VIBRATING, {"lump_size": 120}, {}, {"size_ok"}),
        (CHUTE, {}, {"chute_width": 50}, {"width_ok"}),
        (CHUTE, PIECES, {}, {"exit_speed_ok"}),
        (CHUTE, SPIRAL | {"angle": 15}, {}, {"keeps_moving"}),
        (AIR, {}, {"pipe_diameter": 100}, {"pipe_ok"}),
        (AIR, {"horizontal_length": 3000, "capacity": 150}, {}, {"pressure_ok"}),
        (AIR, FAN, {"air_speed": 12}, {"no_settling"}),
        (SLURRY, {"capacity": 3000}, {}, {"pipe_ok"}),
        (SLURRY, {"lump_size": 210}, {}, {"lump_ok"}),
    ],
)
def test_a_check_fails_alone_and_with_advice(method, changes, accept, checks):
    design = run(method, accept, **changes)
    assert failed(design) == checks
    assert checks <= warned(design)


@pytest.mark.parametrize(
    ("method", "changes", "accept", "key"),
    [
        (SCREW, {"rise": -7}, {}, "rise"),
        (TUBE, {"rise": 6}, {}, "rise"),
        (TUBE, {"lump_size": 50}, {}, "lump_size"),
        (ROLLER, {"rise": 1}, {}, "rise"),
        (ROLLER, {"rise": -2}, {}, "rise"),
        (ROLLER, DRIVEN | {"rise": -1.2}, {}, "rise"),
        (ROLLER, {"pieces_per_hour": 100}, {}, "pieces_per_hour"),
        (SHAKING, {"capacity": 200}, {}, "trough_width"),
        (SHAKING, {"crank_radius": 10, "crank_speed": 300}, {}, "load_speed"),
        (SHAKING, {"crank_radius": 21}, {}, "crank_radius"),
        (VIBRATING, {"capacity": 300}, {}, "trough_width"),
        (AIR, {}, {"air_speed": 20}, "air_speed"),
        (SLURRY, {"capacity": 50}, {}, "actual_concentration"),
        (SLURRY, {"rise": -100}, {}, "pump_pressure"),
    ],
)
def test_a_doubtful_task_gets_a_warning(method, changes, accept, key):
    assert key not in warned(run(method))
    design = run(method, accept, **changes)
    assert key in warned(design)
    assert all(warning.message for warning in design.warnings)


@pytest.mark.parametrize(
    ("method", "changes", "accept", "key"),
    [
        (SCREW, {"rise": 16}, {}, "rise"),
        (SCREW, {"rise": 13}, {}, "rise"),
        (SCREW, {"rise": -14.9}, {}, "rise"),
        (SCREW, {"material": None, "bulk_density": 1, "wall_friction": 0.5}, {}, "screw_class"),
        (SCREW, {}, {"shaft_diameter": 400}, "shaft_diameter"),
        (TUBE, {"tyre_diameter": 0.2}, {}, "tyre_diameter"),
        (ROLLER, {"piece_width": 1151}, {}, "piece_width"),
        (ROLLER, {"kind": "driven"}, {}, "pieces_per_hour"),
        (ROLLER, {}, {"roller_length": 450}, "roller_length"),
        (ROLLER, {"piece_width": 100}, {"roller_diameter": 76}, "accept.roller_diameter"),
        (SHAKING, {"kind": "constant-pressure"}, {}, "advance_per_cycle"),
        (VIBRATING, {"throw_factor": 1}, {}, "throw_factor"),
        (VIBRATING, {"rise": 4}, {}, "rise"),
        (VIBRATING, {"rise": -8}, {}, "rise"),
        (CHUTE, {"angle": None}, {}, "angle"),
        (CHUTE, {"sections": [{"length": 1, "angle": 50}]}, {}, "drop"),
        (CHUTE, {"entry_speed": 0}, {}, "entry_speed"),
        (CHUTE, SPIRAL | {"angle": 90}, {}, "angle"),
        (AIR, {"particle_density": None}, {}, "particle_density"),
        (AIR, {"horizontal_length": 0}, {}, "horizontal_length"),
        (SLURRY, {"particle_density": 0.9}, {}, "particle_density"),
        (SLURRY, {"capacity": 20_000}, {}, "capacity"),
        (SLURRY, {}, {"pipe_diameter": 250}, "accept.pipe_diameter"),
    ],
)
def test_an_impossible_task_is_refused_by_its_key(method, changes, accept, key):
    with pytest.raises(detmash.DetmashError) as refused:
        run(method, accept, **changes)
    assert refused.value.key == key
    assert all(refused.value.message.text(language) for language in Language)


EXTREMES = [
    (SCREW, {"length": 1, "capacity": 0.5}),
    (SCREW, {"length": 60, "rise": -30}),
    (TUBE, {"roller_angle": 50, "tyre_diameter": 0.7, "fill_factor": 0.6}),
    (ROLLER, {"piece_mass": 1, "piece_length": 100, "piece_width": 60}),
    (ROLLER, DRIVEN | {"piece_mass": 3000, "piece_length": 12_000, "rise": 1.2}),
    (SHAKING, {"crank_speed": 150}),
    (VIBRATING, {"throw_factor": 5}),
    (CHUTE, {"angle": 90}),
    (CHUTE, {"angle": 3}),
    (CHUTE, PIECES | {"drop": None, "angle": None, "sections.1.length": 2, "sections.1.angle": 0}),
    (CHUTE, SPIRAL | {"drop": 0.5}),
    (CHUTE, SPIRAL | {"angle": 75, "drop": 50}),
    (AIR, {}),
    (AIR, FAN | {"horizontal_length": 0, "lift": 20}),
    (SLURRY, {"rise": -100}),
]


@pytest.mark.parametrize(("method", "changes"), EXTREMES)
def test_lines_stay_on_the_paper_in_extreme_tasks(method, changes):
    calculated = calculation(method, task(method, **changes))
    for figure in (entry for entry in calculated.entries if isinstance(entry, Figure)):
        picture = figure.draw(View(calculated, figure.scope, Language.RU))
        elements = ElementTree.fromstring(picture.svg())
        points = [pair.split(",") for each in elements for pair in each.get("points", "").split()]
        assert points
        for x, y in points:
            assert 0 <= float(x) <= picture.width and 0 <= float(y) <= picture.height, figure.key


def test_rollers_grow_heavier_with_length_and_stronger_with_diameter():
    rollers = [row.numbers for row in Tables()["conveyor_rollers"].rows]
    for small, large in product(rollers, rollers):
        loads = small.get("allowed_load_N"), large.get("allowed_load_N")
        if small["diameter_mm"] <= large["diameter_mm"] and small is not large:
            if small["length_mm"] <= large["length_mm"]:
                assert small["mass_kg"] < large["mass_kg"]
            if small["length_mm"] >= large["length_mm"] and all(loads):
                assert loads[0] <= loads[1]


def test_critical_speeds_grow_with_the_pipe_and_the_coarseness():
    rows = Tables()["slurry_pipes"].rows
    speeds = [[v for column, v in row.numbers.items() if column.endswith("_m_s")] for row in rows]
    for line in *speeds, *zip(*speeds, strict=True):
        assert len(line) == 5
        assert all(first < second for first, second in pairwise(line))
