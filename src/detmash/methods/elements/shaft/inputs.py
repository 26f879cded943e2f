"""What a task for a shaft may state. Support A is at x = 0; y is vertical and z horizontal."""

from enum import StrEnum

from detmash.calc import Given, Inputs, only, option, quantity, rows
from detmash.methods.sources import CHERNAVSKY, CHERNAVSKY_SEEN, DUNAEV
from detmash.units.table import MM, MPA, N_M, N_MM, ONE, N

_FARTHEST, _LARGEST_FORCE = 1e5, 1e8


class Feature(StrEnum):
    KEYWAY = "keyway"
    PRESS_FIT = "press-fit"
    FILLET = "fillet"
    PLAIN = "plain"


class Load(Inputs):
    """What is left out is zero, and appears in no formula."""

    position: Given = quantity("x_#", MM, at_least=-_FARTHEST)
    vertical: Given | None = quantity("F_y#", N, None, at_least=-_LARGEST_FORCE)
    horizontal: Given | None = quantity("F_z#", N, None, at_least=-_LARGEST_FORCE)
    axial: Given | None = quantity("F_x#", N, None, at_least=-_LARGEST_FORCE)
    vertical_offset: Given | None = quantity("y_#", MM, None, at_least=-_FARTHEST)
    horizontal_offset: Given | None = quantity("z_#", MM, None, at_least=-_FARTHEST)
    any_direction: Given | None = quantity("F_u#", N, None, at_least=-_LARGEST_FORCE)


def _has_keyway(section: "CrossSection") -> bool:
    return section.feature is Feature.KEYWAY


class CrossSection(Inputs):
    position: Given = quantity("x_s#", MM, at_least=-_FARTHEST)
    diameter: Given = quantity("d_#", MM)
    feature: Feature = option(Feature)
    key_width: Given | None = only(_has_keyway, quantity("b_#", MM, None))
    keyway_depth: Given | None = only(_has_keyway, quantity("t_#", MM, None))
    key_count: Given = only(_has_keyway, quantity("n_#", ONE, 1, at_most=3, whole=True))


class ShaftInputs(Inputs):
    span: Given = quantity("l", MM, recommended=(30, 3000))
    torque: Given = quantity("T", N_M, works_in=N_MM, recommended=(0, 50_000), at_least=0)
    torque_from: Given | None = quantity("x_T1", MM, None, at_least=-_FARTHEST)
    torque_to: Given | None = quantity("x_T2", MM, None, at_least=-_FARTHEST)
    loads: tuple[Load, ...] = rows(Load)
    sections: tuple[CrossSection, ...] = rows(CrossSection, least=0)
    ultimate_strength: Given = quantity(
        "σ_u", MPA, 570, recommended=(500, 1000), basis=CHERNAVSKY_SEEN
    )
    yield_strength: Given = quantity("σ_y", MPA, 290, recommended=(250, 800), basis=CHERNAVSKY_SEEN)
    allowable_shear_stress: Given = quantity(
        "[τ]", MPA, 25, recommended=(15, 25), basis=CHERNAVSKY_SEEN
    )
    surface_factor: Given = quantity("β", ONE, 0.95, recommended=(0.9, 1), basis=CHERNAVSKY)
    required_safety_factor: Given = quantity(
        "[S]", ONE, 2.5, recommended=(1.5, 3), at_least=1, basis=CHERNAVSKY
    )
    overload_factor: Given = quantity(
        "K_o", ONE, 2.2, recommended=(1.5, 3), at_least=1, basis=DUNAEV
    )
