"""Production, routes and blanks, and the problem book's tables of variants."""

import itertools
import re

import pytest
from support.tables import summary_rows
from support.tasks import calculation, note

import detmash
from detmash.methods import find_method
from detmash.methods.outline import flat_keys
from detmash.note.html import fragment_of
from detmash.standards.tables import Tables


def values(method, accept=None, **inputs):
    return {key: r.value for key, r in detmash.run(method, inputs, accept=accept).results.items()}


def note_text(method, language, **inputs):
    html = fragment_of(note(calculation(method, flat_keys(inputs)), language))
    return re.sub("<[^>]+>", "|", html.partition("</style>")[2]).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("mass", "output", "production", "batch"),
    [
        (8, 99, "single", None),
        (8, 100, "small-batch", 2),
        (8, 520, "medium-batch", 10),
        (8, 521, "medium-batch", 15),
        (8.1, 5000, "large-batch", 50),
        (30, 5001, "mass", None),
        (31, 5, "small-batch", 1),
        (31, 300, "medium-batch", 3),
    ],
)
def test_the_edges_of_the_production_table(mass, output, production, batch):
    found = values("production-type", part_mass=mass, annual_output=output)
    assert (found["production_type"], found.get("batch_size")) == (production, batch)


def test_what_starts_an_operation_a_setup_and_a_position():
    changes = [
        {"machine": "lathe", "fixture": "chuck", "strokes": 2},
        {"machine": "Токарная", "fixture": "chuck", "simultaneous": True, "strokes": 3},
        {"index": True},
        {"reclamp": True, "index": True},
        {"fixture": "centres"},
        {"new_operation": True},
        {"machine": "my own rig"},
    ]
    steps = [{"action": "turn", "feature": "surface"} | change for change in changes]
    found = values("route-sheet", steps=steps, number_step=10)
    codes = "010.A.I.1 010.A.I.1 010.A.II.2 010.B.I.3 010.C.I.4 020.A.I.1 030.A.I.1"
    assert [found[f"step_{n}_code"] for n in range(1, 8)] == codes.split()
    assert (found["setup_count"], found["position_count"], found["stroke_count"]) == (5, 6, 8)
    steps[2]["simultaneous"] = True
    with pytest.raises(detmash.DetmashError, match=r"^steps\.3\.simultaneous"):
        values("route-sheet", steps=steps)


THREAD = {"action": "mill", "feature": "thread", "size": "M20x1.5", "character": "finish"}
HOLES = {"action": "drill", "feature": "hole"}


@pytest.mark.parametrize(
    ("language", "step", "line"),
    [
        ("en", THREAD, "Mill thread M20x1.5, finish"),
        ("ru", THREAD, "Фрезеровать резьбу M20x1,5 начисто"),
        ("kk", THREAD, "M20x1,5 бұранданы таза фрезерлеу"),
        ("uz", THREAD, "M20x1,5 rezbani toza frezerlash"),
        ("ru", HOLES | {"count": 4}, "Сверлить 4 отверстия"),
        ("ru", HOLES | {"count": 12}, "Сверлить 12 отверстий"),
        ("ru", HOLES | {"count": 21}, "Сверлить 21 отверстие"),
        ("en", HOLES | {"count": 21, "parts": 2}, "Drill 21 holes, 2 parts at once"),
        ("uz", HOLES | {"count": 6, "size": "Ø9"}, "6 ta Ø9 teshikni parmalash"),
        ("en", {"action": "knurl $x$", "feature": "<b>{grip}"}, "Knurl $x$ &lt;b&gt;{grip}"),
    ],
)
def test_a_transition_is_worded_in_each_language(language, step, line):
    assert f"|{line}|" in note_text("route-sheet", language, steps=[{"machine": "lathe"} | step])


@pytest.mark.parametrize(
    ("dimension", "size", "deviation"),
    # Class 1, overall size to 260 mm: 2.5 / 2 to 50 mm and 3 / 2.5 over it.
    [
        ({"kind": "outer", "size": 46, "faces": ["top", "bottom"]}, 50.5, 0.4),
        ({"kind": "inner", "size": 55, "faces": "side; side"}, 50, 0.3),
        ({"kind": "hole", "size": 50, "allowance": 4}, 42, 0.3),
        ({"kind": "outer", "size": 260, "faces": "top", "governing_size": 900}, 263, 0.6),
        ({"kind": "hole", "size": 5}, None, None),
    ],
)
def test_a_castings_dimension(dimension, size, deviation):
    found = values("casting-blank", overall_size=260, production="mass", dimensions=[dimension])
    assert (found.get("dim_1_size"), found.get("dim_1_deviation")) == (size, deviation)


def test_a_casting_names_its_recalled_figures_and_its_small_holes():
    task = {"overall_size": 100, "dimensions": [{"kind": "hole", "size": 25}]}
    text = note_text("casting-blank", "en", **task)
    assert all(
        words in text for words in ("are recalled", "inputs allowance and deviation", "not cored")
    )
    with pytest.raises(detmash.DetmashError, match=r"dimensions\.1\.allowance"):
        values("casting-blank", **task | {"overall_size": 1300})


