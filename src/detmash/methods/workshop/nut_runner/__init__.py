"""The torque that undoes a nut, and the drive or the flywheel of a nut runner that gives it."""

from pathlib import Path

from detmash.calc import DERIVED, RECALLED, RULE, Expr, Method, Sheet, Value, pi
from detmash.calc.rotation import angular_speed
from detmash.calc.shapes import circle_area
from detmash.methods import jacks
from detmash.methods.jacks.thread_pair import friction_angle, lead_angle, thread_torque
from detmash.methods.sources import GUIDE
from detmash.methods.workshop.nut_runner.figures import draw_direct_drive, draw_impact_drive
from detmash.methods.workshop.nut_runner.flywheel import design_flywheel
from detmash.methods.workshop.nut_runner.inputs import Flywheel, ForceBasis, RunnerInputs
from detmash.methods.workshop.nut_runner.thread import NutThread, nut_thread
from detmash.units.table import DEG, KN, KW, MM, MM2, N_M, N_MM, RAD_S, N, W

_DIRECT_SPEED, _FLYWHEEL_SPEED = 60, 1000


def design_runner(sheet: Sheet, given: RunnerInputs) -> None:
    is_direct = given.flywheel is Flywheel.NONE
    kind = "direct" if is_direct else "impact"
    sheet.section(kind, GUIDE.at("3.1.5" if is_direct else "3.1.6"))
    sheet.figure(kind, draw_direct_drive if is_direct else draw_impact_drive)

    sheet.section("axial_force", GUIDE.at("3.1.5"))
    thread = nut_thread(sheet, given.thread)
    T_d = _torque(sheet, given, thread, _axial_force(sheet, given, thread))

    sheet.section("power" if is_direct else "inertia")
    n = given.speed or sheet.default("speed", _DIRECT_SPEED if is_direct else _FLYWHEEL_SPEED, RULE)
    omega = sheet.step("angular_speed", "ω", angular_speed(n), RAD_S)
    if is_direct:
        power = T_d.to(N_M) * omega
    else:
        power = 2 * design_flywheel(sheet, given, T_d, omega) / given.run_up_time
        sheet.section("run_up")
    sheet.step("drive_power", "P_d", power, W, shown=KW, basis=DERIVED)


def _axial_force(sheet: Sheet, given: RunnerInputs, thread: NutThread) -> Value:
    psi_H, p_allowed = given.nut_height_factor, given.allowable_thread_pressure
    by_wear = pi * thread.d_2**2 * thread.nu * psi_H * p_allowed
    F_p = sheet.step("pressure_limited_force", "F_p", by_wear, N, shown=KN, basis=GUIDE)
    A_s = sheet.step("stress_area", "A_s", circle_area(thread.d_s), MM2)
    force: Expr
    if given.force_basis is ForceBasis.THREAD_PRESSURE:
        sheet.warn("force_basis", "not_a_clamp_force", force=F_p)
        force = F_p
    else:
        sheet.say("preload")
        force = given.preload or given.preload_ratio * given.bolt_yield_strength * A_s
    return sheet.step("axial_force", "F_a", force, N, shown=KN)


def _torque(sheet: Sheet, given: RunnerInputs, thread: NutThread, F_a: Value) -> Value:
    d, d_2 = thread.d, thread.d_2
    sheet.section("torque", GUIDE.at("3.1.5"))
    psi = sheet.step("lead_angle", "ψ", lead_angle(given.starts * thread.P, d_2), DEG)
    rho = sheet.step(
        "friction_angle", "ρ", friction_angle(given.thread_friction, thread.gamma), DEG
    )
    sheet.require(psi + rho < 90, blame=given.starts)
    T_t = sheet.step("thread_torque", "T_t", thread_torque(F_a, d_2, psi + rho), N_MM, shown=N_M)

    D_f = given.face_diameter or sheet.default("face_diameter", 1.5 * d, RECALLED)
    d_h = given.hole_diameter or sheet.default("hole_diameter", 1.1 * d, RECALLED)
    sheet.require(D_f > d_h, blame=given.face_diameter or d_h)
    ring = (D_f**3 - d_h**3) / (3 * (D_f**2 - d_h**2))
    R = sheet.step("friction_radius", "R", ring, MM, basis=DERIVED)
    T_f = sheet.step("face_torque", "T_f", given.face_friction * F_a * R, N_MM, shown=N_M)

    T = sheet.step("nominal_torque", "T", T_t + T_f, N_MM, shown=N_M)
    clean = thread_torque(F_a, d_2, rho - psi) + T_f
    sheet.step("loosening_torque", "T_l", clean, N_MM, shown=N_M, basis=DERIVED)
    return sheet.step("design_torque", "T_d", given.overload_factor * T, N_MM, shown=N_M)


METHOD = Method(
    __file__,
    RunnerInputs,
    design_runner,
    main_results=(
        "axial_force",
        "nominal_torque",
        "design_torque",
        "flywheel_diameter",
        "flywheel_outer_diameter",
        "rim_width",
        "rim_thickness",
        "flywheel_mass",
        "flywheel_inertia",
        "drive_power",
    ),
    words=(Path(jacks.__file__).with_name("words.toml"),),
)
