"""A dry one- or two-disc vehicle clutch: its linings, diaphragm spring and splined hub."""

from detmash.calc import Method, Part, Sheet
from detmash.methods.clutches.clutch.inputs import ClutchInputs
from detmash.methods.clutches.clutch.lining import design_linings
from detmash.methods.clutches.clutch.scheme import draw_clutch
from detmash.methods.clutches.clutch.start import start_from_rest
from detmash.methods.clutches.diaphragm_spring import METHOD as SPRING
from detmash.methods.clutches.spline_joint import METHOD as SPLINE
from detmash.methods.clutches.spline_joint.sizes import SplineSeries

_TO_SPRING = ("clamp_force", "outer_diameter", "driven_discs")
_TO_SPLINE = ("torque", "overload_factor", "hubs")


def design_clutch(sheet: Sheet, given: ClutchInputs) -> None:
    slip = start_from_rest(sheet, given)
    if slip is None:
        return
    z, D, P, _ = design_linings(sheet, given, slip)
    sheet.include(SPRING, "spring_", "spring", clamp_force=P, outer_diameter=D, driven_discs=z)
    sheet.include(
        SPLINE,
        "spline_",
        "spline",
        defaults={"series": SplineSeries.HEAVY},
        torque=given.engine_torque,
        overload_factor=given.reserve_factor,
        hubs=z,
    )
    sheet.section("layout")
    sheet.figure("clutch", draw_clutch)


METHOD = Method(
    __file__,
    ClutchInputs,
    design_clutch,
    main_results=(
        "slip_power",
        "slip_work",
        "friction_torque",
        "driven_discs",
        "lining",
        "clamp_force",
        "spring_thickness",
        "spring_cone_height",
        "spring_ring_diameter",
        "spring_wear_reserve",
        "spring_release_force",
        "spline_size",
        "spline_length",
    ),
    parts=(
        Part(SPRING, "spring_", _TO_SPRING, overridable=_TO_SPRING),
        Part(SPLINE, "spline_", _TO_SPLINE, overridable=_TO_SPLINE),
    ),
)
