"""What a task on a measured batch may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, flag, only, option, quantities, quantity, sample
from detmash.methods.machining.toleranced import Toleranced, toleranced
from detmash.units.table import MM, ONE, UM


class Surface(StrEnum):
    OUTER = "outer"
    HOLE = "hole"


def _was_measured(given: "BatchInputs") -> bool:
    return bool(given.measurements or given.counts)


class BatchInputs(Inputs):
    size: Toleranced = toleranced()
    surface: Surface = option(Surface, Surface.OUTER)
    measurements: tuple[float, ...] | None = sample(MM, None)
    bin_start: Given | None = quantity("x_0", MM, None, at_least=0)
    bin_width: Given | None = quantity("h", MM, None)
    counts: tuple[Given, ...] | None = quantities("m_#", ONE, None, at_least=0, whole=True)
    mean: Given | None = quantity("x_m", MM, None)
    std_dev: Given | None = quantity("σ", MM, None, works_in=UM)
    bessel: bool = only(_was_measured, flag(False))
    min_cpk: Given = quantity("[C_pk]", ONE, 1, recommended=(0.67, 2))
    significance: Given = only(
        _was_measured, quantity("α", ONE, 0.05, recommended=(0.001, 0.2), at_most=0.5)
    )
