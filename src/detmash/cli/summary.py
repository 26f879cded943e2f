"""What `detmash run` prints: main results, checks, warnings, the verdict and any audit."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from detmash.calc import Calculation
from detmash.calc.entries import Check, is_pinned
from detmash.calc.notation import sides
from detmash.cli.console import columns, wrapped
from detmash.job import Job
from detmash.words import Language, capitalised, core, number_text

if TYPE_CHECKING:
    from detmash.audit.findings import Audit


def summary(job: Job) -> Iterator[str]:
    calculation, language = job.calculation, job.language

    def word(key: str, **parameters: object) -> str:
        return core(f"terminal.{key}", **parameters).text(language)

    yield wrapped(f"{calculation.method.title.text(language)} ({calculation.method.id})")
    yield f"\n{word('main_results')}"
    results = (
        (
            capitalised(result.full_name.text(language)),
            "".join(result.pieces(language))
            + (f" ({word('pinned')})" if is_pinned(result) else ""),
        )
        for result in calculation.main_results
    )
    yield from columns(results, wrap=True)

    checks = calculation.checks.values()
    if checks:
        yield f"\n{word('checks')}"
        marks = {True: word("ok"), False: word("failed")}
        rows = ((marks[check.passed], *_check_cells(check, language)) for check in checks)
        yield from columns(rows, right=[1], wrap=True)

    yield from warning_lines(calculation, language)
    if failed := [check.key for check in calculation.failed_checks]:
        yield "\n" + wrapped(word("some_fail", keys=failed))
    elif checks:
        yield "\n" + word("all_pass", count=len(checks))
    if job.audit:
        yield from _review(job.audit, language)


def warning_lines(calculation: Calculation, language: Language) -> Iterator[str]:
    warnings = [f"{n.key}: {n.message.text(language)}" for n in calculation.warnings]
    if unconfirmed := calculation.unconfirmed_keys:
        warnings.append(core("terminal.unconfirmed", keys=unconfirmed).text(language))
    if warnings:
        yield f"\n{core('terminal.warnings').text(language)}"
        yield from (wrapped(warning, "  - ", "    ") for warning in warnings)


def _review(audit: "Audit", language: Language) -> Iterator[str]:
    yield f"\n{core('audit.title').text(language)}"
    heads = [core(f"columns.{head}") for head in ("quantity", "claimed", "correct", "verdict")]
    rows = [[head.text(language) for head in heads]]
    for key, finding in audit.findings.items():
        verdict = finding.verdict.word.text(language)
        values = ("".join(entry.pieces(language)) for entry in (finding.claimed, finding.correct))
        rows.append([key, *values, verdict.upper() if finding.verdict == "wrong" else verdict])
    yield from columns(rows)

    comments = [(slip.correct.key, slip.remarks) for slip in audit.slips]
    comments += [(notice.key, [notice.message]) for notice in audit.notices]
    yield ""
    for key, remarks in comments:
        if remarks:
            text = " ".join(remark.text(language) for remark in remarks)
            yield wrapped(f"{key}: {text}", "  - ", "    ")
    yield wrapped(audit.score.text(language))
    yield wrapped(audit.outcome.text(language))
    yield from columns(
        ((check.key, *_check_cells(check, language)[::2]) for check in audit.failed_checks), [1]
    )


def _check_cells(check: Check, language: Language) -> tuple[str, str, str]:
    condition = check.governing
    value, limit = sides(condition)
    numbers = f"{number_text(value.value, language, value.digits)} {condition.actual_relation}"
    name = capitalised(check.full_name.text(language))
    return f"{check.percent}%", name, f"{numbers} {limit.text(language)}"
