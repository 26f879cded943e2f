"""The loops, pins and refusals of the clutch, its spring and its spline."""

import math
from itertools import pairwise

import pytest
from support.designs import failed, values, warned
from support.tasks import calculation, note

import detmash
from detmash.methods import find_method
from detmash.standards.tables import Tables

TRUCK = {
    "engine_torque": 650,
    "engine_power": 155,
    "engine_speed": 2600,
    "vehicle_mass": 14950,
    "wheel_radius": 0.582,
    "gear_ratio": 4.03,
    "transfer_ratio": 0.917,
    "final_drive_ratio": 7.22,
}
SPRING = {"clamp_force": 12605, "outer_diameter": 380}


def springs_by_hand(P, D, wear):
    """Every spring of the search, from formula 3.32 as printed and with roots by bisection."""
    E, P1, d_f = 200_000 / (1 - 0.26**2), 1.065 * P, 5 * math.floor(D / 12.5)
    for t in range(math.ceil(D / 13), math.floor(D / 6) + 1):
        for H in range(math.ceil(1.6 * t - 1e-9), math.floor(2.2 * t + 1e-9) + 1):
            for d in range(5 * math.ceil(D / 7.5), math.floor(D / 1.15) + 1, 5):
                if 10 <= math.degrees(math.atan(0.2 * H / (D - d))) <= 15:
                    yield spring_by_hand(E, P1, D, d_f, wear, t / 10, H / 10, d)


def spring_by_hand(E, P1, D, d_f, wear, t, H, d):
    D_c, a = d + (D - d) / 5, 2 * H / (D - d)
    factor = 2 * math.pi / 3 * E * t * math.log(D / d) / (D - D_c) ** 2

    def force(l):
        return factor * l * (t**2 + (H - 1.25 * l) * (H - 0.625 * l))

    def root(under, over):
        for _ in range(40):
            middle = (under + over) / 2
            under, over = (middle, over) if force(middle) < P1 else (under, middle)
        return under

    peak, valley = ((H + sign * math.sqrt((H**2 - 2 * t**2) / 3)) / 1.25 for sign in (-1, 1))
    edge = E * (0.5 * ((D - d) / math.log(D / d) - d) * a**2 + t * a) / d
    stress = 2 * force(peak) * (D - D_c) / (D_c - d_f) * d / (t**2 * (d_f + d)) + edge / 2
    passed, reserve = int(stress <= 1175), -1
    if force(valley) <= P1 <= force(peak):
        new = root(valley, peak)
        reserve = new - root(0, peak)
        passed += 1 + (reserve >= wear) + (force(new + 3) <= 1.1 * P1)
    return {"sizes": (t, H, d), "passed": passed, "reserve": reserve, "stress": stress}


@pytest.mark.parametrize(
    ("P", "D", "wear"), [(12605, 380, 6), (5000, 240, 2), (2500, 180, 1), (5000, 240, 7)]
)
def test_the_search_finds_the_spring_that_a_plain_one_does(P, D, wear):
    springs = list(springs_by_hand(P, D, wear))
    most = max(spring["passed"] for spring in springs)
    best = [spring for spring in springs if spring["passed"] == most]
    if short := [spring for spring in best if spring["reserve"] < wear]:
        expected = max(short, key=lambda spring: spring["reserve"])
    else:
        expected = min(best, key=lambda spring: spring["stress"])
    inputs = {"clamp_force": P, "outer_diameter": D, "wear_travel": wear}
    design = detmash.run("diaphragm-spring", inputs)
    assert values(design, "thickness", "cone_height", "ring_diameter") == expected["sizes"]
    assert values(design, "wear_reserve") == pytest.approx((expected["reserve"],))
    assert len(failed(design)) == 4 - most


def test_a_pin_that_leaves_no_usual_cone_is_still_searched_around():
    design = detmash.run("diaphragm-spring", SPRING, accept={"cone_height": 3, "thickness": 1.5})
    assert values(design, "cone_angle")[0] < 10
    assert "thickness" in warned(design)


def test_a_low_cone_has_no_peak_and_gives_only_the_curve():
    inputs = SPRING | {"table_deflections": [2]}
    pins = {"thickness": 5, "cone_height": 7, "ring_diameter": 290}
    design = detmash.run("diaphragm-spring", inputs, accept=pins)
    assert failed(design) == set(design.checks) == {"working_point", "wear", "release"}
    # 2π/3·214 500·5·2·ln(380/290)/72²·(25 + 4.5·5.75)
    assert values(design, "force_1") == pytest.approx((11916,), rel=1e-3)
    assert "peak_force" not in design.results
    assert note(calculation("diaphragm-spring", inputs, pins)).blocks


@pytest.mark.parametrize(("D", "wear"), [(180, 1), (181, 1.5), (250, 2), (300, 3), (301, 4)])
def test_the_default_wear_follows_the_diameter(D, wear):
    design = detmash.run("diaphragm-spring", {"clamp_force": 3000, "outer_diameter": D})
    assert values(design, "wear_travel") == (wear,)


def test_a_second_disc_comes_when_no_single_lining_will_do():
    design = detmash.run("clutch", TRUCK | {"engine_torque": 1200})
    # By the pressure one disc needs 448 mm, and two need 356 mm.
    assert values(design, "driven_discs", "lining") == (2, "380x200")
    assert values(design, "spring_release_travel") == pytest.approx(((2 * 0.55 + 0.2) * 2,))
    mean_diameter, force = values(design, "spline_mean_diameter", "spline_force")
    assert force == pytest.approx(1.85 * 1_200_000 / mean_diameter)


def test_when_nothing_passes_the_last_lining_is_reported():
    design = detmash.run("clutch", TRUCK | {"engine_torque": 2000, "engine_speed": 3200})
    assert values(design, "driven_discs", "lining") == (2, "420x240")
    assert {"pressure", "burst"} <= failed(design)


