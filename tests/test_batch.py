"""`detmash batch`: the summary, the folders, bad rows, and stopping."""

import csv
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from zipfile import ZipFile

import pytest
import toys.train
from openpyxl import load_workbook
from support.tables import summary_rows
from support.tasks import calculation

import detmash
from detmash.batch import work
from detmash.batch.folders import folder_names
from detmash.calc import Inputs, Method
from detmash.eskd.document import Document
from detmash.job import Job
from detmash.units.table import TONNE
from detmash.words import Language


@pytest.fixture
def batch(detmash_command):
    def run(text, *options):
        Path("class.csv").write_text(text, "utf-8")
        return detmash_command(
            "batch", "class.csv", "--method", "screw-jack", "--out", "out", *options
        )

    return run


def test_each_row_has_the_results_of_a_single_run(batch):
    done = batch("variant,load [t],lift,accept.thread\nA,3,300,\nB,12,200,Tr80x10\n")
    assert done.exit_code == 0
    designs = [
        detmash.run("screw-jack", {"load": "3 t", "lift": 300}),
        detmash.run("screw-jack", {"load": "12 t", "lift": 200}, accept={"thread": "Tr80x10"}),
    ]
    for row, design in zip(summary_rows(), designs, strict=True):
        assert row["status"] == "passed" and "root_fullness" in row["unconfirmed"]
        for key, (value, unit, _) in design.results.items():
            cell = row[f"{key} [{unit}]" if unit else key]
            assert cell == value if isinstance(value, str) else float(cell) == pytest.approx(value)
    assert sorted(path.name for path in Path("out").glob("[!.]*")) == [
        "summary.csv",
        "summary.xlsx",
    ]


def test_a_class_comes_back_marked(batch):
    done = batch(
        "№;document.author;load;lift;claimed.cup_torque [N*mm];claimed.total_torque, Н·м\n"
        "1;First;42;400;128 150;273,7\n2;Second;42;400;51102;196,7\n3;Third;42;400;;\n",
        "--format=json",
    )
    rows = summary_rows()
    assert done.exit_code == 1
    assert [(r["status"], r["verdict.cup_torque"], r["verdict.total_torque"]) for r in rows] == [
        ("passed", "right", "right"),
        ("failed", "wrong", "carried"),
        ("passed", "", ""),
    ]
    assert "hand_force_limit" in rows[1]["unsafe_checks"] and rows[1]["document.author"] == "Second"
    saved = json.loads(Path("out/2/result.json").read_text("utf-8"))
    assert saved["audit"]["cup_torque"]["verdict"] == "wrong"

    sheet = load_workbook("out/summary.xlsx").active
    column = next(c for c in sheet.columns if c[0].value.endswith("\nverdict.cup_torque"))
    assert [cell.value for cell in column[1:]] == ["right", "wrong", None]
    assert "sliding ring" in [cell.value for cell in sheet[2]]
    assert len({cell.fill.fgColor.rgb for cell in column[1:]}) == 3


def test_a_bad_row_is_reported_with_its_cell_and_stops_no_other(batch):
    done = batch(
        "Title\nvariant;load;lift;accept.nut_diameter\n"
        "1;abc;400\n2;42;400\n\n3;42;\n4;42;-1\n5;9000;400\n6;42;400;30\n7;42;400;;stray\n"
    )
    rows = summary_rows()
    assert done.exit_code == 2
    assert [row["status"] for row in rows] == ["error", "passed", *["error"] * 5]
    places = [row["error"].partition(": ")[0] for row in rows if row["error"]]
    assert places == [f"class.csv, {cell}" for cell in ("B3", "C6", "C7", "B8", "D9", "E10")]
    assert all(place in done.stderr for place in places)


def test_a_fault_of_our_own_stops_no_other_row(batch, monkeypatch):
    real = work.Job.run

    def run(task, *rest):
        return real(task, *rest) if task.inputs["load"] != "13" else {}["missing"]

    monkeypatch.setattr(work.Job, "run", run)
    assert batch("load,lift\n13,300\n42,400\n").exit_code == 2
    assert [row["status"] for row in summary_rows()] == ["error", "passed"]


def test_a_value_on_the_command_line_fills_the_empty_cells(batch):
    assert (
        batch("load;thread_friction\n42;\n42;0,1\n", "lift=300", "thread_friction=0.15").exit_code
        == 0
    )
    rows = summary_rows()
    assert [(r["variant"], r["lift [mm]"], r["thread_friction"]) for r in rows] == [
        ("1", "300", "0.15"),
        ("2", "300", "0.1"),
    ]


def test_names_stay_inside_the_folder_and_apart(batch, tmp_path):
    names = ["../up", str(tmp_path / "abs"), "..", "a", "A", "a", "a (2)", "CON", "summary.csv"]
    names += [".detmash.json", "C:\\x", "я" * 300, "x."]
    table = "".join(f"{name},{10 + n},300\n" for n, name in enumerate(names))
    assert batch(f"variant,load,lift\n{table}", "--format", "json").exit_code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["class.csv", "out"]
    for n, row in enumerate(summary_rows()):
        folder = Path("out", row["folder"])
        assert folder.resolve().parent == Path("out").resolve()
        saved = json.loads((folder / "result.json").read_text("utf-8"))
        assert saved["inputs"]["load"]["value"] == 10 + n


