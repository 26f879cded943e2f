"""The commands, their options and their exit statuses."""

import json
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import wraps
from pathlib import Path
from typing import Any

import click

from detmash import __version__
from detmash.cli.console import say, wrapped
from detmash.errors import DetmashError, refusal, unknown
from detmash.job import Job, language_of, speaking
from detmash.methods import find_method, listing
from detmash.output.formats import read_formats
from detmash.output.records import json_of
from detmash.task.task import Task, read_assignment, read_task
from detmash.words import Language, core, system_language

CHECK_FAILS, BAD_INPUT = 1, 2
PATH = click.Path(path_type=Path, readable=False)
_language_option = click.option(
    "--lang", metavar="ru|kk|uz|en", help="Language of notes, summaries and errors."
)
_tables_option = click.option(
    "--tables", type=PATH, metavar="DIR", help="CSV files that replace standard tables."
)
_tolerance_option = click.option(
    "--tolerance", metavar="PERCENT", help="Within which a claimed value is right; 2 by default."
)
_force_option = click.option("--force", is_flag=True, help="Replace files changed by hand.")
_formats_option = click.option(
    "--format", "formats", metavar="LIST", help="Of docx,pdf,html,json,drawings,step."
)


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="detmash")
@_language_option
def main(lang: str | None) -> None:
    """Machine design under GOST and ESKD: sizes, checks and the explanatory note.

    \b
    Try: detmash run screw-jack load=42kN lift=400mm --out jack
    Exit status: 0 all checks pass; 1 a check or a claim fails; 2 bad input, or no design exists.
    """


def command(name: str) -> Callable[[Callable[..., None]], click.Command]:
    """A command that takes --lang, and ends a user's error with a message and status 2."""

    def register(function: Callable[..., None]) -> click.Command:
        @main.command(name)
        @_language_option
        @wraps(function)
        def guarded(lang: str | None, **options: Any) -> None:
            lang = lang or click.get_current_context().find_root().params["lang"]
            language = system_language()
            try:
                language = language_of(None, lang)
                function(lang=lang, **options)
            except DetmashError as error:
                error.language = error.language or language
                say(f"{core('terminal.error').text(error.language)}: {error}", sys.stderr)
                sys.exit(BAD_INPUT)

        return guarded

    return register


@command("list")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def list_methods(lang: str | None, as_json: bool) -> None:
    """List the methods by family."""
    from detmash.cli.reference import method_list

    language = language_of(None, lang)
    if as_json:
        _print_json(
            [{"id": m.id, "family": m.family, "title": m.title.text(language)} for m in listing()]
        )
    else:
        _print(method_list(language))


@command("show")
@click.argument("method")
def show(lang: str | None, method: str) -> None:
    """Show a method's inputs, choices, results and checks."""
    from detmash.cli.reference import method_reference

    _print(method_reference(find_method(method), language_of(None, lang)))


@command("new")
@click.argument("method")
@click.option("--claims", is_flag=True, help="Add a blank answer sheet, for an audit.")
def new(lang: str | None, method: str, claims: bool) -> None:
    """Print a commented task file that runs as it is."""
    from detmash.task.template import answer_sheet, template

    found, language = find_method(method), language_of(None, lang)
    _print([*template(found, language), *(answer_sheet(found, language) if claims else ())])


@command("examples")
@click.argument("method", required=False)
@click.argument("name", required=False)
def show_examples(lang: str | None, method: str | None, name: str | None) -> None:
    """List the examples, or print one: a task, an audit or a table of variants."""
    from detmash.methods.outline import example_files

    found = [find_method(each) for each in ([method] if method else (m.id for m in listing()))]
    if name is None:
        _print(f"{each.id} {known}" for each in found for known in example_files(each))
    elif file := example_files(found[0]).get(name):
        _print(file.read_text("utf-8").splitlines())
    else:
        raise unknown("examples", "unknown_option", name, example_files(found[0]))


@command("tables")
@click.argument("name", required=False)
def tables(lang: str | None, name: str | None) -> None:
    """List the standard tables, or print one as CSV to start your own from."""
    from detmash.standards.tables import packaged

    if name is None:
        _print(packaged())
    elif table := packaged().get(name.removesuffix(".csv")):
        _print(table.file.read_text("utf-8").splitlines())
    else:
        raise unknown("tables", "unknown_table", name, packaged())


@command("run")
@click.argument("task", metavar="TASK.toml|METHOD")
@click.argument("values", metavar="[KEY=VALUE]...", nargs=-1)
@click.option("--out", type=PATH, metavar="DIR", help="Write the note and the results here.")
@_formats_option
@click.option("--json", "as_json", is_flag=True, help="Print only JSON.")
@_tables_option
@_tolerance_option
@_force_option
def run(
    lang: str | None,
    task: str,
    values: tuple[str, ...],
    out: Path | None,
    formats: str | None,
    as_json: bool,
    tables: Path | None,
    tolerance: str | None,
    force: bool,
) -> None:
    """Design by a task file, or by a method and its inputs.

    KEY is an input, accept.KEY, claimed.KEY or document.KEY; it overrides the task file.
    """
    if formats and not out:
        raise refusal("--format", "needs_out")
    job = Job.run(_task(task, values), tables, lang, tolerance)
    calculation, language = job.calculation, job.language
    saved = job.save(out, formats, force=force) if out else None
    if as_json:
        _print_json(json_of(calculation, language, job.audit))
    else:
        from detmash.cli.summary import summary

        _print(summary(job))
        if saved and out:
            names = dict.fromkeys(
                str(out / path.relative_to(out).parts[0]) for path in saved.written
            )
            _tell("terminal.written", language, names=list(names))
    for remark in saved.remarks(language) if saved else ():
        say(remark, sys.stderr)
    if not job.passed:
        sys.exit(CHECK_FAILS)


