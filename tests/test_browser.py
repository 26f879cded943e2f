"""The web app in Chromium, used as a student would use it."""

import re
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect, sync_playwright
from support.tasks import METHODS

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
PHONE = {"width": 360, "height": 740}
expect.set_options(timeout=60_000)


@pytest.fixture
def page(program, site):
    """Any error in the console, and any request that leaves the app, fails the test."""
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program("chromium"), args=QUIET)
        page = browser.new_page(base_url=site, locale="en")
        page.set_default_timeout(60_000)
        page.on("console", lambda m: m.type == "error" and faults.append((page.url, m.text)))
        page.on("pageerror", lambda error: faults.append((page.url, error)))
        page.on("request", lambda r: site in r.url or faults.append(r.url))
        yield page
        browser.close()
    assert faults == []


def size(page, key):
    return page.locator(f'#sizes [data-key="{key}"] dd')


def tab(page, name):
    with page.expect_navigation():
        page.locator("#tabs").get_by_role("button", name=name).click()


def test_a_jack_from_the_catalogue_to_its_note(page):
    page.goto("/")
    page.get_by_label("Find a calculation").fill("домкрат винт")
    expect(page.locator("#families li")).to_have_count(2)  # the puller is in the jacks' family
    page.get_by_role("link", name="Screw jack").click()
    load = page.get_by_label("Load capacity")
    expect(size(page, "thread")).to_have_text("S44×7")

    load.fill("2 t")
    expect(size(page, "thread")).to_have_text("S36×6")
    expect(load).to_be_focused()
    expect(page).to_have_url(re.compile(r"load=2\+t&lift=400"))
    load.fill("much")
    expect(page.locator("#e-load")).to_contain_text("much")
    expect(load).to_have_value("much")
    page.go_back()
    expect(load).to_have_value("2 t")
    expect(size(page, "thread")).to_have_text("S36×6")

    tab(page, "Choices")
    assert page.locator('[id="l-accept.thread"] option[value="S24x5"]').count() == 1
    page.get_by_label("Thread", exact=True).fill("S24x5")
    expect(page.locator("#verdict .bad")).to_contain_text("wear")
    tab(page, "Design")
    expect(size(page, "thread")).to_contain_text("S24×5")
    expect(page.locator('#checks .fails[data-key="thread_wear"]')).to_be_visible()

    tab(page, "Files")
    page.get_by_label("Author").fill("Student")
    with page.expect_download() as download:
        page.locator("#get-docx").click()
    assert download.value.suggested_filename == "screw-jack.docx"
    document = ZipFile(download.value.path()).read("word/document.xml").decode()
    assert "S24×5" in document and "Student" in document


def test_an_audit_marks_each_value(page):
    page.goto("/m/screw-jack?load=42&lift=400&accept.workers=2&_view=audit")
    typed = {"thread_torque": "145,6", "cup_torque": "51 102 N*mm", "min_handle_length": "410"}
    for key, value in typed.items():
        page.locator(f'[name="claimed.{key}"]').fill(value)
    expect(page.locator(".finding .tag")).to_have_text(["right", "wrong", "carried"])


def test_rows_are_added_and_removed_by_keyboard(page):
    page.goto("/m/drive-kinematics")
    with page.expect_navigation():
        page.locator(".add").press("Enter")
    page.get_by_label("Type of stage 4").select_option("open-cylindrical")
    expect(size(page, "stage_4_ratio")).to_be_visible()
    with page.expect_navigation():
        page.get_by_label("Remove row 1").press("Enter")
    expect(page.get_by_label("Type of stage 3")).to_have_value("open-cylindrical")
    with page.expect_navigation():
        page.get_by_label("Drum diameter").press("Enter")
    expect(page.locator("fieldset")).to_have_count(3)


def test_a_slow_answer_does_not_undo_typing_or_folding(page):
    page.goto("/m/screw-jack")
    page.get_by_text("Other inputs").click()
    with page.expect_request(re.compile("load=5&")):
        page.get_by_label("Load capacity").fill("5")
    page.get_by_label("Load capacity").fill("55")
    page.get_by_label("Lift").first.fill("300")
    expect(page).to_have_url(re.compile("load=55&lift=300"))
    expect(page.get_by_label("Load capacity")).to_have_value("55")
    expect(page.locator("#group-1")).to_have_attribute("open", "")


def test_the_language_switch_keeps_the_task(page):
    page.goto("/m/screw-jack")
    page.get_by_label("Load capacity").fill("77")
    expect(page).to_have_url(re.compile("load=77"))
    page.get_by_role("link", name="Қазақша").click()
    expect(page.locator('[name="load"]')).to_have_value("77")
    expect(page.locator("#tabs")).to_contain_text("Сызбалар")


def test_a_drawing_zooms(page):
    page.goto("/m/screw-jack?_view=drawings")
    sheet = page.locator("#sheet-nut")
    before = sheet.locator("svg").bounding_box()["width"]
    sheet.get_by_label("Zoom in").click()
    sheet.locator(".viewport").press("+")
    assert sheet.locator("svg").bounding_box()["width"] == pytest.approx(2.25 * before, rel=0.05)


def test_a_batch_comes_back_as_a_zip(page):
    page.goto("/m/screw-jack?_view=variants")
    table = {"name": "class.csv", "mimeType": "text/csv", "buffer": b"load;lift\n42;400\n20;300\n"}
    page.get_by_label("Table of variants").set_input_files(table)
    page.get_by_label("The note for Word").check()
    with page.expect_download() as download:
        page.get_by_role("button", name="Work the variants").click()
    assert "2/note.docx" in ZipFile(download.value.path()).namelist()
    expect(page.locator("#report")).to_contain_text("Passed: 2")


def test_every_method_opens_with_its_example_and_fits_a_phone(page):
    page.set_viewport_size(PHONE)
    too_wide = []
    for path in ("/", *(f"/m/{method}" for method in METHODS)):
        page.goto(f"{path}?lang=ru")
        assert path == "/" or page.locator("#verdict .good").count() == 1, path
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            too_wide.append(path)
    assert too_wide == []
