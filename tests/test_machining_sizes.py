"""Toleranced sizes, fits, dimension chains and locating. Expected values are worked by hand."""

import itertools
import math
import random

import pytest
from support.tasks import calculation, note

import detmash
from detmash.methods.outline import flat_keys


def values(method, accept=None, **inputs):
    return {key: r.value for key, r in detmash.run(method, inputs, accept=accept).results.items()}


def refusal(method, accept=None, **inputs):
    with pytest.raises(detmash.DetmashError) as caught:
        detmash.run(method, inputs, accept=accept)
    return caught.value.key, caught.value.message.key.removeprefix("errors.")


@pytest.mark.parametrize(
    ("typed", "nominal", "upper", "lower"),
    [
        ("75H7", 75, 30, 0),
        ("75Н7", 75, 30, 0),
        ("Ø75 H7", 75, 30, 0),
        ("ф40к6", 40, 18, 2),
        ("⌀ 40js6", 40, 8, -8),
        ("25Js7", 25, 10, -10),
        ("75е8", 75, -60, -106),
        ("75H7(+0,03)", 75, 30, 0),
        ("75 mm f7 (-0.03/-0.06)", 75, -30, -60),
        ("480 0/-0,25", 480, 0, -250),
        ("480 0/−0.25 мм", 480, 0, -250),
        ("480-0,25", 480, 0, -250),
        ("20+0.1", 20, 100, 0),
        ("20±0,1", 20, 100, -100),
        ("25 +-0.1", 25, 100, -100),
        ("12,5 +/- 0.05 mm", 12.5, 50, -50),
        ("20 +0.085/+0.025", 20, 85, 25),
        ("20 (+0,085; +0,025)", 20, 85, 25),
        ("20 +0.1 -0.2", 20, 100, -200),
        ("1200±0.5", 1200, 500, -500),
    ],
)
def test_a_size_is_read_as_people_write_it(typed, nominal, upper, lower):
    found = values("dimension-chain", links=[{"size": typed}])
    assert [found[f"closing_{key}"] for key in ("nominal", "upper", "lower")] == [
        nominal,
        upper,
        lower,
    ]


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        (75, "not_toleranced"),
        ("75 mm", "not_toleranced"),
        ("480 0/0.25", "not_toleranced"),
        ("4800/-0.25", "not_toleranced"),
        ("1 200 ±0.5", "not_toleranced"),
        ("20±0.1 um", "not_toleranced"),
        ("20 +0.1/+0.2", "upper_first"),
        ("75А3", "not_iso_letters"),
        ("75B7", "not_iso_letters"),
        ("15х11", "not_iso_letters"),
        ("15Д11", "not_iso_letters"),
        ("75g6/H7", "not_a_fit"),
        ("75H7/g6", "needs_one_field"),
        ("75H7(+0.05)", "field_disagrees"),
        ("75Q7", "in_field"),
        ("600H7", "in_field"),
    ],
)
def test_a_doubtful_size_is_refused_under_its_key(typed, reason):
    assert refusal("dimension-chain", links=[{"size": typed}]) == ("links.1.size", reason)


@pytest.mark.parametrize(
    ("size", "accept"), [("Ø75 H7/g6", None), ("75Н7 / g6", None), ("7.5 cm", {"fit": "Н7/g6"})]
)
def test_a_fit_is_named_in_the_size_or_pinned(size, accept):
    found = values("fit", accept, size=size)
    assert (found["fit"], found["min_clearance"], found["max_clearance"]) == ("H7/g6", 10, 59)
    assert found["shaft_min"] == pytest.approx(74.971)


def test_one_field_gives_one_part():
    found = values("fit", {"fit": "g6"}, size=75)
    assert found["shaft_upper"] == -10
    assert not {"hole_upper", "max_clearance"} & found.keys()


@pytest.mark.parametrize(
    ("least", "most", "fit"),
    # At 40 mm H7/k6 is -18...23, js6 -8...33, h6 0...41, g6 9...50 and s6 -59...-18.
    [(-20, 35, "H7/js6"), (-20, 34, "H7/k6"), (0, 45, "H7/h6"), (-60, -15, "H7/s6")],
)
def test_the_widest_fit_is_chosen_and_a_tie_goes_to_the_middle(least, most, fit):
    demand = {"required_min_clearance": least, "required_max_clearance": most}
    assert values("fit", size=40, **demand)["fit"] == fit


