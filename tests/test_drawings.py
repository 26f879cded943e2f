"""The drawings, read back from their files."""

import io
import itertools
import re
import subprocess
import sys

import pytest
from pypdf import PdfReader
from support.drawing_checker import Sheet
from support.drawings import DOCUMENT, faults, read, sheets_of, words
from support.tasks import EXAMPLES, calculation, example

import detmash
from detmash.drawing.dxf import dxf_of
from detmash.drawing.marks import Dimension, Label, Stroke
from detmash.drawing.parts_list import Entry, parts_list
from detmash.drawing.pdf import pdf_of
from detmash.drawing.product import designations
from detmash.methods import find_method
from detmash.words import Language

THESIS = {"load": 42, "lift": 400}
SIZES = [(5, 100), (5, 800), (15, 250), (30, 100), (42, 400), (70, 600), (110, 150), (150, 800)]
GRID = [
    ({"load": load, "lift": lift, "thread_type": kind}, language)
    for ((load, lift), kind), language in zip(
        itertools.product(SIZES, ("buttress", "trapezoidal", "square")), itertools.cycle(Language)
    )
]


def jack_sheets(inputs=THESIS, accept=None, **options):
    return sheets_of(calculation("screw-jack", inputs, accept), **options)


@pytest.mark.parametrize(("inputs", "language"), GRID, ids=str)
def test_every_sheet_of_the_grid_passes_inspection(inputs, language):
    assert faults(calculation("screw-jack", inputs), language) == {}


@pytest.mark.parametrize(
    ("method", "name"), [e for e in EXAMPLES if find_method(e[0]).has_drawings]
)
def test_every_sheet_of_the_examples_passes_inspection(method, name):
    assert faults(example(method, name)) == {}


@pytest.mark.parametrize(
    "accept",
    [
        {"seat_chamfer": 0, "nut_lock": "pin"},
        {"thread": "Tr50x3", "cup_support": "ball", "handle_length": 200},
        {"body_top_diameter": 80, "base_diameter": 121, "workers": 2},
    ],
    ids=str,
)
def test_pinned_designs_pass_inspection(accept):
    assert faults(calculation("screw-jack", THESIS, accept)) == {}


def test_the_checker_finds_what_is_wrong():
    sheet = jack_sheets()["nut"]
    dimension = next(
        m for m in sheet.marks if isinstance(m, Dimension) and m.size.key == "nut_height"
    )
    figure = dimension.marks[-1]
    spoilt = [
        figure._replace(at=figure.at + 1, text="ж"),
        Stroke([figure.at - 5 + 1j, figure.at + 15 + 1j]),
        Stroke([100 + 30j, 100 + 100j]),
        Label(2 + 200j, "Щит", 5),
    ]
    found = read(sheet._replace(marks=sheet.marks + spoilt)).faults(
        {key: entry.value for key, entry in example("screw-jack", "heavy").values.items()}
    )
    for fault in (
        "'60' over 'ж'",
        "over a line of OUTLINE",
        "on the title block",
        "'Щит' outside",
        "'60' should be",
    ):
        assert any(fault in each for each in found), fault
    assert "no glyph for Э" in Sheet(dxf_of(sheet).replace("Гайка".encode(), "Э".encode())).faults(
        {key: entry.value for key, entry in example("screw-jack", "main").values.items()}
    )


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("screw", "S44×7-7h ⌀31,5 11 ⌀67 66 ⌀29 33 ⌀30d11 24 550 7×45° M10-7H 22 32"),
        (
            "screw",
            "⌀38,75 ⌀31,851 7 3° 30° ⌀26 5 9,5",
        ),
        ("nut", "S44×7-7AZ ⌀63p6 ⌀80 12 60 2×45° ⌀33,5 ⌀38,75 7"),
        ("cup", "⌀30H11 ⌀67 ⌀85 26 45 M6-7H 12 4 1,5 90°"),
        ("body", "⌀63H7 ⌀90 ⌀68 ⌀109 ⌀131 ⌀180 15 48 468 3×45°"),
        ("handle", "⌀28 1030 12 15"),
        ("washer", "⌀52 ⌀11 6"),
        ("assembly", "591* 991* 400* ⌀180* ⌀85* 920* S44×7-7AZ/7h ⌀63H7/p6 ⌀30H11/d11"),
    ],
)
def test_each_sheet_has_the_sizes_to_make_its_part(name, figures):
    assert set(figures.split()) <= set(read(jack_sheets()[name]).figures())


def test_dxf_is_in_true_size_with_real_dimensions_and_named_layers():
    body = read(jack_sheets()["body"])
    seat = next(d for d in body.dimensions if "H7" in d.dxf.text)
    assert (body.zoom, seat.get_measurement()) == pytest.approx((2, 63))
    assert seat.dxf.text == "%%c<>H7({\\H0.6x;\\S+0,03^ ;})"
    layers = body.document.layers
    assert (layers.get("OUTLINE").dxf.lineweight, layers.get("AXIS").dxf.linetype) == (60, "CENTER")


def test_a_detail_states_its_figures_and_leaves_none_to_measuring():
    details = [d for d in read(jack_sheets()["screw"]).dimensions if d.override()["dimlfac"] != 1]
    assert {d.dxf.text for d in details} == {"7", "2", "5", "9,5"}


