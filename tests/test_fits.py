"""ISO 286 against the deviations that handbooks print."""

import pytest

from detmash import DetmashError
from detmash.standards.fits import limits
from detmash.standards.tables import Tables


@pytest.mark.parametrize(
    ("size", "field", "upper", "lower"),
    [
        (63, "H7", 30, 0), (63, "p6", 51, 32), (30, "d11", -65, -195), (30.1, "d11", -80, -240),
        (55, "k6", 21, 2), (55, "k8", 46, 0), (55, "r6", 60, 41), (70, "r6", 62, 43),
        (25, "js7", 10, -10), (25, "js6", 6.5, -6.5), (40, "h14", 0, -620), (40, "F8", 64, 25),
        (40, "K7", 7, -18), (40, "M7", 0, -25), (40, "N7", -8, -33), (40, "P7", -17, -42),
        (12, "N9", 0, -43), (12, "P9", -18, -61), (12, "JS9", 21, -21), (40, "J7", 14, -11),
        (40, "j6", 11, -5), (280, "M6", -9, -41), (2, "K7", 0, -10),
    ],
)  # fmt: skip
def test_limits(size, field, upper, lower):
    assert limits(Tables(), size, field) == (upper, lower)


@pytest.mark.parametrize(
    ("size", "field"), [(501, "H7"), (0.5, "a11"), (40, "K9"), (40, "q6"), (40, "H19"), (10, "t6")]
)
def test_an_undefined_field_is_refused(size, field):
    with pytest.raises(DetmashError, match="no such tolerance field"):
        limits(Tables(), size, field)
