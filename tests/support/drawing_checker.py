"""Reads a DXF sheet back and inspects it. It measures text by the font's own outlines."""

import io
import math
import re
from functools import cache
from itertools import combinations, pairwise

import ezdxf
from ezdxf.math import Vec2, is_point_in_polygon_2d
from ezdxf.math.clipping import ConvexClippingPolygon2d
from fontTools.ttLib import TTFont

from detmash import fonts

FORMATS = {(210, 297)} | {
    s for a in [(297, 420), (420, 594), (594, 841), (841, 1189)] for s in (a, a[::-1])
}
SCALES = (5, 4, 2.5, 2, 1, 0.5, 0.4, 0.25, 0.2, 0.1, 1 / 15, 0.05, 0.04, 0.025, 0.02)


@cache
def font(style):
    return TTFont(
        fonts.FOLDER / {"unicode": "osifont.ttf", "serif": "LiberationSerif-Regular.ttf"}[style]
    )


@cache
def glyph(letter, style):
    """Advance, and the ink's left, bottom, right and top, in capital heights; None if lacking."""
    outlines, name = font(style)["glyf"], font(style).getBestCmap().get(ord(letter))
    if name is None or (letter.isalpha() and len(outlines[name].getCoordinates(outlines)[0]) <= 4):
        return None  # a black box is no letter
    edges = [getattr(outlines[name], edge, 0) for edge in ("xMin", "yMin", "xMax", "yMax")]
    return [size / outlines["H"].yMax for size in (font(style)["hmtx"][name][0], *edges)]


class Sheet:
    """All lengths here are millimetres of paper."""

    def __init__(self, dxf):
        self.document = ezdxf.read(io.StringIO(dxf.decode()))
        self.zoom = self.document.header["$DIMSCALE"]
        self.size = tuple(round(side / self.zoom) for side in self.document.header["$LIMMAX"])
        self.texts, self.lines, self.hatches, self.lacking = [], [], [], set()
        self.dimensions = list(self.document.modelspace().query("DIMENSION"))
        for entity in self.document.modelspace():
            is_dimension = entity.dxftype() == "DIMENSION"
            for part in entity.get_geometry_block() if is_dimension else [entity]:
                self._read(part)

    def faults(self, values=None):
        """`values` are the design's numbers by key."""
        found = [f"no glyph for {letter}" for letter in self.lacking]
        auditor = self.document.audit()
        found += [str(error.message) for error in auditor.errors + auditor.fixes]
        if self.size not in FORMATS or not any(math.isclose(1 / self.zoom, s) for s in SCALES):
            found.append(f"odd format {self.size} or scale 1:{self.zoom}")
        if self.document.units != ezdxf.units.MM:
            found.append("not in millimetres")
        return [*found, *self._collisions(), *self._strays(), *self._wrong_figures(values or {})]

    def figures(self):
        """What each dimension reads, without its deviations."""
        return [self._figure(dimension) for dimension in self.dimensions]

    def _read(self, entity):
        kind, layer = entity.dxftype(), entity.dxf.layer
        if kind == "TEXT":
            self.texts.append((plain(entity), self._ink(entity)))
        elif kind == "HATCH" and not entity.dxf.solid_fill:
            self.hatches.append([Vec2(v) / self.zoom for v in entity.paths[0].vertices])
        elif kind != "HATCH":
            points = {
                "LINE": lambda: [entity.dxf.start, entity.dxf.end],
                "LWPOLYLINE": lambda: entity.get_points("xy"),
                "CIRCLE": lambda: entity.vertices(range(0, 361, 15)),
                "SOLID": lambda: entity.vertices(close=True),
            }[kind]()
            self.lines += [
                (layer, Vec2(a) / self.zoom, Vec2(b) / self.zoom) for a, b in pairwise(points)
            ]

    def _ink(self, entity):
        text, style = plain(entity), entity.dxf.style
        self.lacking |= {letter for letter in text if glyph(letter, style) is None}
        glyphs = [glyph(letter, style) or glyph("?", style) for letter in text]
        left, right = glyphs[0][1], sum(each[0] for each in glyphs[:-1]) + glyphs[-1][3]
        bottom, top = min(each[2] for each in glyphs), max(each[4] for each in glyphs)
        slant = math.tan(math.radians(entity.dxf.oblique))
        corners = (
            Vec2(x + y * slant, y)
            for x, y in ((left, bottom), (right, bottom), (right, top), (left, top))
        )
        at, height = Vec2(entity.dxf.insert), entity.dxf.height
        return [
            (at + corner.rotate_deg(entity.dxf.rotation) * height) / self.zoom for corner in corners
        ]

    def _collisions(self):
        inks = [(text, ink, bounds(ink), ConvexClippingPolygon2d(ink)) for text, ink in self.texts]
        lines = [(layer, a, b, bounds((a, b))) for layer, a, b in self.lines if a != b]
        for (text, _, box, clipper), (other, ink, other_box, _) in combinations(inks, 2):
            if meet(box, other_box) and any(clipper.clip_polygon(ink)):
                yield f"{text!r} over {other!r}"
        for text, ink, box, clipper in inks:
            for layer, start, end, line_box in lines:
                if meet(box, line_box) and clipper.clip_line(start, end):
                    yield f"{text!r} over a line of {layer}"
            if any(
                is_point_in_polygon_2d((ink[0] + ink[2]) / 2, hatch) > 0 for hatch in self.hatches
            ):
                yield f"{text!r} over hatching"

    def _strays(self):
        width, height = self.size
        frame, block = (20, 5, width - 5, height - 5), (width - 190, 5, width - 5, 60)
        for layer, start, end in self.lines:
            box = bounds((start, end))
            if not layer.startswith("FRAME") and (not inside(box, frame) or meet(box, block)):
                yield f"a line of {layer} outside the frame or on the title block"
        margins = [(8, 5, 20, 292), (20, 0, width, 5)]
        for text, ink in self.texts:
            if not any(inside(bounds(ink), area) for area in (frame, *margins)):
                yield f"{text!r} outside the frame"

    def _figure(self, dimension):
        return plain(dimension.get_geometry_block().query("TEXT")[0]).removesuffix("(")

    def _wrong_figures(self, values):
        for dimension in self.dimensions:
            text = self._figure(dimension)
            printed = float(re.search(r"[\d,]+", text)[0].replace(",", "."))
            expected = []
            if dimension.has_xdata("DETMASH"):
                expected.append(values[dimension.get_xdata("DETMASH")[0].value])
            at = dimension.dxf
            if dimension.dimtype == 2:
                first, second = Vec2(at.defpoint3 - at.defpoint2), Vec2(at.defpoint - at.defpoint4)
                expected.append((second.angle_deg - first.angle_deg) % 360)
            elif "<>" in at.text or dimension.override()["dimlfac"] != 1:
                expected.append(dimension.get_measurement() * dimension.override()["dimlfac"])
            if any(abs(printed - size) > 0.00051 for size in expected):
                yield f"{text!r} should be {expected}"


def plain(entity):
    return re.sub("%%([cdp%])", lambda code: "⌀°±%"["cdp%".index(code[1])], entity.dxf.text)


def bounds(points):
    xs, ys = [point.x for point in points], [point.y for point in points]
    return min(xs), min(ys), max(xs), max(ys)


def meet(a, b):
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def inside(a, b):
    return b[0] <= a[0] and b[1] <= a[1] and a[2] <= b[2] and a[3] <= b[3]
