"""One quantity has one term in each language, whichever family speaks of it."""

import re
from collections import defaultdict
from pathlib import Path

import pytest

import detmash
from detmash.words import Language
from detmash.words.catalogue import read_entries

PACKAGE = Path(detmash.__file__).parent
CATALOGUES = [
    *sorted(PACKAGE.glob("words/*.toml")),
    *sorted(PACKAGE.glob("methods/**/*words.toml")),
    *sorted(PACKAGE.glob("methods/*/family.toml")),
]
# A source keeps the title it was published under.
ENTRIES = [
    (f"{path.relative_to(PACKAGE)}: {key}", key, entry)
    for path in CATALOGUES
    for key, entry in read_entries(path).items()
    if not key.startswith("sources.")
]

# Each term, and a pattern for the start of the words that must not stand in its place.
TERMS = {
    "en": {
        "allowable": r"permissible|admissible|allowed (stress|pressure|load|speed|deviation)",
        "angular speed": "angular velocity",
        "coefficient of friction": "friction coefficient",
        "elastic modulus": "modulus of elasticity|young's modulus",
        "gear ratio": "transmission ratio",
        "pulley block": "tackle",
        "safety factor": "factor of safety",
        "tensile strength": "ultimate strength",
        "wrap angle": "angle of wrap",
        "yield strength": "yield (point|stress|limit)",
    },
    "ru": {
        "допускаемый": r"допустим\w+ (напряжен|давлен|нагрузк|зазор)",
        "жёлоб": r"желоб(а|у|е|ом)?\b",
        "коэффициент динамичности": r"динамическ\w+ коэффициент",
        "коэффициент запаса": r"^(требуемый )?запас (прочности|устойчивости)",
        "осевая сила": r"осев\w+ усили",
        "требуемый": "потребн",
        "частота вращения": r"скорост\w+ вращения",
    },
    "kk": {
        "айналу жиілігі": "айналу жылдамды",
        "арқалық": "балка",
        "бәсеңдеткіш": "редуктор",
        "жүк көтергіштігі": "жүк көтерімділі",
        "қадам": "адым",
        "қажетті": "талап етілетін",
        "қамту бұрышы": "орау бұрыш",
        "қоры коэффициенті": "қорының коэффициент",
        "мойынтірек": "подшипник",
        "ролик": "аунақша",
        "рұқсат етілген": r"рауалы|мүмкіндік (\w+ )?кернеу",
        "таспа": "лента",
        "тежегіш": "тежеуіш",
        "тұрқы": "корпус",
        "шығыр": "бло[кг]",
        "эквивалентті": "баламалы",
    },
    "uz": {
        "aylanishlar chastotasi": "aylanish (chastota|tezli)",
        "bikrlik": "bikir",
        "burchak tezligi": r"burchak tezlik\b",
        "gʻadir-budirlik": "gʻadir-budur",
        "joizlik": "dopusk",
        "koeffitsiyent": "koeffitsient",
        "ogʻish": "chetlanish",
        "salqilik": "solqi",
        "sekinyurar": "sekin yurar",
        "talab qilinadigan": "talab etil(gan|adigan)",
        "toʻsin": "balka",
        "uzatishlar soni": "uzatish son",
        "yetaklovchi": "yetakchi",
        "yuk koʻtarish qobiliyati": "koʻtaruvchanli",
        "zagotovka": "tanavor",
    },
}


@pytest.mark.parametrize("language", [Language.RU, Language.KK, Language.UZ])
def test_an_english_name_has_one_translation(language):
    """Two quantities that differ in a translation need two English names as well."""
    translations = defaultdict(dict)
    for place, key, entry in ENTRIES:
        if key.startswith(("names.", "checks.")):
            translations[entry["en"]][entry[language]] = place
    assert len(translations) > 2000
    assert {name: found for name, found in translations.items() if len(found) > 1} == {}


@pytest.mark.parametrize("language", Language)
def test_no_variant_stands_in_place_of_a_term(language):
    texts = [(place, entry[language].lower()) for place, _, entry in ENTRIES]
    mistakes = []
    for term, variants in TERMS[language].items():
        variant = re.compile(rf"\b(?:{variants})")
        mistakes += [f"{place}: write {term}" for place, text in texts if variant.search(text)]
    assert mistakes == []


def test_russian_and_kazakh_agree_on_which_torque_is_meant():
    """A shaft transmits one; the other twists a section. An engine's has its name by custom."""
    pairs = {r"\bвращающ\w+ момент": "айналдырушы", r"\bкрутящ\w+ момент(?! двигателя)": "бұраушы"}
    for russian, kazakh in pairs.items():
        found = [(at, e["kk"]) for at, _, e in ENTRIES if re.search(russian, e["ru"].lower())]
        assert found
        assert [place for place, text in found if kazakh not in text.lower()] == []


def test_uzbek_has_its_own_two_apostrophes():
    """ʻ belongs to oʻ and gʻ; ʼ stands everywhere else."""
    wrong = re.compile("['‘’]|(?<![og])ʻ|[og]ʼ")
    assert [place for place, _, entry in ENTRIES if wrong.search(entry["uz"].lower())] == []


def test_no_word_mixes_latin_and_cyrillic_letters():
    """A Latin i or h passes for the Kazakh і or һ, until someone searches for the word."""
    mixed = re.compile("[a-zə][\u0400-\u04ff]|[\u0400-\u04ff][a-zə]")
    texts = [(at, f"{e['ru']} {e['kk']} {e['uz']}".lower()) for at, _, e in ENTRIES]
    assert [place for place, text in texts if mixed.search(text)] == []


def test_no_family_repeats_a_common_entry():
    common = read_entries(PACKAGE / "words/common.toml")
    repeats = [place for place, key, entry in ENTRIES if common.get(key) == entry]
    assert [place for place in repeats if place.startswith("methods")] == []