def test_the_nearest_fit_is_shown_and_fails():
    design = detmash.run(
        "fit", {"size": 40, "required_min_clearance": 10, "required_max_clearance": 48}
    )
    assert (design.results["fit"].value, design.passed) == ("H7/g6", False)
    assert refusal("fit", size=40, required_min_clearance=10) == ("fit", "no_fit")


@pytest.mark.parametrize("seed", range(40))
def test_a_solved_chain_fills_its_closing_field_exactly(seed):
    draw = random.Random(seed).choice
    links = [{"nominal": 400, "kind": "hole"}, {"size": "20 +0.03/-0.01", "ratio": draw([1, -2])}]
    links += [
        {"nominal": draw([2, 30, 90]), "ratio": draw([-1, 0.5]), "kind": draw(["outer", "other"])}
    ]
    links += [{"ratio": draw([-1, -2, -1.5])}]
    task = {"task": "allocate", "closing": "5 +0.7/-0.2", "links": links}
    task |= {"allocation": draw(["equal-grade", "equal-tolerance"])}
    is_worst_case = draw([True, False])
    if not is_worst_case:
        task |= {"summation": "probabilistic", "distribution": "uniform", "risk_percent": 1}
    found = values("dimension-chain", **task)

    ends = []
    for n, link in enumerate(links, 1):
        nominal, ratio = link.get("nominal") or found[f"link_{n}_nominal"], link.get("ratio", 1)
        ends.append(
            [ratio * (nominal + found[f"link_{n}_{end}"] / 1000) for end in ("upper", "lower")]
        )
    if is_worst_case:
        sums = list(map(sum, itertools.product(*ends)))
        assert (min(sums), max(sums)) == pytest.approx((4.8, 5.7))
    else:
        assert sum(map(sum, ends)) / 2 == pytest.approx(5.25)
        spread = 2.5758 / math.sqrt(3) * math.hypot(*(a - b for a, b in ends))
        assert spread == pytest.approx(0.9, rel=1e-4)
    assert note(calculation("dimension-chain", flat_keys(task))).blocks


def test_a_grade_that_leaves_nothing_is_made_finer():
    """a = 130/(2.173 + 0.01·1.561) = 59.4 asks IT9; a pinned IT10 takes 140 of the 130 μm."""
    links = [{"nominal": 100}, {"ratio": -0.01}]
    task = {"task": "allocate", "closing": "99.6 +0.13/0", "links": links}
    assert values("dimension-chain", **task)["grade"] == 9
    assert not detmash.run("dimension-chain", task, accept={"grade": 10}).checks["solvable"].passed
    # With 140 μm, a = 64.0 asks IT10, which would take them all.
    links[1]["ratio"], task["closing"] = -0.005, "99.8 +0.14/0"
    found = values("dimension-chain", **task)
    assert (found["tolerance_units"] > 64, found["grade"]) == (True, 9)


def test_under_seven_units_a_chain_cannot_be_solved():
    task = {"task": "allocate", "closing": "1 +0.02/0", "links": [{"nominal": 100}, {"ratio": -1}]}
    design = detmash.run("dimension-chain", task)
    assert not design.checks["solvable"].passed
    assert "closing_tolerance" not in design.results


def test_deviations_copied_to_six_places_still_close_the_chain():
    links = [{"size": "30 +0.1000004/0"}, {"size": "30 0/-0.2", "ratio": -1}]
    assert detmash.run("dimension-chain", {"closing": "0 +0.3/0", "links": links}).passed
    links[0]["size"] = "30 +0.10001/0"
    assert not detmash.run("dimension-chain", {"closing": "0 +0.3/0", "links": links}).passed


