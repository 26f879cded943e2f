"""What a task for a gravity chute may state."""

from copy import copy
from enum import StrEnum

from detmash.calc import RECALLED, RULE, Basis, Given, Inputs, Origin, only, option, quantity, rows
from detmash.methods.conveyors.bulk import BulkInputs, WallFrictionInputs
from detmash.methods.transport.lumps import UnsortedInputs
from detmash.units.table import DEG, M_S, MM, ONE, T_PER_H, M


class Kind(StrEnum):
    BULK = "bulk"
    PIECE = "piece"
    SPIRAL = "spiral"


class Shape(StrEnum):
    ROUND = "round"
    OPEN = "open"
    CLOSED = "closed"


def _is_bulk(given: "ChuteInputs") -> bool:
    return given.kind is Kind.BULK


def _is_for_pieces(given: "ChuteInputs") -> bool:
    return given.kind is not Kind.BULK


def _is_spiral(given: "ChuteInputs") -> bool:
    return given.kind is Kind.SPIRAL


def _is_straight(given: "ChuteInputs") -> bool:
    return given.kind is not Kind.SPIRAL


class SectionInputs(Inputs):
    length: Given = quantity("L_#", M)
    angle: Given = quantity("β_#", DEG, at_least=0, at_most=90)
    friction: Given | None = quantity("f_#", ONE, None, at_most=2)


class ChuteInputs(UnsortedInputs, WallFrictionInputs):
    kind: Kind = option(Kind, Kind.BULK)
    capacity: Given = only(_is_bulk, quantity("Q", T_PER_H, recommended=(1, 2000)))
    material = BulkInputs.material
    bulk_density = only(_is_bulk, copy(BulkInputs.bulk_density))
    lump_size = only(_is_bulk, copy(BulkInputs.lump_size))
    wall_friction = WallFrictionInputs.wall_friction
    piece_length: Given = only(_is_spiral, quantity("l", MM, recommended=(100, 1500)))
    piece_width: Given = only(_is_spiral, quantity("b", MM, recommended=(100, 1000)))

    drop: Given | None = quantity("h", M, None, recommended=(0.3, 50))
    angle: Given | None = quantity("β", DEG, None, recommended=(5, 90), at_most=90)
    sections: tuple[SectionInputs, ...] = only(_is_straight, rows(SectionInputs, least=0))

    entry_speed: Given = quantity("v_0", M_S, 1, at_least=0, basis=RULE)
    max_exit_speed: Given = only(_is_for_pieces, quantity("[v]", M_S, 2, basis=RECALLED))
    wall_factor: Given | None = only(_is_straight, quantity("k", ONE, None, recommended=(1, 1.65)))
    fill_factor: Given = only(
        _is_bulk,
        quantity("ψ", ONE, 0.5, recommended=(0.5, 0.6), at_most=1, basis=Basis(Origin.PUBLIC)),
    )
    shape: Shape = only(_is_bulk, option(Shape, Shape.ROUND))
    inner_radius: Given = only(_is_spiral, quantity("r_0", M, 0.2, at_least=0, basis=RULE))
    clearance: Given = only(_is_spiral, quantity("Δ", M, 0.05, at_least=0, basis=RULE))
