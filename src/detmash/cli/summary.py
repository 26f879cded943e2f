"""What `detmash run` prints: main results, checks and warnings, with the verdict last."""

from collections.abc import Iterator

from detmash.calc import Calculation
from detmash.calc.entries import Check, NoticeKind, is_pinned
from detmash.calc.notation import sides
from detmash.cli.console import columns, wrapped
from detmash.words import Language, capitalised, core, number_text


def summary(calculation: Calculation, language: Language) -> Iterator[str]:
    def word(key: str, **parameters: object) -> str:
        return core(f"terminal.{key}", **parameters).text(language)

    yield f"{calculation.method.title.text(language)} ({calculation.method.id})"
    yield f"\n{word('main_results')}"
    yield from columns(
        (
            capitalised(result.full_name.text(language)),
            "".join(result.pieces(language))
            + (f" ({word('pinned')})" if is_pinned(result) else ""),
        )
        for result in calculation.main_results
    )

    checks = calculation.checks.values()
    if checks:
        yield f"\n{word('checks')}"
        marks = {True: word("ok"), False: word("failed")}
        rows = ((marks[check.passed], *_check_cells(check, language)) for check in checks)
        yield from columns(rows, right=[1])

    notices = calculation.notices
    warnings = [
        f"{n.key}: {n.message.text(language)}"
        for n in notices
        if n.kind is not NoticeKind.UNCONFIRMED
    ]
    if unconfirmed := [n.key for n in notices if n.kind is NoticeKind.UNCONFIRMED]:
        warnings.append(word("unconfirmed", keys=unconfirmed))
    if warnings:
        yield f"\n{word('warnings')}"
        yield from (wrapped(warning, "  - ", "    ") for warning in warnings)

    if failed := [check.key for check in checks if not check.passed]:
        yield "\n" + wrapped(word("some_fail", keys=failed))
    elif checks:
        yield "\n" + word("all_pass", count=len(checks))


def _check_cells(check: Check, language: Language) -> tuple[str, str, str]:
    condition = check.governing
    value, limit = sides(condition)
    numbers = f"{number_text(value.value, language, value.digits)} {condition.actual_relation}"
    name = capitalised(check.full_name.text(language))
    return f"{check.percent}%", name, f"{numbers} {limit.text(language)}"
