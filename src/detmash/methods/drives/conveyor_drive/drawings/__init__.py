"""The output shaft with its wheel on it, and beside them the pulleys of a belt drive."""

from detmash.calc import View
from detmash.drawing.geometry import DOWN, RIGHT
from detmash.drawing.product import Item, Place, Product
from detmash.errors import refusal
from detmash.methods.drives.conveyor_drive.drawings.output_shaft import OutputShaft
from detmash.methods.drives.conveyor_drive.drawings.wheel import gear_wheel, worm_wheel
from detmash.methods.drives.conveyor_drive.parts import BELT
from detmash.methods.elements.v_belt.drawings import product as pulleys


def product(drive: View) -> Product:
    for key in "ratios_in_range", "wheel_bore_fits":
        if not drive.check(key).passed:
            raise refusal("drawings", "cannot_draw", name=drive.check(key).name)
    shaft = OutputShaft(drive)
    seat = Place(shaft.shoulders[2] + drive["wheel_hub_length"] / 2, RIGHT)
    wheel = worm_wheel if "wheel_joint_diameter" in drive else gear_wheel
    items: list[Item] = [shaft.item(), *wheel(drive, seat)]
    if "open_section" in drive:
        clear = drive["reducer_wheel_tip_diameter"] + drive["open_driven_outside_diameter"]
        for item in pulleys(drive.part("open_", BELT.drawing_catalogue)).items:
            places = tuple(p._replace(origin=p.origin + clear * DOWN) for p in item.places)
            items.append(item._replace(places=places))
    return Product(drive.text("drive"), items)
