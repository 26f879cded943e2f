"""The reducer's wheel: a forged gear, or a bronze rim on an iron centre."""

import math

from detmash.calc import View
from detmash.drawing.geometry import DOWN, LEFT, RIGHT, UP, arc
from detmash.drawing.keyways import bore_end
from detmash.drawing.lettering import figure
from detmash.drawing.marks import Hatching, Mark, Pen, Stroke
from detmash.drawing.product import Item, Place, Subject
from detmash.drawing.projection import Projection
from detmash.drawing.roughness import FINE, MACHINED
from detmash.drawing.sizes import Sizes
from detmash.drawing.turned import (
    Keyway,
    Station,
    Turned,
    both_sides,
    contour,
    lower,
    section,
    upper,
)
from detmash.drawing.wheels import CAST_DRAFT, FORGED_DRAFT, Web, Wheel
from detmash.methods.drives.conveyor_drive.drawings.parameters import of_gear, of_worm_wheel
from detmash.methods.materials import BRONZE, CAST_IRON, STEEL, mass_of


def gear_wheel(drive: View, place: Place) -> list[Item]:
    size, say, half = Sizes(drive), drive.text, drive["reducer_wheel_width"] / 2
    tip, pitch, root = (drive[f"reducer_wheel_{k}_diameter"] for k in ("tip", "pitch", "root"))
    chamfer = drive["wheel_tooth_chamfer"]
    edge = tip - 2 * chamfer
    crown = contour((-half, edge), (chamfer - half, tip), (half - chamfer, tip), (half, edge))
    body = _body(drive, root, FORGED_DRAFT)

    def views(scale: float) -> list[Projection]:
        view, past = Projection(scale), half + 3 / scale
        view.draw(body.section(Hatching(), scale))
        view.draw(_teeth(body.rim, crown, contour((-past, pitch), (past, pitch))))
        view.diameter(half - chamfer, RIGHT, size.diameter("reducer_wheel_tip_diameter", "h11"))
        view.dimension(
            lower(-half, edge), lower(half, edge), DOWN, size.length("reducer_wheel_width")
        )
        both = size.length("wheel_tooth_chamfer", say("two_chamfers"))
        view.dimension(upper(-half, edge), upper(chamfer - half, tip), UP, both)
        view.roughness(upper(half, pitch), upper(past, pitch), UP, FINE)
        return _with_hub(drive, body, view)

    hardness = say("hardness", HB=drive.value("reducer_wheel_hardness"))
    subject = Subject(
        "wheel",
        say("gear_wheel"),
        views,
        drive["wheel_seat_diameter"],
        mass_of(body.volume(_cylinder(half, pitch)), STEEL),
        say("steel_45"),
        (hardness, *body.requirements(drive.language), say("general_tolerances")),
        roughness=MACHINED,
        parameters=of_gear(drive),
    )
    return [Item(subject.name, body.shape._replace(outer=crown), (place,), subject)]


