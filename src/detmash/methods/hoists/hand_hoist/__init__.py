"""A hand-driven winch, chain hoist, or travel or slewing gear: its ratio, effort and speed."""

from detmash.calc import DERIVED, RULE, Method, Multiples, Sheet, Value
from detmash.methods.hoists.drum import DRUM_WORDS, top_layer
from detmash.methods.hoists.hand_hoist.figures import draw_scheme
from detmash.methods.hoists.hand_hoist.inputs import HandInputs, Type
from detmash.methods.hoists.lifting import LIFTING_WORDS, rated_load, say_approval
from detmash.methods.hoists.reeving import REEVING_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KN, M_MIN, M_S, N_M, N_MM, ONE, RAD_S, RPM, M, N

_TEAM_FACTORS = {1: 1, 2: 0.8, 3: 0.75, 4: 0.7}
_EFFICIENCIES = {
    Type.WINCH: 0.8,
    Type.WORM_HOIST: 0.6,
    Type.GEAR_HOIST: 0.9,
    Type.DIFFERENTIAL: 0.4,
    Type.SHAFT: 0.8,
}
_SELF_LOCKING_RATIO = 18
_ONE_SPEED_PULL = 15
"""Kilonewtons; a stronger winch has two speeds."""


def design_hand_drive(sheet: Sheet, given: HandInputs) -> None:
    z, kind = given.workers, given.type
    sheet.section("effort", TEXTBOOK.at("4.3"))
    say_approval(sheet)
    sheet.figure(kind, draw_scheme)
    p = given.worker_force or sheet.default(
        "worker_force", 120 if kind is Type.WINCH else 200, TEXTBOOK
    )
    phi = sheet.constant("team_factor", "φ", _TEAM_FACTORS[round(z.value)], basis=TEXTBOOK)
    P_a = sheet.step("available_force", "[P]", phi * z * p, N)

    sheet.section("ratio")
    eta = given.efficiency or sheet.default("efficiency", _EFFICIENCIES[kind], TEXTBOOK)
    if kind is Type.DIFFERENTIAL:
        P = _differential(sheet, given, eta)
    elif kind is Type.SHAFT:
        R, U, P = _gearing(sheet, given, given.resisting_torque, P_a, eta)
        sheet.step("output_speed", "ω", given.hand_speed / (R.to(M) * U), RAD_S, shown=RPM)
    else:
        P = _with_drum(sheet, given, P_a, eta)
    sheet.step("force_per_worker", "p_a", P / (phi * z), N)
    sheet.check("hand_effort", P <= P_a)


def _gearing(
    sheet: Sheet, given: HandInputs, T: Value, P_a: Value, eta: Value
) -> tuple[Value, Value, Value]:
    usual = (350, TEXTBOOK) if given.type is Type.WINCH else (150, RULE)
    R = given.handle_radius or sheet.default("handle_radius", *usual)
    U_req = sheet.step("required_ratio", "U_req", T / (P_a * R * eta))
    U = sheet.choose("gear_ratio", "U", ONE, Multiples(), at_least=U_req)
    return R, U, sheet.step("hand_force", "P", T / (U * R * eta), N)


def _with_drum(sheet: Sheet, given: HandInputs, P_a: Value, eta: Value) -> Value:
    (Q, g), u = rated_load(sheet, given), given.reeving_ratio
    D_w = top_layer(sheet, given.drum_diameter, given.rope_diameter, given.layers)
    T = sheet.step("load_torque", "T", Q * g * D_w / (2 * u), N_MM, shown=N_M)
    R, U, P = _gearing(sheet, given, T, P_a, eta)
    _lift_speed(sheet, given, sheet.step("velocity_ratio", "V", 2 * R * U * u / D_w))
    sheet.say("needs_brake")
    if given.type is Type.WINCH and Q * g / u > KN.convert(_ONE_SPEED_PULL, N):
        sheet.say("two_speeds")
    return P


def _differential(sheet: Sheet, given: HandInputs, eta: Value) -> Value:
    (Q, g), z_1, z_2 = rated_load(sheet, given), given.large_teeth, given.small_teeth
    sheet.require(z_2 < z_1, blame=z_2)
    V = sheet.step("velocity_ratio", "V", 2 * z_1 / (z_1 - z_2), basis=DERIVED)
    sheet.check("self_locking", V > _SELF_LOCKING_RATIO)
    _lift_speed(sheet, given, V)
    return sheet.step("hand_force", "P", Q * g / (V * eta), N)


def _lift_speed(sheet: Sheet, given: HandInputs, V: Value) -> None:
    sheet.step("lift_speed", "v", given.hand_speed / V, M_S, shown=M_MIN)


METHOD = Method(
    __file__,
    HandInputs,
    design_hand_drive,
    main_results=(
        "gear_ratio",
        "velocity_ratio",
        "hand_force",
        "force_per_worker",
        "lift_speed",
        "output_speed",
    ),
    words=(DRUM_WORDS, REEVING_WORDS, LIFTING_WORDS),
)
