"""Tables as teachers save them give the summary of a clean one, or a message with the cell."""

import datetime
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter
from openpyxl import Workbook
from support.tables import summary_rows
from support.tasks import METHODS, calculation
from toys.train import METHOD as TRAIN

from detmash.batch import headers
from detmash.batch.headers import Vocabulary
from detmash.batch.table import VariantTable
from detmash.methods import find_method
from detmash.words import Language

CLEAN = "variant,load [kN],lift [mm],thread_friction\n1,42.5,400,0.1\n2,30,250,0.1\n3,12,1000,\n"
ROWS = [[1, 42.5, 400, 0.1], [2, 30, 250, 0.1], [3, 12, 1000, None]]
HEADER = ["variant", "load", "lift", "thread_friction"]
BODY = "1;42,5;400;0,1\n2;30;250;0,1\n3;12;1 000;\n"
RUSSIAN = (
    f"№ варианта;Грузоподъемность, кН;Высота подъёма L (мм);Коэффициент трения в резьбе\n{BODY}"
)
TEXTS = {
    "semicolons": RUSSIAN,
    "tabs": RUSSIAN.replace(";", "\t"),
    "line ends": RUSSIAN.replace("\n", "\r\n"),
    "title and gaps": 'sep=;\n"Домкрат", задания;;;\n;;;\n' + RUSSIAN.replace("\n", "\n;;;\n\n"),
    "margin": "".join(f";{line};;\n" for line in RUSSIAN.splitlines()),
    "quoted commas": 'No.,"Load, кН",LIFT (mm),Thread friction\n'
    '1,"42,5",400,"0,1"\n2,30,250,"0,1"\n3,12,1000,-\n',
    "spaces": CLEAN.replace(",", " , "),
    "other order": "lift;f;Вариант;Q\n400;0,1;1;42,5\n250;0,1;2;30\n1000;;3;12\n",
    "other units": "Нұсқа;load [N];lift, м;f\n1;42 500;0,4;0,1\n2;30 kN;25 см;0,1\n3;12000;1;–\n",
    "other words": f"Вар.;Осевая нагрузка (кН);Ход винта, мм;f\n{BODY}Итого:;84,5;1650;\n",
    "no names": "load;lift;f\n42,5;400;0,1\n30;250;0,1\n12;1000\n",
    "comments": "#;load;lift;f;Примечание;# mine\n" + BODY.replace("\n", ";x;y\n"),
    "header on each page": RUSSIAN.replace("\n3;", f"\n{RUSSIAN.splitlines()[0]}\n3;"),
    "row of units": ";load;lift;f\n;Q;L;f\n;Н;см;-\n1;42500;40;0,1\n2;30000;25;0,1\n3;12000;100\n",
    "units above": "№;Нагрузка, Н;Ход (м);Трение\n;Q;L;f\n"
    "1;42500;0,4;0,1\n2;30000;0,25;0,1\n3;12000;1\n",
    "across": "Вариант;1;2;3\nQ, кН;42,5;30;12\nL, мм;400;250;1000\nf;0,1;0,1;\n",
    "textbook": "Таблица 1 – Задания\nПараметр;Обозначение;Ед. изм.;Варианты\n;;;1;2;3\n"
    "Грузоподъёмность;Q;кН;42,5;30;12\n\nВысота подъёма;L;м;0,4;0,25;1\n"
    "Коэффициент трения в резьбе;f;–;0,1;0,1;–\n",
}


@pytest.fixture
def batch(detmash_command):
    def run(content, *options, name="class.csv"):
        if content is not None:
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return detmash_command("batch", name, "--method", "screw-jack", "--out", "out", *options)

    return run


@pytest.fixture
def clean(batch):
    assert batch(CLEAN).exit_code == 0
    rows = summary_rows()
    Path("out/summary.csv").unlink()
    assert [(row["load [kN]"], row["thread_friction"]) for row in rows] == [
        ("42.5", "0.1"),
        ("30", "0.1"),
        ("12", ""),
    ]
    return rows


def workbook(rows, change=lambda sheet: None):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save("class.xlsx")


@pytest.mark.parametrize("name", TEXTS)
def test_a_text_table_gives_the_clean_summary(batch, clean, name):
    assert batch(TEXTS[name]).stderr == ""
    assert summary_rows() == clean


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_any_encoding_gives_the_clean_summary(batch, clean, encoding):
    batch(RUSSIAN.encode(encoding))
    assert summary_rows() == clean


def in_per_cent(sheet):
    sheet["D2"].number_format = "0%"


def merged_down(sheet):
    sheet.merge_cells("D2:D3")


def with_other_sheets(sheet):
    sheet.parent.create_sheet("Read me", 0).append(["Variants for the course"])
    hidden = sheet.parent.create_sheet("Last year")
    hidden.append(HEADER)
    hidden.sheet_state = "hidden"


@pytest.mark.parametrize("change", [in_per_cent, merged_down, with_other_sheets])
def test_a_workbook_gives_the_clean_summary(batch, clean, change):
    workbook([HEADER, *ROWS], change)
    assert batch(None, name="class.xlsx").stderr == ""
    assert summary_rows() == clean


def test_a_textbook_page_with_merged_cells_gives_the_clean_summary(batch, clean):
    rows = [["Задания"], [], ["Параметр", "Вариант"], [None, 1, 2, 3], ["Q,\nкН", "42,5", 30, 12]]
    rows += [["L, м", 0.4, 0.25, 1], ["f", 0.1]]
    workbook(rows, lambda s: [s.merge_cells(r) for r in ("A1:D1", "A3:A4", "B3:D3", "B7:C7")])
    assert batch(None, name="class.xlsx").stderr == ""
    assert summary_rows() == clean


