"""Whether a grab holds its load: tongs, a cam, magnets or vacuum pads; the size of a clamshell."""

from detmash.calc import DERIVED, RECALLED, RULE, Method, Sheet, Value, cos, pi, tan
from detmash.methods.hoists.lifting import LIFTING_WORDS, Load, rated_load, say_approval
from detmash.methods.hoists.load_grab.figures import draw_cam, draw_tongs
from detmash.methods.hoists.load_grab.inputs import GrabInputs, Material, Type
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KN, M3, TONNE, N

_MATERIAL_FACTORS = {
    Material.SLAB: (1, TEXTBOOK),
    Material.SCRAP: (0.035, TEXTBOOK),
    Material.CHIPS: (0.02, RECALLED),
}
_USUAL_VOLUMES = 0.4, 10


def check_grab(sheet: Sheet, given: GrabInputs) -> None:
    sheet.section(given.type, TEXTBOOK.at("2.5.5"))
    say_approval(sheet)
    _GRABS[given.type](sheet, given, rated_load(sheet, given))


def _weight_and_margin(sheet: Sheet, given: GrabInputs, load: Load) -> tuple[Value, Value]:
    G = sheet.step("weight", "G", load.Q * load.g, N, shown=KN)
    return G, given.grip_factor or sheet.default("grip_factor", 1.25, RECALLED)


def _tongs(sheet: Sheet, given: GrabInputs, load: Load) -> None:
    alpha, b = given.link_angle, given.jaw_arm
    sheet.figure("tongs", draw_tongs)
    G, k = _weight_and_margin(sheet, given, load)
    f = given.friction or sheet.default("friction", 0.15, RECALLED)
    sheet.step("link_force", "S", G / (2 * cos(alpha)), N, shown=KN)
    sheet.step("required_clamp_force", "N_min", k * G / (2 * f), N, shown=KN)
    leverage = given.link_arm / cos(alpha) + given.load_width / 2
    sheet.step("clamp_force", "N", G * leverage / (2 * b), N, shown=KN)
    f_min = sheet.step("min_friction", "f_min", b / leverage)
    sheet.check("holds", sheet.step("grip_safety", "k_a", f / f_min) >= k)


def _eccentric(sheet: Sheet, given: GrabInputs, load: Load) -> None:
    sheet.figure("cam", draw_cam)
    G, k = _weight_and_margin(sheet, given, load)
    both = (given.friction or sheet.default("friction", 0.3, RULE)) + given.back_friction
    wedging = tan(given.cam_angle) + given.back_friction
    sheet.step("required_clamp_force", "N_min", k * G / both, N, shown=KN)
    sheet.step("clamp_force", "N", G / wedging, N, shown=KN, basis=DERIVED)
    sheet.check("holds", sheet.step("grip_safety", "k_a", both / wedging) >= k)


def _magnet(sheet: Sheet, given: GrabInputs, load: Load) -> None:
    usual = _MATERIAL_FACTORS[given.material]
    k_m = given.material_factor or sheet.default("material_factor", *usual)
    Q_max = sheet.step("max_load", "Q_max", given.count * given.magnet_capacity * k_m, TONNE)
    sheet.check("holds", Q_max >= load.Q.to(TONNE))


def _vacuum(sheet: Sheet, given: GrabInputs, load: Load) -> None:
    suction = given.count * given.vacuum * pi * given.pad_diameter**2 / 4
    F = sheet.step("holding_force", "F", suction, N, shown=KN, basis=DERIVED)
    k = given.grip_factor or sheet.default("grip_factor", 2, RULE)
    Q_max = sheet.step("max_load", "Q_max", F / (k * load.g), KG, shown=TONNE)
    sheet.check("holds", Q_max >= load.Q)


def _clamshell(sheet: Sheet, given: GrabInputs, load: Load) -> None:
    Q = load.Q.to(TONNE)
    m = sheet.step("payload", "m", Q / (1 + given.mass_ratio), TONNE)
    sheet.step("grab_mass", "m_g", Q - m, TONNE)
    V = sheet.step("grab_volume", "V", m / (given.bulk_density * given.fill_factor), M3)
    least, most = _USUAL_VOLUMES
    if V < least or V > most:
        sheet.warn("grab_volume", "unusual_volume", volume=V)


_GRABS = {
    Type.TONGS: _tongs,
    Type.ECCENTRIC: _eccentric,
    Type.MAGNET: _magnet,
    Type.VACUUM: _vacuum,
    Type.CLAMSHELL: _clamshell,
}

METHOD = Method(
    __file__,
    GrabInputs,
    check_grab,
    main_results=(
        "clamp_force",
        "grip_safety",
        "holding_force",
        "max_load",
        "payload",
        "grab_mass",
        "grab_volume",
    ),
    words=(LIFTING_WORDS,),
)
