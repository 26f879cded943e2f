"""A hanging load as the motor's shaft feels it. Losses hinder hoisting, and help in lowering."""

from typing import NamedTuple

from detmash.calc import Expr, Sheet, Value
from detmash.units.table import N_M, M


class Reduction(NamedTuple):
    r: Value
    eta: Value

    def hoisting_torque(self, G: Expr) -> Expr:
        return G * self.r / self.eta

    def lowering_torque(self, G: Expr) -> Expr:
        return G * self.r * self.eta

    def hoisting_inertia(self, m: Expr) -> Expr:
        return m * self.r**2 / self.eta

    def lowering_inertia(self, m: Expr) -> Expr:
        return m * self.r**2 * self.eta

    def torques(self, sheet: Sheet, G: Expr) -> tuple[Value, Value]:
        T_up = sheet.step("static_torque", "T_up", self.hoisting_torque(G), N_M)
        return T_up, sheet.step("lowering_torque", "T_low", self.lowering_torque(G), N_M)


def travel_per_radian(sheet: Sheet, D_w: Value, u: Value, U: Value) -> Value:
    return sheet.step("reduced_radius", "r", D_w.to(M) / (2 * u * U), M)
