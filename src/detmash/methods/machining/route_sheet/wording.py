"""The lines of a route card. Each takes its language only when it is printed."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from detmash.calc import Sheet
from detmash.methods.machining.route_sheet.inputs import StepInputs
from detmash.methods.machining.route_sheet.structure import Operation, Transition, letter, roman
from detmash.words import Catalogue, Language, capitalised
from detmash.words.catalogue import pieces_of


class Capitalised(NamedTuple):
    words: object

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return [capitalised("".join(pieces_of(self.words, language)))]


class SetupLetter(NamedTuple):
    catalogue: Catalogue
    number: int

    def pieces(self, language: Language, style: str = "") -> list[str]:
        return [letter(self.number, self.catalogue.message("labels.alphabet").text(language))]


class Work(NamedTuple):
    """What a transition does. A brief one has only its actions and surfaces."""

    catalogue: Catalogue
    transition: Transition
    is_brief: bool = False

    def pieces(self, language: Language, style: str = "") -> list[str]:
        joint = self.catalogue.message("labels.at_the_same_time").text(language)
        return [f" {joint} ".join(self._step(step, language) for step in self.transition.steps)]

    def _step(self, step: StepInputs, language: Language) -> str:
        def say(key: str, **parameters: object) -> str:
            return self.catalogue.message(key, **parameters).text(language)

        count, parts = (round(each.value) if each else 1 for each in (step.count, step.parts))
        feature = step.feature.worded(language, _plural_form(count, language))
        how_many = size = character = together = ""
        if count > 1:
            how_many = say(
                "labels.counted" if step.feature.catalogue else "labels.times", count=count
            )
        if not self.is_brief:
            size = step.size or ""
            if language is not Language.EN:
                size = re.sub(r"(?<=\d)\.(?=\d)", ",", size)
            if step.character:
                character = say(
                    "labels.character", word=say(f"options.steps.N.character.{step.character}")
                )
            if parts > 1:
                together = say("labels.parts_at_once", count=parts)
        line = say(
            "labels.transition",
            action=step.action.worded(language),
            count=how_many,
            feature=feature,
            number=f"({step.number})" if step.number else "",
            size=size,
            character=character,
            parts=together,
        )
        return " ".join(line.split()).replace(" ,", ",")


def _plural_form(count: int, language: Language) -> str:
    """Russian has one form after 1, 21, 31, another after 2 to 4, and a third after the rest."""
    last = 0 if 11 <= count % 100 <= 14 else count % 10
    if count == 1 or (last == 1 and language is Language.RU):
        return ""
    return "_few" if 2 <= last <= 4 else "_many"


def card_rows(sheet: Sheet, operation: Operation) -> Iterator[list[object]]:
    """Operation, set-up, position, transition, and what is done."""
    catalogue = sheet.scope.catalogue
    yield [operation.number, "", "", "", Capitalised(operation.machine)]
    for number, (fixture, positions) in enumerate(operation.setups, 1):
        install = ("install" if number == 1 else "reinstall") + ("_in" if fixture else "")
        yield ["", SetupLetter(catalogue, number), "", "", sheet.words(install, fixture=fixture)]
        for place, position in enumerate(positions, 1):
            numeral = roman(place) if len(positions) > 1 else ""
            if place > 1:
                yield ["", "", numeral, "", sheet.words("index", position=numeral)]
            for transition in position:
                yield ["", "", numeral, transition.number, Capitalised(Work(catalogue, transition))]
    yield ["", "", "", "", sheet.words("remove")]
