"""Languages, catalogues of wording, and numbers as each language prints them."""

from detmash.words.catalogue import CORE, Catalogue, Message, Symbol, Wordable, capitalised, core
from detmash.words.language import Language, system_language
from detmash.words.numbers import NO_BREAK_SPACE, number_text, rounded

__all__ = [
    "CORE",
    "NO_BREAK_SPACE",
    "Catalogue",
    "Language",
    "Message",
    "Symbol",
    "Wordable",
    "capitalised",
    "core",
    "number_text",
    "rounded",
    "system_language",
]
