"""The one place that calls typst, which makes the PDF and turns pictures into PNG."""

from typing import Any

from detmash import fonts

_PICTURE_PAGE = (
    "#set page(width: auto, height: auto, margin: 0pt, fill: white)\n"
    '#image(bytes(sys.inputs.svg), format: "svg")'
)
_PIXELS_PER_INCH = 300


def pdf_of(source: str) -> bytes:
    return _compile(source, format="pdf")


def pdf_of_picture(svg: str, title: str) -> bytes:
    source = f"#set document(title: sys.inputs.title, date: none)\n{_PICTURE_PAGE}"
    return _compile(source, format="pdf", sys_inputs={"svg": svg, "title": title})


def png_of(svg: str) -> bytes:
    return _compile(_PICTURE_PAGE, format="png", ppi=_PIXELS_PER_INCH, sys_inputs={"svg": svg})


def _compile(source: str, **options: Any) -> bytes:
    import typst

    # Only the shipped fonts, so that every machine gives the same pages.
    options |= {"font_paths": [str(fonts.FOLDER)], "root": str(fonts.FOLDER)}
    output = typst.compile(source.encode(), ignore_system_fonts=True, **options)
    assert isinstance(output, bytes)
    return output
