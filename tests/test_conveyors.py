"""The conveyors with a traction element, beyond their worked cases.

Expected values are worked by hand beside each test, or follow from mechanics.
"""

import math
import random
import re

import pytest
from support.designs import all_values, failed, warned
from support.tasks import calculation, note

import detmash
from detmash.calc.entries import Trials
from detmash.methods.conveyors.bulk import Material
from detmash.note.model import Illustration
from detmash.standards.tables import Tables

G = 9.81
BELT = {"capacity": 400, "material": "crushed-stone", "lump_size": 80, "length": 90, "rise": 18}
APRON = {"capacity": 130, "material": "limestone", "lump_size": 150, "length": 40, "rise": 8}
SCRAPER = {"capacity": 80, "material": "coal", "lump_size": 100, "length": 40, "rise": 5}
OVERHEAD = {"pieces_per_hour": 600, "piece_mass": 50, "piece_length": 800, "length": 150, "rise": 4}
ELEVATOR = {"capacity": 28, "material": "cement", "lift": 25}
ON_ROUTES = {
    "belt-conveyor": BELT,
    "apron-conveyor": APRON,
    "scraper-conveyor": SCRAPER,
    "overhead-conveyor": OVERHEAD,
}
TAKE_UP = {"type": "turn", "angle": 180, "take_up": True}


def straight(length, rise=0, **fields):
    return {"type": "straight", "length": length, "rise": rise, **fields}


LOOP = [straight(40, -5), TAKE_UP, straight(40, 5, loaded=True)]


def run(method, inputs, accept=None, **changes):
    return detmash.run(method, inputs | changes, accept=accept)


def on_route(method, route, **changes):
    inputs = {key: v for key, v in ON_ROUTES[method].items() if key not in ("length", "rise")}
    return run(method, inputs, route=route, **changes)


def hilly_route(seed, hills):
    draw = random.Random(seed)
    slopes = [
        (length := draw.uniform(5, 30), length * draw.uniform(-0.2, 0.2)) for _ in range(hills)
    ]
    bend = {"type": "curve", "angle": 30 / hills}
    back = [part for L, h in reversed(slopes) for part in (straight(L, -h), bend)]
    forth = [part for L, h in slopes for part in (straight(L, h, loaded=True), bend)]
    return [*back, TAKE_UP, *forth]


def tensions(found, route):
    return [found[f"tension_{n + 1}"] for n in range(len(route) + 1)]


# Bulk loads


@pytest.mark.parametrize("name", ["coal", "Уголь каменный", "уголь", "тас көмір", "toshko'mir"])
def test_a_material_is_named_in_any_language(name):
    assert all_values(run("bucket-elevator", ELEVATOR, material=name))["bulk_density"] == 0.85


def test_figures_stand_in_for_a_name_and_win_over_it():
    named = all_values(run("apron-conveyor", APRON))
    figures = {"bulk_density": "1400 kg/m^3", "repose_angle": 45}
    for material in None, "grain":
        found = all_values(run("apron-conveyor", APRON, material=material, **figures))
        assert found == pytest.approx({key: named[key] for key in found})


def test_an_unnamed_load_climbs_a_share_of_its_repose_angle():
    design = run("belt-conveyor", BELT, material=None, bulk_density=1.5, repose_angle=25)
    assert all_values(design)["max_incline"] == pytest.approx(10)
    assert failed(design) == {"incline_ok"}


def test_the_tables_are_complete_and_rise():
    tables = Tables()
    assert [row.key for row in tables["bulk_materials"].rows] == list(Material)
    for row in tables["bulk_materials"].rows:
        assert row.numbers["max_incline_deg"] < row.numbers["repose_angle_deg"]
    for name in "belt_speeds", "belt_fabrics", "chains_traction", "overhead_chains":
        rows = tables[name].rows
        for column in rows[0].numbers:
            figures = [row.numbers[column] for row in rows]
            assert figures == sorted(figures), (name, column)
    for row in tables["elevator_buckets"].rows:
        bucket = row.numbers
        assert bucket["width_mm"] < bucket["belt_width_mm"]
        assert bucket["projection_mm"] < bucket["pitch_mm"]


# The route and the walk


