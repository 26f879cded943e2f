"""A sheet as DXF. The main view is in true millimetres, so the frame is enlarged by the scale."""

import cmath
import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import ezdxf
from ezdxf import filemanagement, units

from detmash import fonts
from detmash.drawing.geometry import UP, Point, heading
from detmash.drawing.lettering import DEVIATION, TEXT, deviation_texts, figure, font_of
from detmash.drawing.marks import (
    ARROW,
    SLANT,
    Arrowhead,
    Circle,
    Dimension,
    Label,
    Mark,
    Pen,
    Region,
    Stroke,
    placed,
)
from detmash.drawing.sheets import Sheet

STYLE = "ESKD"
APPLICATION = "DETMASH"
"""A dimension that shows a result carries that result's key as extended data."""
# LibreCAD takes a style's name for that of its own font, and knows line types only by these names.
_TEXT_STYLES = {"drawing": ("unicode", fonts.FILES["drawing"]), "regular": ("serif", "times.ttf")}
_LINE_TYPES = {Pen.AXIS: "CENTER", Pen.HIDDEN: "DASHED", Pen.PHANTOM: "DIVIDE"}
_BLACK = 7
_LINEAR, _ANGLE, _OWN_BLOCK, _OWN_TEXT_PLACE = 0, 2, 32, 128
_SIGNS = str.maketrans({"⌀": "%%c", "°": "%%d", "±": "%%p", "^": "^ "})


def dxf_of(sheet: Sheet) -> bytes:
    with _without_dates():
        document = _blank(sheet)
        for mark in placed(sheet.marks, 0, 1 / sheet.scale):
            _add(document.modelspace(), mark, sheet.scale)
        # ezdxf would list these in the order of a set, which changes from run to run.
        document.classes.add_required_classes(document.dxfversion)
        document.classes.classes = dict(sorted(document.classes.classes.items()))
        stream = io.StringIO()
        document.write(stream)
    return stream.getvalue().encode()


@contextmanager
def _without_dates() -> Iterator[None]:
    """So that the same task gives the same bytes."""
    options: Any = vars(ezdxf)["options"]
    before = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _blank(sheet: Sheet) -> Any:
    document: Any = filemanagement.new("R2010", units=units.MM)
    _, width, height = sheet.format
    zoom = 1 / sheet.scale
    for name, value in {
        "$LTSCALE": zoom,
        "$PSLTSCALE": 0,
        "$LWDISPLAY": 1,
        "$DIMSTYLE": STYLE,
    }.items():
        document.header[name] = value
    document.appids.add(APPLICATION)
    for name, file in _TEXT_STYLES.values():
        document.styles.add(name, font=file).dxf.oblique = SLANT
    for pen in Pen:
        if pen.dashes:
            pattern = [length * (-1) ** place for place, length in enumerate(pen.dashes)]
            document.linetypes.add(_LINE_TYPES[pen], [sum(pen.dashes), *pattern])
        line_type = _LINE_TYPES.get(pen, "Continuous")
        document.layers.add(
            pen.name, color=_BLACK, linetype=line_type, lineweight=round(100 * pen.weight)
        )
    settings = {
        "dimtxt": TEXT, "dimasz": ARROW, "dimexe": 2, "dimexo": 0, "dimgap": 1.4, "dimtad": 1,
        "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimdsep": ord(","), "dimdec": 3, "dimzin": 8,
        "dimlfac": 1, "dimscale": zoom,
    }  # fmt: skip
    document.dimstyles.new(STYLE, dxfattribs=settings | {"dimtxsty": _TEXT_STYLES["drawing"][0]})
    for name, value in settings.items():
        document.header[f"${name.upper()}"] = value

    size, middle = (width * zoom, height * zoom), (width * zoom / 2, height * zoom / 2)
    model = document.modelspace()
    model.reset_extents((0, 0, 0), (*size, 0))
    model.reset_limits((0, 0), size)
    document.set_modelspace_vport(1.05 * size[1], middle)
    layout = document.layout("Layout1")
    layout.page_setup(size=(width, height), margins=(0, 0, 0, 0), units="mm")
    layout.add_viewport((width / 2, height / 2), (width, height), middle, size[1])
    return document


