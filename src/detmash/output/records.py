"""A calculation as plain records. The Python interface and the JSON give the same ones."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from detmash.calc import Calculation, entries
from detmash.calc.entries import Value, is_default, is_pinnable, is_pinned, measures
from detmash.words import Language

if TYPE_CHECKING:
    from detmash.audit.findings import Audit

JSON_FORMAT = 1
_record = tuple.__new__  # twice as quick as a named tuple's own constructor


class Input(NamedTuple):
    value: Any
    unit: str
    default: bool


class Result(NamedTuple):
    value: Any
    """A number in `unit`, or a text such as the name of a thread."""
    unit: str
    pinned: bool


class Check(NamedTuple):
    passed: bool
    value: float
    limit: float
    unit: str
    utilisation: float | None


class Warning(NamedTuple):
    key: str
    message: str
    kind: str


class Finding(NamedTuple):
    verdict: str
    claimed: Any
    correct: Any
    unit: str
    cause: str | None
    follows_from: list[str]
    fails: list[str]
    comment: str


def inputs_of(calculation: Calculation) -> dict[str, Input]:
    return {key: Input(*shown(e), is_default(e)) for key, e in calculation.inputs.items()}


def results_of(calculation: Calculation) -> dict[str, Result]:
    results, has_pins = {}, bool(calculation.problem.pins)
    for key, entry in calculation.results.items():
        value, unit = entry.value, entry.shown
        if unit is not entry.unit:
            value = entry.unit.convert(cast(float, value), unit)
        results[key] = _record(Result, (value, unit.name, has_pins and is_pinned(entry)))
    return results


def checks_of(recorded: Iterable[entries.Check]) -> dict[str, Check]:
    checks = {}
    for check in recorded:
        condition = check.governing
        value, limit, unit = measures(condition)
        fields = check.passed, value, limit, unit.name, condition.utilisation
        checks[check.key] = _record(Check, fields)
    return checks


def warnings_of(
    calculation: Calculation, language: Language, audit: "Audit | None" = None
) -> list[Warning]:
    notices = calculation.notices + (audit.notices if audit else [])
    return [Warning(n.key, n.message.text(language), n.kind.value) for n in notices]


def findings_of(audit: "Audit | None", language: Language) -> dict[str, Finding]:
    return {
        key: Finding(
            finding.verdict.value,
            shown(finding.claimed)[0],
            *shown(finding.correct),
            finding.cause.id if finding.cause else None,
            [entry.key for entry in finding.follows_from],
            [check.key for check in finding.fails],
            " ".join(remark.text(language) for remark in finding.remarks),
        )
        for key, finding in (audit.findings.items() if audit else ())
    }


def json_of(
    calculation: Calculation, language: Language, audit: "Audit | None" = None
) -> dict[str, Any]:
    results = _plain(results_of(calculation))
    for key, entry in calculation.results.items():
        if not is_pinnable(entry):
            del results[key]["pinned"]
        if unconfirmed := calculation.rests_on[entry]:
            results[key]["rests_on"] = unconfirmed
    content = {
        "format": JSON_FORMAT,
        "method": calculation.method.id,
        "passed": calculation.passed,
        "inputs": _plain(inputs_of(calculation)),
        "results": results,
        "checks": _plain(checks_of(calculation.checks.values())),
        "warnings": [warning._asdict() for warning in warnings_of(calculation, language, audit)],
        "audit": _plain(findings_of(audit, language)),
    }
    if audit:
        content["audit_summary"] = {
            "passed": audit.passed,
            "tolerance": audit.tolerance,
            "failed_checks": _plain(checks_of(audit.failed_checks)),
            "message": audit.outcome.text(language),
        }
    return content


def shown(entry: entries.Result) -> tuple[Any, str]:
    if isinstance(entry, Value):
        return entry.unit.convert(entry.value, entry.shown), entry.shown.name
    return entry.value, ""


def _plain(records: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Twelve digits keep a number whole, and drop the noise in 0.30000000000000004."""
    return {
        key: {
            name: float(f"{item:.12g}") if isinstance(item, float) else item
            for name, item in record._asdict().items()
        }
        for key, record in records.items()
    }
