"""The jack's standard items, simplified by the usual proportions. No figure is a standard's."""

from detmash.drawing.turned import Threaded, Turned, contour, ring
from detmash.methods.jacks.screw_jack.drawings.shapes import SET_SCREW_TIP, TIP_LENGTH
from detmash.standards.threads import MetricThread


def headed_screw(thread: MetricThread, length: float) -> Turned:
    """The underside of its head is at zero, and its shank runs on from there."""
    d = thread.diameter
    head, height = 1.7 * d, 0.65 * d
    outer = contour(
        (-height, head - 0.2 * d), (0.1 * d - height, head), (0, head), (0, d), (length, d)
    )
    return Turned(outer, contour((-height, 0), (length, 0)), (_threaded(thread, 0, length),))


def set_screw(thread: MetricThread, length: float) -> Turned:
    """From its dog point."""
    d = thread.diameter
    outer = contour((0, SET_SCREW_TIP), (TIP_LENGTH, SET_SCREW_TIP), (TIP_LENGTH, d), (length, d))
    return Turned(outer, contour((0, 0), (length, 0)), (_threaded(thread, TIP_LENGTH, length),))


def spring_washer(thread: MetricThread, thickness: float) -> Turned:
    return ring(thickness, 1.55 * thread.diameter, 1.03 * thread.diameter)


def _threaded(thread: MetricThread, start: float, end: float) -> Threaded:
    return Threaded(start, end, thread.diameter, thread.pitch_diameter, thread.minor_diameter)
