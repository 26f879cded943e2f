"""Roughness, deflection, processes and statistics, against slow and plain ways to the same ends."""

import math
import random
import re
import statistics

import pytest
from openpyxl import Workbook
from support.designs import all_values
from support.tasks import calculation, note

import detmash
from detmash.methods.machining.batch_statistics.pearson import chance_over
from detmash.methods.machining.economic_accuracy.processes import Process
from detmash.note.html import fragment_of
from detmash.standards.tables import Tables


def tool_width(h, r, *angles):
    """Two straight edges that touch a circle."""
    return sum(
        math.sqrt(2 * r * h - h * h)
        if h <= r * (1 - math.cos(a))
        else r * math.sin(a) + (h - r * (1 - math.cos(a))) / math.tan(a)
        for a in map(math.radians, angles)
    )


@pytest.mark.parametrize("feed", [0.05, 0.3, 0.7, 1.5])
@pytest.mark.parametrize("radius", [0, 0.2, 0.8])
@pytest.mark.parametrize("angles", [(45, 10), (10, 45), (90, 20), (30, 30), (95, 5)])
def test_the_tool_is_one_feed_wide_at_the_height_of_the_marks(feed, radius, angles):
    task = {"feed": feed, "nose_radius": radius, "lead_angle": angles[0], "trail_angle": angles[1]}
    rz = detmash.run("surface-roughness", task).results["rz"].value
    assert tool_width(rz / 1000, radius, *angles) == pytest.approx(feed)
    back = detmash.run("surface-roughness", task | {"required_rz": rz})
    assert back.results["max_feed"].value == pytest.approx(feed)


@pytest.mark.parametrize(("rz", "expected"), [(20.4, 5), (20.6, 4), (6.3, 7), (0.01, 14), (330, 0)])
def test_the_class_goes_by_two_digits(rz, expected):
    design = detmash.run("surface-roughness", {"peaks": [rz] * 5, "valleys": [0] * 5})
    assert design.results["roughness_class"].value == expected


@pytest.mark.parametrize(
    ("method", "task", "key"),
    [
        ("surface-roughness", {"feed": 0.5, "nose_radius": 0.2}, "feed"),
        ("surface-roughness", {"feed": 0.5}, "feed"),
        ("surface-roughness", {"peaks": [1] * 4, "valleys": [0] * 5}, "peaks"),
        ("surface-roughness", {"peaks": [1] * 5, "valleys": [2] * 5}, "peaks"),
        ("economic-accuracy", {"hardened": True, "allow_abrasive": False}, "allow_abrasive"),
        ("economic-accuracy", {"form_tolerance": 0.1}, "form_kind"),
        ("batch-statistics", {"size": "20h9"}, "measurements"),
        ("batch-statistics", {"size": "20h9", "mean": 20}, "std_dev"),
        ("batch-statistics", {"size": "20h9", "mean": 20, "counts": [1, 2]}, "mean"),
        ("batch-statistics", {"size": "20h9", "measurements": [19.98] * 9}, "measurements"),
    ],
)
def test_refusals_name_their_key(method, task, key):
    with pytest.raises(detmash.DetmashError) as caught:
        detmash.run(method, task)
    assert caught.value.key == key
    assert caught.value.message.key != "errors.no_arithmetic"


STEPS = [(30, 120), (45, 260), (28, 180)]


def bending(x, mounting):
    """Mohr's integral by slices of a millimetre, in μm/kgf."""
    diameters = [d for d, length in STEPS for _ in range(length)]
    L, total = len(diameters), 0
    for slice_, d in enumerate(diameters):
        s = slice_ + 0.5
        moment = max(x - s, 0) if mounting == "chuck" else min(s * (1 - x / L), (L - s) * x / L)
        total += moment**2 / (206_000 * math.pi * d**4 / 64)
    return total * 9806.65


