"""The thread of the nut to be undone: metric, or trapezoidal."""

import re
from typing import NamedTuple

from detmash.calc import RECALLED, Sheet, Value
from detmash.errors import quoted, refusal
from detmash.methods.jacks.thread_pair import PROFILES, screw_diameters
from detmash.methods.sources import GUIDE
from detmash.standards.threads import ThreadType
from detmash.units.reading import latin_skeleton
from detmash.units.table import DEG, MM

_NUMBER = r"(\d{1,4}(?:[.,]\d{1,3})?)"
# A Cyrillic "Тр" reads as "tp".
_NAME = re.compile(rf"(m|t[rp]){_NUMBER}[x×*]{_NUMBER}")
_METRIC_DEPTH_FACTOR, _METRIC_FLANK = 0.541, 30.0


class NutThread(NamedTuple):
    d: Value
    P: Value
    d_2: Value
    d_s: Value
    """Of the section that bears the load."""
    nu: Value
    gamma: Value


def nut_thread(sheet: Sheet, typed: str) -> NutThread:
    match = _NAME.fullmatch(latin_skeleton("".join(typed.split())))
    if not match:
        raise sheet.refusal("thread", "bad_nut_thread", value=quoted(typed))
    is_metric = match[1] == "m"
    diameter, pitch = (float(size.replace(",", ".")) for size in match.groups()[1:])
    if not 0 < 2 * pitch < diameter - (0 if is_metric else 1):
        raise refusal("thread", "bad_pitch", value=quoted(typed))
    rows = sheet.tables["threads_metric" if is_metric else "threads_trapezoidal"].rows
    if (diameter, pitch) not in ((row.numbers["d_mm"], row.numbers["pitch_mm"]) for row in rows):
        sheet.warn("thread", "thread_not_standard", thread=typed)

    d = sheet.constant("major_diameter", "d", diameter, MM, basis=None)
    P = sheet.constant("pitch", "P", pitch, MM, basis=None)
    if is_metric:
        d_2 = sheet.step("pitch_diameter", "d_2", d - 0.649519 * P, MM)
        d_s = sheet.step("stress_diameter", "d_s", d - 0.938194 * P, MM, basis=RECALLED)
        depth_factor, flank = _METRIC_DEPTH_FACTOR, _METRIC_FLANK
    else:
        d_2, d_s = screw_diameters(sheet, ThreadType.TRAPEZOIDAL, d, P)
        depth_factor, (flank, _), _ = PROFILES[ThreadType.TRAPEZOIDAL]
    nu = sheet.constant("thread_depth_factor", "ν", depth_factor, basis=GUIDE)
    return NutThread(d, P, d_2, d_s, nu, sheet.constant("flank_angle", "γ", flank, DEG, basis=None))