def worm_wheel(drive: View, place: Place) -> list[Item]:
    size, say, half = Sizes(drive), drive.text, drive["reducer_wheel_width"] / 2
    a, outermost, joint = (
        drive[k]
        for k in ("reducer_centre_distance", "reducer_wheel_outer_diameter", "wheel_joint_diameter")
    )
    crown, pitch, root = (
        _throat(a, drive[f"reducer_wheel_{k}_diameter"], half, outermost)
        for k in ("tip", "pitch", "root")
    )
    centre, bore = _body(drive, joint, CAST_DRAFT), _cylinder(half, joint)

    def views(scale: float) -> list[Projection]:
        view = Projection(scale)
        view.draw(centre.section(Hatching(), scale))
        view.draw(section(Turned(root, bore), Hatching(135, 1.8), scale, empty=False))
        view.draw(_teeth(root, crown, pitch))
        view.axis(0, a * UP)
        view.axis(a * UP - half / 2, a * UP + half / 2)
        view.diameter(0, RIGHT, size.diameter("reducer_wheel_tip_diameter", "h11"))
        if crown[-1].diameter == outermost:
            view.diameter(half, RIGHT, size.diameter("reducer_wheel_outer_diameter"))
        view.diameter(-half, LEFT, size.diameter("wheel_joint_diameter", suffix="H7/r6"))
        view.dimension(a * UP, 0, LEFT, size.length("reducer_centre_distance"))
        foot = crown[-1].point.conjugate()
        view.dimension(-foot.conjugate(), foot, DOWN, size.length("reducer_wheel_width"))
        throat = crown[len(crown) * 2 // 3].point
        view.note(throat, UP, f"R{figure(drive['wheel_throat_radius'])}")
        on_flank = pitch[len(pitch) // 3].point
        view.roughness(on_flank, on_flank, UP, FINE)
        return _with_hub(drive, centre, view)

    mass = mass_of(centre.volume(centre.rim), CAST_IRON) + mass_of(
        Turned(pitch, bore).volume, BRONZE
    )
    bronze = drive.label("reducer_rim_material")
    texts = (
        say("rim_and_centre", bronze=bronze),
        say("cut_after_pressing"),
        *centre.requirements(drive.language),
    )
    subject = Subject(
        "wheel",
        say("worm_wheel"),
        views,
        drive["wheel_seat_diameter"],
        mass,
        requirements=(*texts, say("general_tolerances")),
        roughness=MACHINED,
        parameters=of_worm_wheel(drive),
    )
    rim = Item(say("rim"), Turned(crown, bore), (place,))
    return [Item(say("wheel_centre"), centre.shape, (place,), subject), rim]


def _cylinder(half_width: float, diameter: float) -> list[Station]:
    return contour((-half_width, diameter), (half_width, diameter))


def _body(drive: View, diameter: float, draft: float) -> Wheel:
    """The wheel without its teeth, or without its bronze."""
    length, bore = drive["wheel_hub_length"], drive["wheel_seat_diameter"]
    width, depth = drive["wheel_key_width"], drive["wheel_key_hub_keyway_depth"]
    return Wheel(
        _cylinder(drive["reducer_wheel_width"] / 2, diameter),
        min(drive["wheel_hub_diameter"], diameter),
        length,
        drive["wheel_bore_chamfer"],
        Keyway(-length / 2, length / 2, bore, width, depth, is_inner=True),
        Web.of(drive, "wheel_", "wheel_disc_thickness"),
        draft,
        int(drive["wheel_key_count"]),
    )


def _with_hub(drive: View, body: Wheel, view: Projection) -> list[Projection]:
    size = Sizes(drive)
    body.dimension(view, size, "wheel_", size.diameter("wheel_seat_diameter", "H7"))
    width, across = size.width("wheel_key_width", "JS9"), size.length("wheel_keyway_size")
    return [view, bore_end(body.keyway, body.keyway_count, width, across, view.scale)]


def _throat(a: float, diameter: float, half_width: float, outermost: float) -> list[Station]:
    """An arc about the worm's axis, level where the blank ends."""
    radius = a - diameter / 2
    rise = min((outermost - diameter) / 2, radius)
    reach = min(math.sqrt(radius**2 - (radius - rise) ** 2), half_width)
    angle = math.degrees(math.asin(reach / radius))
    start = complex(-reach, a - math.sqrt(radius**2 - reach**2))
    curve = [Station(round(p.real, 9), 2 * p.imag, False) for p in arc(a * UP, start, 2 * angle, 5)]
    if reach == half_width:
        return curve
    return contour((-half_width, outermost), curve, (half_width, outermost))


def _teeth(root: list[Station], crown: list[Station], pitch: list[Station]) -> list[Mark]:
    """A section leaves teeth unhatched, and shows the pitch surface by a chain line."""
    tooth = [station.point for station in (root[0], *crown, root[-1])]
    lines = both_sides([station.point for station in pitch])
    return [*map(Stroke, both_sides(tooth)), *(Stroke(line, Pen.AXIS) for line in lines)]
