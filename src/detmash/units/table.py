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
KM = _unit("km", "length", 1e6)

MM2 = _unit("mm^2", "area")
CM2 = _unit("cm^2", "area", 100)
M2 = _unit("m^2", "area", 1e6)
UM2 = _unit("um^2", "area", 1e-6)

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
GRAM = _unit("g", "mass", 1e-3)

MPA = _unit("MPa", "stress", 1, "N/mm2", "Н/мм2")
KPA = _unit("kPa", "stress", 1e-3)
PA = _unit("Pa", "stress", 1e-6, "N/m2", "Н/м2")
GPA = _unit("GPa", "stress", 1e3)
KGF_CM2 = _unit("kgf/cm^2", "stress", _KILOGRAM_FORCE / 100, "kg/cm2", "кг/см2")
KGF_MM2 = _unit("kgf/mm^2", "stress", _KILOGRAM_FORCE, "kg/mm2", "кг/мм2")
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
MM_S = _unit("mm/s", "speed", 1e-3)
KM_H = _unit("km/h", "speed", 1 / 3.6)

SECOND = _unit("s", "time", 1, "сек", "sec")
MINUTE = _unit("min", "time", 60)
HOUR = _unit("h", "time", 3600, "час", "часа", "часов", "hours")

KG_M3 = _unit("kg/m^3", "density")
T_M3 = _unit("t/m^3", "density", 1e3, "g/cm3", "г/см3")
KG_MM3 = _unit("kg/mm^3", "density", 1e9)

PER_SECOND = _unit("1/s", "frequency", 1, "s-1", "с-1", "Hz", "Гц")
PER_MINUTE = _unit("1/min", "frequency", 1 / 60, "min-1", "мин-1")
PER_HOUR = _unit("1/h", "frequency", 1 / 3600)

M_S2 = _unit("m/s^2", "acceleration")
RAD_S2 = _unit("rad/s^2", "angular acceleration")

KG_M2 = _unit("kg*m^2", "inertia")
_unit("kg*cm^2", "inertia", 1e-4)
_unit("t*m^2", "inertia", 1e3)

KG_TIMES_M = _unit("kg*m", "mass moment")
T_TIMES_M = _unit("t*m", "mass moment", 1e3)

KG_PER_M = _unit("kg/m", "mass per length")
_unit("t/m", "mass per length", 1e3)
_unit("kg/km", "mass per length", 1e-3)

KG_PER_M2 = _unit("kg/m^2", "mass per area")
L_PER_M = _unit("L/m", "volume per length")

N_PER_M = _unit("N/m", "force per length")
N_PER_MM = _unit("N/mm", "force per length", 1e3)
KN_PER_M = _unit("kN/m", "force per length", 1e3)
KN_PER_MM = _unit("kN/mm", "force per length", 1e6)
N_PER_CM = _unit("N/cm", "force per length", 100)
_unit("kgf/cm", "force per length", 100 * _KILOGRAM_FORCE)
_unit("kgf/mm", "force per length", 1e3 * _KILOGRAM_FORCE)

UM_PER_KGF = _unit("um/kgf", "compliance")
UM_PER_N = _unit("um/N", "compliance", _KILOGRAM_FORCE)
MM_PER_N = _unit("mm/N", "compliance", 1e3 * _KILOGRAM_FORCE)

PER_MM = _unit("1/mm", "inverse length")
PER_M = _unit("1/m", "inverse length", 1e-3)

PER_KG = _unit("1/kg", "per mass")

T_PER_H = _unit("t/h", "mass flow")
KG_PER_S = _unit("kg/s", "mass flow", 3.6)
_unit("kg/h", "mass flow", 1e-3)

M3_PER_H = _unit("m^3/h", "volume flow")
M3_PER_MIN = _unit("m^3/min", "volume flow", 60)
M3_PER_S = _unit("m^3/s", "volume flow", 3600)
_unit("L/s", "volume flow", 3.6)
_unit("L/min", "volume flow", 0.06)

JOULE = _unit("J", "energy")
KJ = _unit("kJ", "energy", 1e3)

J_PER_M3 = _unit("J/m^3", "energy per volume")
KJ_PER_M3 = _unit("kJ/m^3", "energy per volume", 1e3)

J_PER_CM2 = _unit("J/cm^2", "energy per area")
N_M_PER_CM2 = _unit("N*m/cm^2", "energy per area")
_unit("MJ/m^2", "energy per area", 100)

W_PER_CM2 = _unit("W/cm^2", "power per area")
MW_PER_M2 = _unit("MW/m^2", "power per area", 100, "MPa*m/s", "МПа·м/с")

KELVIN = _unit("K", "temperature difference", 1, "°C", "°С")
PER_KELVIN = _unit("1/K", "thermal expansion", 1, "1/°C", "1/°С")
W_PER_M2_K = _unit("W/(m^2*K)", "heat transfer", 1, "W/(m2*°C)", "Вт/(м2·°С)")
J_PER_KG_K = _unit("J/(kg*K)", "specific heat", 1, "J/(kg*°C)", "Дж/(кг·°С)")
