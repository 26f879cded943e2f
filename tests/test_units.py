"""Quantities as people type them."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.dimensions import quantity

from detmash import DetmashError
from detmash.units.reading import read_quantity
from detmash.units.table import DEG, KINDS, KN, KW, M_S, MM, MPA, N_M, ONE, RPM
from detmash.units.unit import Amount
from detmash.words import Language

TYPED = [
    (KN, 42, [42, 42.0, "42", "42 kN", "42кН", " 42  КН ", "42 kn", "42 кH", "42 kH", "42,0 кН."]),
    (
        KN,
        42,
        ["42 000 N", "42\u00a0000 Н", "42\u202f000 H", "42'000 N", "42,000.0 N", "42.000,0 н"],
    ),
    (KN, 42, ["4.2e4 N", "4,2·10⁴ Н", "4,2*10^4 N", "0,042 MN", "4200 daN", "+42"]),
    (KN, 4.2 * 9.81, ["4,2 т", "4.2t", "4,2 T", "4200 кг", "4,2 тонны"]),
    (KN, 4.2 * 9.80665, ["4,2 тс", "4,2 тc", "4.2 tf", "4200 kgf", "4 200 кгс", "4200 КГС"]),
    (MM, 400, ["400 мм", "400 MM", "40 см", "40 cм", "0,4 м", ",4 m", "400 мм."]),
    (MM, 1_250_000, ["1,250,000", "1.250.000", "1 250 000"]),
    (MPA, 9, ["9 МПа", "9 мпа", "9 MPA", "9 MПa", "9 Н/мм²", "9 N/mm^2", "9 H/мм2", "90 bar"]),
    (MPA, 9.80665, ["100 кгс/см²", "100 kgf/cm2", "1 кгс/мм2"]),
    (N_M, 145.6, ["145,6 Nm", "145,6 Н·м", "145,6 н*м", "145.6 N m", "145.6 N-m", "145 600 H×мм"]),
    (
        RPM,
        1450,
        ["1450 об/мин", "1450 мин⁻¹", "1450 мин-1", "1450 1/min", "1450 RPM", "1450 айн/мин"],
    ),
    (RPM, 30 / math.pi, ["1 рад/с", "1 rad/s"]),
    (KW, 7.3549875, ["10 л.с.", "10 л. с.", "10 лс", "10 PS"]),
    (KW, 5.5, ["5,5 кВт", "5,5 Квт", "5500 W", "5,5 kVt"]),
    (M_S, 6.5, ["6,5 m/s", "6,5 м/c", "390 м/мин"]),
    (DEG, 3 + 29 / 60, ["3°29′", "3°29'", "3° 29’", "3º29'0\"", "3°29′00″"]),
    (DEG, 5, ["5°", "5 град", "5 deg", "5 град."]),
    (DEG, -0.5, ["-0°30′", "−0,5°"]),
    (ONE, 0.12, ["0,12", "12 %", "12%", ".12"]),
]


@pytest.mark.parametrize(
    ("unit", "expected", "typed"), [(u, e, t) for u, e, forms in TYPED for t in forms]
)
def test_reading(unit, expected, typed):
    assert read_quantity("key", typed, unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    "typed",
    ["", "kN", "42 mm", "42 mn", "42 ton", "4 2", "42 00 N", "1,2,3", "40-45", "10³", "42 kN 5",
     "nan", "inf", "1e999", math.nan, math.inf, 10**400, 1e-300, True, None, [42], {"a": 1},
     "٤٢", "4" * 500, quantity(42, "N")],
    ids=lambda typed: repr(typed)[:20],
)  # fmt: skip
def test_what_cannot_be_read_is_refused_by_its_key(typed):
    with pytest.raises(DetmashError, match=r"^load: "):
        read_quantity("load", typed, KN)


def test_minutes_past_sixty_are_refused():
    with pytest.raises(DetmashError, match="under 60"):
        read_quantity("angle", "3°75′", DEG)


def test_a_comma_that_may_mark_thousands_is_not_guessed():
    with pytest.raises(DetmashError, match="Write 42000 for thousands, or 42,0000"):
        read_quantity("load", "42,000 N", KN, typical=12)
    assert read_quantity("load", "42,000", KN, typical=12) == 42
    assert read_quantity("load", "42,0000 N", KN, typical=12) == pytest.approx(0.042)


ALL_UNITS = [unit for units in KINDS.values() for unit in units]


@pytest.mark.parametrize("unit", ALL_UNITS, ids=lambda unit: unit.name)
def test_each_unit_agrees_with_pint_and_reads_back_as_printed(unit):
    first = KINDS[unit.kind][0]
    expected = quantity(1.5, unit.name).to(quantity(1, first.name).units).magnitude
    for language in Language:
        printed = Amount(1.5, unit).text(language)
        assert read_quantity("key", printed, first) == pytest.approx(expected)


@given(st.text("0123456789 .,-+eE°′·^⁻¹kNНм/т"))
def test_any_text_gives_a_finite_number_or_a_refusal(typed):
    for unit in (KN, DEG):
        try:
            assert math.isfinite(read_quantity("key", typed, unit, typical=10))
        except DetmashError as error:
            assert error.key == "key"
