"""Every unit that detmash reads or prints. Its other names follow from the ASCII one."""

from math import pi

from detmash.units.unit import Unit

GRAVITY = 9.81
"""m/s², as the textbooks take it: turns a load given as a mass into a force."""
_KILOGRAM_FORCE = 9.80665

KINDS: dict[str, list[Unit]] = {}


def _unit(name: str, kind: str, factor: float = 1.0, *aliases: str) -> Unit:
    unit = Unit(name, kind, factor, aliases)
    KINDS.setdefault(kind, []).append(unit)
    return unit


ONE = _unit("", "number")
PERCENT = _unit("%", "number", 0.01)

MM = _unit("mm", "length", 1, "миллиметров")
CM = _unit("cm", "length", 10, "sm")
M = _unit("m", "length", 1e3, "метр", "метра", "метров")
UM = _unit("um", "length", 1e-3)
_unit("dm", "length", 100)
_unit("km", "length", 1e6)

MM2 = _unit("mm^2", "area")
CM2 = _unit("cm^2", "area", 100)
M2 = _unit("m^2", "area", 1e6)

MM3 = _unit("mm^3", "volume")
CM3 = _unit("cm^3", "volume", 1e3)
LITRE = _unit("L", "volume", 1e6, "dm3", "дм3")
M3 = _unit("m^3", "volume", 1e9)

MM4 = _unit("mm^4", "second moment")
CM4 = _unit("cm^4", "second moment", 1e4)

N = _unit("N", "force")
KN = _unit("kN", "force", 1e3)
KGF = _unit("kgf", "force", _KILOGRAM_FORCE, "kgk")
_unit("tf", "force", 1e3 * _KILOGRAM_FORCE, "tk")
_unit("daN", "force", 10)
_unit("MN", "force", 1e6)
_unit("mN", "force", 1e-3)

KG = _unit("kg", "mass")
TONNE = _unit("t", "mass", 1e3, "тн", "тонн", "тонна", "тонны", "tonna", "tonne", "tonnes")
_unit("g", "mass", 1e-3)

MPA = _unit("MPa", "stress", 1, "N/mm2", "Н/мм2")
KPA = _unit("kPa", "stress", 1e-3)
PA = _unit("Pa", "stress", 1e-6, "N/m2", "Н/м2")
GPA = _unit("GPa", "stress", 1e3)
_unit("kgf/cm^2", "stress", _KILOGRAM_FORCE / 100, "kg/cm2", "кг/см2")
_unit("kgf/mm^2", "stress", _KILOGRAM_FORCE, "kg/mm2", "кг/мм2")
_unit("bar", "stress", 0.1)

N_MM = _unit("N*mm", "torque")
N_M = _unit("N*m", "torque", 1e3)
KN_M = _unit("kN*m", "torque", 1e6)
_unit("kgf*m", "torque", 1e3 * _KILOGRAM_FORCE)
_unit("kgf*cm", "torque", 10 * _KILOGRAM_FORCE)

DEG = _unit("deg", "angle", 1, "град", "градус", "градуса", "градусов", "degree", "degrees")
RAD = _unit("rad", "angle", 180 / pi)

RPM = _unit("rpm", "rotation", 1, "1/min", "min-1", "1/мин", "мин-1", "r/min", "rev/min")
RAD_S = _unit("rad/s", "rotation", 30 / pi)
_unit("rps", "rotation", 60, "rev/s")

W = _unit("W", "power", 1, "Vt")
KW = _unit("kW", "power", 1e3, "kVt")
_unit("PS", "power", 75 * _KILOGRAM_FORCE)

M_S = _unit("m/s", "speed", 1, "м/сек", "m/sec")
M_MIN = _unit("m/min", "speed", 1 / 60)
_unit("mm/s", "speed", 1e-3)
_unit("km/h", "speed", 1 / 3.6)

SECOND = _unit("s", "time", 1, "сек", "sec")
MINUTE = _unit("min", "time", 60)
HOUR = _unit("h", "time", 3600, "час", "часа", "часов", "hours")

KG_M3 = _unit("kg/m^3", "density")
T_M3 = _unit("t/m^3", "density", 1e3, "g/cm3", "г/см3")
KG_MM3 = _unit("kg/mm^3", "density", 1e9)