def test_of_two_inner_diameters_equally_near_the_smaller_is_taken():
    design = detmash.run("clutch", TRUCK | {"diameter_ratio": 210 / 380})
    assert values(design, "lining") == ("380x200",)


def test_a_pinned_lining_may_take_two_discs_and_the_next_row_s_speed():
    design = detmash.run("clutch", TRUCK, accept={"lining": "342 х 186 мм"})
    assert values(design, "driven_discs", "lining") == (2, "342x186")
    assert design.checks["burst"].limit == 4000


def test_too_high_a_gear_stops_the_calculation():
    design = detmash.run("clutch", TRUCK | {"gear_ratio": 1})
    assert failed(design) == set(design.checks) == {"can_start"}
    assert "slip_work" not in design.results
    assert "can_start" in warned(design)


def test_truck_defaults_on_a_car_are_warned_of():
    car = TRUCK | {"vehicle_mass": 1500, "reserve_factor": 1.5}
    assert "vehicle_mass" in warned(detmash.run("clutch", car))
    assert "vehicle_mass" not in warned(detmash.run("clutch", car | {"slip_factor": 1.23}))


def test_prefixed_inputs_override_what_the_clutch_passes():
    own = {"spring_outer_diameter": 360, "spline_series": "medium", "spline_overload_factor": 1}
    design = detmash.run("clutch", TRUCK | own)
    assert values(design, "lining", "spring_finger_diameter") == ("380x200", 140)
    assert values(design, "spline_size") == ("8x42x48x8",)


def test_a_standard_spline_may_be_pinned_without_its_width():
    design = detmash.run("spline-joint", {"torque": 20}, accept={"size": "10×16×20"})
    assert values(design, "size") == ("10x16x20x2.5",)
    assert "size" not in warned(design)


def test_a_torque_past_the_series_reports_its_last_size():
    design = detmash.run("spline-joint", {"torque": 30_000, "series": "light"})
    assert values(design, "size") == ("10x112x120x18",)
    assert failed(design) == {"torsion", "proportion"}


def test_a_chamfer_lowers_the_flanks_and_passes_over_teeth_that_it_would_remove():
    design = detmash.run("spline-joint", {"torque": 1, "chamfer": 0.8})
    assert values(design, "size") == ("6x16x20x4",)
    assert values(design, "working_height") == pytest.approx((0.4,))


@pytest.mark.parametrize(
    ("method", "inputs", "pins", "key"),
    [
        ("clutch", TRUCK, {"lining": "200x380"}, "accept.lining"),
        ("clutch", TRUCK, {"lining": 380}, "accept.lining"),
        ("clutch", TRUCK, {"lining": "430x240"}, "allowable_lining_speed"),
        ("clutch", TRUCK, {"driven_discs": 3}, "accept.driven_discs"),
        ("clutch", TRUCK, {"spline_size": "big"}, "accept.spline_size"),
        ("clutch", TRUCK | {"max_engine_speed": 2000}, {}, "max_engine_speed"),
        ("diaphragm-spring", SPRING, {"ring_diameter": 380}, "ring_diameter"),
        ("diaphragm-spring", SPRING, {"fulcrum_diameter": 140}, "fulcrum_diameter"),
        ("diaphragm-spring", SPRING, {"finger_diameter": 400}, "finger_diameter"),
        ("diaphragm-spring", SPRING, {"thickness": "1 m"}, "thickness"),
        ("diaphragm-spring", SPRING, {"finger_count": 17.5}, "accept.finger_count"),
        ("spline-joint", {"torque": 100}, {"size": "10x40x30x5"}, "accept.size"),
        ("spline-joint", {"torque": 100}, {"size": "10x30x40x12"}, "accept.size"),
        ("spline-joint", {"torque": 100, "chamfer": 5}, {}, "chamfer"),
    ],
)
def test_what_cannot_be_made_is_refused_by_its_key(method, inputs, pins, key):
    with pytest.raises(detmash.DetmashError) as refused:
        detmash.run(method, inputs, accept=pins)
    assert refused.value.key == key
    assert refused.value.message.key != "errors.no_arithmetic"


@pytest.mark.parametrize(
    ("method", "name", "slip"),
    [
        ("clutch", "thesis-as-stated", "inertia"),
        ("clutch", "thesis-reconstructed", "friction_radius"),
        ("diaphragm-spring", "thesis-350", "ring_ratio"),
        ("diaphragm-spring", "thesis-380", "cone_angle"),
        ("spline-joint", "thesis-hub", "shear_stress"),
    ],
)
def test_the_audit_examples_show_the_thesis_s_slips(method, name, slip):
    design = detmash.run_file(find_method(method).folder / f"examples/audit/{name}.toml")
    assert design.audit[slip].verdict == "wrong"


def test_larger_linings_allow_no_higher_speed():
    rows = [row.numbers for row in Tables()["clutch_linings"].rows]
    assert all(0.5 < row["d_mm"] / row["D_mm"] <= 0.75 for row in rows)
    for smaller, larger in pairwise(rows):
        assert (smaller["D_mm"], smaller["d_mm"]) < (larger["D_mm"], larger["d_mm"])
        assert smaller["max_speed_rpm"] >= larger["max_speed_rpm"]


def test_spline_teeth_take_about_half_of_the_root_circle():
    rows = Tables()["splines_straight"].rows
    assert len(rows) == 53
    for row in rows:
        z, d, D, b = (row.numbers[column] for column in ("teeth", "d_mm", "D_mm", "b_mm"))
        assert row.key == f"{z:g}x{d:g}x{D:g}"
        assert 0.4 < z * b / (math.pi * d) < 0.56
