"""The output of a machine that carries pieces, buckets or a stream without stopping."""

from typing import Any

from detmash.calc import Expr, Given, Inputs, Sheet, only, quantity
from detmash.methods.hoists.lifting import say_approval
from detmash.methods.hoists.variants import given_with
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import (
    KG,
    KG_M3,
    KG_PER_M,
    KG_PER_S,
    LITRE,
    M2,
    M3,
    M_S,
    ONE,
    T_M3,
    T_PER_H,
    M,
)


def _continuous(field: Any) -> Any:
    return only(lambda given: given.is_continuous, field)


class FlowInputs(Inputs):
    flow_speed: Given = _continuous(quantity("v", M_S, recommended=(0.02, 8)))
    piece_mass: Given | None = _continuous(quantity("m", KG, None))
    bucket_volume: Given | None = _continuous(quantity("V", LITRE, None, works_in=M3))
    flow_area: Given | None = _continuous(quantity("A", M2, None))
    fill_factor: Given = given_with("bucket_volume", quantity("ψ", ONE, 0.8, basis=TEXTBOOK))
    bulk_density: Given = only(
        lambda given: given.bucket_volume or given.flow_area,
        quantity("ρ", T_M3, works_in=KG_M3, recommended=(0.1, 5)),
    )
    pitch: Given = only(lambda given: given.piece_mass or given.bucket_volume, quantity("a", M))


def continuous_output(sheet: Sheet, given: FlowInputs) -> None:
    sheet.section("flow", TEXTBOOK.at("1.5"))
    say_approval(sheet)
    loads: list[Expr] = []
    if given.piece_mass:
        loads.append(given.piece_mass / given.pitch)
    if given.bucket_volume:
        loads.append(given.bucket_volume * given.fill_factor * given.bulk_density / given.pitch)
    if given.flow_area:
        loads.append(given.flow_area * given.bulk_density)
    if len(loads) != 1:
        raise sheet.refusal("piece_mass", "one_flow")
    q = sheet.step("line_load", "q", loads[0], KG_PER_M)
    sheet.step("hourly_output", "P", q * given.flow_speed, KG_PER_S, shown=T_PER_H)
