"""Errors that a user can mend. Each names its key, the value and the remedy."""

from collections.abc import Iterable

from detmash.words import Language, Message, core

_LONGEST_QUOTE = 60
_MOST_LISTED = 12


class DetmashError(Exception):
    """Bad input, a task that has no design, or a file that cannot be written.

    `key` is the input, choice or file at fault. `str()` gives the message in `language`.
    """

    def __init__(self, key: str, message: Message) -> None:
        super().__init__(key, message)
        self.key = key
        self.message = message
        self.language: Language | None = None

    def __str__(self) -> str:
        return "".join(self.pieces(self.language or Language.EN))

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return [f"{self.key}: ", *self.message.pieces(language)]


def refusal(key: str, reason: str, /, **parameters: object) -> DetmashError:
    """An error worded by the core's catalogue."""
    return DetmashError(key, core(f"errors.{reason}", **parameters))


def unknown(key: str, reason: str, word: object, known: Iterable[str]) -> DetmashError:
    """An error for a word that is not among `known`, with the nearest one or the whole list."""
    from difflib import get_close_matches

    names = {name.casefold(): name for name in known}
    typed = quoted(word)
    listed = list(names.values())
    if nearest := get_close_matches(typed.casefold(), names, n=1, cutoff=0.5):
        remedy = core("errors.did_you_mean", name=names[nearest[0]])
    elif len(listed) > _MOST_LISTED:
        remedy = core("errors.use_one_of", names=[*listed[:_MOST_LISTED], "…"])
    else:
        remedy = core("errors.use_one_of", names=listed)
    return refusal(key, reason, value=typed, remedy=remedy)


def quoted(value: object) -> str:
    """What the user wrote, cut short and safe to print."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: _LONGEST_QUOTE + 1])
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"
