"""Loops, pins and branches of the gear methods that their worked cases do not reach."""

import math
from itertools import pairwise, product

import pytest
from support.designs import failed, values, warned

import detmash
from detmash.calc.entries import Scope
from detmash.calc.sheet import Problem, Sheet
from detmash.methods import find_method
from detmash.standards.tables import Tables

HELICAL = {"wheel_torque": 625, "pinion_speed": 969, "ratio": 5}
SPUR = {"wheel_torque": 280, "pinion_speed": 480, "ratio": 3.15, "tooth_form": "spur"}
WORM = {"wheel_torque": 680, "worm_speed": 1445, "ratio": 10}
OPEN = {"pinion_torque": 539.88, "pinion_angular_speed": 32.4, "ratio": 2.38}
TASKS = {
    "closed-gear": HELICAL,
    "worm-gear": WORM,
    "open-spur-gear": OPEN,
    "open-bevel-gear": OPEN,
}


def run(method, accept=None, **inputs):
    return detmash.run(method, TASKS[method] | inputs, accept=accept)


def outcome(method_id, inputs, pins=None, **options):
    method = find_method(method_id)
    problem = Problem(inputs, pins or {}, Tables())
    return Sheet(method, problem, Scope(method.catalogue), []).run(method, **options)


@pytest.mark.parametrize(
    ("table", "first", "last", "count"),
    [
        ("gear_modules", 1, 25, 29),
        ("gear_centre_distances", 50, 800, 24),
        ("worm_modules", 2, 20, 11),
        ("worm_diameter_factors", 8, 20, 5),
    ],
)
def test_series_rise_with_no_gap(table, first, last, count):
    sizes = [float(row.key) for row in Tables()[table].rows]
    assert (sizes[0], sizes[-1], len(sizes)) == (first, last, count)
    assert all(1 < larger / smaller < 1.3 for smaller, larger in pairwise(sizes))


def test_a_tie_between_modules_goes_to_the_larger():
    """0.015 · 150 = 2.25 lies midway between 2 and 2.5."""
    assert values(run("closed-gear", {"centre_distance": 150}, wheel_torque=200), "module") == (
        2.5,
    )


def test_a_spur_module_must_divide_the_centre_distance():
    """At 200 mm the module 3 comes first, but 400 / 3 is no whole number; 2.5 gives 160 teeth."""
    design = run("closed-gear", {"centre_distance": 200}, **SPUR)
    assert values(design, "module", "pinion_teeth", "wheel_teeth") == (2.5, 39, 121)


def test_an_undercut_pinion_gets_a_smaller_module():
    """With the module 3 the pinion has 131 / 9, or 15, teeth; with 2.5 it has 157 / 9, or 17."""
    design = run("closed-gear", {"centre_distance": 200}, wheel_torque=300, ratio=8)
    assert values(design, "module", "pinion_teeth") == (2.5, 17)
    assert design.passed


def test_a_pinned_module_leaves_the_centre_distance_free_to_grow():
    """At 200 mm 16 teeth make 16 / 0.98³ < 17 virtual ones; 224 mm leave 110 / 6, or 18."""
    design = run("closed-gear", {"module": 4})
    assert values(design, "centre_distance", "pinion_teeth") == (224, 18)


def test_pinned_teeth_find_the_module_that_they_fit():
    design = run("closed-gear", {"pinion_teeth": 26, "wheel_teeth": 130})
    assert values(design, "centre_distance", "module") == (200, 2.5)
    assert design.passed


def test_a_small_pinned_centre_distance_fails_with_its_first_module():
    design = run("closed-gear", {"centre_distance": 160})
    assert values(design, "module") == (2.5,)
    assert failed(design) == {"contact_strength"}


def test_a_fast_helical_pair_takes_grade_7_and_a_fast_spur_pair_fails():
    pins = {"centre_distance": 200, "module": 2.5, "pinion_teeth": 26, "wheel_teeth": 130}
    design = run("closed-gear", pins, pinion_speed=3438, layout="symmetric")  # 12 m/s
    factors = ("share", "dynamic", "face")
    assert values(design, *(f"contact_{f}_factor" for f in factors)) == pytest.approx(
        (1.082, 1.02, 1.0575), abs=1e-4
    )
    assert values(design, "accuracy_grade", "bending_share_factor") == pytest.approx((7, 5 / 6))
    assert failed(run("closed-gear", **SPUR | {"pinion_speed": 1440})) == {"speed_limit"}


