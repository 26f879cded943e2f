"""The written files, read back by other programs."""

import io
import json
import re
import subprocess
from itertools import cycle
from pathlib import Path

import docx
import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from support.tasks import EXAMPLES, THOROUGH, WORDED, calculation, example, note

from detmash import fonts
from detmash.note.docx import docx_of
from detmash.note.html import html_of
from detmash.note.model import Equation, Span, Table
from detmash.note.page import CELL_PADDING, TABLE_SIZE, column_widths, span_width
from detmash.note.pdf import pdf_of
from detmash.words import Language

MARKUP = '<b>&amp; "q" #panic() $x$ \\ {a} _i_ @r'
DOCUMENT = {
    "title": f"Домкрат {MARKUP}",
    "designation": "ДП.26.00.ПЗ",
    "author": "Автор & Ко",
    "checker": "Тексеруші",
    "organisation": "Колледж",
    "date": "21.12.2026",
}
JACKS = [{"load": 4, "lift": 700}, {"load": 190, "lift": 800, "thread_type": "square"}]


def jack_note(language="ru", **document):
    return note(example("screw-jack", "main"), language, **document)


def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.fixture(scope="module")
def docx_files(tmp_path_factory):
    """Each main example in one language, and two far-off jacks in all four; some with no frame."""
    folder = tmp_path_factory.mktemp("docx")
    tasks = [(calculation("screw-jack", jack), language) for jack in JACKS for language in Language]
    examples = (example(method, name) for method, name in EXAMPLES if THOROUGH or name == "main")
    tasks += zip(examples, cycle(Language), strict=False)
    for number, (calculated, language) in enumerate(tasks):
        written = note(calculated, language, frame=number % 5 != 3, **DOCUMENT)
        (folder / f"{number:03}-{language}.docx").write_bytes(docx_of(written))
    return sorted(folder.iterdir())


def test_docx_is_valid(docx_files):
    from openxml_audit import OpenXmlValidator

    for path in docx_files[:4]:
        assert OpenXmlValidator().validate(path).errors == []


def test_libreoffice_reads_every_equation_and_agrees_with_the_contents(
    docx_files, program, tmp_path
):
    office, to_text = program("soffice", "libreoffice"), program("pdftotext")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = [office, profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path]
    subprocess.run([*convert, *docx_files], check=True, capture_output=True, timeout=600)
    for path in docx_files:
        command = [to_text, "-layout", "-enc", "UTF-8", tmp_path / f"{path.stem}.pdf", "-"]
        text = subprocess.run(command, check=True, capture_output=True).stdout.decode()
        assert "¿" not in text, path.name
        pages = [[squeezed(line) for line in page.splitlines()] for page in text.split("\f")]
        entries = [p.text for p in docx.Document(path).paragraphs if p.style.name.startswith("toc")]
        assert len(entries) > 4
        for heading, page in (entry.split("\t") for entry in entries):
            assert squeezed(heading) in pages[int(page) - 1], (path.name, heading, page)


def test_docx_has_native_equations_heading_styles_and_a_title_block():
    written = jack_note(**DOCUMENT)
    document = docx.Document(io.BytesIO(docx_of(written)))
    lines = sum(len(block.lines) for block in written.blocks if isinstance(block, Equation))
    assert len(document.element.xpath("//m:oMath")) == lines > 100
    headings = [p.text for p in document.paragraphs if p.style.name == "Heading 1"]
    assert headings[0] == "Задание и исходные данные" and "Заключение" in headings
    assert len(document.inline_shapes) == 2
    assert document.core_properties.title == DOCUMENT["title"]
    section = document.sections[1]
    for footer, height in ((section.first_page_footer, 40), (section.footer, 15)):
        (block,) = footer.tables
        assert sum(row.height.mm for row in block.rows) == pytest.approx(height, abs=0.1)
        assert sum(column.width.mm for column in block.columns) == pytest.approx(185, abs=0.1)
    first = {cell.text for row in section.first_page_footer.tables[0].rows for cell in row.cells}
    assert {"ДП.26.00.ПЗ", "Автор & Ко", "Тексеруші", "Колледж", "21.12.26", "Листов"} <= first


