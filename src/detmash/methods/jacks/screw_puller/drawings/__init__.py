"""The puller's screw and nut. Its crosshead and jaws suit the work, so there is no assembly."""

from collections.abc import Callable

from detmash.calc import View
from detmash.calc.shapes import circle_area
from detmash.drawing.geometry import RIGHT
from detmash.drawing.product import Item, Place, Product, Subject
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import MACHINED
from detmash.errors import refusal
from detmash.methods.jacks.nut_drawing import Nut
from detmash.methods.jacks.part_drawing import EDGE_CHAMFER, NUT_MATERIAL, SCREW_MATERIAL
from detmash.methods.jacks.screw_puller.drawings.screw import Screw
from detmash.methods.jacks.screw_puller.inputs import PullerInputs
from detmash.methods.materials import BRONZE, STEEL, mass_of, material


def product(puller: View) -> Product:
    say, nut = puller.text, Nut(puller)
    if "tip_diameter" in puller and puller["tip_diameter"] > nut.minor:
        raise refusal("drawings", "cannot_draw", name=puller.value("tip_diameter").name)
    screw = Screw(puller)

    def subject(
        key: str,
        views: Callable[[float], list[Projection]],
        mass: float,
        made_of: str,
        texts: list[str],
    ) -> Subject:
        requirements = (*texts, *screw.thread.requirements(), say("general_tolerances"))
        size = puller["major_diameter"]
        return Subject(key, say(key), views, size, mass, made_of, requirements, roughness=MACHINED)

    steel, texts = material(puller, PullerInputs, *SCREW_MATERIAL)
    texts = texts or [say("heat_treatment", strength=puller.value("screw_yield_strength"))]
    texts.append(say("other_chamfers", size=EDGE_CHAMFER))
    if "end_diameter" in puller:
        texts.append(say("end_to_suit"))
    hole = circle_area(puller.value("handle_hole_diameter")).value * puller["head_diameter"]
    mass = mass_of(screw.shape().as_solid().volume - hole, STEEL)
    of_screw = subject("screw", screw.views, mass, steel, texts)

    bronze, texts = material(puller, PullerInputs, *NUT_MATERIAL)
    mass = mass_of(nut.shape().as_solid().volume, BRONZE)
    of_nut = subject("nut", nut.views, mass, bronze, [*texts, say("lock_the_nut")])

    items = [
        Item(of_screw.name, screw.shape(), (Place(0, RIGHT),), of_screw),
        Item(of_nut.name, nut.shape(), (Place(screw.thread_start, RIGHT),), of_nut),
    ]
    return Product(say("puller"), items)
