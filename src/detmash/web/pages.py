"""HTML from templates. Every text is escaped, unless it is markup of our own making."""

from collections.abc import Iterable
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from detmash.calc.inputs import loosely
from detmash.calc.notation import Comparison
from detmash.errors import DetmashError
from detmash.job import Job
from detmash.methods import Listed, listing
from detmash.note.html import article_of, html_of_text
from detmash.note.model import Illustration, text_of
from detmash.web import answers, limits
from detmash.web.address import Address, View
from detmash.web.controls import Control
from detmash.web.exports import Preview, kinds_of
from detmash.web.form import Form, is_in_table
from detmash.words import Language, Symbol, capitalised, core
from detmash.words.catalogue import pieces_of

LANGUAGE_NAMES = {"ru": "Русский", "kk": "Қазақша", "uz": "Oʻzbekcha", "en": "English"}
_VIEWS_OF_TABLES = {"accept": View.CHOICES, "claimed": View.AUDIT, "document": View.FILES}
_SHORTEST_STEM = 4


class Outcome(NamedTuple):
    job: Job | None
    error: DetmashError | None


@cache
def _environment(language: Language) -> Environment:
    def rich(item: object) -> Markup:
        """Symbols are set in italics, with their subscripts."""
        return Markup(html_of_text(text_of(pieces_of(item, language))))

    def sentence(item: object) -> Markup:
        pieces = pieces_of(item, language)
        if pieces and not isinstance(pieces[0], Symbol):
            pieces[0] = capitalised(pieces[0])
        return Markup(html_of_text(text_of(pieces)))

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates"), "utf-8"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "rich": rich,
        "sentence": sentence,
        "pieces": lambda pieces: Markup(html_of_text(text_of(pieces))),
        "plain": lambda item: "".join(pieces_of(item, language)),
    }
    environment.globals |= {
        "t": lambda key, **parameters: core(key, **parameters).text(language),
        "language": language.value,
        "language_names": LANGUAGE_NAMES,
        "comparison": Comparison,
        "limits": limits,
    }
    return environment


def _rendered(template: str, language: Language, **context: Any) -> str:
    return _environment(language).get_template(template).render(context)


def catalogue_page(language: Language, search: str) -> str:
    words = [_stem(loosely(word)) for word in search.split()]
    found = [each for each in listing() if all(word in _known_as(each.id) for word in words)]
    families = [list(members) for _, members in groupby(found, lambda each: each.family)]
    return _rendered("catalogue.html", language, families=families, search=search)


def _stem(word: str) -> str:
    """Three of the four languages change a word's ending."""
    return word[: max(len(word) - 2, _SHORTEST_STEM)]


@cache
def _known_as(method_id: str) -> str:
    listed: Listed = next(each for each in listing() if each.id == method_id)
    titles = (
        title.text(each) for title in (listed.title, listed.family_title) for each in Language
    )
    return "|".join(map(loosely, (listed.id, *titles)))


def error_page(error: DetmashError, language: Language) -> str:
    return _rendered("error.html", language, error=error)


def worked(address: Address) -> Outcome:
    """A claim that cannot be read still leaves the design to be shown."""
    try:
        task = address.task
        limits.check_lists(task)
        return Outcome(Job.run(task, None, address.language), None)
    except DetmashError as error:
        if not error.key.startswith("claimed."):
            return Outcome(None, error)
        typed = {k: v for k, v in address.typed.items() if not k.startswith("claimed.")}
        return worked(address._replace(typed=typed))._replace(error=error)


def method_page(address: Address, outcome: Outcome, sheets: Iterable[Preview] = ()) -> str:
    (job, error), view, form = outcome, address.view, Form(address)
    context: dict[str, Any] = {"lines": [], "title_block": []}
    if view is View.DESIGN and job:
        note = job.outputs.note
        figures = [block for block in note.blocks if isinstance(block, Illustration)]
        context["figures"] = [(Markup(each.picture.svg()), each.caption) for each in figures]
        context["note"] = Markup(article_of(note))
    elif view in (View.CHOICES, View.AUDIT):
        context["lines"] = (answers.pins if view is View.CHOICES else answers.claims)(address, job)
    elif view is View.FILES:
        context["title_block"] = answers.title_block(address)
    context["sheets"] = [sheet._replace(svg=Markup(sheet.svg)) for sheet in sheets]

    shown: list[Control] = [*(line.control for line in context["lines"]), *context["title_block"]]
    faulty = _field_of(error, address) if error else ""
    if (
        view is View.FILES
        and faulty.startswith("document.")
        and faulty not in (c.key for c in shown)
    ):
        context["title_block"].append(Control(faulty, faulty, address.typed.get(faulty, "")))
    in_sight = {control.key for control in (*shown, *context["title_block"])}
    hidden = {k: v for k, v in address.typed.items() if is_in_table(k) and v and k not in in_sight}
    return _rendered(
        "method.html",
        address.language,
        address=address,
        views=[each for each in View if each is not View.DRAWINGS or address.method.has_drawings],
        job=job,
        error=error,
        faulty=faulty,
        faulty_view=_VIEWS_OF_TABLES.get(faulty.partition(".")[0], view),
        form=form,
        hidden=hidden,
        kinds=kinds_of(address.method),
        **context,
    )


def _field_of(error: DetmashError, address: Address) -> str:
    """An error names a pin with or without its table, and an item of a list by its number."""
    for key in (error.key, f"accept.{error.key}", error.key.rpartition(".")[0]):
        if address.typed.get(key):
            return key
    return error.key
