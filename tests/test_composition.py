"""Prefixes, lists of inputs, indexed and text results, and design loops, on toy methods."""

import re
import tomllib

import pytest
from support import calculator
from support.tasks import calculation, note
from toys.train import METHOD as TRAIN

from detmash import DetmashError
from detmash.calc.inputs import flat_keys
from detmash.cli.reference import method_reference
from detmash.note.docx import docx_of
from detmash.note.html import fragment_of
from detmash.note.model import Heading
from detmash.note.pdf import pdf_of
from detmash.output.records import json_of
from detmash.task.template import template
from detmash.words import Language

TASK = {"torque": 20, "stages": [{"ratio": 2, "name": "belt"}, {"ratio": 5}]}


def train(accept=None, **inputs):
    return calculation(TRAIN, flat_keys(TASK) | flat_keys(inputs), accept)


def results(calculated):
    return {
        key: entry["value"] for key, entry in json_of(calculated, Language.EN)["results"].items()
    }


def test_lists_give_indexed_and_text_results():
    got = results(train(masses="1,5; 2500 g; 3"))
    assert (got["stage_1_torque"], got["stage_2_torque"], got["mass"]) == (40, 200, 7)
    assert got["names"] == ["belt"]


def test_a_dotted_key_changes_or_adds_a_row():
    assert results(train(**{"stages.2.ratio": 3, "stages.3.ratio": "1,5"}))["stage_3_torque"] == 180


def test_a_part_takes_values_inputs_and_pins_under_its_prefix():
    assert results(train())["output_diameter"] == 40
    assert results(train(output_allowable_stress=40))["output_diameter"] == 30
    pinned = train({"output_diameter": 20})
    assert (pinned.checks["input_strength"].passed, pinned.checks["output_strength"].passed) == (
        True,
        False,
    )


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"output_torque": 5}, "output_torque: the method has no such input"),
        ({"stages.1.ration": 2}, "Did you mean stages.N.ratio"),
        ({"stages.4.ratio": 2}, "stages.3.ratio: this input .ratio of stage 3. is required"),
        ({"stages.5000.ratio": 2}, "stages: give a list of 1 to 1000"),
        ({"masses": [1, -2]}, "masses.2: .* above zero"),
        ({"sealed": "perhaps"}, "sealed: .* true, false"),
        ({"torque": 500}, "output_diameter: at least .* past the end of the series"),
        ({"stages.2.ratio": 0.1}, "mass: the next step has no value"),
    ],
)
def test_refusals_name_the_full_key(inputs, message):
    with pytest.raises(DetmashError, match=message):
        train(**inputs)


def test_a_loop_keeps_only_the_accepted_trial():
    calculated = train(room=10)
    assert results(calculated)["width"] == 60
    assert [key for key, check in calculated.checks.items() if not check.passed] == ["fits"]
    assert sum(getattr(entry, "key", "") == "output_stress" for entry in calculated.entries) == 1


def test_a_loop_falls_back_and_yields_to_a_pin():
    assert results(train(torque=50))["width"] == 60
    assert not train(torque=50).checks["seat"].passed
    assert results(train({"width": 45}))["width"] == 45


def test_the_note_of_a_composed_design():
    written = note(train())
    headings = [block.label for block in written.blocks if isinstance(block, Heading)]
    assert headings[2:5] == [
        "2.1 Torques",
        "2.2 Input shaft",
        "2.3 Output shaft",
    ]
    html = fragment_of(written)
    text = re.sub("<[^>]+>", "", html).replace("\u00a0", " ")
    assert "Torque after stage 2 T2, N·m:" in text
    assert "Output shaft: strength" in text
    assert "40 mmSeatb = 40 mm &lt; 1.5·d = 60 mm" in text
    assert "empirical, and holds in these units: T2, N·m; T0, N·m; l, mm" in text
    assert not any(map(calculator.mistakes, calculator.html_equations(html)))
    assert pdf_of(written).startswith(b"%PDF") and docx_of(written).startswith(b"PK")


def test_help_and_template_follow_the_declaration():
    shown = "\n".join(method_reference(TRAIN, Language.EN))
    assert re.search(r"stages\.N\.ratio +ratio of stage N; required", shown)
    assert re.search(r"stage_N_torque +torque after stage N, N\*m", shown)
    assert "output_allowable_stress" in shown and "output_torque" not in shown
    task = tomllib.loads("\n".join(template(TRAIN, Language.EN)))
    assert results(calculation(TRAIN, flat_keys(task["inputs"]))) == results(train())
