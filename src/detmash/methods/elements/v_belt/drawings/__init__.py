"""Both pulleys, at their centre distance."""

from detmash.calc import View
from detmash.drawing.geometry import DOWN, RIGHT
from detmash.drawing.product import Place, Product
from detmash.errors import refusal
from detmash.methods.elements.v_belt.drawings.pulley import Pulley


def product(drive: View) -> Product:
    items = []
    for name, origin in ("driver", 0), ("driven", drive["centre_distance"] * DOWN):
        if not (check := drive.check(f"{name}_bore_fits")).passed:
            raise refusal("drawings", "cannot_draw", name=check.name)
        items.append(Pulley(drive, name).item(Place(origin, RIGHT)))
    return Product(drive.text("pulleys"), items)
