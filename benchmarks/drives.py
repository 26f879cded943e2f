"""Designs a seeded grid of conveyor drives with nothing pinned, and prints how they end.

python benchmarks/drives.py [DUTIES]
"""

import random
import sys
from collections import Counter
from itertools import product

import detmash

LAYOUTS = list(product(("chain", "v-belt"), ("helical", "spur", "worm")))


def outcome(inputs: dict[str, object]) -> str:
    try:
        design = detmash.run("conveyor-drive", inputs)
    except detmash.DetmashError as error:
        return f"refused: {error.key}"
    return " ".join(key for key, check in design.checks.items() if not check.passed) or "passes"


def main() -> None:
    duties, draw = int(sys.argv[1]) if sys.argv[1:] else 1000, random.Random(1).uniform
    ends: Counter[str] = Counter()
    for _ in range(duties):
        duty = {
            "drum_force": draw(1000, 10_000),
            "belt_speed": draw(0.3, 2),
            "drum_diameter": draw(200, 500),
        }
        for open_stage, reducer_type in LAYOUTS:
            ends[outcome(duty | {"open_stage": open_stage, "reducer_type": reducer_type})] += 1
    for end, count in ends.most_common():
        print(f"{100 * count / ends.total():6.2f} %  {count:5}  {end}")


if __name__ == "__main__":
    main()
