"""Judging a hand calculation. The slips here are worked by hand, from the textbook formulas."""

import json
import math
import random
import re
import tomllib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.tasks import EXAMPLES, calculation, example, trials
from toys.train import METHOD as TRAIN

import detmash
from detmash.audit.judge import audit
from detmash.calc.entries import Step, Value
from detmash.eskd.document import Document
from detmash.note.compose import compose
from detmash.note.html import fragment_of
from detmash.output.records import json_of
from detmash.words import Language

THESIS = Path(__file__).parent / "cases/screw-jack/thesis-42kn.toml"
JACK = {"load": 42, "lift": 400}


def jack(accept=None, tolerance=None, **claimed):
    return detmash.run("screw-jack", JACK, accept=accept, claimed=claimed, tolerance=tolerance)


def verdicts(design):
    return {key: finding.verdict for key, finding in design.audit.items()}


def failing(design):
    return list(design.to_dict()["audit_summary"]["failed_checks"])


def test_the_thesis_has_two_slips_and_one_is_unsafe():
    design = detmash.run_file(THESIS)
    angle, torque, handle = map(design.audit.get, ("lead_angle", "cup_torque", "min_handle_length"))
    assert (angle.verdict, angle.cause, angle.fails) == ("wrong", "minutes", [])
    assert (torque.verdict, torque.cause, torque.unit) == ("wrong", None, "N*m")
    assert (torque.claimed, torque.correct) == pytest.approx((51.102, 128.15), rel=1e-4)
    assert handle.verdict == "carried" and "cup_torque" in handle.follows_from
    assert "hand_force_limit" in torque.fails and "hand_force_limit" in handle.fails
    # 416 mm rounds to 420, at which two workers turn the true 273.7 N·m.
    force = design.to_dict()["audit_summary"]["failed_checks"]["hand_force_limit"]["value"]
    assert force == pytest.approx(273_730 / (420 * 2 * 0.8), rel=1e-3)


def test_claims_never_change_the_results():
    assert jack(cup_torque=5, thread="S60x8", handle_length=100).results == jack().results


@pytest.mark.parametrize(
    ("key", "claim", "cause", "said"),
    [
        ("thread_torque", 1455.8, "power-of-ten", "10 times too large"),
        ("efficiency", 0.001709, "power-of-ten", "100 times too small"),
        ("efficiency", 17.09, "unit", "17.09 %"),
        ("thread_torque", 145_580, "unit", "145 580 N·mm"),
        ("thread_torque", "145.58 N*mm", "unit", "145.6 N·m"),
        ("worker_force", 30.34, "unit", "kgf"),
        ("thread_torque", 291.2, "factor-of-two", "twice"),
        ("gyration_radius", 3.98, "factor-of-two", "half"),
        ("thread_torque", -145.6, "sign", "sign"),
        ("lead_angle", "3°29′", "minutes", "read as minutes"),
        ("lead_angle", 3.17, "minutes", "minutes were read"),
        ("lead_angle", 0.0574, "radians", "radians"),
        ("thread_torque", 0.5 * 42 * 38.75 * math.tan(3.2909 + 6.8521), "radians", "radians"),
        ("min_pitch_diameter", (42 / (math.pi * 1.5 * 0.75 * 9)) ** 0.5, "unit", "42 kN"),
        ("core_inertia", math.pi * (31.851 / 2) ** 4 / 64, "factor-of-two", "radius for a diam"),
        ("thread_torque", 200, None, ""),
    ],
)
def test_a_usual_slip_is_named(key, claim, cause, said):
    finding = jack(**{key: claim}).audit[key]
    assert (finding.verdict, finding.cause) == ("wrong", cause)
    assert said in finding.comment.replace("\u00a0", " ")


def test_a_slip_is_carried_through_steps_that_are_not_claimed():
    efficiency = 42_000 * 7 / (2 * math.pi * (200_000 + 128_148))
    assert verdicts(jack(thread_torque=200, efficiency=efficiency))["efficiency"] == "carried"
    assert verdicts(jack(efficiency=efficiency))["efficiency"] == "wrong"
    assert verdicts(jack(thread_torque=200, efficiency=0.1709))["efficiency"] == "right"


def test_a_second_slip_after_a_first_is_found_and_named():
    finding = jack(thread_torque=200, total_torque=2 * 328.15).audit["total_torque"]
    assert (finding.verdict, finding.cause) == ("wrong", "factor-of-two")