def test_a_plain_note_has_no_frame():
    written = jack_note(frame=False, designation="ДП.1")
    section = docx.Document(io.BytesIO(docx_of(written))).sections[1]
    assert section.footer.tables == [] and "anchor" not in section.header._element.xml
    assert section.left_margin.mm == pytest.approx(30, abs=0.1)
    assert not any("докум." in page for page in page_texts(pdf_of(written)))


def test_pdf_has_form_2_and_then_2a():
    pages = page_texts(pdf_of(jack_note(**DOCUMENT)))
    assert ["Листов" in page for page in pages] == [False, True] + [False] * (len(pages) - 2)
    assert all("№ докум." in page and "ДП.26.00.ПЗ" in page for page in pages[1:])
    assert f"Заключение{len(pages) - 1}" in re.sub(r"[\s.]", "", pages[1])
    assert "Продолжение таблицы 1" in pages[3]


@pytest.mark.parametrize(("method", "name", "language"), WORDED)
def test_pdf_text_stays_inside_the_frame(program, tmp_path, method, name, language):
    (tmp_path / "note.pdf").write_bytes(pdf_of(note(example(method, name), language, **DOCUMENT)))
    command = [program("pdftotext"), "-bbox", tmp_path / "note.pdf", "-"]
    boxes = subprocess.run(command, check=True, capture_output=True).stdout.decode()
    edges = [float(x) * fonts.MM_PER_POINT for x in re.findall(r'x(?:Min|Max)="([-\d.]+)"', boxes)]
    assert min(edges) >= 20 and max(edges) <= 205


def test_a_users_text_stays_text():
    written = jack_note(**DOCUMENT)
    assert squeezed(DOCUMENT["title"]) in squeezed(page_texts(pdf_of(written))[0])
    assert DOCUMENT["title"] in [
        p.text for p in docx.Document(io.BytesIO(docx_of(written))).paragraphs
    ]
    assert "&lt;b&gt;&amp;amp; &quot;q&quot; #panic() $x$" in html_of(written).decode()


@pytest.mark.parametrize(
    ("load", "origin"),
    [("4.2 t", "задано 4,2 т"), ("4,2 tf", "задано 4,2 тс"), ("42000 H", "задано 42 000 Н")],
)
def test_an_input_in_another_unit_is_repeated_in_the_notes_language(load, origin):
    html = html_of(note(calculation("screw-jack", {"load": load, "lift": 400}), "ru")).decode()
    assert origin in html.replace("\u00a0", " ")


def test_a_long_word_widens_its_column():
    written = note(example("route-sheet", "main"), "ru")
    inputs = next(block for block in written.blocks if isinstance(block, Table))
    word = span_width(Span("круглошлифовальная"), TABLE_SIZE) + 2 * CELL_PADDING
    widths = column_widths(inputs, 175)
    assert inputs.columns[2].share * 175 < word < widths[2]
    assert sum(widths) == pytest.approx(175)


def test_the_note_tells_what_the_loop_rejected():
    html = html_of(note(calculation("screw-jack", {"load": 42, "lift": 700}))).decode()
    rejected = re.search("Rejected options(.*?)</table>", html, re.DOTALL)[1]
    assert re.findall(r"S\d+×\d", rejected) == ["S44×7", "S48×8", "S52×8"]


def test_html_needs_no_network_and_fits_its_page(program, tmp_path):
    from playwright.sync_api import sync_playwright

    browser_path, path = (
        program("chromium", "chromium-browser", "google-chrome"),
        tmp_path / "note.html",
    )
    path.write_bytes(html_of(jack_note("kk", **DOCUMENT)))
    flags = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=browser_path, args=flags).new_page()
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        page.goto(path.as_uri())
        assert page.evaluate("document.fonts.ready.then(f => [...f].map(x => x.status))") == [
            "loaded"
        ]
        spare = "boxes => boxes.map(box => box.clientWidth - box.scrollWidth)"
        assert min(page.eval_on_selector_all(".equation > div", spare)) == 0
        page.set_viewport_size({"width": 380, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= 380
    assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]


@pytest.mark.parametrize("style", fonts.FILES)
def test_the_table_of_widths_is_the_fonts_own(style):
    font = TTFont(fonts.FOLDER / fonts.FILES[style])
    table = json.loads(Path(fonts.FOLDER, "widths.json").read_text("utf-8"))[style]
    stored = {ord(letter): int(width) for width, letters in table.items() for letter in letters}
    assert stored == {code: font["hmtx"][glyph][0] for code, glyph in font.getBestCmap().items()}
