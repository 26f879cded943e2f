"""Steps of work, grouped into operations, set-ups, positions and transitions."""

from typing import NamedTuple, TypeAlias

from detmash.calc import Sheet
from detmash.calc.inputs import loosely
from detmash.methods.machining.route_sheet.inputs import RouteInputs, StepInputs, Term

_ROMAN = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40}
_ROMAN |= {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


class Transition(NamedTuple):
    number: int
    """Right through its operation."""
    steps: list[StepInputs]

    @property
    def strokes(self) -> float:
        return max(step.strokes.value if step.strokes else 1 for step in self.steps)


Position: TypeAlias = list[Transition]


class Setup(NamedTuple):
    fixture: str | None
    positions: list[Position]


class Operation(NamedTuple):
    number: str
    machine: Term
    setups: list[Setup]

    @property
    def transitions(self) -> list[Transition]:
        return [each for setup in self.setups for position in setup.positions for each in position]


def group_steps(sheet: Sheet, given: RouteInputs) -> list[Operation]:
    route: list[Operation] = []
    for n, step in enumerate(given.steps, 1):
        if not (machine := step.machine or (route[-1].machine if route else None)):
            raise sheet.refusal(f"steps.{n}.machine", "no_machine")
        if not route or step.new_operation or _differs(machine.text, route[-1].machine.text):
            route.append(
                Operation(f"{(len(route) + 1) * given.number_step.value:03.0f}", machine, [])
            )
        setups = route[-1].setups
        fixture = step.fixture or (setups[-1].fixture if setups else None)
        if not setups or step.reclamp or _differs(fixture, setups[-1].fixture):
            setups.append(Setup(fixture, []))
        positions = setups[-1].positions
        if not positions or step.index:
            positions.append([])
        if not step.simultaneous:
            positions[-1].append(Transition(len(route[-1].transitions) + 1, []))
        elif not positions[-1]:
            raise sheet.refusal(f"steps.{n}.simultaneous", "nothing_to_join")
        positions[-1][-1].steps.append(step)
    return route


def _differs(first: str | None, second: str | None) -> bool:
    return loosely(first or "") != loosely(second or "")


def roman(number: int) -> str:
    numeral = ""
    for letters, worth in _ROMAN.items():
        count, number = divmod(number, worth)
        numeral += letters * count
    return numeral


def letter(number: int, alphabet: str) -> str:
    """A for 1; past the alphabet's end, AA."""
    before, last = divmod(number - 1, len(alphabet))
    return (letter(before, alphabet) if before else "") + alphabet[last]
