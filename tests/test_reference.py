"""The reference pages and the validation page keep up with the methods."""

import re
import runpy
from pathlib import Path

from support.tasks import METHODS

import detmash

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "docs"
VALIDATION = (DOCS / "validation.md").read_text("utf-8")


def test_the_reference_pages_are_current():
    wanted = runpy.run_path(str(ROOT / "scripts/reference.py"))["pages"]()
    found = {page.name: page.read_text("utf-8") for page in DOCS.glob("reference/*.md")}
    faulty = sorted(name for name in wanted | found if wanted.get(name) != found.get(name))
    assert not faulty, f"stale, missing or left over: {faulty}. Run `python scripts/reference.py`"


def test_validation_names_every_method():
    assert [method for method in METHODS if f"`{method}`" not in VALIDATION] == []


def test_validation_counts_the_printed_figures_that_agree():
    stated = {
        (method, case): (int(right), int(printed))
        for method, row in re.findall(r"^\| `([\w-]+)` \|(.*)", VALIDATION, re.MULTILINE)
        for case, right, printed in re.findall(r"`([\w-]+)` (\d+) of (\d+)", row)
    }
    found = {}
    for case in ROOT.glob("tests/cases/*/*.toml"):
        if "[claimed]" in case.read_text("utf-8"):
            verdicts = [finding.verdict for finding in detmash.run_file(case).audit.values()]
            found[case.parent.name, case.stem] = verdicts.count("right"), len(verdicts)
    assert stated == found


def test_the_sections_that_validation_links_exist():
    for page, anchor in re.findall(r"\]\(([^)#]*)#([^)]+)\)", VALIDATION):
        text = (DOCS / page).read_text("utf-8") if page else VALIDATION
        headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
        assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