@pytest.mark.parametrize(("mounting", "x"), [("centres", 280), ("chuck", 560)])
def test_a_stepped_shaft_bends_as_its_slices_do(mounting, x):
    steps = [{"diameter": d, "length": length} for d, length in STEPS]
    task = {"radial_force": "50 kgf", "steps": steps, "mounting": mounting}
    found = all_values(detmash.run("turning-deflection", task))
    assert found["part_compliance"] == pytest.approx(bending(x, mounting), rel=1e-4)

    def error(share):
        stocks = 0.334 if mounting == "chuck" else 0.334 * (1 - share) ** 2 + 0.549 * share**2
        return 100 * (bending(560 * share, mounting) + 0.416 + stocks)

    errors = [error(n / 100) for n in range(101)]
    extremes = found["min_diameter_error"], found["max_diameter_error"]
    assert extremes == pytest.approx((min(errors), max(errors)), rel=1e-4)


def test_only_an_estimated_compliance_that_is_used_is_a_stand_in():
    task = {"radial_force": 500, "length": 100, "diameter": 40, "centre_height": 400}
    design = detmash.run(
        "turning-deflection", task | {"mounting": "chuck", "carriage_compliance": 0.3}
    )
    assert design.results["stand_ins"].value == ["headstock_compliance"]
    assert design.results["machine_compliance"].value == pytest.approx(0.3 + 0.334 / 2 ** (1 / 3))
    (warning,) = (w for w in design.warnings if w.key == "headstock_compliance")
    assert "estimate of the program's" in warning.message


@pytest.mark.parametrize(
    ("task", "route"),
    [
        (
            {"surface": "hole", "required_ost_class": "2"},
            "drilling core-drilling reaming fine-reaming",
        ),
        (
            {"required_ost_class": "3а", "hardened": True},
            "rough-turning semi-finish-turning rough-grinding",
        ),
        (
            {"required_grade": 7, "allow_abrasive": False},
            "rough-turning finish-turning fine-turning",
        ),
        ({"surface": "plane", "required_grade": 16}, "rough-milling"),
        ({"surface": "plane", "machine_group": "saw"}, "sawing"),
    ],
)
def test_the_first_allowed_process_that_meets_the_demands(task, route):
    assert detmash.run("economic-accuracy", task).results["route"].value == route.split()


def test_a_demand_that_cannot_be_met_is_named_with_the_nearest_process():
    with pytest.raises(detmash.DetmashError, match=r"accuracy of size.*\(fine-turning\)"):
        detmash.run("economic-accuracy", {"required_grade": 6, "allow_abrasive": False}, lang="en")


def test_a_pinned_process_sets_the_surface_and_takes_the_users_figures():
    task = {"size": 20, "length": 70, "form_kind": "axis-drift", "process_grade": 10}
    found = all_values(detmash.run("economic-accuracy", task, accept={"process": "jig-drilling"}))
    assert (found["field"], found["tolerance"], found["form_error"]) == ("H10", 84, 105)
    assert found["stand_ins"] == ["process_form_error"]


def test_no_process_is_coarser_than_the_one_before_it():
    rows = {row.key: row for row in Tables()["machining_processes"].rows}
    assert list(rows) == list(Process)
    for row in rows.values():
        if before := rows.get(row.texts["after"]):
            assert before.texts["surface"] == row.texts["surface"]
            assert all(number <= before.numbers[key] for key, number in row.numbers.items())


@pytest.mark.parametrize(
    ("freedom", "critical"),
    [(1, 3.841), (2, 5.991), (3, 7.815), (4, 9.488), (9, 16.919), (30, 43.773)],
)
def test_the_printed_five_per_cent_points_of_chi_square(freedom, critical):
    assert chance_over(critical, freedom) == pytest.approx(0.05, rel=1e-3)


@pytest.fixture(scope="module")
def shafts():
    draw = random.Random(9)
    return [round(draw.gauss(19.974, 0.008), 6) for _ in range(100_000)]


