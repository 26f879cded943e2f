"""The table of what is to be bought."""

from detmash.calc import Sheet

_NAMED = ("motor", "coupling_designation", "open_designation")


def list_standard_parts(sheet: Sheet) -> None:
    sheet.section("standard_parts")
    rows: list[tuple[object, object, object]] = [
        (sheet.words(f"parts.{key}"), item, 1) for key in _NAMED if (item := sheet.find(key))
    ]
    if section := sheet.find("open_section"):
        belt = sheet.words("belt", section=section, length=sheet.value("open_belt_length"))
        rows.append((sheet.words("parts.belt"), belt, sheet.value("open_belt_count")))
    for side in "input", "output":
        if bearing := sheet.find(f"{side}_bearing_designation"):
            rows.append((sheet.words(f"parts.{side}_bearing"), bearing, 2))
    for seat in "input", "wheel", "output":
        b, h, l, count = (
            sheet.value(f"{seat}_key_{k}") for k in ("width", "height", "length", "count")
        )
        size = sheet.words("key", b=b.value, h=h.value, l=l.value)
        rows.append((sheet.words(f"parts.{seat}_key"), size, count))
    sheet.grid("standard_parts", ("item", "designation", "count"), rows)