def test_a_later_claim_does_not_excuse_an_earlier_one():
    design = jack(total_torque=328.15, thread_torque=200)
    assert list(verdicts(design).items()) == [
        ("thread_torque", "wrong"),
        ("total_torque", "carried"),
    ]


def test_a_choice_that_follows_from_a_slip_is_carried():
    design = jack(thread_torque=300, workers=2, min_handle_length=428_148 / 480)
    assert set(verdicts(design).values()) == {"wrong", "carried"}
    assert design.audit["workers"].follows_from == ["thread_torque"]
    assert design.audit["min_handle_length"].verdict == "carried"


def test_another_thread_is_one_slip_and_not_twenty():
    theirs = jack({"thread": "S52x8"}).results
    keys = ("pitch_diameter", "lead_angle", "thread_torque", "nut_diameter", "total_mass")
    design = jack(thread="s 52х8", **{key: theirs[key].value for key in keys})
    assert verdicts(design) == {"thread": "wrong"} | dict.fromkeys(keys, "carried")
    assert (design.audit["thread"].claimed, design.audit["thread"].cause) == ("S52x8", "own-choice")
    assert failing(design) == []


def test_words_are_read_as_people_type_them():
    design = jack(thread="S 44×7", cup_support="Sliding", workers="1")
    assert set(verdicts(design).values()) == {"right"}


def test_a_slip_on_the_safe_side_fails_nothing():
    design = jack(min_handle_diameter=30)
    assert failing(design) == [] and "no check fail" in design.audit["min_handle_diameter"].comment


def test_a_slip_that_hides_a_failed_check_is_unsafe():
    design = jack({"handle_diameter": 20}, handle_stress=33.4, thread_efficiency=0.5)
    assert design.audit["handle_stress"].fails == ["handle_strength"]
    assert design.audit["thread_efficiency"].fails == []


def test_a_slip_behind_a_pin_that_is_too_small_is_unsafe():
    design = jack({"handle_length": 420}, min_handle_length=416)
    assert design.audit["min_handle_length"].fails == ["hand_force_limit"]


def test_a_size_within_the_tolerance_may_still_fail_its_check(detmash_command):
    finding = jack(handle_length=910).audit["handle_length"]
    assert (finding.verdict, finding.fails) == ("right", ["hand_force_limit"])
    command = ("run", "screw-jack", "load=42", "lift=400", "claimed.handle_length=910")
    assert detmash_command(*command).exit_code == 1


def test_values_that_give_no_design_are_never_called_safe():
    design = jack(allowable_screw_stress=0.12, min_root_diameter=761.1)
    assert verdicts(design) == {"allowable_screw_stress": "wrong", "min_root_diameter": "carried"}
    assert "cannot be called safe" in design.to_dict()["audit_summary"]["message"]
    assert "no check fail" not in design.audit["min_root_diameter"].comment


def test_a_result_of_a_variant_that_was_not_taken_gets_a_warning():
    design = jack(holding_torque=100)
    assert design.audit == {}
    assert [w.key for w in design.warnings if w.kind == "unused"] == ["claimed.holding_torque"]


@pytest.mark.parametrize(
    ("tolerance", "verdict"), [(None, "right"), (1, "wrong"), ("1,5 %", "wrong"), ("5%", "right")]
)
def test_the_tolerance_is_in_per_cent(tolerance, verdict):
    assert jack(None, tolerance, thread_torque=148.37).audit["thread_torque"].verdict == verdict


@pytest.mark.parametrize(
    ("argument", "said"),
    [
        (
            "claimed.cup_torqe=5",
            "claimed.cup_torqe: the method has no such result. Did you mean cup_",
        ),
        ("claimed.load=42", "claimed.load: this is an input"),
        ("claimed.cup_torque=5 mm", 'claimed.cup_torque: "mm" is not a unit'),
        ("claimed.cup_torque=nan", "claimed.cup_torque"),
        ("claimed.thread=M20", "claimed.thread"),
        ("claimed.nut_lock=glue", "claimed.nut_lock"),
        ("--tolerance=-1", "tolerance"),
    ],
)
def test_a_bad_claim_is_refused(detmash_command, argument, said):
    done = detmash_command("run", "screw-jack", "load=42", "lift=400", argument)
    assert done.exit_code == 2 and said in done.stderr


