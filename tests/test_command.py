"""The command as a user meets it: task files, JSON, exit statuses, languages and consoles."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from support.tasks import METHODS

from detmash.words import Language

JACK = ("run", "screw-jack", "load=42kN", "lift=400")
TASK = """# Домкрат
method = "screw-jack"
[inputs]
load = "42 кН"
lift = "400 мм"
[accept]
thread = "S44х7"
"""


def run_process(*args, **environment):
    command = [sys.executable, "-m", "detmash", *args]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=False)


def test_json_has_the_promised_shape(detmash_command):
    done = detmash_command(*JACK, "accept.thread=S44x7", "--json")
    output = json.loads(done.stdout)
    assert (done.exit_code, done.stderr) == (0, "")
    assert [output[key] for key in ("format", "method", "passed", "audit")] == [
        1,
        "screw-jack",
        True,
        {},
    ]
    assert output["inputs"]["load"] == {"value": 42.0, "unit": "kN", "default": False}
    assert output["inputs"]["thread_type"] == {"value": "buttress", "unit": "", "default": True}
    assert output["results"]["thread"] == {"value": "S44x7", "unit": "", "pinned": True}
    assert output["results"]["thread_torque"] == {
        "value": pytest.approx(145.58, abs=0.01),
        "unit": "N*m",
    }
    assert output["checks"]["buckling"] == pytest.approx(
        {"passed": True, "value": 3.113, "limit": 3.0, "unit": "", "utilisation": 0.964}, abs=1e-3
    )


def test_a_failed_check_gives_status_1_and_still_a_note(detmash_command):
    done = detmash_command(*JACK, "accept.thread=S32x6", "--out", "o", "--format", "html")
    assert done.exit_code == 1
    assert re.search(r"FAILS +\d+% +Stability of the screw", done.stdout)
    assert "must be changed" in Path("o/note.html").read_text("utf-8")


def test_a_value_outside_its_range_is_a_warning(detmash_command):
    done = detmash_command("run", "screw-jack", "load=42", "lift=900", "--json")
    warning = json.loads(done.stdout)["warnings"][0]
    assert (done.exit_code, warning["key"], warning["kind"]) == (0, "lift", "range")


@pytest.mark.parametrize(
    ("args", "message"),
    [
        ("run screw-jak load=1 lift=1", "Did you mean screw-jack?"),
        ("show jack-screw", "method: there is no method"),
        (
            "run screw-jack laod=42 lift=400",
            "laod: the method has no such input. Did you mean load?",
        ),
        ("run screw-jack", "Give its value, and also: lift."),
        ("run screw-jack lift=400", "load: this input (load capacity) is required"),
        (
            "run screw-jack load=42mm lift=400",
            'load: "mm" is not a unit of this quantity. Use one of: N, kN',
        ),
        ("run screw-jack load=nan lift=400", 'load: "nan" is not a number'),
        ("run screw-jack load=42 lift=-400", "lift: -400 mm is not possible"),
        ("run screw-jack load=5000 lift=400", "the series ends at S120"),
        ("run screw-jack load=42 kN lift=400", "kN: write each value as key=value"),
        ("run screw-jack load=42 load=43 lift=400", "load: this key is given twice"),
        ("run screw-jack load=42 lift=400 thread=S44x7", "Pin it under [accept]"),
        ("run screw-jack load=42 lift=400 thread_type=trapezoid", "Did you mean trapezoidal?"),
        ("run screw-jack load=42 lift=400 accept.thred=S44x7", "Did you mean thread?"),
        ("run screw-jack load=42 lift=400 accept.lift=1", "Move it under [inputs]"),
        ("run screw-jack load=42 lift=400 accept.slenderness=1", "cannot be pinned"),
        ("run screw-jack load=42 lift=400 document.autor=A", "Did you mean author?"),
        ("run screw-jack load=42 lift=400 document.title=\x07", "control characters"),
        ("run screw-jack load=42 lift=400 --lang de", "lang: "),
        ("run screw-jack load=42 lift=400 --format pdf", "Add --out"),
        ("run screw-jack load=42 lift=400 --out o --format doc", "Did you mean docx?"),
        ("run absent.toml", "absent.toml: there is no such file"),
        ("run .", "cannot be read"),
        ("tables thread", "no table is called"),
    ],
)
def test_bad_input_gives_status_2_and_a_message(detmash_command, args, message):
    done = detmash_command(*args.split(" "))
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_task_files_as_windows_saves_them(detmash_command, encoding, line_end):
    Path("моё задание.toml").write_bytes(TASK.replace("\n", line_end).encode(encoding))
    from_file = detmash_command("run", "моё задание.toml", "--json").stdout
    assert from_file == detmash_command(*JACK, "accept.thread=S44x7", "--json").stdout


def test_keys_and_options_in_any_case_and_language(detmash_command):
    done = detmash_command(
        "run", "Screw_Jack", "LOAD=42", "Lift=400", "thread-type=Трапецеидальная", "--json"
    )
    assert json.loads(done.stdout)["results"]["thread"]["value"].startswith("Tr")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TASK.replace('"42 кН"', "42 кН"), "task.toml:4: cannot read the line `load = 42 кН`"),
        (TASK.replace("[inputs]\n", ""), "load: this key stands outside"),
        (TASK.replace("[inputs]", "[input]"), "Did you mean inputs?"),
        (TASK.replace("method", "metod"), "Did you mean method?"),
        (TASK.replace('"42 кН"', "nan"), "load: nan is not a figure"),
        (TASK.replace('"42 кН"', "[1, 2]"), "load: "),
        ('method = "screw-jack"\ninputs = 5', "inputs: this must be a table"),
        ("format = 2\n" + TASK, "Update detmash"),
        ("", "names no method"),
        ("a = " + "[" * 5000, "task.toml"),
        ("\0\0\1\0\0\0", "not a text file"),
        (TASK + "#" * 2**20, "larger than the limit of 1 MB"),
    ],
    ids=range(12),
)
def test_a_bad_task_file_is_refused(detmash_command, content, message):
    Path("task.toml").write_text(content, "utf-8")
    done = detmash_command("run", "task.toml")
    assert done.exit_code == 2 and message in done.stderr


def test_a_damaged_utf8_file_is_not_read_as_cp1251(detmash_command):
    Path("task.toml").write_bytes(TASK.encode() + b"# \xff")
    assert "Save it as plain text in UTF-8" in detmash_command("run", "task.toml").stderr


def test_the_command_line_overrides_the_file(detmash_command):
    Path("task.toml").write_text(TASK, "utf-8")
    assert (
        json.loads(detmash_command("run", "task.toml", "load=30", "--json").stdout)["inputs"][
            "load"
        ]["value"]
        == 30
    )


def test_language_is_the_flags_then_the_tasks_then_the_systems(detmash_command, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "uz_UZ.UTF-8")
    assert detmash_command(*JACK).stdout.startswith("Vintli domkrat")
    assert detmash_command(*JACK, "document.language=kk").stdout.startswith("Бұрандалы домкрат")
    assert detmash_command(*JACK, "document.language=kk", "--lang", "ru").stdout.startswith(
        "Домкрат"
    )
    assert detmash_command("--lang", "ru", *JACK).stdout.startswith("Домкрат")
    assert detmash_command(*JACK, "document.language=kk", "x=1").stderr.startswith("Қате: x:")
    monkeypatch.setenv("LANGUAGE", "de_DE")
    assert detmash_command(*JACK).stdout.startswith("Screw jack")


def test_list(detmash_command):
    assert "  screw-jack  " in detmash_command("list").stdout
    listed = json.loads(detmash_command("list", "--json").stdout)
    assert {"id": "screw-jack", "family": "jacks", "title": "Screw jack"} in listed


def test_show_covers_every_branch(detmash_command):
    shown = detmash_command("show", "screw-jack").stdout
    assert re.search(r"load +load capacity, kN; required; recommended\s+1\.\.\.150", shown)
    choices, results = re.search(r"Choices(.*)Results(.*)Checks", shown, re.DOTALL).groups()
    assert all(key in choices for key in ("thrust_bearing", "lock_pin_diameter", "spigot_diameter"))
    assert all(key in results for key in ("cup_pressure", "buckling_factor", "extension_length"))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("language", Language)
def test_a_new_task_runs_as_it_is(detmash_command, method, language):
    Path("task.toml").write_text(detmash_command("new", method, "--lang", language).stdout, "utf-8")
    done = detmash_command("run", "task.toml", "--lang", language)
    assert done.exit_code == 0
    assert max(map(len, done.stdout.splitlines())) < 80


def test_a_new_task_runs_with_every_line_uncommented(detmash_command):
    text = detmash_command("new", "screw-jack").stdout
    Path("task.toml").write_text(re.sub(r"(?m)^# (\w+ = )", r"\1", text), "utf-8")
    output = json.loads(detmash_command("run", "task.toml", "--json").stdout)
    assert not any(given["default"] for given in output["inputs"].values())


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "cp437", "ascii"])
@pytest.mark.parametrize("language", ["kk", "uz"])
def test_a_legacy_console_loses_no_letter(encoding, language):
    done = run_process(*JACK, "accept.cup_height=20", "--lang", language, PYTHONIOENCODING=encoding)
    text = done.stdout.decode(encoding)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "S44x7" in text and "?" not in text and "\x1b" not in text


def test_a_calculation_imports_no_heavy_library():
    script = (
        "import sys, detmash.cli; assert not any('.jacks' in m for m in sys.modules);"
        "detmash.run('screw-jack', {'load': 42, 'lift': 400}); print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert not {"typst", "ezdxf", "numpy", "lxml", "detmash.note"} & set(loaded.stdout.split())


def test_layers_import_downward_only():
    from importlinter.cli import lint_imports

    assert lint_imports(str(Path(__file__).parent.parent / "pyproject.toml"), no_cache=True) == 0
