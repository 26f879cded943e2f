"""A pipe in which air carries a bulk load: its bore, its air machine, feeder and separator."""

from detmash.calc import Method, Sheet, Value
from detmash.methods.conveyors.bulk import BULK_WORDS, bulk_density
from detmash.methods.conveyors.drive import DRIVE_WORDS
from detmash.methods.conveyors.slope import SLOPE_WORDS
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.pneumatic_conveyor.figures import draw_line
from detmash.methods.transport.pneumatic_conveyor.high_pressure import design_high_pressure
from detmash.methods.transport.pneumatic_conveyor.inputs import PneumaticInputs, has_compressor
from detmash.methods.transport.pneumatic_conveyor.low_pressure import design_low_pressure
from detmash.methods.transport.pneumatic_conveyor.pipe import describe_mixture
from detmash.methods.transport.trough import SIXTY
from detmash.units.table import LITRE, M3, MM

_EQUIPMENT = TEXTBOOK.at("13.2")


def design_pneumatic_conveyor(sheet: Sheet, given: PneumaticInputs) -> None:
    if given.horizontal_length + given.lift <= 0:
        raise sheet.refusal("horizontal_length", "no_line")
    sheet.section("mixture")
    sheet.figure("line", draw_line)
    mixture = describe_mixture(sheet, given)
    design = design_high_pressure if has_compressor(given) else design_low_pressure
    _size_equipment(sheet, given, mixture.Q_m, design(sheet, given, mixture))


def _size_equipment(sheet: Sheet, given: PneumaticInputs, Q_m: Value, d: Value) -> None:
    sheet.section("equipment", _EQUIPMENT)
    rho = bulk_density(sheet, given)
    k_a = sheet.constant("aeration_factor", "k_a", 0.55, basis=_EQUIPMENT)
    psi = sheet.constant("pocket_fill", "ψ", 0.5, basis=_EQUIPMENT)
    volume = SIXTY * Q_m / (k_a * psi * rho * given.feeder_speed)
    sheet.step("feeder_volume", "V_f", volume, M3, shown=LITRE)
    sheet.step("separator_diameter", "D_s", 9 * d.to(MM), MM)


METHOD = Method(
    __file__,
    PneumaticInputs,
    design_pneumatic_conveyor,
    main_results=(
        "pipe_diameter",
        "air_speed",
        "air_flow",
        "actual_concentration",
        "start_pressure",
        "compressor_pressure",
        "compressor_flow",
        "total_loss",
        "required_power",
    ),
    words=(BULK_WORDS, SLOPE_WORDS, DRIVE_WORDS),
)
