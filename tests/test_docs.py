"""The examples in the README and the manual run as they are printed."""

import re
import shlex
from pathlib import Path

import pytest

import detmash

ROOT = Path(__file__).parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, detmash_command):
    for text in blocks(page, "toml"):
        Path("task.toml").write_text(text, "utf-8")
        assert detmash.run_file("task.toml").results
    for text in blocks(page, "csv"):
        Path("class.csv").write_text(text, "utf-8")
    for line in "".join(blocks(page, "console")).replace(" && ", "\n").splitlines():
        command, _, file = line.removeprefix("python -m ").partition(" > ")
        program, *args = shlex.split(command)
        if program == "mkdir":
            Path(*args).mkdir()
        elif program == "detmash":
            done = detmash_command(*args)
            assert done.exit_code == 0, line
            if file:
                Path(file).write_text(done.stdout, "utf-8")
    for code in blocks(page, "python"):
        exec(code, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")([^)"#]+)', page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_public_names_are_those_in_the_manual():
    manual = (ROOT / "docs/interfaces.md").read_text("utf-8")
    members = [name for name in dir(detmash.Design) if not name.startswith("_")]
    assert [name for name in (*detmash.__all__, *members) if f"`{name}" not in manual] == []