@command("batch")
@click.argument("table", type=PATH)
@click.argument("values", metavar="[KEY=VALUE]...", nargs=-1)
@click.option("--method", required=True, help="The method that works every variant.")
@click.option("--out", type=PATH, metavar="DIR", required=True, help="Write the summary here.")
@_formats_option
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook that has several tables.")
@_tables_option
@_tolerance_option
@_force_option
def batch(
    lang: str | None,
    table: Path,
    values: tuple[str, ...],
    method: str,
    out: Path,
    formats: str | None,
    sheet: str | None,
    tables: Path | None,
    tolerance: str | None,
    force: bool,
) -> None:
    """Work a CSV or XLSX table of variants, and mark any answers in it.

    KEY=VALUE holds for every variant whose own cell is empty. Each variant gets a folder with the
    formats asked for.
    """
    from detmash.batch.run import SUMMARIES, Batch
    from detmash.batch.work import Order
    from detmash.cli.progress import with_progress
    from detmash.cli.reports import batch_errors, batch_report

    task = Task.of(method, table.parent).amended(map(read_assignment, values))
    language, asked = language_of(task, lang), tuple(read_formats(formats) if formats else ())
    with speaking(language):
        work = Batch(
            table, sheet, Order(task, language, lang, tables, tolerance, asked, force), out
        )
        with with_progress(work.run(), len(work.names), language) as variants:
            faulty = [done for done in variants if done.status != "passed"]
    errors = [done for done in faulty if done.error]
    for line in batch_errors(work, errors):
        say(line, sys.stderr)
    _print(batch_report(work, [done for done in faulty if not done.error]))
    _tell("terminal.written", language, names=[str(out / name) for name in SUMMARIES])
    sys.exit(BAD_INPUT if errors else CHECK_FAILS if faulty else 0)


@command("explore")
@click.argument("task", metavar="TASK.toml|METHOD")
@click.argument("values", metavar="[KEY=VALUE]...", nargs=-1)
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="KEY[=VALUES]",
    help="An input or a choice, with a list a,b,c or a range low..high[:step]. May be repeated.",
)
@click.option("--minimize", metavar="KEY", help="The result to make least.")
@click.option("--maximize", metavar="KEY", help="The result to make greatest.")
@click.option("--top", type=click.IntRange(1), default=5, help="How many designs to print.")
@click.option("--out", type=PATH, metavar="DIR", default="explore", help="By default, explore.")
@_tables_option
@_force_option
def explore(
    lang: str | None,
    task: str,
    values: tuple[str, ...],
    vary: tuple[str, ...],
    minimize: str | None,
    maximize: str | None,
    top: int,
    out: Path,
    tables: Path | None,
    force: bool,
) -> None:
    """Search inputs and choices for the best design that passes every check."""
    from detmash.batch.work import Order
    from detmash.cli.progress import with_progress
    from detmash.cli.reports import search_report
    from detmash.explore.objective import read_objective
    from detmash.explore.search import Search
    from detmash.explore.sweeps import read_sweeps

    base = _task(task, values)
    language = language_of(base, lang)
    with speaking(language):
        method, order = find_method(base.method), Order(base, language, lang, tables, force=force)
        sweeps, objective = read_sweeps(method, vary), read_objective(method, minimize, maximize)
        search = Search(order, sweeps, objective, out)
        with with_progress(search.run(), search.count, language) as designs:
            for _ in designs:
                pass
    _print(search_report(search, top))
    _tell("terminal.written", language, names=[str(out / name) for name in search.written])
    if search.stale:
        say(core("notices.stale", names=search.stale).text(language), sys.stderr)
    if not search.ranked:
        sys.exit(BAD_INPUT if len(search.refusals) == search.count else CHECK_FAILS)


@command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
def serve_app(lang: str | None, port: int, host: str, no_browser: bool) -> None:
    """Start the web app, and open it in the browser."""
    import webbrowser
    from threading import Thread

    from detmash.web.server import serve

    language = language_of(None, lang)

    def announce(url: str) -> None:
        say(core("web.serving", url=url).text(language))
        sys.stdout.flush()
        if not no_browser and sys.stdout.isatty():
            page = f"{url}?lang={language}" if lang else url
            Thread(target=webbrowser.open, args=(page,), daemon=True).start()

    with suppress(KeyboardInterrupt):
        serve(host, port, language, announce)


def _task(name: str, assignments: Iterable[str]) -> Task:
    is_method = name.replace("-", "").replace("_", "").isalnum() and not _is_file(name)
    task = Task.of(name, Path()) if is_method else read_task(Path(name))
    return task.amended(map(read_assignment, assignments))


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:
        return False


def _tell(key: str, language: Language, **parameters: object) -> None:
    say(wrapped(core(key, **parameters).text(language), later="  "))


def _print(lines: Iterable[str]) -> None:
    say("\n".join(lines))


def _print_json(content: object) -> None:
    """Escaped to ASCII, so that it reads the same whatever the pipe's encoding."""
    say(json.dumps(content, indent=2))
