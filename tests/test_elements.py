"""Keys, bearings, couplings and chains: their loops, pins and refusals. Worked by hand."""

import pytest
from support.designs import failed, warned

import detmash
from detmash import DetmashError
from detmash.methods.elements.shafts import edges
from detmash.standards.tables import Tables


def values(design, *keys):
    return [design.results[key].value for key in keys]


def key(accept=None, **inputs):
    return detmash.run(
        "parallel-key", {"torque": 310, "shaft_diameter": 44} | inputs, accept=accept
    )


def bearing(accept=None, **inputs):
    duty = {"bore": 40, "speed": 1000, "radial_load_a": 2000}
    given = {name: value for name, value in (duty | inputs).items() if value is not None}
    return detmash.run("rolling-bearing", given, accept=accept)


def coupling(accept=None, **inputs):
    return detmash.run("coupling", {"torque": 125, "speed": 970} | inputs, accept=accept)


def chain(accept=None, **inputs):
    duty = {"driver_torque": 72, "driver_speed": 310, "ratio": 2.7}
    return detmash.run("chain-drive", duty | inputs, accept=accept)


@pytest.mark.parametrize(("diameter", "width"), [(30, 8), (30.5, 10), (44, 12), (44.1, 14)])
def test_a_key_row_includes_its_upper_diameter(diameter, width):
    assert values(key(shaft_diameter=diameter), "width") == [width]


def test_a_short_hub_takes_two_keys_unless_one_is_pinned():
    two = key(hub_length=50)
    assert two.passed
    assert values(two, "count", "length", "crushing_stress") == pytest.approx(
        [2, 45, 620_000 / 44 / 1.5 / (3 * 33)]
    )
    assert failed(key({"count": 1}, hub_length=50)) == {"crushing"}
    assert failed(key(hub_length=30)) == {"crushing", "shear"}


def test_a_key_stays_within_the_lengths_of_its_section():
    assert values(key(torque=10), "length") == [28]
    assert values(key(hub_length=300), "length") == [140]
    assert values(key(torque=5000), "length", "count") == [140, 2]
    assert values(key(ends="flat"), "length", "working_length") == [50, 50]


def test_the_weakest_bearing_that_lasts_is_taken_or_else_the_strongest():
    assert values(bearing(), "designation", "life") == ["208", pytest.approx(31_073, rel=1e-4)]
    hopeless = bearing(radial_load_a=20_000)
    assert values(hopeless, "designation") == ["308"]
    assert failed(hopeless) == {"life_sufficient", "load_limit"}
    assert values(bearing(type="tapered-roller", radial_load_a=6000), "designation") == ["7508"]


def test_a_pinned_figure_takes_the_name_away_and_a_pinned_name_gives_the_bore():
    rated = bearing({"dynamic_rating": 10_000})
    assert "designation" not in rated.results
    assert values(rated, "static_rating") == [17_800]
    assert values(bearing({"designation": 312}, bore=None), "outer_diameter") == [130]


@pytest.mark.parametrize("load", [1000, 1234.5, 3333.3, 7001])
def test_an_angular_bearing_under_its_own_induced_load_is_not_tipped_over(load):
    pair = bearing({"dynamic_rating": 40_000}, type="ball-angular-26", radial_load_a=load)
    assert values(pair, "equivalent_load_a", "equivalent_load_b") == pytest.approx([1.3 * load] * 2)


def test_a_negative_axial_force_goes_to_support_a():
    assert values(bearing(axial_load=-900), "axial_load_a", "axial_load_b") == [900, 0]
    pair = bearing({"dynamic_rating": 40_000}, type="ball-angular-36", axial_load=-900)
    assert values(pair, "axial_load_a", "axial_load_b", "equivalent_load_a") == pytest.approx(
        [2800, 1900, (0.37 * 2000 + 0.66 * 2800) * 1.3]
    )


def test_an_unloaded_bearing_has_no_life():
    pair = bearing(radial_load_b=0, outer_ring_rotates=True)
    assert "life_b" not in pair.results
    assert values(pair, "equivalent_load_a") == pytest.approx([1.2 * 1.3 * 2000])


def test_a_thick_shaft_takes_a_larger_coupling():
    assert values(coupling(shaft_diameter=32, second_shaft_diameter=48), "rated_torque") == [710]


def test_if_no_coupling_passes_the_smallest_that_carries_the_torque_is_shown():
    fast = coupling(shaft_diameter=32, speed=5000)
    assert (values(fast, "rated_torque"), failed(fast)) == ([250], {"speed_limit"})
    huge = coupling(shaft_diameter=120, torque=20_000)
    assert (values(huge, "rated_torque"), failed(huge)) == ([16_000], {"torque_capacity"})
    assert "pin_force" not in huge.results and "rated_torque" in warned(huge)


