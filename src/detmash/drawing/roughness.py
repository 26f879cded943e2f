"""Ra of the usual surfaces, in micrometres. The choice is a rule of ours."""

FINE, SEAT, RUNNING, MACHINED = 1.6, 1.25, 6.3, 12.5
_LARGE_FIT, _LARGEST_SMALL_FIT = 2.5, 50


def of_seat(diameter: float) -> float:
    return SEAT if diameter <= _LARGEST_SMALL_FIT else _LARGE_FIT


def of_bore(diameter: float) -> float:
    return FINE if diameter <= _LARGEST_SMALL_FIT else _LARGE_FIT
