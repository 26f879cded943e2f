"""The shaft on the lathe, and the error of its diameter from end to end."""

from detmash.calc import View
from detmash.figures.marks import dimension, force
from detmash.figures.picture import Dash, Fill, Picture, label_width
from detmash.figures.plot import Axis, Plot
from detmash.methods.machining.sketches import WIDTH, centre
from detmash.methods.machining.turning_deflection.inputs import DeflectionInputs, Mounting
from detmash.words import number_text

_LEFT, _LONGEST, _THICKEST, _THINNEST = 22.0, 116.0, 30.0, 9.0


def draw_scheme(view: View, given: DeflectionInputs) -> Picture:
    """A slender shaft is drawn thicker than it is, and a stub thinner."""
    steps = [(s.diameter.value, s.length.value) for s in given.steps]
    steps = steps or [(view["diameter"], view["length"])]
    along = _LONGEST / sum(length for _, length in steps)
    greatest = max(d for d, _ in steps)
    half = min(max(greatest * along, _THINNEST), _THICKEST) / 2
    y, x, right = half + 22, _LEFT, _LEFT + _LONGEST
    picture = Picture(WIDTH, y + half + 20)
    radii = {}
    for d, length in steps:
        end, radius = x + length * along, half * d / greatest
        picture.box((x, y - radius), (end, y + radius))
        label = [f"Ø{number_text(d, view.language)}×{number_text(length, view.language)}"]
        if label_width(label) < end - x:
            picture.text(((x + end) / 2, y + half + 5), label)
        radii[end], x = radius, end
    if given.mounting is Mounting.CENTRES:
        centre(picture, (_LEFT + 2, y), 1)
        centre(picture, (right - 2, y), -1)
    else:
        first = next(iter(radii.values()))
        picture.box((_LEFT - 10, y - first), (_LEFT, y + first))
        for side in 1, -1:
            picture.box(
                (_LEFT - 10, y + side * first), (_LEFT, y + side * (first + 5)), Fill.FALLING
            )
    picture.line((_LEFT - 14, y), (right + 14, y), dash=Dash.AXIS)
    tool = _LEFT + view["tool_position"] * along
    radius = next((r for end, r in radii.items() if end >= tool - 1e-6), half)
    force(picture, (tool, y - radius), 270, view.equation("radial_force"), 12, pushes=True)
    length_key = "total_length" if given.steps else "length"
    dimension(picture, (_LEFT, y + half), (right, y + half), view.equation(length_key), -15)
    return picture


def draw_errors(
    view: View, force: float, part: dict[float, float], lathe: dict[float, float]
) -> Picture:
    """The compliances are by the tool's position, in μm/kgf."""
    whole = [(x, 2 * force * (part[x] + lathe[x])) for x in part]
    up = Axis(view.words("error_axis"), 0, 1.05 * max(error for _, error in whole))
    plot = Plot(Axis(view.words("position_axis"), 0, max(part)), up, view.language)
    plot.curve(whole, view.words("whole"))
    plot.curve([(x, 2 * force * w) for x, w in lathe.items()], view.words("lathe"), Dash.DASHED)
    plot.curve([(x, 2 * force * w) for x, w in part.items()], view.words("part"), Dash.AXIS)
    greatest = view["max_position"], view["max_diameter_error"]
    plot.mark(greatest, view.equation("max_diameter_error"))
    plot.ring(
        (view["min_position"], view["min_diameter_error"]), view.equation("min_diameter_error")
    )
    return plot