def test_neighbours_are_hatched_differently():
    hatches = read(jack_sheets()["assembly"]).document.modelspace().query("HATCH[solid_fill==0]")
    assert len({(h.dxf.pattern_angle, h.dxf.pattern_scale) for h in hatches}) == 4


def test_pdf_is_vector_and_of_the_sheets_size():
    for sheet in jack_sheets().values():
        (page,) = PdfReader(io.BytesIO(pdf_of(sheet))).pages
        size = [float(side) * 25.4 / 72 for side in page.mediabox[2:]]
        assert size == pytest.approx(sheet.format[1:], abs=0.01)
        assert not page.images and "Тексеруші" in page.extract_text()


def test_title_block_and_parts_list_of_a_jack_with_bearing_and_pin():
    sheets = jack_sheets({"load": 120, "lift": 300}, {"nut_lock": "pin"})
    assert all(
        text in words(sheets["nut"]) for text in ("Гайка", "БрО10Ф1", "ДП.26.114.00.02", "4,74")
    )
    listed = words(sheets["parts-list"])
    assert all(
        text in listed for text in ("Подшипник 8211", "Штифт 3×57", "Болт М16×35", "00.00.СБ")
    )
    numbers = {text for text, _ in read(sheets["assembly"]).texts}
    assert {str(number) for number in range(1, 14)} <= numbers


def test_a_long_parts_list_runs_on():
    entries = [Entry(item=str(number), name="Кольцо") for number in range(40)]
    sheets = parts_list({"parts": entries}, "Привод", DOCUMENT, Language.RU)
    assert [sheet.file for sheet in sheets] == ["parts-list", "parts-list-2"]
    assert [read(sheet).faults() for sheet in sheets] == [[], []]
    assert sum(words(sheet).count("Кольцо") for sheet in sheets) == 40


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        ("ДП.26.00.00.ПЗ", ("ДП.26.00.00", "ДП.26.00.00.СБ", ["ДП.26.00.01"])),
        ("АБВГ.481123.000 ПЗ", ("АБВГ.481123.000", "АБВГ.481123.000 СБ", ["АБВГ.481123.001"])),
        ("КП-17", ("КП-17", "КП-17 СБ", ["КП-17.01"])),
        ("", ("00.000", "00.000 СБ", ["00.001"])),
    ],
)
def test_designations(note, expected):
    assert designations(note, "СБ", 1) == expected


def test_a_drawing_does_not_name_a_material_that_the_task_left():
    text = words(jack_sheets(THESIS | {"screw_yield_strength": 650})["screw"])
    assert "650 МПа" in text and "Сталь 45" not in text


def test_a_failed_design_says_so_on_every_drawing():
    sheets = jack_sheets(accept={"nut_diameter": 56})
    assert [name for name, s in sheets.items() if "НЕ ДЛЯ ИЗГОТОВЛЕНИЯ" not in words(s)] == [
        "parts-list"
    ]


def test_a_users_text_stays_text():
    name = "Эё Ҳ <b>&{\\P} 5%%d " + "long " * 25
    sheet = jack_sheets(document=DOCUMENT._replace(organisation=name))["washer"]
    values = {key: entry.value for key, entry in example("screw-jack", "main").values.items()}
    assert read(sheet).faults(values) == []
    assert "Эë Ҳ <b>&{\\P} 5%%d" in words(sheet)
    assert "<b>&{\\P}" in re.sub(
        r"\s", "", PdfReader(io.BytesIO(pdf_of(sheet))).pages[0].extract_text()
    )


def test_parts_that_collide_stop_the_drawings_but_not_the_note(detmash_command, tmp_path):
    task = ("run", "screw-jack", "load=42", "lift=400", "accept.washer_diameter=70", "--out", "o")
    asked = detmash_command(*task, "--format", "drawings")
    assert asked.exit_code == 2 and "cannot be drawn (the parts fit together)" in asked.stderr
    by_default = detmash_command(*task)
    assert by_default.exit_code == 1 and by_default.stderr.startswith("Not written: drawings: ")
    assert (tmp_path / "o/note.pdf").exists() and not (tmp_path / "o/drawings").exists()


def test_two_processes_write_the_same_bytes(tmp_path):
    task = [sys.executable, "-m", "detmash", "run", "screw-jack", "load=42", "lift=400", "--out"]
    written = []
    for folder in (tmp_path / "a", tmp_path / "b"):
        subprocess.run([*task, folder], check=True, capture_output=True)
        files = (path for path in folder.rglob("*") if path.is_file())
        written.append({path.relative_to(folder).as_posix(): path.read_bytes() for path in files})
    assert [name for name in written[0] if written[0][name] != written[1][name]] == []
    assert {"drawings/screw.dxf", "drawings/parts-list.pdf", "drawings/font/osifont.ttf"} <= set(
        written[0]
    )


def test_without_the_extra_a_model_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "detmash.drawing.step", None)
    with pytest.raises(detmash.DetmashError, match=r'pip install "\.\[step\]"'):
        detmash.run("screw-jack", THESIS).save(tmp_path, ["step"])