def _add(space: Any, mark: Mark, scale: float) -> None:
    match mark:
        case Stroke([start, end], pen):
            space.add_line(_xy(start), _xy(end), {"layer": pen.name})
        case Stroke(points, pen):
            space.add_lwpolyline(map(_xy, points), dxfattribs={"layer": pen.name})
        case Circle(centre, radius, pen, filled):
            space.add_circle(_xy(centre), radius, {"layer": pen.name})
            if filled:
                dot = space.add_hatch(_BLACK, {"layer": pen.name})
                dot.paths.add_edge_path().add_arc(_xy(centre), radius)
        case Region(points, hatching) if hatching:
            hatch = space.add_hatch(_BLACK, {"layer": Pen.HATCH.name})
            spacing = hatching.spacing / scale
            # ANSI31 is the plain 45 degree pattern that every program knows, 3.175 mm apart.
            hatch.set_pattern_fill(
                "ANSI31", _BLACK, hatching.angle - 45, spacing / 3.175, definition=[]
            )
            offset = _xy(heading(hatching.angle) * UP * spacing)
            hatch.set_pattern_definition([[hatching.angle, (0, 0), offset, []]])
            hatch.paths.add_polyline_path(map(_xy, points))
        case Arrowhead(points):
            space.add_solid(list(map(_xy, points)), {"layer": Pen.DIMENSION.name})
        case Label(at, text, height, direction, pen):
            look = {
                "layer": pen.name,
                "style": _TEXT_STYLES[font_of(text)][0],
                "oblique": SLANT,
                "insert": _xy(at),
            }
            space.add_text(
                _coded(text), height=round(height, 4), rotation=_degrees(direction), dxfattribs=look
            )
        case Dimension():
            _add_dimension(space, mark, scale)


def _add_dimension(space: Any, dimension: Dimension, scale: float) -> None:
    """Its picture is our own layout, the same as in the PDF; CAD redraws it when it is edited."""
    block = space.doc.blocks.new_anonymous_block("D")
    for mark in dimension.marks:
        _add(block, mark, scale)
    start, end, on_line, text_middle, *vertex = map(_xy, dimension.points)
    attributes: dict[str, object] = {
        "layer": Pen.DIMENSION.name,
        "dimstyle": STYLE,
        "geometry": block.name,
        "text": _dimension_text(dimension, scale),
        "dimtype": (_ANGLE if vertex else _LINEAR) | _OWN_BLOCK | _OWN_TEXT_PLACE,
        "text_midpoint": text_middle,
    }
    if dimension.direction:
        attributes |= {"defpoint2": start, "defpoint3": end, "defpoint": on_line}
        attributes["angle"] = _degrees(dimension.direction)
    else:
        attributes |= {"defpoint2": vertex[0], "defpoint3": start, "defpoint5": on_line}
        attributes |= {"defpoint4": vertex[0], "defpoint": end}
    entity = space.new_entity("DIMENSION", attributes)
    if dimension.size.key:
        entity.set_xdata(APPLICATION, [(1000, dimension.size.key)])
    if dimension.direction and dimension.scale and dimension.scale != scale:
        override = entity.override()
        override["dimlfac"] = scale / dimension.scale
        override.commit()


def _dimension_text(dimension: Dimension, scale: float) -> str:
    """`<>` leaves the figure to CAD's own measuring. LibreCAD would mismeasure a detail."""
    size = dimension.size
    number = "<>" if dimension.direction and dimension.scale == scale else figure(size.value)
    text = _coded(size.prefix) + number + _coded(size.suffix)
    if size.deviations:
        upper, lower = deviation_texts(size.deviations)
        text += f"({{\\H{DEVIATION}x;\\S{upper}^ {lower};}})"
    return text


def _coded(text: str) -> str:
    """A user's `%%d` or `\\U+0041` is to be shown as it was typed."""
    text = re.sub(r"%{2,}", lambda run: "%%%" * len(run[0]), text)
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text).translate(_SIGNS)


def _degrees(direction: Point) -> float:
    return round(math.degrees(cmath.phase(direction)) % 360, 6)


def _xy(point: Point) -> tuple[float, float]:
    return round(point.real, 6), round(point.imag, 6)
