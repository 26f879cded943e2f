"""The screw jack as a product: its parts, its standard items and their places."""

from collections.abc import Callable

from detmash.calc import View
from detmash.drawing.geometry import LEFT, RIGHT, UP
from detmash.drawing.lettering import figure
from detmash.drawing.product import Item, Place, Product, Subject
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import MACHINED
from detmash.drawing.turned import Turned, ring
from detmash.errors import refusal
from detmash.methods.jacks.part_drawing import EDGE_CHAMFER, NUT_MATERIAL, SCREW_MATERIAL
from detmash.methods.jacks.screw_jack.drawings import fasteners, shapes
from detmash.methods.jacks.screw_jack.drawings.assembly import Assembly
from detmash.methods.jacks.screw_jack.drawings.parts import PartViews
from detmash.methods.jacks.screw_jack.drawings.shapes import Shapes
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.materials import material
from detmash.units.table import KG_MM3
from detmash.words import capitalised

_STANDING = ("body", "nut", "pin")
_MATERIALS = {
    "body": ("grey_iron", "allowable_body_stress", "allowable_flange_stress"),
    "nut": NUT_MATERIAL,
    "screw": SCREW_MATERIAL,
    "cup": ("steel_45",),
    "handle": ("steel_st6", "allowable_handle_stress"),
    "washer": ("steel_st3",),
    "end_washer": ("steel_st3",),
}


def product(jack: View) -> Product:
    for check in map(jack.check, ("parts_fit", "handle_hole_fits")):
        if not check.passed:
            raise refusal("drawings", "cannot_draw", name=check.name)
    parts = Shapes(jack)
    places = _places(parts)
    items = {
        key: Item(name, shape, places[key], drawing, key not in _STANDING, key == "pin")
        for key, (name, shape, drawing) in (_made_parts(parts) | _standard_items(parts)).items()
    }
    numbers = {key: number for number, key in enumerate(items, 1)}
    requirements = [jack.text("reference_sizes")]
    if parts.has_pin:
        depth = jack.value("lock_pin_length")
        requirements.append(jack.text("drill_for_pin", item=numbers["pin"], depth=depth))
    requirements += [
        jack.text("lock_the_bolt", item=numbers["bolt"]),
        jack.text("grease"),
        jack.text("turns_freely"),
    ]
    name, views = jack.text("jack"), Assembly(parts, items).views
    # However large the jack, its set screw and pin must stay visible.
    telling_size = min(1.6 * jack["major_diameter"], 72)
    assembly = Subject(
        "assembly",
        name,
        views,
        telling_size,
        jack["total_mass"],
        "",
        tuple(requirements),
        _characteristics(jack),
    )
    return Product(name, list(items.values()), assembly, jack["lift"] * UP)


def _made_parts(parts: Shapes) -> dict[str, tuple[str, Turned, Subject | None]]:
    jack, views, say = parts.jack, PartViews(parts), parts.jack.text
    thread = parts.thread.requirements()
    end_washer = parts.end_washer()
    made: dict[str, tuple[Turned, Callable[[float], list[Projection]], float, list[str]]] = {
        "body": (
            parts.body(),
            views.body,
            jack["nut_diameter"],
            [say("casting_radii"), say("chamfer_finish")],
        ),
        "nut": (
            parts.nut.shape(),
            parts.nut.views,
            jack["major_diameter"],
            thread + [say("pin_hole_later")] * parts.has_pin,
        ),
        "screw": (
            parts.screw(),
            views.screw,
            jack["major_diameter"],
            [*thread, say("other_chamfers", size=EDGE_CHAMFER), say("keep_head_edge")],
        ),
        "cup": (
            parts.cup(),
            views.cup,
            1.4 * jack["spigot_diameter"],
            [say("serrations"), say("keep_cup_edges")],
        ),
        "handle": (parts.handle(), views.handle, 1.5 * jack["handle_diameter"], []),
        "washer": (parts.washer(), views.washer, jack["washer_diameter"], [say("deburr")]),
        "end_washer": (end_washer, views.end_washer, end_washer.outer[0].diameter, [say("deburr")]),
    }
    masses = {"end_washer": end_washer.volume * jack.value("steel_density").to(KG_MM3).value}
    found: dict[str, tuple[str, Turned, Subject | None]] = {}
    for key, (shape, draw, telling_size, texts) in made.items():
        made_of, demands = material(jack, JackInputs, *_MATERIALS[key])
        is_cast, mass = key == "body", masses.get(key) or jack[f"{key}_mass"]
        requirements = (*demands, *texts, say("general_tolerances"))
        subject = Subject(
            key.replace("_", "-"), say(key), draw, telling_size, mass, made_of, requirements
        )
        found[key] = (
            say(key),
            shape,
            subject._replace(roughness=None if is_cast else MACHINED, as_cast=is_cast),
        )
    return found


