"""One shaft of known steps: its end's key, its strength and its bearings.

Bearing B is the one next to the end. The signs of the loads give it the worst case, so neither the
hand of the helix nor the sense of rotation matters.
"""

from typing import NamedTuple

from detmash.calc import Expr, Sheet, Value
from detmash.methods.drives.conveyor_drive.parts import BEARINGS, KEY, SHAFT
from detmash.methods.drives.kinematics import Shaft
from detmash.methods.elements.parallel_key import HubMaterial, Key
from detmash.methods.elements.rolling_bearing.inputs import BearingType
from detmash.methods.gears.pair import Member

SEAT_SHORTER_THAN_HUB = 2
"""So that the spacer ring bears on the hub, not on the shaft."""
_STRENGTHS = {"input": (780, 440), "output": (570, 290)}
"""Ultimate and yield, MPa: steel 45, improved for a shaft with teeth and otherwise normalised."""


class Side(NamedTuple):
    name: str
    shaft: Shaft
    member: Member
    end_load: Value
    is_coupled: bool
    has_worm: bool
    life: Value

    @property
    def mark(self) -> int:
        """The shaft's number."""
        return 2 if self.name == "input" else 3


class Steps(NamedTuple):
    d_e: Value
    l_e: Value
    d_b: Value
    span: Value
    overhang: Value
    key: Key | None = None
    D: Value | None = None
    B: Value | None = None
    """The sizes of its bearings, where they are known."""


class Hub(NamedTuple):
    """Of the wheel."""

    d_w: Value
    d_h: Value
    l_h: Value
    key: Key


def include_key(
    sheet: Sheet, seat: str, T: Value, d: Value, hub: Expr | None, *, in_iron: bool = False
) -> Key:
    return sheet.include(
        KEY,
        f"{seat}_key_",
        f"{seat}_key",
        options={"illustrated": seat == "wheel"},
        defaults={"hub_material": HubMaterial.CAST_IRON if in_iron else HubMaterial.STEEL},
        torque=T,
        shaft_diameter=d,
        hub_length=hub,
    )


def check_side(sheet: Sheet, side: Side, tau: Value, steps: Steps, hub: Hub | None) -> Steps:
    name = side.name
    has_pulley = name == "input" and not side.is_coupled
    key = include_key(sheet, name, side.shaft.T, steps.d_e, steps.l_e, in_iron=has_pulley)
    if not sheet.pin(f"{name}_key_count"):
        sheet.check(f"{name}_single_key", key.z <= 1)
    if sheet.pin(f"{name}_key_length"):
        sheet.check(f"{name}_end_holds_key", key.l <= steps.l_e)
    _include_shaft(sheet, side, tau, steps, key, hub)
    bearings = sheet.include(
        BEARINGS,
        f"{name}_bearing_",
        f"{name}_bearing",
        options={"illustrated": False},
        defaults={"type": BearingType.TAPERED_ROLLER if side.has_worm else BearingType.BALL_RADIAL},
        bore=steps.d_b,
        speed=side.shaft.n,
        radial_load_a=sheet.value(f"{name}_shaft_reaction_a"),
        radial_load_b=sheet.value(f"{name}_shaft_reaction_b"),
        axial_load=side.member.F_a,
        required_life=side.life,
    )
    return steps._replace(key=key, D=bearings.D, B=bearings.B)


def _include_shaft(
    sheet: Sheet, side: Side, tau: Value, steps: Steps, key: Key, hub: Hub | None
) -> None:
    member, span = side.member, steps.span
    middle, end = span / 2, span + steps.overhang
    mesh = {
        "position": middle,
        "vertical": -member.F_r,
        "horizontal": -member.F_t,
        "axial": member.F_a,
        "vertical_offset": member.d / 2,
    }
    under_teeth = _keyway(hub.d_w, hub.key) if hub else {"diameter": member.d_f, "feature": "plain"}
    ultimate, yielding = _STRENGTHS[side.name]
    sheet.include(
        SHAFT,
        f"{side.name}_shaft_",
        f"{side.name}_shaft",
        defaults={"ultimate_strength": ultimate, "yield_strength": yielding},
        allowable_shear_stress=tau,
        span=span,
        torque=side.shaft.T,
        torque_from=middle,
        torque_to=end,
        loads=[mesh, {"position": end, "any_direction": side.end_load}],
        sections=[
            {"position": middle, **under_teeth},
            {"position": span, "diameter": steps.d_b, "feature": "press-fit"},
            {"position": end - steps.l_e / 2, **_keyway(steps.d_e, key)},
        ],
    )


def _keyway(diameter: Value, key: Key) -> dict[str, object]:
    sizes = {"key_width": key.b, "keyway_depth": key.t_1, "key_count": key.z}
    return {"diameter": diameter, "feature": "keyway", **sizes}
