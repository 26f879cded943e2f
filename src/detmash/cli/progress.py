"""A progress bar for long work, and a clean stop on Ctrl-C."""

import sys
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from typing import TypeVar

import click

from detmash.cli.console import say
from detmash.words import Language, core

INTERRUPTED = 130
_MOST_REDRAWS = 500
StepT = TypeVar("StepT")


@contextmanager
def with_progress(
    steps: Generator[StepT, None, None], count: int, language: Language
) -> Iterator[Iterator[StepT]]:
    """The bar is drawn only on a terminal."""
    bar = click.progressbar(
        steps,
        count,
        hidden=not sys.stderr.isatty(),
        show_pos=True,
        file=sys.stderr,
        update_min_steps=max(count // _MOST_REDRAWS, 1),
    )
    try:
        with closing(steps), bar:
            yield iter(bar)
    except KeyboardInterrupt:
        say(core("terminal.stopped").text(language), sys.stderr)
        sys.exit(INTERRUPTED)
