"""The figures of GOST 1451 for wind on a crane."""

from enum import StrEnum

from detmash.calc import Basis, Origin

SEEN = Basis(Origin.PUBLIC, "gost-1451")
UNSEEN = Basis(Origin.RECALLED, "gost-1451")


class WindRegion(StrEnum):
    I = "I"
    II = "II"
    III = "III"
    IV = "IV"
    V = "V"
    VI = "VI"
    VII = "VII"


STORM_PRESSURES = dict(zip(WindRegion, (270, 350, 450, 550, 700, 850, 1000), strict=True))
"""In Pa."""
HEIGHT_FACTORS = ((10, 1), (20, 1.25), (40, 1.55), (60, 1.75), (100, 2.1), (200, 2.6), (350, 3.1))
"""By the height in metres."""
LOAD_AREAS = tuple(
    zip(
        (0.5, 1, 2, 3.2, 5, 8, 10, 16, 20, 32, 50, 100),
        (2, 2.8, 4, 5.6, 7.1, 9, 10, 14, 16, 20, 25, 36),
        strict=True,
    )
)
"""In square metres, by the capacity in tonnes."""