def test_folder_names_suit_windows():
    names = ["nul.txt", "COM1", "a?b", "end. ", "Ä", "a\u0308", "."]
    assert folder_names(names, ()) == ["_nul.txt", "_COM1", "a_b", "end", "Ä", "a\u0308 (2)", "_"]


def test_no_text_becomes_a_formula(batch):
    texts = ["=1+1", "+1", "-1+1", "@SUM(A1)", "a;=1+1", "{=1}", "<r>x</r>", "http://a.example"]
    with Path("class.csv").open("w", newline="") as file:
        rows = ([text, text, 42, 400, text] for text in texts)
        csv.writer(file).writerows([["variant", "document.author", "load", "lift", "#"], *rows])
    assert batch(Path("class.csv").read_text()).exit_code == 0
    written = Path("out/summary.csv").read_text("utf-8-sig").splitlines()
    for separator in ",;":
        cells = [cell for row in csv.reader(written, delimiter=separator) for cell in row]
        assert [cell for cell in cells if cell.lstrip('" ').startswith(tuple("=+-@"))] == []
    sheet = load_workbook("out/summary.xlsx").active
    assert [cell.value.strip() for cell in sheet["A"][1:]] == texts
    assert b"<f>" not in ZipFile("out/summary.xlsx").read("xl/worksheets/sheet1.xml")


def test_the_same_table_gives_the_same_bytes_on_one_core_or_all(batch, monkeypatch):
    table = "load,lift\n" + "".join(f"{5 + n},{100 + n}\n" for n in range(150)) + "x,1\n"
    batch(table)
    alone = [Path("out", name).read_bytes() for name in ("summary.csv", "summary.xlsx")]
    monkeypatch.setattr(work, "_WORTH_A_POOL", 10)
    monkeypatch.setattr(work, "_cores", lambda: 2)
    batch(table)
    assert [Path("out", name).read_bytes() for name in ("summary.csv", "summary.xlsx")] == alone


def test_an_edited_note_or_summary_is_kept(batch):
    table = "variant,load,lift\n1,42,400\n2,30,300\n"
    assert batch(table, "--format", "html").exit_code == 0
    Path("out/1/note.html").write_text("mine")
    assert batch(table, "--format", "html").exit_code == 2
    assert [row["status"] for row in summary_rows()] == ["error", "passed"]
    Path("out/summary.csv").write_text("marks")
    done = batch(table + "3,20,200\n", "--format", "html")
    assert done.exit_code == 2 and "--force" in done.stderr and not Path("out/3").exists()
    assert Path("out/1/note.html").read_text() + Path("out/summary.csv").read_text() == "minemarks"
    assert batch(table, "--format", "html", "--force").exit_code == 0


@pytest.mark.parametrize(
    "option", ["--format=doc", "--tolerance=x", "--tables=none", "lod=1", "document.autor=x"]
)
def test_what_would_spoil_every_row_is_refused_once(batch, option):
    done = batch("load,lift\n42,400\n30,300\n", option)
    assert done.exit_code == 2 and done.stderr.count("Error") == 1 and not Path("out").exists()


@pytest.mark.skipif(os.name != "posix", reason="needs a terminal and process groups")
def test_ctrl_c_stops_cleanly_under_a_progress_bar(tmp_path):
    (tmp_path / "class.csv").write_text("load,lift\n" + "42,400\n" * 5000)
    ours, theirs = os.openpty()
    command = "-m detmash batch class.csv --method screw-jack --out out --format html"
    process = subprocess.Popen(
        [sys.executable, *command.split()],
        cwd=tmp_path,
        stderr=theirs,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not (tmp_path / "out/6").exists():
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGINT)
    assert process.wait(60) == 130
    printed = os.read(ours, 65536).decode()
    os.close(ours)
    os.close(theirs)
    assert "/5000" in printed and "Stopped" in printed and "Traceback" not in printed
    assert not list(tmp_path.glob("out/summary.*")) and not list(tmp_path.rglob("*.tmp"))
    notes = [(folder / "note.html").read_text("utf-8") for folder in tmp_path.glob("out/[0-9]*")]
    assert 0 < len(notes) < 5000 and all(note.rstrip().endswith("</html>") for note in notes)


def test_two_methods_that_share_a_key_do_not_share_its_column():
    def units_of_mass(method, inputs):
        job = Job(calculation(method, inputs), Document(), Language.EN, None)
        cells = work.row_maker(Language.EN).cells(job)
        return [column.unit for column in cells if column.key == "mass"]

    def weigh(sheet, given):
        sheet.step("mass", "m", 2, TONNE)

    class NoInputs(Inputs):
        pass

    other = Method(toys.train.__file__, NoInputs, weigh, main_results=())
    assert units_of_mass(toys.train.METHOD, {"torque": 20, "stages.1.ratio": 2}) == ["kg"]
    assert units_of_mass(other, {}) == ["t"]
