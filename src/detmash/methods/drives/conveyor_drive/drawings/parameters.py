"""The rows of a wheel's table: GOST 2.403 for a gear, and GOST 2.406 for a worm wheel."""

import math

from detmash.calc import View
from detmash.drawing.lettering import figure
from detmash.drawing.parameter_table import Parameter


class _Rows:
    def __init__(self, drive: View) -> None:
        self.drive = drive

    def told(self, name: str, value: str, symbol: str = "–") -> Parameter:
        return Parameter(self.drive.text(f"table.{name}"), symbol, value)

    def worded(self, name: str) -> Parameter:
        return self.told(name, self.drive.text(f"table.{name}_value"))

    def number(self, name: str, symbol: str, key: str) -> Parameter:
        return self.told(name, figure(self.drive[f"reducer_{key}"]), symbol)

    def length(self, name: str, symbol: str, key: str) -> Parameter:
        return self.told(name, f"{self.drive[f'reducer_{key}']:.3f}".replace(".", ","), symbol)


def of_gear(drive: View) -> tuple[list[Parameter], ...]:
    row, beta = _Rows(drive), drive["reducer_helix_angle"]
    basic = [row.number("module", "m", "module"), row.number("teeth", "z", "wheel_teeth")]
    if beta:
        basic += [row.told("helix_angle", _in_minutes_and_seconds(beta), "β"), row.worded("hand")]
    grade = f"{drive['reducer_accuracy_grade']:g}-B"
    basic += [row.worded("rack"), row.told("shift", "0", "x"), row.told("gear_accuracy", grade)]
    # On too narrow a helical wheel the base tangent cannot be measured.
    across = drive["reducer_wheel_base_tangent"] * math.sin(math.radians(beta))
    inspection = [
        row.length("base_tangent", "W", "wheel_base_tangent"),
        row.number("span_teeth", "zw", "wheel_span_teeth"),
    ]
    reference = [
        row.length("pitch_diameter", "d", "wheel_pitch_diameter"),
        row.length("centre_distance", "aw", "centre_distance"),
        row.number("mating_teeth", "z1", "pinion_teeth"),
    ]
    return basic, inspection if across < drive["reducer_wheel_width"] else [], reference


def of_worm_wheel(drive: View) -> tuple[list[Parameter], ...]:
    row = _Rows(drive)
    basic = [
        row.number("module", "m", "module"),
        row.number("teeth", "z2", "wheel_teeth"),
        row.worded("hand"),
        row.told("worm_shift", "0", "x"),
        row.worded("generating_worm"),
        row.told("worm_accuracy", "7-B"),
    ]
    reference = [
        row.length("centre_distance", "aw", "centre_distance"),
        row.length("pitch_diameter", "d2", "wheel_pitch_diameter"),
        row.told("worm_kind", "ZI"),
        row.number("worm_starts", "z1", "worm_starts"),
    ]
    return basic, reference


def _in_minutes_and_seconds(angle: float) -> str:
    minutes, seconds = divmod(round(angle * 3600), 60)
    return f"{minutes // 60}°{minutes % 60:02}′{seconds:02}″"
