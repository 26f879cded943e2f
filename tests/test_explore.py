"""`detmash explore` against a plain loop over the Python interface."""

import re
from pathlib import Path

import pytest
from support.tables import summary_rows

import detmash
from detmash.explore.sweeps import read_sweeps
from detmash.methods import find_method

JACK = ("explore", "screw-jack", "load=42", "lift=400")


def test_the_winner_is_the_lightest_and_its_task_file_gives_it_again(detmash_command):
    varied = ("--vary", "thread_type", "--vary", "nut_height_factor=1.2..2.5:0.1")
    done = detmash_command(*JACK, 'document.title=Jack "A"', *varied, "--minimize", "total_mass")
    masses = [
        detmash.run(
            "screw-jack",
            {"load": 42, "lift": 400, "thread_type": kind, "nut_height_factor": n / 10},
        )
        .results["total_mass"]
        .value
        for kind in ("buttress", "trapezoidal", "square")
        for n in range(12, 26)
    ]
    assert done.exit_code == 0
    rows = summary_rows("explore/designs.csv")
    assert [float(row["total_mass [kg]"]) for row in rows] == pytest.approx(masses)
    assert detmash.run_file("explore/best.toml").results["total_mass"].value == min(masses)
    printed = re.findall(r"^ +\d\. +([\d.]+)", done.stdout, re.MULTILINE)
    assert list(map(float, printed)) == pytest.approx(sorted(masses)[:5], abs=0.006)
    assert Path("explore/plot.png").read_bytes().startswith(b"\x89PNG")
    assert "Thread profile: square" in Path("explore/plot.svg").read_text("utf-8")


def test_only_passing_designs_count(detmash_command):
    varied = ("--vary", "accept.thread=S32x6,S36x6,S44x7,S48x8,nonsense")
    done = detmash_command(*JACK, *varied, "--minimize", "total_mass", "--out", "found")
    statuses = [row["status"] for row in summary_rows("found/designs.csv")]
    assert done.exit_code == 0 and statuses == ["failed", "failed", "passed", "passed", "error"]
    assert "nonsense" in done.stdout
    assert detmash.run_file("found/best.toml").results["thread"] == ("S44x7", "", True)


def test_the_greatest_load_that_a_given_screw_carries(detmash_command):
    detmash_command(*JACK, "accept.thread=S44x7", "--vary", "load=30..60:1", "--maximize", "load")
    load = detmash.run_file("explore/best.toml").inputs["load"].value
    passes = [
        detmash.run("screw-jack", {"load": each, "lift": 400}, accept={"thread": "S44x7"}).passed
        for each in (load, load + 1)
    ]
    assert passes == [True, False]


def test_with_no_passing_design_there_is_no_winner(detmash_command):
    done = detmash_command(*JACK, "--vary", "handle_length=200,300", "--minimize", "total_mass")
    assert done.exit_code == 1 and "hand_force_limit (2)" in done.stdout
    assert [path.name for path in Path("explore").glob("[!.]*")] == ["designs.csv"]
    assert detmash_command(*JACK, "--vary=load=9000,9500", "--minimize=total_mass").exit_code == 2


def test_an_edited_winner_is_kept(detmash_command):
    command = (*JACK, "--vary", "workers=1,2", "--minimize", "handle_length")
    assert detmash_command(*command).exit_code == 0
    Path("explore/best.toml").write_text("mine")
    assert detmash_command(*command).exit_code == 2
    assert Path("explore/best.toml").read_text() == "mine"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("load=30,40.5", (30, 40.5)),
        ("load=1,2,3 t", (9.81, 19.62, 29.43)),
        ("load=10kN..30kN:10kN", (10, 20, 30)),
        ("lift=0.1..0.3:0.1 m", (100, 200, 300)),
        ("nut_height_factor=1,2;1,5", (1.2, 1.5)),
        ("nut_height_factor=1,2, 1,5", (1.2, 1.5)),
        ("nut_height_factor=1,2..1,5:0,1", (1.2, 1.3, 1.4, 1.5)),
        ("nut_height_factor=1.2:1.65:0.2", (1.2, 1.4, 1.6)),
        ("nut_height_factor", tuple(n / 10 for n in range(12, 26))),
        ("nut_diameter=60..75", (60, 63, 67, 71, 75)),
        ("accept.handle_length=500..530", (500, 510, 520, 530)),
        ("workers=1..2", (1, 2)),
        ("thread_type=упорная,Square", ("buttress", "square")),
        ("cup_support", ("sliding", "ball")),
    ],
)
def test_lists_and_ranges(text, values):
    (sweep,) = read_sweeps(find_method("screw-jack"), (text,))
    assert sweep.values == values


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--vary=lod=1,2 --minimize=total_mass", "Did you mean load?"),
        ("--vary=total_mass=1,2 --minimize=total_mass", "only an input or a choice"),
        ("--vary=load=50..30 --minimize=total_mass", "from the lesser"),
        ("--vary=load=30..50:0 --minimize=total_mass", "above zero"),
        ("--vary=load=1..100:1e-9 --minimize=total_mass", "the limit is 100 000"),
        ("--vary=load=1..99:0.1 --vary=lift=1..999:1 --minimize=total_mass", "the limit is"),
        ("--vary=load=30,40mm --minimize=total_mass", "not a unit"),
        ("--vary=nut_height_factor=1,2,1,5 --minimize=total_mass", "semicolons"),
        ("--vary=thread --minimize=total_mass", "give the values"),
        ("--vary=thread=S40x7..S60x8 --minimize=total_mass", "no range"),
        ("--vary=thread_type=round --minimize=total_mass", "buttress"),
        ("--vary=load --vary=load --minimize=total_mass", "twice"),
        ("--vary=load --minimize=totl_mass", "Did you mean total_mass?"),
        ("--vary=load --minimize=thread", "not a number"),
        ("--vary=load", "either --minimize"),
    ],
)
def test_a_bad_search_is_refused_at_once(detmash_command, options, said):
    done = detmash_command(*JACK, *options.split())
    assert done.exit_code == 2 and said in done.stderr and not Path("explore").exists()
