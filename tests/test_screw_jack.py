"""The screw jack's branches and refusals. Expected values are worked out here, on plain floats."""

import math

import pytest
from support.designs import all_values, failed, warned

import detmash

THESIS = {"load": 42, "lift": 400}


def jack(accept=None, **inputs):
    return detmash.run("screw-jack", THESIS | inputs, accept=accept)


@pytest.mark.parametrize(
    ("thread_type", "reach"), [("buttress", 150), ("trapezoidal", 127), ("square", 117)]
)
def test_with_defaults_only_the_handle_of_a_very_heavy_jack_fails(thread_type, reach):
    for load in (1, 2, 3, *range(5, 201, 3), 200):
        for lift in (50, 175, 300, 450, 600, 800):
            design = jack(load=load, lift=lift, thread_type=thread_type)
            assert failed(design) <= (set() if load <= reach else {"handle_reach"}), (load, lift)


def test_a_handle_past_reach_comes_with_advice():
    design = jack(load=190)
    assert failed(design) == {"handle_reach"}
    assert any(w.key == "handle_reach" and "hydraulic-jack" in w.message for w in design.warnings)


def test_the_loop_takes_the_first_thread_that_does_not_buckle():
    assert all_values(jack(lift=700))["thread"] == "S60x9"
    assert failed(jack({"thread": "S52x8"}, lift=700)) == {"buckling"}


def test_square_thread():
    got = all_values(jack(load=15, lift=200, thread_type="square"))
    assert (got["thread"], got["pitch_diameter"], got["root_diameter"]) == ("Sq32x6", 29, 26)
    assert got["friction_angle"] == pytest.approx(math.degrees(math.atan(0.12)))
    assert got["nut_thread_shear_stress"] == pytest.approx(15e3 / (math.pi * 32 * 0.5 * 45))


@pytest.mark.parametrize("typed", ["Tr44x7", "Tr44х7", "Tr 44×7", "TR44X7", "Тр44Х7", "tr44*7"])
def test_a_pinned_thread_decides_the_profile(typed):
    got = all_values(jack({"thread": typed}))
    assert (got["thread"], got["root_diameter"]) == ("Tr44x7", 36)
    assert got["min_pitch_diameter"] == pytest.approx(math.sqrt(42e3 / (math.pi * 1.5 * 0.5 * 9)))


def test_a_thread_outside_the_table_is_kept_with_a_warning():
    design = jack({"thread": "S45x7"})
    assert all_values(design)["pitch_diameter"] == 39.75
    assert "thread" in warned(design, "advice")


def test_the_nut_height_is_capped_by_its_turns():
    got = all_values(jack({"thread": "S44x3"}))
    assert (got["nut_height"], got["nut_turns"]) == (36, 12)


def test_tresca():
    got = all_values(jack(strength_theory="tresca"))
    assert got["equivalent_stress"] == pytest.approx(math.hypot(52.712, 2 * 22.945), rel=1e-4)


def test_the_thesis_jack_fails_the_phi_method():
    design = jack({"thread": "S44x7"}, buckling_method="phi")
    phi = 0.37 - 0.04 * 0.458
    assert all_values(design)["buckling_factor"] == pytest.approx(phi, rel=1e-4)
    assert design.checks["buckling"][:4] == (
        False,
        pytest.approx(52.712 / phi, rel=1e-4),
        120,
        "MPa",
    )


def test_phi_past_its_table():
    got = all_values(jack({"thread": "S24x5"}, load=5, lift=800, buckling_method="phi"))
    assert got["buckling_factor"] == pytest.approx(0.16 * (200 / got["slenderness"]) ** 2)


def test_a_stocky_screw_yields():
    got = all_values(jack(lift=60))
    assert got["buckling_regime"] == "none"
    assert got["critical_load"] == pytest.approx(0.360 * got["core_area"])


def test_a_longer_screw_is_never_stronger():
    loads = [
        all_values(jack({"thread": "S44x7"}, lift=lift))["critical_load"]
        for lift in range(50, 500, 5)
    ]
    assert loads == sorted(loads, reverse=True)


def test_a_weak_steel_is_warned_of_the_default_yasinsky_line():
    assert "yasinsky_a" in warned(jack(screw_yield_strength=240), "advice")
    own = {"yasinsky_a": 310, "yasinsky_b": 1.14, "euler_slenderness": 100}
    assert warned(jack(screw_yield_strength=240, **own), "advice") == set()


