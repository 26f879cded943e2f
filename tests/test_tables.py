"""The packaged tables' invariants, and their replacement by a user's files."""

import pytest

import detmash
from detmash.standards.sizes import linear_sizes
from detmash.standards.tables import Tables, packaged
from detmash.standards.threads import ThreadType, thread_series

HEAVY = {"load": 120, "lift": 300}
HEADER = "designation,d_mm,D_mm,H_mm,C_kN,C0_kN"


@pytest.mark.parametrize("name", packaged())
def test_keys_are_unique_and_needed_cells_filled(name):
    rows = Tables()[name].rows
    assert len({row.key for row in rows}) == len(rows) > 0
    assert all(row.texts[column] for row in rows for column in packaged()[name].filled)
    assert all(row.recalled_columns <= row.texts.keys() for row in rows)


@pytest.mark.parametrize("kind", [ThreadType.BUTTRESS, ThreadType.TRAPEZOIDAL])
def test_thread_series(kind):
    sizes = " ".join(f"{t.diameter:g}x{t.pitch:g}" for t in thread_series(Tables(), kind))
    assert sizes == (
        "16x4 20x4 24x5 28x5 32x6 36x6 40x7 44x7 48x8 52x8 60x9 70x10 80x10 90x12 100x12 120x14"
    )
    for row in Tables()[f"threads_{kind}"].rows:
        assert row.key.endswith(f"{row.numbers['d_mm']:g}x{row.numbers['pitch_mm']:g}")


def test_linear_sizes():
    sizes = linear_sizes(Tables())
    assert [sizes.up(size) for size in (0.2, 12, 22.1, 60.6, 111, 2501)] == [
        1,
        12,
        24,
        63,
        120,
        None,
    ]
    assert [sizes.down(size) for size in (0.5, 23.9, 30.8)] == [None, 22, 30]
    assert (sizes.basis_of(7).source, sizes.basis_of(63).source) == ("", "gost-6636")


def test_thrust_bearings_grow_with_their_bore():
    rows = [row.numbers for row in Tables()["bearings_thrust"].rows]
    for column in ("d_mm", "D_mm", "H_mm", "C0_kN"):
        figures = [row[column] for row in rows if column in row]
        assert figures == sorted(figures)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (f"{HEADER}\n51211,55,90,25,,158.5\n", "utf-8"),
        (
            f"Каталог\r\n\r\n{HEADER.replace(',', ';')}\r\n51211;55;90;25;;158,5\r\n;;;;;\r\n",
            "cp1251",
        ),
        ("C0_kN\tdesignation\td_mm\tD_mm\tH_mm\tC_kN\n158,5\t51211\t55\t90\t25\n", "utf-16"),
    ],
)
def test_a_users_table_replaces_ours_and_is_not_cited_as_the_standard(tmp_path, text, encoding):
    (tmp_path / "bearings_thrust.csv").write_bytes(text.encode(encoding))
    design = detmash.run("screw-jack", HEAVY, tables=tmp_path)
    assert design.results["thrust_bearing"].value == "51211"
    assert design.checks["cup_support_load"].limit == 158.5
    assert "bearing_static_rating" not in {warning.key for warning in design.warnings}
    html = design._repr_html_()
    assert "table bearings_thrust.csv" in html and "7872" not in html.partition("</style>")[2]
    assert detmash.run("screw-jack", HEAVY).results["thrust_bearing"].value == "8211"


@pytest.mark.parametrize("name", packaged())
def test_a_printed_table_is_a_valid_replacement_and_keeps_its_marks(
    detmash_command, tmp_path, name
):
    (tmp_path / f"{name}.csv").write_text(detmash_command("tables", name).stdout, "utf-8")
    own, ours = (detmash.run("screw-jack", HEAVY, tables=folder) for folder in (tmp_path, None))
    assert (own.results, own.warnings) == (ours.results, ours.warnings)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("bearing_thrust.csv", HEADER, "Did you mean bearings_thrust"),
        ("readme.txt", "", "not a folder with CSV"),
        ("bearings_thrust.csv", HEADER, "no rows"),
        ("bearings_thrust.csv", "designation,d_mm\n1,2", "columns once: D_mm"),
        (
            "bearings_thrust.csv",
            f"{HEADER}\nA,55,90,25,,many",
            r"csv:2, C0_kN: .many. is not a number",
        ),
        ("bearings_thrust.csv", f"{HEADER}\nA,55,,25,,150", "csv:2: .* column D_mm"),
        ("bearings_thrust.csv", f"{HEADER}\nA,55,90,-25,,150", "H_mm: .* above zero"),
        ("bearings_thrust.csv", f"{HEADER}\nA,55,90,25,,150,5", "more cells than the header"),
        ("bearings_thrust.csv", f"{HEADER}\nA,55,90,25,,150\nA,60,95,26,,150", "stands twice"),
        ("preferred_sizes.csv", "size_mm,coarsest_series\n24,Ra40", "past the end of the series"),
    ],
)
def test_a_bad_table_is_refused_with_its_place(tmp_path, name, text, message):
    (tmp_path / name).write_text(text, "utf-8")
    with pytest.raises(detmash.DetmashError, match=message):
        detmash.run("screw-jack", HEAVY, tables=tmp_path)