def test_the_command_prints_a_table_and_fails_on_a_slip(detmash_command):
    done = detmash_command("run", THESIS)
    assert done.exit_code == 1
    assert re.search(r"cup_torque +51.102 N·m +128.1 N·m +WRONG", done.stdout)
    printed = json.loads(detmash_command("run", THESIS, "--json").stdout)
    assert printed["passed"] and not printed["audit_summary"]["passed"]
    assert printed["audit"]["min_handle_length"]["verdict"] == "carried"


def test_the_answer_sheet_runs_blank_and_filled(detmash_command):
    sheet = detmash_command("new", "screw-jack", "--claims").stdout
    blank = tomllib.loads(sheet)["claimed"]
    assert set(blank.values()) == {""} and set(blank) >= set(jack().results)
    Path("task.toml").write_text(sheet, "utf-8")
    assert detmash_command("run", "task.toml").exit_code == 0
    Path("task.toml").write_text(
        sheet.replace('\ncup_torque = ""', '\ncup_torque = "51,1"'), "utf-8"
    )
    assert verdicts(detmash.run_file("task.toml")) == {"cup_torque": "wrong"}


def test_the_review_cites_the_formula_of_each_slip(tmp_path):
    (path,) = detmash.run_file(THESIS).save(tmp_path, ["html"], lang="en")
    text = re.sub(r"\s+", " ", re.sub("<[^>]+>", "", path.read_text("utf-8")))
    number = re.search(r"51.102 N·m instead of 128.1 N·m, see formula \((\d+)\)", text)[1]
    assert re.search(rf"128.15? N·m[.,] ?\({number}\)", text)
    assert "Review of the hand calculation" not in jack()._repr_html_()


def test_it_works_under_prefixes_and_on_indexed_and_listed_results():
    inputs = {"torque": 20, "stages.1.ratio": 2, "stages.1.name": "belt", "stages.2.ratio": 5}
    claims = {"stage_1_torque": 4, "stage_2_torque": 20, "output_diameter": 20, "names": "Belt"}
    found = audit(calculation(TRAIN, inputs), claims, 2)
    assert {key: finding.verdict for key, finding in found.findings.items()} == {
        "stage_1_torque": "wrong",
        "stage_2_torque": "carried",
        "names": "right",
        "output_diameter": "carried",
    }
    assert [check.key for check in found.findings["stage_1_torque"].fails] == ["output_strength"]


def test_claims_that_leave_a_bearing_no_load_get_their_verdicts():
    claims = {"equivalent_load_a": 0, "equivalent_load_b": 0}
    found = audit(example("rolling-bearing", "tapered"), claims, 2)
    assert [slip.correct.key for slip in found.slips] == list(claims)


@pytest.mark.parametrize(("method", "name"), EXAMPLES)
def test_every_method_finds_its_own_results_right_and_each_slip_wrong(method, name):
    correct = example(method, name)
    own = {
        k: e.amount.value if isinstance(e, Value) else e.value for k, e in correct.results.items()
    }
    assert audit(correct, own, 0).slips == []
    steps = [k for k, entry in correct.results.items() if isinstance(entry, Step) and entry.value]
    for key in random.Random(name).sample(steps, min(len(steps), trials(method, 200))):
        (slip,) = audit(correct, own | {key: own[key] * 1.3}, 2).slips
        assert (slip.correct.key, slip.verdict) == (key, "wrong")


@pytest.mark.parametrize(("method", "name"), EXAMPLES)
def test_any_numbers_get_verdicts_and_a_review(method, name):
    cases = given(st.just(method), st.just(name), st.data())
    settings(max_examples=trials(method, 25))(cases(try_any_numbers))()


def try_any_numbers(method, name, data):
    correct = example(method, name)
    keys = [key for key, entry in correct.results.items() if isinstance(entry, Value)]
    factors = st.sampled_from([0, -1, 1e-3, 0.1, 0.5, 0.9, 1, 1.1, 2, 10, 1e3])
    spoilt = data.draw(st.dictionaries(st.sampled_from(keys), factors, min_size=1, max_size=12))
    claims = {key: correct.results[key].amount.value * factor for key, factor in spoilt.items()}
    found, language = audit(correct, claims, 2), data.draw(st.sampled_from(Language))
    printed = json.loads(json.dumps(json_of(correct, language, found), allow_nan=False))
    assert printed["audit"].keys() == claims.keys()
    assert "</table>" in fragment_of(compose(correct, Document(), language, found))