def test_unlike_hardnesses_cap_the_helical_allowable():
    design = run("closed-gear", pinion_hardness=350, wheel_hardness=160)
    assert values(design, "allowable_contact_stress") == pytest.approx((1.23 * 390 / 1.1,))


@pytest.mark.parametrize(("teeth", "span", "length"), [(20, 3, 7.6604), (40, 5, 13.8448)])
def test_base_tangents_agree_with_handbook_tables(teeth, span, length):
    pins = {"centre_distance": 100, "module": 1, "pinion_teeth": teeth}
    design = run("closed-gear", pins, **SPUR)
    found = values(design, "pinion_span_teeth", "pinion_base_tangent")
    assert found == pytest.approx((span, length), abs=1e-4)


def test_the_width_ratio_is_judged_by_the_form_of_the_teeth():
    assert "width_ratio" not in warned(run("closed-gear", width_ratio=0.5))
    assert "width_ratio" in warned(run("closed-gear", width_ratio=0.5, **SPUR))


@pytest.mark.parametrize("form", ["helical", "spur"])
def test_ordinary_closed_pairs_mesh_and_pass(form):
    for torque, ratio in product((20, 90, 400, 1800, 6000), (1.6, 2.5, 4, 5.6, 8)):
        inputs = {"wheel_torque": torque, "ratio": ratio, "tooth_form": form, "pinion_speed": 200}
        assert run("closed-gear", **inputs).passed, inputs
        a, _, u, pinion, wheel = outcome("closed-gear", inputs)
        assert pinion.d.value + wheel.d.value == pytest.approx(2 * a.value)
        assert pinion.F_t.value * pinion.d.value / 2000 == pytest.approx(torque / u.value)


def test_an_enclosing_method_can_ask_for_larger_sizes():
    pair = outcome("closed-gear", HELICAL, sizes_up=2)
    assert (pair.a.value, pair.m.value) == (250, 4)
    assert outcome("closed-gear", HELICAL, {"centre_distance": 200}, sizes_up=2).a.value == 200
    assert outcome("closed-gear", HELICAL, sizes_up=99).a.value == 800
    # Here the method itself goes from 8 to 10.
    assert outcome("worm-gear", WORM | {"wheel_torque": 950}, sizes_up=1).m.value == 12.5


def test_each_worm_member_gets_its_own_forces():
    pair = outcome("worm-gear", WORM)
    assert (pair.driver.F_t.value, pair.driver.F_a.value) == pytest.approx((1887.8, 4250), abs=0.1)
    assert (pair.wheel.F_t.value, pair.wheel.F_a.value) == pytest.approx((4250, 1887.8), abs=0.1)


@pytest.mark.parametrize(
    ("ratio", "starts", "teeth", "q"),
    [(8, 4, 32, 8), (14, 4, 56, 16), (14.25, 2, 29, 8), (30, 2, 60, 16), (90, 1, 90, 20)],
)
def test_starts_and_diameter_factor_go_by_the_ratio(ratio, starts, teeth, q):
    design = run("worm-gear", ratio=ratio)
    assert values(design, "worm_starts", "wheel_teeth", "diameter_factor") == (starts, teeth, q)
    assert design.checks["wheel_teeth_range"].passed == (teeth <= 80)


@pytest.mark.parametrize(("life", "bending", "contact"), [(10, 1, 1.15), (1e5, 0.543, 0.67)])
def test_life_factors_stay_within_their_limits(life, bending, contact):
    design = run("worm-gear", required_life=life, reversing=True)
    found = values(design, "allowable_bending_stress", "allowable_contact_stress")
    assert found == pytest.approx((51 * bending, 221 * contact))


@pytest.mark.parametrize(("module", "length"), [(8, 154), (10, 196), (16, 293), (20, 372)])
def test_the_grinding_allowance_goes_by_the_module(module, length):
    assert values(run("worm-gear", {"module": module}), "worm_length") == (length,)


