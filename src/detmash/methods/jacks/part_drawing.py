"""What the drawings of turned parts share: roughness, simple views, and the choice of material."""

from detmash.calc import Inputs, View
from detmash.drawing.geometry import Point
from detmash.drawing.marks import Hatching
from detmash.drawing.projection import Projection
from detmash.drawing.turned import Turned, section

FINE, SEAT, RUNNING, MACHINED = 1.6, 1.25, 6.3, 12.5
"""Ra, micrometres."""
EDGE_CHAMFER = 1.6
"""Of an edge that has no size of its own."""
RELIEF_WIDTH, RELIEF_DEPTH = 2.0, 0.3
SHOWN_PAST_A_SECTION = 22.0
"""Of paper, before a break."""

# A part's usual material, and the inputs whose defaults assume it.
SCREW_MATERIAL = "steel_45", "screw_yield_strength", "elastic_modulus"
NUT_MATERIAL = (
    "tin_bronze",
    "allowable_nut_tension",
    "allowable_nut_crushing",
    "allowable_nut_shear",
)


def upper(x: float, diameter: float) -> Point:
    return complex(x, diameter / 2)


def lower(x: float, diameter: float) -> Point:
    return complex(x, -diameter / 2)


def sectioned(shape: Turned, scale: float) -> Projection:
    view = Projection(scale)
    view.draw(section(shape, Hatching(), scale))
    view.axis(0, shape.outer[-1].x)
    return view


def material(design: View, inputs: type[Inputs], usual: str, *keys: str) -> tuple[str, list[str]]:
    """The usual one, unless the task changed a figure that belongs to it; and any requirement."""
    if all(design[key] == inputs.fields[key].default for key in keys):
        return design.text(usual), []
    figures = [[value.name, value] for value in map(design.value, keys)]
    return design.text("own_material"), [design.text("material_must_give", figures=figures)]
