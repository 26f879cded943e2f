"""A pocket calculator for the equations of a written note. It shares no code with detmash."""

import math
import re
from xml.etree import ElementTree

M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
KEYS = {
    "__builtins__": {},
    "π": math.pi,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "abs": abs,
    "min": min,
    "max": max,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
}
KEYS |= {"tg": KEYS["tan"], "arctg": KEYS["arctan"]}


def html_equations(html):
    """Each numbered equation as one line of calculator text."""
    for maths in re.findall(r'<div class="equation"><div>((?:(?!</div>).)*)</div><span>', html):
        yield _joined(_mathml(line) for line in ElementTree.fromstring(f"<x>{maths}</x>"))


def docx_equations(document_xml):
    for table in ElementTree.fromstring(document_xml).iter(f"{W}tbl"):
        lines = list(table.iter(f"{M}oMath"))
        if lines and list(table.iter(f"{W}instrText")):
            yield _joined(map(_omml, lines))


def mistakes(equation):
    """The stages in numbers that do not give the printed result to its last digit."""
    stages = re.split("[=≥≤≈]", equation)
    place = next(n for n, stage in enumerate(stages) if n and _result(stage))
    result, last_digit = _result(stages[place])
    worked = [(stage, _worked_out(stage)) for stage in stages[1:place] if _is_numbers(stage)]
    return [(s, value, result) for s, value in worked if abs(value - result) > last_digit * 1.0001]


def substitutions(equation):
    return sum(map(_is_numbers, re.split("[=≥≤≈]", equation)[1:-1]))


def _result(stage):
    """A lone number, perhaps with a power of ten and a unit; and one unit of its last digit."""
    unit = r"([^\d.(*/+^-][^(]*(?:\([^\d()]+\)¶)?)?"
    match = re.fullmatch(r"(-?)([\d.]+)(?:\*\(10\)\*\*\((-?\d+)\))?" + unit, stage)
    if not match or "§" in stage or not (match[4] or "").strip():
        return None
    value = float(f"{match[1]}{match[2]}e{match[3] or 0}")
    digits = max(len(match[2].replace(".", "").strip("0")), 5 if 1e4 <= abs(value) < 1e7 else 4)
    return value, 10.0 ** (math.floor(math.log10(abs(value) or 1)) + 1 - digits)


def _is_numbers(stage):
    return "§" not in stage and not _result(stage)


def _worked_out(stage):
    return eval(stage.replace("°", "").replace(";", ","), KEYS)


def _joined(lines):
    """Undoes the line breaks, at which a sign is repeated."""
    text = ""
    for line in (line.replace("\u00a0", "") for line in lines):
        assert not text or text[-1] == ";" or text[-1] == line[0], f"{text} | {line}"
        text += line if not text or text[-1] == ";" else line[1:]
    text = re.sub(r"(?<=\d),(?=\d)", ".", text[:-1]) + "¶"
    return text.translate(str.maketrans("−⋅×", "-**"))


def _power(base, exponent):
    return f"{base}**({exponent})" if base == ")" else f"({base})**({exponent})"


def _letter(text):
    """Symbols are marked, so that a stage in symbols is told from one in numbers."""
    return text if text == "π" else f"§{text}"


def _mathml(element):
    parts = [_mathml(child) for child in element]
    match element.tag:
        case "mi":
            return _letter(element.text)
        case "mn" | "mo" | "mtext":
            return element.text
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msqrt":
            return f"sqrt({parts[0]})"
        case "mroot":
            return f"(({parts[0]})**(1/{parts[1]}))"
        case "msup":
            return _power(*parts)
    return f"abs({parts[1]})" if parts[:1] == ["|"] else "".join(parts)


def _omml(element):
    def part(name):
        return _omml(element.find(M + name))

    match element.tag.removeprefix(M):
        case "r":
            text = element.find(f"{M}t").text
            is_letter = element.find(f"{M}rPr") is None and text[0].isalpha()
            return _letter(text) if is_letter else text
        case "f":
            return f"(({part('num')})/({part('den')}))"
        case "rad":
            return f"(({part('e')})**(1/{part('deg') or 2}))"
        case "sSup":
            return _power(part("e"), part("sup"))
        case "d":
            is_modulus = element.find(f"{M}dPr/{M}begChr").get(f"{M}val") == "|"
            return f"{'abs' if is_modulus else ''}({part('e')})"
    return "".join(map(_omml, element))
