"""What the drawings of the jack's and the puller's parts share."""

from detmash.drawing.marks import Hatching
from detmash.drawing.projection import Projection
from detmash.drawing.turned import Turned, section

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


def sectioned(shape: Turned, scale: float) -> Projection:
    view = Projection(scale)
    view.draw(section(shape, Hatching(), scale))
    view.axis(0, shape.outer[-1].x)
    return view
