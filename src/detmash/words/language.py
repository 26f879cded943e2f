"""The four languages, and which of them the system speaks."""

import os
import sys
from enum import StrEnum


class Language(StrEnum):
    EN = "en"
    RU = "ru"
    KK = "kk"
    UZ = "uz"


def system_language() -> Language:
    """The user's language if it is one of ours, else English."""
    return Language.__members__.get(_locale_name()[:2].upper(), Language.EN)


def _locale_name() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return name
    if sys.platform == "win32":
        import ctypes
        import locale

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""
