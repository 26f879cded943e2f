"""What the worked cases of the cranes leave out: other branches, the search, pins and refusals."""

import itertools
import math

import pytest
from support.designs import failed, values, warned
from support.tasks import calculation, note

import detmash
from detmash.methods import find_method
from detmash.methods.cranes.bridge_girder.scheme import Loading
from detmash.methods.outline import examples
from detmash.note.html import fragment_of
from detmash.standards.tables import Tables

G = 9.81
METHODS = ("crane-loads", "crane-stability", "crane-jib", "tower-mast", "bridge-girder")


def task(method, **changes):
    """The main example; None takes an input out."""
    inputs = dict(examples(find_method(method))["main"].inputs) | changes
    return {key: value for key, value in inputs.items() if value is not None}


def run(method, accept=None, **changes):
    return detmash.run(method, task(method, **changes), accept=accept or {})


@pytest.mark.parametrize("method", METHODS)
def test_a_note_says_what_it_does_not_replace_and_what_to_verify(method):
    html = fragment_of(note(calculation(method, task(method))))
    for words in ("does not replace the approval", "not a check to a crane code", "Verify the"):
        assert words in html


@pytest.mark.parametrize("method", METHODS)
def test_a_load_as_a_force_gives_the_same_design(method):
    by_mass = run(method, capacity="5 t")
    by_force = run(method, capacity=None, load="49.05 kN")
    found = {key: by_force.results[key].value for key in by_mass.results}
    assert found == pytest.approx({key: each.value for key, each in by_mass.results.items()})
    assert note(calculation(method, task(method, capacity=None, load=49.05))).blocks


def test_wind_tables_are_read_between_their_points_and_held_past_their_ends():
    inputs = {"capacity": 13, "lift": 80, "crane_mass": 100, "wind_region": "VII", "gust_factor": 2}
    parts = [{"area": 10, "height": 400}, {"area": 10, "height": 1}]
    design = detmash.run("crane-loads", inputs | {"parts": parts})
    assert values(design, "load_wind_area", "load_wind_force", "storm_wind_force") == pytest.approx(
        (12, 0.125 * 1.2 * 2 * 12 * 1.925, 2 * 10 * 1.2 * (3.1 + 1))
    )
    assert "crane_mass" not in design.results


BALLASTED = {
    "capacity": 2,
    "outreach": 6,
    "head_height": 8,
    "support_width": 4,
    "counterweight_radius": 1,
    "slope": 0,
    "parts": [{"mass": 20, "x": 0, "height": 1}],
}


def test_a_crane_that_needs_no_counterweight_gets_none():
    design = detmash.run("crane-stability", BALLASTED)
    assert values(design, "counterweight_mass", "static_stability") == pytest.approx((0, 5))
    assert design.passed
    assert not {"max_counterweight", "parked_stability", "balance_mass"} & design.results.keys()
    assert {"working_wind_moment", "load_wind_force", "storm_wind_moment"} <= warned(design)


def test_a_counterweight_within_the_base_holds_the_parked_crane():
    inputs = BALLASTED | {"storm_wind_moment": 100}
    design = detmash.run("crane-stability", inputs, accept={"counterweight_mass": 3})
    assert values(design, "parked_stability") == pytest.approx(((20 * 2 + 3 * 1) * G / 100,))


def test_the_least_and_greatest_counterweights_just_meet_their_margins():
    changes = {"travel_deceleration": 0.3, "storm_wind_moment": 200}
    least, most = values(
        run("crane-stability", **changes), "min_counterweight", "max_counterweight"
    )
    light = run("crane-stability", {"counterweight_mass": least}, **changes)
    heavy = run("crane-stability", {"counterweight_mass": most}, **changes)
    assert values(light, "working_stability") == pytest.approx((1.15,))
    assert values(heavy, "parked_stability") == pytest.approx((1.15,))
    unballasted = run("crane-stability", {"counterweight_mass": 0})
    assert failed(unballasted) == {"stable_working", "stable_static"}


def test_a_storm_that_no_counterweight_suits_is_said():
    design = run("crane-stability", storm_wind_moment=600)
    assert failed(design) == {"stable_parked"}
    assert "counterweight_radius" in warned(design)