@pytest.mark.parametrize("pin", [{"designation": "МУВП-125"}, {"rated_torque": "0,125 кН·м"}])
def test_a_pinned_coupling_needs_no_shaft(pin):
    small = coupling(pin)
    assert values(small, "designation") == ["MUVP-125"]
    assert failed(small) == {"torque_capacity", "bush_crushing"}


@pytest.mark.parametrize(
    ("ratio", "teeth"),
    [
        (1, [29, 29]),
        (5.8, [19, 110]),
        (6.5, [18, 117]),
        (7, [17, 119]),
        (6.7, [17, 114]),
        (10, [13, 130]),
    ],
)
def test_teeth_of_the_sprockets(ratio, teeth):
    assert values(chain(ratio=ratio), "driver_teeth", "driven_teeth") == teeth


def test_the_service_factor_of_a_hard_duty():
    hard = chain(centre_pitches=25, incline=61, shifts=3, dynamic_factor=2, lubrication_factor=0.8)
    assert values(hard, "service_factor") == pytest.approx([2 * 1.25**3 * 0.8 * 1.5])


def test_if_no_chain_passes_the_largest_that_may_run_so_fast_is_shown():
    heavy = chain(driver_torque=3000, driver_speed=700)
    assert values(heavy, "pitch") == [25.4] and "hinge_wear" in failed(heavy)
    fast = chain(driver_torque=10, driver_speed=1500)
    assert (values(fast, "pitch"), failed(fast)) == ([12.7], {"speed_limit"})


def test_a_pinned_chain_fixes_the_pitch():
    narrow = chain({"designation": "ПР-12,7-9"})
    assert values(narrow, "pitch", "hinge_area") == [12.7, 21] and not narrow.passed
    assert "designation" not in chain({"hinge_area": 54.8}).results


@pytest.mark.parametrize(
    ("run", "accept", "inputs", "blamed"),
    [
        (key, None, {"hub_length": 17}, "hub_length"),
        (key, None, {"hub_length": 8}, "hub_length"),
        (key, None, {"shaft_diameter": 5}, "shaft_diameter"),
        (key, {"count": 3}, {}, "accept.count"),
        (key, {"height": 5}, {}, "height"),
        (bearing, None, {"bore": 42}, "bore"),
        (bearing, None, {"bore": None}, "bore"),
        (bearing, None, {"radial_load_a": 0}, "radial_load_a"),
        (bearing, None, {"type": "ball-angular-26"}, "type"),
        (bearing, {"designation": "7208"}, {}, "type"),
        (bearing, {"designation": "207"}, {}, "bore"),
        (bearing, {"designation": "999"}, {}, "accept.designation"),
        (bearing, {"dynamic_rating": 30_000}, {"bore": 42, "axial_load": 1}, "axial_load"),
        (coupling, None, {}, "shaft_diameter"),
        (coupling, {"rated_torque": 300}, {}, "accept.rated_torque"),
        (chain, {"pitch": 20}, {}, "accept.pitch"),
        (chain, {"pitch": 25.4, "designation": "PR-12.7-9"}, {}, "accept.designation"),
        (chain, {"driver_teeth": 20.5}, {}, "accept.driver_teeth"),
        (chain, {"links": 60}, {}, "links"),
        (chain, {"roller_diameter": 60}, {}, "roller_diameter"),
        (chain, None, {"centre_pitches": 12}, "centre_pitches"),
    ],
)
def test_a_refusal_names_its_key(run, accept, inputs, blamed):
    with pytest.raises(DetmashError) as refusal:
        run(accept, **inputs)
    assert refusal.value.key == blamed
    assert refusal.value.message.key != "errors.no_arithmetic"
    assert str(refusal.value).startswith(f"{blamed}: ")


def test_edges_by_diameter():
    assert [edges(d) for d in (30, 31, 70, 71)] == [(1, 0.6), (1.6, 1), (2, 1.6), (2.5, 2)]


def test_key_rows_leave_no_gap_and_clear_the_key():
    rows = [row.numbers for row in Tables()["keys_parallel"].rows]
    assert [row["shaft_over_mm"] for row in rows[1:]] == [r["shaft_up_to_mm"] for r in rows[:-1]]
    assert all(0.19 < row["t1_shaft_mm"] + row["t2_hub_mm"] - row["h_mm"] < 0.41 for row in rows)


def test_chain_limits_tighten_with_speed_and_reach_the_top_speed():
    for row in Tables()["chain_limits"].rows:
        for letter, falls in ("p", True), ("s", False):
            cells = {c: v for c, v in row.numbers.items() if c.startswith(f"{letter}_")}
            assert list(cells.values()) == sorted(cells.values(), reverse=falls)
            assert max(int(column[2:]) for column in cells) >= row.numbers["max_speed_rpm"]
