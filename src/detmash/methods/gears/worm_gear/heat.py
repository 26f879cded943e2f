"""The heat balance of a worm reducer, with the least cooling that will do."""

from enum import StrEnum

from detmash.calc import RULE, Fallback, Sheet, Value, first_passing, read_off
from detmash.methods.gears.worm_gear.inputs import WormInputs
from detmash.methods.sources import DUNAEV
from detmash.units.table import KELVIN, KW, M2, W_PER_M2_K, M, W

_BLOWN_BY_SPEED = ((750, 24), (1000, 29), (1500, 35), (3000, 50))


class Cooling(StrEnum):
    PLAIN = "plain"
    RIBS = "ribs"
    FAN = "fan"


def balance_heat(sheet: Sheet, given: WormInputs, a: Value, P_1: Value, eta: Value) -> None:
    sheet.section("heat")
    Q = sheet.step("heat_loss", "Q", P_1 * (1 - eta), KW).to(W)
    plain = 12 * a.to(M) ** 1.7
    A_0 = sheet.step("plain_area", "A_0", plain, M2, basis=DUNAEV, empirical=True)
    dt_allowed = given.allowable_temperature_rise

    def attempt(trial: Sheet, proposed: Cooling) -> None:
        cooling = trial.select("cooling", proposed)
        if cooling is Cooling.PLAIN:
            A = trial.coefficient("cooling_area", "A", A_0, M2)
        else:
            A = trial.coefficient("cooling_area", "A", 1.25 * A_0, M2, basis=RULE)
        k_e = _heat_transfer(trial, given, cooling)
        dt = trial.step("temperature_rise", "Δt", Q / (k_e * A), KELVIN)
        trial.step("required_cooling_area", "A_min", Q / (k_e * dt_allowed), M2)
        trial.check("heat_balance", dt <= dt_allowed)

    # If nothing will do, the area that is still needed is of most use for the best cooling.
    first_passing(sheet, "cooling", Cooling, attempt, otherwise=Fallback.LAST)


def _heat_transfer(sheet: Sheet, given: WormInputs, cooling: Cooling) -> Value:
    key, k_t, psi = "effective_heat_transfer", given.heat_transfer, given.base_heat_share
    if cooling is not Cooling.FAN:
        return sheet.step(key, "k_e", k_t * (1 + psi), W_PER_M2_K)
    n_1 = given.worm_speed
    k_b = read_off(
        sheet, "blown_heat_transfer", "k_b", n_1, _BLOWN_BY_SPEED, W_PER_M2_K, basis=DUNAEV
    )
    return sheet.step(key, "k_e", 0.65 * k_t * (1 + psi) + 0.35 * k_b, W_PER_M2_K, basis=DUNAEV)
