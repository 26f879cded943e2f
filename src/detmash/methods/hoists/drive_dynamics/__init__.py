"""Shaft torques, start and stop of a given hoist drive, and the peak force in its elastic rope."""

from typing import NamedTuple

from detmash.calc import (
    DERIVED,
    RECALLED,
    Expr,
    Given,
    Inputs,
    Method,
    Sheet,
    Value,
    largest,
    product,
    quantity,
    rows,
    sqrt,
    total,
)
from detmash.calc.rotation import angular_speed
from detmash.methods.hoists.drive_dynamics.figures import draw_masses, draw_rope_force
from detmash.methods.hoists.lifting import (
    LIFTING_WORDS,
    Load,
    LoadInputs,
    capacity_input,
    rated_load,
    say_approval,
)
from detmash.methods.hoists.motor import DRIVE_WORDS
from detmash.methods.hoists.reduction import Reduction, travel_per_radian
from detmash.methods.hoists.reeving import REEVING_WORDS
from detmash.methods.hoists.variants import given_with
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import (
    GPA,
    KG,
    KG_M2,
    KN,
    KN_PER_M,
    M_S,
    M_S2,
    MM,
    MM2,
    MPA,
    N_M,
    N_PER_M,
    ONE,
    RAD_S,
    RPM,
    SECOND,
    TONNE,
    M,
    N,
)


class Stage(Inputs):
    ratio: Given = quantity("U_#", ONE)
    efficiency: Given = quantity("η_#", ONE, 1, at_most=1)
    inertia: Given = quantity("J_#", KG_M2, 0, at_least=0)


class _Drive(Inputs):
    winding_diameter: Given = quantity("D_w", MM, recommended=(100, 1300))
    reeving_ratio: Given = quantity("u", ONE, 1, recommended=(1, 12), at_least=1, whole=True)
    reeving_efficiency: Given = quantity("η_r", ONE, 1, at_most=1)
    motor_inertia: Given = quantity("J_m", KG_M2, recommended=(0.001, 30))
    stages: tuple[Stage, ...] = rows(Stage)
    start_torque: Given | None = quantity("T_s", N_M, None)
    acceleration: Given | None = quantity("j", M_S2, None, recommended=(0.05, 1))
    motor_speed: Given | None = quantity("n_m", RPM, None, recommended=(500, 3000))
    brake_torque: Given | None = quantity("T_b", N_M, None)
    rope_area: Given | None = quantity("A", MM2, None)
    hanging_length: Given | None = given_with(
        "rope_area", quantity("l", M, None, recommended=(1, 200))
    )
    falls: Given | None = given_with("rope_area", quantity("z", ONE, None, at_least=1, whole=True))
    rope_modulus: Given = given_with(
        "rope_area", quantity("E", GPA, 120, works_in=MPA, basis=RECALLED)
    )
    structure_stiffness: Given | None = given_with(
        "rope_area", quantity("c_s", KN_PER_M, None, works_in=N_PER_M)
    )


class DynamicsInputs(LoadInputs, _Drive):
    capacity = capacity_input((0.1, 100))


class _Motion(NamedTuple):
    """Each is absent if the task lacks its data, or if a torque is too small."""

    j: Value | None
    j_b: Value | None
    v: Value | None


def analyse(sheet: Sheet, given: DynamicsInputs) -> None:
    if bool(given.start_torque) == bool(given.acceleration):
        raise sheet.refusal("start_torque", "torque_or_acceleration")
    sheet.section("statics", TEXTBOOK.at("3.2"))
    say_approval(sheet)
    load = rated_load(sheet, given)
    U = sheet.step("total_ratio", "U", product([stage.ratio for stage in given.stages]))
    losses = [*(stage.efficiency for stage in given.stages), given.reeving_efficiency]
    eta = sheet.step("efficiency", "η", product(losses))
    reduction = Reduction(
        travel_per_radian(sheet, given.winding_diameter, given.reeving_ratio, U), eta
    )
    T_up, T_low = reduction.torques(sheet, load.Q * load.g)
    _shafts(sheet.tabulated("shafts"), given, T_up, T_low)

    sheet.section("start_and_stop", TEXTBOOK.at("3.3"))
    ratios = [stage.ratio for stage in given.stages]
    turning = [stage.inertia / product(ratios[:n]) ** 2 for n, stage in enumerate(given.stages, 1)]
    J_r = sheet.step("rotor_inertia", "J_r", total([given.motor_inertia, *turning]), KG_M2)
    motion = _start_and_stop(sheet, given, load, reduction, J_r, T_up, T_low)
    if given.rope_area and given.hanging_length:
        c = _stiffness(sheet, given, given.rope_area, given.hanging_length)
        _peak_forces(sheet, c, load, reduction, J_r, motion)
    elif given.rope_area:
        sheet.warn("hanging_length", "no_hanging_length")


