"""What a task for a dimension chain may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, flag, only, option, quantity, rows, text
from detmash.methods.machining.toleranced import Toleranced, toleranced
from detmash.units.table import MM, ONE, UM


class Task(StrEnum):
    CHECK = "check"
    ALLOCATE = "allocate"
    REBASE = "rebase"


class Summation(StrEnum):
    WORST_CASE = "worst-case"
    PROBABILISTIC = "probabilistic"


class Distribution(StrEnum):
    NORMAL = "normal"
    TRIANGULAR = "triangular"
    UNIFORM = "uniform"


class Allocation(StrEnum):
    EQUAL_GRADE = "equal-grade"
    EQUAL_TOLERANCE = "equal-tolerance"


class Kind(StrEnum):
    OUTER = "outer"
    HOLE = "hole"
    OTHER = "other"


def _is_free(link: "LinkInputs") -> bool:
    return link.size is None


def _is_probabilistic(given: "ChainInputs") -> bool:
    return given.summation is Summation.PROBABILISTIC


class LinkInputs(Inputs):
    name: str | None = text(None)
    ratio: Given = quantity("ξ_#", ONE, 1, at_least=-1000, at_most=1000)
    size: Toleranced | None = toleranced(None)
    nominal: Given | None = only(_is_free, quantity("A_#", MM, None))
    kind: Kind | None = only(_is_free, option(Kind, None))
    adjusting: bool | None = only(_is_free, flag(None))


class ChainInputs(Inputs):
    task: Task = option(Task, Task.CHECK)
    closing: Toleranced | None = toleranced(None)
    links: tuple[LinkInputs, ...] = rows(LinkInputs)
    summation: Summation = option(Summation, Summation.WORST_CASE)
    risk_percent: Given = only(
        _is_probabilistic, quantity("P", ONE, 0.27, recommended=(0.01, 10), at_most=50)
    )
    distribution: Distribution = only(_is_probabilistic, option(Distribution, Distribution.NORMAL))
    allocation: Allocation = only(
        lambda given: given.task is Task.ALLOCATE, option(Allocation, Allocation.EQUAL_GRADE)
    )
    process_tolerance: Given | None = only(
        lambda given: given.task is Task.REBASE, quantity("T_p", MM, None, works_in=UM)
    )
    process_grade: Given = only(
        lambda given: given.task is Task.REBASE and given.process_tolerance is None,
        quantity("IT_p", ONE, 9, at_least=1, at_most=18, whole=True),
    )
