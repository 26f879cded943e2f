"""The commands, their options and their exit statuses."""

import json
import sys
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from detmash import __version__
from detmash.cli.console import say, wrapped
from detmash.errors import DetmashError, refusal, unknown
from detmash.job import Job, language_of
from detmash.methods import find_method, listing
from detmash.output.records import json_of
from detmash.task.task import Task, read_assignment, read_task
from detmash.words import Language, core, system_language

CHECK_FAILS, BAD_INPUT = 1, 2
PATH = click.Path(path_type=Path, readable=False)
_language_option = click.option(
    "--lang", metavar="ru|kk|uz|en", help="Language of notes, summaries and errors."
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
@click.option("--format", "formats", metavar="LIST", help="Of docx,pdf,html,json,drawings,step.")
@click.option("--json", "as_json", is_flag=True, help="Print only JSON.")
@click.option("--tables", type=PATH, metavar="DIR", help="CSV files that replace standard tables.")
@click.option("--tolerance", metavar="PERCENT", help="Within which a claim is right (2).")
@click.option("--force", is_flag=True, help="Replace files that were changed by hand.")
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


def _task(name: str, assignments: Iterable[str]) -> Task:
    is_method = name.replace("-", "").replace("_", "").isalnum() and not _is_file(name)
    task = Task.of(name) if is_method else read_task(Path(name))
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
