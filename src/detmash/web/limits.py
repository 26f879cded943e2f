"""What one request may ask. Anything larger is refused before any work is done."""

import re

from detmash.calc.inputs import list_items
from detmash.errors import DetmashError, quoted, refusal
from detmash.methods import find_method
from detmash.task.task import Task

BODY_MEGABYTES = 2
ADDRESS_LETTERS = 60_000
LIST_ROWS = 300
LIST_VALUES = 1000
"""A sample of measurements is bounded only by the body or the address."""
VARIANTS, VARIANTS_WITH_FILES = 2000, 200
EXPORTS_WAITING, BATCHES_AT_ONCE = 8, 2

_ROW_NUMBER = re.compile(r"\.(\d+)(?=\.|$)")


class TooLarge(DetmashError):
    pass


class Busy(DetmashError):
    pass


def too_large(key: str, reason: str, limit: int) -> TooLarge:
    return TooLarge(key, refusal(key, reason, limit=float(limit)).message)


def busy() -> Busy:
    return Busy("detmash", refusal("detmash", "busy").message)


def check_rows(key: str) -> None:
    if any(len(number) > 9 or int(number) > LIST_ROWS for number in _ROW_NUMBER.findall(key)):
        raise too_large(quoted(key), "many_rows", LIST_ROWS)


def check_lists(task: Task) -> None:
    samples = find_method(task.method).samples
    for key, value in task.inputs.items():
        check_rows(key)
        items = list_items(value) if isinstance(value, str) else value
        if isinstance(items, list) and len(items) > LIST_VALUES and key not in samples:
            raise too_large(quoted(key), "many_values", LIST_VALUES)
