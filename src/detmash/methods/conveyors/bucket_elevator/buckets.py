"""The kind of elevator, and its buckets."""

from typing import NamedTuple

from detmash.calc import RULE, Factor, Fallback, Origin, Sheet, Value, first_passing
from detmash.calc.table import Row
from detmash.methods.conveyors.bucket_elevator.inputs import (
    BucketType,
    ElevatorInputs,
    Traction,
)
from detmash.methods.conveyors.bucket_elevator.pictures import draw_buckets
from detmash.methods.conveyors.bulk import bulk_density, mass_flow
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, L_PER_M, LITRE, MM, M

_LITRES = Factor.of(1000, "L/m^3")


class Load(NamedTuple):
    Q_m: Value
    rho: Value
    psi: Value


class Bucket(NamedTuple):
    row: Row
    B_k: Value
    t_b: Value
    m_b: Value


def lay_out(sheet: Sheet, given: ElevatorInputs) -> Load:
    sheet.section("layout", TEXTBOOK.at("10.3"))
    if not given.bucket_type:
        sheet.state("bucket_type", given.buckets, RULE)
    if not given.traction:
        sheet.state("traction", Traction.BELT if given.runs_on_belt else Traction.CHAIN, TEXTBOOK)
    if not given.discharge:
        sheet.state("discharge", given.way_out, TEXTBOOK)
    fill = 0.6 if given.buckets is BucketType.SHALLOW else 0.8
    psi = given.fill_factor or sheet.default("fill_factor", fill, TEXTBOOK)
    return Load(mass_flow(sheet, given.capacity), bulk_density(sheet, given), psi)


def choose_bucket(sheet: Sheet, given: ElevatorInputs, load: Load, v: Value) -> Bucket:
    table = sheet.tables["elevator_buckets"].rows
    rows = {r.numbers["width_mm"]: r for r in table if r.texts["type"] == given.buckets}
    if not rows:
        raise sheet.refusal("bucket_type", "no_such_buckets", type=given.buckets.value)
    volume = _LITRES * load.Q_m / (v * load.rho * load.psi)
    i_req = sheet.step("required_volume_per_metre", "V_req", volume, L_PER_M)
    by_lump = (4.5 if given.sorted else 2.25) * given.lump_size

    def attempt(trial: Sheet, width: float) -> Bucket:
        B_k = trial.adopt("bucket_width", "B_k", width, MM, among=tuple(rows))
        row = rows[B_k.value]
        i_0 = trial.look_up("bucket_volume", "i_0", row, "volume_L", LITRE)
        t_b = trial.look_up("bucket_pitch", "t_b", row, "pitch_mm", MM)
        trial.check(
            "capacity_ok", trial.step("volume_per_metre", "V", i_0 / t_b.to(M), L_PER_M) >= i_req
        )
        A = trial.look_up("bucket_projection", "A", row, "projection_mm", MM)
        trial.check("lump_ok", A >= by_lump)
        trial.figure("buckets", draw_buckets)
        # The masses are the textbook's, where the sizes are the standard's.
        in_book = row._replace(basis=TEXTBOOK) if row.basis.origin is Origin.SOURCE else row
        return Bucket(row, B_k, t_b, trial.look_up("bucket_mass", "m_b", in_book, "mass_kg", KG))

    return first_passing(sheet, "bucket_width", sorted(rows), attempt, otherwise=Fallback.LAST)
