"""What a method can give, as its examples show it. Between them they take every branch."""

import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from detmash.calc import Calculation, Method
from detmash.calc.entries import Check, Result, is_pinnable, key_pattern
from detmash.calc.inputs import flat_keys
from detmash.calc.sample import FILE_KEYS
from detmash.calc.sheet import PIN_TABLE, Problem
from detmash.errors import quoted, refusal, unknown
from detmash.standards.tables import Tables

MAIN_EXAMPLE = "main"
KeyT = TypeVar("KeyT")


class Outline(NamedTuple):
    """One entry for each key; `tension_N` stands for all of its kin."""

    choices: dict[str, Result]
    results: dict[str, Result]
    checks: dict[str, Check]
    entries: dict[str, Result]
    """Choices and results together, in the order of the sheet."""


def example_files(method: Method[Any]) -> dict[str, Path]:
    """All that ship with it, by name: tasks, audits under `audit/`, and tables of variants."""
    folder = method.folder / "examples"
    files = sorted(file for file in folder.rglob("*") if file.suffix in (".toml", ".csv"))
    return {file.relative_to(folder).as_posix().removesuffix(".toml"): file for file in files}


@cache
def examples(method: Method[Any]) -> dict[str, Problem]:
    """The task files in the method's `examples` folder, the main one first."""
    files = sorted(method.folder.glob("examples/*.toml"), key=lambda f: (f.stem != MAIN_EXAMPLE, f))
    tasks = {file.stem: tomllib.loads(file.read_text("utf-8")) for file in files}
    return {
        name: Problem(flat_keys(task["inputs"]), task.get("accept", {}), Tables())
        for name, task in tasks.items()
    }


@cache
def outline(method: Method[Any]) -> Outline:
    calculations = [Calculation(method, problem) for problem in examples(method).values()]
    found = _merged([each.results for each in calculations])
    choices = {
        key_pattern(key): entry
        for each in reversed(calculations)
        for key, entry in each.results.items()
        if is_pinnable(entry)
    }
    return Outline(
        {key: choices[key] for key in found if key in choices},
        {key: entry for key, entry in found.items() if key not in choices},
        _merged([each.checks for each in calculations]),
        {key: choices.get(key, entry) for key, entry in found.items()},
    )


def calculate(method: Method[Any], problem: Problem) -> Calculation:
    """Runs the method, and refuses a key that it would pass over."""
    refuse_unknown_inputs(method, problem.inputs)
    calculation = Calculation(method, problem)
    _refuse_unknown_pins(calculation)
    return calculation


def refuse_unknown_inputs(method: Method[Any], keys: Iterable[str]) -> None:
    for key in keys:
        if key in method.declared or key_pattern(key) in method.declared:
            continue
        if key.rpartition(".")[0] in method.samples and key.rpartition(".")[2] in FILE_KEYS:
            continue
        if key_pattern(key) in outline(method).choices:
            raise refusal(key, "input_is_choice", key=key)
        raise unknown(quoted(key), "unknown_input", key, method.declared)


def _refuse_unknown_pins(calculation: Calculation) -> None:
    """A pin that this design did not use must at least be a choice of some other design."""
    for key in calculation.problem.pins:
        if key in calculation.results and is_pinnable(calculation.results[key]):
            continue
        known = outline(calculation.method)
        if key_pattern(key) in known.choices:
            continue
        if key_pattern(key) in calculation.method.declared:
            raise refusal(PIN_TABLE + key, "pin_is_input")
        if key_pattern(key) in known.results:
            raise refusal(PIN_TABLE + key, "pin_is_result", method=calculation.method.id)
        raise unknown(PIN_TABLE + quoted(key), "unknown_choice", key, known.choices)


def merged_order(sequences: Iterable[Iterable[KeyT]]) -> list[KeyT]:
    """All the keys, each once: one that a later sequence adds follows its neighbour there."""
    order: list[KeyT] = []
    for sequence in sequences:
        place = 0
        for key in sequence:
            if key not in order:
                order.insert(place, key)
            place = order.index(key) + 1
    return order


def _merged(runs: list[dict[str, Any]]) -> dict[str, Any]:
    first = {key_pattern(key): run[key] for run in reversed(runs) for key in reversed(run)}
    return {key: first[key] for key in merged_order(map(key_pattern, run) for run in runs)}
