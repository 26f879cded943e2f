"""What a task for a fit may state."""

from typing import Any, NamedTuple

from detmash.calc import Given, Inputs, quantity
from detmash.calc.inputs import Quantity, Reader
from detmash.methods.machining.toleranced import Toleranced, names_a_field, read_toleranced
from detmash.units.table import MM, UM

_ANY_CLEARANCE = -1e6


class Nominal(NamedTuple):
    D: Given
    written: Toleranced | None


class NominalSize(Quantity):
    """A length, which may carry its fit as on a drawing: `Ø75 H7/g6`."""

    def record(self, reader: Reader, key: str, typed: Any, default: bool) -> Nominal:
        written = read_toleranced(reader.scope, key, typed) if names_a_field(typed) else None
        size = typed.lstrip("Øø⌀∅ ") if isinstance(typed, str) else typed
        D = super().record(reader, key, written.nominal if written else size, default)
        return Nominal(D, written)


_size: Any = NominalSize("D", MM, recommended=(1, 500), at_most=500)


class FitInputs(Inputs):
    size: Nominal = _size
    required_min_clearance: Given | None = quantity("[S_min]", UM, None, at_least=_ANY_CLEARANCE)
    required_max_clearance: Given | None = quantity("[S_max]", UM, None, at_least=_ANY_CLEARANCE)
