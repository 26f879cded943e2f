"""The objective against one varied key, with a line for each value of another."""

from typing import Any

from detmash.explore.objective import Candidate, Objective
from detmash.explore.sweeps import Sweep
from detmash.figures.plot import MARKERS, Axis, Plot
from detmash.units.unit import Amount, Unit
from detmash.words import Language, Message, capitalised, core


def plot_of(
    sweeps: list[Sweep], ranked: list[Candidate], objective: Objective, language: Language
) -> Plot:
    """A point is the best design over any further keys. Where none passes, the line has a gap."""
    order = sorted(range(len(sweeps)), key=lambda n: (not sweeps[n].unit, -len(sweeps[n].values)))
    along = sweeps[order[0]]
    few = [n for n in order[1:] if 1 < len(sweeps[n].values) <= len(MARKERS)]
    split = few[-1] if few else None

    best: dict[tuple[Any, Any], float] = {}
    for values, measure in ranked:
        best.setdefault((None if split is None else values[split], values[order[0]]), measure)

    if along.unit:
        places = {value: value for value in sorted(along.values)}
        x = Axis(_label(along.name, along.unit, language), min(places), max(places))
    else:
        places = {value: place for place, value in enumerate(along.values, 1)}
        names = [along.worded(value, language) for value in along.values]
        x = Axis(_label(along.name, None, language), 0, len(names) + 1, names)
    y = Axis(
        _label(objective.name, objective.unit, language), min(best.values()), max(best.values())
    )

    plot = Plot(x, y, language)
    lines = (None,) if split is None else sweeps[split].values
    for marker, line in zip(MARKERS, lines, strict=False):
        points = [(at, best[line, v]) if (line, v) in best else None for v, at in places.items()]
        label = core("explore.passing").text(language)
        if split is not None:
            label = f"{sweeps[split].name.text(language)}: {sweeps[split].worded(line, language)}"
        if any(points):
            plot.series(points, [capitalised(label)], marker, joined=bool(along.unit))
    at, measure = ranked[0].values[order[0]], ranked[0].measure
    best_label = core(
        "explore.best", at=along.worded(at, language), value=Amount(measure, objective.unit)
    )
    plot.ring((places[at], measure), best_label.pieces(language))
    return plot


def _label(name: Message, unit: Unit | None, language: Language) -> list[str]:
    text = capitalised(name.text(language))
    return [f"{text}, {unit.label(language)}" if unit and unit.name else text]