@pytest.mark.parametrize("method", ON_ROUTES)
def test_a_length_and_a_rise_are_the_route_of_two_strands(method):
    loading = [{"type": "loading"}] * (method == "belt-conveyor")
    listed = all_values(on_route(method, [*LOOP[:2], *loading, LOOP[2]]))
    short = all_values(run(method, ON_ROUTES[method], length=40, rise=5))
    del short["horizontal_length"]
    assert short == pytest.approx({key: listed[key] for key in short})


@pytest.mark.parametrize("seed", range(12))
def test_a_belt_meets_every_condition_and_one_of_them_exactly(seed):
    route = hilly_route(seed, 6)
    found = all_values(on_route("belt-conveyor", route))
    S, q, q_b = tensions(found, route), found["load_per_metre"], found["belt_per_metre"]
    empty, uses = S[0], []
    for part, before, after in zip(route, S, S[1:], strict=False):
        if part["type"] == "straight":
            L, h, strand = part["length"], part["rise"], "carry" if "loaded" in part else "return"
            m, idlers = q_b + q * (strand == "carry"), found[f"{strand}_idlers_per_metre"]
            per_kilogram = G * (0.03 * math.sqrt(L * L - h * h) + h)
            assert after - before == pytest.approx(m * per_kilogram + G * 0.03 * idlers * L)
            empty += q_b * per_kilogram + G * 0.03 * idlers * L
            uses.append(5 * m * G * found[f"{strand}_idler_pitch"] / min(before, after))
        else:
            k = 1.05 if part is TAKE_UP else math.exp(0.03 * math.radians(part["angle"]))
            assert after == pytest.approx(k * before)
            empty *= k
    for end in S[-1], empty:
        uses.append(1.3 * abs(end - S[0]) / (min(end, S[0]) * (math.exp(0.3 * math.pi) - 1)))
    assert max(uses) == pytest.approx(1)


@pytest.mark.parametrize("seed", range(6))
def test_a_chain_has_its_least_tension_wherever_it_is_slackest(seed):
    route = hilly_route(seed, 6)
    assert min(tensions(all_values(on_route("apron-conveyor", route)), route)) == pytest.approx(
        2000
    )


def test_given_factors_and_forces_are_used():
    route = [{"type": "force", "force": "0.4 kN"}, LOOP[0], TAKE_UP | {"factor": 1.15}, LOOP[2]]
    S = tensions(all_values(on_route("apron-conveyor", route)), route)
    assert (S[1] - S[0], S[3] / S[2]) == pytest.approx((400, 1.15))


@pytest.mark.parametrize(("angle", "factor"), [(90, 1.03), (91, 1.04), (179, 1.04), (180, 1.05)])
def test_a_drum_costs_more_the_more_it_is_wrapped(angle, factor):
    found = all_values(on_route("belt-conveyor", [{"type": "turn", "angle": angle}, *LOOP]))
    assert found["tension_2"] / found["tension_1"] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("route", "key", "words"),
    [
        (None, "length", "route"),
        ([straight(40), TAKE_UP, LOOP[2]], "route", "add up to 5"),
        ([LOOP[0], LOOP[2]], "route", "take_up"),
        ([*LOOP, TAKE_UP], "route", "exactly one"),
        ([LOOP[0], TAKE_UP, straight(40, 5)], "route", "loaded = true"),
        ([straight(4, -5), *LOOP[1:]], "route.1.rise", "more than the length"),
        ([*LOOP, {"type": "straight"}], "route.4.length", "required"),
        ([*LOOP, {"type": "curve"}], "route.4.angle", "required"),
        ([*LOOP, {"type": "plough"}], "route.4.type", '"force"'),
    ],
)
def test_a_route_that_cannot_be_is_refused(route, key, words):
    with pytest.raises(detmash.DetmashError, match=words) as refused:
        on_route("apron-conveyor", route)
    assert refused.value.key == key


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"rise": -91}, "rise"),
        ({"material": None}, "repose_angle"),
        ({"drum_friction": 0.1, "wrap_angle": 20}, "wrap_angle"),
        ({"capacity": 5000, "length": 2000, "rise": 0, "drum_friction": 1}, "rated_power"),
    ],
)
def test_a_belt_that_cannot_be_is_refused(changes, key):
    with pytest.raises(detmash.DetmashError) as refused:
        run("belt-conveyor", BELT, **changes)
    assert refused.value.key == key