def test_a_critical_load_above_eulers_is_warned_of():
    assert "euler_slenderness" in warned(jack(lift=200, elastic_modulus=100_000), "advice")


@pytest.mark.parametrize(
    ("accept", "check"),
    [
        ({"thread": "S32x6"}, "thread_wear"),
        ({"thread": "S44x18"}, "self_locking"),
        ({"thread": "S44x7", "nut_height": 100}, "nut_turns_limit"),
        ({"nut_height": 14}, "thread_wear"),
        ({"nut_diameter": 50}, "nut_tension"),
        ({"collar_diameter": 72}, "collar_crushing"),
        ({"collar_height": 6}, "collar_shear"),
        ({"nut_lock": "friction", "seat_chamfer": 0, "collar_diameter": 72}, "nut_anti_rotation"),
        ({"cup_ring_diameter": 50}, "cup_support_load"),
        ({"thrust_bearing": 8204}, "cup_support_load"),
        ({"handle_length": 416}, "hand_force_limit"),
        ({"handle_diameter": 20}, "handle_strength"),
        ({"handle_diameter": 40}, "handle_hole_fits"),
        ({"body_top_diameter": 72}, "body_strength"),
        ({"base_diameter": 170}, "tipping"),
        ({"base_diameter": 150}, "ground_bearing"),
        ({"flange_thickness": 8}, "flange_strength"),
        ({"washer_diameter": 70}, "parts_fit"),
        ({"cup_height": 28}, "parts_fit"),
    ],
)
def test_a_poor_pin_is_kept_and_its_check_fails(accept, check):
    design = jack(accept)
    assert check in failed(design) and not design.passed
    assert all(design.results[key].pinned for key in accept)


def test_the_note_names_the_pair_that_collides():
    html = jack({"washer_diameter": 70})._repr_html_().replace("\u00a0", " ")
    assert "does not hold: </b><i>D</i><sub>w</sub><b> = 70 mm &gt; </b><i>D</i><b> = 63 mm" in html


@pytest.mark.parametrize(
    "accept",
    [
        {"nut_diameter": 44},
        {"collar_diameter": 69},
        {"collar_height": 60},
        {"cup_ring_diameter": 30},
        {"body_top_diameter": 68},
        {"base_diameter": 109},
        {"handle_length": 30},
        {"workers": 3},
        {"nut_lock": "glue"},
        {"thread": "M44x7"},
        {"thread": "S7x44"},
        {"thrust_bearing": "9999"},
        {"nut_height": -60},
    ],
)
def test_an_impossible_pin_is_refused_by_its_key(accept):
    with pytest.raises(detmash.DetmashError) as error:
        jack(accept)
    assert error.value.key.removeprefix("accept.") in accept


def test_a_load_past_the_series_is_refused():
    with pytest.raises(detmash.DetmashError, match=r"load: 900.kN .* ends at S120×14"):
        jack(load=900)
    with pytest.raises(detmash.DetmashError, match="load: no thrust bearing"):
        jack(load=350)


def test_no_thread_locks_itself_with_too_little_friction():
    with pytest.raises(detmash.DetmashError, match=r"thread: .*self_locking"):
        jack(thread_friction=0.02)


def test_a_pin_of_the_other_variant_is_reported_as_unused():
    design = jack({"spigot_diameter": 30}, load=120)
    assert design.results["spigot_diameter"] == (55, "mm", False)
    assert warned(design, "unused") == {"spigot_diameter"}


def test_pinning_a_part_asks_for_its_variant():
    got = all_values(jack({"thrust_bearing": "8207", "lock_pin_diameter": 6}))
    assert (got["cup_support"], got["nut_lock"], got["spigot_diameter"]) == ("ball", "pin", 35)


def test_unconfirmed_figures_are_marked_through_to_the_results():
    design = jack(load=120, lift=300)
    assert {"thread", "bearing_static_rating", "allowable_ground_pressure"} <= warned(
        design, "unconfirmed"
    )
    results = design.to_dict()["results"]
    assert "allowable_ground_pressure" in results["flange_stress"]["rests_on"]
    assert "rests_on" not in results["min_pitch_diameter"]
    assert "allowable_ground_pressure" not in warned(
        jack(allowable_ground_pressure=3), "unconfirmed"
    )
