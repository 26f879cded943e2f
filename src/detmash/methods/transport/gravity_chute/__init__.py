"""A straight, broken or spiral chute: the speeds in it, and its size."""

from detmash.calc import Method, Sheet, Value, atan, cos, gravity, pi, sin, sqrt, tan
from detmash.methods.conveyors.bulk import BULK_WORDS, material_figure
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.descent import speed_from_square
from detmash.methods.transport.gravity_chute.figures import draw_spiral, draw_spiral_speed
from detmash.methods.transport.gravity_chute.inputs import ChuteInputs, Kind
from detmash.methods.transport.gravity_chute.straight import design_straight, drop_and_angle
from detmash.units.table import DEG, M_S, M


def design_chute(sheet: Sheet, given: ChuteInputs) -> None:
    is_spiral = given.kind is Kind.SPIRAL
    sheet.section("spiral" if is_spiral else "profile", TEXTBOOK.at("12.2"))
    f, g = material_figure(sheet, given, "wall_friction"), gravity(sheet)
    (_design_spiral if is_spiral else design_straight)(sheet, given, f, g)


def _design_spiral(sheet: Sheet, given: ChuteInputs, f: Value, g: Value) -> None:
    h, beta = drop_and_angle(sheet, given)
    sheet.require(beta < 90, beta)
    sheet.figure("spiral", draw_spiral)
    inner_edge = given.inner_radius + given.clearance
    l, b = given.piece_length.to(M), given.piece_width.to(M)
    r = sheet.step("path_radius", "r", inner_edge + b / 2, M)
    sheet.step("outer_radius", "R", sqrt((inner_edge + b) ** 2 + l**2 / 4), M)
    t = sheet.step("spiral_pitch", "t", 2 * pi * r * tan(beta), M)
    sheet.step("turns", "z", h / t)
    sheet.step("chute_length", "L", h / sin(beta), M)

    sheet.section("steady_speed")
    sheet.step("min_angle", "β_min", atan(f), DEG)
    square = g * r * (sin(beta) - f * cos(beta)) / (f * cos(beta) ** 2)
    v_e = sheet.step("exit_speed", "v_e", speed_from_square(square), M_S)
    sheet.check("keeps_moving", v_e > 0)
    sheet.check("exit_speed_ok", v_e <= given.max_exit_speed)
    sheet.figure("speed", draw_spiral_speed)


METHOD = Method(
    __file__,
    ChuteInputs,
    design_chute,
    main_results=(
        "chute_length",
        "total_drop",
        "min_angle",
        "exit_speed",
        "required_run",
        "chute_width",
        "outer_radius",
        "spiral_pitch",
        "turns",
    ),
    words=(BULK_WORDS, SLOPE_WORDS),
)
