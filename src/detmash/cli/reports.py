"""What `detmash batch` and `detmash explore` print."""

from collections.abc import Iterator

from detmash.batch.rows import Status
from detmash.batch.run import Batch, Done
from detmash.cli.console import columns, wrapped
from detmash.cli.summary import warning_lines
from detmash.explore.search import Search
from detmash.job import Job
from detmash.words import core, number_text

_MOST_LISTED, _MOST_CHECKS = 20, 3


def batch_errors(batch: Batch, errors: list[Done]) -> Iterator[str]:
    language = batch.order.language
    for done in errors[:_MOST_LISTED]:
        yield core("terminal.bad_variant", name=done.name, error=done.error).text(language)
    if len(errors) > _MOST_LISTED:
        yield core("terminal.more_errors", count=len(errors) - _MOST_LISTED).text(language)


def batch_report(batch: Batch, failed: list[Done]) -> Iterator[str]:
    language = batch.order.language
    counts = {status.value: batch.statuses[status] for status in Status}
    yield wrapped(core("terminal.variants", total=len(batch.names), **counts).text(language))
    if failed:
        names = [done.name for done in failed[:_MOST_LISTED]] + ["…"] * (len(failed) > _MOST_LISTED)
        yield wrapped(core("terminal.failed_variants", names=names).text(language), later="  ")


def search_report(search: Search, top: int) -> Iterator[str]:
    language, sweeps, objective = search.order.language, search.sweeps, search.objective

    def word(key: str, /, **parameters: object) -> str:
        return wrapped(core(f"explore.{key}", **parameters).text(language), later="  ")

    for sweep in sweeps:
        texts = list(map(sweep.plain, sweep.values))
        shown = texts if len(texts) <= 8 else [*texts[:3], "...", texts[-1]]
        unit = f" {sweep.unit.name}" if sweep.unit and sweep.unit.name else ""
        yield wrapped(f"{sweep.key} ({len(texts)}): {', '.join(shown)}{unit}", later="  ")
    yield word(
        "counts", total=search.count, passed=len(search.ranked), refused=len(search.refusals)
    )
    if search.failed_checks:
        commonest = search.failed_checks.most_common(_MOST_CHECKS)
        yield word("commonest", keys=[f"{key} ({count})" for key, count in commonest])
    for values, error in search.refusals[:1]:
        typed = [f"{s.key}={s.plain(value)}" for s, value in zip(sweeps, values, strict=True)]
        yield word("first_refusal", values=typed, error=error)
    if not search.ranked:
        yield word("none_passes", key=objective.key)
        return

    yield "\n" + wrapped(objective.reached(search.ranked[0]).text(language))
    measured = f"{objective.key} [{objective.unit.name}]" if objective.unit.name else objective.key
    rows = [["", measured, *(sweep.key for sweep in sweeps)]]
    for place, (values, measure) in enumerate(search.ranked[:top], 1):
        cells = (sweep.plain(value) for sweep, value in zip(sweeps, values, strict=True))
        rows.append([f"{place}.", number_text(measure, language), *cells])
    yield from columns(rows, right=[0, 1])
    winner = Job.run(search.winner, search.order.tables, language)
    yield from warning_lines(winner.calculation, language)