def test_heat_adds_a_fan_but_never_enlarges_the_pair():
    """The pair of the worked cases loses 1136.6 W; the fan gives 34.34 W/(m²·K) at 1445 rpm."""
    transfer = 0.65 * 19.2 + 0.35 * 34.34
    for allowed, failures in (50, set()), (40, {"heat_balance"}):
        design = run("worm-gear", allowable_temperature_rise=allowed)
        assert values(design, "module", "cooling") == (8, "fan")
        assert values(design, "required_cooling_area") == pytest.approx(
            (1136.6 / transfer / allowed,), rel=1e-4
        )
        assert failed(design) == failures


def test_a_measured_area_stands_as_it_is():
    design = run("worm-gear", {"cooling_area": 1.2})
    assert values(design, "cooling", "cooling_area") == ("plain", 1.2)


def test_a_pinned_tin_free_rim_is_held_to_its_own_speed():
    design = run("worm-gear", {"rim_material": "БрА10Ж4Н4Л", "module": 10})  # 8.15 m/s
    assert values(design, "allowable_contact_stress") == (152,)
    assert "sliding_speed_limit" in failed(design)


@pytest.mark.parametrize("method", ["open-spur-gear", "open-bevel-gear"])
def test_either_speed_gives_the_same_open_pair(method):
    inputs = {"pinion_torque": 539.88, "ratio": 2.38, "pinion_speed": 32.4 * 30 / math.pi}
    key = "pitch_line_speed"
    assert values(detmash.run(method, inputs), key) == pytest.approx(values(run(method), key))
    for speeds in {}, {"pinion_speed": 300, "pinion_angular_speed": 30}:
        with pytest.raises(detmash.DetmashError, match="pinion_angular_speed"):
            detmash.run(method, {"pinion_torque": 500, "ratio": 2} | speeds)


def test_an_open_module_grows_until_the_teeth_stand_the_dynamic_load():
    """Sizing allows for a dynamic factor of 1.4³ / 2 = 1.37, and 680 N·m need all of 8 mm."""
    design = run("open-spur-gear", pinion_torque=680, dynamic_factor=1.5)
    assert values(design, "min_module")[0] < 8
    assert values(design, "module") == (10,)


def test_a_soft_wheel_sizes_an_open_pair():
    design = run("open-spur-gear", pinion_hardness=300, wheel_hardness=160)
    needed = 1.4 * (539_880 * 1.3225 * 3.668 / 108 / (400 * 0.35)) ** (1 / 3)
    assert values(design, "min_module") == pytest.approx((needed,))


def test_a_bevel_face_stops_at_its_share_of_the_cone():
    """Mitre gears of 20 teeth and the module 10 have a cone distance of 141.4 mm."""
    mitre = {"ratio": 1, "width_ratio": 0.6}
    assert values(run("open-bevel-gear", {"module": 10}, **mitre), "face_width") == (42,)
    wide = run("open-bevel-gear", {"module": 10, "face_width": 43}, **mitre)
    assert "face_width_limit" in failed(wide)


@pytest.mark.parametrize(
    ("method", "pins", "blamed"),
    [
        (
            "closed-gear",
            {"centre_distance": 200, "module": 3, "pinion_teeth": 26, "wheel_teeth": 130},
            "wheel_teeth",
        ),
        ("closed-gear", {"centre_distance": 200, "pinion_teeth": 500}, "pinion_teeth"),
        ("closed-gear", {"centre_distance": 50, "module": 20}, "module"),
        ("closed-gear", {"pinion_teeth": 21.5}, "pinion_teeth"),
        ("worm-gear", {"worm_starts": 3}, "worm_starts"),
        ("worm-gear", {"diameter_factor": 2}, "diameter_factor"),
        ("worm-gear", {"friction_coefficient": 5}, "friction_coefficient"),
        ("open-spur-gear", {"wheel_teeth": 2}, "wheel_teeth"),
        ("open-bevel-gear", {"face_width": 900}, "face_width"),
    ],
)
def test_impossible_pins_are_refused_by_name(method, pins, blamed):
    with pytest.raises(detmash.DetmashError) as refused:
        run(method, pins)
    assert refused.value.key.removeprefix("accept.") == blamed


def test_a_torque_past_the_modules_is_refused_unless_a_module_is_pinned():
    with pytest.raises(detmash.DetmashError, match="module"):
        run("open-spur-gear", pinion_torque=30_000)
    assert run(
        "open-spur-gear", {"module": 32}, pinion_torque=30_000, pinion_angular_speed=5
    ).passed
