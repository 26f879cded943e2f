"""What a method tells the drawing layer: its parts, its standard items and where they go."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from detmash.drawing.geometry import Point
from detmash.drawing.parameter_table import Parameter
from detmash.drawing.projection import Projection
from detmash.drawing.turned import Turned


class Subject(NamedTuple):
    """What one sheet shows."""

    file: str
    name: str
    views: Callable[[float], list[Projection]]
    """For a scale; the main view comes first."""
    telling_size: float
    """A true size that must come out large enough to read, such as the main diameter."""
    mass: float
    material: str = ""
    requirements: tuple[str, ...] = ()
    characteristics: tuple[str, ...] = ()
    roughness: float | None = None
    """Of the surfaces that have no sign of their own."""
    as_cast: bool = False
    parameters: tuple[Sequence[Parameter], ...] = ()
    """The parts of a gear's table."""


class Place(NamedTuple):
    """In the plane of the main section, where y is up."""

    origin: Point
    direction: Point
    """Of the part's own axis."""


class Item(NamedTuple):
    name: str
    shape: Turned
    places: tuple[Place, ...]
    drawing: Subject | None = None
    """None for a standard item, whose shape is a simplified one."""
    moves: bool = False
    drilled_at_assembly: bool = False
    """Its hole is cut into the parts that it passes through."""


class Product(NamedTuple):
    name: str
    items: list[Item]
    """In the order of their item numbers: made parts first."""
    assembly: Subject | None = None
    """None for parts that are drawn alone, with no parts list."""
    travel: Point = 0
    """Of the moving items."""


def designations(of_note: str, code: str, parts: int) -> tuple[str, str, list[str]]:
    """Of the parts list, the assembly drawing and the parts, from that of the note.

    `ДП.26.00.00.ПЗ` gives `ДП.26.00.00`, `ДП.26.00.00.СБ` and `ДП.26.00.01` onwards.
    """
    match = re.fullmatch(r"(.*\d)(?:([ .-]?)[^\W\d]{2,3})?", of_note)
    base, joint = (
        (match[1], match[2])
        if match
        else (f"{of_note}.000".lstrip(".") if of_note else "00.000", None)
    )
    last = re.fullmatch(r"(.*\D)?(0{2,})", base)
    stem, digits = (last[1] or "", len(last[2])) if last else (f"{base}.", 2)
    numbered = [f"{stem}{number:0{digits}}" for number in range(1, parts + 1)]
    return base, f"{base}{' ' if joint is None else joint}{code}", numbered
