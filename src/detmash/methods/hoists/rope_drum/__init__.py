"""A rope drum for a known rope and pull: its size, its wall, and the anchorage of the rope."""

from detmash.calc import Given, Method, Sheet, quantity
from detmash.calc.trials import Trial
from detmash.methods.hoists.anchorage import anchor_rope
from detmash.methods.hoists.catalogues import CATALOGUE_WORDS
from detmash.methods.hoists.drum import DRUM_WORDS, DrumInputs, Rope, design_drum
from detmash.methods.hoists.drum_figure import draw_drum
from detmash.methods.hoists.duty import DUTY_WORDS, Duty, duty_input
from detmash.methods.hoists.lifting import LIFTING_WORDS, say_approval
from detmash.methods.hoists.reeving import REEVING_WORDS, branches_input
from detmash.units.table import KN, MM, M, N


class RopeDrumInputs(DrumInputs):
    line_tension: Given = quantity("S", KN, works_in=N, recommended=(1, 120))
    rope_diameter: Given = quantity("d", MM, recommended=(4, 42))
    wound_length: Given = quantity("L_w", M, recommended=(3, 400))
    duty: Duty = duty_input()
    drum_branches: Given = branches_input(1)


def design(sheet: Sheet, given: RopeDrumInputs) -> None:
    rope = Rope(given.line_tension, given.rope_diameter, given.wound_length)
    sheet.section("layout")
    say_approval(sheet)
    sheet.figure("drum", draw_drum)
    design_drum(sheet, Trial(), given, given.duty, rope)
    anchor_rope(sheet, given, rope)


METHOD = Method(
    __file__,
    RopeDrumInputs,
    design,
    main_results=(
        "drum_diameter",
        "winding_diameter",
        "drum_length",
        "groove_pitch",
        "flange_diameter",
        "wall_thickness",
        "rope_torque",
        "clamp_bolt",
    ),
    words=(DRUM_WORDS, REEVING_WORDS, CATALOGUE_WORDS, DUTY_WORDS, LIFTING_WORDS),
)
