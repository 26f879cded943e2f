"""The examples that ship with the methods run as `detmash examples` prints them."""

import json
from pathlib import Path

import pytest
from support.tasks import METHODS

from detmash.methods import find_method
from detmash.methods.outline import example_files

SHIPPED = [(method, name) for method in METHODS for name in example_files(find_method(method))]


def test_the_list_names_every_example(detmash_command):
    listed = [tuple(line.split()) for line in detmash_command("examples").stdout.splitlines()]
    assert listed == SHIPPED


@pytest.mark.parametrize(("method", "name"), [e for e in SHIPPED if e[1].startswith("audit/")])
def test_an_audit_example_gets_its_verdicts(detmash_command, method, name):
    Path("task.toml").write_text(detmash_command("examples", method, name).stdout, "utf-8")
    output = json.loads(detmash_command("run", "task.toml", "--json").stdout)
    assert output["method"] == method
    assert output["audit"]


def test_an_unknown_example_is_refused_with_the_known_ones(detmash_command):
    done = detmash_command("examples", "screw-jack", "../words")
    assert done.exit_code == 2
    assert "trapezoidal" in done.stderr
