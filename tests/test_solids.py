"""The 3D model: its solids, and the STEP file read back."""

import json

import pytest
from support.solids import box, overlaps, product_of, volume
from support.tasks import calculation

pytestmark = pytest.mark.usefixtures("step_extra")
DENSITIES = {
    "body": 7e-6,
    "nut": 8.8e-6,
    "screw": 7.85e-6,
    "cup": 7.85e-6,
    "handle": 7.85e-6,
    "washer": 7.85e-6,
}
GRID = [
    {"load": load, "lift": lift, "thread_type": kind}
    for load, lift in ((5, 100), (5, 800), (42, 400), (90, 250), (150, 100), (150, 800))
    for kind in ("buttress", "trapezoidal", "square")
]


@pytest.mark.parametrize("inputs", GRID, ids=str)
def test_solids_are_valid_weigh_what_the_note_says_and_do_not_intersect(inputs):
    from OCP.BRepCheck import BRepCheck_Analyzer

    from detmash.drawing.step import solids

    calculated = calculation("screw-jack", inputs)
    product = product_of(calculated)
    made = {item.drawing.file: shape for item, shape, _ in solids(product) if item.drawing}
    assert all(BRepCheck_Analyzer(shape).IsValid() for shape in made.values())
    masses = {part: volume(made[part]) * density for part, density in DENSITIES.items()}
    assert masses == pytest.approx(
        {p: calculated.results[f"{p}_mass"].value for p in masses}, rel=0.05
    )
    assert overlaps(product, moved=False) == overlaps(product, moved=True) == []


def test_one_millimetre_past_the_lift_the_washer_is_in_the_nut():
    product = product_of(calculation("screw-jack", {"load": 42, "lift": 400}))
    assert overlaps(product._replace(travel=401j), moved=True) == [("Nut", "Retaining washer")]


def test_the_step_file_is_a_named_assembly_of_the_right_size(detmash_command):
    from OCP.STEPCAFControl import STEPCAFControl_Reader
    from OCP.TCollection import TCollection_ExtendedString
    from OCP.TDataStd import TDataStd_Name
    from OCP.TDF import TDF_ChildIterator
    from OCP.TDocStd import TDocStd_Document
    from OCP.XCAFDoc import XCAFDoc_DocumentTool

    task = ("run", "screw-jack", "load=120", "lift=300", "accept.nut_lock=pin", "--lang", "kk")
    results = json.loads(detmash_command(*task, "--out", ".", "--format", "step", "--json").stdout)[
        "results"
    ]
    document, reader = TDocStd_Document(TCollection_ExtendedString("XCAF")), STEPCAFControl_Reader()
    reader.ReadFile("model.step")
    assert reader.Transfer(document)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    labels, names = TDF_ChildIterator(shapes.Label()), {}
    while labels.More():
        name = TDataStd_Name()
        labels.Value().FindAttribute(TDataStd_Name.GetID_s(), name)
        names[name.Get().ToExtString()] = labels.Value()
        labels.Next()
    assert {"Тұрқы", "Сомын", "Бұранда", "Мойынтірек 8211 ГОСТ 7872"} <= names.keys()
    assembly = names["Бұрандалы домкрат"]
    assert shapes.NbComponents_s(assembly) == 15
    bounds = box(shapes.GetShape_s(assembly))
    assert (bounds.CornerMin().Z(), bounds.CornerMax().Z()) == pytest.approx(
        (0, results["min_height"]["value"]), abs=1e-3
    )