def test_formulas_are_read_by_their_saved_values(batch, clean):
    with xlsxwriter.Workbook("class.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADER, *ROWS]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("B3", "=15*2", None, 30)
    batch(None, name="class.xlsx")
    assert summary_rows() == clean


@pytest.mark.parametrize(
    ("value", "said"),
    [("=0.2/2", "no saved value"), (datetime.date(2026, 1, 4), "into a date"), ("#REF!", "#REF!")],
)
def test_a_cell_without_a_number_never_takes_the_default(batch, value, said):
    workbook([HEADER, [1, 42, 400, value], ROWS[1]])
    done = batch(None, name="class.xlsx")
    assert done.exit_code == 2 and "class.xlsx, Sheet!D2" in done.stderr and said in done.stderr
    assert [row["status"] for row in summary_rows()] == ["error", "passed"]


def test_of_several_sheets_one_must_be_named(batch, clean):
    def second(sheet):
        sheet.parent.copy_worksheet(sheet)["B2"] = 99

    workbook([HEADER, *ROWS], second)
    assert "--sheet" in batch(None, name="class.xlsx").stderr
    batch(None, "--sheet", "sheet", name="class.xlsx")
    assert summary_rows() == clean


@pytest.mark.parametrize(
    ("text", "cell", "said"),
    [
        ("variant,load,lift,thread_frction\n1,42,400,0.1", "D1", "Did you mean thread_friction?"),
        ("thread_frction,load,lift\n0.1,42,400", "A1", "Did you mean thread_friction?"),
        ("Трение;0,1\nload;42\nlift;400", "A1", "names no input"),
        ("Title\nload [mm],lift\n42,400", "A2", '"mm" is not a unit'),
        ("load,lift,Q\n42,400,42", "C1", "already has a header in A1"),
        ("load,lift,thread\n42,400,S44x7", "C1", "accept.thread, claimed.thread"),
        ("load [kN];lift\nт;мм\n4;400", "A2", "differs"),
        ("№;load;lift\n1;42;400\n№;lift;load [t]\n2;300;3", "A3", "second table"),
        ("load,lift\nlift,400", "A1", "both across and down"),
        ("variant,load,lift,f\n1,4,2,400,\n2,42,400,", "E2", "decimal comma"),
        ("load [N];lift\n42,000;400", "A2", "fraction or thousands"),
        ('variant;load;lift\n"1;42;400\n2";30;300', "A2", "quotation mark"),
        ("Вариант;1;2\nload;42;x\nlift;400;400", "C2", "not a number"),
    ],
)
def test_what_is_ambiguous_names_its_cell(batch, text, cell, said):
    done = batch(text)
    assert done.exit_code == 2
    assert f"class.csv, {cell}: " in done.stderr and said in done.stderr


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "no row or column has headers"),
        ("1,42,400\n", "no row or column has headers"),
        ("variant,load,lift\n", "no variants"),
        ("variant,load\n1,42\n", "no column for the required input lift"),
        (b"PK\x03\x04 damaged", "Save it as XLSX or CSV"),
        (b"\xd0\xcf\x11\xe0 old", "Save it as XLSX or CSV"),
        ("load,lift\n" + "42,400\n" * 100_001, "100 000 rows"),
        ("load,lift\n" + "42,400\n" * 200_000, "100 000 rows"),
    ],
    ids=range(8),
)
def test_a_file_that_is_no_table_or_too_long_is_refused_before_any_work(batch, content, said):
    done = batch(content)
    assert done.exit_code == 2 and said in done.stderr and not Path("out").exists()


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (b"<row><c><v>1</v></c></row>" * 100_100, "100 000 rows"),
        (b" " * 101 * 2**20, "unpacks to more than"),
        (b'<row r="999999999"><c><v>1</v></c></row>', "damaged"),
        (b'<row><c r="XFD1"><v>1</v></c></row>' * 700, "million cells"),
    ],
    ids=["rows", "bytes", "last row", "cells"],
)
def test_a_workbook_past_a_limit_is_refused(batch, rows, said):
    workbook([HEADER, *ROWS])
    with ZipFile("class.xlsx") as small, ZipFile("large.xlsx", "w", ZIP_DEFLATED) as large:
        for name in small.namelist():
            large.writestr(name, small.read(name).replace(b"</sheetData>", rows + b"</sheetData>"))
    done = batch(None, name="large.xlsx")
    assert done.exit_code == 2 and said in done.stderr


def test_lists_and_dotted_columns(tmp_path, monkeypatch):
    path = tmp_path / "train.csv"
    path.write_text(
        "variant,torque [kN*m],stages.1.ratio,stages.2.ratio,masses [g],accept.output_diameter\n"
        "3.1-1,0.02,2,5,500;1500;2 kg,50\n3.1-2,0.02,3,,250,\n"
    )
    monkeypatch.setattr(headers, "Language", [Language.EN])  # the toy has no other words
    table, found = VariantTable(path, TRAIN), []
    for line in table.lines:
        values = dict(table.values_of(line))
        pins = {"output_diameter": pin} if (pin := values.pop("accept.output_diameter", 0)) else {}
        results = calculation(TRAIN, values, pins).results
        found.append((table.name_of(line), results["mass"].value, results["output_diameter"].value))
    assert found == [("3.1-1", 4, 50), ("3.1-2", 0.25, 30)]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("language", Language)
def test_each_input_is_known_by_its_name(method, language):
    vocabulary = Vocabulary(find_method(method))
    for key, declared in find_method(method).declared.items():
        unit = getattr(declared.field, "unit", None)
        label = f", {unit.label(language)}" if unit and unit.name else ""
        if ".N." not in key:
            assert vocabulary.find(declared.name.text(language).upper() + label).key == key
