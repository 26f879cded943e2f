"""Speeds, power and torque of a turning part, with the unit factors that textbooks print."""

from detmash.calc.entries import Value
from detmash.calc.expression import Expr, Factor, pi
from detmash.units.table import KW, M_S, MM, N_M, RAD_S, RPM, N

_THIRTY = Factor.of(30, "rpm*s")
_SIXTY_THOUSAND = Factor.of(60_000, "rpm*s*mm/m")
_WATTS_IN_KILOWATT = Factor.of(1000, "W/kW")


def angular_speed(n: Value) -> Expr:
    """In rad/s."""
    return pi * n.to(RPM) / _THIRTY


def rotational_speed(omega: Value) -> Expr:
    """In rpm."""
    return _THIRTY * omega.to(RAD_S) / pi


def rim_speed(diameter: Value, n: Value) -> Expr:
    """In m/s."""
    return pi * diameter.to(MM) * n.to(RPM) / _SIXTY_THOUSAND


def speed_for_rim(v: Value, diameter: Value) -> Expr:
    """The rpm at which a drum or a wheel has that speed at its rim."""
    return _SIXTY_THOUSAND * v.to(M_S) / (pi * diameter.to(MM))


def torque_of(power: Value, omega: Expr) -> Expr:
    """In N·m, for an angular speed in rad/s."""
    return _WATTS_IN_KILOWATT * power.to(KW) / omega


def power_of_torque(torque: Value, omega: Expr) -> Expr:
    """In kW, for an angular speed in rad/s."""
    return torque.to(N_M) * omega / _WATTS_IN_KILOWATT


def power_of_force(force: Value, v: Value) -> Expr:
    """In kW."""
    return force.to(N) * v.to(M_S) / _WATTS_IN_KILOWATT
