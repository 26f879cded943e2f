"""The kinematics of a drive, and the conveyor drive that is built on it."""

import itertools
import math
import random

import pytest
from support.designs import failed
from support.drawings import faults, read, sheets_of, words
from support.solids import overlaps, product_of, volume
from support.tasks import calculation

import detmash
from detmash import DetmashError

DUTY = {"drum_force": 3400, "belt_speed": 1.2, "drum_diameter": 315}
LAYOUTS = [
    {"open_stage": stage, "reducer_type": reducer}
    for stage, reducer in itertools.product(("chain", "v-belt"), ("helical", "spur", "worm"))
]
EXPECTED_FAILURES = {
    "ratios_in_range",
    "reducer_speed_limit",
    "reducer_sliding_speed_limit",
    "open_belt_count_limit",
}


def kinematics(*stages, accept=None, **demand):
    inputs = (demand or {"output_power": 4, "output_speed": 60}) | {"stages": list(stages)}
    return detmash.run("drive-kinematics", inputs, accept=accept)


def drive(accept=None, **inputs):
    return detmash.run("conveyor-drive", DUTY | inputs, accept=accept)


def values(design, *keys):
    return [design.results[key].value for key in keys]


def duties(count):
    draw = random.Random(5).uniform
    for _ in range(count):
        force, speed, diameter = draw(1000, 10_000), draw(0.3, 2), draw(200, 500)
        yield {"drum_force": force, "belt_speed": speed, "drum_diameter": diameter}


def test_the_last_shaft_gets_the_power_and_torque_that_were_asked():
    design = kinematics({"type": "v-belt"}, {"type": "worm"}, output_torque=900, output_speed=25)
    power, torque = values(design, "shaft_3_power", "shaft_3_torque")
    assert (power, torque) == pytest.approx((900 * 25 * math.pi / 30_000, 900))


def test_another_motor_speed_is_tried_where_standard_ratios_miss_the_speed():
    # At 1000 rpm, which comes first, the pair would need 4.75: 5 % from both 4.5 and 5.
    design = kinematics({"type": "closed-cylindrical"}, output_power=3.5, output_speed=200)
    assert values(design, "synchronous_speed", "stage_1_ratio") == [1500, 7.1]
    assert design.passed


def test_a_motor_is_pinned_in_either_alphabet_or_described_by_its_figures():
    stages = {"type": "closed-cylindrical"}, {"type": "open-chain"}
    assert values(kinematics(*stages, accept={"motor": "4А112М4"}), "motor_power") == [5.5]
    own = kinematics(*stages, accept={"motor_power": 4.2, "motor_slip": "5 %"})
    assert "motor" not in own.results
    assert failed(own) == {"motor_power_sufficient"}


@pytest.mark.parametrize(
    ("demand", "key"),
    [
        ({"output_power": 4}, "output_speed"),
        ({"drum_force": 4000, "belt_speed": 1}, "drum_diameter"),
        ({"output_power": 4, "output_torque": 300, "output_speed": 60}, "output_torque"),
    ],
)
def test_the_load_is_stated_in_one_way(demand, key):
    with pytest.raises(DetmashError) as refused:
        kinematics({"type": "worm"}, **demand)
    assert refused.value.key == key


def test_a_stated_speed_and_power_are_results_too():
    design = kinematics({"type": "v-belt"}, output_power="4600 W", output_speed=400)
    assert values(design, "output_power", "output_speed") == pytest.approx([4.6, 400])


def test_a_slip_in_per_cent_with_no_sign_is_refused():
    with pytest.raises(DetmashError, match="fraction"):
        kinematics({"type": "worm"}, accept={"motor_slip": 3.4})


@pytest.mark.parametrize("layout", LAYOUTS, ids=str)
def test_ordinary_duties_pass_or_say_why_not(layout):
    designs = [detmash.run("conveyor-drive", duty | layout) for duty in duties(25)]
    assert sum(design.passed for design in designs) >= 22
    for design in designs:
        assert failed(design) <= EXPECTED_FAILURES
        assert failed(design) <= {w.key for w in design.warnings if w.kind == "advice"}


def test_the_pulleys_and_the_coupling_fit_the_shafts_that_were_chosen():
    design = drive(open_stage="v-belt", drum_force=8000, belt_speed=0.8, drum_diameter=250)
    hubs = values(design, "open_driver_bore", "open_driven_bore", "open_driven_hub_length")
    assert hubs == values(design, "motor_shaft_diameter", "input_end_diameter", "input_end_length")
    assert (
        design.inputs["coupling_shaft_diameter"].value == values(design, "output_end_diameter")[0]
    )
    assert not design.results["open_driven_bore"].pinned


def test_an_input_of_a_part_reaches_the_steps_that_come_before_the_part():
    design = drive(output_shaft_allowable_shear_stress=10, input_bearing_required_life=60_000)
    torque, least = values(design, "shaft_3_torque", "output_min_diameter")
    assert least == pytest.approx((16_000 * torque / (math.pi * 10)) ** (1 / 3))
    assert design.checks["input_bearing_life_sufficient"].limit == 60_000
    assert design.checks["output_bearing_life_sufficient"].limit == 10_000


