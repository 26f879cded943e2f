"""Times detmash, beside other tools if their scripts are given, and prints the ratios.

    python benchmarks/speed.py [--peers FOLDER]

FOLDER holds `jack_efficalc.py` and `jack_handcalcs.py`: one screw jack of 34 formulas and 7 checks
written for each tool. Each takes a number of designs and `--report FILE`, and prints its designs
per second first. The extra `benchmark` installs those tools; handcalcs also needs pandoc.
Memory is measured by a call that only POSIX systems have.
"""

import argparse
import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import detmash

ROUNDS = 7
DESIGNS = 1000
PEER_RESULTS = 34 + 7
JACK = ["-m", "detmash", "run", "screw-jack", "load=42", "lift=400"]
DRIVE = ["-m", "detmash", "run", "conveyor-drive", "drum_force=3400", "belt_speed=1.2"]
TARGETS = (
    ("html", "efficalc", 1),
    ("docx", "handcalcs", 0.5),
    ("conveyor drive, docx", "handcalcs", 1),
    ("drawings", "handcalcs", 2),
    ("30 notes", "handcalcs", 5),
)


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cold(arguments: list[str]) -> Cost:
    """One fresh process, in an empty folder. The memory is its own or its largest child's."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *arguments], cwd=folder, stdout=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            sys.exit(f"{arguments} failed")
        return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def medians(commands: dict[str, list[str]], rounds: int = ROUNDS) -> dict[str, Cost]:
    """The commands take turns, so that a busy spell slows them all alike."""
    runs = [{name: cold(arguments) for name, arguments in commands.items()} for _ in range(rounds)]
    return {
        name: Cost(
            statistics.median(run[name].seconds for run in runs),
            max(run[name].megabytes for run in runs),
        )
        for name in commands
    }


def batch(folder: Path, variants: int, *options: str) -> list[str]:
    """The command for a table of that many different jacks."""
    table = folder / f"{variants}.csv"
    rows = (f"{n},{5 + n * 37 % 1200 / 10},{100 + n * 53 % 600}\n" for n in range(variants))
    table.write_text("variant,load [kN],lift [mm]\n" + "".join(rows))
    return ["-m", "detmash", "batch", str(table), "--method", "screw-jack", "--out", ".", *options]


def our_results_per_second() -> float:
    """Through the public interface, over the peers' loads, reading every result and check."""
    count, start = 0, time.perf_counter()
    for number in range(DESIGNS):
        design = detmash.run("screw-jack", {"load": 30 + (120 + number) % 201 / 10, "lift": 400})
        count += len(design.results) + len(design.checks)
    return count / (time.perf_counter() - start)


def peer_results_per_second(script: Path) -> float:
    command = [sys.executable, str(script), str(DESIGNS // 2)]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return float(printed.split()[0]) * PEER_RESULTS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--peers", type=lambda text: Path(text).resolve(), metavar="FOLDER")
    peers = parser.parse_args().peers
    # An installed package has its bytecode; a checkout may not.
    compileall.compile_dir(Path(detmash.__file__).parent, quiet=1)

    formats = ("html", "docx", "pdf", "drawings", "docx,pdf,html,json,drawings")
    commands = {name: [*JACK, "--out", ".", "--format", name] for name in formats}
    commands["conveyor drive, docx"] = [
        *DRIVE,
        "drum_diameter=315",
        "--out",
        ".",
        "--format",
        "docx",
    ]
    if find_spec("OCP"):
        commands["with step"] = [*JACK, "--out", "."]
    if peers:
        commands["efficalc"] = [str(peers / "jack_efficalc.py"), "1", "--report", "jack.html"]
        commands["handcalcs"] = [str(peers / "jack_handcalcs.py"), "1", "--report", "jack.docx"]
    with tempfile.TemporaryDirectory() as folder:
        commands["30 notes"] = batch(Path(folder), 30, "--format", "docx")
        rows = {f"{count} rows": batch(Path(folder), count) for count in (1000, 10_000)}
        costs = medians(commands) | medians(rows, rounds=3)
    for name, cost in costs.items():
        print(f"cold {name:<28} {cost.seconds:7.3f} s {cost.megabytes:5.0f} MB")

    ours, theirs = [], []
    for _ in range(3 * ROUNDS):
        ours.append(our_results_per_second())
        theirs += [peer_results_per_second(peers / "jack_efficalc.py")] if peers else []
    print(f"results per second  {statistics.median(ours):,.0f}")
    seconds = {name: cost.seconds for name, cost in costs.items()}
    ratios = [("10000 rows / 1000 rows", seconds["10000 rows"] / seconds["1000 rows"], "about 10")]
    if peers:
        print(f"efficalc's          {statistics.median(theirs):,.0f}")
        # Round by round, because the speed of a shared machine drifts.
        rate = statistics.median(our / their for our, their in zip(ours, theirs, strict=True))
        ratios.append(("results per second / efficalc's", rate, "at least 5"))
        ratios += [
            (f"{name} / {peer}", seconds[name] / seconds[peer], f"at most {target}")
            for name, peer, target in TARGETS
        ]
    print()
    for label, ratio, target in ratios:
        print(f"{label:<40} {ratio:6.2f}   target: {target}")


if __name__ == "__main__":
    main()
