from detmash.calc import RULE, Given, Inputs, Method, Series, cbrt, pi, quantity
from detmash.units.table import MM, MPA, N_M, N_MM


class ShaftInputs(Inputs):
    torque: Given = quantity("T", N_M, works_in=N_MM)
    allowable_stress: Given = quantity("[τ]", MPA, 25)


def design(sheet, given):
    sheet.section("size")
    least = cbrt(16 * given.torque / (pi * given.allowable_stress))
    d = sheet.choose("diameter", "d", MM, Series.of((20, 30, 40, 50), RULE), at_least=least)
    tau = sheet.step("stress", "τ", 16 * given.torque / (pi * d**3), MPA)
    sheet.check("strength", tau <= given.allowable_stress)
    return d


METHOD = Method(__file__, ShaftInputs, design, main_results=("diameter",))
