"""Inputs that only some tasks have."""

from enum import StrEnum
from typing import Any

from detmash.calc import only


def given_with(first: str, field: Any) -> Any:
    """Read only if the task gives the input `first`."""
    return only(lambda given: getattr(given, first) is not None, field)


def of_type(field: Any, *types: StrEnum) -> Any:
    """Read only if the input `type` is one of these."""
    return only(lambda given: given.type in types, field)