def test_the_jib_agrees_with_a_chain_of_point_masses():
    L, theta, a, omega, a_t, a_l = 20, math.radians(40), 1.2, math.pi / 15, 0.4, 0.3
    changes = {"slewing_speed": 2, "travel_acceleration": a_t, "tip_acceleration": a_l}
    design = run("crane-jib", jib_angle=40, hoist_anchor_back=1, hoist_anchor_height=3, **changes)
    along = complex(math.cos(theta), math.sin(theta))
    masses = [(5125, L), *((1800 / 500, L * (n + 0.5) / 500) for n in range(500))]
    forces = [(1400, L * along), (1500, L / 2 * along)]
    for m, l in masses:
        inertia = omega**2 * (a + l * along.real) + a_t - 1j * along * a_l * l / L
        forces.append((m * (inertia - 1j * G), l * along))
    for key, anchor in (("stay_force", -2 + 7j), ("hoist_tension", -1 + 3j)):
        line = anchor - L * along
        forces.append((1000 * design.results[key].value * line / abs(line), L * along))
    moment = sum((place.conjugate() * force).imag for force, place in forces)
    reaction = -sum(force for force, _ in forces) / 1000
    assert moment == pytest.approx(0, abs=1)
    assert values(design, "horizontal_reaction", "vertical_reaction") == pytest.approx(
        (reaction.real, reaction.imag)
    )
    side = sum(m * omega / 5 * (a + l * along.real) * l for m, l in masses) + (1400 + 750) * L
    assert values(design, "side_moment") == pytest.approx((side / 1000,))


def test_a_storm_can_throw_a_steep_jib_back():
    assert failed(run("crane-jib", max_angle=80)) == {"no_back_tipping"}
    assert not run("crane-jib", max_angle=None, max_capacity=None, storm_jib_force=None).checks


def test_a_hoist_rope_that_would_raise_the_jib_is_warned_of():
    # The rope gives 51.8 kN on an arm of 15.1 m, against a moment of about 640 kN·m.
    design = run("crane-jib", jib_angle=60, hoist_ratio=1, hoist_anchor_height=15)
    assert "stay_force" in warned(design)


def test_a_mast_past_its_critical_load_has_no_chord_stress():
    design = run("tower-mast", {"mast_width": 0.5})
    assert {"overall_buckling", "chord_strength"} <= failed(design)
    assert "amplification" not in design.results


def test_braces_fail_by_slenderness_alone_and_are_never_passed_unseen():
    slender = run("tower-mast", brace_radius=0.9, brace_area=40)
    assert failed(slender) == {"brace_strength"}
    assert values(slender, "brace_stress")[0] < 160
    unchecked = run("tower-mast", brace_radius=None)
    assert "brace_strength" not in unchecked.checks
    assert "brace_radius" in warned(unchecked)


def box_by_hand(Q, L, is_heavy):
    """The first box of the search that passes, in newtons and millimetres."""
    first = 50 * math.ceil(L / 16 / 50)
    nested = itertools.product(
        range(first, first + 1050, 50), (3, 2), (6, 8, 10, 12), range(8, 25, 2)
    )
    for h, share, t_w, t_f in nested:
        B, h_w = 10 * math.ceil(max(h / share, L / 50) / 10), h - 2 * t_f
        I_x = 2 * (t_w * h_w**3 / 12 + B * t_f**3 / 12 + B * t_f * ((h - t_f) / 2) ** 2)
        I_y = 2 * (t_f * B**3 / 12 + h_w * t_w**3 / 12 + h_w * t_w * ((B - 50) / 2) ** 2)
        dead = 1.15 * 7850e-9 * G * 2 * (B * t_f + h_w * t_w) * L**2 / 8
        M = dead + ((1.4 if is_heavy else 1.3) + 0.4) * Q * G / 2 * L / 4
        vertical, r = M * h / 2 / I_x, dead / M
        holds = [t_w <= t_f <= 2.5 * t_w, vertical + 0.1 * M * B / 2 / I_y <= 160]
        holds.append(1.4 * Q * G * L**3 / (96 * 200_000 * I_x) <= L / 600)
        holds.append(not is_heavy or vertical <= 200 / (2 * (1 - r) + 0.2 * (1 + r)))
        if all(holds):
            return h, B, t_w, t_f
    raise AssertionError


@pytest.mark.parametrize("capacity", [5, 20, 50])
@pytest.mark.parametrize("span", [10.5, 22.5, 34.5])
@pytest.mark.parametrize("duty", ["medium", "M7"])
def test_the_search_finds_the_box_that_a_plain_one_does(capacity, span, duty):
    design = detmash.run("bridge-girder", {"capacity": capacity, "span": span, "duty": duty})
    keys = ("girder_height", "girder_width", "web_thickness", "flange_thickness")
    assert values(design, *keys) == box_by_hand(1000 * capacity, 1000 * span, duty == "M7")
    assert design.passed
    assert ("fatigue" in design.checks) == (duty == "M7")


def test_a_pinned_web_frees_the_flange_from_its_proportion():
    design = run("bridge-girder", {"web_thickness": 4})
    assert values(design, "flange_thickness")[0] > 2.5 * 4
    assert design.passed
    assert "web_thickness" in warned(design)


def test_the_smallest_beam_that_passes_is_taken_and_a_smaller_pin_fails():
    inputs = {"capacity": 2, "span": 7.5, "girders": 1, "section": "rolled", "trolley_mass": 0.3}
    # No. 36 is stressed to 76.3 + 79.7 MPa, and No. 33 to 94.2 + 93.9.
    assert values(detmash.run("bridge-girder", inputs), "beam") == (36,)
    assert "bending_strength" in failed(detmash.run("bridge-girder", inputs, accept={"beam": 33}))
    too_heavy = detmash.run("bridge-girder", inputs | {"capacity": 20})
    assert not too_heavy.passed
    assert "section" in warned(too_heavy)


