"""A product as solids, and as a STEP assembly. Needs the extra `step`.

The plane of the main section is XZ, with Z up.
"""

import math
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakePolygon
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox, BRepPrimAPI_MakeCylinder, BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from detmash.drawing.geometry import heading
from detmash.drawing.product import Item, Place, Product
from detmash.drawing.turned import Keyway, Turned


class Solid(NamedTuple):
    item: Item
    shape: Any
    """About its own axis, which is Z."""
    locations: list[Any]


def solids(product: Product, *, moved: bool = False) -> Iterator[Solid]:
    """With the moving items at the start of their travel, or at its end."""
    pins = [
        _revolved(item.shape).Moved(_location(place))
        for item in product.items
        if item.drilled_at_assembly
        for place in item.places
    ]
    for item in product.items:
        shape = _revolved(item.shape)
        if item.drawing and not item.moves:
            for pin in pins:
                shape = _less(shape, pin.Moved(_location(item.places[0]).Inverted()))
        shift = product.travel if moved and item.moves else 0
        places = (place._replace(origin=place.origin + shift) for place in item.places)
        yield Solid(item, shape, list(map(_location, places)))


def step_of(product: Product, name: str) -> bytes:
    document = TDocStd_Document(TCollection_ExtendedString("XCAF"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    assembly = _named(shapes.NewShape(), name)
    for item, shape, locations in solids(product):
        part = _named(shapes.AddShape(shape, False), item.name)
        for location in locations:
            _named(shapes.AddComponent(assembly, part, location), item.name)
    shapes.UpdateAssemblies()

    # The writer would print statistics into the command's output.
    for printer in list(Message.DefaultMessenger_s().Printers()):
        Message.DefaultMessenger_s().RemovePrinter(printer)
    writer = STEPCAFControl_Writer()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.step")
        is_written = writer.Transfer(document) and writer.Write(str(path))
        assert is_written == IFSelect_ReturnStatus.IFSelect_RetDone
        return _portable(path.read_text("utf-8")).encode("ascii")


def _revolved(part: Turned) -> Any:
    part = part.as_solid()
    polygon = BRepBuilderAPI_MakePolygon()
    for point in part.polygon:
        polygon.Add(gp_Pnt(point.imag, 0, point.real))
    polygon.Close()
    face = BRepBuilderAPI_MakeFace(polygon.Wire()).Face()
    shape = BRepPrimAPI_MakeRevol(face, gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1))).Shape()
    reach = max(station.diameter for station in part.outer)
    for x, diameter, tapped in part.holes:
        start = gp_Ax2(gp_Pnt(0 if tapped else -reach, 0, x), gp_Dir(1, 0, 0))
        radius = (tapped.pitch_diameter if tapped else diameter) / 2
        shape = _less(shape, BRepPrimAPI_MakeCylinder(start, radius, 2 * reach).Shape())
    for keyway in part.keyways:
        turn = gp_Trsf()
        turn.SetRotation(gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1)), math.pi * keyway.is_opposite)
        shape = _less(shape, _cutter(keyway, reach).Moved(TopLoc_Location(turn)))
    if part.web_holes:
        circle, diameter, number = part.web_holes
        xs = [point.real for point in part.polygon]
        for centre in (circle / 2 * heading(360 * n / number) for n in range(number)):
            start = gp_Ax2(gp_Pnt(centre.real, centre.imag, min(xs) - 1), gp_Dir(0, 0, 1))
            drill = BRepPrimAPI_MakeCylinder(start, diameter / 2, max(xs) - min(xs) + 2)
            shape = _less(shape, drill.Shape())
    return shape


def _cutter(keyway: Keyway, reach: float) -> Any:
    half = keyway.width / 2
    if keyway.is_inner:
        corners = gp_Pnt(0, -half, keyway.start - 1), gp_Pnt(keyway.floor, half, keyway.end + 1)
        return BRepPrimAPI_MakeBox(*corners).Shape()
    ends = keyway.start + half, keyway.end - half
    corners = gp_Pnt(keyway.floor, -half, ends[0]), gp_Pnt(reach, half, ends[1])
    cutter = BRepPrimAPI_MakeBox(*corners).Shape()
    for end in ends:
        axis = gp_Ax2(gp_Pnt(keyway.floor, 0, end), gp_Dir(1, 0, 0))
        mill = BRepPrimAPI_MakeCylinder(axis, half, reach - keyway.floor).Shape()
        cutter = BRepAlgoAPI_Fuse(cutter, mill).Shape()
    return cutter


def _less(shape: Any, tool: Any) -> Any:
    """A cut gives a compound, which would become an assembly of its own."""
    return TopExp_Explorer(
        BRepAlgoAPI_Cut(shape, tool).Shape(), TopAbs_ShapeEnum.TopAbs_SOLID
    ).Current()


def _location(place: Place) -> Any:
    origin, direction = place.origin, place.direction
    axes = gp_Ax3(
        gp_Pnt(origin.real, 0, origin.imag),
        gp_Dir(direction.real, 0, direction.imag),
        gp_Dir(direction.imag, 0, -direction.real),
    )
    move = gp_Trsf()
    move.SetDisplacement(gp_Ax3(), axes)
    return TopLoc_Location(move)


def _named(label: Any, name: str) -> Any:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name.replace("\u00a0", " "), True))
    return label


def _portable(text: str) -> str:
    """Letters escaped as ISO 10303-21 asks, and no date or count that varies between runs."""
    text = re.sub(r"'\d{4}-\d\d-\d\dT[\d:]+'", "'2000-01-01T00:00:00'", text, count=1)
    uses = iter(range(1, len(text)))
    text = re.sub(r"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+", lambda _: str(next(uses)), text)
    return re.sub(
        r"[^\0-\x7f]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", text
    )
