"""What every registered method must satisfy. A new method is picked up by itself."""

import io
import json
import math
import re
from collections import Counter
from pathlib import Path
from string import Formatter
from zipfile import ZipFile

import pytest
from fontTools.ttLib import TTFont
from hypothesis import given, settings
from hypothesis import strategies as st
from support import calculator
from support.dimensions import number_in
from support.tasks import (
    EXAMPLES,
    METHODS,
    WORDED,
    calculation,
    example,
    note,
    random_inputs,
    trials,
)

import detmash
from detmash import fonts
from detmash.calc.entries import (
    Choice,
    EmpiricalStep,
    Label,
    Step,
    Value,
    is_pinnable,
    key_pattern,
    measures,
)
from detmash.calc.expression import value_of
from detmash.methods import find_method
from detmash.methods.outline import outline
from detmash.note import line_breaks, page
from detmash.note.docx import docx_of
from detmash.note.html import fragment_of
from detmash.note.model import Equation
from detmash.output.records import json_of
from detmash.words import Language
from detmash.words.catalogue import read_entries

PACKAGE = Path(detmash.__file__).parent
CATALOGUES = sorted(
    {
        *PACKAGE.glob("words/*.toml"),
        *PACKAGE.glob("methods/**/*words.toml"),
        *PACKAGE.glob("methods/*/family.toml"),
    }
)
every_example = pytest.mark.parametrize(("method", "name"), EXAMPLES)


def assert_dimensions(calculated):
    for entry in calculated.results.values():
        is_empirical = isinstance(entry, EmpiricalStep)
        if isinstance(entry, Value) and entry.formula is not None and not is_empirical:
            worked_out = number_in(entry.formula, entry.unit)
            assert worked_out == pytest.approx(value_of(entry.formula), rel=1e-9, abs=1e-9), (
                entry.key
            )
    for check in calculated.checks.values():
        for condition in check.conditions:
            *numbers, unit = measures(condition)
            for side, number in zip((condition.left, condition.right), numbers, strict=True):
                if not isinstance(side, int | float):
                    assert number_in(side, unit) == pytest.approx(number, rel=1e-9, abs=1e-9), (
                        check.key
                    )


def assert_calculator_agrees(written, equations):
    equations = list(equations)
    assert len(equations) == sum(isinstance(b, Equation) and bool(b.number) for b in written.blocks)
    # A step that only takes a value over has nothing to substitute.
    worked = [each for each in equations if not re.fullmatch(r"§[^=]+=§[^=*/+(-]+=[^§]+", each)]
    assert sum(map(calculator.substitutions, worked)) >= 0.8 * len(worked)
    assert [mistake for equation in equations for mistake in calculator.mistakes(equation)] == []


@every_example
def test_each_step_has_the_dimension_it_declares(method, name):
    calculated = example(method, name)
    assert_dimensions(calculated)
    steps = [entry for entry in calculated.results.values() if isinstance(entry, Step)]
    assert sum(isinstance(step, EmpiricalStep) for step in steps) <= len(steps) / 4


@pytest.mark.parametrize(("method", "name", "language"), WORDED)
def test_printed_numbers_give_the_printed_result(method, name, language):
    written = note(example(method, name), language)
    assert_calculator_agrees(written, calculator.html_equations(fragment_of(written)))
    document = ZipFile(io.BytesIO(docx_of(written))).read("word/document.xml")
    assert_calculator_agrees(written, calculator.docx_equations(document))


@every_example
@pytest.mark.parametrize("language", Language)
def test_each_input_result_and_check_is_in_the_note(method, name, language):
    calculated = example(method, name)
    html = fragment_of(note(calculated, language)).partition("</style>")[2]
    text = re.sub(r"<[^>]+>|\s", "", html).casefold().replace("&#x27;", "'")

    def squeezed(pieces):
        return re.sub(r"[\s_]", "", "".join(pieces)).casefold()

    for entry in (*calculated.values.values(), *calculated.checks.values()):
        assert squeezed(entry.name.pieces(language)) in text, entry.key
    for entry in calculated.values.values():
        digits = (entry.digits, 5) if isinstance(entry, Step) else ()
        forms = [[entry.amount._replace(digits=n).text(language)] for n in digits]
        assert any(
            squeezed(form) in text for form in forms or [entry.pieces(language)]
        ) or "·10" in squeezed(entry.pieces(language)), entry.key


