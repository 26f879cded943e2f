"""What a task for a casting may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import Given, Inputs, only, option, quantity, rows, text
from detmash.calc.entries import option_name
from detmash.calc.inputs import Reader, Text, read_option
from detmash.errors import DetmashError
from detmash.units.table import MM


class Production(StrEnum):
    MASS = "mass"
    BATCH = "batch"
    SINGLE = "single"


class Kind(StrEnum):
    OUTER = "outer"
    INNER = "inner"
    HOLE = "hole"
    RAW = "raw"


class Face(StrEnum):
    TOP = "top"
    SIDE = "side"
    BOTTOM = "bottom"


class Faces(Text):
    """One or two places in the mould: a list, or one text with `;` or `,` between them."""

    def record(self, reader: Reader, key: str, typed: object, default: bool) -> Any:
        items = (
            typed if isinstance(typed, list | tuple) else str(typed).replace(",", ";").split(";")
        )
        if len(items) not in (1, 2):
            message = reader.scope.catalogue.message("errors.one_or_two_faces")
            raise DetmashError(reader.scope.prefix + key, message)
        faces = tuple(read_option(reader.scope, key, item, Face) for item in items)
        label = self.label(reader, key, "; ".join(faces), default)
        label.wording = [option_name(reader.scope, key, face) for face in faces]
        return faces


def _is_machined(dimension: "DimensionInputs") -> bool:
    return dimension.kind is not Kind.RAW


class DimensionInputs(Inputs):
    name: str | None = text(None)
    size: Given = quantity("a_#", MM)
    kind: Kind = option(Kind)
    faces: tuple[Face, ...] = only(lambda row: row.kind in (Kind.OUTER, Kind.INNER), Faces())
    governing_size: Given | None = only(_is_machined, quantity("b_#", MM, None))
    allowance: Given | None = only(_is_machined, quantity("z_#", MM, None, at_least=0))
    deviation: Given | None = quantity("δ′_#", MM, None)


class CastingInputs(Inputs):
    overall_size: Given = quantity("L", MM, recommended=(20, 1250))
    production: Production = option(Production, Production.BATCH)
    draft_height: Given | None = quantity("h", MM, None, recommended=(3, 1250))
    dimensions: tuple[DimensionInputs, ...] = rows(DimensionInputs)