@pytest.mark.parametrize(
    ("task", "links", "expected"),
    [
        ("check", [{"nominal": 5}], ("links.1.size", "unknown_link")),
        ("check", [{"size": "5h9", "ratio": 0}], ("links.1.ratio", "zero_ratio")),
        ("allocate", [{"size": "5h9"}], ("links", "no_free_link")),
        ("allocate", [{"name": "a"}, {"ratio": -1}], ("links.1.nominal", "no_nominal")),
        ("allocate", [{"nominal": 900}, {"ratio": -1}], ("links.1.nominal", "past_iso_allocation")),
        ("rebase", [{"nominal": 50}, {"ratio": -1}], ("links", "one_free_link")),
        ("rebase", [{"size": "50h9"}, {"ratio": 1}], ("links.2.ratio", "chain_not_closed")),
        (
            "rebase",
            [{"size": "50h9"}, {"ratio": -1, "nominal": 41}],
            ("links.2.nominal", "nominal_disagrees"),
        ),
    ],
)
def test_links_that_do_not_suit_the_task(task, links, expected):
    assert refusal("dimension-chain", task=task, closing="10h12", links=links) == expected


SLEEVE = {"outer_size": "80 0/-0.2", "hole_size": "Ø40 H7/g6", "eccentricity": 0.01}


@pytest.mark.parametrize(
    ("scheme", "start", "error"),
    # The play of 40 H7/g6 is 25 + 25 μm; the V-block is of 60°, and the datum's tolerance 30 μm.
    [
        ("plane", "bottom", 30),
        ("plane", "axis", 130),
        ("plane", "top", 230),
        ("v-block", "axis", 200),
        ("v-block", "top", 300),
        ("v-block", "bottom", 100),
        ("v-block", "lateral", 0),
        ("mandrel", "axis", 50),
        ("mandrel", "hole-wall", 62.5),
        ("mandrel", "outer-axis", 70),
        ("mandrel", "bottom", 170),
        ("tight-mandrel", "axis", 0),
        ("tight-mandrel", "top", 120),
        ("centres", "axis", 0),
        ("chuck", "top", 100),
    ],
)
def test_locating_error_of_each_scheme(scheme, start, error):
    task = SLEEVE | {"vee_angle": 60, "datum_tolerance": 0.03, "clamping_error": 0.04}
    found = values("locating-error", scheme=scheme, measured_from=start, **task)
    setup = error + 40 if scheme in ("plane", "v-block") else math.hypot(error, 40)
    assert (found["locating_error"], found["setup_error"]) == pytest.approx((error, setup))


def test_a_pressed_mandrel_has_no_play():
    assert values("locating-error", scheme="mandrel", hole_size="40H7/s6")["max_clearance"] == 0


@pytest.mark.parametrize(
    ("task", "expected"),
    [
        ({"scheme": "plane", "measured_from": "hole-wall"}, ("measured_from", "no_such_start")),
        ({"scheme": "mandrel", "hole_size": "40H7"}, ("mandrel_size", "size_needed")),
        ({"scheme": "mandrel", "hole_size": "40h7"}, ("hole_size", "needs_hole_field")),
        (
            {"scheme": "chuck", "diameter": 300, "gripped_surface": "rolled"},
            ("clamping_error", "past_chuck_table"),
        ),
        (
            {"scheme": "centres", "direction": "axial", "centre_hole": 31},
            ("centre_hole", "past_centre_holes"),
        ),
    ],
)
def test_locating_refusals(task, expected):
    assert refusal("locating-error", **task) == expected


def test_a_latin_fit_is_not_taken_for_an_ost_field():
    found = values("fit", size="40 B7/h6")
    assert (found["hole_lower"], found["hole_upper"]) == (170, 195)
    assert refusal("fit", size="40 В7/h6") == ("size", "not_iso_letters")
    assert refusal("fit", size="40 A3/X3") == ("size", "not_a_fit")


def test_binary_noise_in_a_size_does_not_move_it_to_the_next_band():
    found = values("dimension-chain", links=[{"size": "30.000000000000004H7"}])
    assert found["closing_upper"] == 21


def test_the_method_of_one_grade_is_marked_as_recalled():
    task = {"task": "allocate", "closing": "1 +0.5/0", "links": [{"nominal": 100}, {"ratio": -1}]}
    warnings = detmash.run("dimension-chain", task).warnings
    assert [each.key for each in warnings if each.kind == "unconfirmed"] == ["tolerance_units"]