@pytest.mark.parametrize(
    ("table", "within", "growing"),
    [
        ("casting_allowances", ("accuracy_class", "overall_up_to_mm"), ("top_mm", "side_mm")),
        ("casting_deviations", ("accuracy_class", "overall_up_to_mm"), ("deviation_mm",)),
        ("forging_allowances", ("length_up_to_mm",), ("allowance_mm", "deviation_mm")),
        ("chuck_shifts", ("gripped_surface",), ("radial_um", "axial_um")),
        ("stamping_allowances", (), ("line", "rough_mm", "medium_mm", "fine_mm", "upper_mm")),
        ("stamping_bow", (), ("T2_mm", "T3_mm", "T4_mm", "T5_mm")),
        ("round_bars", (), ("diameter_mm", "upper_mm")),
    ],
)
def test_figures_grow_with_the_size(table, within, growing):
    lines = itertools.groupby(Tables()[table].rows, lambda row: [row.texts[key] for key in within])
    for rows, column in itertools.product([list(rows) for _, rows in lines], growing):
        figures = [row.numbers[column] for row in rows if column in row.numbers]
        assert figures == sorted(figures)


def test_a_small_shaft_by_all_three_tables():
    """The index is 4 + 0 + 2 = 6, which puts the diameter on line 7 and the length on 10."""
    task = {"diameter": 30, "length": 290, "roughness_class": 9, "face_roughness_class": 3}
    found = values("blank-comparison", steel_group="M1", stamping_class="T2", **task)
    sizes = [
        found[f"{b}_{s}"] for b in ("rolled", "forged", "stamped") for s in ("diameter", "length")
    ]
    assert sizes == [36, 294, 36, 308, 33, 292.5]
    assert (found["stamped_diameter_upper"], found["stamped_length_lower"]) == (0.5, -0.5)


@pytest.mark.parametrize(
    ("task", "kept"),
    [
        ({"diameter": 300, "length": 1000}, {"forged"}),
        ({"diameter": 100, "length": 150}, {"rolled", "stamped"}),
        ({"diameter": 40, "length": 2490}, {"rolled"}),
        ({"diameter": 400, "length": 3000, "forged_diameter_allowance": 25}, {"forged"}),
    ],
)
def test_a_blank_that_its_tables_do_not_cover_is_left_out(task, kept):
    design = detmash.run("blank-comparison", task)
    assert {b for b in ("rolled", "forged", "stamped") if f"{b}_cost" in design.results} == kept
    assert sum("left out" in warning.message for warning in design.warnings) == 3 - len(kept)
    assert bool(design.results["stand_ins"].value) == ("rolled" in kept)


def test_the_cost_of_chips_can_change_the_cheapest_blank():
    shaft = {"diameter": 90, "length": 480}
    assert values("blank-comparison", **shaft)["best_by_cost"] == "rolled"
    assert values("blank-comparison", removal_cost=3, **shaft)["best_by_cost"] == "stamped"


def test_a_pinned_bar_is_no_stand_in_but_must_hold_the_part():
    found = values("blank-comparison", {"bar_diameter": 95}, diameter=90, length=480, cut_width=3)
    assert (found["rolled_diameter"], found["stand_ins"]) == (95, ["rolled_length_allowance"])
    with pytest.raises(detmash.DetmashError, match=r"^bar_diameter"):
        values("blank-comparison", {"bar_diameter": 85}, diameter=90, length=480)


# A failed check is often the exercise's answer: every batch has rejects, most changes of datum
# cannot be made, and four processes do not hold the form. Three profilograms are damaged in print.
FAILING = {
    "batch-statistics": dict.fromkeys(map(str, range(1, 11)), "capable"),
    "blank-comparison": {},
    "dimension-chain": dict.fromkeys(["1", "2", "3", "4", "6", "7", "8", "9", "10"], "achievable"),
    "economic-accuracy": dict.fromkeys(["3.2-2", "3.2-3", "3.2-9", "3.2-10"], "form"),
    "locating-error": {},
    "production-type": {},
    "route-sheet": {},
    "surface-roughness": dict.fromkeys(["4.4-5", "4.4-7", "4.4-9"], "sampling_length"),
    "turning-deflection": {},
}


@pytest.mark.parametrize("method", FAILING)
def test_the_books_variants_run(detmash_command, method):
    table = find_method(method).folder / "examples/variants.csv"
    detmash_command("batch", table, "--method", method, "--out", "out")
    rows = summary_rows()
    assert len(rows) == len(table.read_text("utf-8").splitlines()) - 1
    assert [row["variant"] for row in rows if row["status"] == "error"] == []
    failed = {row["variant"]: row["failed_checks"] for row in rows if row["status"] != "passed"}
    assert {name: checks.split()[0] for name, checks in failed.items()} == FAILING[method]


def test_a_pin_replaces_the_recalled_draft():
    task = {"overall_size": 200, "draft_height": 90, "dimensions": [{"kind": "raw", "size": 50}]}
    for accept, angle in (None, 1), ({"draft_angle": 2}, 2):
        design = detmash.run("casting-blank", task, accept=accept)
        assert design.results["draft_angle"].value == angle
        assert ("draft_angle" in [each.key for each in design.warnings]) == (accept is None)
