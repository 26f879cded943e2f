"""What the dimensions of a design say, taken from its results."""

from detmash.calc import View
from detmash.drawing.marks import Size
from detmash.standards.fits import limits

DIAMETER = "⌀"
CHAMFER = "×45°"
FOR_REFERENCE = "*"
_LARGEST_TABULATED = 500


class Sizes:
    def __init__(self, design: View) -> None:
        self.design = design

    def length(self, key: str, suffix: str = "") -> Size:
        return Size(self.design[key], "", suffix, None, self.design.value(key).key)

    def diameter(self, key: str, field: str = "", suffix: str = "") -> Size:
        """With a tolerance field, it carries that field's deviations as far as the tables go."""
        value = self.design[key]
        is_tabulated = field and value <= _LARGEST_TABULATED
        deviations = limits(self.design.tables, value, field) if is_tabulated else None
        return Size(value, DIAMETER, field + suffix, deviations, self.design.value(key).key)

    def width(self, key: str, field: str) -> Size:
        return self.diameter(key, field)._replace(prefix="")