def test_what_a_route_makes_needless_is_pointed_out():
    design = run(
        "belt-conveyor", BELT, discharge="plough", route=[*LOOP[:2], LOOP[2] | {"angle": 3}]
    )
    assert {"length", "rise", "discharge", "route.3.angle"} <= warned(design)


BEND = {"type": "turn", "angle": 90}
TAKE_UP_LOOP = [
    straight(15),
    BEND,
    straight(4, -4),
    TAKE_UP,
    straight(4, 4),
    BEND,
    straight(30, -6),
]
TAKE_UP_LOOP += [BEND | {"angle": 180}, straight(30, 6, loaded=True), straight(15, loaded=True)]


@pytest.mark.parametrize("route", [hilly_route(1, 3), TAKE_UP_LOOP])
def test_the_picture_numbers_every_point_of_a_short_route(route):
    inputs = {f"route.{n}.{k}": v for n, part in enumerate(route, 1) for k, v in part.items()}
    written = note(calculation("belt-conveyor", {"capacity": 100, "material": "sand"} | inputs))
    svg = next(block for block in written.blocks if isinstance(block, Illustration)).picture.svg()
    numbers = set()
    for first, last in re.findall(r">(\d+)(?:(?:, |–)(\d+))?</text>", svg):
        numbers |= set(range(int(first), int(last or first) + 1))
    assert numbers == set(range(1, len(route) + 2))


def test_the_longest_route_gets_its_note(tmp_path):
    route = [straight(1)] * 499 + [TAKE_UP] + [straight(1, loaded=True)] * 500
    design = on_route("apron-conveyor", route)
    design.save(tmp_path, formats=["html"], lang="en")
    assert all_values(design)["loaded_length"] == 500
    assert "ension at point 1001" in (tmp_path / "note.html").read_text("utf-8")


# The belt conveyor


@pytest.mark.parametrize(
    ("trough", "factors"), [(0, (241, 328)), (20, (476, 556)), (30, (560, 633)), (45, (631, 690))]
)
def test_area_factors_lie_in_the_textbooks_range(trough, factors):
    designs = (run("belt-conveyor", BELT, trough_angle=trough, surcharge_angle=a) for a in (15, 20))
    assert [all_values(each)["area_factor"] for each in designs] == pytest.approx(factors, abs=0.6)


def test_one_pin_of_the_carcass_leaves_the_other_free():
    # About 40 kN × 10 / 800 mm needs 500 N/mm in all.
    for accept, carcass in ({"plies": 3}, (200, 3)), ({"ply_strength": 150}, (150, 4)):
        found = all_values(run("belt-conveyor", BELT, accept))
        assert (found["ply_strength"], found["plies"]) == carcass
    pinned = calculation("belt-conveyor", BELT, {"plies": 3})
    assert [len(e.rejections) for e in pinned.entries if isinstance(e, Trials)] == [3, 1]


@pytest.mark.parametrize(
    ("accept", "checks"),
    [
        ({"belt_width": 650}, {"width_ok"}),
        ({"plies": 3, "ply_strength": 100}, {"belt_strength", "start_strength"}),
        ({"drum_diameter": 630}, {"drum_ok"}),
        ({"rated_power": 45}, {"motor_ok"}),
    ],
)
def test_a_pinned_size_that_is_too_small_fails_its_check(accept, checks):
    assert failed(run("belt-conveyor", BELT, accept)) == checks


def test_a_motor_comes_from_the_catalogue_or_from_past_its_end():
    small, large = (all_values(run("belt-conveyor", BELT, capacity=Q)) for Q in (400, 1200))
    assert (small["rated_power"], small["motor"], small["motor_speed"]) == (55, "4A225M4", 1479)
    assert (large["rated_power"], large["motor_speed"]) == (160, 1480)
    assert "motor" not in large


def test_bought_parts_are_named_only_where_a_table_covers_them():
    # 10.2 kN·m is past the largest Ts2U; 462 N·m and 130 N·m are within their tables.
    found = all_values(run("belt-conveyor", BELT))
    assert "reducer" not in found and "drum_coupling" not in found
    assert (found["motor_coupling"], found["brake"]) == ("MUVP-500", "TKG-200")


