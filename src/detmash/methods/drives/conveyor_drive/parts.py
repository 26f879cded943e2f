"""The methods that a conveyor's drive is made of, and the inputs that it gives them."""

from detmash.calc import Part
from detmash.methods.elements.chain_drive import METHOD as CHAIN
from detmash.methods.elements.coupling import METHOD as COUPLING
from detmash.methods.elements.parallel_key import METHOD as KEY
from detmash.methods.elements.rolling_bearing import METHOD as BEARINGS
from detmash.methods.elements.shaft import METHOD as SHAFT
from detmash.methods.elements.v_belt import METHOD as BELT
from detmash.methods.gears.closed_gear import METHOD as GEARS
from detmash.methods.gears.worm_gear import METHOD as WORM

__all__ = ["BEARINGS", "BELT", "CHAIN", "COUPLING", "GEARS", "KEY", "PARTS", "SHAFT", "WORM"]

_OF_KEY = ("torque", "shaft_diameter", "hub_length")
_OF_SHAFT = ("span", "torque", "torque_from", "torque_to", "loads", "sections")
_OF_BEARINGS = ("bore", "speed", "radial_load_a", "radial_load_b", "axial_load", "required_life")

PARTS = (
    Part(
        GEARS, "reducer_", ("wheel_torque", "pinion_speed", "ratio", "tooth_form"), heading="gears"
    ),
    Part(WORM, "reducer_", ("wheel_torque", "worm_speed", "ratio"), heading="worm"),
    Part(CHAIN, "open_", ("driver_torque", "driver_speed", "ratio"), heading="chain"),
    Part(BELT, "open_", ("power", "driver_speed", "ratio", "driven_speed"), heading="belt"),
    Part(COUPLING, "coupling_", ("torque", "speed", "shaft_diameter", "second_shaft_diameter")),
    *(Part(KEY, f"{seat}_key_", _OF_KEY) for seat in ("wheel", "output", "input")),
    *(Part(SHAFT, f"{side}_shaft_", _OF_SHAFT) for side in ("output", "input")),
    *(
        Part(BEARINGS, f"{side}_bearing_", _OF_BEARINGS, overridable=("required_life",))
        for side in ("output", "input")
    ),
)
