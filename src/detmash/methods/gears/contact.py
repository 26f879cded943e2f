"""The verdict on contact stress, as enclosed gear and worm pairs share it."""

from detmash.calc import Sheet, Value

_USUAL_UNDERLOAD = 0.15


def check_contact(sheet: Sheet, sigma_H: Value, allowed: Value, overload: Value) -> None:
    passed = sheet.check("contact_strength", sigma_H <= allowed * (1 + overload))
    excess = sigma_H.value / allowed.value - 1
    percent = round(100 * abs(excess), 1)
    if passed and sigma_H > allowed:
        sheet.say("overloaded", percent=percent)
    elif excess < -_USUAL_UNDERLOAD:
        sheet.say("underloaded", percent=percent)
