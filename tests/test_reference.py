"""The reference pages are current."""

import runpy
from pathlib import Path

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "docs"


def test_the_reference_pages_are_current():
    wanted = runpy.run_path(str(ROOT / "scripts/reference.py"))["pages"]()
    found = {page.name: page.read_text("utf-8") for page in DOCS.glob("reference/*.md")}
    faulty = sorted(name for name in wanted | found if wanted.get(name) != found.get(name))
    assert not faulty, f"stale, missing or left over: {faulty}. Run `python scripts/reference.py`"