@every_example
@pytest.mark.parametrize("language", Language)
def test_one_symbol_means_one_thing(method, name, language):
    values = [v for v in example(method, name).values.values() if isinstance(v, Value)]
    symbols = Counter((value.scope.prefix, value.symbol_in(language)) for value in values)
    assert [symbol for symbol, count in symbols.items() if count > 1] == []


@every_example
def test_no_key_is_written_twice(method, name):
    calculated = example(method, name)
    recorded = [entry for entry in calculated.entries if isinstance(entry, Value | Label)]
    assert len(recorded) == len(calculated.inputs) + len(calculated.results)


@pytest.mark.parametrize("method", METHODS)
def test_main_example_passes_and_main_results_exist(method):
    known = outline(find_method(method))
    assert example(method, "main").passed
    assert set(map(key_pattern, find_method(method).main_results)) <= {
        *known.results,
        *known.choices,
    }


@every_example
def test_pinning_every_choice_as_it_is_changes_nothing(method, name):
    free = example(method, name)
    pins = {
        key: entry.amount.value if isinstance(entry, Choice) else entry.value
        for key, entry in free.results.items()
        if is_pinnable(entry)
    }
    pinned = calculation(method, free.problem.inputs, pins)
    keys = pinned.results.keys() - {"stand_ins"}  # a pinned figure is no stand-in any more
    assert {key: pinned.results[key].value for key in keys} == {
        key: pytest.approx(free.results[key].value) for key in keys
    }
    assert pinned.unused_keys() == []


@pytest.mark.parametrize("method", METHODS)
def test_a_random_task_gives_a_design_or_a_clear_refusal(method):
    settings(max_examples=trials(method, 100))(given(st.just(method), st.data())(try_random_task))()


def try_random_task(method, data):
    inputs = data.draw(random_inputs(method))
    language = data.draw(st.sampled_from(Language))
    try:
        calculated = calculation(method, inputs)
    except detmash.DetmashError as error:
        assert error.message.key != "errors.no_arithmetic"
        assert error.key and error.message.text(language)
        return
    json.dumps(json_of(calculated, language), allow_nan=False)
    known = outline(calculated.method)
    for key, entry in calculated.results.items():
        assert key_pattern(key) in known.results | known.choices, f"no example gives {key}"
        if isinstance(entry, Value):
            assert math.isfinite(entry.value)
            is_size = entry.unit.kind in ("length", "area", "mass")
            assert entry.value >= 0 or not is_size or key_pattern(key) in calculated.method.signed
    assert_dimensions(calculated)
    written = note(calculated, language, frame=False)
    assert_calculator_agrees(written, calculator.html_equations(fragment_of(written)))
    room = (
        (page.margins(False).text_width - page.NUMBER_COLUMN) / fonts.MM_PER_POINT / page.BODY_SIZE
    )
    lines = [
        line for block in written.blocks if isinstance(block, Equation) for line in block.lines
    ]
    assert max(map(line_breaks.width, lines), default=0) <= room + 1e-9


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: str(path.relative_to(PACKAGE)))
def test_each_key_has_its_words_in_four_languages(path):
    letters = TTFont(fonts.FOLDER / "LiberationSerif-Regular.ttf").getBestCmap()
    for key, entry in read_entries(path).items():
        assert set(entry) - {"symbol", "also"} == set(Language), key
        fields = {
            frozenset(field[1:3] for field in Formatter().parse(entry[language]) if field[1])
            for language in Language
        }
        assert len(fields) == 1, f"{key}: the languages differ in their parameters"
        for language in Language:
            assert entry[language].strip() and entry[language].count("$") % 2 == 0, key
            assert all(ord(letter) in letters for letter in entry[language]), key
        if not key.startswith("sources."):
            assert not re.search("[а-я]", entry["en"] + entry["uz"]), key
        assert not re.search("[a-z][а-я]|[а-я][a-z]", entry["ru"] + " " + entry["kk"]), key


def test_every_wording_that_the_code_names_exists():
    """A message for a rare branch would otherwise fail only in front of a user."""
    known = {key for path in CATALOGUES for key in read_entries(path)}
    calls = {
        r'core\(\s*"([\w.]+)"': "",
        r'\b(?:refusal|unknown)\((?:[^(),]|\([^()]*\))+,\s*"(\w+)"': "errors.",
        r'\.say\(\s*"(\w+)"': "remarks.",
        r'\.warn\(\s*"\w+",\s*"(\w+)"': "warnings.",
    }
    named = {
        group + key
        for file in PACKAGE.rglob("*.py")
        for pattern, group in calls.items()
        for key in re.findall(pattern, file.read_text("utf-8"))
    }
    assert len(named) > 80
    assert named - known == set()
