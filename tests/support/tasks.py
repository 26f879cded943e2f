"""Tasks for any method, made from its declaration."""

import os

from hypothesis import strategies as st

from detmash.calc.inputs import REQUIRED, Flag, Option, Quantities, Quantity
from detmash.calc.sheet import Problem
from detmash.eskd.document import Document
from detmash.methods import find_method, listing
from detmash.methods.outline import calculate, examples
from detmash.note.compose import compose
from detmash.standards.tables import Tables
from detmash.words import Language

METHODS = [listed.id for listed in listing()]
EXAMPLES = [(method, name) for method in METHODS for name in examples(find_method(method))]
THOROUGH = bool(os.environ.get("THOROUGH"))
WORDED = [
    (*each, language)
    for number, each in enumerate(EXAMPLES)
    for turn, language in enumerate(Language)
    if THOROUGH or turn == number % len(Language)
]
"""For slow tests of the note: each example in one language in turn, or in all if THOROUGH."""


def example(method_id, name):
    method = find_method(method_id)
    return calculate(method, examples(method)[name])


def calculation(method, inputs, accept=None):
    return calculate(
        find_method(method) if isinstance(method, str) else method,
        Problem(inputs, accept or {}, Tables()),
    )


def note(calculated, language="en", **document):
    return compose(calculated, Document(**document), Language(language))


def trials(method_id, most):
    """Fewer for a long method, so that each takes about as long. THOROUGH=1 takes them all."""
    size = len(example(method_id, "main").entries)
    return most if THOROUGH else max(3, min(most, 40 * most // size))


@st.composite
def random_inputs(draw, method_id):
    """An example, with what it requires and a few other inputs drawn from their ranges."""
    method = find_method(method_id)
    inputs = dict(draw(st.sampled_from(list(examples(method).values()))).inputs)
    values = {key: _values(d.field) for key, d in method.declared.items() if ".N." not in key}
    values = {key: strategy for key, strategy in values.items() if strategy is not None}
    required = [key for key in values if method.declared[key].field.default is REQUIRED]
    for key in (*required, *draw(st.lists(st.sampled_from(list(values)), max_size=8))):
        inputs[key] = draw(values[key])
    return inputs


def _values(field):
    if isinstance(field, Option):
        return st.sampled_from(field.names)
    if isinstance(field, Flag):
        return st.booleans()
    if not isinstance(field, Quantity) or isinstance(field, Quantities):
        return None
    if field.recommended:
        low, high = field.recommended
    elif field.default not in (None, REQUIRED):
        low, high = sorted((0.5 * field.default, 1.5 * field.default))
        low = low if field.at_least is None else max(low, field.at_least)
        high = high if field.at_most is None else min(high, field.at_most)
    else:
        return None
    numbers = st.integers(0, 1000).map(lambda share: low + (high - low) * share / 1000)
    return numbers.map(round) if field.whole else numbers
