"""The calculation sheet that a method writes on."""

from collections.abc import Callable, Mapping, Sequence
from enum import StrEnum
from functools import partial
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple, TypeVar, cast

from detmash.calc.basis import Basis
from detmash.calc.entries import (
    Accepted,
    Check,
    Coefficient,
    Constant,
    Drawn,
    EmpiricalStep,
    Entry,
    Figure,
    FineStep,
    Grid,
    Label,
    Notice,
    NoticeKind,
    PlainStep,
    Remark,
    Result,
    Role,
    Scope,
    Section,
    Value,
)
from detmash.calc.expression import Condition, Expr, Term, compare, value_of
from detmash.calc.inputs import (
    Default,
    Quantity,
    Reader,
    Supplied,
    check_limits,
    flat_keys,
    option_ids,
    read_option,
)
from detmash.calc.method import Method, OutcomeT
from detmash.calc.notation import Comparison
from detmash.calc.series import EXACT, Rounding
from detmash.calc.table import Row, TableSource
from detmash.errors import DetmashError, refusal
from detmash.units.reading import read_quantity
from detmash.units.table import ONE
from detmash.units.unit import Amount, Unit
from detmash.words import Message, core

if TYPE_CHECKING:
    from detmash.calc.view import View

OptionT = TypeVar("OptionT", bound=StrEnum)
PIN_TABLE, CLAIM_TABLE = "accept.", "claimed."


class Problem(NamedTuple):
    """What the user gave, under flat keys."""

    inputs: Mapping[str, object]
    pins: Mapping[str, object]
    tables: TableSource
    assumed: Mapping[str, float] = {}
    """Numbers that replace results, for an audit to see where a slip leads."""


class Pin(NamedTuple):
    key: str
    """As an error should name it: `accept.thread`."""
    typed: object


def _assume(assumed: Mapping[str, float], entries: list[Entry], entry: Value) -> None:
    entry.value = assumed.get(entry.key, entry.value)
    entries.append(entry)


