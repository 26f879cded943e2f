"""The crane from the side, working and parked: its weights, their arms and the tipping edge."""

from detmash.calc import View
from detmash.figures.marks import ground, turning_arrow
from detmash.figures.picture import Dash, Fill, Picture, Point
from detmash.figures.sketch import Sketch
from detmash.units.table import M
from detmash.units.unit import Amount
from detmash.words import Symbol

_WIDTH, _TOP, _GROUND, _BELOW = 160.0, 14.0, 78.0, 28.0
_LEFT, _RIGHT = 30.0, 124.0
_WHEEL = 1.5


class _SideView(Sketch):
    """Distances are true to one scale and heights to another."""

    def __init__(self, crane: View, centres: list[Point], reach: float) -> None:
        """`reach` is that of the jib; zero leaves the jib out."""
        super().__init__(_WIDTH, _GROUND + _BELOW)
        self.crane = crane
        self.s, self.b = crane["edge_distance"], crane["counterweight_radius"]
        xs = [-self.s, -self.b, self.s, reach, *(x for x, _ in centres)]
        top = max(crane["head_height"], crane["counterweight_height"], *(h for _, h in centres))
        self._across = min((_RIGHT - _LEFT) / (max(xs) - min(xs)), 20 / self.s)
        self._axis = (_LEFT + _RIGHT - self._across * (max(xs) + min(xs))) / 2
        self._up = (_GROUND - 2 * _WHEEL - _TOP) / top

        ground(self, (_LEFT - 14, _GROUND), (_RIGHT + 14, _GROUND))
        for x in (-self.s, self.s):
            self.circle((self.at(x)[0], _GROUND - _WHEEL), _WHEEL, Fill.WHITE, 0.35)
        outline = [self.at(0), self.at(0, 0.8 * crane["head_height"])]
        outline += [self.at(reach, crane["head_height"])] if reach else []
        self.line(*outline, weight=0.8, faint=True)
        self.line(self.at(-self.s), self.at(self.s), weight=0.8)
        self.line((self._axis, _TOP - 6), (self._axis, _GROUND + 4), dash=Dash.AXIS)
        if crane["counterweight_mass"]:
            x, y = self.at(-self.b, crane["counterweight_height"])
            self.line((x, y), (self._axis, y), weight=0.8, faint=True)
            self.box((x - 2, y - 4), (x + 2, y), Fill.GREY, 0.35)
            self.weight((-self.b, crane["counterweight_height"]), "counterweight_mass")
        for n, centre in enumerate(centres, 1):
            self.weight(centre, f"parts.{n}.mass")

    def at(self, x: float, height: float = 0) -> Point:
        return self._axis + self._across * x, _GROUND - 2 * _WHEEL - self._up * height

    def weight(self, centre: Point, key: str) -> None:
        x, y = self.at(*centre)
        self.circle((x, y), 0.9)
        self.arrow((x, y), (x, y + 8), weight=0.35)
        self.label((x, y), 135 if centre[0] < 0 else 45, self.crane.equation(key))

    def tips_about(self, edge: float) -> None:
        x, _ = self.at(edge)
        self.circle((x, _GROUND), 0.9)
        self.line((x, _GROUND), (x, _GROUND + _BELOW - 3), dash=Dash.DASHED)
        self.label((x, _GROUND + _BELOW - 4), 0, self.crane.words("edge"))

    def distance(self, start: float, end: float, row: int, name: list[str]) -> None:
        points = [(self.at(x)[0], _GROUND) for x in sorted((start, end))]
        amount = Amount(abs(end - start), M).text(self.crane.language)
        self.span(points[0], points[1], -10 - 8 * row, [*name, f" = {amount}"])

    def wind(self, key: str, *, backward: bool) -> None:
        centre, turn = (self._axis, _TOP + 4), (40, 140) if backward else (140, 40)
        turning_arrow(self, centre, 12, *turn)
        self.label((centre[0], centre[1] - 12), 90, self.crane.equation(key))


def draw_working(count: int, crane: View) -> Picture:
    R, H = crane["outreach"], crane["head_height"]
    centres = [(crane[f"parts.{n}.x"], crane[f"parts.{n}.height"]) for n in range(1, count + 1)]
    view = _SideView(crane, centres, R)
    s, tip = view.s, view.at(R, H)
    view.circle(tip, 1.2, Fill.WHITE, 0.35)
    view.force(tip, -90, crane.equation("capacity"), 18)
    view.line((tip[0], tip[1] + 26), (tip[0], _GROUND), dash=Dash.DASHED, faint=True)
    if crane["load_wind_force"]:
        view.force(tip, 0, crane.equation("load_wind_force"), 9)
    if crane["working_wind_moment"]:
        view.wind("working_wind_moment", backward=False)
    view.span((tip[0] + 12, _GROUND), (tip[0] + 12, tip[1]), 0, crane.equation("head_height"))
    view.tips_about(s)
    view.distance(s, R, 0, [Symbol("R"), " − ", Symbol("s")])
    view.distance(-s, s, int(view.b >= s), [Symbol("B")])
    if crane["counterweight_mass"]:
        view.distance(-view.b, s, int(view.b < s), [Symbol("b"), " + ", Symbol("s")])
    return view.finish()


def draw_parked(count: int, crane: View) -> Picture:
    def parked(n: int, key: str) -> float:
        own = f"parts.{n}.parked_{key}"
        return crane[own if own in crane else f"parts.{n}.{key}"]

    view = _SideView(crane, [(parked(n, "x"), parked(n, "height")) for n in range(1, count + 1)], 0)
    s, b = view.s, view.b
    if crane["storm_wind_moment"]:
        view.wind("storm_wind_moment", backward=True)
    view.tips_about(-s)
    view.distance(-s, s, 1, [Symbol("B")])
    if b != s and crane["counterweight_mass"]:
        far, near = ("b", "s") if b > s else ("s", "b")
        view.distance(-b, -s, 0, [Symbol(far), " − ", Symbol(near)])
    return view.finish()
