"""A column of measurements from a table file."""

import pytest
from openpyxl import Workbook

from detmash import DetmashError
from detmash.task.columns import with_column_read
from detmash.units.table import MM


def read(folder, **keys):
    inputs = {f"sizes.{key}": value for key, value in keys.items()}
    return with_column_read(inputs, "sizes", MM, folder)["sizes"].numbers


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("20,01\n20,02\n20\n", None),
        ("Диаметр, мм\n20,01\n\n20,02\n20\n", None),
        ("1 смена\n№;Диаметр, мкм\n1;20010\n2;20020\n3;20000\n", None),
        ("№;d\n-;мкм\n1;20010\n2;20020\n3;20000\n", "d"),
        ("d;Дата\n20,01;2026-03-01\n20,02;02.03.2026\n20;03.03.2026\n", None),
        ("no,d [cm]\n1,2.001\n2,2.002\n3,2\n", None),
        ("a\tb\n5\t20,01\n6\t20,02\n9\t20\n", "B"),
        ('l,"Shaft (left)"\n5.5,20.01\n6,20.02\n9,20 mm\n', "shaft"),
    ],
)
def test_a_column_is_read_as_people_save_it(tmp_path, text, column):
    (tmp_path / "d.csv").write_text(text, "cp1251")
    assert read(tmp_path, file="d.csv", column=column) == pytest.approx((20.01, 20.02, 20))


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("d\n20.01\nscrap\n20.02\n", "A3"),
        ("d\n#DIV/0!\n20.01\n20.02\n", "A2"),
        ("d [um]\nn/a\n20010\n20020\n", "A2"),
        ("d\n20.01\n-20\n", "A3"),
        ("d;l\n20,01;50\n20,02;51\n", "sizes.column"),
        ("d [kg]\n20.01\n", "kg"),
        ("d\n", "no numbers"),
    ],
)
def test_nothing_is_dropped_or_guessed(tmp_path, text, told):
    (tmp_path / "d.csv").write_text(text, "utf-8")
    with pytest.raises(DetmashError, match=told):
        read(tmp_path, file="d.csv")


def test_a_workbook_with_two_sheets_needs_one_named(tmp_path):
    book = Workbook()
    for sheet, size in (book.active, 20.01), (book.create_sheet("Смена 2"), 20.125):
        sheet.append(["d, mm"])
        sheet.append([size])
    book.save(tmp_path / "d.xlsx")
    with pytest.raises(DetmashError, match="Смена 2"):
        read(tmp_path, file="d.xlsx")
    assert read(tmp_path, file="d.xlsx", sheet="смена 2") == (20.125,)


def test_a_task_with_no_folder_reads_no_file(tmp_path):
    (tmp_path / "d.csv").write_text("20.01\n", "utf-8")
    with pytest.raises(DetmashError, match="cannot be read here"):
        read(None, file=str(tmp_path / "d.csv"))
