"""Figures that are detmash's own estimates, and the keys that replace them."""

from detmash.calc import Basis, Origin, Sheet

STAND_IN = Basis(Origin.STAND_IN)


def report_stand_ins(sheet: Sheet, keys: list[str]) -> None:
    names = [sheet.scope.catalogue.message(f"names.{key}") for key in keys]
    sheet.state("stand_ins", keys, wording=names or sheet.words("none"))
    for key, name in zip(keys, names, strict=True):
        typed = key if key in sheet.method.declared else f"accept.{key}"
        sheet.warn(key, "stand_in", name=name, key=typed)
