"""Times a belt conveyor on routes of 20 and of 200 segments, and prints the ratios.

    python benchmarks/routes.py

Both routes are the same hilly conveyor cut more or less finely, so both try the same belts.
The times are of the processor, which other programs on the machine disturb least.
"""

import statistics
import tempfile
import time
from collections.abc import Callable

import detmash

SIZES = (20, 200)
ROUNDS = 9
LENGTH, HILL = 240, 0.1
"""Of one strand, in metres; and the rise of its sloping straights for each metre."""


def route(segments: int) -> list[dict[str, object]]:
    """Straights that are level and climb by turns, with a curve after every second one."""
    per_strand = (segments - 2) // 2
    is_curve = [n % 3 == 2 for n in range(per_strand)]
    step = LENGTH / is_curve.count(False)
    rises = [HILL * step * (n % 3) for n in range(per_strand)]

    def strand(sign: int) -> list[dict[str, object]]:
        return [
            {"type": "curve", "angle": 18 / is_curve.count(True)}
            if curve
            else {"type": "straight", "length": step, "rise": sign * rise, "loaded": sign > 0}
            for curve, rise in zip(is_curve, rises, strict=True)
        ]

    tail = [{"type": "turn", "angle": 180, "take_up": True}, {"type": "loading"}]
    return [*reversed(strand(-1)), *tail, *strand(1)]


def design(segments: int) -> detmash.Design:
    inputs = {"capacity": 400, "material": "crushed-stone", "route": route(segments)}
    return detmash.run("belt-conveyor", inputs)


def calculate(segments: int) -> None:
    assert f"tension_{segments + 1}" in design(segments).results


def write_note(segments: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        design(segments).save(folder, formats=["html"])


def seconds(work: Callable[[int], None], segments: int) -> float:
    repeats = max(SIZES) // segments
    start = time.process_time()
    for _ in range(repeats):
        work(segments)
    return (time.process_time() - start) / repeats


def main() -> None:
    for name, work in ("calculation", calculate), ("with the HTML note", write_note):
        work(SIZES[0])  # imports and tables are loaded once
        rounds = [[seconds(work, size) for size in SIZES] for _ in range(ROUNDS)]
        short, long = (statistics.median(times) for times in zip(*rounds, strict=True))
        print(
            f"{name:<20} {SIZES[0]}: {1000 * short:6.1f} ms   {SIZES[1]}: {1000 * long:6.1f} ms   "
            f"ratio {long / short:4.1f}   target: at most about 10"
        )


if __name__ == "__main__":
    main()
