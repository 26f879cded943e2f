"""Agreement with values worked out apart from detmash, to the 0.5 % of their printing."""

import re
import tomllib
from pathlib import Path

import pytest
from support.dimensions import quantity

import detmash

CASES = sorted(Path(__file__).parent.glob("cases/*/*.toml"))
TOLERANCE = 0.005


def agrees(expected, value, unit):
    if isinstance(expected, list):
        return len(expected) == len(value) and all(
            map(agrees, expected, value, [unit] * len(value))
        )
    if isinstance(value, str | bool):
        return value == expected
    if isinstance(expected, str):
        number, expected_unit = re.fullmatch(r"(\S+) (.+)", expected).groups()
        expected, value = float(number), quantity(value, unit).to(expected_unit).magnitude
    return value == pytest.approx(expected, rel=TOLERANCE, abs=1e-9)


@pytest.mark.parametrize("path", CASES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_case_holds(path):
    case = tomllib.loads(path.read_text("utf-8"))
    design = detmash.run_file(path)
    results = design.results
    differing = {
        key: (expected, results.get(key))
        for key, expected in case["expect"].items()
        if key not in results or not agrees(expected, results[key].value, results[key].unit)
    }
    assert differing == {}
    checks = case.get("expect_checks", {})
    assert {key: design.checks[key].passed for key in checks} == checks
    slips = {key for key, finding in design.audit.items() if finding.verdict != "right"}
    assert slips == set(case.get("expect_audit", {}).get("wrong", ()))
