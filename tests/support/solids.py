"""Measuring a product's solids. Needs the extra `step`."""

import itertools

from detmash.eskd.document import Document
from detmash.output.formats import Outputs
from detmash.words import Language


def product_of(calculated):
    return Outputs(calculated, Document(), Language.EN).product


def volume(shape):
    from OCP.BRepGProp import BRepGProp
    from OCP.GProp import GProp_GProps

    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties.Mass()


def box(shape):
    from OCP.Bnd import Bnd_Box
    from OCP.BRepBndLib import BRepBndLib

    bounds = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, bounds)
    return bounds


def overlaps(product, moved):
    from OCP.BRepAlgoAPI import BRepAlgoAPI_Common

    from detmash.drawing.step import solids

    shapes = [
        (item.name, shape.Moved(at))
        for item, shape, places in solids(product, moved=moved)
        for at in places
    ]
    boxed = [(name, shape, box(shape)) for name, shape in shapes]
    return [
        (name, other)
        for (name, a, a_box), (other, b, b_box) in itertools.combinations(boxed, 2)
        if not a_box.IsOut(b_box) and volume(BRepAlgoAPI_Common(a, b).Shape()) > 1e-3
    ]