def _standard_items(parts: Shapes) -> dict[str, tuple[str, Turned, Subject | None]]:
    """In the order of their names, as a parts list has them."""
    jack, say, bolt = parts.jack, parts.jack.text, parts.bolt_thread
    length, set_length = jack["washer_bolt_length"], jack["set_screw_length"]
    spring_washer = fasteners.spring_washer(bolt, parts.spring_washer_thickness)
    end_screw = fasteners.headed_screw(parts.end_screw_thread, shapes.END_SCREW_LENGTH)
    items = {
        "bolt": (
            say("bolt", size=_by(bolt.diameter, length)),
            fasteners.headed_screw(bolt, length),
        ),
        "spring_washer": (say("spring_washer", size=figure(bolt.diameter)), spring_washer),
        "set_screw": (
            say("set_screw", size=_by(shapes.SET_SCREW, set_length)),
            fasteners.set_screw(parts.set_screw_thread, set_length),
        ),
        "end_screw": (
            say("end_screw", size=_by(shapes.END_SCREW, shapes.END_SCREW_LENGTH)),
            end_screw,
        ),
    }
    if parts.has_bearing:
        envelope = ring(jack["bearing_height"], jack["cup_ring_diameter"], jack["spigot_diameter"])
        items["bearing"] = say("bearing", name=jack.label("thrust_bearing")), envelope
    if parts.has_pin:
        diameter, length = jack["lock_pin_diameter"], jack["lock_pin_length"]
        items["pin"] = say("pin", size=_by(diameter, length)), ring(length, diameter)
    return {key: (*items[key], None) for key in sorted(items, key=lambda key: items[key][0])}


def _places(parts: Shapes) -> dict[str, tuple[Place, ...]]:
    """With the screw lowered until its head rests on the nut."""
    jack, end = parts.jack, parts.jack["end_clearance"]
    cup = end + parts.head_top + jack["bearing_height"] - jack["cup_recess_depth"]
    washer = end - jack["washer_thickness"]
    nut_top = jack["body_cone_height"] + jack["nut_height"]
    heights = {
        "body": 0,
        "nut": jack["body_cone_height"],
        "screw": end,
        "cup": cup,
        "washer": washer,
        "spring_washer": washer - parts.spring_washer_thickness,
        "bolt": washer - parts.spring_washer_thickness,
        "bearing": end + parts.head_top,
    }
    near = complex(-jack["head_diameter"] / 2 - shapes.HANDLE_STANDS_OUT, end + parts.handle_axis)
    far, thickness = near + jack["handle_total_length"], shapes.END_WASHER_THICKNESS
    tip = complex(
        jack["spigot_diameter"] / 2 - shapes.TIP_IN_GROOVE, cup + jack["set_screw_position"]
    )
    return {key: (Place(height * UP, UP),) for key, height in heights.items()} | {
        "handle": (Place(near, RIGHT),),
        "end_washer": (Place(near, LEFT), Place(far, RIGHT)),
        "end_screw": (Place(near - thickness, RIGHT), Place(far + thickness, LEFT)),
        "set_screw": (Place(tip, RIGHT),),
        "pin": (Place(complex(jack["nut_diameter"] / 2, nut_top), -UP),),
    }


def _characteristics(jack: View) -> tuple[str, ...]:
    keys = ["load", "lift", "worker_force", "workers", "efficiency", "total_mass"]
    keys += ["handle_length", "extension_length"] if "extension_length" in jack else []
    values = map(jack.value, keys)
    return tuple(capitalised(jack.text("characteristic", name=v.name, value=v)) for v in values)


def _by(diameter: float, length: float) -> str:
    return f"{figure(diameter)}×{figure(length)}"