def test_on_a_gentle_descent_the_empty_belt_sizes_the_motor():
    found = all_values(run("belt-conveyor", BELT, length=200, rise=-9))
    assert abs(found["traction_force"]) < found["empty_traction_force"]
    needs = found["empty_traction_force"] / 0.9, found["holdback_force"] * 0.9
    assert found["required_power"] == pytest.approx(1.2 * max(needs) * found["belt_speed"] / 1000)
    # The textbook's reducer, sized by the loaded belt, would be too weak for the empty one.
    on_drum = found["empty_traction_force"] * found["drum_diameter"] / 2000
    assert found["reducer_torque"] < on_drum < found["peak_reducer_torque"]


def test_a_hump_needs_a_brake_though_its_ends_are_level():
    strand = [straight(50, 10), straight(50, -10)]
    found = all_values(
        on_route("belt-conveyor", [*strand, TAKE_UP, *(s | {"loaded": True} for s in strand)])
    )
    climb = found["load_per_metre"] * G * 10
    assert found["loaded_rise"] == 0
    assert found["holdback_force"] == pytest.approx(climb - found["traction_force"] / 2)


def test_warnings_of_the_belt():
    assert "iso_ratio" not in warned(run("belt-conveyor", BELT))
    assert "iso_ratio" in warned(
        run("belt-conveyor", BELT, length=10, rise=0, capacity=20, discharge="plough")
    )
    assert "speed" in warned(run("belt-conveyor", BELT, material="cement", lump_size=0))


# Chain conveyors and the elevator


def test_an_apron_runs_faster_only_past_its_widest_deck():
    # 1600/400 holds 0.3087·1.6²/4 + 1.6·0.28 = 0.6455 m²: 813 t/h at 0.25 m/s, 1301 at 0.4.
    designs = [run("apron-conveyor", APRON, capacity=Q) for Q in (800, 830, 1290, 1310)]
    assert [all_values(each)["running_speed"] for each in designs] == [0.25, 0.315, 0.4, 0.4]
    assert ["width_ok" in failed(each) for each in designs] == [False, False, False, True]


def test_a_heavy_chain_needs_a_longer_pitch():
    found = all_values(run("apron-conveyor", APRON, {"chain_breaking_load": 1250}))
    assert (found["chain"], found["chain_pitch"]) == ("M1250", 315)
    assert failed(run("apron-conveyor", APRON, {"chain_pitch": 80})) == {"chain_pitch_ok"}


def test_a_steep_slope_leaves_flights_no_layer_to_drag():
    # tan 30° is above 0.7·tan 30°, the grip of cement on itself.
    design = run("scraper-conveyor", SCRAPER, kind="en-masse", material="cement", rise=20)
    assert "layer_ok" in failed(design)
    assert (all_values(design)["trough_width"], all_values(design)["limit_layer_height"]) == (
        1200,
        0,
    )


def test_an_overhead_line_takes_a_heavier_chain_or_fails_its_pitch():
    # 95 kg/m up 4 m and along 150 m at w = 0.03 takes 7.9 kN, and 0.75 kN more is over 8 kN.
    heavy = run("overhead-conveyor", OVERHEAD, piece_mass=80, speed=0.25)
    assert all_values(heavy)["chain_pitch"] == 100
    crowded = run("overhead-conveyor", OVERHEAD, pieces_per_hour=6000, piece_mass=1, speed=0.05)
    assert all_values(crowded)["hanger_pitch"] == 2 * all_values(crowded)["chain_pitch"]
    assert "pitch_ok" in failed(crowded)


def test_an_elevator_speeds_up_when_its_largest_buckets_are_too_small():
    # 18 L at 630 mm, 0.8 full of cement: 171 t/h at 1.6 m/s.
    slow, fast = (all_values(run("bucket-elevator", ELEVATOR, capacity=Q)) for Q in (170, 175))
    assert (slow["running_speed"], fast["running_speed"]) == (1.6, 2)


def test_spaced_buckets_on_a_chain_and_close_ones_on_a_belt():
    chain = all_values(run("bucket-elevator", ELEVATOR, traction="chain", capacity=100))
    assert (chain["bucket_pitch"], chain["chain_pitch"], chain["chains"]) == (630, 160, 2)
    belt = run("bucket-elevator", ELEVATOR, traction="belt", bucket_type="acute", speed=1)
    assert all_values(belt)["drum_diameter"] == 630  # 6·1²/9.81 = 612 mm
    assert belt.passed
