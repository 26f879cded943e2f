from detmash.calc import (
    Fallback,
    Given,
    Inputs,
    Method,
    Part,
    first_passing,
    flag,
    quantities,
    quantity,
    rows,
    sqrt,
    text,
    total,
)
from detmash.units.table import KG, MM, N_M, ONE
from toys.shaft import METHOD as SHAFT


class Stage(Inputs):
    ratio: Given = quantity("u_#", ONE, recommended=(1, 6))
    name: str | None = text(None)


class TrainInputs(Inputs):
    torque: Given = quantity("T_0", N_M)
    stages: tuple[Stage, ...] = rows(Stage)
    masses: tuple[Given, ...] = quantities("m_#", KG, (1, 2))
    room: Given = quantity("B", MM, 100)
    sealed: bool = flag(False)


def design(sheet, given):
    sheet.section("torques")
    torque = given.torque
    for n, stage in enumerate(given.stages, 1):
        torque = sheet.step(f"stage_{n}_torque", f"T_{n}", torque * stage.ratio, N_M)
    sheet.step("mass", "m", total(given.masses), KG)
    sheet.step("span", "l", 10 * sqrt(torque - given.torque), MM, empirical=True)
    sheet.state("names", [stage.name for stage in given.stages if stage.name])
    sheet.include(SHAFT, "input_", "input", torque=given.torque)

    def attempt(trial, width):
        b = trial.adopt("width", "b", width, MM)
        d = trial.include(SHAFT, "output_", "output", torque=torque)
        trial.check("seat", b >= 1.5 * d)
        trial.check("fits", b <= given.room)

    first_passing(
        sheet, "width", (40, 50, 60), attempt, judged_by=["seat"], otherwise=Fallback.LAST
    )


METHOD = Method(
    __file__,
    TrainInputs,
    design,
    main_results=("output_diameter", "width"),
    parts=(Part(SHAFT, "input_", ("torque",)), Part(SHAFT, "output_", ("torque",))),
)