@pytest.mark.parametrize(("speed", "factor"), [(0.4, 1), (2, 1.1), (4, 1.2)])
def test_the_travel_factor_is_held_within_its_ends(speed, factor):
    design = run("bridge-girder", travel_speed=speed)
    assert values(design, "travel_factor") == pytest.approx((factor,))


def test_a_low_design_resistance_decides_the_section():
    design = run("bridge-girder", design_resistance=150)
    assert design.passed
    assert values(design, "total_stress")[0] <= 0.85 * 150 / 1.1


def test_the_diagrams_are_those_of_a_beam_on_two_supports():
    loading = Loading(10, 2, [(4, 30)])
    assert dict(loading.moments())[4] == pytest.approx(2 * 4 * 6 / 2 + 30 * 4 * 6 / 10)
    assert loading.shears()[:4] == [(0, 28), (4, 20), (4, -10), (10, -22)]


@pytest.mark.parametrize(
    ("method", "changes", "pins", "key"),
    [
        ("crane-loads", {"outreach": None}, {}, "crane_mass"),
        ("crane-loads", {"capacity": None}, {}, "capacity"),
        ("crane-stability", {"outreach": 2}, {}, "outreach"),
        ("crane-stability", {"counterweight_height": 100, "slope": 3}, {}, "counterweight_height"),
        ("crane-jib", {"anchor_height": -3}, {}, "anchor_height"),
        ("crane-jib", {"anchor_back": -5}, {}, "anchor_height"),
        ("crane-jib", {"max_angle": 10}, {}, "max_angle"),
        ("crane-jib", {"hinge_offset": -10}, {}, "hinge_offset"),
        ("tower-mast", {"chord_radius": 0.6}, {}, "chord_radius"),
        ("bridge-girder", {"trolley_base": 9}, {}, "trolley_base"),
        ("bridge-girder", {"cabin_position": 12}, {}, "cabin_position"),
        ("bridge-girder", {}, {"girder_height": 1050, "end_height": 1100}, "end_height"),
        ("bridge-girder", {}, {"end_height": 10}, "end_height"),
        ("bridge-girder", {"section": "rolled"}, {"beam": 37}, "accept.beam"),
        ("bridge-girder", {}, {"girder_width": 40}, "girder_width"),
    ],
)
def test_what_cannot_be_built_is_refused_by_its_key(method, changes, pins, key):
    with pytest.raises(detmash.DetmashError) as refused:
        run(method, pins, **changes)
    assert refused.value.key == key
    assert refused.value.message.key != "errors.no_arithmetic"


def test_the_figures_of_an_i_beam_agree_with_one_another():
    for beam in (row.numbers for row in Tables()["i_beams"].rows):
        assert beam["h_mm"] == 10 * beam["number"]
        assert beam["Wx_cm3"] == pytest.approx(20 * beam["Ix_cm4"] / beam["h_mm"], rel=0.005)
        assert beam["Wy_cm3"] == pytest.approx(20 * beam["Iy_cm4"] / beam["b_mm"], rel=0.005)
        assert beam["mass_kg_per_m"] == pytest.approx(0.785 * beam["area_cm2"], rel=0.005)


@pytest.mark.parametrize(
    ("absent", "checks"),
    [
        ("modulus_y", {"stiffness", "fatigue"}),
        ("modulus_x", {"stiffness"}),
        ("mass_per_length", {"stiffness"}),
    ],
)
def test_a_check_that_lacks_a_figure_of_the_beam_is_skipped_and_the_note_says_so(absent, checks):
    beam = {"inertia_x": 15340, "modulus_x": 852, "modulus_y": 79.7, "mass_per_length": 57.9}
    del beam[absent]
    inputs = {"capacity": 2, "span": 7.5, "section": "rolled", "duty": "heavy"} | beam
    design = detmash.run("bridge-girder", inputs)
    assert set(design.checks) == checks
    assert absent in warned(design)
    sag = 2800 * G * 7500**3 / (48 * 200_000 * 15340e4 * 2)
    assert values(design, "deflection") == pytest.approx((sag,))
    assert "strength is not checked" in fragment_of(note(calculation("bridge-girder", inputs)))


def test_a_higher_end_lowers_the_shear_stress():
    usual, higher = run("bridge-girder"), run("bridge-girder", {"end_height": 735})
    assert values(higher, "enclosed_area") == pytest.approx((30 * (73.5 - 1.2),))
    assert values(higher, "shear_stress") < values(usual, "shear_stress")


def test_the_storm_pressure_of_a_site_can_be_pinned():
    design = run("crane-loads", {"storm_pressure": "600 Pa"})
    assert values(design, "storm_wind_force") == pytest.approx((28.776 * 600 / 450,), rel=1e-4)