def _shafts(table: Sheet, given: DynamicsInputs, T_up: Value, T_low: Value) -> None:
    """Each shaft from the one before it; the motor's is the first."""
    speed: Expr | None = given.motor_speed
    up: Expr = T_up
    low: Expr = T_low
    for k, stage in enumerate((*given.stages, None), 1):
        n = table.step(f"shaft_{k}_speed", f"n_{k}", speed, RPM) if speed else None
        T = table.step(f"shaft_{k}_torque", f"T_{k}", up, N_M)
        T_down = table.step(f"shaft_{k}_lowering_torque", f"T′_{k}", low, N_M)
        if stage:
            speed = n / stage.ratio if n else None
            up, low = T * stage.ratio * stage.efficiency, T_down * stage.ratio / stage.efficiency


def _start_and_stop(
    sheet: Sheet,
    given: DynamicsInputs,
    load: Load,
    reduction: Reduction,
    J_r: Value,
    T_up: Value,
    T_low: Value,
) -> _Motion:
    r, v = reduction.r, None
    J = sheet.step("hoisting_inertia", "J_up", J_r + reduction.hoisting_inertia(load.Q), KG_M2)
    if given.motor_speed:
        omega = sheet.step("motor_angular_speed", "ω_m", angular_speed(given.motor_speed), RAD_S)
        v = sheet.step("lift_speed", "v", omega * r, M_S)

    def timed(j: Value, key: str, symbol: str, torque: str) -> Value | None:
        if j <= 0:
            sheet.warn(torque, f"weak_{torque}")
            return None
        if v:
            sheet.step(key, symbol, v / j, SECOND)
        return j

    j: Value
    if given.acceleration:
        j = given.acceleration
        sheet.default("start_torque", T_up + J * j / r, None)
    else:
        assert given.start_torque
        j = sheet.default("acceleration", (given.start_torque - T_up) * r / J, None)
    starting, stopping = timed(j, "start_time", "t_s", "start_torque"), None
    if T_b := given.brake_torque:
        slowing = (T_b - T_low) * r / (J_r + reduction.lowering_inertia(load.Q))
        j_b = sheet.step("deceleration", "j_b", slowing, M_S2)
        stopping = timed(j_b, "brake_time", "t_b", "brake_torque")
    sheet.say("usual_accelerations")
    return _Motion(starting, stopping, v)


def _stiffness(sheet: Sheet, given: DynamicsInputs, A: Value, l: Value) -> Value:
    sheet.section("elastic_rope", TEXTBOOK.at("3.4"))
    rigidity = (given.falls or given.reeving_ratio) * given.rope_modulus * A
    c_s = given.structure_stiffness
    in_series = 1 / (l / rigidity + 1 / c_s) if c_s else rigidity / l
    return sheet.step("stiffness", "c", in_series, N_PER_M, shown=KN_PER_M)


def _peak_forces(
    sheet: Sheet, c: Value, load: Load, reduction: Reduction, J_r: Value, motion: _Motion
) -> None:
    m, g = load
    m_1 = sheet.step("drive_mass", "m_1", J_r * reduction.eta / reduction.r**2, KG, shown=TONNE)
    sheet.figure("masses", draw_masses)
    sheet.step("natural_frequency", "p", sqrt(c / m_1 + c / m), RAD_S, basis=DERIVED)
    forces = {
        ("start_peak_force", "F_s"): motion.j and m * (g + 2 * motion.j),
        ("brake_peak_force", "F_b"): motion.j_b and m * (g + 2 * motion.j_b),
        ("pickup_peak_force", "F_p"): motion.v and m * g + motion.v * sqrt(c * m),
    }
    peaks = [sheet.step(*name, force, N, shown=KN) for name, force in forces.items() if force]
    if peaks:
        sheet.step("dynamic_factor", "K_d", (largest(*peaks) if peaks[1:] else peaks[0]) / (m * g))
        sheet.figure("rope_force", draw_rope_force)


METHOD = Method(
    __file__,
    DynamicsInputs,
    analyse,
    main_results=(
        "static_torque",
        "hoisting_inertia",
        "start_torque",
        "acceleration",
        "start_time",
        "brake_time",
        "natural_frequency",
        "dynamic_factor",
    ),
    words=(DRIVE_WORDS, REEVING_WORDS, LIFTING_WORDS),
)
