"""A hand screw jack, designed whole from its load and lift.

From the ground up: a cast body; a bronze nut that hangs in it by a collar; the screw, with a
washer under its end and a head for the handle; and a cup that stands still on the head's spigot.
"""

from detmash.calc import Method, Sheet
from detmash.methods.jacks.screw_jack.body import design_body
from detmash.methods.jacks.screw_jack.cup import design_support
from detmash.methods.jacks.screw_jack.details import size_details
from detmash.methods.jacks.screw_jack.handle import design_handle
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.jacks.screw_jack.mass import weigh
from detmash.methods.jacks.screw_jack.nut import design_nut
from detmash.methods.jacks.screw_jack.scheme import draw_scheme
from detmash.methods.jacks.screw_jack.screw import design_screw
from detmash.methods.sources import TEXTBOOK, THESIS


def design_jack(sheet: Sheet, given: JackInputs) -> None:
    sheet.section("layout", THESIS, TEXTBOOK.at("5.2"))
    sheet.figure("scheme", draw_scheme)
    screw = design_screw(sheet, given)
    nut = design_nut(sheet, given, screw.pair)
    support = design_support(sheet, given, screw.pair)
    handle = design_handle(sheet, given, screw, support)
    details = size_details(sheet, given, screw, nut, support, handle)
    body = design_body(sheet, given, screw, nut, details)

    sheet.section("fit")
    d, D, D_c, D_w = screw.pair.d, nut.D, nut.D_c, details.D_w
    fits = [body.D_t >= D_c, body.D_g >= body.D_f, handle.D_h >= support.D_0]
    fits += [D_w >= d + 4, D_w <= D, details.h_q >= details.t_b + 5]
    if nut.pin:
        fits += [nut.pin.d_p <= D - d - 4, nut.pin.d_p <= D_c - D]
    sheet.check("parts_fit", *fits)

    weigh(sheet, screw, nut, support, handle, details, body)


METHOD = Method(
    __file__,
    JackInputs,
    design_jack,
    main_results=(
        "thread",
        "nut_diameter",
        "nut_height",
        "nut_lock",
        "cup_support",
        "thrust_bearing",
        "workers",
        "handle_length",
        "handle_diameter",
        "worker_force",
        "efficiency",
        "min_height",
        "max_height",
        "base_diameter",
        "total_mass",
    ),
)