def test_a_hundred_thousand_measurements_from_a_file(shafts, tmp_path):
    lines = (f"{n};{size}".replace(".", ",") for n, size in enumerate(shafts, 1))
    (tmp_path / "shafts.csv").write_text("№;Диаметр, мм\n" + "\n".join(lines), "utf-8")
    task = 'method = "batch-statistics"\n[inputs]\nsize = "20h9"\nmeasurements = "shafts.csv"\n'
    (tmp_path / "task.toml").write_text(task, "utf-8")
    design = detmash.run_file(tmp_path / "task.toml")
    found = all_values(design)
    assert (found["count"], found["bin_count"]) == (100_000, 18)
    assert found["mean"] == pytest.approx(statistics.fmean(shafts), abs=1e-9)
    assert found["std_dev"] == pytest.approx(8, rel=0.01)
    assert found["cp"] == pytest.approx(52 / 48, rel=0.01)
    assert design.checks["normal"].passed


def test_a_column_of_a_workbook(shafts, tmp_path):
    book = Workbook()
    for row in [["length", "d"], *([80.1, size] for size in shafts[:50])]:
        book.active.append(row)
    book.save(tmp_path / "shafts.xlsx")
    column = {"file": str(tmp_path / "shafts.xlsx"), "column": "d"}
    design = detmash.run(
        "batch-statistics", {"size": "20h9", "measurements": column, "bessel": True}
    )
    assert design.results["std_dev"].value == pytest.approx(1000 * statistics.stdev(shafts[:50]))


def test_a_size_on_an_edge_goes_up_and_a_small_batch_is_not_tested():
    sizes = [20.0, 20.1, 20.1, 20.2, 20.3, 20.3, 20.3, 20.4]
    calculated = calculation("batch-statistics", {"size": "20 +0.5/-0.1", "measurements": sizes})
    table = fragment_of(note(calculated)).partition("Distribution of the sizes")[2]
    cells = re.findall(r"<td[^>]*>([^<]*)</td>", table.partition("</table>")[0])
    assert cells[2::3] == ["1", "2", "1", "4"]
    assert "normal" not in calculated.checks


def test_two_mixed_batches_are_not_normal():
    task = {"size": "20h11", "bin_start": 19.9, "bin_width": 0.01}
    design = detmash.run("batch-statistics", task | {"counts": [5, 30, 12, 3, 2, 13, 30, 5]})
    assert not design.checks["normal"].passed


def test_known_moments_give_the_textbook_tails():
    task = {"size": "20±0.03", "mean": 20.01, "std_dev": "10 um", "surface": "hole"}
    found = all_values(detmash.run("batch-statistics", task))
    assert found["scrap_percent"] == pytest.approx(2.275, rel=1e-3)
    assert found["rework_percent"] == pytest.approx(0.003167, rel=1e-3)
    assert found["centred_reject_percent"] == pytest.approx(0.27, rel=1e-3)
    assert "count" not in found


def test_the_nose_cuts_alone_behind_a_leading_edge_past_90_degrees():
    task = {"feed": 0.4, "nose_radius": 1, "lead_angle": 95}
    found = all_values(detmash.run("surface-roughness", task))
    assert found["rz"] == pytest.approx(1000 * (1 - math.sqrt(1 - 0.2**2)))
    with pytest.raises(detmash.DetmashError, match=r"^trail_angle"):
        detmash.run("surface-roughness", task | {"trail_angle": 88})


def test_the_chance_comes_from_the_unrounded_chi_square():
    counts = [8, 28, 17, 15, 8, 21, 2]
    task = {"size": "144h9", "bin_start": 143.94, "bin_width": 0.004, "counts": counts}
    found = all_values(detmash.run("batch-statistics", task))
    y = 26.84275 / 2  # of χ², with three degrees of freedom
    expected = math.erfc(math.sqrt(y)) + 2 * math.sqrt(y / math.pi) * math.exp(-y)
    assert found["p_value"] == pytest.approx(expected, rel=3e-4)
