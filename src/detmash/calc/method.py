"""What a method declares about itself."""

from collections.abc import Callable
from copy import copy
from functools import cached_property
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from detmash.calc.inputs import Field, Inputs, Quantity
from detmash.calc.sample import Sample
from detmash.words import CORE, Catalogue, Message, core
from detmash.words.catalogue import COMMON, SOURCES

OutcomeT = TypeVar("OutcomeT")
FAMILY_FILE = "family.toml"


class Method(Generic[OutcomeT]):
    """A calculation, with the folder `methods/FAMILY/METHOD` that holds its words and examples."""

    def __init__(
        self,
        file: str,
        inputs: type[Inputs],
        calculate: Callable[..., OutcomeT],
        *,
        main_results: tuple[str, ...],
        parts: tuple["Part", ...] = (),
        words: tuple[Path, ...] = (),
        signed: tuple[str, ...] = (),
    ) -> None:
        """`main_results` go to the summary and the conclusion; a design may lack some of them.

        `words` are the catalogues of blocks that it uses, each named `BLOCK.words.toml`.
        `signed` are the lengths that may be below zero, such as `link_N_lower`.
        """
        self.folder = Path(file).parent
        self.id = self.folder.name.replace("_", "-")
        self.inputs = inputs
        self.calculate = calculate
        self.main_results = main_results
        self.parts = parts
        self.signed = signed
        family = self.folder.parent
        family_words = (family / "words.toml", family / FAMILY_FILE)
        self.catalogue = Catalogue(
            self.folder / "words.toml", *words, *family_words, COMMON, SOURCES
        )
        self.drawing_catalogue = Catalogue(
            self.folder / "drawings/words.toml", *self.catalogue.files, *CORE.files
        )

    @property
    def title(self) -> Message:
        return self.catalogue.message(f"methods.{self.id}")

    @property
    def has_drawings(self) -> bool:
        """They come from a package `drawings` in its folder, with a function `product`."""
        return (self.folder / "drawings").is_dir()

    @cached_property
    def declared(self) -> dict[str, "Declared"]:
        """Every key that a task may give, those of included methods under their prefixes."""
        found = {key: Declared(self, key, field) for key, field in self.inputs.key_patterns()}
        for part in self.parts:
            title = f"sections.{part.heading or part.prefix.rstrip('_')}.title"
            within = self.catalogue.message(title) if title in self.catalogue else None
            for key, own in part.method.declared.items():
                declared = own._replace(within=within)
                if key in part.overridable:
                    optional = copy(declared.field)
                    optional.default = None
                    found[part.prefix + key] = declared._replace(field=optional)
                elif key.partition(".")[0] not in part.supplied:
                    found.setdefault(part.prefix + key, declared)
        return found

    @cached_property
    def samples(self) -> dict[str, Sample]:
        """The inputs that may come from a file."""
        return {k: each.field for k, each in self.declared.items() if type(each.field) is Sample}


class Declared(NamedTuple):
    owner: Method[Any]
    local_key: str
    field: Field
    within: Message | None = None
    """The heading of the part that it belongs to."""

    @property
    def name(self) -> Message:
        own = self.own_name
        return core("note.within", part=self.within, name=own) if self.within else own

    @property
    def own_name(self) -> Message:
        key = f"names.{self.local_key}"
        catalogue = self.owner.catalogue
        return catalogue.message(key if key in catalogue else f"{key}.N", n="N")

    @property
    def symbols(self) -> tuple[str, ...]:
        """In every language. A part's symbols are no names outside it."""
        if self.within or not isinstance(self.field, Quantity):
            return ()
        words = self.owner.catalogue.find(self.own_name.key) or {}
        return self.field.symbol, *words.get("symbol", {}).values()


class Part(NamedTuple):
    """A method that another one runs. The user gives its other inputs under the prefix."""

    method: Method[Any]
    prefix: str
    supplied: tuple[str, ...]
    """The inputs that the enclosing method passes, which the user therefore cannot give."""
    overridable: tuple[str, ...] = ()
    """Those of the supplied inputs that the user may give all the same."""
    heading: str = ""
    """The key of its section, if that is not its prefix."""