class Sheet:
    """Each call records one entry. Keys are local: an included method's prefix is added here."""

    __slots__ = ("_prefix", "_record", "entries", "method", "problem", "scope")

    def __init__(
        self, method: Method[OutcomeT], problem: Problem, scope: Scope, entries: list[Entry]
    ) -> None:
        self.method = method
        self.problem = problem
        self.scope, self._prefix = scope, scope.prefix
        self.entries = entries
        self._record = (
            partial(_assume, problem.assumed, entries) if problem.assumed else entries.append
        )

    @property
    def tables(self) -> TableSource:
        return self.problem.tables

    # Numbers

    def step(
        self,
        key: str,
        symbol: str,
        formula: Term,
        unit: Unit = ONE,
        *,
        shown: Unit | None = None,
        basis: Basis | None = None,
        empirical: bool = False,
        fine: bool = False,
    ) -> Value:
        """A formula that comes out in `unit`. An empirical one escapes the dimension test.

        A `fine` one is printed with as many digits as an input.
        """
        value = formula.value if isinstance(formula, Expr) else float(formula)
        if not isfinite(value):
            raise OverflowError(key)
        step: Value = EmpiricalStep() if empirical else FineStep() if fine else PlainStep()
        step.scope, step.key, step.symbol = self.scope, self._prefix + key, symbol
        step.value, step.unit, step.shown = value, unit, shown or unit
        step.basis, step.formula = basis, formula
        self._record(step)
        return step

    def constant(
        self, key: str, symbol: str, value: float, unit: Unit = ONE, *, basis: Basis | None
    ) -> Value:
        constant = Constant(self.scope, key, symbol, float(value), unit, None, basis)
        self._record(constant)
        return constant

    def default(self, key: str, found: Term, basis: Basis | None) -> Value:
        """For an optional input that follows from others: `given.x or sheet.default("x", …)`.

        It has the input's symbol and unit. A formula gives it in the unit that formulas use.
        """
        field = self.method.inputs.fields[key]
        assert isinstance(field, Quantity), f"{key} is not a number"
        symbol, unit = field.symbol, field.works_in
        if isinstance(found, Expr):
            return self.step(key, symbol, found, unit, shown=field.unit, basis=basis)
        value = field.unit.convert(float(found), unit)
        constant = Constant(self.scope, key, symbol, value, unit, field.unit, basis)
        self._record(constant)
        return constant

    def look_up(
        self,
        key: str,
        symbol: str,
        row: Row,
        column: str,
        unit: Unit = ONE,
        *,
        pinnable: bool = False,
    ) -> Value:
        """A cell of a table. A pin overrides it, or stands in for an empty one."""
        if column not in row.numbers and not (pinnable and self.pin(key)):
            raise refusal(self._prefix + key, "empty_cell", row=row.key, column=column)
        record = self.coefficient if pinnable else self.constant
        return record(key, symbol, row.numbers.get(column, 0), unit, basis=row.basis_of(column))

    def state(
        self,
        key: str,
        value: StrEnum | str | list[str],
        basis: Basis | None = None,
        wording: object = None,
    ) -> None:
        """A result in words. Those of an enum stand under `options` in the catalogue."""
        options = option_ids(type(value)) if isinstance(value, StrEnum) else ()
        plain = value if isinstance(value, list) else str(value)
        self.entries.append(Label(self.scope, key, plain, Role.FOUND, basis, wording, options))

    # Choices

    def choose(
        self,
        key: str,
        symbol: str,
        unit: Unit,
        rounding: Rounding,
        *,
        at_least: "Term | None" = None,
        at_most: "Term | None" = None,
        near: "Term | None" = None,
        basis: Basis | None = None,
        pinnable: bool = True,
        whole: bool = False,
    ) -> Value:
        """A size on the safe side of one bound, or the nearest one; or the size that is pinned."""
        relation, formula = "≥", at_least
        if formula is None:
            relation, formula = ("≈", near) if at_most is None else ("≤", at_most)
        assert formula is not None, f"{key} needs a bound"
        bound, upward = value_of(formula), relation == "≥"
        may_be_pinned = pinnable and self.problem.pins
        pinned = self._pinned_number(key, unit, bound, None, whole) if may_be_pinned else None
        size = pinned or rounding.toward(relation, bound)
        if size is None:
            reason = "above_series" if upward else "below_series"
            raise refusal(self._prefix + key, reason, value=Amount(bound, unit))
        choice = Accepted(self.scope, key, symbol, float(size), unit, None, basis, formula)
        choice.pinnable, choice.pinned = pinnable, pinned is not None
        choice.rounding, choice.relation, choice.among = rounding, relation, ()
        self._record(choice)
        if choice.pinned and near is None and not compare(size, relation, bound):
            reason = "notices.pin_below" if upward else "notices.pin_above"
            message = core(reason, name=choice.name, value=choice, bound=Amount(bound, unit))
            self.entries.append(Notice(choice.key, NoticeKind.PIN, message))
        return choice

    def coefficient(
        self,
        key: str,
        symbol: str,
        found: Term,
        unit: Unit = ONE,
        *,
        basis: Basis | None = None,
        at_least: float | None = None,
        whole: bool = False,
    ) -> Value:
        """A number or a formula that is not rounded, but can be pinned: a look-up, as a rule."""
        pinned = self._pinned_number(key, unit, value_of(found), at_least, whole)
        if pinned is not None:
            found, basis = pinned, None
        formula = found if isinstance(found, Expr) else None
        value = float(value_of(found))
        entry = Coefficient(self.scope, key, symbol, value, unit, None, basis, formula)
        entry.pinnable, entry.pinned = True, pinned is not None
        entry.rounding, entry.relation, entry.among = EXACT, "=", ()
        self._record(entry)
        return entry

    def adopt(
        self,
        key: str,
        symbol: str,
        proposed: float,
        unit: Unit = ONE,
        *,
        basis: Basis | None = None,
        among: tuple[float, ...] = (),
        at_least: float | None = None,
        whole: bool = False,
    ) -> Value:
        """A number that a rule or a loop proposes, or the one that the user pinned.

        A pin must be one of `among` if that is given, and not under `at_least` (else above zero).
        """
        pinned = self._pinned_number(key, unit, proposed, at_least, whole)
        if pinned is not None and among and pinned not in among:
            remedy = core("errors.use_one_of", names=[f"{number:g}" for number in among])
            pin = PIN_TABLE + self._prefix + key
            raise refusal(pin, "unknown_option", value=f"{pinned:g}", remedy=remedy)
        value, basis = (proposed, basis) if pinned is None else (pinned, None)
        choice = Accepted(self.scope, key, symbol, float(value), unit, None, basis)
        choice.pinnable, choice.pinned = True, pinned is not None
        choice.rounding, choice.relation, choice.among = EXACT, "≥", among
        self.entries.append(choice)
        return choice

    def select(self, key: str, proposed: OptionT, basis: Basis | None = None) -> OptionT:
        """One option of an enum: the proposed one, or the one that the user pinned."""
        options, role = type(proposed), Role.CHOSEN
        if pin := self.pin(key):
            proposed = read_option(self.scope, key, pin.typed, options, PIN_TABLE)
            role, basis = Role.PINNED, None
        ids = option_ids(options)
        self.entries.append(Label(self.scope, key, str(proposed), role, basis, None, ids))
        return proposed

    def designate(self, key: str, name: str, basis: Basis | None, wording: object = None) -> None:
        """A standard item by its designation. The method reads any `pin` for it itself."""
        role = Role.PINNED if self.pin(key) else Role.CHOSEN
        self.entries.append(Label(self.scope, key, name, role, basis, wording))

    def pin(self, key: str) -> Pin | None:
        key = self._prefix + key
        return Pin(PIN_TABLE + key, self.problem.pins[key]) if key in self.problem.pins else None

    def _pinned_number(
        self, key: str, unit: Unit, typical: float, at_least: float | None, whole: bool
    ) -> float | None:
        if not (pin := self.pin(key)):
            return None
        number = read_quantity(pin.key, pin.typed, unit, typical)
        check_limits(pin.key, Amount(number, unit), at_least, None, whole)
        return float(f"{number:.12g}")  # 0.063 m is to be found in the series as 63 mm

    # Verdicts

    def check(self, key: str, *conditions: Condition) -> bool:
        """Passes if all its conditions hold. A failure does not stop the design."""
        check = Check(self.scope, key, conditions)
        self.entries.append(check)
        return check.passed

    def require(self, condition: Condition, blame: Value) -> None:
        """Stops the design where a part could not exist, such as a ring with no width."""
        if not condition:
            raise refusal(blame.key, "impossible", value=blame, fact=Comparison(condition))

    def warn(self, key: str, text: str, /, **parameters: object) -> None:
        message = self._message(f"warnings.{text}", parameters)
        self.entries.append(Notice(self._prefix + key, NoticeKind.ADVICE, message))

    def refusal(self, key: str, text: str, /, **parameters: object) -> DetmashError:
        """An error in the method's own words, for it to raise."""
        return DetmashError(self._prefix + key, self._message(f"errors.{text}", parameters))

    # The note

    def section(self, key: str, /, *sources: Basis, **parameters: object) -> None:
        """A heading, and under it the catalogue's sentence on what is done there and why."""
        self.entries.append(Section(self.scope, key, parameters, sources))

    def say(self, text: str, /, **parameters: object) -> None:
        """A sentence. A condition among its parameters is printed with both its numbers."""
        self.entries.append(Remark(self._message(f"remarks.{text}", parameters)))

    def figure(self, key: str, draw: Callable[["View"], Drawn], /, **legend: object) -> None:
        self.entries.append(Figure(self.scope, key, draw, legend))

    def grid(
        self,
        key: str,
        columns: Sequence[str],
        rows: Sequence[Sequence[object]],
        flush_left: int = 1,
    ) -> None:
        """A table of values, numbers and words. A unit that a column shares goes to its head."""
        self.entries.append(Grid(self.scope, key, columns, rows, flush_left))

    def words(self, key: str, /, **parameters: object) -> Message:
        """A label of the method's, for a cell of a grid or a parameter of a sentence."""
        return self._message(f"labels.{key}", parameters)

    def tabulated(self, table: str) -> "Sheet":
        """This same sheet, but what is written through it goes into one compact table."""
        return Sheet(self.method, self.problem, self.scope._replace(table=table), self.entries)

    def _message(self, key: str, parameters: dict[str, object]) -> Message:
        for name, parameter in parameters.items():
            if isinstance(parameter, Condition):
                parameters[name] = Comparison(parameter)
        return Message(self.scope.catalogue, key, parameters)

    # Trials and composition

    def scratch(self) -> "Sheet":
        """A blank sheet to try something on. It leaves no trace unless it is kept."""
        return Sheet(self.method, self.problem, self.scope, [])

    @property
    def failed_checks(self) -> list[Check]:
        return [entry for entry in self.entries if type(entry) is Check and not entry.passed]

    def find(self, key: str) -> Result | None:
        """What is recorded on this sheet under the key, perhaps by an included method."""
        key = self._prefix + key
        results = (entry for entry in reversed(self.entries) if isinstance(entry, Value | Label))
        return next((entry for entry in results if entry.key == key), None)

    def value(self, key: str) -> Value:
        value = self.find(key)
        assert isinstance(value, Value), f"{key} is not a number on the sheet"
        return value

    def keep(self, scratch: "Sheet") -> None:
        self.entries += scratch.entries

    def include(
        self,
        method: Method[OutcomeT],
        prefix: str,
        heading: str,
        /,
        *,
        options: Mapping[str, object] | None = None,
        defaults: Mapping[str, object] | None = None,
        **supplied: object,
    ) -> OutcomeT:
        """Runs one of the declared `parts` under a key prefix and a section of its own.

        `supplied` are its inputs, `defaults` stand in for its own where the user is silent, and
        `options` go to its function. A value that is on the sheet under the very key of an input
        is used as it stands.
        """
        part = next(p for p in self.method.parts if (p.method, p.prefix) == (method, prefix))
        scope = self._scope_of(method, prefix, heading)
        inputs: dict[str, object] = {
            scope.prefix + key: Default(value) for key, value in (defaults or {}).items()
        }
        inputs |= self.problem.inputs
        for key, value in flat_keys(supplied).items():
            is_on_sheet = isinstance(value, Value) and value.key == scope.prefix + key
            assert is_on_sheet or key.partition(".")[0] in part.supplied, f"{key} is undeclared"
            if key not in part.overridable or scope.prefix + key not in self.problem.inputs:
                inputs[scope.prefix + key] = value if isinstance(value, Value) else Supplied(value)
        self.section(heading)
        included = Sheet(method, self.problem._replace(inputs=inputs), scope, self.entries)
        return included.run(method, **options or {})

    def early_input(
        self, method: Method[OutcomeT], prefix: str, heading: str, key: str, default: float
    ) -> Value:
        """An input of a part that is needed before the part is included. Pass it on then."""
        reader = Reader(self._scope_of(method, prefix, heading), {}, self.entries)
        typed = self.problem.inputs.get(reader.scope.prefix + key, Default(default))
        return cast(Value, method.inputs.fields[key].read(reader, key, typed))

    def _scope_of(self, method: Method[OutcomeT], prefix: str, heading: str) -> Scope:
        title = self.scope.catalogue, f"sections.{heading}.title"
        return Scope(method.catalogue, self._prefix + prefix, self.scope.depth + 1, title)

    def run(self, method: Method[OutcomeT], **options: object) -> OutcomeT:
        given = Reader(self.scope, self.problem.inputs, self.entries).read(method.inputs)
        return method.calculate(self, given, **options)