def test_a_pinned_size_that_is_too_small_is_kept_and_fails():
    design = drive({"output_end_diameter": 22})
    assert values(design, "output_end_diameter") == [22]
    assert "output_shaft_section_3_fatigue" in failed(design)
    assert "output_bearing_passes_end" in failed(drive({"output_bearing_designation": "205"}))


def test_a_wheel_seat_under_the_bearings_is_kept_and_fails(tmp_path):
    design = drive({"wheel_seat_diameter": 35})
    assert values(design, "wheel_seat_diameter", "output_seat_diameter") == [35, 40]
    assert failed(design) == {"wheel_passes_seat"}
    with pytest.raises(DetmashError, match="passage of the wheel"):
        design.save(tmp_path, formats=["drawings"], lang="en")


def test_a_long_pinned_key_lengthens_the_hub_and_leaves_the_gears_alone():
    design, sizes = drive({"wheel_key_length": 70}), ("reducer_centre_distance", "reducer_module")
    assert design.passed
    assert values(design, "wheel_hub_length") == [75]
    assert values(design, *sizes) == values(drive(), *sizes)


@pytest.mark.parametrize("side", ["input", "output"])
def test_a_long_pinned_key_gets_an_end_that_holds_it(side):
    design = drive({f"{side}_key_length": 90})
    assert design.passed
    assert values(design, f"{side}_end_diameter", f"{side}_end_length") == [40, 110]


def test_a_key_that_overhangs_a_pinned_end_fails():
    design = drive({"input_key_length": 90, "input_end_diameter": 30})
    assert failed(design) == {"input_end_holds_key"}


def test_a_span_with_no_room_for_the_hub_is_refused_with_the_least_that_has():
    pins = {"wheel_hub_length": 60, "output_bearing_width": 20}
    with pytest.raises(DetmashError, match=r"output_span.*84\smm"):
        drive(pins | {"output_span": 83})
    assert values(drive(pins | {"output_span": 84}), "output_step_2_length") == [1]


@pytest.mark.parametrize(
    ("bad", "key"),
    [
        ({"open_incline": 500}, "open_incline"),
        ({"accept": {"reducer_module": "abc"}}, "reducer_module"),
    ],
)
def test_bad_input_of_a_part_is_named_though_a_motor_speed_never_reaches_the_part(bad, key):
    # At 3000 rpm this drum is too slow, and the design ends at its kinematics.
    with pytest.raises(DetmashError, match=key):
        drive(belt_speed=0.6, drum_diameter=400, **bad)


def test_a_second_key_is_no_failure_where_the_end_is_pinned():
    design = drive({"output_end_diameter": 36, "output_end_length": 45})
    assert values(design, "output_key_count") == [2]
    assert not any("key" in key for key in failed(design))


@pytest.mark.parametrize(
    ("task", "language"),
    list(
        zip(
            (a | b for a, b in zip(duties(12), LAYOUTS * 2, strict=True)),
            ["ru", "kk", "uz", "en"] * 3,
            strict=True,
        )
    ),
    ids=str,
)
def test_every_sheet_passes_inspection(task, language):
    assert faults(calculation("conveyor-drive", task), language) == {}


def test_the_shaft_and_the_wheel_carry_their_fits_and_the_gears_table():
    sheets = sheets_of(calculation("conveyor-drive", DUTY))
    assert {"⌀40k6", "⌀45p6", "⌀36h6", "14N9", "10N9", "245"} <= set(
        read(sheets["output-shaft"]).figures()
    )
    assert {"⌀45H7", "14JS9", "48,8"} <= set(read(sheets["wheel"]).figures())
    # acos(123 · 2 / 250) is 10.2631°.
    assert "10°15'47\"" in words(sheets["wheel"])


def test_a_drive_that_ends_at_its_kinematics_has_a_note_and_no_drawings(tmp_path):
    design = drive(open_stage="v-belt", belt_speed=0.3, drum_diameter=500)
    with pytest.raises(DetmashError, match="drawings"):
        design.save(tmp_path, ["drawings"])
    assert [path.name for path in design.save(tmp_path, ["html"])] == ["note.html"]


@pytest.mark.parametrize("layout", [LAYOUTS[0], LAYOUTS[5]], ids=str)
def test_solids_keep_apart_and_weigh_what_their_sheets_say(step_extra, layout):
    from detmash.drawing.step import solids

    product = product_of(calculation("conveyor-drive", DUTY | layout))
    assert overlaps(product, moved=False) == []
    for item, shape, _ in solids(product):
        if item.drawing and item.drawing.material:
            density = 7e-6 if "pulley" in item.drawing.file else 7.85e-6
            # The model has a gear's blank, and the sheet its mass with the teeth cut.
            assert volume(shape) * density == pytest.approx(item.drawing.mass, rel=0.1)
